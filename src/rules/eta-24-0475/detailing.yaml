formulas:
  headTolerance:
    about: How far a head may be sunk or proud
    unit: mm
    clause: A.1.4
    reading: A flush head is one within 2 mm of the surface.
    is: 2
  needsCoating:
    about: Table 4.1 asks for corrosion protection
    clause: A.1.3; EN 1995-1-1 Table 4.1
    reading: The ETA names no service class, so Table 4.1 alone decides.
    is: serviceClass == 3 || (serviceClass == 2 && d <= 4)
  asPredrilled:
    about: The column for pre-drilled holes applies
    clause: A.2.4.1, A.2.4.2
    reading: >-
      A.2.4.2 names only the nail rules without pre-drilling. What A.2.4.1 allows a pre-drilled screw under combined load
      is allowed it under axial load alone too.
    is: predrilled
  speciesFactor:
    about: Factor on spacings and distances along the grain
    clause: A.2.4.1
    reading: Douglas fir takes 50 % more only without pre-drilling, and only in the nail rules, where the sentence stands.
    is: "species == 'douglas fir' && !predrilled ? 1.5 : 1"
  leastEnd:
    about: Least end distance in thin timber
    unit: mm
    clause: A.2.4.1
    reading: This is for d above 8 mm, as printed, where ETA-22/0789 and ETA-13/0796 include 8 mm.
    is: "d > 8 && !reaches(t, 5 * d) && !predrilled ? 15 * d : 0"
  unloadedEdge:
    about: Distance to an unloaded edge
    unit: mm
    clause: A.2.4.1
    is: "wideSpacing ? 3 * d : nailAcross * d"
  leastThickness:
    about: Least thickness of a structural member
    unit: mm
    clause: A.2.4.1
    reading: Equation 8.18 holds unless the member is pre-drilled, or spacing and end distance are at least 25 d.
    cases:
      - { when: "!wideSpacing && !predrilled", is: nailThickness }
      - { when: d < 8, is: 24 }
      - { when: d <= 8, is: 30 }
      - { when: d <= 10, is: 40 }
  panelThickness:
    about: Least thickness of the kind of panel
    unit: mm
    clause: Table A.2.2
    cases:
      - { when: "oneOf(kind, 'plywood', 'hardboard', 'fibreboard', 'mdf')", is: 6 }
      - { when: "oneOf(kind, 'osb', 'particleboard', 'cement-particleboard')", is: 8 }
      - { when: kind == 'solid-wood-panel', is: 12 }
  leastPenetration:
    about: Least length of thread
    unit: mm
    clause: (2.1)
    cases:
      - when: kind == 'clt' && face == 'narrow'
        is: "max(min(4 * d / sin(alpha), 20 * d), 10 * d)"
        clause: "(2.1), A.2.4.3"
      - { is: "min(4 * d / sin(alpha), 20 * d)" }
  singleByUse:
    about: One screw may fix a board, a batten or a wind brace, or a rafter or purlin that has two in all
    clause: A.1.4
    is: >-
      members > 1 && (oneOf(head.use, 'board', 'batten', 'wind-brace')
      || (oneOf(head.use, 'rafter', 'purlin') && head.fixings >= 2))
  leastScrews:
    about: Least number of screws
    clause: A.1.4
    cases:
      - { when: againstCrack, is: "screws == 1 && reaches(anchorage, 20 * d) ? 1 : 2", clause: A.4.1 }
      - { when: shallow && pulled, is: 4 }
      - { when: "screws == 1 && (singleByUse || (reaches(point.thread, 20 * d) && loading == 'axial'))", is: 1 }
      - { is: 2 }

cites:
  head-seated: "A.1.4"
  diameter-assessed: "Annex 7"
  length-assessed: "Annex 7"
  head-assessed: "Annex 7"
  thread-assessed: "Annex 7"
  washer-assessed: "Annex 7.7"
  panel-at-head: "A.1.2"
  point-side-thread: "(2.1), A.2.4.3"
  coating-listed: "Table A.2.4"
  thin-coating: "Table A.2.4"
  other-coating: "Table A.2.4"
  axial-table: "A.2.4.2"
  nails-lateral: "A.2.4.1"
  nails-axial: "A.2.4.2"
  axial-capacity: "A.2.3"
  lateral-capacity: "A.2.2"
  crosses-crack: "A.4.2"
  insulation-capacity: "A.6.2.4, A.6.3.2"

