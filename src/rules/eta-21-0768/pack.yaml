format: 1
id: eta-21-0768
document: ETA-21/0768
edition: "2024-06-07"
title: SWG screws
extends: en-1995-1-1
makers: [SWG, Schraubenwerk Gaisbach, ETA-21/0768]
coatings: [electrogalvanised, zinc-nickel, brass, browned, nickel, organic]

families:
  - name: WCS
    clause: Annex A
    thread: partial
    diameters: [3.5, 4, 4.5, 5, 6, 8, 10, 12]
    heads:
      {
        countersunk: dCountersunk,
        wafer: dWafer,
        hexagonal: dHexagonal,
        hexagonal-wafer: dHexagonalWafer,
        pan: dPan,
        flat: dFlat,
      }
    tables: [wcs-values, wcs-dimensions, washers]
    threads: wcs
  - name: WCS VG
    clause: Annex A
    thread: full
    diameters: [6, 8, 10]
    heads:
      {
        countersunk: dCountersunk,
        wafer: dWafer,
        hexagonal: dHexagonal,
        hexagonal-wafer: dHexagonalWafer,
        cylinder: dCylinder,
        flat: dFlat,
      }
    tables: [wcs-vg-values, wcs-vg-dimensions, washers]
    threads: undimensioned
    coatings: [electrogalvanised, zinc-nickel, brass, browned, nickel]
  - name: WCS TT
    clause: Annex A
    reading: The text has no dimensions for this screw, so its head counts as nothing.
    thread: double
    diameters: [8]
    heads: { cylinder: dCylinder }
    tables: [wcs-values, wcs-tt-dimensions]
    threads: wcs-tt
  - name: HOX
    clause: Annex A
    thread: partial
    diameters: [3, 3.5, 4, 4.5, 5, 6]
    heads: { countersunk: dCountersunk, raised-countersunk: dCountersunk, pan: dCountersunk }
    tables: [hox-values, hox-dimensions, washers]
    threads: hox

# ftens in kN, my in Nm, fax and fy in N/mm², the rest in mm.
tables:
  wcs-values:
    clause: "3.1, 3.4"
    reading: The eight unlabelled yield moments are for d = 3.5, 4, 4.5, 5, 6, 8, 10 and 12.
    d: [3.5, 4, 4.5, 5, 6, 8, 10, 12]
    values:
      ftens: [4.0, 5.0, 6.0, 8.0, 9.5, 19.0, 25.0, 42.0]
      my: [2.3, 3.3, 4.3, 5.5, 9.5, 20.0, 36.0, 58.0]
      fax: [12, 12, 12, 12, 11, 11, 10, 10]
      fy: 850
  wcs-vg-values:
    clause: "3.1, 3.4"
    d: [6, 8, 10]
    values:
      ftens: [12.0, 23.0, 32.0]
      my: [10.0, 24.0, 38.0]
      fax: [11, 11, 10]
      fy: 850
      d1: [3.83, 5.28, 6.45]
  hox-values:
    clause: "3.1, 3.4"
    d: [3, 3.5, 4, 4.5, 5, 6]
    values:
      ftens: [3.4, 4.1, 5.0, 6.9, 8.0, 12.4]
      my: [1.7, 2.3, 3.4, 4.7, 5.7, 10.5]
      fax: [13, 13, 13, 13, 13, 11]
      fy: 850
  wcs-dimensions:
    clause: Annex A
    reading: >-
      Of two head diameters the smaller is taken, and a hexagonal head has its width across flats. A head that is not
      stated is any of its family’s.
    d: [3.5, 4, 4.5, 5, 6, 8, 10, 12]
    values:
      minLength: [20, 20, 20, 25, 40, 40, 80, 80]
      maxLength: [70, 80, 80, 120, 300, 600, 600, 600]
      d1: [1.90, 2.05, 2.40, 2.80, 3.65, 5.05, 6.20, 7.00]
      dCountersunk: [6.8, 7.8, 8.8, 9.8, 11.8, 14.5, 17.5, 20.8]
      dWafer: [null, null, null, null, 15.2, 21.5, 24.7, 28.9]
      dHexagonal: [null, null, null, null, 10, 12, 15, 17]
      dHexagonalWafer: [null, null, null, null, 15.2, 20.4, 24.2, 28.9]
      dPan: [null, null, null, null, 13.4, 17.0, 21.0, null]
      dFlat: [null, null, null, null, 13.3, 18.3, 22.5, null]
  wcs-vg-dimensions:
    clause: Annex A
    d: [6, 8, 10]
    values:
      minLength: [40, 40, 80]
      maxLength: [300, 600, 600]
      dCountersunk: [11.8, 14.5, 17.5]
      dWafer: [15.2, 21.5, 24.7]
      dHexagonal: [10, 12, 15]
      dHexagonalWafer: [15.2, 20.4, 24.2]
      dCylinder: [7.5, 10.5, 12.5]
      dFlat: [13.3, 18.3, 22.5]
  wcs-tt-dimensions:
    clause: "1"
    reading: The core is the least that section 1 allows, 0.59 d.
    d: [8]
    values: { minLength: 14, maxLength: 600, d1: 4.72, dCylinder: 0 }
  hox-dimensions:
    clause: Annex A
    d: [3, 3.5, 4, 4.5, 5, 6]
    values:
      minLength: [14, 16, 19, 15, 23, 30]
      maxLength: [45, 50, 80, 100, 120, 300]
      d1: [1.75, 2.00, 2.40, 2.60, 3.10, 3.70]
      dCountersunk: [5.80, 6.80, 7.80, 8.80, 9.80, 11.75]
  washers:
    clause: Annex A
    d: [6, 8, 10, 12]
    values: { dWasher: [22, 28, 33, 42] }

# For each d: [from this length L, [least thread, greatest thread], thread under the head].
threads:
  wcs:
    clause: Annex A
    reading: Only ranges are given, so the thread is bounded unless it is stated.
    rows:
      3.5: [[0, [14, 42]]]
      4: [[0, [16, 49]]]
      4.5: [[0, [18, 49]]]
      5: [[0, [20, 74]]]
      6: [[0, [24, 75]]]
      8: [[0, [32, 150]]]
      10: [[0, [40, 150]]]
      12: [[0, [50, 150]]]
  hox:
    clause: Annex A
    reading: The full thread that is offered up to L = 80 mm has no length, so the tabulated range bounds it too.
    rows:
      3: [[0, [12, 43]]]
      3.5: [[0, [14, 48]]]
      4: [[0, [16, 60]]]
      4.5: [[0, [18, 70]]]
      5: [[0, [20, 76]]]
      6: [[0, [24, 76]]]
  undimensioned:
    clause: "1"
    reading: The text gives no thread length, so it lies between 4 d and the whole length unless it is stated.
    rows:
      6: [[0, [4 * d, L]]]
      8: [[0, [4 * d, L]]]
      10: [[0, [4 * d, L]]]
  wcs-tt:
    clause: "1"
    rows:
      8: [[0, [4 * d, L], [0, L / 2]]]
