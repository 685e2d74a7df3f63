lookups:
  freeBuckling:
    about: Buckling resistance in N, by free length and d
    clause: Table A.6.2
    reading: A free length between two rows takes the longer.
    mode: next
    at: [100, 120, 140, 160, 180, 200, 220, 240, 260, 280, 300, 320, 340, 360, 380, 400, 420, 440, 460, 480, 500, 520]
    values:
      6: [1370, 1040, 810, 650, 530, 440, 370, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null]
      8: [3520, 2680, 2100, 1700, 1400, 1170, 990, 850, 740, 650, 570, 510, 460, 410, 370, 340, 310, null, null, null, null, null]
      10: [7780, 6010, 4760, 3860, 3190, 2680, 2280, 1960, 1710, 1500, 1320, 1180, 1060, 950, 860, 790, 720, 660, 610, 560, 520, 480]

formulas:
  battenWidth:
    about: Least width of a counter batten
    unit: mm
    clause: Table A.6.1
    is: "d <= 8 ? 50 : 60"
  battenThickness:
    about: Least thickness of a counter batten
    unit: mm
    clause: Table A.6.1
    is: "d <= 8 ? 30 : 40"
  k1:
    about: Factor for thick insulation
    clause: A.6.2.4
    is: min(1, 220 / insulationThickness)
  k2:
    about: Factor for soft insulation
    clause: A.6.2.4
    is: min(1, insulationStrength / 0.12)
  shearTension:
    about: Tension in parallel screws from the force along the roof
    unit: N
    clause: (6.9)
    reading: Equilibrium gives the cosine where the ETA prints the sine; the larger force holds.
    is: shearForce / min(cos(gamma), sin(gamma))
  insulationHold:
    about: What the timber holds of one screw through insulation
    unit: N
    clause: (6.10)
    reading: >-
      A rafter of LVL keeps the reference density of 480 kg/m³ from (2.8), where these equations print 350. Parallel screws
      hold by their thread in the batten only if it has the least penetration. Alternately inclined ones have nothing
      else, and any length counts.
    cases:
      - { when: alternating, is: "min(head.withdrawal, point.withdrawal)", clause: (6.15) }
      - when: threadKind == 'full' && head.threadHolds
        is: "min(point.withdrawal * k1 * k2, max(head.withdrawal * k1 * k2, head.pullThrough))"
        clause: (6.11)
      - { is: "min(point.withdrawal * k1 * k2, head.pullThrough)" }
  insulationTension:
    about: Design resistance of one screw through insulation, in tension
    unit: N
    clause: A.6.2.4
    is: min(kmod / gammaM * insulationHold, tension / gammaM2)
  insulationCompression:
    about: Design resistance of one screw through insulation, in compression
    unit: N
    clause: (6.16)
    cases:
      - { when: alternating, is: "min(kmod / gammaM * insulationHold, freeBuckling(freeLength, d) / gammaM1)" }
  bearingStrip:
    about: The lesser width of batten and rafter
    unit: mm
    clause: A.6.2.2
    is: min(head.width, point.width)
  characteristicLength:
    about: Characteristic length of the batten on its elastic foundation
    unit: mm
    clause: (6.2) to (6.4)
    reading: The 4 before the root is its index, so it is a fourth root.
    is: >-
      (4 * head.eMean * head.width * head.t^3 / 12
      / ((bearingStrip + insulationThickness / 2) * insulationModulus / insulationThickness))^0.25
  screwPress:
    about: Point load F_s from a screw head
    unit: N
    clause: A.6.2.2
    is: "shearForce > 0 ? shearTension * sin(gamma) / n : 0"
  battenMoment:
    about: Design bending moment in the batten
    unit: Nmm
    clause: A.6.2.2
    reading: Suction lifts the batten off the insulation, and it then spans from screw to screw.
    cases:
      - when: "!alternating"
        is: (pointLoad + screwPress) * characteristicLength / 4 + max(liftForce, 0) / n * pitch / 8
      - when: alternating
        is: "abs(liftForce) / n * pitch / 8 + max(screwForce, 0) * sin(gamma) * pitch / 4"
        clause: A.6.3.1
  battenShear:
    about: Design shear force in the batten
    unit: N
    clause: A.6.2.2
    cases:
      - { when: "!alternating", is: "(pointLoad + screwPress) / 2 + max(liftForce, 0) / n / 2" }
      - { when: alternating, is: "abs(liftForce) / n / 2 + max(screwForce, 0) * sin(gamma)", clause: A.6.3.1 }
  netWidth:
    about: Width of the batten less the screw
    unit: mm
    clause: A.6.2.2
    is: head.width - d
  battenRatio:
    about: The larger of the batten’s utilisations in bending and shear
    clause: A.6.2.2
    is: >-
      max(battenMoment / (netWidth * head.t^2 / 6 * head.fmd),
      1.5 * battenShear / (netWidth * head.t * head.fvd))

