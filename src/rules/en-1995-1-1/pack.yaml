# What all screws have in common. Each ETA's pack extends this one and replaces, by name, what its ETA states itself.
format: 1
id: en-1995-1-1
role: shared
document: EN 1995-1-1
edition: 2004 + A1:2008 + A2:2014
title: Eurocode 5 rules and geometry checks that the other packs share

reminders:
  - name: splitting
    clause: 8.1.4
    when: { joining: true }
    text: Splitting of the timber under a force across the grain
  - name: block-shear
    clause: Annex A
    when: { joining: true, onSteel: true }
    text: Block and plug shear of the timber, and the steel plate itself
  - name: eccentric-moments
    clause: 8.1.2
    when: { joining: true }
    text: Moments on the screw group, and the net sections of the members; forces are taken through the group’s centre
  - name: double-shear
    clause: 8.1.3
    when: { joining: true, members: 3 }
    text: That a three-member connection is in double shear, and not through a packer, and that its second plane carries no more than its first
  - name: plywood-type
    clause: Table 3.1
    when: { onPlywood: true, serviceClass: [2, 3] }
    text: That the plywood is of a type for the service class
  - name: bearing-spacing
    clause: 6.1.5
    when: { purpose: support }
    text: That no other load or support within 60 mm shortens the effective contact length, and that the bearing spreads the force evenly
  - name: beside-notch
    clause: 6.1.7
    when: { purpose: [notch, hole] }
    text: Shear and bending of the section that remains
  - name: both-sides-of-hole
    clause: timberlint
    when: { purpose: hole }
    text: That screws cross each corner of the hole that the load opens; only the crack planes that screws cross are checked
  - name: wind-suction
    clause: timberlint
    when: { purpose: insulation }
    text: That the insulation suits its use, and wind suction unless a load case gives it
