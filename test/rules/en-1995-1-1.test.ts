// The shared rules, through Berner's screws, whose pack replaces the fewest of them.
import { describe, expect, it } from 'vitest';
import {
  dowelGroup,
  insulatedBatten,
  type Joint,
  lapJoint,
  merge,
  move,
  panelJoint,
  reinforcedNotch,
  reinforcedSupport,
  type Scene,
  type Screw,
  shearReinforcement,
  steelJoint,
} from '../../fixtures/builder/index.js';
import type { Inputs } from '../../src/project/vocabulary.js';
import { builtInPack } from '../../src/rules/library.js';
import { type Case, type Load, STATED } from '../support/check.js';
import { type RuleCase, testRules } from '../support/rule-cases.js';
import { A1, A2, DECLARED, distance, EDGE, END, limit, OTHER_SCREW } from './limits.js';

const FULL = 'Berner EASYtimber RFN 8x200';
const PARTIAL = 'Berner EASYtimber RPN 8x200';

const lap = (joint: Joint = {}, inputs?: Inputs, ...loads: Load[]): Case => ({
  scene: lapJoint({ screw: FULL, ...joint }),
  inputs,
  loads,
});

/** The members of one scene with the screws of another. */
const withScrews = ({ members }: Scene, { screws }: Pick<Scene, 'screws'>): Case => ({ scene: { members, screws } });
const SOUND = lap().scene;
const raised = (z: number) => withScrews(SOUND, move(SOUND, [0, 0, z]));

/** The head-side member lies `gap` above the other, with air or plasterboard between. */
function parted(gap: number, lined = false): Case {
  const { members, screws } = lap({ middle: { thickness: gap, material: 'Gypsum plasterboard' } }).scene;
  return { scene: { members: members.filter(({ name }) => lined || name !== 'Middle'), screws } };
}

const GEOMETRY: RuleCase[] = [
  limit('in-a-member', 'geometry.stray', 'a screw above the timber', raised, [0, 1000]),
  limit(
    'tip-inside',
    'geometry.protrusion',
    'the tip is 120 mm deep',
    (thickness) => lap({ point: { thickness } }),
    [120, 119],
    { actual: 1 },
  ),
  limit('no-clash', 'geometry.clash', 'axes d apart', (a2) => lap({ a2 }), [8.5, 7]),
  {
    name: 'drawn-once',
    rule: 'geometry.clash',
    about: 'a copy in the same place',
    inside: lap(),
    outside: { scene: merge(SOUND, { screws: SOUND.screws }) },
    status: 'review',
  },
  limit('no-air-gap', 'geometry.gap', '0.5 mm and the tolerance', parted, [1, 1.5], { status: 'review', actual: 1.5 }),
  {
    name: 'no-soft-interlayer',
    rule: 'geometry.gap',
    about: 'a lining matters only under lateral load',
    inside: { ...parted(12.5, true), inputs: { loading: 'axial' } },
    outside: parted(12.5, true),
    status: 'review',
    actual: 12.5,
  },
  limit('head-seated', 'geometry.head', 'flush within 2 mm, proud', raised, [2, 2.5], { status: 'review' }),
  limit(
    'head-seated',
    'geometry.head',
    'sunk by 2 d, where no flush head is asked for',
    (z) => withScrews(SOUND, move(lapJoint({ screw: 'ESSVE C-FT 8x200' }), [0, 0, -z])),
    [16, 16.5],
    { status: 'review' },
  ),
  ...[
    [198, 197],
    [208, 209],
  ].map((lengths) =>
    limit(
      'drawn-as-named',
      'geometry.length',
      `drawn ${lengths[0]} mm long for 200`,
      (drawnLength) => lap({ screw: { designation: FULL, drawnLength } }),
      lengths,
      { status: 'review' },
    ),
  ),
  limit(
    'cylinder-head-on-steel',
    'geometry.head',
    'countersunk or cylinder',
    (family) => ({ scene: steelJoint({ screw: `Berner EASYtimber ${family} 8x200` }) }),
    ['RFN', 'ZFN'],
    { status: 'review' },
  ),
  limit(
    'crosses-crack',
    'reinforcement.layout',
    'the crack plane is 120 mm above the heads',
    (length) => ({ scene: reinforcedNotch({ screw: `Berner EASYtimber ZFN 8x${length}` }) }),
    [125, 120],
  ),
];

