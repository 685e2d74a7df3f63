formulas:
  lef2:
    about: Effective contact length in the plane of the tips
    unit: mm
    clause: Annex D
    is: "support == 'end' ? lef + extent + min(lef, endDistance) : 2 * lef + extent"
  contactResistance:
    about: Design resistance at the contact face
    unit: N
    clause: Annex D
    is: "kc90 * bearingWidth * lef1 * fc90d + (fromBothFaces ? screwsAlong * screwsAcross : screws) * compressionHere"
  tipResistance:
    about: Design resistance in the plane of the tips
    unit: N
    clause: Annex D
    is: bearingWidth * lef2 * fc90d
  supportDesign:
    about: Design resistance of the reinforced support
    unit: N
    clause: Annex D
    is: min(contactResistance, tipResistance)
  reinforcementDesign:
    about: Design resistance of the reinforcing screws that count
    unit: N
    clause: Annex E
    reading: Annex E calls on the withdrawal capacity of 3.4, which has n_ef. Annex F counts each row in full.
    is: "(purpose == 'shear' ? screwsAcross : screwsAcross^0.9) * min(kmod / gammaM * withdrawal, tension / gammaM2)"
  notchTension:
    about: Tension across the grain at the notch
    unit: N
    clause: Annex E
    reading: The ratio is h_e/H, printed upside down.
    is: 1.3 * force * (3 * (1 - effectiveDepth / h)^2 - 2 * (1 - effectiveDepth / h)^3)
  transverseTension:
    about: Tension across the grain at the connection
    unit: N
    clause: Annex E
    is: force * (1 - 3 * (loadedEdgeDistance / h)^2 + 2 * (loadedEdgeDistance / h)^3)
  hd:
    about: Height of the hole that counts
    unit: mm
    clause: Annex E
    is: "holeShape == 'round' ? 0.7 * holeHeight : holeHeight"
  hr:
    about: Depth of timber beside the hole that counts
    unit: mm
    clause: Annex E
    reading: For a round hole the 15 % is of h_d as the annex defines it, 70 % of the diameter, which is the safe side.
    is: "holeShape == 'round' ? holeCover + 0.15 * hd : holeCover"
  holeTension:
    about: Tension across the grain at the hole
    unit: N
    clause: Annex E
    reading: The moment is in Nmm, printed as Nm.
    is: force * hd / (4 * h) * (3 - hd^2 / h^2) + 0.008 * abs(moment) / hr
  shearStiffness:
    about: Connection stiffness k_ax between screw and timber
    unit: N/mm³
    clause: Annex F
    cases:
      - { when: family == 'WCS VG' && d == 8, is: 12.5 }
  etaH:
    about: Share of the shear that the timber keeps
    clause: Annex F
    reading: The formula cannot be read in this ETA, so it is taken from (5.5) of ETA-24/0475, which uses the same method.
    is: >-
      650 * b / (650 * b + 1 / (2 * sqrt(2) * (6 / (pi * d * h * shearStiffness)
      + largestPitch / (210000 * pi * d1^2 / 4))))
  shearScrewForce:
    about: Axial force in the screws of one cross-section
    unit: N
    clause: Annex F
    is: sqrt(2) * (1 - etaH) * force * largestPitch / h
  sigma90:
    about: Stress across the grain
    unit: N/mm²
    clause: Annex F
    reading: It is taken as tension, which is the safe side.
    is: shearScrewForce / (sqrt(2) * b * largestPitch)
  kTau:
    about: Factor on the shear strength
    clause: Annex F
    is: max(0, 1 - 0.46 * sigma90 - 0.052 * sigma90^2)

