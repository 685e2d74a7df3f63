formulas:
  joining:
    about: The screws join members that touch
    clause: timberlint
    is: oneOf(purpose, 'connection', 'jointed-beam') && members > 1
  onSteel:
    about: The head-side member is steel
    clause: timberlint
    is: members > 1 && head.kind == 'steel'
  onPlywood:
    about: The head-side member is plywood
    clause: timberlint
    is: members > 1 && head.kind == 'plywood'
  shearedOverInterlayer:
    about: A lateral load crosses a lining
    clause: timberlint
    is: joining && interlayer > 0 && loading == 'lateral'
  sizedAsTimber:
    about: The thickness rules for timber apply
    clause: timberlint
    reading: CLT has its own least thickness, and under insulation the batten and rafter tables replace these rules.
    is: isTimber && kind != 'clt' && purpose != 'insulation'
  framing:
    about: The spacings for solid timber apply
    clause: 8.3.1.2
    is: isTimber && kind != 'clt' && !boarding
  boarding:
    about: Boards that lie between a counter batten and its rafter
    clause: timberlint
    is: purpose == 'insulation' && role == 'middle'
  thickForAxial:
    about: Thick enough for the spacings of axially loaded screws
    clause: Table 8.6
    is: reaches(t, 12 * d)
  wideSpacing:
    about: Spacing along the grain and end distance are at least 25 d
    clause: timberlint
    is: reaches(a1Least, 25 * d) && reaches(endLeast, 25 * d)
  shallow:
    about: The screw lies at less than 15° to the grain of a timber member
    clause: timberlint
    is: (head.isTimber && head.alpha < 15) || (point.isTimber && point.alpha < 15) || (members == 3 && middle.isTimber && middle.alpha < 15)
  dense:
    about: Timber above 500 kg/m³
    clause: 8.3.1.1(2)
    is: isTimber && rhoK > 500

  # Table 8.2
  asPredrilled:
    about: The column for pre-drilled holes applies
    clause: Table 8.2
    is: predrilled
  plateFactor:
    about: Factor on a1 and a2 for what lies on the timber
    clause: 8.3.1.3, 8.3.1.4
    reading: Only the timber that the plate or panel lies on earns the factor.
    cases:
      - { when: "role == 'head' || !joining || behindTimber", is: 1 }
      - { when: "head.isPanel || (members == 3 && middle.isPanel)", is: 0.85, clause: 8.3.1.3 }
      - { when: onSteel, is: 0.7, clause: 8.3.1.4 }
      - { is: 1 }
  speciesFactor:
    about: Factor on spacings and distances along the grain
    clause: Table 8.2
    is: 1
  nailA1Base:
    about: Spacing along the grain, force across it
    unit: d
    clause: Table 8.2
    is: "asPredrilled ? 4 : rhoK > 420 ? 7 : 5"
  nailA1Rise:
    about: Its increase for a force along the grain
    unit: d
    clause: Table 8.2
    is: "asPredrilled ? 1 : rhoK > 420 ? 8 : d < 5 ? 5 : 7"
  nailAcross:
    about: Spacing across the grain, and distance to an unloaded edge
    unit: d
    clause: Table 8.2
    is: "asPredrilled ? 3 : rhoK > 420 ? 7 : 5"
  nailA2Rise:
    about: Increase of a2 for a force across the grain
    unit: d
    clause: Table 8.2
    is: "asPredrilled ? 1 : 0"
  nailEnd:
    about: Distance to an unloaded end
    unit: d
    clause: Table 8.2
    is: "asPredrilled ? 7 : rhoK > 420 ? 15 : 10"
  nailEdgeRise:
    about: Increase of the distance to a loaded edge
    unit: d
    clause: Table 8.2
    is: "d < 5 ? 2 : asPredrilled ? 4 : 5"
  leastEnd:
    about: Least end distance in thin timber, where an ETA has one
    unit: mm
    clause: Table 8.2
    is: 0
  unloadedEdge:
    about: Distance to an unloaded edge
    unit: mm
    clause: Table 8.2
    is: nailAcross * d
  edgeCap:
    about: Edge distance that always suffices
    unit: mm
    clause: timberlint
    reading: Half the least width that the ETA gives a counter batten is edge distance enough in it.
    is: "purpose == 'insulation' && role == 'head' ? battenWidth / 2 : 1 / 0"

  nailThickness:
    about: Least thickness without pre-drilling
    unit: mm
    clause: (8.18)
    reading: Of the species that split easily, fir and Douglas fir take (8.19), if they are stated. Spruce takes (8.18).
    cases:
      - when: "oneOf(species, 'fir', 'douglas fir') && !reaches(edgeLeast, (rhoK > 420 ? 14 : 10) * d)"
        is: max(14 * d, (13 * d - 30) * rhoK / 200)
        clause: (8.19)
      - is: max(7 * d, (13 * d - 30) * rhoK / 400)
  leastPenetration:
    about: Least length of thread in a member that holds the screw
    unit: mm
    clause: 8.7.2(3)
    is: 6 * d
  needsCoating:
    about: Table 4.1 asks for corrosion protection
    clause: Table 4.1
    is: serviceClass == 3 || (serviceClass == 2 && d <= 4)