const sized = (size: string): Case => lap({ screw: `Berner EASYtimber RFN ${size}`, head: { thickness: 40 } });
const small = (d: number, inputs: Inputs): Case =>
  lap({ screw: `Berner EASYtimber RPN ${d}x70`, head: { thickness: 30 } }, inputs);
const review = { status: 'review' } as const;

const PRODUCT: RuleCase[] = [
  limit('diameter-assessed', 'product.range', 'RFN has d up to 10', sized, ['10x200', '12x200']),
  limit(
    'diameter-in-range',
    'product.range',
    'Simpson’s full threads start at d = 8, and an annex has 6',
    (d) => lap({ screw: `Simpson ESCRFTC ${d}x200` }),
    [8, 6],
    review,
  ),
  limit('length-assessed', 'product.range', 'RFN 8 is at least 80 long', sized, ['8x80', '8x79']),
  limit('length-assessed', 'product.range', 'RFN 8 is at most 500 long', sized, ['8x500', '8x501']),
  limit(
    'head-assessed',
    'product.range',
    'RFN is countersunk',
    (head) => lap({}, { head }),
    ['countersunk', 'wafer'] as const,
    review,
  ),
  limit(
    'thread-assessed',
    'product.range',
    'RPN 8 has up to 100 mm',
    (threadLength) => lap({ screw: PARTIAL }, { threadLength }),
    [100, 101],
    review,
  ),
  limit(
    'washer-assessed',
    'product.range',
    'countersunk or wafer',
    (family) => lap({ screw: `Berner EASYtimber ${family} 8x200` }, { washer: true }),
    ['RFN', 'WFN'],
    review,
  ),
  limit('coating-listed', 'durability.coating', 'Berner has no hot-dip screw', (coating) => lap({}, { coating }), [
    'zinc-flake',
    'hot-dip',
  ] as const),
  ...(['electrogalvanised', 'zinc-flake'] as const).flatMap((coating) => {
    const [name, more] = coating === 'zinc-flake' ? ['other-coating', review] : ['thin-coating', {}];
    const inClass = (serviceClass: 2 | 3) => lap({}, { coating, serviceClass });
    const ofSize = (d: number) => small(d, { coating, serviceClass: 2 });
    return [
      limit(name, 'durability.coating', 'Table 4.1 asks for a coating in class 3', inClass, [2, 3] as const, more),
      limit(name, 'durability.coating', 'and in class 2 for d up to 4', ofSize, [4.5, 4], more),
    ];
  }),
  {
    name: 'reinforcement-screw',
    rule: 'reinforcement.screw-type',
    about: 'a pack with rules for reinforcement, and one with none',
    inside: { scene: reinforcedNotch({ screw: 'Berner EASYtimber ZFN 8x300' }) },
    outside: { scene: reinforcedNotch({ screw: 'Wood screw 8x300' }), inputs: { declared: DECLARED } },
    ...review,
  },
  {
    name: 'insulation-screw',
    rule: 'product.range',
    about: 'a pack with no rules for it, without and with insulation',
    inside: lap({ screw: OTHER_SCREW }, { declared: DECLARED }),
    outside: { scene: insulatedBatten({ screw: 'Wood screw 8x320' }), inputs: { declared: DECLARED } },
    ...review,
  },
];

const MEMBERS: RuleCase[] = [
  ...['OSB/3', 'S355'].map((material) =>
    limit(
      'panel-at-head',
      'material.panel-side',
      `${material} above timber, or below it`,
      (side) => lap({ middle: {}, [side]: { material, thickness: 20 } }),
      ['head', 'middle'],
    ),
  ),
  limit(
    'dense-predrilled',
    'material.predrilling',
    '500 kg/m³',
    (density) => lap({ point: { inputs: { density } } }),
    [500, 501],
  ),
  limit(
    'point-side-thread',
    'penetration.minimum',
    '4 d, ETA-24/0475 (2.1)',
    (thickness) => lap({ head: { thickness } }),
    [168, 169],
    { required: 32, actual: 31 },
  ),
  limit(
    'panel-service-class',
    'durability.service-class',
    'Table 3.1 has OSB/3 in class 2, and not OSB/2',
    (material) => ({ scene: panelJoint({ screw: FULL, head: { material } }), inputs: { serviceClass: 2 } }),
    ['OSB/3', 'OSB/2'],
  ),
];

