lookups:
  freeBuckling:
    about: Buckling resistance in kN, by free length and d
    clause: Table A9.2
    reading: The table is not interpolated; the row for the next longer length holds.
    mode: next
    at: [35, 60, 80, 100, 120, 140, 160, 180, 200, 220, 240, 260, 280, 300, 320, 340, 360, 380, 400]
    values:
      6: [4.396, 2.497, 1.706, 1.232, 0.930, 0.726, 0.582, 0.477, 0.398, 0.337, 0.289, 0.251, 0.220, 0.194, null, null, null, null, null]
      8: [11.681, 7.576, 5.416, 4.008, 3.068, 2.418, 1.952, 1.608, 1.347, 1.144, 0.984, 0.855, 0.750, 0.663, 0.591, 0.529, 0.477, 0.432, 0.393]
      10: [19.024, 13.516, 10.070, 7.621, 5.912, 4.699, 3.815, 3.156, 2.652, 2.259, 1.947, 1.695, 1.489, 1.318, 1.175, 1.054, 0.950, 0.862, 0.785]
      12: [25.125, 18.834, 14.470, 11.154, 8.747, 7.000, 5.710, 4.739, 3.992, 3.407, 2.941, 2.563, 2.254, 1.997, 1.781, 1.599, 1.443, 1.309, 1.193]

formulas:
  battenWidth:
    about: Least width of a counter batten
    unit: mm
    clause: Table A9.1
    is: "d <= 8 ? 50 : d <= 10 ? 60 : 80"
  battenThickness:
    about: Least thickness of a counter batten
    unit: mm
    clause: Table A9.1
    is: "d <= 8 ? 30 : d <= 10 ? 40 : 50"
  rafterUnnamed:
    about: The rafter is of glulam or solid hardwood
    clause: A.9.1
    reading: The list of substructures leaves these out, though section 2.1 covers them.
    is: kind == 'glulam' || (kind == 'solid' && hardwood)
  k1:
    about: Factor for thick insulation
    clause: A.9.3
    is: min(1, 220 / insulationThickness)
  k2:
    about: Factor for soft insulation
    clause: A.9.3
    is: min(1, insulationStrength / 0.12)
  insulationHold:
    about: What the timber holds of one screw through insulation
    unit: N
    clause: A.9.3
    reading: >-
      The length of the head, which may be counted in tension, is left out. The thread in a batten counts at any
      length, as the annex has it.
    cases:
      - { when: alternating, is: "min(head.withdrawal, point.withdrawal)", clause: A.9.2 }
      - { when: head.isTimber, is: "min(point.withdrawal * k1 * k2, max(head.pullThrough, head.withdrawal))" }
      - { is: "min(point.withdrawal * k1 * k2, head.pullThrough)" }
  insulationTension:
    about: Design resistance of one screw through insulation, in tension
    unit: N
    clause: A.9.3
    is: singleFactor * min(kmod / gammaM * insulationHold, tension / gammaM2)
  insulationCompression:
    about: Design resistance of one screw through insulation, in compression
    unit: N
    clause: A.9.2
    cases:
      - when: alternating
        is: "min(kmod / gammaM * insulationHold, 1000 * freeBuckling(freeLength, d) / gammaM1)"

