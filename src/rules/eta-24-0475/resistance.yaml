formulas:
  inClt:
    about: A member is CLT
    clause: A.2.1
    is: head.kind == 'clt' || point.kind == 'clt'
  kAx:
    about: Factor for the angle to the grain
    clause: (2.10)
    is: "alpha >= 45 ? 1 : kind == 'lvl' ? 0.5 + 0.5 * alpha / 45 : 0.3 + 0.7 * alpha / 45"
  kBeta:
    about: Factor for the angle to the wide face of LVL
    clause: A.2.3.2
    is: "kind == 'lvl' ? 1.5 * cos(beta)^2 + sin(beta)^2 : 1"
  densityFactor:
    about: Factor for the density
    clause: (2.8), A.2.3.3
    reading: A panel counts with up to 380 kg/m³ against the 350 kg/m³ of softwood. OSB, particleboard and fibreboard are all denser.
    cases:
      - { when: kind == 'lvl', is: "(min(rhoK, 500) / 480)^0.8" }
      - { when: "oneOf(kind, 'plywood', 'solid-wood-panel')", is: "(min(rhoK, 380) / 350)^0.8" }
      - { when: isPanel, is: (380 / 350)^0.8 }
      - { is: (rhoK / 350)^0.8 }
  faxHere:
    about: Withdrawal parameter
    unit: N/mm²
    clause: A.2.3.2
    is: "kind == 'lvl' ? faxLvl : fax"
  withdrawal:
    about: Withdrawal of the thread in this member
    unit: N
    clause: (2.8)
    reading: A narrow face of CLT takes (2.11), which holds whichever layer the screw is in.
    cases:
      - { when: kind == 'clt' && face == 'narrow', is: 20 * d^0.8 * lef^0.9, clause: (2.11) }
      - { when: isTimber || kind == 'solid-wood-panel', is: kAx * faxHere * d * lef / kBeta * densityFactor }
  threadHolds:
    about: The thread in this member is long enough to count
    clause: (2.1)
    is: (isTimber || kind == 'solid-wood-panel') && reaches(thread, leastPenetration)
  dHead:
    about: Diameter of the head that counts
    unit: mm
    clause: A.2.3.3
    reading: With a washer its diameter enters both the parameter and the area, up to 32 mm.
    is: min(dBearing, 32)
  pullThrough:
    about: Head pull-through in this member
    unit: N
    clause: (2.12)
    reading: >-
      Equation 2.12 holds for every head shape. Timber up to 20 mm thick has no value, nor has a head at less than 30° to
      the grain in EN 1995-1-1 (8.40b); both count as nothing.
    cases:
      - { when: "dBearing < 1.8 * (threadKind == 'full' ? d1 : ds)", is: 0, clause: A.2.3.3 }
      - { when: isTimber && alpha < 30, is: 0, clause: EN 1995-1-1 (8.40b) }
      - { when: isPanel && t < 12, is: "min(8 * dHead^2 * densityFactor, 400)", clause: A.2.3.3 }
      - { when: isPanel && t <= 20, is: 8 * dHead^2 * densityFactor, clause: A.2.3.3 }
      - { when: t <= 20, is: 0, clause: A.2.3.3 }
      - { when: isTimber || isPanel, is: 55 * dHead^-0.5 * dHead^2 * densityFactor }
  nef:
    about: Effective number of screws along their axes
    clause: A.2.3.2
    cases:
      - { when: purpose == 'jointed-beam' && gamma < 90, is: n }
      - { when: "gamma >= 30 && gamma <= 60 && arrangement != 'direct'", is: "max(n^0.9, 0.9 * n)", clause: (2.9) }
      - { is: n^0.9, clause: EN 1995-1-1 (8.41) }
  singleFactor:
    about: Factor for a connection of one screw
    clause: A.1.4
    is: "screws == 1 && !reinforcing && !singleByUse ? 0.5 : 1"

  takesCompression:
    about: The screw is assessed in compression here
    clause: A.2.3.4
    is: >-
      threadKind == 'full' && oneOf(head.kind, 'solid', 'glulam') && oneOf(point.kind, 'solid', 'glulam')
      && head.alpha >= 30 && point.alpha >= 30
  pushIn:
    about: Resistance of the thread in this member, as the clauses on compression and reinforcement give it
    unit: N
    clause: (2.13)
    reading: These clauses have no density factor. It is applied where it lowers the result, as (2.8) would.
    is: kAx * faxHere * d * lef / kBeta * min(densityFactor, 1)
  bedding:
    about: Elastic foundation of the screw
    unit: N/mm²
    clause: (2.21)
    is: (0.19 + 0.012 * d) * rhoK * (90 + alpha) / 180
  nPlastic:
    about: Plastic normal force of the core
    unit: N
    clause: (2.18)
    is: pi * d1^2 / 4 * fy
  nCritical:
    about: Ideal elastic buckling load
    unit: N
    clause: (2.20), (2.22)
    is: sqrt(bedding * 210000 * pi * d1^4 / 64)
  slenderness:
    about: Relative slenderness
    clause: (2.17)
    is: sqrt(nPlastic / nCritical)
  kBuckling:
    about: Factor k of the buckling curve
    clause: (2.16)
    is: 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness^2)
  kappaC:
    about: Buckling factor
    clause: (2.14), (2.15)
    is: "slenderness <= 0.2 ? 1 : 1 / (kBuckling + sqrt(kBuckling^2 - slenderness^2))"
  buckling:
    about: Buckling resistance of the screw in this member
    unit: N
    clause: (2.13)
    is: kappaC * nPlastic

  fhTimber:
    about: Embedment strength of timber
    unit: N/mm²
    clause: (2.2), (2.3)
    cases:
      - { when: kind == 'clt' && face == 'narrow', is: 20 * d^-0.5, clause: (2.6) }
      - when: kind == 'lvl'
        is: "fhReference * min(rhoK, 500) / rhoK / ((2.5 * cos(alpha)^2 + sin(alpha)^2) * kBeta)"
        clause: "(2.4), (2.5)"
      - { is: fhReference / (2.5 * cos(alpha)^2 + sin(alpha)^2) }
  slipThread:
    about: Axial slip modulus of the thread in this member
    unit: N/mm
    clause: (2.7)
    is: 25 * lef * d
