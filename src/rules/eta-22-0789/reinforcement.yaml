formulas:
  lef2:
    about: Effective contact length in the plane of the tips
    unit: mm
    clause: A.8.1
    is: "support == 'end' ? lef + extent + min(lef, endDistance) : 2 * lef + extent"
  contactResistance:
    about: Design resistance at the contact face
    unit: N
    clause: A.8.1
    is: "kc90 * bearingWidth * lef1 * fc90d + (fromBothFaces ? screwsAlong * screwsAcross : screws) * compressionHere"
  tipResistance:
    about: Design resistance in the plane of the tips
    unit: N
    clause: A.8.1
    is: b * lef2 * fc90d
  supportDesign:
    about: Design resistance of the reinforced support
    unit: N
    clause: A.8.1
    cases:
      - { when: "fromBothFaces && symmetric && reaches(overlap, 10 * d)", is: contactResistance }
      - { is: "min(contactResistance, tipResistance)" }
  n90:
    about: Reinforcing screws in one row across the grain
    clause: A.8.2.1
    reading: The formula counts one row, so rows on both sides of a transverse connection are not added up.
    is: "purpose == 'transverse' ? min(screwsAcross, rows) : screwsAcross"
  reinforcementDesign:
    about: Design resistance of the reinforcing screws that count
    unit: N
    clause: A.8.2.1
    is: n90 * min(kmod / gammaM * withdrawal, tension / gammaM2)
  notchTension:
    about: Tension across the grain at the notch
    unit: N
    clause: A.8.2.1
    is: 1.3 * force * (3 * (1 - effectiveDepth / h)^2 - 2 * (1 - effectiveDepth / h)^3)
  transverseTension:
    about: Tension across the grain at the connection
    unit: N
    clause: A.8.2.1
    is: force * (1 - 3 * (loadedEdgeDistance / h)^2 + 2 * (loadedEdgeDistance / h)^3)
  hd:
    about: Height of the hole that counts
    unit: mm
    clause: A.8.2.2
    is: "holeShape == 'round' ? 0.7 * holeHeight : holeHeight"
  hr:
    about: Depth of timber beside the hole that counts
    unit: mm
    clause: A.8.2.2
    reading: Of a round hole, h_d is 70 % of the diameter here too, which gives the larger force.
    is: "holeShape == 'round' ? holeCover + 0.15 * hd : holeCover"
  holeTension:
    about: Tension across the grain at the hole
    unit: N
    clause: A.8.2.2
    is: force * hd / (4 * h) * (3 - hd^2 / h^2) + 0.008 * abs(moment) / hr
  shearStiffness:
    about: Connection stiffness k_ax between screw and timber
    unit: N/mm³
    clause: A.8.2.4
    reading: The ETA gives it for d = 8 alone; with another screw the resistance is not verified.
    cases:
      - { when: d == 8, is: 12.5 }
  etaH:
    about: Share of the shear that the timber keeps
    clause: A.8.2.4
    is: >-
      gMean * b / (gMean * b + 1 / (2 * sqrt(2) * (6 / (pi * d * h * shearStiffness)
      + largestPitch / (210000 * pi * d1^2 / 4))))
  shearScrewForce:
    about: Axial force in the screws of one cross-section
    unit: N
    clause: A.8.2.4
    is: sqrt(2) * (1 - etaH) * force * largestPitch / h
  sigma90:
    about: Stress across the grain
    unit: N/mm²
    clause: A.8.2.4
    reading: It is taken as tension, which is the safe side.
    is: shearScrewForce / (sqrt(2) * b * largestPitch)
  kTau:
    about: Factor on the shear strength
    clause: A.8.2.4
    is: max(0, 1 - 0.46 * sigma90 - 0.052 * sigma90^2)

