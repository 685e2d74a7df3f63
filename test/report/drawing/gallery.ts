import * as builder from '../../../fixtures/builder/index.js';

const { lapJoint } = builder;

/** One of each arrangement, most of them with a fault. */
export const GALLERY = {
  endDistance: lapJoint({ point: { end: 50 } }),
  inclined: builder.inclinedJoint({ a1: 30 }),
  crossed: builder.crossedPairs({ cross: 10 }),
  endGrain: builder.endGrainJoint({ point: { edge: 20 } }),
  cltWide: builder.cltWideFace({ a2: 15 }),
  cltNarrow: builder.cltNarrowFace({ point: { edge: 20 } }),
  support: builder.reinforcedSupport({ end: 30 }),
  notch: builder.reinforcedNotch({ distance: 15 }),
  hole: builder.reinforcedHole(),
  shear: builder.shearReinforcement(),
  insulation: builder.insulatedBatten({ alternating: true, screw: 'ESSVE C-FT 8x240' }),
  stray: { members: [], screws: [{ designation: 'ESSVE C-FT 8x200', head: [0, 0, 0], direction: [0, 0, -1] }] },
  hundreds: builder.steelJoint({ rows: 12, columns: 25, a1: 60, a2: 40, point: { edge: 15 } }),
  threeMembers: lapJoint({ middle: {}, crossing: true, head: { thickness: 20 } }),
  unknownScrew: lapJoint({ screw: 'Acme screw 8x200' }),
  sound: lapJoint(),
} satisfies Record<string, builder.Scene>;
