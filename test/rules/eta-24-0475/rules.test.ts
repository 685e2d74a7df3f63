import { describe } from 'vitest';
import {
  cltWideFace,
  crossedPairs,
  endGrainJoint,
  type Joint,
  lapJoint,
  merge,
  reinforcedHole,
  reinforcedNotch,
  reinforcedSupport,
  type Scene,
  type Shear,
  shearReinforcement,
} from '../../../fixtures/builder/index.js';
import type { Inputs } from '../../../src/project/vocabulary.js';
import { testRules } from '../../support/rule-cases.js';
import { atLeast, atMost, either, leaning, testCoverage } from '../swg-and-berner/cases.js';
import { ALONG, AXIAL, DOUGLAS, detailingCases, jointOf, PREDRILLED } from '../swg-and-berner/detailing.js';
import { insulationCases, roofOf } from '../swg-and-berner/insulation.js';
import { BERNER } from '../swg-and-berner/makers.js';
import { reinforcementConditions, underLoad } from '../swg-and-berner/reinforcement.js';
import { USES } from './uses.js';

const { full, partial } = BERNER;
const [lap, roof, endGrain] = [jointOf(BERNER), roofOf(BERNER), jointOf(BERNER, endGrainJoint)];
const ONE = { rows: 1, columns: 1 };
const single = (use: Inputs['use']) => lap({ ...ONE, head: { inputs: { use } } });
const count = (about: string) => ['screw-count', 'count.minimum', about] as const;
const inClt = (d: number) => jointOf(BERNER, cltWideFace)({ screw: partial(d, 120), head: { thickness: 50 } });
const inPost = (joint: Joint, loads?: typeof ALONG) => endGrain({ screw: full(8, 260), ...joint }, AXIAL, loads);
const thin = (d: number, thickness: number, end: number) =>
  lap({ screw: full(d, 200), head: { thickness, end } }, {}, [{ Fx: -1 }]);
const notch = (material: string) => reinforcedNotch({ screw: full(8, 300), beam: { material } });
const support = (material = 'GL24h') => reinforcedSupport({ screw: full(8, 200), beam: { material } });
const shear = (joint: Shear = {}) => shearReinforcement({ screw: full(8, 500), ...joint });

/** A rafter across two plates, with one screw in each. */
function rafterOnTwoPlates(use: Inputs['use']): Scene {
  const plate = (x: number) =>
    ({ name: 'Plate', material: 'C24', min: [x - 100, -1000, -140], max: [x + 100, 1000, 0] }) as const;
  const { members, screws } = lapJoint({ screw: full(8, 200), rows: 1, a1: 1500, head: { inputs: { use } } });
  return merge({ members: [members[0]!, plate(-750), plate(750)], screws });
}

function tapered(scene: Scene): Scene {
  const outline = [
    [0, 0],
    [4000, 200],
    [4000, 400],
    [0, 400],
  ] as const;
  return { ...scene, members: scene.members.map((member) => ({ ...member, outline })) };
}

const CONNECTIONS = [
  either(
    ['length-assessed', 'product.range', 'RFN 8 ends at 500 mm, Annex 7.5'],
    lap({ screw: full(8, 500) }),
    lap({ screw: full(8, 501) }),
  ),
  either(
    ['length-assessed', 'product.range', 'RFN 10 starts at 100 mm, Annex 7.5'],
    lap({ screw: full(10, 100), head: { thickness: 40 } }),
    lap({ screw: full(10, 99), head: { thickness: 40 } }),
  ),
  either(['diameter-in-clt', 'product.range', '6 mm, A.2.1'], inClt(6), inClt(5)),
  either(
    ['coating-listed', 'durability.coating', 'zinc flake, and not zinc-nickel, Table A.2.4'],
    lap({}, { coating: 'zinc-flake' }),
    lap({}, { coating: 'zinc-nickel' }),
  ),
  either(
    ['other-coating', 'durability.coating', 'zinc flake where Table 4.1 asks for a coating'],
    lap({}, { coating: 'zinc-flake', serviceClass: 2 }),
    lap({}, { coating: 'zinc-flake', serviceClass: 3 }),
    { status: 'review' },
  ),
  atLeast(['point-side-thread', 'penetration.minimum', '20 d in end grain, (2.1)'], 160, (thread) =>
    inPost({ head: { thickness: 260 - thread } }),
  ),
  atLeast(
    ['crossed-spacing', 'spacing.cross', 'a2 = 5 d, A.2.4.2'],
    40,
    (cross) => jointOf(BERNER, crossedPairs)({ cross, screw: full(8, 240) }),
    { status: 'review' },
  ),
  atLeast(['nails-lateral', 'distance.end', '15 d for d = 10 in less than 5 d, A.2.4.1'], 150, (end) =>
    thin(10, 49, end),
  ),
  either(
    ['nails-lateral', 'distance.end', '15 d only below a thickness of 5 d'],
    thin(10, 49.6, 100),
    thin(10, 49.4, 100),
    { required: 150 },
  ),
  atLeast(['nails-lateral', 'distance.end', 'still 10 d for d = 8 in less than 5 d'], 80, (end) => thin(8, 39, end)),
  atLeast(['nails-lateral', 'spacing.a1', 'no increase in pre-drilled Douglas fir, A.2.4.1'], 40, (a1) =>
    lap({ a1, point: DOUGLAS }, PREDRILLED, ALONG),
  ),
  atLeast(['nails-axial', 'spacing.a1', '5 d pre-drilled, as under combined load, A.2.4.1'], 40, (a1) =>
    lap({ a1 }, { ...AXIAL, ...PREDRILLED }),
  ),
];

