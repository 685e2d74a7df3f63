lookups:
  freeBuckling:
    about: Buckling resistance in kN, by free length and screw
    clause: Annex C
    reading: >-
      The first three columns are WCS VG. A free length between two rows takes the longer, and boards under the
      insulation count as free length.
    mode: next
    at: [100, 120, 140, 160, 180, 200, 220, 240, 260, 280, 300, 320, 340, 360, 380, 400, 420]
    values:
      6: [1.26, 0.95, 0.75, 0.60, 0.49, 0.41, 0.35, null, null, null, null, null, null, null, null, null, null]
      8: [4.20, 3.23, 2.55, 2.06, 1.70, 1.43, 1.21, 1.04, 0.91, 0.79, 0.70, 0.63, 0.56, 0.51, 0.46, 0.42, 0.38]
      10: [8.67, 6.77, 5.40, 4.40, 3.65, 3.07, 2.63, 2.26, 1.97, 1.73, 1.53, 1.37, 1.23, 1.11, 1.00, 0.91, 0.84]
      WCS TT: [6.42, 5.03, 4.02, 3.28, 2.72, 2.29, 1.95, 1.69, 1.47, 1.29, 1.14, 1.02, 0.92, 0.83, 0.75, 0.68, 0.62]

formulas:
  battenWidth:
    about: Least width of a counter batten
    unit: mm
    clause: Annex C
    is: "d <= 8 ? 50 : d <= 10 ? 60 : 100"
  battenThickness:
    about: Least thickness of a counter batten
    unit: mm
    clause: Annex C
    is: "d <= 8 ? 30 : d <= 10 ? 40 : 80"
  k1:
    about: Factor for thick insulation
    clause: Annex C
    is: min(1, 200 / insulationThickness)
  k2:
    about: Factor for soft insulation
    clause: Annex C
    is: min(1, insulationStrength / 0.12)
  insulationHold:
    about: What the timber holds of one screw through insulation
    unit: N
    clause: Annex C
    reading: >-
      The length of the head, which may be counted in tension, is left out. Parallel screws hold by their thread in the
      batten only if it has the least penetration. Alternately inclined ones have nothing else, and any length counts.
    cases:
      - { when: alternating, is: "min(head.withdrawal, point.withdrawal)" }
      - when: "threadKind != 'partial' && head.threadHolds"
        is: "min(point.withdrawal * k1 * k2, max(head.pullThrough, head.withdrawal))"
      - { is: "min(point.withdrawal * k1 * k2, head.pullThrough)" }
  insulationTension:
    about: Design resistance of one screw through insulation, in tension
    unit: N
    clause: Annex C
    is: min(kmod / gammaM * insulationHold, tension / gammaM2)
  insulationCompression:
    about: Design resistance of one screw through insulation, in compression
    unit: N
    clause: Annex C
    cases:
      - when: alternating
        is: "min(kmod / gammaM * insulationHold, 1000 * freeBuckling(freeLength, family == 'WCS TT' ? family : d) / gammaM1)"
  bearingStrip:
    about: The lesser width of batten and rafter
    unit: mm
    clause: Annex C
    is: min(head.width, point.width)
  characteristicLength:
    about: Characteristic length of the batten on its elastic foundation
    unit: mm
    clause: Annex C
    reading: The model is that of a batten. It has no width for a panel, which is then for review.
    cases:
      - when: head.kind == 'solid'
        is: >-
          (4 * head.eMean * head.width * head.t^3 / 12
          / ((bearingStrip + insulationThickness / 2) * insulationModulus / insulationThickness))^0.25
  screwPress:
    about: Point load F_s from a screw head
    unit: N
    clause: Annex C
    is: "shearForce > 0 ? shearTension * sin(gamma) / n : 0"
  battenMoment:
    about: Design bending moment in the batten
    unit: Nmm
    clause: Annex C
    reading: Suction lifts the batten off the insulation, and it then spans from screw to screw.
    cases:
      - when: "!alternating"
        is: (pointLoad + screwPress) * characteristicLength / 4 + max(liftForce, 0) / n * pitch / 8
      - when: alternating
        is: "abs(liftForce) / n * pitch / 8 + max(screwForce, 0) * sin(gamma) * pitch / 4"
        clause: Annex C
  battenShear:
    about: Design shear force in the batten
    unit: N
    clause: Annex C
    cases:
      - { when: "!alternating", is: "(pointLoad + screwPress) / 2 + max(liftForce, 0) / n / 2" }
      - { when: alternating, is: "abs(liftForce) / n / 2 + max(screwForce, 0) * sin(gamma)", clause: Annex C }
  netWidth:
    about: Width of the batten less the screw
    unit: mm
    clause: Annex C
    cases:
      - { when: head.kind == 'solid', is: head.width - d }
  battenRatio:
    about: The larger of the batten’s utilisations in bending and shear
    clause: Annex C
    is: >-
      max(battenMoment / (netWidth * head.t^2 / 6 * head.fmd),
      1.5 * battenShear / (netWidth * head.t * head.fvd))

