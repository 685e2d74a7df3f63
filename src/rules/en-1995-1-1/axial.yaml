formulas:
  withdrawal:
    about: Withdrawal of the thread in this member
    unit: N
    clause: 8.7.2
    is: missing('the pack gives no withdrawal formula')
  pullThrough:
    about: Head pull-through in this member
    unit: N
    clause: 8.7.2
    is: missing('the pack gives no head pull-through formula')
  slipThread:
    about: Axial slip modulus of the thread in this member
    unit: N/mm
    clause: 7.1
    is: missing('the pack gives no axial slip modulus')

  lef:
    about: Thread that counts
    unit: mm
    clause: 8.7.2
    cases:
      - { when: againstCrack, is: anchorage, clause: timberlint }
      - { when: purpose == 'shear', is: thread / 2, clause: timberlint }
      - { is: thread }
  withWasher:
    about: The washer counts
    clause: timberlint
    is: washer && headShape == 'countersunk'
  dBearing:
    about: Diameter of the head or its washer
    unit: mm
    clause: 8.7.2
    is: "withWasher ? dWasher : dh"
  threadHolds:
    about: The thread in this member is long enough to count
    clause: timberlint
    reading: A head-side thread shorter than the least penetration holds nothing.
    is: isTimber && reaches(thread, leastPenetration)
  headSide:
    about: What the head side holds
    unit: N
    clause: 8.7.2
    reading: Head and thread are not added; the stronger of the two holds. Under steel there is nothing to check.
    cases:
      - { when: members < 2 || onSteel, is: "missing('there is no head side to pull through')" }
      - { when: head.threadHolds, is: "max(head.pullThrough, head.withdrawal)" }
      - { is: head.pullThrough }
  tension:
    about: Tensile resistance of the steel
    unit: N
    clause: (8.40c)
    is: 1000 * ftens
  timberHold:
    about: The least that the timber holds of one screw
    unit: N
    clause: 8.7.2
    is: "members < 2 || onSteel ? point.withdrawal : min(point.withdrawal, headSide)"
  kmod:
    about: Modification factor of the connection
    clause: (2.6)
    cases:
      - { when: members < 2 || onSteel || head.kmodMember == point.kmodMember, is: point.kmodMember, clause: Table 3.1 }
      - { is: sqrt(head.kmodMember * point.kmodMember) }
  tensionDesign:
    about: Design resistance of one screw in tension
    unit: N
    clause: (2.17)
    reading: The steel takes γ_M2 of EN 1993-1-1 and no k_mod.
    is: min(kmod / gammaM * timberHold, tension / gammaM2)
  nef:
    about: Effective number of screws along their axes
    clause: (8.41)
    is: n^0.9
  singleFactor:
    about: Factor for a connection of one screw
    clause: 8.7.2
    is: 1
  axialDesign:
    about: Design resistance of the connection along the screws
    unit: N
    clause: 8.7.2
    is: "purpose == 'insulation' ? n * insulationTension : singleFactor * nef * tensionDesign"

  # Compression
  takesCompression:
    about: The screw is assessed in compression here
    clause: 8.7.2
    is: false
  pushIn:
    about: Resistance of the thread in this member to being pushed in
    unit: N
    clause: 8.7.2
    is: withdrawal
  buckling:
    about: Buckling resistance of the screw in this member
    unit: N
    clause: 8.7.2
    is: missing('the pack gives no buckling resistance')
  compressionHere:
    about: Design resistance of one screw to compression in this member
    unit: N
    clause: 8.7.2
    is: min(kmod / gammaM * pushIn, buckling / gammaM1)
  compressionDesign:
    about: Design resistance of the screws that are in compression
    unit: N
    clause: 8.7.2
    is: nef * min(head.compressionHere, point.compressionHere)

  friction:
    about: Coefficient of friction in the shear plane
    clause: timberlint
    reading: There is none, unless a pack gives a coefficient.
    is: 0
  axialForce:
    about: Design force along the screws, tension positive
    unit: N
    clause: timberlint equilibrium
    reading: >-
      A force in the shear plane is resolved along screws that lean at 30° to 60° to it, if it pulls them, and into a
      tie and a strut if they are crossed. Members that are pressed together bear on each other and not on the screws.
    cases:
      - when: arrangement == 'truss'
        is: (shearForce + friction * max(liftForce, 0)) / (cos(gamma) + friction * sin(gamma))
      - when: arrangement == 'crossed'
        is: (shearForce * sin(gammaOther) + max(liftForce, 0) * cos(gammaOther)) / sin(gamma + gammaOther)
      - is: directForce
  inTension:
    about: The load case pulls the screws
    clause: timberlint
    is: joining && axialForce > 0
  inCompression:
    about: The load case pushes the screws
    clause: timberlint
    is: joining && axialForce < 0
  axialRatio:
    about: Utilisation along the screws
    clause: 8.7.2
    is: "inCompression ? -axialForce / compressionDesign : axialForce / axialDesign"

  slipAxial:
    about: Axial slip modulus of one screw, the threads on both sides in series
    unit: N/mm
    clause: 7.1
    is: "members > 1 && head.threadHolds ? 1 / (1 / head.slipThread + 1 / point.slipThread) : point.slipThread"

rules:
  - name: axial-capacity
    id: capacity.axial
    for: load
    clause: 8.7.2
    when:
      - { joining: true, inTension: true }
      - { joining: true, inCompression: true }
    title: Axial utilisation
    utilisation: axialRatio
