formulas:
  asPredrilled:
    about: The spacings of pre-drilled nails apply
    clause: Table A6.12
    reading: A tip that is not stated counts as regular.
    is: predrilled || (tip == 'half-cut' && !hardwood)
  hasAxialTable:
    about: The ETA’s own spacings for axially loaded screws apply
    clause: A.6.1.2
    reading: >-
      A tip that is not stated counts as regular, and a larger screw then takes Table 8.6 of EN 1995-1-1. The table is
      for timber that is not pre-drilled, and so holds all the more where it is.
    is: d <= 8 || tip == 'half-cut'
  leastEnd:
    about: Least end distance in thin timber
    unit: mm
    clause: A.6.2.2 note 1
    is: "d >= 8 && !reaches(t, 5 * d) && !predrilled ? 15 * d : 0"
  unloadedEdge:
    about: Distance to an unloaded edge
    unit: mm
    clause: A.6.2.2 note 2
    is: "wideSpacing ? 3 * d : nailAcross * d"
  leastThickness:
    about: Least thickness of a structural member
    unit: mm
    clause: Table A6.13
    reading: These figures stand in place of (8.18) of EN 1995-1-1, under axial load too.
    cases:
      - { when: d < 8, is: 24 }
      - { when: d <= 8, is: 30 }
      - { when: d <= 10, is: 40 }
      - { when: d <= 12, is: 80 }
  panelThickness:
    about: Least thickness of the kind of panel
    unit: mm
    clause: Table A6.10
    cases:
      - { when: "oneOf(kind, 'plywood', 'hardboard', 'fibreboard', 'mdf')", is: 6 }
      - { when: "oneOf(kind, 'osb', 'particleboard', 'cement-particleboard')", is: 8 }
      - { when: kind == 'solid-wood-panel', is: 12 }
  leastPenetration:
    about: Least length of thread
    unit: mm
    clause: "2.2"
    reading: >-
      The penetration is that of the thread. Until the layers of CLT are stated, a screw in its narrow face could be
      in end grain, and need 20 d.
    cases:
      - { when: alpha < 15, is: 20 * d }
      - { when: kind == 'clt' && face == 'narrow', is: 10 * d, clause: A.6.1.2 }
      - { is: 4 * d }
  singleAllowed:
    about: One screw may carry the connection
    clause: "2.2"
    is: d <= 12 && reaches(point.thread, 20 * d) && loading == 'axial'
  leastScrews:
    about: Least number of screws
    clause: "2.2"
    reading: The ETA allows one screw on conditions, so any other connection needs two.
    cases:
      - { when: againstCrack, is: "screws == 1 && reaches(anchorage, 20 * d) ? 1 : 2", clause: A.8.2 }
      - { when: shallow, is: 4 }
      - { is: "screws == 1 && singleAllowed ? 1 : 2" }

cites:
  diameter-assessed: "Table 1"
  diameter-in-range: "Table 1"
  length-assessed: "Table 1, Tables A6.1 to A6.3"
  head-assessed: "Annexes 1 to 4"
  thread-assessed: "Annexes 1 to 4"
  washer-assessed: "Annex 5"
  dense-predrilled: "2.2"
  point-side-thread: "2.2, A.6.1.2"
  cylinder-head-on-steel: "A.6.1.2"
  coating-listed: "3.1.1"
  thin-coating: "3.1.1"
  other-coating: "3.1.1"
  nails-lateral: "A.6.2.2"
  nails-axial: "A.6.2.2"
  axial-capacity: "A.6.1"
  lateral-capacity: "A.6.2"
  block-shear: "A.6"
  combined-capacity: "A.6.3"
  crosses-crack: "A.8.2"
  insulation-capacity: "A.9.2, A.9.3"

