# A made-up pack. No such maker, screw or assessment exists, and its figures are not for design.
format: 1
id: eta-99-0001
document: ETA-99/0001
edition: "2099-01-01"
title: Fictus screws (made up)
extends: en-1995-1-1
makers: [Fictus]
coatings: [electrogalvanised, hot-dip]

families:
  - name: FXP
    clause: Annex 1
    thread: partial
    diameters: [6, 8]
    heads: { countersunk: dCountersunk }
    tables: [values]
    threads: partial

tables:
  values:
    clause: Table 1
    d: [6, 8]
    values:
      minLength: [60, 80]
      maxLength: [200, 300]
      dCountersunk: [12, 15]
      d1: [4, 5.2]
      my: [10, 20] # Nm
      ftens: [12, 22] # kN
      fax: [12, 11] # N/mm²

threads:
  partial:
    clause: Table 2
    rows:
      6: [[60, 40], [100, 60]]
      8: [[80, 50], [140, 80]]