const COUNTS = [
  either(count('two, A.1.4'), lap({ rows: 1 }), lap(ONE), { required: 2 }),
  ...(['board', 'batten', 'wind-brace'] as const).map((use) =>
    either(count(`one in a ${use}`), single(use), single('other'), { required: 2 }),
  ),
  ...(['rafter', 'purlin'] as const).map((use) =>
    either(count(`one in a ${use} that has two in all`), rafterOnTwoPlates(use), single(use), { required: 2 }),
  ),
  atLeast(
    count('one with 20 d of thread under axial load'),
    160,
    (thread) => lap({ ...ONE, screw: full(8, 260), head: { thickness: 260 - thread } }, AXIAL),
    { required: 2 },
  ),
  either(
    count('one with 20 d takes no lateral load'),
    lap({ ...ONE, screw: full(8, 260) }, AXIAL),
    lap({ ...ONE, screw: full(8, 260) }),
    { required: 2 },
  ),
  either(count('four that are pulled from end grain'), inPost({}), inPost({ rows: 1, columns: 3 }), { required: 4 }),
  either(count('two in end grain that are only sheared'), inPost({ rows: 1 }, ALONG), inPost({ rows: 1 }), {
    required: 4,
  }),
  atLeast(
    count('four below 15°'),
    15,
    (angle) => lap({ angle, columns: 1, screw: full(8, 400), head: { thickness: 50 } }, AXIAL),
    { required: 4 },
  ),
  atLeast(
    count('one with 20 d on each side of a crack, A.4.1'),
    160,
    (thread) => reinforcedNotch({ screw: full(8, 380), rows: 1, notchHeight: thread + 12, beam: { depth: 600 } }),
    { required: 2 },
  ),
];

const APPLICATIONS = [
  either(
    ['reinforcement-screw', 'reinforcement.screw-type', 'd = 8 for shear, A.5.1'],
    shear(),
    shear({ screw: full(10, 500) }),
  ),
  either(
    ['hole-not-assessed', 'reinforcement.hole', 'Annex 4 has no method'],
    notch('GL24h'),
    reinforcedHole({ screw: full(8, 300) }),
    { status: 'review' },
  ),
  either(['support-member', 'material.permitted', 'not LVL, A.3.1'], support('C24'), support('LVL 48 P')),
  either(['tension-member', 'material.permitted', 'LVL, and not CLT, A.4.1'], notch('LVL 48 P'), notch('CLT C24')),
  either(
    ['support-angle', 'reinforcement.angle', 'normal to the contact face, A.3.1'],
    leaning(support(), 89.6),
    leaning(support(), 89.4),
  ),
  atMost(['shear-pitch', 'reinforcement.layout', 'the depth of the beam, A.5.1'], 400, (pitch) => shear({ pitch })),
  either(['shear-member', 'material.permitted', 'not LVL, A.5.1'], shear(), shear({ beam: { material: 'LVL 48 P' } })),
  either(
    ['shear-member', 'material.permitted', 'a constant section, A.5.1'],
    shear({ screw: full(8, 400) }),
    tapered(shear({ screw: full(8, 400) })),
  ),
  either(
    ['batten-material', 'insulation.batten', 'no panel, A.6.1'],
    roof(),
    roof({ batten: { material: 'OSB/3', width: 600 } }),
  ),
  atLeast(['rafter-width', 'insulation.rafter', '60 mm, A.6.1'], 60, (width) => roof({ rafter: { width } })),
];

const CASES = [
  ...detailingCases(BERNER),
  ...CONNECTIONS,
  ...COUNTS,
  ...reinforcementConditions(BERNER),
  ...USES.map(underLoad),
  ...insulationCases(BERNER),
  ...APPLICATIONS,
];

describe('the rules of ETA-24/0475', () => {
  testRules(CASES);
  testCoverage(BERNER.pack, CASES);
});