const THICK = { thickness: 100 };
const AXIAL = { loading: 'axial' } as const;
const axial = (joint: Joint) => lap({ head: THICK, ...joint }, AXIAL);
/** Both members are thinner than 12 d, so only Table 8.2 is open to them. */
const thin = (joint: Joint, inputs?: Inputs) =>
  lap(
    { screw: 'Berner EASYtimber RFN 8x160', ...joint, point: { thickness: 90, ...joint.point } },
    { ...AXIAL, ...inputs },
  );
const pushed = (joint: Joint, load: Load, build = lapJoint): Case => ({
  scene: build({ screw: FULL, ...joint }),
  loads: [load],
});
const [ALONG, ACROSS] = [{ Fx: 1 }, { Fy: 1 }];

const LAYOUTS: RuleCase[] = [
  distance('axial-table', A1, '7 d', 56, (a1) => axial({ a1 })),
  distance('axial-table', A2, '5 d', 40, (a2) => axial({ a1: 60, a2 })),
  distance('axial-table', END, '10 d', 80, (end) => axial({ a1: 60, point: { end } })),
  distance('axial-table', EDGE, '4 d', 32, (edge) => axial({ point: { edge } })),
  limit(
    'nails-axial',
    A1,
    'Table 8.6 needs a thickness of 12 d',
    (thickness) => axial({ a1: 56, head: { thickness } }),
    [96, 95],
    { required: 96 },
  ),
  distance('nails-axial', A1, '12 d', 96, (a1) => thin({ a1 })),
  distance('nails-axial', A2, '5 d', 40, (a2) => thin({ a2 })),
  distance('nails-axial', A2, '4 d, pre-drilled', 32, (a2) =>
    thin({ a2, screw: 'ESSVE C-FT 8x160' }, { predrilled: true }),
  ),
  distance('nails-axial', END, '10 d', 80, (end) => thin({ point: { end } })),
  distance('nails-axial', EDGE, '5 d', 40, (edge) => thin({ point: { edge } })),
  distance('nails-lateral', A1, '12 d along the grain', 96, (a1) => pushed({ a1 }, ALONG)),
  distance('nails-lateral', A1, '(5 + 7 cos 60°) d', 68, (a1) => pushed({ a1 }, { Fx: 1, Fy: Math.sqrt(3) })),
  distance('nails-lateral', A1, '0.7 · 12 d under steel', 67.2, (a1) => pushed({ a1 }, ALONG, steelJoint)),
  distance('nails-lateral', A2, '0.85 · 5 d under a panel', 34, (a2) => pushed({ a2 }, ALONG, panelJoint)),
  distance('nails-lateral', A1, '12 d in timber that the steel does not lie on', 96, (a1) =>
    pushed({ a1, middle: { thickness: 80 } }, ALONG, steelJoint),
  ),
  distance('nails-lateral', A2, '5 d', 40, (a2) => pushed({ a2 }, ALONG)),
  distance('nails-lateral', END, '15 d, loaded', 120, (end) => pushed({ point: { end } }, ALONG)),
  distance('nails-lateral', END, '10 d, unloaded', 80, (end) => pushed({ point: { end } }, { Fx: -1 })),
  distance('nails-lateral', EDGE, '10 d, loaded', 80, (edge) => pushed({ point: { edge } }, ACROSS)),
  distance('nails-lateral', EDGE, '5 d, unloaded', 40, (edge) => pushed({ point: { edge } }, { Fy: -1 })),
  limit(
    'nails-lateral',
    A1,
    '15 d above 420 kg/m³',
    (density) => pushed({ a1: 96, point: { inputs: { density } } }, ALONG),
    [420, 421],
    { required: 120 },
  ),
  distance('panel-edges', END, '7 d, loaded', 56, (end) => pushed({ head: { end } }, ALONG, panelJoint)),
  distance('panel-edges', END, '3 d, unloaded', 24, (end) => pushed({ head: { end } }, { Fx: -1 }, panelJoint)),
  distance('panel-edges', EDGE, '7 d, loaded', 56, (edge) => pushed({ head: { edge } }, ACROSS, panelJoint)),
  distance('panel-edges', EDGE, '3 d, unloaded', 24, (edge) => pushed({ head: { edge } }, ALONG, panelJoint)),
];

