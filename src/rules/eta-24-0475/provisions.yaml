# Every clause of the ETA, in its order, and what becomes of it.
provisions:
  - clause: General part
    subject: Issuing body, trade name, maker and terms of use of the document
    status: not-design
  - clause: "1"
    subject: The ten families, with diameters of 3 to 10 mm and lengths of 30 to 600 mm
    status: checked
    by: [diameter-assessed, length-assessed]
  - clause: "1"
    subject: Steel, anti-friction coating and bending angle
    status: not-design
  - clause: "2"
    subject: Reference to Annexes 1 and 2, and a working life of 50 years
    status: not-design
  - clause: "3.1"
    subject: List of the characteristics in Annexes 2 and 7
    status: not-design
  - clause: "3.2"
    subject: Reaction to fire
    status: not-design
  - clause: "3.3"
    subject: Safety in use, which refers to 3.1
    status: not-design
  - clause: "4"
    subject: System for the constancy of performance
    status: not-design
  - clause: "5"
    subject: Control plan
    status: not-design
  - clause: A.1.1
    subject: Static or quasi-static loads only
    status: engineer
    reason: A table of loads does not show fatigue or seismic action, so loads are assumed to be static.
  - clause: A.1.2
    subject: Members of softwood, panels and steel
    status: checked
    by: [material-covered]
  - clause: A.1.2, notes 1 to 11
    subject: Product standards of the timber and the panels
    status: engineer
    reason: A model names a material, and does not show its certificate.
  - clause: A.1.2
    subject: Panels on the head side
    status: checked
    by: [panel-at-head]
  - clause: A.1.2
    subject: The screws for insulation, and for each kind of reinforcement
    status: checked
    by: [insulation-screw, reinforcement-screw]
  - clause: A.1.3
    subject: Conditions of use, which name no service class
    status: checked
    by: [needsCoating]
  - clause: A.1.4, note 12
    subject: Installation to EN 1995-1-1
    status: not-design
  - clause: A.1.4
    subject: Two screws, or one for a board, batten, wind brace, rafter or purlin
    status: checked
    by: [screw-count, singleByUse]
  - clause: A.1.4
    subject: Four screws under axial load at less than 15° to the grain
    status: checked
    by: [screw-count, leastScrews]
  - clause: A.1.4
    subject: One axially loaded screw with 20 d, at half its resistance unless it is reinforcement
    status: checked
    by: [leastScrews, singleFactor]
  - clause: A.1.4
    subject: Size of pre-drilled holes in timber and steel
    status: engineer
    reason: Holes are drilled on site or in the shop, and those in a model are not a reliable record of them.
  - clause: A.1.4
    subject: Spruce, pine or fir for d of 8 mm or more without pre-drilling
    status: checked
    by: [species]
  - clause: A.1.4
    subject: No pre-drilling through battens and insulation
    status: checked
    by: [insulation-in-one-go]
  - clause: A.1.4
    subject: Heads flush with the surface
    status: checked
    by: [head-seated, headTolerance]
  - clause: A.1.4
    subject: Washers of Annex 7
    status: checked
    by: [washer-assessed, dBearing]
  - clause: A.1.4
    subject: Full contact of the washer
    status: engineer
    reason: It is a matter of workmanship.
  - clause: Table A.2.1
    subject: Yield moment and tensile strength
    status: checked
    by: [partial-thread-values, full-thread-values, yieldMoment, tension]
  - clause: Table A.2.1
    subject: Torsional strength
    status: not-design
  - clause: A.2.1
    subject: Bending angle
    status: not-design
  - clause: A.2.1
    subject: Least penetration, (2.1)
    status: checked
    by: [leastPenetration, point-side-thread]
  - clause: A.2.1
    subject: At least 6 mm in CLT
    status: checked
    by: [diameter-in-clt]
  - clause: A.2.1
    subject: A core wider than the gaps in CLT
    status: engineer
    by: [clt-gaps]
    reason: Gaps between boards are not modelled; their width is in the assessment of the CLT.
  - clause: A.2.2.1
    subject: Lateral resistance with the outer diameter, and embedment in panels
    status: checked
    by: [lateral, dEf, fhPanel, lateral-capacity]
  - clause: A.2.2.1
    subject: Effective number in a row
    status: checked
    by: [nefLateral]
  - clause: A.2.2.1
    subject: No reduction for a row that is reinforced
    status: engineer
    reason: Reinforcement is checked apart from the connection that it serves, so the reduction is always made.
  - clause: A.2.2.2
    subject: Embedment in solid and glued timber and solid wood panels, (2.2) and (2.3)
    status: checked
    by: [fhReference, fhTimber]
  - clause: A.2.2.3
    subject: Embedment in LVL, (2.4) and (2.5)
    status: checked
    by: [fhTimber, kBeta]
  - clause: A.2.2.4
    subject: One layer of CLT taken as a member of its own
    status: engineer
    reason: It is an option that needs the place of each board. Equation 2.6 is used, which holds in any layer.
  - clause: A.2.2.4
    subject: Embedment in the narrow face of CLT, (2.6), and in its wide face
    status: checked
    by: [fhTimber]
  - clause: A.2.2.4
    subject: The CLT’s own specification, and the density of its outer layer
    status: engineer
    reason: That is a separate document. CLT is given one density; state it where the outer layer is lighter.
  - clause: A.2.2.4
    subject: Lateral force in the plane of CLT
    status: engineer
    by: [clt-gaps]
    reason: A force out of the plane splits the panel, and needs the reinforcement of A.2.4.3.
  - clause: A.2.3.1
    subject: Axial slip modulus, (2.7)
    status: checked
    by: [slipThread, slipAxial]
  - clause: A.2.3.2
    subject: Withdrawal, (2.8) and (2.10); all layers of CLT take the least favourable angle
    status: checked
    by: [withdrawal, kAx, kBeta, faxHere, densityFactor, axial-capacity]
  - clause: A.2.3.2
    subject: Effective number, (2.9), and n in jointed beams, at supports and through insulation
    status: checked
    by: [nef, axialDesign, contactResistance]
  - clause: A.2.3.2
    subject: Withdrawal from a narrow face of CLT, by (2.11), which needs no screw to lie within one layer
    status: checked
    by: [withdrawal]
  - clause: A.2.3.3
    subject: Head pull-through in timber and panels, (2.12), for heads from 1.8 d_s and up to 32 mm
    status: checked
    by: [pullThrough, dHead, densityFactor, headSide]
  - clause: Table A.2.2
    subject: Least thickness of panels
    status: checked
    by: [panel-thickness, panelThickness]
  - clause: A.2.3.4, note 13
    subject: Pushing-in and buckling, (2.13) to (2.22)
    status: checked
    by: [takesCompression, pushIn, compressionHere, buckling, kappaC, bedding]
  - clause: A.2.4.1
    subject: Spacings and distances as for nails, with and without pre-drilling
    status: checked
    by: [nails-lateral, asPredrilled]
  - clause: A.2.4.1
    subject: Least thickness, pre-drilled, not pre-drilled and at 25 d
    status: checked
    by: [timber-thickness, leastThickness, nailThickness]
  - clause: A.2.4.1
    subject: Half as much again along the grain of Douglas fir
    status: checked
    by: [speciesFactor]
  - clause: A.2.4.1
    subject: Ends of 15 d in thin timber
    status: checked
    by: [leastEnd]
  - clause: A.2.4.1
    subject: An unloaded edge of 3 d, where spacing and end distance are 25 d
    status: checked
    by: [unloadedEdge, wideSpacing]
  - clause: A.2.4.2
    subject: Spacings and distances under axial load alone
    status: checked
    by: [axial-table, nails-axial, asPredrilled, crossed-spacing]
  - clause: A.2.4.3
    subject: Thickness of CLT, and penetration in its narrow face
    status: checked
    by: [clt-thickness, leastPenetration]
  - clause: A.2.4.3
    subject: Reinforcement of a narrow face that is loaded out of the panel’s plane
    status: engineer
    by: [clt-gaps]
    reason: The ETA asks for it and gives no method.
  - clause: Table A.2.3, Figures A.2.1 and A.2.2
    subject: Spacings and distances in both faces of CLT
    status: checked
    by: [clt-wide-face, clt-narrow-face]
  - clause: A.2.5
    subject: Insertion moment
    status: not-design
  - clause: A.2.6, Table A.2.4
    subject: Coatings
    status: checked
    by: [coating-listed, thin-coating, other-coating]
  - clause: A.3.1
    subject: Screws, timber, angle and flush heads at a reinforced support
    status: checked
    by: [reinforcement-screw, support-member, support-angle, head-seated]
  - clause: A.3.1
    subject: Even spread of the force over the screws
    status: engineer
    by: [bearing-spacing]
    reason: It depends on the stiffness of the bearing and the rotation of the support.
  - clause: A.3.2, Figure A.3.1
    subject: Resistance of end and intermediate supports, (3.1) and (3.2)
    status: checked
    by: [support-resistance, contactResistance, tipResistance, lef2]
  - clause: A.4.1
    subject: Screws, timber and angle of tension reinforcement
    status: checked
    by: [reinforcement-screw, tension-member, tension-angle]
  - clause: A.4.1, note
    subject: Uses beyond the three examples, such as holes
    status: engineer
    by: [hole-not-assessed]
    reason: The ETA has no method for them and points to national provisions, so a hole is for review.
  - clause: A.4.1
    subject: Two screws, or one with 20 d on each side of the crack
    status: checked
    by: [screw-count, leastScrews]
  - clause: A.4.2.1, Figure A.4.1
    subject: Connection force across the grain, (4.1), with the nearest screws on each side
    status: checked
    by: [transverse-resistance, reinforcementDesign, crosses-crack]
  - clause: A.4.2.2, Figure A.4.2
    subject: Notched supports, (4.2), with the nearest screws only
    status: checked
    by: [notch-resistance, notchTension]
  - clause: A.4.2.3, Figure A.4.3
    subject: Dowel groups, (4.3)
    status: checked
    by: [dowel-group-resistance]
  - clause: A.4.2.3
    subject: No reduction for the number of dowels in a reinforced row
    status: engineer
    reason: Dowels and bolts are not checked, so this belongs to their own design.
  - clause: A.5.1, Figure A.5.1
    subject: Screws, timber and angle of shear reinforcement
    status: checked
    by: [reinforcement-screw, shear-member, shear-angle]
  - clause: A.5.1
    subject: Four screws in a row, their pitch, spacings and a central row
    status: checked
    by: [shear-four-in-a-row, shear-pitch, axial-table, shear-centred]
  - clause: A.5.1
    subject: Shear outside the reinforced length
    status: engineer
    by: [outside-shear-reinforcement]
    reason: The loads give the shear force only at the screws.
  - clause: A.5.2
    subject: Shear stress in the reinforced length, (5.1) to (5.6)
    status: checked
    by: [shear-timber, kTau, sigma90, etaH, shearStiffness]
  - clause: A.5.2
    subject: Force in the screws, (5.7), with half their thread
    status: checked
    by: [shear-screws, shearScrewForce, lef]
  - clause: A.6.1
    subject: Diameter, insulation up to 400 mm, rafters of 60 mm, and screws at most 1.75 m apart
    status: checked
    by: [insulation-screw, insulation-thickness, rafter-width, insulation-spacing]
  - clause: A.6.1
    subject: Suitability of the insulation
    status: engineer
    by: [wind-suction]
    reason: It rests on the insulation’s own standard and on national provisions.
  - clause: A.6.1, Table A.6.1
    subject: Material and size of the counter batten
    status: checked
    by: [batten-material, batten-thickness, batten-width]
  - clause: A.6.1
    subject: No friction, and anchorage against the suction that a load case gives
    status: checked
    by: [screwForce, insulation-capacity]
  - clause: A.6.2.1, note 14, Figures A.6.1 to A.6.3
    subject: The model for parallel screws, and insulation of at least 0.05 N/mm²
    status: checked
    by: [insulation-strength, screwPress]
  - clause: A.6.2.2
    subject: Loads further apart than the characteristic length
    status: engineer
    by: [point-load-spacing]
    reason: The loads give one point load, and not the spacing of the battens that bring it.
  - clause: A.6.2.2
    subject: Bending and shear of the counter batten, (6.1) to (6.7)
    status: checked
    by: [batten-on-foundation, characteristicLength, battenMoment, battenShear]
  - clause: A.6.2.3
    subject: Stress in the insulation, (6.8)
    status: checked
    by: [insulation-stress]
  - clause: A.6.2.4
    subject: Force and resistance of parallel screws, (6.9) to (6.11), with k1 and k2
    status: checked
    by: [shearTension, insulationHold, k1, k2, insulation-capacity]
  - clause: A.6.2.4, A.6.3.2
    subject: "30° to 90° to the grain, and 40 mm in the rafter"
    status: checked
    by: [insulation-angle, rafter-thread]
  - clause: A.6.3.1, Figure A.6.4
    subject: Fully threaded alternating screws and their forces, (6.12) and (6.13)
    status: checked
    by: [alternating-screw, screwForce]
  - clause: A.6.3.1, Figure A.6.5
    subject: Bending of the counter batten with (6.14), bounded by a single span
    status: checked
    by: [batten-as-beam]
  - clause: A.6.3.1
    subject: Sideways support of the counter battens
    status: engineer
    by: [batten-restraint]
    reason: It comes from the roof build-up, which is no part of the connection.
  - clause: A.6.3.2
    subject: Resistance in tension and compression, (6.15) and (6.16)
    status: checked
    by: [insulationTension, insulationCompression, insulation-capacity]
  - clause: Table A.6.2
    subject: Buckling over the free length
    status: checked
    by: [freeBuckling]
  - clause: Annex 7.1
    subject: Sizes and threads of RPN
    status: checked
    by: [RPN, partial-thread-dimensions, partial, head-assessed, thread-assessed]
  - clause: Annex 7.2
    subject: Sizes and threads of WPN
    status: checked
    by: [WPN]
  - clause: Annex 7.3
    subject: Sizes and threads of HPN
    status: checked
    by: [HPN]
  - clause: Annex 7.4
    subject: Sizes and threads of KPN
    status: checked
    by: [KPN]
  - clause: Annex 7.5
    subject: Sizes and threads of ZFN, RFN and WFN
    status: checked
    by: [ZFN, RFN, WFN, full-thread-dimensions, full]
  - clause: Annex 7.6
    subject: Sizes and threads of ZFD, RFD and WFD
    status: checked
    by: [ZFD, RFD, WFD]
  - clause: Annexes 7.1 to 7.7
    subject: Tolerances, thread pitch, and the note on the milling cutter
    status: not-design
  - clause: Annex 7.7
    subject: Washers
    status: checked
    by: [washers, washer-assessed]