rules:
  - name: reinforcement-screw
    id: reinforcement.screw-type
    for: screw
    clause: 2, Annex D
    when: { reinforcing: true }
    title: Reinforcing screws are WCS VG
    holds: family == 'WCS VG'
    message: "{family} is not assessed as reinforcement; WCS VG is"
    fix: Choose WCS VG.

  - name: dowel-group-not-assessed
    id: reinforcement.dowel-group
    for: screw
    clause: Annex E
    when: { purpose: dowel-group }
    title: The ETA has a method for this reinforcement
    holds: false
    otherwise: review
    message: The ETA has no method for reinforcing a dowel group

  - name: support-head
    id: reinforcement.screw-type
    for: screw
    clause: Annex D
    when: { purpose: support }
    title: The head is countersunk, pan or flat
    holds: oneOf(headShape, 'countersunk', 'pan', 'flat')
    message: The head is {headShape}; a reinforced support needs a countersunk, pan or flat head

  - name: support-on-steel
    id: reinforcement.layout
    for: screw
    clause: Annex D
    when: { purpose: support }
    title: The heads bear on steel
    holds: bearingKind == 'steel'
    message: The heads do not bear on steel
    fix: Put a steel plate between the member and its support.

  - name: reinforced-member
    id: material.permitted
    for: member
    clause: Annex D
    when: { reinforcing: true }
    title: The reinforced member is timber
    holds: isTimber
    message: "{member} is {kind}; reinforcement of panels is not covered"

  - name: support-angle
    id: reinforcement.angle
    for: screw
    clause: Annex D
    reading: The annex prints the range without its ends. Section 3.4 includes both, and section 2 names 90°.
    when: { purpose: support }
    title: The screws are at 45° to 90° to the grain
    holds: alpha >= 45
    message: The screws are at {alpha}° to the grain; a support needs 45° to 90°

  - name: tension-angle
    id: reinforcement.angle
    for: screw
    clause: 2, Annex E
    when: { againstCrack: true }
    title: Tension reinforcement is at 90° to the grain
    holds: alpha == 90
    message: The screws are at {alpha}° to the grain; tension reinforcement is at 90°

  - name: shear-angle
    id: reinforcement.angle
    for: screw
    clause: Annex F
    when: { purpose: shear }
    title: Shear reinforcement is at 45° to the grain
    holds: alpha == 45
    message: The screws are at {alpha}° to the grain; shear reinforcement is at 45°

  - name: shear-four-in-a-row
    id: reinforcement.layout
    for: screw
    clause: Annex F
    when: { purpose: shear }
    title: Screws in a row along the grain
    actual: screwsAlong
    atLeast: 4

  - name: shear-centred
    id: reinforcement.layout
    for: screw
    clause: Annex F
    reading: Symmetry is asked of several rows, and is taken to hold for a single row too.
    when: { purpose: shear }
    title: Offset of the screws from the middle of the width
    actual: offCentre
    atMost: 0
    unit: mm

  - name: support-resistance
    id: reinforcement.support
    for: load
    clause: Annex D
    when: { purpose: support }
    title: Utilisation of the reinforced support
    utilisation: force / supportDesign

  - name: notch-resistance
    id: reinforcement.notch
    for: load
    clause: Annex E
    when: { purpose: notch }
    title: Utilisation of the notch reinforcement
    utilisation: notchTension / reinforcementDesign

  - name: transverse-resistance
    id: reinforcement.transverse
    for: load
    clause: Annex E
    when: { purpose: transverse }
    title: Utilisation of the reinforcement of the transverse connection
    utilisation: transverseTension / reinforcementDesign

  - name: hole-resistance
    id: reinforcement.hole
    for: load
    clause: Annex E
    when: { purpose: hole }
    title: Utilisation of the hole reinforcement
    utilisation: holeTension / reinforcementDesign

  - name: shear-timber
    id: reinforcement.shear
    for: load
    clause: Annex F
    when: { purpose: shear }
    title: Utilisation of the reinforced timber in shear
    utilisation: shearStress / (fvd * kTau / etaH)

  - name: shear-screws
    id: reinforcement.shear
    for: load
    clause: Annex F
    when: { purpose: shear }
    title: Utilisation of the shear reinforcement
    utilisation: shearScrewForce / reinforcementDesign
