# Every clause of the ETA, in its order, and what becomes of it.
provisions:
  - clause: I
    subject: Issuing body, trade names, maker and terms of use of the document
    status: not-design
  - clause: "1"
    subject: The four families, with diameters of 3 to 12 mm and lengths of 14 to 600 mm
    status: checked
    by: [diameter-assessed, length-assessed]
  - clause: "1"
    subject: A thread of at least 4 d, and the ratio of core to outer diameter
    status: checked
    by: [undimensioned, wcs-tt, wcs-tt-dimensions]
  - clause: "1"
    subject: Steel of screws and washers, and the bending angle
    status: not-design
  - clause: "2"
    subject: Members of softwood, panels and steel
    status: checked
    by: [material-covered]
  - clause: "2"
    subject: Product standards of the timber and the panels
    status: engineer
    reason: A model names a material, and does not show its certificate.
  - clause: "2"
    subject: Panels and steel on the head side; of the two statements, the one without exceptions holds
    status: checked
    by: [panel-at-head]
  - clause: "2"
    subject: Screws in LVL at right angles to the veneers
    status: checked
    by: [normal-to-veneers]
  - clause: "2"
    subject: Insulation is fixed with d of 6 mm or more, and reinforcement is WCS VG
    status: checked
    by: [insulation-screw, reinforcement-screw]
  - clause: "2"
    subject: Size of pre-drilled holes in timber and steel
    status: engineer
    reason: Holes are drilled on site or in the shop, and those in a model are not a reliable record of them.
  - clause: "2"
    subject: Spruce, pine or fir for d of 8 mm or more without pre-drilling
    status: checked
    by: [species]
  - clause: "2"
    subject: No pre-drilling through battens and insulation
    status: checked
    by: [insulation-in-one-go]
  - clause: "2"
    subject: Washers under countersunk heads
    status: checked
    by: [washer-assessed, dBearing]
  - clause: "2"
    subject: Full contact of the washer
    status: engineer
    reason: It is a matter of workmanship.
  - clause: "2"
    subject: Heads flush with the surface
    status: checked
    by: [head-seated, headTolerance]
  - clause: "2"
    subject: Design values to Eurocode 5
    status: checked
    by: [kmod, tensionDesign, lateralDesign]
  - clause: "2"
    subject: Static or quasi-static loads only
    status: engineer
    reason: A table of loads does not show fatigue or seismic action, so loads are assumed to be static.
  - clause: "2"
    subject: Service classes 1 and 2
    status: checked
    by: [service-class]
  - clause: "2"
    subject: National provisions on corrosion
    status: engineer
    reason: They depend on the country and the exposure of the site.
  - clause: "2"
    subject: Working life of 50 years
    status: not-design
  - clause: "3.1"
    subject: Tensile strength
    status: checked
    by: [wcs-values, wcs-vg-values, hox-values, tension]
  - clause: "3.1"
    subject: Torsional strength, insertion moment and bending angle, and references to other sections
    status: not-design
  - clause: "3.2"
    subject: Reaction to fire
    status: not-design
  - clause: "3.3"
    subject: Durability, with a service class 3 that sections 2 and 3.5 do not allow
    status: checked
    by: [service-class]
  - clause: "3.4"
    subject: Penetration of 4 d, and of 40 mm where a rafter is fixed
    status: checked
    by: [point-side-thread, rafter-fixing]
  - clause: "3.4"
    subject: Assessments of the members and panels themselves
    status: engineer
    reason: They are separate documents, which may set other values.
  - clause: "3.4"
    subject: Lateral resistance with the outer diameter and the rope effect
    status: checked
    by: [lateral, dEf, rope, lateral-capacity]
  - clause: "3.4"
    subject: Yield moments
    status: checked
    by: [wcs-values, wcs-vg-values, hox-values, yieldMoment]
  - clause: "3.4"
    subject: Embedment strength in timber, and in both faces of CLT
    status: checked
    by: [fhReference, fhTimber]
  - clause: "3.4"
    subject: Density of the outer layer of CLT
    status: engineer
    reason: CLT is given one density, that of its boards. State it where the outer layer is lighter.
  - clause: "3.4"
    subject: Lateral force in the plane of CLT
    status: engineer
    by: [clt-out-of-plane]
    reason: A force out of the plane splits the panel, and the ETA has no method for that.
  - clause: "3.4"
    subject: Effective number in a row under lateral load
    status: checked
    by: [nefLateral]
  - clause: "3.4"
    subject: Withdrawal, with k_ax and f_ax,k; all layers of CLT take the least favourable angle
    status: checked
    by: [withdrawal, kAx]
  - clause: "3.4"
    subject: Penetration of inclined screws
    status: checked
    by: [leastPenetration, point-side-thread]
  - clause: "3.4"
    subject: Limits of the axial resistance, and the effective number of screws and crossed pairs
    status: checked
    by: [tensionDesign, nef, axial-capacity]
  - clause: "3.4"
    subject: Axial slip modulus
    status: checked
    by: [slipThread, slipAxial]
  - clause: "3.4"
    subject: Head pull-through in timber and panels, for heads above 1.8 d_s and up to 35 mm
    status: checked
    by: [pullThrough, headHolds, dHead, headSide]
  - clause: "3.4"
    subject: Tensile resistance
    status: checked
    by: [tension]
  - clause: "3.4"
    subject: Tear-off of the head on a steel plate
    status: engineer
    by: [head-tear-off]
    reason: The ETA gives no tear-off value, so it has to come from the maker.
  - clause: "3.4"
    subject: Axial and lateral load together
    status: checked
    by: [combined-capacity]
  - clause: "3.4"
    subject: WCS VG in mechanically jointed beams and columns
    status: checked
    by: [jointed-beam-screw]
  - clause: "3.4"
    subject: Pushing-in and buckling of WCS VG
    status: checked
    by: [takesCompression, compressionHere, buckling, kappaC, bedding]
  - clause: "3.5"
    subject: Coatings, and service class 1 only for d up to 4 mm
    status: checked
    by: [coating-listed, thin-coating, other-coating, service-class]
  - clause: "3.6"
    subject: Manufacture, the maker’s instructions and driving equipment
    status: not-design
  - clause: "3.6"
    subject: Materials of the members
    status: checked
    by: [material-covered]
  - clause: "3.6"
    subject: Members with an ETA of their own
    status: engineer
    reason: That ETA must allow screws and may add conditions, and it is a separate document.
  - clause: "3.6"
    subject: Diameters for fixing insulation
    status: checked
    by: [insulation-screw]
  - clause: "3.6"
    subject: At least two screws
    status: checked
    by: [screw-count]
  - clause: "3.6"
    subject: Least penetration
    status: checked
    by: [leastPenetration, point-side-thread]
  - clause: "3.6"
    subject: Side and least thickness of panels
    status: checked
    by: [panel-at-head, panel-thickness]
  - clause: "3.6"
    subject: Species without pre-drilling
    status: checked
    by: [species]
  - clause: "3.6"
    subject: At least 15° to the grain
    status: checked
    by: [least-angle]
  - clause: "3.6"
    subject: Countersunk heads flush, and no deeper
    status: checked
    by: [head-seated]
  - clause: "3.6"
    subject: Table of drill diameters
    status: engineer
    reason: The drill is chosen on site or in the shop, and a model says at most that timber is pre-drilled.
  - clause: "3.6"
    subject: Spacings and distances as for nails
    status: checked
    by: [nails-lateral, nails-axial]
  - clause: "3.6"
    subject: Half as much again along the grain of Douglas fir
    status: checked
    by: [speciesFactor]
  - clause: "3.6"
    subject: An unloaded edge of 3 d, where spacing and end distance are 25 d
    status: checked
    by: [unloadedEdge, wideSpacing]
  - clause: "3.6"
    subject: Least thickness of timber
    status: checked
    by: [timber-thickness, leastThickness, nailThickness]
  - clause: "3.6"
    subject: Thickness, penetration, spacings and distances in CLT
    status: checked
    by: [clt-thickness, leastPenetration, clt-wide-face, clt-narrow-face]
  - clause: "3.6"
    subject: Distances in a joist that is screwed to a header
    status: checked
    by: [joist-on-header]
  - clause: "3.6"
    subject: Spacing within a crossed pair
    status: checked
    by: [crossed-spacing]
  - clause: "4"
    subject: System for the constancy of performance
    status: not-design
  - clause: "5"
    subject: Control plan
    status: not-design
  - clause: Annex A
    subject: Sizes, heads and threads of WCS
    status: checked
    by: [WCS, wcs-dimensions, wcs, head-assessed, thread-assessed]
  - clause: Annex A
    subject: Sizes, head and threads of WCS TT
    status: engineer
    by: [WCS TT]
    reason: They are only in a drawing, which the pack was written without. State both thread lengths; the head counts as nothing.
  - clause: Annex A
    subject: Sizes, heads and threads of HOX
    status: checked
    by: [HOX, hox-dimensions, hox]
  - clause: Annex A
    subject: Sizes and heads of WCS VG
    status: checked
    by: [WCS VG, wcs-vg-dimensions, undimensioned]
  - clause: Annex A
    subject: Washers
    status: checked
    by: [washers, washer-assessed]
  - clause: Annex A
    subject: Tolerances, recesses, points, ribs and head marks
    status: not-design
  - clause: Annex B
    subject: Spacings and distances of axially loaded screws, single and crossed, in timber of 12 d
    status: checked
    by: [axial-table, thickForAxial, crossed-spacing]
  - clause: Table B1
    subject: Spacings and distances in both faces of CLT, with the figures that define them
    status: checked
    by: [clt-wide-face, clt-narrow-face]
  - clause: Annex C
    subject: Diameter, insulation up to 300 mm, no pre-drilling, and 30° to 90° to the grain
    status: checked
    by: [insulation-screw, insulation-thickness, insulation-in-one-go, insulation-angle]
  - clause: Annex C
    subject: Materials of rafter and batten, and the size of the batten
    status: checked
    by: [rafter-material, batten-material, batten-thickness, batten-width]
  - clause: Annex C
    subject: Approval of the insulation for its use
    status: engineer
    by: [wind-suction]
    reason: It rests on the insulation’s own standard and on national provisions.
  - clause: Annex C
    subject: No friction, and anchorage against the suction that a load case gives
    status: checked
    by: [screwForce, insulation-capacity]
  - clause: Annex C
    subject: Screws at most 1.75 m apart
    status: checked
    by: [insulation-spacing]
  - clause: Annex C, parallel screws
    subject: Insulation of at least 0.05 N/mm²
    status: checked
    by: [insulation-strength]
  - clause: Annex C, parallel screws
    subject: Bending and shear of the batten on its elastic foundation
    status: checked
    by: [batten-on-foundation, characteristicLength, battenMoment, battenShear]
  - clause: Annex C, parallel screws
    subject: Stress in the insulation
    status: checked
    by: [insulation-stress]
  - clause: Annex C, parallel screws
    subject: Force and resistance of the screws, with k1 and k2, and 40 mm in the rafter
    status: checked
    by: [shearTension, insulationHold, k1, k2, insulation-capacity, rafter-thread]
  - clause: Annex C, parallel screws
    subject: Panels of 22 mm in place of battens
    status: checked
    by: [batten-material, batten-thickness]
  - clause: Annex C
    subject: Stresses in such a panel, and in the insulation under it
    status: engineer
    reason: The ETA’s beam model has no width for a panel. With line loads the connection is for review.
  - clause: Annex C, alternating screws
    subject: WCS VG or WCS TT, and their forces from line loads
    status: checked
    by: [alternating-screw, screwForce]
  - clause: Annex C, alternating screws
    subject: Strength of the batten, bounded by a single span
    status: checked
    by: [batten-as-beam]
  - clause: Annex C, alternating screws
    subject: Stiffness of the batten
    status: engineer
    reason: The ETA asks for enough of it and sets no limit.
  - clause: Annex C, alternating screws
    subject: Resistance in tension and compression, and the buckling table
    status: checked
    by: [insulationTension, insulationCompression, freeBuckling, insulation-capacity]
  - clause: Annex D
    subject: Screws and their angle at a reinforced support
    status: checked
    by: [reinforcement-screw, support-angle]
  - clause: Annex D
    subject: Even spread of the force over the screws
    status: engineer
    by: [bearing-spacing]
    reason: It depends on the stiffness of the plate and the rotation of the support.
  - clause: Annex D
    subject: Resistance of end and intermediate supports
    status: checked
    by: [support-resistance, contactResistance, tipResistance, lef2]
  - clause: Annex D
    subject: Flush countersunk, pan or flat heads on steel, and no panels
    status: checked
    by: [support-on-steel, support-head, head-seated, reinforced-member]
  - clause: Annex E
    subject: National provisions that take precedence
    status: engineer
    reason: They depend on the country. The ETA’s own method is the one that is used.
  - clause: Annex E
    subject: Connection force across the grain
    status: checked
    by: [transverse-resistance, tension-angle, crosses-crack, reinforcementDesign]
  - clause: Annex E
    subject: Notched supports
    status: checked
    by: [notch-resistance, notchTension]
  - clause: Annex E
    subject: Rectangular and round holes
    status: checked
    by: [hole-resistance, holeTension, hd, hr]
  - clause: Annex E
    subject: Dowel groups
    status: engineer
    by: [dowel-group-not-assessed]
    reason: The ETA has no method for them, so they are for review.
  - clause: Annex F
    subject: National provisions that take precedence
    status: engineer
    reason: They depend on the country. The ETA’s own method is the one that is used.
  - clause: Annex F
    subject: Shear stress in the reinforced length, with a stiffness for d = 8 mm only
    status: checked
    by: [shear-timber, etaH, kTau, shearStiffness]
  - clause: Annex F
    subject: Force in the screws, with half their thread
    status: checked
    by: [shear-screws, shearScrewForce, lef]
  - clause: Annex F
    subject: Four screws in a row, and rows symmetric in the width
    status: checked
    by: [shear-four-in-a-row, shear-centred]
  - clause: Annex F
    subject: Even spacing of the rows, and shear outside the reinforced length
    status: engineer
    by: [outside-shear-reinforcement]
    reason: The ETA sets no measure of evenness, and the loads give the shear force only at the screws.
  - clause: Figure F.1
    subject: Screws at 45°
    status: checked
    by: [shear-angle]
