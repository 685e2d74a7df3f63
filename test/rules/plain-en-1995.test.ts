import { beforeAll, describe, expect, it } from 'vitest';
import { crossedPairs, type Joint, lapJoint, panelJoint, steelJoint } from '../../fixtures/builder/index.js';
import type { Inputs } from '../../src/project/vocabulary.js';
import type { ReportedConnection } from '../../src/report/schema.js';
import { readPack } from '../../src/rules/read-pack.js';
import { type Case, checkCases, checkScene, type Load, STATED } from '../support/check.js';
import { type RuleCase, testRules } from '../support/rule-cases.js';
import { A1, A2, DECLARED, distance, EDGE, END, limit, OTHER_SCREW } from './limits.js';
import { embedment, singleShear } from './yield-model.js';

const CONFIG = { ...STATED, packs: ['plain-en-1995'] };
/** An effective diameter of 1.1 · 5.5 = 6.05 mm brings the rules for bolts. */
const BOLT = { declared: { ...DECLARED, innerDiameter: 5.5 } };
const AXIAL = { loading: 'axial' } as const;
const [ALONG, BACK, ACROSS, AWAY] = [{ Fx: 1 }, { Fx: -1 }, { Fy: 1 }, { Fy: -1 }];

const joint = (own: Joint = {}, inputs?: Inputs, load?: Load, build = lapJoint): Case => ({
  scene: build({ screw: OTHER_SCREW, ...own }),
  inputs: { declared: DECLARED, threadLength: 100, ...inputs },
  loads: load && [load],
});
/** Both members are thinner than 12 d. */
const thin = (own: Joint, inputs?: Inputs) =>
  joint({ screw: 'Wood screw 8x160', ...own, point: { thickness: 90, ...own.point } }, { ...AXIAL, ...inputs });
const DRILLED = { predrilled: true };
const THICKNESS = ['timber-thickness', 'thickness.minimum'] as const;

