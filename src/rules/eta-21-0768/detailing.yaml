formulas:
  headTolerance:
    about: How far a head may be sunk or proud
    unit: mm
    clause: "2, 3.6"
    reading: A flush head is one within 2 mm of the surface.
    is: 2
  speciesFactor:
    about: Factor on spacings and distances along the grain
    clause: "3.6"
    reading: Douglas fir takes 50 % more on a1 and end distances, pre-drilled or not.
    is: "species == 'douglas fir' ? 1.5 : 1"
  unloadedEdge:
    about: Distance to an unloaded edge
    unit: mm
    clause: "3.6"
    is: "wideSpacing ? 3 * d : nailAcross * d"
  leastThickness:
    about: Least thickness of a structural member
    unit: mm
    clause: "3.6"
    reading: Equation 8.18 holds unless the member is pre-drilled, or spacing and end distance are at least 25 d.
    cases:
      - { when: "!wideSpacing && !predrilled", is: nailThickness }
      - { when: d < 8, is: 24 }
      - { when: d <= 8, is: 30 }
      - { when: d <= 10, is: 40 }
      - { when: d <= 12, is: 80 }
  panelThickness:
    about: Least thickness of the kind of panel
    unit: mm
    clause: "3.6"
    cases:
      - { when: "oneOf(kind, 'plywood', 'hardboard', 'fibreboard', 'mdf')", is: 6 }
      - { when: "oneOf(kind, 'osb', 'particleboard', 'cement-particleboard')", is: 8 }
      - { when: kind == 'solid-wood-panel', is: 12 }
  leastPenetration:
    about: Least length of thread
    unit: mm
    clause: "3.6"
    cases:
      - { when: kind == 'clt' && face == 'narrow', is: "max(min(4 * d / sin(alpha), 20 * d), 10 * d / sin(gamma))" }
      - { is: "min(4 * d / sin(alpha), 20 * d)" }
  joistOnHeader:
    about: Inclined WCS VG at 45° to the end of a joist that is at least 18 d deep
    clause: "3.6"
    reading: A screw that enters the joist’s end has no end distance, so the 8 d is a condition of the smaller edge distance.
    is: >-
      framing && family == 'WCS VG' && oneOf(d, 6, 8) && members == 2 && buttsOnEnd && alpha == 45
      && reaches(depthInPlane, 18 * d) && (face != 'end' || reaches(penetration / 2 * cos(alpha), speciesFactor * 8 * d))
  inCltNarrowFace:
    about: The screw is in a narrow face of CLT
    clause: "3.4"
    is: (head.kind == 'clt' && head.face == 'narrow') || (point.kind == 'clt' && point.face == 'narrow')
  holdsRafter:
    about: The member holds the point of a screw that fixes a rafter
    clause: "3.4"
    is: joining && role == 'point' && isTimber && head.use == 'rafter'

cites:
  head-seated: "2, 3.6"
  diameter-assessed: "Annex A"
  length-assessed: "1, Annex A"
  head-assessed: "Annex A"
  thread-assessed: "Annex A"
  washer-assessed: "2, Annex A"
  panel-at-head: "2, 3.6"
  point-side-thread: "3.4, 3.6"
  coating-listed: "3.5"
  thin-coating: "3.5"
  other-coating: "3.5"
  nails-lateral: "3.6"
  nails-axial: "3.6"
  axial-capacity: "3.4"
  lateral-capacity: "3.4"
  combined-capacity: "3.4"
  crosses-crack: "Annex E"
  insulation-capacity: "Annex C"

