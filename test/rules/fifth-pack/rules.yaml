lookups:
  fHead:
    about: Head pull-through parameter in N/mm², by head diameter
    clause: Table 3
    mode: interpolate
    at: [12, 18]
    values: [14, 11]

formulas:
  withdrawal:
    about: Withdrawal of the thread in this member
    unit: N
    clause: (1)
    cases:
      - { when: isTimber && alpha >= 45, is: fax * d * lef * (rhoK / 350)^0.8 }
  pullThrough:
    about: Head pull-through in this member
    unit: N
    clause: (2)
    is: fHead(dh) * dh^2 * (rhoK / 350)^0.8
  fhTimber:
    about: Embedment strength of timber
    unit: N/mm²
    clause: (3)
    is: fhReference / (2.5 * cos(alpha)^2 + sin(alpha)^2)
  leastPenetration:
    about: Least length of thread
    unit: mm
    clause: "3.2"
    is: 5 * d

rules:
  - name: material-covered
    id: material.permitted
    for: member
    clause: "2"
    title: The ETA covers the material
    holds: (oneOf(kind, 'solid', 'glulam') && !hardwood) || kind == 'steel'
    message: "{member} is {hardwood ? 'hardwood' : kind}, which the ETA does not cover"

  - name: least-angle
    id: angle.minimum
    for: member
    clause: "3.1"
    when: { isTimber: true }
    title: Angle to the grain
    actual: alpha
    atLeast: 45
    unit: °

  - name: timber-thickness
    id: thickness.minimum
    for: member
    clause: "3.3"
    reading: The least thickness holds with and without pre-drilling.
    when: { isTimber: true }
    title: Thickness
    actual: t
    atLeast: max(30, 5 * d)
    unit: mm
    mark: thickness

  - name: screw-count
    id: count.minimum
    for: screw
    clause: "3.4"
    when: { joining: true }
    title: Number of screws
    actual: screws
    atLeast: 2

  - name: crossed-spacing
    id: spacing.cross
    for: member
    clause: "3.5"
    when: { isTimber: true, crossed: true }
    title: Spacing of crossed screws
    actual: crossSpacing
    atLeast: 2 * d
    unit: mm

layouts:
  - name: axial-table
    clause: Table 4
    when: { framing: true, loading: axial, thickForAxial: true }
    from: thread-centre
    a1: 6 * d
    a2: 4 * d
    end: 8 * d
    edge: 4 * d

cites:
  length-assessed: Table 1
  point-side-thread: "3.2"

without: [washer-assessed]

provisions:
  - { clause: "3.3", subject: Least thickness, status: checked, by: [timber-thickness] }
  - { clause: "4", subject: Driving torque, status: engineer, reason: A model does not show it. }
