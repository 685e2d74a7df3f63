format: 1
id: eta-24-0475
document: ETA-24/0475
edition: "2024-06-26"
title: Berner EASYtimber screws
extends: en-1995-1-1
makers: [Berner, EASYtimber, ETA-24/0475]
coatings: [electrogalvanised, zinc-flake]

families:
  - {
      name: RPN,
      clause: Annex 7.1,
      thread: partial,
      diameters: [3, 3.5, 4, 4.5, 5, 6, 8, 10],
      heads: { countersunk: dCountersunk },
      tables: [partial-thread-values, withdrawal, partial-thread-dimensions, washers],
      threads: partial,
    }
  - {
      name: WPN,
      clause: Annex 7.2,
      thread: partial,
      diameters: [5, 6, 8, 10],
      heads: { wafer: dWafer },
      tables: [partial-thread-values, withdrawal, partial-thread-dimensions],
      threads: partial,
    }
  - {
      name: HPN,
      clause: Annex 7.3,
      thread: partial,
      diameters: [6, 8, 10],
      heads: { hexagonal: dHexagonal },
      tables: [partial-thread-values, withdrawal, partial-thread-dimensions],
      threads: partial,
    }
  - {
      name: KPN,
      clause: Annex 7.4,
      thread: partial,
      diameters: [6, 8, 10],
      heads: { hexagonal: dHexagonal },
      tables: [partial-thread-values, withdrawal, partial-thread-dimensions],
      threads: partial,
    }
  - {
      name: ZFN,
      clause: Annex 7.5,
      thread: full,
      diameters: [6, 8, 10],
      heads: { cylinder: dCylinder },
      tables: [full-thread-values, withdrawal, full-thread-dimensions],
      threads: full,
    }
  - {
      name: RFN,
      clause: Annex 7.5,
      thread: full,
      diameters: [6, 8, 10],
      heads: { countersunk: dCountersunk },
      tables: [full-thread-values, withdrawal, full-thread-dimensions, washers],
      threads: full,
    }
  - {
      name: WFN,
      clause: Annex 7.5,
      thread: full,
      diameters: [6, 8, 10],
      heads: { wafer: dWafer },
      tables: [full-thread-values, withdrawal, full-thread-dimensions],
      threads: full,
    }
  - {
      name: ZFD,
      clause: Annex 7.6,
      thread: full,
      diameters: [6, 8, 10],
      heads: { cylinder: dCylinder },
      tables: [full-thread-values, withdrawal, full-thread-dimensions],
      threads: full,
    }
  - {
      name: RFD,
      clause: Annex 7.6,
      thread: full,
      diameters: [6, 8, 10],
      heads: { countersunk: dCountersunk },
      tables: [full-thread-values, withdrawal, full-thread-dimensions, washers],
      threads: full,
    }
  - {
      name: WFD,
      clause: Annex 7.6,
      thread: full,
      diameters: [6, 8, 10],
      heads: { wafer: dWafer },
      tables: [full-thread-values, withdrawal, full-thread-dimensions],
      threads: full,
    }

# ftens in kN, my in Nm, fax, faxLvl and fy in N/mm², the rest in mm.
tables:
  partial-thread-values:
    clause: Table A.2.1
    d: [3, 3.5, 4, 4.5, 5, 6, 8, 10]
    values:
      my: [1.5, 2, 3.5, 5, 6, 10, 25, 43]
      ftens: [3.5, 4, 6, 8, 9, 13, 25, 36]
  full-thread-values:
    clause: Table A.2.1, A.2.3.4
    d: [6, 8, 10]
    values:
      my: [14, 25, 43]
      ftens: [16, 25, 36]
      fy: 1000
  withdrawal:
    clause: A.2.3.2
    d: [3, 3.5, 4, 4.5, 5, 6, 8, 10]
    values:
      fax: [13, 13, 13, 13, 12, 12, 12, 11]
      faxLvl: [15, 15, 15, 15, 15, 13, 13, 13]
  partial-thread-dimensions:
    clause: Annexes 7.1 to 7.4
    reading: >-
      The drawings are not in the text: R is taken as countersunk, W as wafer, H and K as hexagonal. The titles name
      only d = 6, 8 and 10, but section 1 and the tables also cover the smaller sizes.
    d: [3, 3.5, 4, 4.5, 5, 6, 8, 10]
    values:
      minLength: [30, 30, 30, 40, 40, 50, 40, 60]
      maxLength: [40, 50, 70, 80, 120, 300, 600, 600]
      d1: [2.0, 2.25, 2.55, 2.95, 3.15, 3.8, 5.5, 6.3]
      ds: [2.2, 2.50, 2.87, 3.1, 3.5, 4.3, 5.78, 7.0]
      dCountersunk: [6, 7, 8, 9, 10, 12, 14, 18]
      dWafer: [null, null, null, null, 12, 14, 21, 25]
      dHexagonal: [null, null, null, null, null, 10, 13, 15]
  full-thread-dimensions:
    clause: Annexes 7.5 and 7.6
    reading: Z is taken as a cylinder head, R as countersunk and W as wafer.
    d: [6, 8, 10]
    values:
      minLength: [50, 80, 100]
      maxLength: [300, 500, 600]
      d1: [3.85, 4.95, 6.0]
      dCylinder: [8, 10, 13]
      dCountersunk: [12, 14, 18]
      dWafer: [14, 21, 25]
  washers:
    clause: Annex 7.7
    d: [6, 8, 10]
    values: { dWasher: [20, 25, 32] }

# For each d: [from this length L, thread or [least thread, greatest thread]].
threads:
  partial:
    clause: Annexes 7.1 to 7.4
    reading: Only ranges are given, so the thread is bounded unless it is stated.
    rows:
      3: [[30, [17, 22]]]
      3.5: [[30, [17, 30]]]
      4: [[30, [17, 40]]]
      4.5: [[40, [22, 50]]]
      5: [[40, [22, 60]]]
      6: [[50, [30, 75]]]
      8: [[40, [35, 50]], [70, [50, 100]]]
      10: [[60, 50], [80, [50, 100]]]
  full:
    clause: Annexes 7.5 and 7.6
    reading: The printed "I-8" is L − 8.
    rows:
      6: [[50, L - 8]]
      8: [[80, L - 12]]
      10: [[100, L - 15]]