const CASES: RuleCase[] = [
  limit(
    'material-covered',
    'material.permitted',
    'glulam, and not CLT',
    (material) => joint({ point: { material } }),
    ['GL24h', 'CLT C24'],
    { status: 'review' },
  ),
  limit(
    'predrilling',
    'material.predrilling',
    'a shank of 6 mm',
    (shankDiameter) => joint({}, { shankDiameter }),
    [6, 6.1],
  ),
  limit(
    'predrilling',
    'material.predrilling',
    'hardwood',
    (predrilled) => joint({ point: { material: 'D24' } }, { predrilled, shankDiameter: 5.8 }),
    [true, false],
  ),
  limit('least-angle', 'angle.minimum', '30°', (angle) => joint({ angle, head: { thickness: 50 } }), [30, 29], {
    required: 30,
  }),
  limit('screw-count', 'count.minimum', 'two', (columns) => joint({ rows: 1, columns }), [2, 1], { required: 2 }),
  distance(...THICKNESS, '(8.18): (13 d − 30) · 350 / 400', 64.75, (thickness) => joint({ head: { thickness } })),
  distance(...THICKNESS, '(8.18): 7 d', 35, (thickness) =>
    joint({ screw: 'Wood screw 5x100', head: { thickness } }, { declared: { ...DECLARED, diameter: 5 } }),
  ),
  distance(...THICKNESS, '(8.19) for fir: (13 d − 30) · 350 / 200', 129.5, (thickness) =>
    joint({ head: { thickness, edge: 79, inputs: { species: 'fir' } } }),
  ),
  limit(
    ...THICKNESS,
    '(8.18) serves for fir 10 d from the edge',
    (edge) => joint({ head: { edge, inputs: { species: 'fir' } } }),
    [80, 79],
  ),
  distance('point-side-thread', 'penetration.minimum', '6 d', 48, (threadLength) => joint({}, { threadLength })),
  distance('crossed-spacing', 'spacing.cross', '5 d', 40, (cross) =>
    joint({}, AXIAL, undefined, (own) => crossedPairs({ ...own, cross })),
  ),
  distance('axial-table', A1, '7 d in thick timber, even if pre-drilled', 56, (a1) =>
    joint({ a1, head: { thickness: 100 } }, { ...AXIAL, ...DRILLED }),
  ),
  distance('axial-table', A2, '5 d, even under steel', 40, (a2) => joint({ a2 }, AXIAL, undefined, steelJoint)),
  distance('nails-axial', A1, '12 d of Table 8.2', 96, (a1) => thin({ a1 })),
  distance('nails-axial', A1, '7 d of Table 8.6, pre-drilled', 56, (a1) => thin({ a1 }, DRILLED)),
  distance('nails-axial', A2, '5 d of Table 8.6, pre-drilled', 40, (a2) => thin({ a2 }, DRILLED)),
  distance('nails-axial', END, '10 d of Table 8.6, pre-drilled', 80, (end) => thin({ point: { end } }, DRILLED)),
  distance('nails-axial', EDGE, '5 d of Table 8.2', 40, (edge) => thin({ point: { edge } })),
  distance('nails-axial', EDGE, '4 d of Table 8.6, pre-drilled', 32, (edge) => thin({ point: { edge } }, DRILLED)),
  distance('nails-lateral', A1, '12 d', 96, (a1) => joint({ a1 }, {}, ALONG)),
  distance('nails-lateral', A1, '0.7 · 12 d under steel', 67.2, (a1) => joint({ a1 }, {}, ALONG, steelJoint)),
  distance('nails-lateral', A2, '5 d', 40, (a2) => joint({ a2 }, {}, ALONG)),
  distance('nails-lateral', END, '15 d, loaded', 120, (end) => joint({ point: { end } }, {}, ALONG)),
  distance('nails-lateral', END, '10 d, unloaded', 80, (end) => joint({ point: { end } }, {}, BACK)),
  distance('nails-lateral', EDGE, '10 d, loaded', 80, (edge) => joint({ point: { edge } }, {}, ACROSS)),
  distance('nails-lateral', EDGE, '5 d, unloaded', 40, (edge) => joint({ point: { edge } }, {}, AWAY)),
  distance('bolts-lateral', A1, '5 d along the grain', 40, (a1) => joint({ a1 }, BOLT, ALONG)),
  distance('bolts-lateral', A1, '4 d across it', 32, (a1) => joint({ a1 }, BOLT, ACROSS)),
  distance('bolts-lateral', A2, '4 d', 32, (a2) => joint({ a2 }, BOLT, ALONG)),
  distance('bolts-lateral', END, '80 mm, loaded', 80, (end) => joint({ point: { end } }, BOLT, ALONG)),
  distance('bolts-lateral', END, '7 d, loaded', 84, (end) =>
    joint(
      { screw: 'Wood screw 12x200', point: { end } },
      { declared: { ...DECLARED, diameter: 12, innerDiameter: 7 } },
      ALONG,
    ),
  ),
  distance('bolts-lateral', END, '4 d, unloaded', 32, (end) => joint({ point: { end } }, BOLT, BACK)),
  distance('bolts-lateral', END, '(1 + 6 sin 90°) d', 56, (end) => joint({ point: { end } }, BOLT, ACROSS)),
  distance('bolts-lateral', EDGE, '4 d, loaded', 32, (edge) => joint({ point: { edge } }, BOLT, ACROSS)),
  distance('bolts-lateral', EDGE, '3 d, unloaded', 24, (edge) => joint({ point: { edge } }, BOLT, AWAY)),
];

describe('the rules of plain-en-1995', () => {
  testRules(CASES, CONFIG);

  it('has a case for every rule and layout of its own', () => {
    const { rules, layouts } = readPack('src/rules/plain-en-1995');
    const untested = [...rules, ...layouts].filter(({ name }) => !CASES.some((own) => own.name === name));
    expect(untested).toEqual([]);
  });
});

