formulas:
  dEf:
    about: Effective diameter
    unit: mm
    clause: 8.7.1
    is: d
  yieldMoment:
    about: Yield moment
    unit: Nmm
    clause: 8.7.1
    is: 1000 * my
  fhReference:
    about: Embedment strength across the grain of the screw
    unit: N/mm²
    clause: 8.3.1.1
    cases:
      - { when: predrilled, is: 0.082 * (1 - 0.01 * dEf) * rhoK, clause: (8.16) }
      - { is: 0.082 * rhoK * dEf^-0.3, clause: (8.15) }
  fhPanel:
    about: Embedment strength of a panel
    unit: N/mm²
    clause: 8.3.1.3
    reading: The nail formulas serve for every diameter and head, as in makers’ tables. Other panels have no value.
    cases:
      - { when: kind == 'plywood', is: 0.11 * rhoK * dEf^-0.3, clause: (8.20) }
      - { when: kind == 'hardboard', is: 30 * dEf^-0.3 * t^0.6, clause: (8.21) }
      - { when: "oneOf(kind, 'osb', 'particleboard')", is: 65 * dEf^-0.7 * t^0.1, clause: (8.22) }
  fhTimber:
    about: Embedment strength of timber
    unit: N/mm²
    clause: 8.3.1.1
    is: fhReference
  fh:
    about: Embedment strength
    unit: N/mm²
    clause: 8.3.1
    is: "isTimber || kind == 'solid-wood-panel' ? fhTimber : fhPanel"
  ropeHold:
    about: The least axial resistance of one screw, for the rope effect
    unit: N
    clause: 8.2.2(2)
    is: min(timberHold, tension)
  rope:
    about: Rope effect, before it is limited to the yield-model part
    unit: N
    clause: 8.2.2(2)
    reading: It is worked out from the weakest characteristic axial resistance of one screw, and may double a mode’s yield-model part.
    is: ropeHold / 4

  # Timber or panel on timber. With three members, 1 is the outer ones and 2 the middle one.
  fh1:
    about: Embedment strength on the head side
    unit: N/mm²
    clause: 8.2.2
    is: "members == 3 ? min(head.fh, point.fh) : head.fh"
  fh2:
    about: Embedment strength on the other side of the shear plane
    unit: N/mm²
    clause: 8.2.2
    is: "members == 3 ? middle.fh : point.fh"
  t1:
    about: Length of screw on the head side
    unit: mm
    clause: 8.2.2
    is: "members == 3 ? min(head.penetration, point.penetration) : head.penetration"
  t2:
    about: Length of screw on the other side of the shear plane
    unit: mm
    clause: 8.2.2
    is: "members == 3 ? middle.penetration : point.penetration"
  fhRatio: { about: Ratio β of the embedment strengths, clause: (8.8), is: fh2 / fh1 }
  yieldC:
    about: Yield-model part of mode c
    unit: N
    clause: (8.6)
    is: >-
      fh1 * t1 * dEf / (1 + fhRatio) * (sqrt(fhRatio + 2 * fhRatio^2 * (1 + t2 / t1 + (t2 / t1)^2)
      + fhRatio^3 * (t2 / t1)^2) - fhRatio * (1 + t2 / t1))
  yieldD:
    about: Yield-model part of mode d, or j in double shear
    unit: N
    clause: (8.6)
    is: >-
      1.05 * fh1 * t1 * dEf / (2 + fhRatio) * (sqrt(2 * fhRatio * (1 + fhRatio)
      + 4 * fhRatio * (2 + fhRatio) * yieldMoment / (fh1 * dEf * t1^2)) - fhRatio)
  yieldE:
    about: Yield-model part of mode e
    unit: N
    clause: (8.6)
    is: >-
      1.05 * fh1 * t2 * dEf / (1 + 2 * fhRatio) * (sqrt(2 * fhRatio^2 * (1 + fhRatio)
      + 4 * fhRatio * (1 + 2 * fhRatio) * yieldMoment / (fh1 * dEf * t2^2)) - fhRatio)
  yieldF:
    about: Yield-model part of mode f, or k in double shear
    unit: N
    clause: (8.6)
    is: 1.15 * sqrt(2 * fhRatio / (1 + fhRatio)) * sqrt(2 * yieldMoment * fh1 * dEf)
  modeA: { about: "Mode a, embedment on the head side", unit: N, clause: (8.6), is: fh1 * t1 * dEf }
  modeB: { about: "Mode b, embedment on the point side", unit: N, clause: (8.6), is: fh2 * t2 * dEf }
  modeC: { about: "Mode c, the screw turns without bending", unit: N, clause: (8.6), is: "yieldC + min(rope, yieldC)" }
  modeD: { about: "Mode d, one hinge on the point side", unit: N, clause: (8.6), is: "yieldD + min(rope, yieldD)" }
  modeE: { about: "Mode e, one hinge on the head side", unit: N, clause: (8.6), is: "yieldE + min(rope, yieldE)" }
  modeF: { about: "Mode f, two hinges", unit: N, clause: (8.6), is: "yieldF + min(rope, yieldF)" }
  modeH: { about: "Mode h, embedment in the middle member", unit: N, clause: (8.7), is: 0.5 * fh2 * t2 * dEf }

  # Steel on timber
  yieldThin:
    about: Yield-model part of mode b under a thin plate
    unit: N
    clause: (8.9)
    is: 1.15 * sqrt(2 * yieldMoment * fh2 * dEf)
  yieldOneHinge:
    about: Yield-model part of mode d under a thick plate
    unit: N
    clause: (8.10)
    is: fh2 * t2 * dEf * (sqrt(2 + 4 * yieldMoment / (fh2 * dEf * t2^2)) - 1)
  yieldTwoHinges:
    about: Yield-model part of mode e under a thick plate
    unit: N
    clause: (8.10)
    is: 2.3 * sqrt(yieldMoment * fh2 * dEf)
  thinA: { about: "Thin plate, mode a, embedment", unit: N, clause: (8.9), is: 0.4 * fh2 * t2 * dEf }
  thinB: { about: "Thin plate, mode b, one hinge", unit: N, clause: (8.9), is: "yieldThin + min(rope, yieldThin)" }
  thickC: { about: "Thick plate, mode c, embedment", unit: N, clause: (8.10), is: fh2 * t2 * dEf }
  thickD:
    { about: "Thick plate, mode d, one hinge", unit: N, clause: (8.10), is: "yieldOneHinge + min(rope, yieldOneHinge)" }
  thickE:
    {
      about: "Thick plate, mode e, two hinges",
      unit: N,
      clause: (8.10),
      is: "yieldTwoHinges + min(rope, yieldTwoHinges)",
    }
  thinPlate: { about: Resistance under a thin plate, unit: N, clause: (8.9), is: "min(thinA, thinB)" }
  thickPlate: { about: Resistance under a thick plate, unit: N, clause: (8.10), is: "min(thickC, thickD, thickE)" }

  lateral:
    about: Lateral resistance of one screw in one shear plane
    unit: N
    clause: 8.2.2
    reading: With three members, the force of the head-side member is held against one plane of (8.7).
    cases:
      - when: "!joining || members > 3 || (members == 3 && (onSteel || !middle.isTimber))"
        is: missing('EN 1995-1-1 8.2 has no yield model for this stack of members')
      - { when: onSteel && (head.t <= 0.5 * d || !head.closeFit), is: thinPlate, clause: 8.2.3 }
      - { when: onSteel && head.t >= d, is: thickPlate, clause: 8.2.3 }
      - { when: onSteel, is: thinPlate + (thickPlate - thinPlate) * (head.t - 0.5 * d) / (0.5 * d), clause: 8.2.3(1) }
      - { when: members == 3, is: "min(modeA, modeH, modeD, modeF)", clause: (8.7) }
      - { is: "min(modeA, modeB, modeC, modeD, modeE, modeF)", clause: (8.6) }
  nefHere:
    about: Effective number of screws across their axes, in this member
    clause: 8.1.2
    reading: From 4 d to 7 d the pre-drilled figures of Table 8.1 serve for all holes. A closer row counts as one screw.
    is: "isTimber && theta < 90 ? min(screws, rowSum / cos(theta)) : screws"
  nefLateral:
    about: Effective number of screws across their axes
    clause: 8.1.2
    is: "members == 3 ? min(head.nefHere, middle.nefHere, point.nefHere) : min(head.nefHere, point.nefHere)"
  lateralDesign:
    about: Design resistance of the connection across the screws
    unit: N
    clause: (2.17)
    is: nefLateral * kmod / gammaM * lateral
  sheared:
    about: The load case has a part across the screws
    clause: timberlint
    is: lateralForce > 0
  lateralRatio: { about: Utilisation across the screws, clause: 8.2, is: lateralForce / lateralDesign }

  slipLateral:
    about: Lateral slip modulus of one screw in one shear plane
    unit: N/mm
    clause: Table 7.1
    reading: With three members it is that of the plane under the head-side member.
    cases:
      - { when: onSteel && members == 3, is: 2 * middle.rhoMean^1.5 * dEf / 23, clause: 7.1(3) }
      - { when: onSteel, is: 2 * point.rhoMean^1.5 * dEf / 23, clause: 7.1(3) }
      - { when: members == 3, is: sqrt(head.rhoMean * middle.rhoMean)^1.5 * dEf / 23 }
      - { is: sqrt(head.rhoMean * point.rhoMean)^1.5 * dEf / 23 }

rules:
  - name: lateral-capacity
    id: capacity.lateral
    for: load
    clause: 8.2
    when: { joining: true, sheared: true }
    title: Lateral utilisation
    utilisation: lateralRatio

  - name: combined-capacity
    id: capacity.combined
    for: load
    clause: (8.28)
    when:
      - { joining: true, sheared: true, inTension: true }
      - { joining: true, sheared: true, inCompression: true }
    title: Combined utilisation
    utilisation: axialRatio^2 + lateralRatio^2
