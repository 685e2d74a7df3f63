format: 1
id: eta-22-0789
document: ETA-22/0789
edition: "2023-03-13"
title: ESSVE screws
extends: en-1995-1-1
makers: [ESSVE, ETA-22/0789]
coatings: [electrogalvanised, zinc-nickel, hot-dip]

families:
  - {
      name: C-FT,
      clause: Annex 1,
      thread: full,
      diameters: [8, 10, 12],
      heads: { countersunk: dCountersunk },
      tables: [full-thread-values, annex-1, washers],
      threads: annex-1,
    }
  - {
      name: CY-FT,
      clause: Annex 1,
      thread: full,
      diameters: [8, 10, 12],
      heads: { cylinder: dCylinder },
      tables: [full-thread-values, annex-1],
      threads: annex-1,
    }
  - {
      name: H-FT,
      clause: Annex 1,
      thread: full,
      diameters: [12],
      heads: { hexagonal: dHexagonal },
      tables: [full-thread-values, h-ft-values, annex-1],
      threads: annex-1,
    }
  - {
      name: C-PT,
      clause: Annexes 2 and 3,
      thread: partial,
      diameters: [6, 8, 10, 12],
      heads: { countersunk: dCountersunk },
      tables: [partial-thread-values, annexes-2-and-3, washers],
      threads: annexes-2-and-3,
    }
  - {
      name: W-LF,
      clause: Annex 2,
      thread: partial,
      diameters: [6, 8, 10],
      heads: { wafer: dWafer },
      tables: [partial-thread-values, annexes-2-and-3],
      threads: annexes-2-and-3,
    }
  - {
      name: H-PT,
      clause: Annexes 2 and 3,
      thread: partial,
      diameters: [8, 10, 12],
      heads: { hexagonal: dHexagonal },
      tables: [partial-thread-values, annexes-2-and-3],
      threads: annexes-2-and-3,
    }
  - {
      name: C-FH,
      clause: Annex 2,
      thread: partial,
      diameters: [6, 8, 10],
      heads: { flat: dFlat },
      tables: [partial-thread-values, annexes-2-and-3],
      threads: annexes-2-and-3,
    }
  - {
      name: CY-DT,
      clause: Annex 4,
      thread: double,
      diameters: [8],
      heads: { cylinder: dCylinder },
      tables: [double-thread-values, annex-4],
      threads: annex-4,
    }

# ftens in kN, my in Nm, fax and fy in N/mm², the rest in mm.
tables:
  full-thread-values:
    clause: Table A6.1
    d: [8, 10, 12]
    values:
      minLength: 20
      maxLength: 1000
      ftens: [24.1, 40.0, 46.7]
      my: [20.3, 36.7, 48.5]
      fax: [13.1, 12.5, 11.2]
      fy: 950
  h-ft-values:
    clause: Table A6.1, note 2
    d: [12]
    values: { ftens: 45.0 }
  partial-thread-values:
    clause: Table A6.2
    reading: Table 1 allows 500 mm for d = 6 and this table 300 mm. The shorter holds.
    d: [6, 8, 10, 12]
    values:
      minLength: 20
      maxLength: [300, 500, 500, 500]
      ftens: [13.1, 23.3, 35.0, 42.0]
      my: [10.7, 22.6, 33.6, 46.9]
      fax: [13.0, 10.9, 11.0, 11.2]
      fy: 900
  double-thread-values:
    clause: Table A6.3
    d: [8]
    values: { minLength: 120, maxLength: 600, ftens: 22.0, my: 21.0, fax: 13.1, fy: 900 }
  annex-1:
    clause: Annex 1
    d: [8, 10, 12]
    values:
      d1: [5.10, 6.30, 7.00]
      dCountersunk: [15.0, 18.5, 21.0]
      dCylinder: [10.2, 13.4, 14.2]
      dHexagonal: [null, null, 17.0]
  annexes-2-and-3:
    clause: Annexes 2 and 3
    d: [6, 8, 10, 12]
    values:
      d1: [4.00, 5.35, 6.80, 7.00]
      dCountersunk: [12.0, 15.0, 18.5, 21.0]
      dWafer: [14.0, 20.0, 25.0, null]
      dHexagonal: [null, 12.0, 15.0, 17.0]
      dFlat: [13.0, 19.0, 24.0, null]
  annex-4:
    clause: Annex 4
    d: [8]
    values: { d1: 5.30, dCylinder: 10.2 }
  washers:
    clause: Annex 5
    d: [6, 8, 10, 12]
    values: { dWasher: [22.0, 28.0, 35.0, 42.0] }

# For each d: [from this length L, thread b, thread b2 under the head].
threads:
  annex-1:
    clause: Annex 1
    rows:
      8: [[50, L - 10], [400.01, L - 23]]
      10: [[50, L - 12], [300.01, L - 24]]
      12: [[60, L - 20], [300.01, L - 25]]
  annexes-2-and-3:
    clause: Annexes 2 and 3
    reading: >-
      b is a least value, and holds unless a thread is stated. A length that falls in a gap takes the row before it.
    rows:
      6: [[50, 30], [60, 40], [80, 50], [100, 60], [120, 70]]
      8: [[50, 30], [60, 40], [80, 50], [100, 60], [120, 80], [180, 100]]
      10: [[60, 40], [80, 50], [100, 60], [120, 80], [180, 100]]
      12: [[80, 50], [100, 60], [120, 80], [180, 100], [300, 120]]
  annex-4:
    clause: Annex 4
    rows:
      8: [[200, 60, 60], [220, 80, 80], [260, 100, 80]]