rules:
  - name: diameter-assessed
    id: product.range
    for: screw
    clause: timberlint
    title: The diameter is assessed
    holds: size != 'unlisted'
    message: "{family} is not assessed with d = {d} mm"
    fix: Choose a diameter of the ETA.

  - name: diameter-in-range
    id: product.range
    for: screw
    clause: timberlint
    when: { size: data-only }
    title: The diameter is in the ETA’s range
    holds: size == 'assessed'
    otherwise: review
    message: An annex has values for {family} with d = {d} mm, but the ETA’s range leaves that diameter out
    fix: Ask the maker whether this size is covered.

  - name: length-assessed
    id: product.range
    for: screw
    clause: timberlint
    when: { size: [assessed, data-only] }
    title: The length is assessed
    holds: length >= minLength && length <= maxLength
    message: "{family} {d} is assessed from {minLength} to {maxLength} mm long, not at {length} mm"
    fix: Choose a length in that range, or another size.

  - name: head-assessed
    id: product.range
    for: screw
    clause: timberlint
    when: { size: [assessed, data-only] }
    title: The head is assessed
    holds: headListed
    otherwise: review
    message: The ETA shows no {headShape} head for {family} {d}
    fix: Correct the stated head or the product.

  - name: thread-assessed
    id: product.range
    for: screw
    clause: timberlint
    when: { size: [assessed, data-only] }
    title: The thread length is assessed
    holds: reaches(longestThread, threadLength)
    otherwise: review
    message: The stated thread of {threadLength} mm is longer than the {longestThread} mm that {family} {d}x{length} can have
    fix: Correct the stated thread length.

  - name: washer-assessed
    id: product.range
    for: screw
    clause: timberlint
    when: { washer: true, size: [assessed, data-only] }
    title: The washer suits the head
    holds: headShape == 'countersunk' && dWasher > 0
    otherwise: review
    message: The washer is for countersunk heads, so it is not counted under a {headShape} head

  - name: panel-at-head
    id: material.panel-side
    for: member
    clause: timberlint
    when:
      - { isPanel: true, boarding: false }
      - { kind: steel }
    title: Panels and steel are on the side of the head
    holds: role != 'point' && !behindTimber
    message: "{member} is {kind}, which may only lie on the side of the screw head"
    fix: Drive the screws from the other side, into timber.

  - name: dense-predrilled
    id: material.predrilling
    for: member
    clause: 8.3.1.1(2)
    when: { dense: true }
    title: Timber above 500 kg/m³ is pre-drilled
    holds: predrilled
    message: "{member} has a density of {rhoK} kg/m³, and is not pre-drilled"
    fix: Pre-drill it, and state `predrilled`.

  - name: point-side-thread
    id: penetration.minimum
    for: member
    clause: timberlint
    reading: Only thread counts towards the least penetration. It runs from the tip, with the point.
    when: { role: point, isTimber: true }
    title: Thread
    actual: thread
    atLeast: leastPenetration
    unit: mm
    mark: thread

  - name: cylinder-head-on-steel
    id: geometry.head
    for: screw
    clause: timberlint
    reading: A cylinder head bears on too little of a steel plate to be taken on trust.
    when: { onSteel: true }
    title: The head bears on the steel
    holds: headShape != 'cylinder'
    otherwise: review
    message: A cylinder head has too little contact with a steel plate
    fix: Choose a countersunk, wafer or hexagonal head.

  - name: coating-listed
    id: durability.coating
    for: screw
    clause: timberlint
    title: The ETA lists the coating
    holds: coatingListed
    message: "{family} is not assessed as {coating}"
    fix: Correct the stated coating, or choose another screw.

  - name: thin-coating
    id: durability.coating
    for: screw
    clause: Table 4.1
    reading: Electrogalvanising is taken as 5 µm, which is less than any entry of the table. Hot-dip zinc and stainless steel always suffice.
    when: { coating: [electrogalvanised, brass, browned, nickel, organic] }
    title: The coating suffices for the service class
    holds: "!needsCoating"
    message: "Service class {serviceClass} needs Fe/Zn {serviceClass == 3 ? 25 : 12}c or better for d = {d} mm, and the screw is only {coating}"
    fix: Choose a hot-dip galvanised or stainless screw.

  - name: other-coating
    id: durability.coating
    for: screw
    clause: Table 4.1
    reading: The table has no figure for zinc-nickel or zinc flake, so they are for review wherever it asks for protection.
    when: { coating: [zinc-nickel, zinc-flake] }
    title: The coating suffices for the service class
    holds: "!needsCoating"
    otherwise: review
    message: Whether {coating} suffices in service class {serviceClass} is a matter of national provisions

  - name: panel-service-class
    id: durability.service-class
    for: member
    clause: Table 3.1
    when: { isPanel: true, boarding: false, kind: { not: cement-particleboard } }
    title: The panel may be used in the service class
    holds: hasKmod
    message: "{member} is of a grade of {kind} that is not for service class {serviceClass}"
    fix: Choose a panel grade for that service class.

