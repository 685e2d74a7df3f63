# What reinforcement and insulation fixing take from EN 1995-1-1 or from equilibrium. The rest is in each ETA's pack.
formulas:
  againstCrack:
    about: The screws hold a crack along the grain closed
    clause: timberlint
    is: oneOf(purpose, 'notch', 'hole', 'transverse', 'dowel-group')
  reinforcing:
    about: The screws reinforce one member
    clause: timberlint
    is: againstCrack || oneOf(purpose, 'support', 'shear')
  kc90:
    about: Factor for compression across the grain
    clause: 6.1.5
    reading: Unless it is stated, it lies between 1 and the value for a discrete support.
    cases:
      - { when: kind == 'glulam' && !hardwood, is: "bounded('kc90', 1, bearingLength <= 400 ? 1.75 : 1)" }
      - { when: kind == 'solid' && !hardwood, is: "bounded('kc90', 1, 1.5)" }
      - { is: "bounded('kc90', 1, 1)" }
  fc90d:
    { about: Design compressive strength across the grain, unit: N/mm², clause: (2.14), is: kmod * fc90K / gammaMember }
  fvd: { about: Design shear strength, unit: N/mm², clause: (2.14), is: kmod * fvK / gammaMember }
  fmd: { about: Design bending strength, unit: N/mm², clause: (2.14), is: kmod * fmK / gammaMember }
  lef1:
    about: Effective contact length
    unit: mm
    clause: 6.1.5(1)
    is: bearingLength + min(30, overhangNear, bearingLength) + min(30, overhangFar, bearingLength)
  shearStress:
    about: Design shear stress, without the reinforcement
    unit: N/mm²
    clause: 6.1.7
    is: 1.5 * force / (kcr * b * h)

  parallelOnBatten:
    about: Parallel screws through insulation, which is then in compression
    clause: timberlint
    is: purpose == 'insulation' && !alternating
  alternatingOnBatten:
    about: Alternately inclined screws through insulation
    clause: timberlint
    is: purpose == 'insulation' && alternating
  pitchedOnBatten:
    about: Several like screws along a counter batten
    clause: timberlint
    is: purpose == 'insulation' && hasPitch
  battenWidth:
    about: Least width of a counter batten
    unit: mm
    clause: timberlint
    is: 1 / 0
  insulationTension:
    about: Design resistance of one screw through insulation, in tension
    unit: N
    clause: timberlint
    is: missing('the pack does not cover fixing through insulation')
  insulationCompression:
    about: Design resistance of one screw through insulation, in compression
    unit: N
    clause: timberlint
    is: missing('the pack does not cover fixing through insulation')
  shearTension:
    about: Tension in parallel screws from the force along the roof
    unit: N
    clause: timberlint equilibrium
    is: shearForce / cos(gamma)
  screwForce:
    about: Design force in one screw through insulation, tension positive
    unit: N
    clause: timberlint equilibrium
    reading: In parallel screws, the tension from suction is added to that from the force along the roof.
    cases:
      - when: lateralForce > 0 || (arrangement == 'truss' && (shearForce < 0 || (shearForce > 0 && gamma == 90)))
        is: missing('this load bends the screws or pushes parallel ones, and through insulation they are assessed only as a truss')
      - when: arrangement == 'crossed'
        is: (shearForce * sin(gammaOther) + liftForce * cos(gammaOther)) / sin(gamma + gammaOther) / n
      - when: arrangement == 'truss'
        is: "((shearForce > 0 ? shearTension : 0) + max(liftForce, 0) / sin(gamma)) / n"
      - is: directForce / n

rules:
  - name: reinforcement-screw
    id: reinforcement.screw-type
    for: screw
    clause: timberlint
    when: { reinforcing: true }
    title: The screw is assessed as reinforcement
    holds: false
    otherwise: review
    message: The pack of {family} has no rules for reinforcement

  - name: crosses-crack
    id: reinforcement.layout
    for: screw
    clause: timberlint
    when: { againstCrack: true }
    title: The thread crosses the crack plane
    holds: anchorage > 0
    message: The thread of the screws does not cross the plane of the crack
    fix: Lengthen the screws, or drive them from the other face.

  - name: insulation-screw
    id: product.range
    for: screw
    clause: timberlint
    when: { purpose: insulation }
    title: The screw is assessed for fixing through insulation
    holds: false
    otherwise: review
    message: The pack of {family} has no rules for fixing through insulation

  - name: insulation-capacity
    id: insulation.capacity
    for: load
    clause: timberlint
    when: { purpose: insulation }
    title: Utilisation of the screws through the insulation
    utilisation: "screwForce < 0 ? -screwForce / insulationCompression : screwForce / insulationTension"