rules:
  - name: insulation-screw
    id: product.range
    for: screw
    clause: A.6.1
    when: { purpose: insulation }
    title: The screw is assessed for fixing through insulation
    holds: d >= 6
    message: Fixing through insulation needs d of 6 mm or more, not {d} mm

  - name: insulation-in-one-go
    id: material.predrilling
    for: member
    clause: A.1.4
    when: { purpose: insulation, isTimber: true, boarding: false }
    title: Screws through insulation are driven without pre-drilling
    holds: "!predrilled"
    message: "{member} is pre-drilled; screws through insulation are driven in one go without it"

  - name: insulation-thickness
    id: insulation.thickness
    for: screw
    clause: A.6.1
    when: { purpose: insulation }
    title: Thickness of the insulation
    actual: insulationThickness
    atMost: 400
    unit: mm

  - name: insulation-spacing
    id: insulation.spacing
    for: screw
    clause: A.6.1
    when: { pitchedOnBatten: true }
    title: Spacing of the screws along the batten
    actual: pitch
    atMost: 1750
    unit: mm
    fix: Add screws.

  - name: insulation-angle
    id: angle.minimum
    for: member
    clause: A.6.2.4, A.6.3.1
    when: { purpose: insulation, isTimber: true, boarding: false }
    title: Angle to the grain
    actual: alpha
    atLeast: 30
    unit: °

  - name: batten-material
    id: insulation.batten
    for: member
    clause: A.6.1
    when: { purpose: insulation, role: head }
    title: The batten is of an assessed material
    holds: kind == 'solid'
    message: "{member} is {kind}; a counter batten is of solid timber"

  - name: batten-thickness
    id: insulation.batten
    for: member
    clause: Table A.6.1
    when: { purpose: insulation, role: head }
    title: Thickness of the batten
    actual: t
    atLeast: battenThickness
    unit: mm
    mark: thickness

  - name: batten-width
    id: insulation.batten
    for: member
    clause: Table A.6.1
    when: { purpose: insulation, role: head, isTimber: true }
    title: Width of the batten
    actual: width
    atLeast: battenWidth
    unit: mm

  - name: rafter-thread
    id: penetration.minimum
    for: member
    clause: A.6.2.4, A.6.3.2
    when: { purpose: insulation, role: point, isTimber: true }
    title: Thread
    actual: thread
    atLeast: 40
    unit: mm
    mark: thread

  - name: insulation-strength
    id: insulation.strength
    for: screw
    clause: A.6.2.1
    when: { parallelOnBatten: true }
    title: Compressive stress of the insulation at 10 % strain
    actual: insulationStrength
    atLeast: 0.05
    unit: N/mm²
    fix: Choose a firmer insulation, or incline fully threaded screws both ways.

  - name: alternating-screw
    id: product.range
    for: screw
    clause: A.6.3.1
    when: { alternatingOnBatten: true }
    title: Alternately inclined screws have a full or double thread
    holds: threadKind != 'partial'
    message: "{family} has a partial thread; alternately inclined screws need a full or double thread"

  - name: rafter-width
    id: insulation.rafter
    for: member
    clause: A.6.1
    when: { purpose: insulation, role: point, isTimber: true }
    title: Width of the rafter
    actual: width
    atLeast: 60
    unit: mm

  - name: batten-on-foundation
    id: insulation.batten-stress
    for: load
    clause: A.6.2.2
    when: { parallelOnBatten: true, lineLoads: true }
    title: Utilisation of the batten
    utilisation: battenRatio

  - name: batten-as-beam
    id: insulation.batten-stress
    for: load
    clause: A.6.3.1
    reading: The ETA gives the continuous beam and no formula. One simply supported span bounds it, so an excess is for review.
    when: { alternatingOnBatten: true, lineLoads: true }
    title: Utilisation of the batten, as a single span
    utilisation: battenRatio
    otherwise: review

  - name: insulation-stress
    id: insulation.stress
    for: load
    clause: A.6.2.3
    when: { parallelOnBatten: true, lineLoads: true }
    title: Utilisation of the insulation in compression
    utilisation: (1.5 * pointLoad + screwPress) / (2 * characteristicLength * bearingStrip) / (1.1 * insulationStrength)
