# These rules hold for every screw, also for one that no pack knows.
formulas:
  headTolerance:
    about: How far a head may be sunk or proud
    unit: mm
    clause: timberlint
    reading: 2 mm where the ETA asks for a flush head, as for every reinforced support; elsewhere 2 d.
    is: "purpose == 'support' ? 2 : 2 * d"

rules:
  - name: in-a-member
    id: geometry.stray
    for: screw
    clause: timberlint
    title: The screw is in a member
    holds: members > 0
    message: The screw is in no member
    fix: Move or delete it. If the timber is in another file, check the files together with --federate.

  - name: tip-inside
    id: geometry.protrusion
    for: screw
    clause: timberlint
    when: { members: { atLeast: 1 } }
    title: Tip outside the timber by
    actual: protrusion
    atMost: 0
    unit: mm
    mark: tip
    message: The tip sticks out of the last member by {protrusion} mm
    fix: Shorten the screw, or model the member that it should reach.

  - name: no-clash
    id: geometry.clash
    for: screw
    clause: timberlint
    when: { members: { atLeast: 1 } }
    title: Overlap with another screw
    actual: -clearance
    atMost: 0
    unit: mm
    mark: clash
    message: Two screws run into each other, by {-clearance} mm
    fix: Move one of them aside.

  - name: drawn-once
    id: geometry.clash
    for: screw
    clause: timberlint
    when: { doubled: true }
    title: Each screw is drawn once
    holds: "!doubled"
    otherwise: review
    message: Screws are drawn twice in the same place, and are counted once
    fix: Delete the copies.

  - name: no-air-gap
    id: geometry.gap
    for: screw
    clause: timberlint
    when: { members: { atLeast: 1 }, purpose: { not: insulation } }
    title: Air between the members
    actual: gap
    atMost: 0.5
    unit: mm
    otherwise: review
    message: The screws cross {gap} mm of air, and the resistances hold only for members in contact
    fix: Close the gap, or model what fills it.

  - name: no-soft-interlayer
    id: geometry.gap
    for: screw
    clause: 8.2.2
    when: { shearedOverInterlayer: true }
    title: Lining between the members
    actual: interlayer
    atMost: 0.5
    unit: mm
    otherwise: review
    message: The screws cross {interlayer} mm of lining or insulation, which the yield model does not allow for
    fix: Verify the lateral resistance with the interlayer.

  - name: head-seated
    id: geometry.head
    for: screw
    clause: timberlint
    when: { members: { atLeast: 1 } }
    title: The head is seated
    reading: The head is at the nominal length from the tip.
    holds: abs(headOffset) <= headTolerance
    otherwise: review
    mark: head
    message: "The head is {abs(headOffset)} mm {headOffset > 0 ? 'proud of' : 'below'} the surface; up to {headTolerance} mm counts as seated"
    fix: Seat the head on the surface, or model the recess.

  - name: drawn-as-named
    id: geometry.length
    for: screw
    clause: timberlint
    title: The screw is drawn as long as it is named
    reading: A head may be drawn on top of the nominal length, up to d high.
    holds: drawnLength >= length - 2 && drawnLength <= length + max(2, d)
    otherwise: review
    message: The screw is drawn {drawnLength} mm long and named {length} mm; it is checked as drawn
    fix: Correct the name or the geometry.
