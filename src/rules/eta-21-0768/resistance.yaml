formulas:
  kAx:
    about: Factor for the angle to the grain
    clause: "3.4"
    reading: The printed "0.72" is 0.7, as in Annex C, and 90° is included.
    cases:
      - { when: alpha >= 45, is: 1 }
      - { when: alpha >= 15, is: 0.3 + 0.7 * alpha / 45 }
  withdrawal:
    about: Withdrawal of the thread in this member
    unit: N
    clause: "3.4"
    reading: LVL is not named here, but the opening of 3.4 extends the formula to every material of the ETA.
    cases:
      - { when: isTimber, is: kAx * fax * d * lef * (rhoK / 350)^0.8 }
  headHolds:
    about: The head is wider than 1.8 times the shank
    clause: "3.4"
    reading: The shank lies between the inner and the outer thread diameter.
    is: dBearing > 1.8 * d || dBearing > 1.8 * bounded('shankDiameter', d, d1)
  dHead:
    about: Diameter of the head that counts
    unit: mm
    clause: "3.4"
    is: min(dBearing, 35)
  pullThrough:
    about: Head pull-through in this member
    unit: N
    clause: "3.4"
    reading: >-
      At less than 30° to the grain the head has no value, and counts as nothing. Section 2 lists LVL among the panels,
      so its density counts up to their 380 kg/m³.
    cases:
      - { when: "!headHolds || (isTimber && alpha < 30)", is: 0 }
      - { when: isPanel && t < 12, is: "min(8 * dHead^2 * (380 / 350)^0.8, 400)" }
      - { when: isPanel && t <= 20, is: 8 * dHead^2 * (380 / 350)^0.8 }
      - { when: isPanel, is: 9.4 * dHead^2 * (380 / 350)^0.8 }
      - { when: kind == 'lvl', is: "9.4 * dHead^2 * (min(rhoK, 380) / 350)^0.8" }
      - { when: isTimber, is: 9.4 * dHead^2 * (rhoK / 350)^0.8 }
  nef:
    about: Effective number of screws along their axes
    clause: "3.4; EN 1995-1-1 (8.41)"
    reading: Crossed pairs are counted over the whole connection and not row by row, which is the safe side.
    is: n^0.9

  takesCompression:
    about: The screw is assessed in compression here
    clause: "3.4"
    is: family == 'WCS VG' && head.isTimber && head.alpha >= 45 && point.alpha >= 45
  bedding:
    about: Elastic foundation of the screw
    unit: N/mm²
    clause: "3.4"
    is: (0.19 + 0.012 * d) * rhoK * (90 + alpha) / 180
  nPlastic:
    about: Plastic normal force of the core
    unit: N
    clause: "3.4"
    is: pi * d1^2 / 4 * fy
  nCritical:
    about: Ideal elastic buckling load
    unit: N
    clause: "3.4"
    is: sqrt(bedding * 210000 * pi * d1^4 / 64)
  slenderness:
    about: Relative slenderness
    clause: "3.4"
    is: sqrt(nPlastic / nCritical)
  kBuckling:
    about: Factor k of the buckling curve
    clause: "3.4"
    is: 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness^2)
  kappaC:
    about: Buckling factor
    clause: "3.4"
    is: "slenderness <= 0.2 ? 1 : 1 / (kBuckling + sqrt(kBuckling^2 - slenderness^2))"
  buckling:
    about: Buckling resistance of the screw in this member
    unit: N
    clause: "3.4"
    is: kappaC * nPlastic

  fhTimber:
    about: Embedment strength of timber
    unit: N/mm²
    clause: "3.4"
    cases:
      - { when: kind == 'clt' && face == 'narrow', is: 20 * d^-0.5 }
      - { when: alpha >= 15, is: fhReference / (2.5 * cos(alpha)^2 + sin(alpha)^2) }
  slipThread:
    about: Axial slip modulus of the thread in this member
    unit: N/mm
    clause: "3.4"
    is: 25 * d * lef

rules:
  - name: jointed-beam-screw
    id: product.range
    for: screw
    clause: "3.4"
    when: { purpose: jointed-beam }
    title: Mechanically jointed beams use WCS VG
    holds: family == 'WCS VG'
    otherwise: review
    message: The ETA names only WCS VG for mechanically jointed beams, not {family}
