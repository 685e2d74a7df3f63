# What the ETAs' figures of reinforcement show and their text leaves out. A departure is for review.
rules:
  - name: heads-on-bearing
    id: reinforcement.layout
    for: screw
    clause: timberlint
    when: { purpose: support }
    title: Every head lies on the bearing
    holds: headsOffBearing == 0
    otherwise: review
    message: "{headsOffBearing} of the screws lie beside the bearing, so the resistance, which counts them all, is too high"
    fix: Move them onto the bearing, or enlarge it.

  - name: near-the-cut
    id: reinforcement.layout
    for: screw
    clause: timberlint
    reading: No ETA limits the distance. Beyond half the depth, or 15 d if that is more, the crack opens before it reaches the screws.
    when: { purpose: [notch, hole] }
    title: Distance from the screws to the cut
    actual: cutDistance
    atMost: max(h / 2, 15 * d)
    unit: mm
    otherwise: review
    fix: Move the screws as near to the cut as their end distance allows.

  - name: every-dowel-held
    id: reinforcement.layout
    for: screw
    clause: timberlint
    when: { purpose: dowel-group }
    title: Every row of dowels has its screws
    holds: unheldRows == 0
    otherwise: review
    message: "{unheldRows} rows of dowels have no screws of their own, so the group does not count as reinforced"
    fix: Add screws in front of each row of dowels.

  - name: shear-one-way
    id: reinforcement.layout
    for: screw
    clause: timberlint
    when: { purpose: shear }
    title: Shear reinforcement leans one way
    holds: "!alternating"
    otherwise: review
    message: The screws lean both ways, and only those that the shear stretches reinforce the member
