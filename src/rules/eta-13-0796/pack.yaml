format: 1
id: eta-13-0796
document: ETA-13/0796
edition: "2022-02-16"
title: Simpson Strong-Tie screws
extends: en-1995-1-1
makers: [Simpson, Strong-Tie, ETA-13/0796]
coatings: [electrogalvanised, zinc-nickel, hot-dip]

families:
  - {
      name: ESCRC,
      clause: Annex 1,
      thread: partial,
      diameters: [4, 4.5, 5, 6, 8, 10],
      heads: { countersunk: dCountersunk },
      tables: [table-a7-5, annex-1, washers],
      threads: annex-1,
      stainless: ESCRC-S,
    }
  - {
      name: ESCR,
      clause: Annex 1,
      thread: partial,
      diameters: [6, 8, 10],
      heads: { wafer: dWafer },
      tables: [table-a7-5, annex-1],
      threads: annex-1,
      stainless: ESCR-S,
    }
  - {
      name: ESCRS,
      clause: Annexes 2 and 3,
      thread: partial,
      diameters: [4, 4.5, 5, 6, 8, 10, 12],
      heads: { countersunk: dCountersunk },
      tables: [table-a7-4, annexes-2-and-3, washers],
      threads: annexes-2-and-3,
    }
  - {
      name: ESCRSW,
      clause: Annexes 2 and 3,
      thread: partial,
      diameters: [6, 8, 10, 12],
      heads: { wafer: dWafer },
      tables: [table-a7-4, annexes-2-and-3],
      threads: annexes-2-and-3,
    }
  - {
      name: ESCRHD,
      aliases: [HRD, ESCRHRD, ESCRHD/HRD],
      clause: Annexes 2 and 3,
      thread: partial,
      diameters: [8, 10, 12],
      dataOnly: [6],
      heads: { hexagonal: dHexagonal },
      tables: [table-a7-4, annexes-2-and-3],
      threads: annexes-2-and-3,
    }
  - {
      name: ESCRH,
      clause: Annexes 2 and 3,
      thread: partial,
      diameters: [6, 8, 10, 12],
      heads: { flat: dFlat, wafer: dFlat },
      tables: [table-a7-4, annexes-2-and-3],
      threads: annexes-2-and-3,
      stainless: ESCRH-S,
    }
  - {
      name: ESCRFTC,
      clause: Annex 4,
      thread: full,
      diameters: [8, 10, 12, 16],
      dataOnly: [6],
      heads: { countersunk: dCountersunk },
      tables: [table-a7-3, annex-4, washers],
      threads: annex-4,
      stainless: ESCRFTC-S,
    }
  - {
      name: ESCRFT,
      clause: Annex 4,
      thread: full,
      diameters: [8, 10, 12],
      dataOnly: [6],
      heads: { cylinder: dCylinder },
      tables: [table-a7-3, annex-4],
      threads: annex-4,
      stainless: ESCRFT-S,
    }
  - {
      name: ESCRFTZ,
      clause: Annex 4,
      thread: full,
      diameters: [8, 10, 12],
      dataOnly: [6],
      heads: { cylinder: dCylinder },
      tables: [table-a7-3, annex-4],
      threads: annex-4,
      stainless: ESCRFTZ-S,
    }
  - {
      name: SSTA,
      clause: Annex 4,
      thread: full,
      diameters: [6, 8, 10, 12],
      dataOnly: [16],
      heads: { hexagonal: dHexagonal },
      tables: [table-a7-3, ssta, annex-4],
      threads: annex-4,
    }
  - {
      name: ESCRT2R,
      clause: Annex 5,
      thread: double,
      diameters: [8],
      heads: { cylinder: dCylinder, countersunk: dCountersunk },
      tables: [table-a7-5, annex-5, washers],
      threads: annex-5,
      stainless: ESCRT2R-S,
    }

  - {
      name: ESCRC-S,
      clause: Annex 1,
      thread: partial,
      diameters: [8],
      heads: { countersunk: dCountersunk },
      tables: [table-a7-5, table-a7-5-stainless, annex-1, washers],
      threads: annex-1,
      coatings: [stainless],
    }
  - {
      name: ESCR-S,
      clause: Annex 1,
      thread: partial,
      diameters: [8],
      heads: { wafer: dWafer },
      tables: [table-a7-5, table-a7-5-stainless, annex-1],
      threads: annex-1,
      coatings: [stainless],
    }
  - {
      name: ESCRH-S,
      clause: Annex 2,
      thread: partial,
      diameters: [8, 10],
      heads: { flat: dFlat, wafer: dFlat },
      tables: [table-a7-4, table-a7-4-stainless, annexes-2-and-3],
      threads: annexes-2-and-3,
      coatings: [stainless],
    }
  - {
      name: ESCRFTC-S,
      clause: Annex 4,
      thread: full,
      diameters: [8, 10],
      heads: { countersunk: dCountersunk },
      tables: [table-a7-3, table-a7-3-stainless, annex-4, washers],
      threads: annex-4,
      coatings: [stainless],
    }
  - {
      name: ESCRFT-S,
      clause: Annex 4,
      thread: full,
      diameters: [8, 10],
      heads: { cylinder: dCylinder },
      tables: [table-a7-3, table-a7-3-stainless, annex-4],
      threads: annex-4,
      coatings: [stainless],
    }
  - {
      name: ESCRFTZ-S,
      clause: Annex 4,
      thread: full,
      diameters: [8, 10],
      heads: { cylinder: dCylinder },
      tables: [table-a7-3, table-a7-3-stainless, annex-4],
      threads: annex-4,
      coatings: [stainless],
    }
  - {
      name: ESCRT2R-S,
      clause: Annex 5,
      thread: double,
      diameters: [8],
      heads: { cylinder: dCylinder, countersunk: dCountersunk },
      tables: [table-a7-5, table-a7-5-stainless, annex-5, washers],
      threads: annex-5,
      coatings: [stainless],
    }