rules:
  - name: material-covered
    id: material.permitted
    for: member
    clause: A.1.2
    when: { boarding: false }
    title: The ETA covers the material
    holds: (isTimber && !hardwood) || (isPanel && kind != 'mdf') || kind == 'steel'
    message: "{member} is {hardwood ? 'hardwood' : kind}, which the ETA does not cover"
    fix: Choose a screw whose ETA covers it.

  - name: species
    id: material.species
    for: member
    clause: A.1.4
    when: { isTimber: true, hardwood: false, d: { atLeast: 8 } }
    title: Without pre-drilling the timber is spruce, pine or fir
    holds: oneOf(species, 'spruce', 'pine', 'fir') || predrilled
    message: "{member} is {species}; without pre-drilling, screws of 8 mm or more need spruce, pine or fir"

  - name: diameter-in-clt
    id: product.range
    for: member
    clause: A.2.1
    when: { kind: clt }
    title: Screws in CLT have d of 6 mm or more
    holds: d >= 6
    message: "{member} is CLT, which takes screws with d of 6 mm or more, not {d} mm"

  - name: screw-count
    id: count.minimum
    for: screw
    clause: A.1.4
    when: { purpose: { not: [unknown, shear] } }
    title: Number of screws
    actual: screws
    atLeast: leastScrews
    message: "{screws} {screws == 1 ? 'screw' : 'screws'}; {leastScrews == 4 ? 'pulled at less than 15° to the grain a connection needs 4' : 'it takes 2, or one that is only axially loaded and has 20 d of thread'}"
    fix: Add screws. If the member is a board, batten, wind brace, rafter or purlin, state its `use`.

  - name: timber-thickness
    id: thickness.minimum
    for: member
    clause: A.2.4.1; EN 1995-1-1 8.3.1.2
    when: { sizedAsTimber: true }
    title: Thickness
    actual: t
    atLeast: leastThickness
    unit: mm
    mark: thickness

  - name: panel-thickness
    id: thickness.minimum
    for: member
    clause: A.2.3.3, Table A.2.2
    when: { isPanel: true, purpose: { not: insulation } }
    title: Thickness
    actual: t
    atLeast: max(1.2 * d, panelThickness)
    unit: mm
    mark: thickness

  - name: clt-thickness
    id: thickness.minimum
    for: member
    clause: A.2.4.3
    when: { kind: clt }
    title: Thickness
    actual: t
    atLeast: 10 * d
    unit: mm
    mark: thickness

  - name: crossed-spacing
    id: spacing.cross
    for: member
    clause: A.2.4.2; EN 1995-1-1 Table 8.6
    reading: The ETA has no figure for screws that cross. The spacing a2 suffices, and anything less is for review.
    when: { isTimber: true, crossed: true }
    title: Spacing of crossed screws
    actual: crossSpacing
    atLeast: 5 * d
    unit: mm
    otherwise: review
    mark: crossing
    message: Crossed screws are {crossSpacing} mm apart in {member}; the ETA has no smaller figure for them than a2 = {5 * d} mm

layouts:
  - name: clt-wide-face
    clause: Table A.2.3
    reading: The CLT table takes no factor for a steel plate or a panel.
    when: { kind: clt, face: wide }
    a1: 4 * d
    a2: 2.5 * d
    end: 6 * d
    loadedEnd: 6 * d
    edge: 2.5 * d
    loadedEdge: 6 * d

  - name: clt-narrow-face
    clause: Table A.2.3
    when: { kind: clt, face: narrow }
    a1: 10 * d
    a2: 4 * d
    end: 7 * d
    loadedEnd: 12 * d
    edge: 3 * d
    loadedEdge: 6 * d

reminders:
  - name: clt-gaps
    clause: A.2.1, A.2.3.2, A.2.4.3
    when: { inClt: true }
    text: That gaps in the CLT are narrower than the screw’s core, and reinforcement where a narrow face is loaded out of the panel’s plane
  - name: outside-shear-reinforcement
    clause: A.5.1
    when: { purpose: shear }
    text: Shear outside the reinforced length, and that the screws span the depth
  - name: point-load-spacing
    clause: A.6.2.2
    when: { parallelOnBatten: true }
    text: That the point loads on a counter batten lie further apart than its characteristic length
  - name: batten-restraint
    clause: A.6.3.1
    when: { alternatingOnBatten: true }
    text: That the counter battens are held sideways