layouts:
  - name: axial-table
    clause: Table 8.6
    reading: Under axial load a member of 12 d or more has a choice of sets, and must meet all the figures of one.
    when: { framing: true, loading: axial, thickForAxial: true }
    from: thread-centre
    a1: 7 * d
    a2: 5 * d
    end: 10 * d
    edge: min(4 * d, edgeCap)

  - name: nails-lateral
    clause: Table 8.2
    reading: Table 8.2 holds however small the lateral part of a load is, and its d is the outer thread diameter.
    when: { framing: true, loading: lateral }
    a1: plateFactor * speciesFactor * (nailA1Base + nailA1Rise * cos(theta)) * d
    a2: plateFactor * (nailAcross + nailA2Rise * sin(theta)) * d
    end: max(speciesFactor * nailEnd * d, leastEnd)
    loadedEnd: max(speciesFactor * (nailEnd + 5 * cos(theta)) * d, leastEnd)
    edge: unloadedEdge
    loadedEdge: (nailAcross + nailEdgeRise * sin(theta)) * d

  - name: nails-axial
    clause: Table 8.2
    reading: Table 8.2 also serves under axial load, in any thickness. No end or edge is then loaded, and a1 and a2 are at their greatest.
    when: { framing: true, loading: axial }
    a1: plateFactor * speciesFactor * (nailA1Base + nailA1Rise) * d
    a2: plateFactor * (nailAcross + nailA2Rise) * d
    end: max(speciesFactor * nailEnd * d, leastEnd)
    edge: min(unloadedEdge, edgeCap)

  - name: panel-edges
    clause: 8.3.1.3
    reading: The distances for plywood stand for all wood-based panels. A steel plate has none here.
    when: { isPanel: true, boarding: false }
    end: 3 * d
    loadedEnd: (3 + 4 * cos(theta)) * d
    edge: 3 * d
    loadedEdge: (3 + 4 * sin(theta)) * d