rules:
  - name: material-covered
    id: material.permitted
    for: member
    clause: "2, 3.6"
    when: { boarding: false }
    title: The ETA covers the material
    holds: (isTimber && !hardwood) || (isPanel && kind != 'mdf') || kind == 'steel'
    message: "{member} is {hardwood ? 'hardwood' : kind}, which the ETA does not cover"
    fix: Choose a screw whose ETA covers it.

  - name: species
    id: material.species
    for: member
    clause: "2, 3.6"
    when: { isTimber: true, hardwood: false, d: { atLeast: 8 } }
    title: Without pre-drilling the timber is spruce, pine or fir
    holds: oneOf(species, 'spruce', 'pine', 'fir') || predrilled
    message: "{member} is {species}; without pre-drilling, screws of 8 mm or more need spruce, pine or fir"

  - name: service-class
    id: durability.service-class
    for: screw
    clause: "2, 3.5"
    reading: The "3" of section 3.3 is overruled by sections 2 and 3.5.
    title: The ETA covers the service class
    holds: "serviceClass <= (d <= 4 ? 1 : 2)"
    message: "Service class {serviceClass} is not covered; {d <= 4 ? 'screws up to 4 mm are for class 1' : 'the screws are for classes 1 and 2'}"
    fix: Choose a screw whose ETA covers that class.

  - name: least-angle
    id: angle.minimum
    for: member
    clause: "3.6"
    when: { isTimber: true }
    title: Angle to the grain
    actual: alpha
    atLeast: 15
    unit: °
    fix: Incline the screws, or choose one whose ETA covers end grain.

  - name: normal-to-veneers
    id: angle.minimum
    for: member
    clause: "2"
    reading: Section 2 allows LVL only with screws normal to its veneers. That is the stricter word, so it holds for LVL beams and rafters too.
    when: { kind: lvl }
    title: Angle to the veneers
    actual: beta
    atLeast: 90
    unit: °
    fix: Choose a screw whose ETA covers the edge of LVL.

  - name: rafter-fixing
    id: penetration.minimum
    for: member
    clause: "3.4"
    when: { holdsRafter: true }
    title: Thread
    actual: thread
    atLeast: 40
    unit: mm
    mark: thread

  - name: screw-count
    id: count.minimum
    for: screw
    clause: "3.6"
    when: { purpose: { not: [unknown, shear] } }
    title: Number of screws
    actual: screws
    atLeast: 2

  - name: timber-thickness
    id: thickness.minimum
    for: member
    clause: "3.6; EN 1995-1-1 8.3.1.2"
    when: { sizedAsTimber: true }
    title: Thickness
    actual: t
    atLeast: leastThickness
    unit: mm
    mark: thickness

  - name: panel-thickness
    id: thickness.minimum
    for: member
    clause: "3.6"
    when: { isPanel: true, purpose: { not: insulation } }
    title: Thickness
    actual: t
    atLeast: max(1.2 * d, panelThickness)
    unit: mm
    mark: thickness

  - name: clt-thickness
    id: thickness.minimum
    for: member
    clause: "3.6"
    when: { kind: clt }
    title: Thickness
    actual: t
    atLeast: 10 * d
    unit: mm
    mark: thickness

  - name: crossed-spacing
    id: spacing.cross
    for: member
    clause: "3.6"
    reading: It is the ETA’s only figure for screws that cross, and serves under any load.
    when: { isTimber: true, crossed: true }
    title: Spacing of crossed screws
    actual: crossSpacing
    atLeast: 1.5 * d
    unit: mm
    mark: crossing

layouts:
  - name: axial-table
    clause: Annex B
    when: { framing: true, loading: axial, thickForAxial: true }
    from: thread-centre
    a1: speciesFactor * 7 * d
    a2: 5 * d
    end: speciesFactor * 10 * d
    edge: min(4 * d, edgeCap)

  - name: joist-on-header
    clause: "3.6"
    when: { joistOnHeader: true, loading: axial }
    from: thread-centre
    a1: speciesFactor * 7 * d
    a2: 5 * d
    end: speciesFactor * 8 * d
    edge: 3 * d

  - name: clt-wide-face
    clause: Table B1
    reading: The CLT table takes no factor for a steel plate or a panel. The increase for Douglas fir is for any member, so also for CLT.
    when: { kind: clt, face: wide }
    a1: speciesFactor * 4 * d
    a2: 2.5 * d
    end: speciesFactor * 6 * d
    loadedEnd: speciesFactor * 6 * d
    edge: 2.5 * d
    loadedEdge: 6 * d

  - name: clt-narrow-face
    clause: Table B1
    when: { kind: clt, face: narrow }
    a1: speciesFactor * 10 * d
    a2: 4 * d
    end: speciesFactor * 7 * d
    loadedEnd: speciesFactor * 12 * d
    edge: 3 * d
    loadedEdge: 6 * d

reminders:
  - name: head-tear-off
    clause: "3.4"
    when: { onSteel: true }
    text: That the head, with its washer, tears off at a greater force than the screw breaks
  - name: clt-out-of-plane
    clause: "3.4"
    when: { inCltNarrowFace: true, loading: lateral }
    text: That the lateral force on a narrow face of CLT lies in the panel’s plane, as the embedment strength assumes
  - name: outside-shear-reinforcement
    clause: Annex F
    when: { purpose: shear }
    text: Shear outside the reinforced length, that the screws span the depth, and that several rows are evenly spaced