// Four RPN 8x200, 15 d apart, through 100 mm of C24. The Klimas catalogue gives 3.57 kN across one and 2.88 kN for its head.
const LATERAL = ((4 * 0.8) / 1.3) * 3.573;
const TENSION = ((4 ** 0.9 * 0.8) / 1.3) * 2.881;
const loaded = (load: Load) => lap({ screw: PARTIAL, head: THICK }, { threadLength: 100 }, load);
/** The head of a screw through insulation holds 55 · 14^1.5 N, and suction pulls along four of them. */
const SUCTION = ((4 * 0.8) / 1.3) * 2.881;
const used = (name: string, rule: string, about: string, build: (share: number) => Case, power = 1) =>
  limit(name, rule, about, build, [0.99, 1.01], { actual: 1.01 ** power });

const CAPACITY: RuleCase[] = [
  used('lateral-capacity', 'capacity.lateral', 'n k_mod / γ_M R_k', (share) => loaded({ Fx: share * LATERAL })),
  used('axial-capacity', 'capacity.axial', 'n^0.9 k_mod / γ_M R_k', (share) => loaded({ Fz: share * TENSION })),
  used(
    'combined-capacity',
    'capacity.combined',
    '0.6² + 0.8² = 1',
    (share) => loaded({ Fx: 0.6 * share * LATERAL, Fz: 0.8 * share * TENSION }),
    2,
  ),
  used('insulation-capacity', 'insulation.capacity', 'the heads in the batten', (share) => ({
    scene: insulatedBatten({ screw: 'Berner EASYtimber RPN 8x320' }),
    inputs: { threadLength: 100, insulationStrength: 0.12 },
    loads: [{ axial: share * SUCTION, lateral: 0 }],
  })),
];

const LAYOUT = 'reinforcement.layout';
const DOWELS = dowelGroup({ screw: 'Berner EASYtimber ZFN 8x360' });
const SHEAR = shearReinforcement({ screw: 'Berner EASYtimber ZFN 8x500', rows: 2 });
const reversed = (screw: Screw): Screw => ({
  ...screw,
  head: [screw.head[0] + 350, screw.head[1], screw.head[2]],
  direction: [-screw.direction[0], 0, screw.direction[2]],
});

const REINFORCEMENT: RuleCase[] = [
  limit(
    'heads-on-bearing',
    LAYOUT,
    'the outer of three screws are 160 mm apart',
    (length) => ({ scene: reinforcedSupport({ screw: FULL, columns: 3, end: 1000, plate: { length } }) }),
    [180, 140],
    review,
  ),
  limit(
    'near-the-cut',
    LAYOUT,
    'half the depth of 400 mm',
    (distance) => ({ scene: reinforcedNotch({ screw: 'Berner EASYtimber ZFN 8x300', distance }) }),
    [200, 201],
    { ...review, required: 200, actual: 201 },
  ),
  {
    name: 'every-dowel-held',
    rule: LAYOUT,
    about: 'screws at all three rows of dowels, or at two',
    inside: { scene: DOWELS },
    outside: withScrews(DOWELS, { screws: DOWELS.screws.filter(({ head, fastener }) => fastener || head[0] < 300) }),
    ...review,
  },
  {
    name: 'shear-one-way',
    rule: LAYOUT,
    about: 'two rows that lean the same way, or opposite ways',
    inside: { scene: SHEAR },
    outside: withScrews(SHEAR, { screws: SHEAR.screws.map((screw) => (screw.head[1] > 0 ? reversed(screw) : screw)) }),
    ...review,
  },
];

const CASES = [...GEOMETRY, ...REINFORCEMENT, ...PRODUCT, ...MEMBERS, ...LAYOUTS, ...CAPACITY];

describe('the shared pack', () => {
  testRules(CASES, { ...STATED, packs: ['plain-en-1995'] });

  it('has a case for every rule and layout', () => {
    const { rules, layouts } = builtInPack('en-1995-1-1').data;
    expect(new Set(CASES.map(({ name }) => name))).toEqual(new Set([...rules, ...layouts].map(({ name }) => name)));
  });
});