rules:
  - name: reinforcement-screw
    id: reinforcement.screw-type
    for: screw
    clause: "2.1"
    reading: The limit of 8 mm may be meant for shear alone; the stricter reading holds.
    when: { reinforcing: true }
    title: Reinforcing screws are fully threaded, with d of 8 mm or more
    holds: threadKind == 'full' && d >= 8
    message: "{family} {d} is not assessed as reinforcement, which needs a full thread and d of 8 mm or more"
    fix: Choose a fully threaded screw.

  - name: reinforced-member
    id: material.permitted
    for: member
    clause: A.8.1
    when: { reinforcing: true }
    title: The reinforced member is timber
    holds: isTimber
    message: "{member} is {kind}; reinforcement of panels is not covered"

  - name: support-angle
    id: reinforcement.angle
    for: screw
    clause: A.8.1
    when: { purpose: support }
    title: The screws are normal to the contact face, at 45° to 90° to the grain
    holds: alpha >= 45 && gamma == 90
    message: The screws are at {alpha}° to the grain and {gamma}° to the contact face; a support needs 45° to 90° to the grain and 90° to the face

  - name: support-on-steel
    id: reinforcement.layout
    for: screw
    clause: A.8.1
    reading: The bearing width is defined by a steel plate, and on anything softer the heads would sink in.
    when: { purpose: support }
    title: The heads bear on steel
    holds: bearingKind == 'steel'
    otherwise: review
    message: The heads of the screws do not bear on a steel plate
    fix: Model the plate, or verify the contact under the heads.

  - name: tension-angle
    id: reinforcement.angle
    for: screw
    clause: A.8.2
    reading: >-
      Figures A8.3 and A8.5 also show inclined screws, but the text asks for 90° and has formulas for no other angle.
    when: { againstCrack: true }
    title: Tension reinforcement is at 90° to the grain
    holds: alpha == 90
    message: The screws are at {alpha}° to the grain; tension reinforcement is at 90°

  - name: thread-past-crack
    id: penetration.minimum
    for: screw
    clause: "2.2"
    reading: The timber on each side of a crack holds the screw on its own, so each is asked for the least penetration.
    when: { againstCrack: true }
    title: Thread on either side of the crack plane
    actual: anchorage
    atLeast: 4 * d
    unit: mm
    otherwise: review
    fix: Lengthen the screws, or drive them from the other face.

  - name: two-beside-hole
    id: count.minimum
    for: screw
    clause: A.8.2
    reading: Each side of a hole has its own crack, and the ETA does not say whether two screws are meant for each.
    when: { purpose: hole, screws: { above: 1 } }
    title: Two screws cross each crack at the hole
    holds: screwsAcross >= 2 || reaches(anchorage, 20 * d)
    otherwise: review
    message: One screw crosses a crack at the hole, with less than 20 d of thread on either side of it
    fix: Add a screw beside it, or lengthen it.

  - name: shear-angle
    id: reinforcement.angle
    for: screw
    clause: A.8.2.4
    when: { purpose: shear }
    title: Shear reinforcement is at 45° to the grain
    holds: alpha == 45
    message: The screws are at {alpha}° to the grain; shear reinforcement is at 45°

  - name: shear-four-in-a-row
    id: reinforcement.layout
    for: screw
    clause: A.8.2.4
    when: { purpose: shear }
    title: Screws in a row along the grain
    actual: screwsAlong
    atLeast: 4

  - name: shear-centred
    id: reinforcement.layout
    for: screw
    clause: A.8.2.4
    when: { purpose: shear }
    title: Offset of a single row from the middle of the width
    actual: "screwsAcross == 1 ? offCentre : 0"
    atMost: 0
    unit: mm

  - name: shear-pitch
    id: reinforcement.layout
    for: screw
    clause: A.8.2.4
    when: { purpose: shear }
    title: Pitch of the shear reinforcement
    actual: largestPitch
    atMost: h
    unit: mm

  - name: shear-member
    id: material.permitted
    for: member
    clause: A.8.2.4
    when: { purpose: shear }
    title: Shear reinforcement is in a straight softwood beam of constant section
    holds: oneOf(kind, 'solid', 'glulam') && !hardwood && prismatic
    message: "{member} is not a straight beam of solid or glued softwood with a constant section, which shear reinforcement needs"

  - name: support-resistance
    id: reinforcement.support
    for: load
    clause: A.8.1
    when: { purpose: support }
    title: Utilisation of the reinforced support
    utilisation: force / supportDesign

  - name: notch-resistance
    id: reinforcement.notch
    for: load
    clause: A.8.2.1
    when: { purpose: notch }
    title: Utilisation of the notch reinforcement
    utilisation: notchTension / reinforcementDesign

  - name: transverse-resistance
    id: reinforcement.transverse
    for: load
    clause: A.8.2.1
    when: { purpose: transverse }
    title: Utilisation of the reinforcement of the transverse connection
    utilisation: transverseTension / reinforcementDesign

  - name: hole-resistance
    id: reinforcement.hole
    for: load
    clause: A.8.2.2
    when: { purpose: hole }
    title: Utilisation of the hole reinforcement
    utilisation: holeTension / reinforcementDesign

  - name: dowel-group-resistance
    id: reinforcement.dowel-group
    for: load
    clause: A.8.2.3
    when: { purpose: dowel-group }
    title: Utilisation of the reinforcement of the dowel group
    utilisation: 0.3 * force / reinforcementDesign

  - name: shear-timber
    id: reinforcement.shear
    for: load
    clause: A.8.2.4
    when: { purpose: shear }
    title: Utilisation of the reinforced timber in shear
    utilisation: shearStress / (fvd * kTau / etaH)

  - name: shear-screws
    id: reinforcement.shear
    for: load
    clause: A.8.2.4
    when: { purpose: shear }
    title: Utilisation of the shear reinforcement
    utilisation: shearScrewForce / reinforcementDesign