rules:
  - name: insulation-screw
    id: product.range
    for: screw
    clause: 3.6, Annex C
    when: { purpose: insulation }
    title: The screw is assessed for fixing through insulation
    holds: d >= 6
    message: Fixing through insulation needs d of 6 mm or more, not {d} mm

  - name: insulation-in-one-go
    id: material.predrilling
    for: member
    clause: 2, Annex C
    when: { purpose: insulation, isTimber: true, boarding: false }
    title: Screws through insulation are driven without pre-drilling
    holds: "!predrilled"
    message: "{member} is pre-drilled; screws through insulation are driven in one go without it"

  - name: insulation-thickness
    id: insulation.thickness
    for: screw
    clause: Annex C
    when: { purpose: insulation }
    title: Thickness of the insulation
    actual: insulationThickness
    atMost: 300
    unit: mm

  - name: insulation-spacing
    id: insulation.spacing
    for: screw
    clause: Annex C
    when: { pitchedOnBatten: true }
    title: Spacing of the screws along the batten
    actual: pitch
    atMost: 1750
    unit: mm
    fix: Add screws.

  - name: insulation-angle
    id: angle.minimum
    for: member
    clause: Annex C
    when: { purpose: insulation, isTimber: true, boarding: false }
    title: Angle to the grain
    actual: alpha
    atLeast: 30
    unit: °

  - name: batten-material
    id: insulation.batten
    for: member
    clause: Annex C
    when: { purpose: insulation, role: head }
    title: The batten is of an assessed material
    holds: (kind == 'solid' && !hardwood) || oneOf(kind, 'plywood', 'particleboard', 'osb', 'solid-wood-panel', 'clt')
    message: "{member} is {kind}; a batten is of solid softwood, or is a panel of plywood, particleboard, OSB, solid wood or CLT"

  - name: batten-thickness
    id: insulation.batten
    for: member
    clause: Annex C
    when: { purpose: insulation, role: head }
    title: Thickness of the batten
    actual: t
    atLeast: "isPanel || kind == 'clt' ? 22 : battenThickness"
    unit: mm
    mark: thickness

  - name: batten-width
    id: insulation.batten
    for: member
    clause: Annex C
    when: { purpose: insulation, role: head, isTimber: true }
    title: Width of the batten
    actual: width
    atLeast: battenWidth
    unit: mm

  - name: rafter-thread
    id: penetration.minimum
    for: member
    clause: Annex C
    when: { purpose: insulation, role: point, isTimber: true }
    title: Thread
    actual: thread
    atLeast: 40
    unit: mm
    mark: thread

  - name: insulation-strength
    id: insulation.strength
    for: screw
    clause: Annex C
    when: { parallelOnBatten: true }
    title: Compressive stress of the insulation at 10 % strain
    actual: insulationStrength
    atLeast: 0.05
    unit: N/mm²
    fix: Choose a firmer insulation, or incline fully threaded screws both ways.

  - name: alternating-screw
    id: product.range
    for: screw
    clause: Annex C
    when: { alternatingOnBatten: true }
    title: Alternately inclined screws have a full or double thread
    holds: threadKind != 'partial'
    message: "{family} has a partial thread; alternately inclined screws need a full or double thread"

  - name: rafter-material
    id: insulation.rafter
    for: member
    clause: Annex C
    when: { purpose: insulation, role: point }
    title: The rafter is of solid softwood, glulam, CLT or LVL
    holds: isTimber && !hardwood
    message: "{member} is not of solid softwood, glulam, CLT or LVL"

  - name: batten-on-foundation
    id: insulation.batten-stress
    for: load
    clause: Annex C
    when: { parallelOnBatten: true, lineLoads: true }
    title: Utilisation of the batten
    utilisation: battenRatio

  - name: batten-as-beam
    id: insulation.batten-stress
    for: load
    clause: Annex C
    reading: The ETA gives the continuous beam and no formula. One simply supported span bounds it, so an excess is for review.
    when: { alternatingOnBatten: true, lineLoads: true }
    title: Utilisation of the batten, as a single span
    utilisation: battenRatio
    otherwise: review

  - name: insulation-stress
    id: insulation.stress
    for: load
    clause: Annex C
    when: { parallelOnBatten: true, lineLoads: true }
    title: Utilisation of the insulation in compression
    utilisation: (1.5 * pointLoad + screwPress) / (2 * characteristicLength * bearingStrip) / (1.1 * insulationStrength)