# ftens in kN, my in Nm, fax and fy in N/mm², the rest in mm.
tables:
  table-a7-3:
    clause: Table A7.3
    reading: >-
      A family has the diameters of Table 1. Any other for which an annex has figures is `dataOnly`, and goes to
      review. The size 16 is taken at its nominal diameter, though Annex 4 draws 15.5 mm.
    d: [6, 8, 10, 12, 16]
    values:
      minLength: 20
      maxLength: [220, 1000, 1000, 1000, 500]
      ftens: [12.5, 24.1, 40.0, 46.7, 88.6]
      my: [10.0, 20.3, 36.7, 48.5, 112.9]
      fax: [13.5, 13.1, 12.5, 11.2, 11.0]
      fy: 950
  ssta:
    clause: Table A7.3, note 3
    d: [12]
    values: { ftens: 45.0 }
  table-a7-3-stainless:
    clause: Table A7.3
    reading: >-
      A stainless size with no yield moment has no lateral resistance. A size of Table 1 that has no stainless values
      at all is not assessed.
    d: [8, 10]
    values: { maxLength: [300, 510], ftens: [13.8, 18.6], my: [14.2, null], fy: 657 }
  table-a7-4:
    clause: Table A7.4
    d: [4, 4.5, 5, 6, 8, 10, 12]
    values:
      minLength: 20
      maxLength: [70, 80, 120, 300, 500, 500, 500]
      ftens: [5.0, 7.0, 8.8, 13.1, 23.3, 35.0, 42.0]
      my: [3.1, 4.2, 5.9, 10.7, 22.6, 33.6, 46.9]
      fax: [14.3, 13.3, 13.6, 13.0, 10.9, 11.0, 11.2]
      fy: 900
  table-a7-4-stainless:
    clause: Table A7.4
    reading: With no yield moment, these screws have no lateral resistance.
    d: [8, 10]
    values: { maxLength: [440, 450], ftens: [13.6, 21.3], my: [null, null], fy: 640 }
  table-a7-5:
    clause: Table A7.5
    reading: >-
      Where Table 1 allows a longer screw than l_max, l_max holds, such as 70 mm for ESCRC 4 and 500 mm for ESCRT2R.
    d: [4, 4.5, 5, 6, 8, 10]
    values:
      minLength: 20
      maxLength: [70, 80, 120, 300, 500, 500]
      ftens: [5.0, 5.8, 8.5, 12.4, 22.0, 32.0]
      my: [3.2, 4.9, 6.5, 10.1, 22.6, 33.0]
      fax: [14.8, 13.8, 12.8, 12.1, 10.7, 9.5]
      fy: 900
  table-a7-5-stainless:
    clause: Table A7.5
    d: [8]
    values: { maxLength: 240, ftens: 16.0, my: 16.6, fy: 735 }
  annex-1:
    clause: Annex 1
    d: [4, 4.5, 5, 6, 8, 10]
    values:
      d1: [2.50, 2.70, 3.25, 3.95, 5.30, 6.20]
      ds: [2.8, 3.2, 3.6, 4.3, 5.9, 7.1]
      dCountersunk: [8.0, 9.0, 10.0, 12.0, 15.0, 18.5]
      dWafer: [null, null, null, 14.0, 20.0, 25.0]
  annexes-2-and-3:
    clause: Annexes 2 and 3
    d: [4, 4.5, 5, 6, 8, 10, 12]
    values:
      d1: [2.45, 2.75, 3.25, 4.00, 5.35, 6.80, 7.00]
      ds: [2.8, 3.2, 3.6, 4.3, 5.9, 7.1, 8.2]
      dCountersunk: [8.0, 9.0, 10.0, 12.0, 15.0, 18.5, 21.0]
      dWafer: [null, null, null, 14.0, 20.0, 25.0, 27.0]
      dHexagonal: [null, null, null, 9.0, 12.0, 15.0, 17.0]
      dFlat: [null, null, null, 13.0, 19.0, 24.0, 26.0]
  annex-4:
    clause: Annex 4
    d: [6, 8, 10, 12, 16]
    values:
      d1: [3.80, 5.10, 6.30, 7.00, 10.70]
      dCountersunk: [12.0, 15.0, 18.5, 21.0, 26.0]
      dCylinder: [8.2, 10.2, 13.4, 14.2, null]
      dHexagonal: [9.0, 12.0, 15.0, 17.0, 22.0]
  annex-5:
    clause: Table 1, Annex 5
    reading: The text has lost the first head and the core of this screw. The head is taken as a cylinder, which holds nothing.
    d: [8]
    values: { minLength: 120, dCountersunk: 15.0, dCylinder: 0 }
  washers:
    clause: Annex 6
    d: [6, 8, 10, 12]
    values: { dWasher: [22.0, 28.0, 35.0, 42.0] }