rules:
  - name: insulation-screw
    id: product.range
    for: screw
    clause: "2.1, A.9.1"
    when: { purpose: insulation }
    title: The screw is assessed for fixing through insulation
    holds: d >= 6 && d <= 12 && length >= 120 && length <= 600
    message: Fixing through insulation needs d from 6 to 12 mm and a length from 120 to 600 mm, not {d}x{length}

  - name: cylinder-head-on-panel
    id: product.range
    for: member
    clause: A.9.1
    when: { purpose: insulation, role: head, isPanel: true }
    title: A panel over insulation is held by a head or a full thread
    holds: headShape != 'cylinder' || threadKind == 'full'
    message: A cylinder head with a partial thread may not fix a panel over insulation

  - name: insulation-thickness
    id: insulation.thickness
    for: screw
    clause: A.9.1
    when: { purpose: insulation }
    title: Thickness of the insulation
    actual: insulationThickness
    atMost: 400
    unit: mm

  - name: insulation-spacing
    id: insulation.spacing
    for: screw
    clause: A.9.1
    when: { pitchedOnBatten: true }
    title: Spacing of the screws along the batten
    actual: pitch
    atMost: 1750
    unit: mm
    fix: Add screws.

  - name: insulation-angle
    id: angle.minimum
    for: member
    clause: A.9.1
    when: { purpose: insulation, isTimber: true, boarding: false }
    title: Angle to the grain
    actual: alpha
    atLeast: 30
    unit: °

  - name: batten-material
    id: insulation.batten
    for: member
    clause: A.9.1
    when: { purpose: insulation, role: head }
    title: The batten is of an assessed material
    holds: >-
      (kind == 'solid' && !hardwood && fmK >= 24)
      || (!alternating && oneOf(kind, 'plywood', 'osb', 'particleboard', 'hardboard', 'fibreboard'))
    message: "{member} is {kind}; a batten is of solid softwood C24 or better, and a panel serves only with parallel screws"

  - name: batten-thickness
    id: insulation.batten
    for: member
    clause: Table A9.1
    when: { purpose: insulation, role: head }
    title: Thickness of the batten
    actual: t
    atLeast: "isPanel || kind == 'clt' ? 22 : battenThickness"
    unit: mm
    mark: thickness

  - name: batten-width
    id: insulation.batten
    for: member
    clause: Table A9.1
    when: { purpose: insulation, role: head, isTimber: true }
    title: Width of the batten
    actual: width
    atLeast: battenWidth
    unit: mm

  - name: rafter-thread
    id: penetration.minimum
    for: member
    clause: A.9.2
    reading: >-
      The 60 mm belong to the definition of l_ef,UK, which A.9.3 uses too, so they hold for parallel screws as well.
    when: { purpose: insulation, role: point, isTimber: true }
    title: Thread
    actual: thread
    atLeast: 60
    unit: mm
    mark: thread

  - name: insulation-strength
    id: insulation.strength
    for: screw
    clause: A.9.3
    when: { parallelOnBatten: true }
    title: Compressive stress of the insulation at 10 % strain
    actual: insulationStrength
    atLeast: 0.05
    unit: N/mm²
    fix: Choose a firmer insulation, or incline fully threaded screws both ways.

  - name: alternating-screw
    id: product.range
    for: screw
    clause: A.9.2
    when: { alternatingOnBatten: true }
    title: Alternately inclined screws have a full or double thread
    holds: threadKind != 'partial'
    message: "{family} has a partial thread; alternately inclined screws need a full or double thread"

  - name: rafter-width
    id: insulation.rafter
    for: member
    clause: A.9.1
    when: { purpose: insulation, role: point, isTimber: true }
    title: Width of the rafter
    actual: width
    atLeast: "d >= 12 ? 80 : 60"
    unit: mm

  - name: rafter-material
    id: insulation.rafter
    for: member
    clause: A.9.1
    when: { purpose: insulation, role: point, rafterUnnamed: false }
    title: The rafter is of C24 or better, CLT or LVL
    holds: oneOf(kind, 'clt', 'lvl') || (kind == 'solid' && fmK >= 24)
    message: "{member} is not of solid timber C24 or better, CLT or LVL"

  - name: rafter-unnamed
    id: insulation.rafter
    for: member
    clause: A.9.1
    when: { purpose: insulation, role: point, rafterUnnamed: true }
    title: The annex names the rafter’s material
    holds: "!rafterUnnamed"
    otherwise: review
    message: "{member} is {kind == 'glulam' ? 'glulam' : 'hardwood'}, and the annex names only C24, CLT and LVL under insulation"