rules:
  - name: material-covered
    id: material.permitted
    for: member
    clause: "2.1"
    when: { boarding: false }
    title: The ETA covers the material
    holds: isTimber || (isPanel && kind != 'mdf') || kind == 'steel'
    message: "{member} is {kind}, which the ETA does not cover"

  - name: hardwood-predrilled
    id: material.predrilling
    for: member
    clause: "2.2"
    when: { isTimber: true, hardwood: true }
    title: Hardwood is pre-drilled
    holds: predrilled
    message: "{member} is hardwood, and is not pre-drilled"

  - name: half-cut-assessed
    id: product.range
    for: screw
    clause: Annex 1
    reading: The half cut is shown for the fully threaded screws alone.
    when: { tip: half-cut }
    title: The tip is assessed
    holds: threadKind == 'full'
    otherwise: review
    message: The ETA shows no half-cut tip for {family}, and the closer spacings rest on it
    fix: Correct the stated tip or the product.

  - name: service-class
    id: durability.service-class
    for: screw
    clause: "2.1"
    title: The ETA covers service classes 1 to 3
    holds: serviceClass <= 3

  - name: screw-count
    id: count.minimum
    for: screw
    clause: "2.2"
    when: { purpose: { not: [unknown, shear] } }
    title: Number of screws
    actual: screws
    atLeast: leastScrews
    message: "{screws} {screws == 1 ? 'screw' : 'screws'}; {leastScrews == 4 ? 'at less than 15° to the grain a connection needs 4' : 'it takes 2, or one that is only axially loaded and has 20 d of thread'}"

  - name: timber-thickness
    id: thickness.minimum
    for: member
    clause: Table A6.13
    when: { sizedAsTimber: true }
    title: Thickness
    actual: t
    atLeast: leastThickness
    unit: mm
    mark: thickness

  - name: panel-thickness
    id: thickness.minimum
    for: member
    clause: Table A6.9, Table A6.10
    reading: The 1.2 d of the footnote is asked of every panel, also of one thicker than 12 mm.
    when: { isPanel: true, purpose: { not: insulation } }
    title: Thickness
    actual: t
    atLeast: max(1.2 * d, panelThickness)
    unit: mm
    mark: thickness

  - name: steel-under-head
    id: thickness.minimum
    for: member
    clause: A.6.1.2, Figure A6.3
    reading: A plate cannot leave more steel under the head than it is thick. The depth of the countersinking is not checked.
    when: { inclinedOnSteel: true, role: head }
    title: Thickness of steel under inclined heads
    actual: t
    atLeast: "gamma > 45 ? 3 : 2"
    unit: mm
    otherwise: review
    fix: Choose a thicker plate, or inclined washers.

  - name: clt-thickness
    id: thickness.minimum
    for: member
    clause: A.6.1.2
    reading: The ETA has no spacings for CLT thinner than 10 d, so such a member fails.
    when: { kind: clt }
    title: Thickness
    actual: t
    atLeast: 10 * d
    unit: mm
    mark: thickness

  - name: crossed-spacing
    id: spacing.cross
    for: member
    clause: Table A6.4
    reading: It is the ETA’s only figure for screws that cross, and serves under any load.
    when: { isTimber: true, crossed: true }
    title: Spacing of crossed screws
    actual: crossSpacing
    atLeast: 1.5 * d
    unit: mm
    mark: crossing

  - name: panel-at-head
    id: material.panel-side
    for: member
    clause: "2.1, 2.2"
    when:
      - { isPanel: true, boarding: false, kind: { not: cement-particleboard } }
      - { kind: steel }
    title: Panels and steel are on the side of the head
    holds: role != 'point' && !behindTimber
    message: "{member} is {kind}, which may only lie on the side of the screw head"
    fix: Drive the screws from the other side, into timber.

  - name: cement-board-at-point
    id: material.panel-side
    for: member
    clause: "2.1"
    reading: It is listed among the members too, so it may hold the point, but it has no withdrawal value.
    when: { kind: cement-particleboard, boarding: false }
    title: Cement-bonded particleboard is on the side of the head
    holds: role != 'point' && !behindTimber
    otherwise: review
    message: "{member} is cement-bonded particleboard, for which the ETA gives no anchorage of the thread"

layouts:
  - name: axial-variant-1
    clause: Table A6.4
    when: { framing: true, loading: axial, thickForAxial: true, hasAxialTable: true }
    from: thread-centre
    a1: 5 * d
    a2: 2.5 * d
    area: 25 * d^2
    end: 5 * d
    edge: min(4 * d, edgeCap)

  - name: axial-variant-2
    clause: Table A6.4
    when: { framing: true, loading: axial, thickForAxial: true, hasAxialTable: true }
    from: thread-centre
    a1: 7 * d
    a2: 3 * d
    area: 21 * d^2
    end: 5 * d
    edge: min(4 * d, edgeCap)

  - name: axial-table
    clause: EN 1995-1-1 Table 8.6
    when: { framing: true, loading: axial, thickForAxial: true, hasAxialTable: false }
    from: thread-centre
    a1: 7 * d
    a2: 5 * d
    end: 10 * d
    edge: min(4 * d, edgeCap)

  - name: clt-wide-face
    clause: Table A6.5
    reading: A steel plate or a panel on the CLT does not shorten these spacings.
    when: { kind: clt, face: wide }
    a1: 4 * d
    a2: 2.5 * d
    end: 6 * d
    loadedEnd: 6 * d
    edge: 2.5 * d
    loadedEdge: 6 * d

  - name: clt-narrow-face
    clause: Table A6.5
    when: { kind: clt, face: narrow }
    a1: 10 * d
    a2: 3 * d
    end: 7 * d
    loadedEnd: 12 * d
    edge: 3 * d
    loadedEdge: 5 * d

reminders:
  - name: inclined-on-steel
    clause: A.7.1, A.6.1.2
    when: { inclinedOnSteel: true }
    text: Tension across the grain where the screws reach less than 0.7 of the depth, equal tightening, and the seats or inclined washers of the heads
  - name: inclined-in-double-shear
    clause: A.6.1.1
    when: { joining: true, crossed: true }
    text: Tension across the grain in a central member, where screws from both sides overlap by less than 4 d
  - name: net-section
    clause: A.6.1.1
    when: { d: { atLeast: 10 } }
    text: The loss of section by the screws’ cores
  - name: guide-hole
    clause: "2.2"
    when: { length: { above: 800 } }
    text: The guide hole of 5 d that is recommended for screws longer than 800 mm
  - name: friction-part
    clause: Table A6.3, note 1
    when: { family: CY-DT, length: { above: 500 } }
    text: That a CY-DT longer than 500 mm has the friction part
  - name: batten-bending
    clause: A.9.1
    when: { purpose: insulation }
    text: Bending of the battens, and the distance B of at most 50 mm between alternately inclined screws
  - name: outside-shear-reinforcement
    clause: A.8.2.4
    when: { purpose: shear }
    text: Shear outside the reinforced length, and that the screws span the depth and lean so that the shear force stretches them