describe('the resistances of plain-en-1995', () => {
  const cases = {
    nail: joint({}, {}, ALONG),
    dense: joint({ angle: 60, head: { material: 'C30' }, point: { material: 'C30' } }, AXIAL),
    boltAlong: joint({ a1: 52 }, BOLT, ALONG),
    boltAcross: joint({ a1: 52 }, BOLT, ACROSS),
    boltInLvl: joint({ point: { material: 'GL75' } }, { ...BOLT, ...DRILLED }, ACROSS),
    nailInOsb: joint({}, {}, ALONG, panelJoint),
    boltInOsb: joint({}, BOLT, ALONG, panelJoint),
    smallHeadInOsb: joint({}, { declared: { ...DECLARED, headDiameter: 10 } }, ALONG, panelJoint),
  };
  let found: Record<keyof typeof cases, ReportedConnection>;
  beforeAll(async () => {
    const connections = await checkCases(Object.values(cases), CONFIG);
    found = Object.fromEntries(Object.keys(cases).map((name, i) => [name, connections[i]])) as typeof found;
  });
  const screwOf = (name: keyof typeof cases) => found[name].resistance!.screw;
  const dowel = { M: 20_000, t1: 80, t2: 120, hold: 10 * 15 ** 2 };
  const bolt = { ...dowel, d: 6.05 };
  /** (8.32) */
  const fh0 = (rhoK: number) => 0.082 * (1 - 0.0605) * rhoK;

  it('takes withdrawal and pull-through from (8.40a) and (8.40b)', () => {
    const density = (380 / 350) ** 0.8;
    expect(screwOf('dense').withdrawal).toBeCloseTo(((11 * 8 * 100) / (1.2 * 0.25 + 0.75)) * density * 1e-3, 2);
    expect(screwOf('dense').headSide).toBeCloseTo(10 * 15 ** 2 * density * 1e-3, 2);
  });

  it('treats a screw as a nail of its effective diameter up to 6 mm', () => {
    const fh = embedment(350, 5.5);
    expect(screwOf('nail').lateral).toBeCloseTo(singleShear({ ...dowel, d: 5.5, fh1: fh, fh2: fh }), 2);
  });

  it('treats a thicker one as a bolt, with (8.31) and (8.34)', () => {
    const [along, across] = [fh0(350), fh0(350) / (1.35 + 0.015 * 6.05)].map((fh) =>
      singleShear({ ...bolt, fh1: fh, fh2: fh }),
    );
    const inRow = 2 ** 0.9 * (52 / (13 * 8)) ** 0.25;
    expect(found.boltAlong.resistance!.lateralDesign).toBeCloseTo((2 * inRow * along! * 0.8) / 1.3, 2);
    expect(found.boltAcross.resistance!.lateralDesign).toBeCloseTo((4 * across! * 0.8) / 1.3, 2);
  });

  it('gives beech LVL the k_90 of LVL', () => {
    const [fh1, fh2] = [fh0(350) / (1.35 + 0.015 * 6.05), fh0(730) / (1.3 + 0.015 * 6.05)];
    expect(screwOf('boltInLvl').lateral).toBeCloseTo(singleShear({ ...bolt, fh1, fh2 }), 2);
  });

  it('takes OSB from (8.22) and (8.37), with no rope effect', () => {
    const inOsb = { M: 20_000, t1: 22, t2: 178, hold: 0 };
    const asNail = { d: 5.5, fh1: 65 * 5.5 ** -0.7 * 22 ** 0.1, fh2: embedment(350, 5.5) };
    const asBolt = { d: 6.05, fh1: 50 * 6.05 ** -0.6 * 22 ** 0.2, fh2: fh0(350) };
    expect(screwOf('nailInOsb').lateral).toBeCloseTo(singleShear({ ...inOsb, ...asNail }), 2);
    expect(screwOf('boltInOsb').lateral).toBeCloseTo(singleShear({ ...inOsb, ...asBolt }), 2);
  });

  it('has no value for a panel under a head of less than 2 d', () => {
    const { checks } = found.smallHeadInOsb;
    expect(checks.find(({ rule }) => rule === 'capacity.lateral')).toMatchObject({ status: 'review', actual: null });
  });
});

describe('opting in', () => {
  const { scene } = joint();
  const products = { 'Wood screw 8*': { declared: DECLARED, threadLength: 100, shankDiameter: 5.8 } };

  it.each([
    ['takes the pack and declared values', { ...CONFIG, products }, 'pass'],
    ['is not done by declared values alone', { ...STATED, products }, 'not-covered'],
    ['is not done by the pack alone', CONFIG, 'not-covered'],
  ])('%s', async (_, config, status) => {
    const { connections } = await checkScene(scene, { config });
    expect(connections.map((own) => own.status)).toEqual([status]);
  });
});
