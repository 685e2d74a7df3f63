# For screws of other makers. It is used only where `packs` names it, for screws whose `declared` values are stated.
format: 1
id: plain-en-1995
role: declared
document: EN 1995-1-1
edition: 2004 + A1:2008 + A2:2014
title: Any screw with declared values, to Eurocode 5 alone
extends: en-1995-1-1
coatings: [electrogalvanised, zinc-nickel, zinc-flake, hot-dip, stainless, brass, browned, nickel, organic]
without: [length-assessed, washer-assessed]
cites:
  point-side-thread: 8.7.2(3)

families:
  - name: Declared screw
    clause: 8.7
    thread: partial
    diameters: []
    heads:
      {
        countersunk: dDeclaredHead,
        raised-countersunk: dDeclaredHead,
        wafer: dDeclaredHead,
        flat: dDeclaredHead,
        pan: dDeclaredHead,
        hexagonal: dDeclaredHead,
        hexagonal-wafer: dDeclaredHead,
        cylinder: dDeclaredHead,
      }
    tables: []

formulas:
  dEf:
    about: Effective diameter
    unit: mm
    clause: 8.7.1(3)
    reading: A smooth shank as thick as the thread is not counted on.
    is: 1.1 * d1
  asBolt:
    about: The rules for bolts apply
    clause: 8.7.1(4)
    reading: The limit of 6 mm is held against the effective diameter.
    is: dEf > 6
  dBearing: { about: Diameter of the head or its washer, unit: mm, clause: 8.7.2, is: dh }
  withdrawal:
    about: Withdrawal of the thread in this member
    unit: N
    clause: (8.40a)
    cases:
      - { when: isTimber && alpha >= 30, is: fax * d * lef / (1.2 * cos(alpha)^2 + sin(alpha)^2) * (rhoK / rhoA)^0.8 }
  pullThrough:
    about: Head pull-through in this member
    unit: N
    clause: (8.40b)
    reading: The declared parameter is for timber, so a panel has no value and counts as nothing.
    is: "isTimber ? fHeadDeclared * dh^2 * (rhoK / rhoA)^0.8 : 0"
  k90:
    about: Ratio of the embedment strengths along and across the grain
    clause: (8.33)
    reading: LVL of hardwood takes the value for LVL, which is the less favourable of the two.
    is: "(kind == 'lvl' ? 1.3 : hardwood ? 0.9 : 1.35) + 0.015 * dEf"
  fhTimber:
    about: Embedment strength of timber
    unit: N/mm²
    clause: 8.3.1.1
    cases:
      - { when: alpha < 90, is: "missing('EN 1995-1-1 gives embedment strengths only at right angles to the grain')" }
      - { when: asBolt, is: 0.082 * (1 - 0.01 * dEf) * rhoK / (k90 * sin(theta)^2 + cos(theta)^2), clause: (8.31) }
      - { is: fhReference }
  fhPanel:
    about: Embedment strength of a panel
    unit: N/mm²
    clause: 8.3.1.3
    cases:
      - when: "!asBolt && dh < 2 * dEf"
        is: missing('EN 1995-1-1 8.3.1.3 gives the embedment strength of a panel only under a head of 2 d or more')
      - { when: kind == 'plywood' && asBolt, is: 0.11 * (1 - 0.01 * dEf) * rhoK, clause: (8.36) }
      - { when: kind == 'plywood', is: 0.11 * rhoK * dEf^-0.3, clause: (8.20) }
      - { when: "oneOf(kind, 'osb', 'particleboard') && asBolt", is: 50 * dEf^-0.6 * t^0.2, clause: (8.37) }
      - { when: "oneOf(kind, 'osb', 'particleboard')", is: 65 * dEf^-0.7 * t^0.1, clause: (8.22) }
      - { when: kind == 'hardboard' && !asBolt, is: 30 * dEf^-0.3 * t^0.6, clause: (8.21) }
  nefHere:
    about: Effective number of screws across their axes, in this member
    clause: 8.1.2
    cases:
      - { when: "!isTimber || theta == 90", is: screws }
      - { when: asBolt, is: boltRowSum + (screws - boltRowSum) * theta / 90, clause: (8.34) }
      - { is: "min(screws, rowSum / cos(theta))" }

rules:
  - name: material-covered
    id: material.permitted
    for: member
    clause: "3"
    when: { boarding: false }
    title: The standard covers the material
    holds: (isTimber && kind != 'clt') || isPanel || kind == 'steel'
    otherwise: review
    message: "{member} is {kind}, for which EN 1995-1-1 has no rules on screws"

  - name: predrilling
    id: material.predrilling
    for: member
    clause: 10.4.5
    when: { isTimber: true }
    title: Hardwood, and softwood under a shank over 6 mm, is pre-drilled
    holds: (!hardwood && (d <= 6 || bounded('shankDiameter', d, d1) <= 6)) || predrilled
    message: "{member} is not pre-drilled, as hardwood must be, and softwood for a shank over 6 mm"

  - name: least-angle
    id: angle.minimum
    for: member
    clause: 8.7.2(4)
    when: { isTimber: true }
    title: Angle to the grain
    actual: alpha
    atLeast: 30
    unit: °

  - name: screw-count
    id: count.minimum
    for: screw
    clause: 8.3.1.1(9)
    when: { joining: true }
    title: Number of screws
    actual: screws
    atLeast: 2

  - name: timber-thickness
    id: thickness.minimum
    for: member
    clause: 8.3.1.2
    when: { sizedAsTimber: true, predrilled: false }
    title: Thickness
    actual: t
    atLeast: nailThickness
    unit: mm
    mark: thickness

  - name: crossed-spacing
    id: spacing.cross
    for: member
    clause: Table 8.6
    reading: The standard has no relief for screws that cross, so they keep a2.
    when: { isTimber: true, crossed: true }
    title: Spacing of crossed screws
    actual: crossSpacing
    atLeast: 5 * d
    unit: mm
    mark: crossing

layouts:
  - name: nails-axial
    clause: Table 8.2, Table 8.6
    reading: >-
      The standard has Table 8.6 alone for axial load, and no figures for timber thinner than 12 d. There the larger of
      Table 8.6 and Table 8.2 holds, with no factor for a plate.
    when: { framing: true, loading: axial, thickForAxial: false }
    a1: max(7, nailA1Base + nailA1Rise) * d
    a2: max(5, nailAcross + nailA2Rise) * d
    end: max(10, nailEnd) * d
    edge: max(4, nailAcross) * d

  - name: nails-lateral
    clause: Table 8.2
    when: { framing: true, loading: lateral, asBolt: false }
    a1: plateFactor * (nailA1Base + nailA1Rise * cos(theta)) * d
    a2: plateFactor * (nailAcross + nailA2Rise * sin(theta)) * d
    end: nailEnd * d
    loadedEnd: (nailEnd + 5 * cos(theta)) * d
    edge: nailAcross * d
    loadedEdge: (nailAcross + nailEdgeRise * sin(theta)) * d

  - name: bolts-lateral
    clause: Table 8.4
    when: { framing: true, loading: lateral, asBolt: true }
    a1: (4 + cos(theta)) * d
    a2: 4 * d
    end: max(4, 1 + 6 * sin(theta)) * d
    loadedEnd: max(7 * d, 80)
    edge: 3 * d
    loadedEdge: max(2 + 2 * sin(theta), 3) * d
