formulas:
  lef2:
    about: Effective contact length in the plane of the tips
    unit: mm
    clause: (3.1)
    is: "support == 'end' ? lef + extent + min(lef, endDistance) : 2 * lef + extent"
  contactResistance:
    about: Design resistance at the contact face
    unit: N
    clause: (3.1)
    is: "kc90 * bearingWidth * lef1 * fc90d + (fromBothFaces ? screwsAlong * screwsAcross : screws) * compressionHere"
  tipResistance:
    about: Design resistance in the plane of the tips
    unit: N
    clause: (3.1)
    is: bearingWidth * lef2 * fc90d
  supportDesign:
    about: Design resistance of the reinforced support
    unit: N
    clause: (3.1)
    is: min(contactResistance, tipResistance)
  reinforcingScrew:
    about: Design resistance of one reinforcing screw in tension
    unit: N
    clause: A.4.2, (5.7)
    is: min(kmod / gammaM * pushIn, tension / gammaM2)
  reinforcementDesign:
    about: Design resistance of the reinforcing screws that count
    unit: N
    clause: A.4.2, A.2.3.2
    reading: A.2.3.2 lists the uses with n_ef = n, and tension reinforcement is not among them.
    is: screwsAcross^0.9 * reinforcingScrew
  notchTension:
    about: Tension across the grain at the notch
    unit: N
    clause: (4.2)
    is: 1.3 * force * (3 * (1 - effectiveDepth / h)^2 - 2 * (1 - effectiveDepth / h)^3)
  transverseTension:
    about: Tension across the grain at the connection
    unit: N
    clause: (4.1)
    is: force * (1 - 3 * (loadedEdgeDistance / h)^2 + 2 * (loadedEdgeDistance / h)^3)
  shearStiffness:
    about: Connection stiffness k_ax between screw and timber
    unit: N/mm³
    clause: A.5.2
    cases:
      - { when: d == 8, is: 12.5 }
  etaH:
    about: Share of the shear that the timber keeps
    clause: (5.5), (5.6)
    is: >-
      gMean * b / (gMean * b + 1 / (2 * sqrt(2) * (6 / (pi * d * h * shearStiffness)
      + largestPitch / (210000 * pi * d1^2 / 4))))
  shearScrewForce:
    about: Axial force in the screws of one cross-section
    unit: N
    clause: (5.4)
    is: sqrt(2) * (1 - etaH) * force * largestPitch / h
  sigma90:
    about: Stress across the grain
    unit: N/mm²
    clause: (5.3)
    reading: It is taken as tension, which is the safe side.
    is: shearScrewForce / (sqrt(2) * b * largestPitch)
  kTau:
    about: Factor on the shear strength
    clause: (5.2)
    is: max(0, 1 - 0.46 * sigma90 - 0.052 * sigma90^2)