# For each d: [from this length L, thread b, thread b2 under the head].
threads:
  annex-1:
    clause: Annex 1
    reading: >-
      b is a least value, and holds unless a thread is stated. A length that falls in a gap takes the row before it.
    rows:
      4: [[30, 24], [40, 30], [60, 35]]
      4.5: [[40, 24], [50, 29], [70, 39]]
      5: [[40, 30], [70, 37], [90, 55]]
      6: [[60, 36], [80, 48], [110, 64]]
      8: [[80, 54], [140, 84], [180, 100]]
      10: [[80, 60], [160, 100]]
  annexes-2-and-3:
    clause: Annexes 2 and 3
    reading: The headings in Annex 2 are garbled, and are taken to follow its table of dimensions, from 4 to 10 mm.
    rows:
      4: [[30, 20], [40, 25], [50, 30], [60, 35]]
      4.5: [[30, 20], [40, 25], [50, 30], [60, 40]]
      5: [[30, 20], [40, 25], [50, 30], [60, 40], [80, 50], [100, 60]]
      6: [[50, 30], [60, 40], [80, 50], [100, 60], [120, 70]]
      8: [[50, 30], [60, 40], [80, 50], [100, 60], [120, 80], [180, 100]]
      10: [[60, 40], [80, 50], [100, 60], [120, 80], [180, 100]]
      12: [[80, 50], [100, 60], [120, 80], [180, 100], [300, 120]]
  annex-4:
    clause: Annex 4
    rows:
      6: [[80, L - 7]]
      8: [[50, L - 10], [400.01, L - 23]]
      10: [[50, L - 12], [300.01, L - 24]]
      12: [[60, L - 20], [300.01, L - 25]]
      16: [[200, L - 20], [300.01, L - 25]]
  annex-5:
    clause: Annex 5
    rows:
      8: [[120, 40, 40], [200, 60, 60], [220, 80, 80], [260, 100, 80]]
