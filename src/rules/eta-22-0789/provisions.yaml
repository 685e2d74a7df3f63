# Every clause, annex, table and note of the ETA, in its order.
provisions:
  - clause: "1"
    subject: Description of the screws, their steel and their bending angle
    status: not-design
  - clause: "1"
    subject: Coatings in which the screws are made
    status: checked
    by: [coating-listed]
  - clause: Table 1
    subject: Diameters and lengths of each family
    status: checked
    by: [diameter-assessed, diameter-in-range, length-assessed]
  - clause: "2.1"
    subject: Timber, panels and steel that may be joined
    status: checked
    by: [material-covered, panel-at-head, cement-board-at-point]
  - clause: "2.1"
    subject: Engineered wood products with an ETA of their own
    status: engineer
    reason: That product’s ETA governs, and no pack holds it. CLT and LVL are checked by this ETA’s rules alone.
  - clause: "2.1"
    subject: Reinforcement needs a full thread and d of 8 mm or more
    status: checked
    by: [reinforcement-screw]
  - clause: "2.1"
    subject: Screws of 6 to 12 mm may fix insulation
    status: checked
    by: [insulation-screw]
  - clause: "2.1"
    subject: Static and quasi-static actions only
    status: engineer
    reason: >-
      Neither a model nor a table of design loads shows fatigue or seismic action. Each report lists static load as an
      assumption.
  - clause: "2.1"
    subject: Service classes 1 to 3, with hot-dip screws in class 3
    status: checked
    by: [service-class, thin-coating, other-coating]
  - clause: "2.1"
    subject: Corrosion under national provisions
    status: engineer
    reason: It depends on the climate at the site and on the timber’s treatment, which a service class does not tell.
  - clause: "2.2"
    subject: Manufacture, information for users, packaging, transport and upkeep
    status: not-design
  - clause: "2.2"
    subject: Design by an experienced engineer, protection of the screws, and the rules of the place of use
    status: engineer
    reason: These are duties of the designer. The loads and the stability of the works lie outside the ETA.
  - clause: "2.2"
    subject: Design to EN 1995-1-1, with the outer diameter and with thread that includes the point
    status: checked
    by: [dEf, lef, axial-capacity, lateral-capacity]
  - clause: "2.2"
    subject: Hardwood is pre-drilled, and softwood may be
    status: checked
    by: [hardwood-predrilled, dense-predrilled]
  - clause: "2.2"
    subject: Installation as the maker instructs, and the diameters of holes in timber and steel
    status: engineer
    reason: It is a matter of the work on site, and holes in a model are seldom drawn to size.
  - clause: "2.2"
    subject: Least penetration of 4 d
    status: checked
    by: [point-side-thread, leastPenetration, thread-past-crack]
  - clause: "2.2"
    subject: Screws in beech LVL and related products
    status: checked
    by: [hardwood-predrilled]
  - clause: "2.2"
    subject: Four screws and 20 d of thread at less than 15° to the grain
    status: checked
    by: [screw-count, leastScrews, leastPenetration]
  - clause: "2.2"
    subject: A single axially loaded screw, with 20 d of thread and half its resistance
    status: checked
    by: [screw-count, singleAllowed, singleFactor]
  - clause: "2.2"
    subject: Guide hole for screws longer than 800 mm
    status: engineer
    by: [guide-hole]
    reason: It is advice for the work on site.
  - clause: "2.2"
    subject: Steel plates and panels lie under the head
    status: checked
    by: [panel-at-head]
  - clause: "2.2"
    subject: Spacings and distances are kept
    status: checked
    by: [nails-lateral, nails-axial, axial-table]
  - clause: "2.3"
    subject: Assumed working life of 50 years
    status: not-design
  - clause: "3.1, Table 2"
    subject: Index of the essential characteristics
    status: not-design
  - clause: "3.1.1"
    subject: Coatings and their durability
    status: checked
    by: [coating-listed, thin-coating, other-coating]
  - clause: "3.1.2"
    subject: Reaction to fire of the steel, class A1
    status: not-design
  - clause: "3.2.1"
    subject: Method of assessment
    status: not-design
  - clause: "3.2.2"
    subject: Identification of the product
    status: not-design
  - clause: "4.1, 4.2"
    subject: System for verifying constancy of performance
    status: not-design
  - clause: "5.1.1, 5.1.2"
    subject: Factory production control and declaration of performance
    status: not-design
  - clause: Annex 1
    subject: Dimensions, tips and thread lengths of C-FT, CY-FT and H-FT
    status: checked
    by: [annex-1, half-cut-assessed, head-assessed, thread-assessed]
  - clause: Annex 2
    subject: Dimensions and thread lengths of C-PT, W-LF, H-PT and C-FH up to 10 mm
    status: checked
    by: [annexes-2-and-3, head-assessed, thread-assessed]
  - clause: Annex 3
    subject: Dimensions and thread lengths of C-PT and H-PT of 12 mm
    status: checked
    by: [annexes-2-and-3, head-assessed, thread-assessed]
  - clause: Annex 4
    subject: Dimensions and thread lengths of CY-DT
    status: checked
    by: [annex-4, head-assessed, thread-assessed]
  - clause: Annex 5
    subject: Washers for 90° heads
    status: checked
    by: [washers, washer-assessed]
  - clause: Annex 5
    subject: Drives and marks on the head
    status: not-design
  - clause: A.6
    subject: The tabulated values are for 350 kg/m³
    status: checked
    by: [faxCalc, pullThrough]
  - clause: A.6
    subject: Block shear of the timber
    status: engineer
    by: [block-shear]
    reason: It is a check of the member, which needs the forces in it from all its connections.
  - clause: Table A6.1
    subject: Values of C-FT, CY-FT and H-FT
    status: checked
    by: [full-thread-values]
  - clause: Table A6.1, note 2
    subject: Lower tensile strength of H-FT
    status: checked
    by: [h-ft-values]
  - clause: Table A6.2
    subject: Values of C-PT, W-LF, H-PT and C-FH
    status: checked
    by: [partial-thread-values]
  - clause: Tables A6.1 and A6.2, note 1
    subject: Diameters between those of the tables
    status: engineer
    reason: The annexes give no head, core or thread for such a size, so it is reported as not assessed.
  - clause: Table A6.3
    subject: Values of CY-DT
    status: checked
    by: [double-thread-values]
  - clause: Table A6.3, note 1
    subject: A CY-DT above 500 mm has the friction part
    status: engineer
    by: [friction-part]
    reason: The designation does not tell whether a screw has it.
  - clause: Tables A6.1 to A6.3
    subject: Torsional strength and insertion moment
    status: not-design
  - clause: A.6.1.1
    subject: Failure modes under axial load
    status: checked
    by: [axial-capacity, axialDesign, headSide, tension]
  - clause: A.6.1.1
    subject: Effective number of inclined screws, and the cases in which all count
    status: checked
    by: [nef, contactResistance, axialDesign]
  - clause: A.6.1.1
    subject: Loss of section by the screws
    status: engineer
    by: [net-section]
    reason: It enters the checks of the timber and steel members, whose forces are not an input.
  - clause: A.6.1.1
    subject: Tension across the grain in double shear, where inclined screws overlap by less than 4 d
    status: engineer
    by: [inclined-in-double-shear]
    reason: The ETA asks for the check and gives no method for it.
  - clause: A.6.1.2, Table A6.4
    subject: Spacings and distances under axial load alone, in timber of 12 d or more
    status: checked
    by: [hasAxialTable, axial-variant-1, axial-variant-2, axial-table, nails-axial]
  - clause: Table A6.4
    subject: Spacing within a crossed pair
    status: checked
    by: [crossed-spacing]
  - clause: A.6.1.2
    subject: Least thickness of CLT, and least penetration in its faces
    status: checked
    by: [clt-thickness, leastPenetration]
  - clause: Table A6.5, Figure A6.1
    subject: Spacings and distances in CLT
    status: checked
    by: [clt-wide-face, clt-narrow-face]
  - clause: A.6.1.2
    subject: Heads that have enough contact with metal
    status: checked
    by: [cylinder-head-on-steel]
  - clause: Figure A6.2
    subject: Hole and chamfer for a countersunk head in metal
    status: engineer
    reason: A model seldom shows the countersinking, which belongs to the shop drawing of the steel part.
  - clause: Figure A6.3
    subject: An inclined head needs a plate of at least 2 or 3 mm
    status: checked
    by: [steel-under-head]
  - clause: Figure A6.3
    subject: Steel that remains under an inclined head, or inclined washers
    status: engineer
    by: [inclined-on-steel]
    reason: A model seldom shows the seat or the washer.
  - clause: A.6.1.3
    subject: Withdrawal by angle, density and kind of wood
    status: checked
    by: [withdrawal, faxCalc, kAx, kGap, kRho]
  - clause: Table A6.6
    subject: System factor for layered timber
    status: checked
    by: [kSys, layersHolding, systemFactor]
  - clause: A.6.1.3
    subject: Withdrawal from a narrow face of CLT at any angle
    status: checked
    by: [withdrawal]
  - clause: A.6.1.4
    subject: Head pull-through in timber of 20 mm or more, with its density factor
    status: checked
    by: [pullThrough]
  - clause: Table A6.7
    subject: Head pull-through parameter of 90° heads, interpolated as its note allows
    status: checked
    by: [headParameter90, fHead]
  - clause: Table A6.8
    subject: Head pull-through parameter of washers and 180° heads, interpolated as its note allows
    status: checked
    by: [headParameter180, fHead, headParameterFlat]
  - clause: A.6.1.5, Table A6.9
    subject: Head pull-through in panels, with the limit of 400 N and the thickness of 1.2 d
    status: checked
    by: [pullThrough, panel-thickness]
  - clause: A.6.1.5
    subject: Head pull-through in dense plywood of 7 layers or more
    status: checked
    by: [pullThrough]
  - clause: Table A6.10
    subject: Least thickness of each kind of panel
    status: checked
    by: [panel-thickness, panelThickness]
  - clause: A.6.1.6
    subject: "Fully threaded screws in compression: pushing in and buckling"
    status: checked
    by: [takesCompression, pushIn, buckling, compressionHere]
  - clause: A.6.1.7, Table A6.11
    subject: Axial slip modulus, for the kinds of wood that are listed
    status: checked
    by: [slipThread, kHA]
  - clause: A.6.1.7
    subject: The slip modulus holds for holes of up to 0.75 d
    status: engineer
    reason: The diameter of the drill is chosen on site.
  - clause: A.6.2.1, note 1
    subject: Failure modes under lateral load, with the outer diameter
    status: checked
    by: [lateral-capacity, lateral, dEf]
  - clause: A.6.2.1, note 2
    subject: A plate from 1.5 mm may count as thick where the head fits its hole precisely
    status: engineer
    reason: >-
      The ETA gives no height for the flange of a head. The relief is left unused, and a plate counts as thick from d.
  - clause: A.6.2.1, note 3
    subject: Effective number in a row, as for nails
    status: checked
    by: [nefLateral]
  - clause: A.6.2.2, Table A6.12
    subject: Spacings and distances as for nails, and as for pre-drilled ones with a half-cut tip
    status: checked
    by: [nails-lateral, asPredrilled]
  - clause: A.6.2.2, note 1
    subject: End distance of 15 d in timber thinner than 5 d
    status: checked
    by: [leastEnd]
  - clause: A.6.2.2, note 2
    subject: Unloaded edge of 3 d, with spacing and end distance of 25 d
    status: checked
    by: [unloadedEdge]
  - clause: A.6.2.2, note 3
    subject: Lateral load in CLT
    status: checked
    by: [clt-wide-face, clt-narrow-face]
  - clause: Table A6.13
    subject: Least thickness of a member
    status: checked
    by: [timber-thickness, leastThickness]
  - clause: A.6.2.3
    subject: Embedment strength of timber, and of a narrow face of CLT
    status: checked
    by: [fhTimber, kAlpha, kBeta, kEpsilon]
  - clause: A.6.2.3
    subject: One layer of CLT taken as a member of its own, and other values in the CLT’s specification
    status: engineer
    reason: >-
      Both are for the designer to choose from the CLT’s own documents. A wide face is taken whole, at the density of
      its boards.
  - clause: A.6.2.4, Table A6.14
    subject: Lateral slip modulus
    status: checked
    by: [slipLateral, kV]
  - clause: A.6.3
    subject: Axial and lateral load together
    status: checked
    by: [combined-capacity]
  - clause: A.7.1
    subject: Inclined screws through steel at 30° to 60°, with friction
    status: checked
    by: [friction, axialForce, axial-capacity]
  - clause: A.7.1
    subject: The screws are tightened equally
    status: engineer
    by: [inclined-on-steel]
    reason: The torque is controlled on site.
  - clause: A.7.1, note 1
    subject: The real length of the thread counts
    status: checked
    by: [lef]
  - clause: A.7.1, note 2
    subject: Tension across the grain where the screws reach less than 0.7 of the depth
    status: engineer
    by: [inclined-on-steel]
    reason: The ETA asks for the check and gives no method for it.
  - clause: A.7.1, notes 3 and 4
    subject: Screws at right angles, and combined load
    status: checked
    by: [lateral-capacity, combined-capacity]
  - clause: Figures A7.1 and A7.2
    subject: Examples of steel on timber
    status: not-design
  - clause: A.8.1
    subject: "Screws at a support: their angle, flush heads, and no panels"
    status: checked
    by: [support-angle, head-seated, reinforced-member, support-on-steel]
  - clause: A.8.1, Figure A8.1
    subject: Resistance of an end or intermediate support
    status: checked
    by: [support-resistance, contactResistance, tipResistance, lef1, lef2, kc90]
  - clause: A.8.1
    subject: Loads and supports near the contact area, and an even bearing
    status: engineer
    by: [bearing-spacing]
    reason: They change the contact length and k_c,90, and the loads along a member are not an input.
  - clause: A.8.1, Figure A8.2
    subject: Screws from both sides, placed symmetrically and overlapping by 10 d
    status: checked
    by: [supportDesign]
  - clause: A.8.2
    subject: "Tension reinforcement: at 90°, and two screws or one with 20 d on each side of the crack"
    status: checked
    by: [tension-angle, crosses-crack, screw-count, two-beside-hole]
  - clause: A.8.2.1, Figure A8.3
    subject: Notches
    status: checked
    by: [notch-resistance, notchTension, reinforcementDesign]
  - clause: A.8.2.1, Figure A8.4
    subject: Transverse connections
    status: checked
    by: [transverse-resistance, transverseTension, reinforcementDesign]
  - clause: A.8.2.1, note
    subject: Only one screw counts along the beam
    status: checked
    by: [n90]
  - clause: A.8.2.2, Figure A8.5
    subject: Rectangular and round holes
    status: checked
    by: [hole-resistance, holeTension, hd, hr]
  - clause: Figures A8.3 and A8.5
    subject: Inclined screws at notches and holes
    status: engineer
    by: [tension-angle]
    reason: The figures show them, but the text asks for 90° and has no formula for them, so they fail.
  - clause: A.8.2.3, Figure A8.6
    subject: Screws that keep a group of dowels from splitting the timber
    status: checked
    by: [dowel-group-resistance]
  - clause: A.8.2.3
    subject: All fasteners of a reinforced group may count
    status: engineer
    reason: >-
      The gain belongs to the design of that group. Bolts and dowels are not checked, and a group of screws keeps its
      effective number.
  - clause: A.8.2.4, Figure A8.7
    subject: "Shear reinforcement: material, angle, number, pitch and place"
    status: checked
    by: [shear-member, shear-angle, shear-four-in-a-row, shear-pitch, shear-centred]
  - clause: A.8.2.4
    subject: Shear outside the reinforced length
    status: engineer
    by: [outside-shear-reinforcement]
    reason: It needs the shear force along the whole beam, and a load gives it at one place.
  - clause: A.8.2.4
    subject: Resistance of the timber and of the screws, for d = 8
    status: checked
    by: [shear-timber, shear-screws, etaH, kTau]
  - clause: A.8.2.4
    subject: Shear reinforcement with other screws
    status: engineer
    by: [shearStiffness]
    reason: The ETA gives no stiffness k_ax for them, so they are for review.
  - clause: A.9.1
    subject: Screws for fixing through insulation, and no cylinder head with a partial thread on a panel
    status: checked
    by: [insulation-screw, cylinder-head-on-panel]
  - clause: A.9.1
    subject: Angle of 30° to 90° to the grain
    status: checked
    by: [insulation-angle]
  - clause: A.9.1
    subject: Insulation of up to 400 mm
    status: checked
    by: [insulation-thickness]
  - clause: A.9.1
    subject: The insulation and any panel suit their use
    status: engineer
    by: [wind-suction]
    reason: National provisions and the products’ own documents decide this.
  - clause: A.9.1, Table A9.1
    subject: Battens of C24 and their sizes, or panels of 22 mm
    status: checked
    by: [batten-material, batten-width, batten-thickness]
  - clause: A.9.1
    subject: Material and width of the substructure
    status: checked
    by: [rafter-material, rafter-unnamed, rafter-width]
  - clause: A.9.1
    subject: Screws no more than 1.75 m apart
    status: checked
    by: [insulation-spacing]
  - clause: A.9.1
    subject: No friction, and wind suction where a load case gives it
    status: checked
    by: [insulation-capacity, screwForce]
  - clause: A.9.1
    subject: Bending of the battens or panels
    status: engineer
    by: [batten-bending]
    reason: The ETA asks for the check and gives no model for a batten on insulation.
  - clause: A.9.1
    subject: "The two systems: alternately inclined and parallel screws"
    status: checked
    by: [alternating-screw, insulation-strength]
  - clause: A.9.1
    subject: Distance B of at most 50 mm between alternately inclined screws
    status: engineer
    by: [batten-bending]
    reason: Only a figure shows between which points it is measured, and the pack was made from the text.
  - clause: A.9.2
    subject: "Alternately inclined screws: full or double thread, battens only, 60 mm in the substructure"
    status: checked
    by: [alternating-screw, batten-material, rafter-thread]
  - clause: A.9.2
    subject: Their resistance in tension and compression
    status: checked
    by: [insulation-capacity, insulationHold, insulationTension, insulationCompression]
  - clause: Table A9.2
    subject: Buckling over the free length
    status: checked
    by: [freeBuckling]
  - clause: A.9.3
    subject: "Parallel screws: insulation of at least 0.05 N/mm²"
    status: checked
    by: [insulation-strength]
  - clause: A.9.3
    subject: Their resistance, with k1 and k2
    status: checked
    by: [insulation-capacity, insulationHold, k1, k2]
  - clause: Annex 10
    subject: Reference documents
    status: not-design