rules:
  - name: reinforcement-screw
    id: reinforcement.screw-type
    for: screw
    clause: A.1.2
    when: { reinforcing: true }
    title: Reinforcing screws are fully threaded, and for shear have d = 8 mm
    holds: threadKind == 'full' && (purpose != 'shear' || d == 8)
    message: "{family} {d} is not assessed for this reinforcement, which needs a full thread, and for shear d = 8 mm"
    fix: Choose a fully threaded screw.

  - name: hole-not-assessed
    id: reinforcement.hole
    for: screw
    clause: A.4.1
    when: { purpose: hole }
    title: The ETA has a method for this reinforcement
    holds: false
    otherwise: review
    message: The ETA allows tension reinforcement, but has no method for a hole
    fix: Verify it to national provisions.

  - name: support-member
    id: material.permitted
    for: member
    clause: A.3.1
    when: { purpose: support }
    title: A reinforced support is of solid or glued softwood
    holds: oneOf(kind, 'solid', 'glulam') && !hardwood
    message: "{member} is {kind}; a reinforced support is of solid or glued softwood"

  - name: tension-member
    id: material.permitted
    for: member
    clause: A.4.1
    when: { againstCrack: true }
    title: Tension reinforcement is in solid or glued softwood or LVL
    holds: oneOf(kind, 'solid', 'glulam', 'lvl') && !hardwood
    message: "{member} is {kind}; tension reinforcement is for solid or glued softwood and LVL"

  - name: support-angle
    id: reinforcement.angle
    for: screw
    clause: A.3.1
    when: { purpose: support }
    title: The screws are normal to the contact face, at 45° to 90° to the grain
    holds: alpha >= 45 && gamma == 90
    message: The screws are at {alpha}° to the grain and {gamma}° to the contact face; a support needs 45° to 90° to the grain and 90° to the face

  - name: tension-angle
    id: reinforcement.angle
    for: screw
    clause: A.4.1
    when: { againstCrack: true }
    title: Tension reinforcement is at 90° to the grain
    holds: alpha == 90
    message: The screws are at {alpha}° to the grain; tension reinforcement is at 90°

  - name: shear-angle
    id: reinforcement.angle
    for: screw
    clause: A.5.1
    when: { purpose: shear }
    title: Shear reinforcement is at 45° to the grain
    holds: alpha == 45
    message: The screws are at {alpha}° to the grain; shear reinforcement is at 45°

  - name: shear-four-in-a-row
    id: reinforcement.layout
    for: screw
    clause: A.5.1
    when: { purpose: shear }
    title: Screws in a row along the grain
    actual: screwsAlong
    atLeast: 4

  - name: shear-centred
    id: reinforcement.layout
    for: screw
    clause: A.5.1
    when: { purpose: shear }
    title: Offset of a single row from the middle of the width
    actual: "screwsAcross == 1 ? offCentre : 0"
    atMost: 0
    unit: mm

  - name: shear-pitch
    id: reinforcement.layout
    for: screw
    clause: A.5.1
    when: { purpose: shear }
    title: Pitch of the shear reinforcement
    actual: largestPitch
    atMost: h
    unit: mm

  - name: shear-member
    id: material.permitted
    for: member
    clause: A.5.1
    when: { purpose: shear }
    title: Shear reinforcement is in a straight softwood beam of constant section
    holds: oneOf(kind, 'solid', 'glulam') && !hardwood && prismatic
    message: "{member} is not a straight beam of solid or glued softwood with a constant section, which shear reinforcement needs"

  - name: support-resistance
    id: reinforcement.support
    for: load
    clause: (3.1)
    when: { purpose: support }
    title: Utilisation of the reinforced support
    utilisation: force / supportDesign

  - name: notch-resistance
    id: reinforcement.notch
    for: load
    clause: (4.2)
    when: { purpose: notch }
    title: Utilisation of the notch reinforcement
    utilisation: notchTension / reinforcementDesign

  - name: transverse-resistance
    id: reinforcement.transverse
    for: load
    clause: (4.1)
    when: { purpose: transverse }
    title: Utilisation of the reinforcement of the transverse connection
    utilisation: transverseTension / reinforcementDesign

  - name: dowel-group-resistance
    id: reinforcement.dowel-group
    for: load
    clause: (4.3)
    when: { purpose: dowel-group }
    title: Utilisation of the reinforcement of the dowel group
    utilisation: 0.3 * force / reinforcementDesign

  - name: shear-timber
    id: reinforcement.shear
    for: load
    clause: (5.1)
    when: { purpose: shear }
    title: Utilisation of the reinforced timber in shear
    utilisation: shearStress / (fvd * kTau / etaH)

  - name: shear-screws
    id: reinforcement.shear
    for: load
    clause: (5.7)
    reading: The formulas are for one row and have no number of rows, so one screw must hold the whole force.
    when: { purpose: shear }
    title: Utilisation of the shear reinforcement
    utilisation: shearScrewForce / reinforcingScrew
