lookups:
  headParameter90:
    about: Head pull-through parameter of 90° heads in N/mm², by head diameter
    clause: Table A6.7
    mode: interpolate
    at: [8, 9, 10, 12, 14, 15, 18.5, 21]
    values: [17.1, 17.6, 14.6, 14.6, 13.1, 12.4, 12.2, 10.3]
  headParameter180:
    about: Head pull-through parameter of washers and 180° heads in N/mm², by diameter
    clause: Table A6.8
    mode: interpolate
    at: [14, 20, 22, 25, 27, 33, 42]
    values: [16.7, 17.6, 20.4, 15.2, 14.5, 10.0, 6.5]
  headParameterFlat:
    about: Head pull-through parameter of C-FH in N/mm², by head diameter
    clause: Table A6.8
    mode: interpolate
    at: [13, 20, 22, 24]
    values: [19.7, 23.5, 14.6, 12.3]
  systemFactor:
    about: System factor, by the number of layers
    clause: Table A6.6
    mode: next
    at: [1, 2, 3, 4, 5, 6]
    values: [1.00, 1.06, 1.10, 1.12, 1.13, 1.15]

formulas:
  kGap:
    about: Factor for gaps in CLT
    clause: A.6.1.3
    is: "kind == 'clt' && face == 'narrow' ? 0.9 : 1"
  kAx:
    about: Factor for the angle to the grain
    clause: A.6.1.3
    is: "alpha >= 30 ? 1 : 0.3 * kGap + alpha / 30 * (1 - 0.3 * kGap)"
  layersHolding:
    about: Layers in the thread that counts
    clause: A.6.1.3
    reading: Of a reinforcement against a crack or shear only a part of the thread counts, so it earns no system factor.
    is: "againstCrack || purpose == 'shear' ? 1 : layersCrossed"
  kSys:
    about: System factor
    clause: Table A6.6
    reading: Only stated layers earn it.
    is: "oneOf(kind, 'glulam', 'clt') ? systemFactor(min(layersHolding, 6)) : 1"
  kRho:
    about: Exponent of the density
    clause: A.6.1.3
    reading: At 15° the exponent that gives the lower result holds.
    cases:
      - { when: hardwood, is: "porosity == 'ring' ? 1.4 : 1.7" }
      - { when: alpha == 15, is: "rhoK >= 350 ? min(1.1, 1.25 - 0.05 * d) : max(1.1, 1.25 - 0.05 * d)" }
      - { when: alpha < 15, is: 1.25 - 0.05 * d }
      - { is: 1.1 }
  faxCalc:
    about: Withdrawal parameter
    unit: N/mm²
    clause: A.6.1.3
    reading: >-
      It also stands for the f_ax,k of the annexes on reinforcement and insulation. For CLT, ρ_k is that of the
      boards.
    is: fax * kAx * kSys * (rhoK / 350)^kRho
  withdrawal:
    about: Withdrawal of the thread in this member
    unit: N
    clause: A.6.1.3
    reading: In a narrow face of CLT the ETA allows either formula, so the larger holds.
    cases:
      - { when: kind == 'clt' && face == 'narrow', is: "max(faxCalc * d * lef, 20 * d^0.8 * lef^0.9)" }
      - { when: isTimber, is: faxCalc * d * lef }
  fHead:
    about: Head pull-through parameter in timber
    unit: N/mm²
    clause: Table A6.7, Table A6.8
    reading: Values are interpolated within one row. A 180° head too small for its row is looked up among the 90° heads.
    cases:
      - { when: withWasher, is: headParameter180(dWasher) }
      - { when: family == 'C-FH', is: headParameterFlat(dh) }
      - { when: headShape == 'countersunk' || dh < 14, is: headParameter90(dh) }
      - { is: headParameter180(dh) }
  pullThrough:
    about: Head pull-through in this member
    unit: N
    clause: A.6.1.4
    reading: >-
      No table lists a cylinder head, so it holds nothing, and neither does timber thinner than 20 mm. The density
      factor is given for softwood alone, and the parameter of panels is for their own density, so hardwood and panels
      take none.
    cases:
      - { when: headShape == 'cylinder', is: 0 }
      - when: "kind == 'plywood' && layerCount >= 7 && reaches(t, 18) && dBearing >= 18.8 && rhoK >= 490"
        is: 16 * dBearing^2
        clause: A.6.1.5
      - { when: isPanel && t <= 12, is: "min(8 * dBearing^2, 400)", clause: Table A6.9 }
      - { when: isPanel && t <= 20, is: 8 * dBearing^2, clause: Table A6.9 }
      - { when: isPanel, is: 10 * dBearing^2, clause: Table A6.9 }
      - { when: "isTimber && !reaches(t, 20)", is: 0 }
      - { when: isTimber && hardwood, is: fHead * dBearing^2 }
      - { when: isTimber, is: fHead * dBearing^2 * (rhoK / 350)^0.8 }
  nef:
    about: Effective number of screws along their axes
    clause: A.6.1.1
    reading: Of crossed screws, n is the number of pairs.
    cases:
      - { when: purpose == 'jointed-beam' && gamma < 90, is: n }
      - { when: "n > 1 && point.rows == 1 && reaches(point.a1Least, 25 * d)", is: n }
      - { when: point.alpha >= 30 && point.alpha <= 60, is: "max(n^0.9, 0.9 * n)" }
      - { is: n^0.9, clause: EN 1995-1-1 (8.41) }
  singleFactor:
    about: Factor for a connection of one screw
    clause: "2.2"
    is: "screws == 1 && !reinforcing ? 0.5 : 1"
  inclinedOnSteel:
    about: Inclined screws through a steel plate
    clause: A.7.1
    is: joining && onSteel && gamma < 90
  friction:
    about: Coefficient of friction between steel and timber
    clause: A.7.1
    reading: >-
      The ETA’s formula takes the angle to the grain for that to the plate, so both must lie from 30° to 60°. The
      softwood splice of Figure A7.2 is read as an example, and not as a limit on the material.
    is: "onSteel && min(gamma, point.alpha) >= 30 && max(gamma, point.alpha) <= 60 ? 0.3 : 0"

  takesCompression:
    about: The screw is assessed in compression here
    clause: A.6.1.6
    is: threadKind == 'full' && head.isTimber && head.alpha >= 30 && point.alpha >= 30
  pushIn:
    about: Resistance of the thread in this member to being pushed in
    unit: N
    clause: A.6.1.6
    is: faxCalc * d * lef
  bedding:
    about: Elastic foundation of the screw
    unit: N/mm²
    clause: A.6.1.6
    is: (0.19 + 0.012 * d) * rhoK * (90 + alpha) / 180
  nPlastic:
    about: Plastic normal force of the core
    unit: N
    clause: A.6.1.6
    is: pi * d1^2 / 4 * fy
  nCritical:
    about: Ideal elastic buckling load
    unit: N
    clause: A.6.1.6
    is: sqrt(bedding * 210000 * pi * d1^4 / 64)
  slenderness:
    about: Relative slenderness
    clause: A.6.1.6
    is: sqrt(nPlastic / nCritical)
  kBuckling:
    about: Factor k of the buckling curve
    clause: A.6.1.6
    is: 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness^2)
  kappaC:
    about: Buckling factor
    clause: A.6.1.6
    is: "slenderness <= 0.2 ? 1 : 1 / (kBuckling + sqrt(kBuckling^2 - slenderness^2))"
  buckling:
    about: Buckling resistance of the screw in this member
    unit: N
    clause: A.6.1.6
    is: kappaC * nPlastic

  kAlpha:
    about: Factor for the angle between screw and grain
    clause: A.6.2.3
    is: 1 / (2.5 * cos(alpha)^2 + sin(alpha)^2)
  kBeta:
    about: Factor for the angle to the wide face of LVL
    clause: A.6.2.3
    is: "kind == 'lvl' ? 1 / (1.5 * cos(beta)^2 + sin(beta)^2) : 1"
  kEpsilon:
    about: Factor for the angle between force and grain
    clause: A.6.2.3
    reading: >-
      The formula is used as it stands, so k_90 raises the strength for a force along the grain, despite its name. The
      formula is for softwood, so hardwood takes 1.0. A middle member takes the lower factor, and CLT the grain of its
      outer layer.
    is: "hardwood ? 1 : (role == 'point' ? 1.2 : 1.1) * cos(theta)^2 + sin(theta)^2"
  fhTimber:
    about: Embedment strength of timber
    unit: N/mm²
    clause: A.6.2.3
    cases:
      - { when: kind == 'clt' && face == 'narrow', is: 20 * d^-0.5 }
      - { is: kAlpha * kBeta * kEpsilon * fhReference }

  kHA:
    about: Coefficient of the axial slip modulus
    clause: Table A6.11
    cases:
      - { when: "!hardwood", is: 25 }
      - { when: kind == 'lvl', is: 53 }
      - { when: species == 'chestnut', is: 48 }
      - { when: species == 'ash', is: 62 }
      - { when: species == 'poplar', is: 34 }
      - { when: species == 'birch', is: 54 }
      - { when: species == 'beech', is: 78 }
  slipThread:
    about: Axial slip modulus of the thread in this member
    unit: N/mm
    clause: A.6.1.7
    is: kHA * d * lef
  slipDensity:
    about: Density for the lateral slip modulus
    unit: kg/m³
    clause: A.6.2.4
    reading: Of three members, the two at the first shear plane count.
    cases:
      - { when: onSteel, is: "members == 3 ? middle.rhoK : point.rhoK" }
      - { is: "sqrt(head.rhoK * (members == 3 ? middle.rhoK : point.rhoK))" }
  kV:
    about: Coefficient of the lateral slip modulus along the grain; half of it across
    clause: Table A6.14
    cases:
      - { when: onSteel, is: "point.predrilled ? 3.2 * sqrt(slipDensity) : 64" }
      - { is: "point.predrilled ? 1.6 * sqrt(slipDensity) : 32" }
  slipLateral:
    about: Lateral slip modulus of one screw in one shear plane
    unit: N/mm
    clause: A.6.2.4
    reading: Of the two members’ angles between force and grain, the larger counts.
    is: "kV * (1 - max(head.isTimber ? head.theta : 0, members == 3 ? middle.theta : point.theta) / 180) * d^1.7"
