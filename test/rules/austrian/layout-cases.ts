import { cltNarrowFace, cltWideFace, type Joint, lapJoint } from '../../../fixtures/builder/index.js';
import type { Case } from '../../support/check.js';
import type { RuleCase } from '../../support/rule-cases.js';
import { AXIAL, atLeast, between, type Maker, PREDRILLED, STEEL } from './maker.js';

const RULES = { a1: 'spacing.a1', a2: 'spacing.a2', end: 'distance.end', edge: 'distance.edge' };
type Limits = Partial<Record<keyof typeof RULES, number>>;

interface Setting extends Omit<Case, 'scene'> {
  joint: Joint;
  build?: typeof lapJoint;
  /** The member whose end and edge are moved. */
  side?: 'head' | 'point';
}

/** One case for each of the limits, in mm, with all else as the setting has it. */
export function limitCases(name: string, about: string, limits: Limits, setting: Setting): RuleCase[] {
  const { joint, build = lapJoint, side = 'point', ...rest } = setting;
  return Object.entries(limits).map(([key, limit]) =>
    atLeast(name, RULES[key as keyof Limits], `${key} ${about}`, limit, (length) => {
      const moved = key.startsWith('a') ? { [key]: length } : { [side]: { ...joint[side], [key]: length } };
      return { ...rest, scene: build({ ...joint, ...moved }) };
    }),
  );
}

/** Axially loaded screws of 8 mm, in members of 12 d or more. */
export const thickJoint = ({ full }: Maker, joint: Joint = {}) => ({
  joint: { screw: `${full} 8x220`, head: { thickness: 100 }, ...joint },
  inputs: AXIAL,
});

export function thickCase(maker: Maker, joint: Joint): Case {
  const setting = thickJoint(maker, joint);
  return { scene: lapJoint(setting.joint), inputs: setting.inputs };
}

const ALONG = [{ Fx: 1 }];
const BACK = [{ Fx: -1 }];
const ACROSS = [{ Fy: 1 }];

function axialCases(maker: Maker): RuleCase[] {
  const large = { screw: `${maker.full} 10x260`, head: { thickness: 120 }, a1: 70 };
  return [
    ...limitCases(
      'axial-variant-1',
      'for d = 8',
      { a1: 5 * 8, a2: 2.5 * 8, end: 5 * 8, edge: 4 * 8 },
      thickJoint(maker),
    ),
    between('axial-variant-1', 'spacing.area', 'a1 · a2 is 25 d²', [80, 77], (a1) => thickCase(maker, { a1, a2: 20 }), {
      required: 25 * 64,
    }),
    ...limitCases(
      'axial-table',
      'for d = 10 with a regular tip',
      { a1: 70, a2: 50, end: 100, edge: 40 },
      thickJoint(maker, large),
    ),
    ...limitCases(
      'axial-variant-1',
      'for d = 10 with a half cut',
      { a1: 50, end: 50 },
      {
        joint: large,
        inputs: { ...AXIAL, tip: 'half-cut' },
      },
    ),
    between(
      'nails-axial',
      'spacing.a1',
      'the axial table needs a thickness of 12 d',
      [95.6, 95.4],
      (thickness) => thickCase(maker, { a1: 40, head: { thickness } }),
      { required: 12 * 8 },
    ),
    ...limitCases(
      'nails-axial',
      'of inclined screws in a thin member',
      { a1: 12 * 8 },
      {
        joint: { screw: `${maker.full} 8x200`, angle: 45, head: { thickness: 30 } },
        loads: ALONG,
      },
    ),
    ...limitCases(
      'nails-axial',
      'in a thinner member',
      { a1: 12 * 8, a2: 5 * 8, end: 10 * 8, edge: 5 * 8 },
      {
        joint: { screw: `${maker.full} 8x200` },
        inputs: AXIAL,
        side: 'head',
      },
    ),
  ];
}

/** EN 1995-1-1 Table 8.2 for d = 8, with the notes of the ETAs. */
function nailCases({ full, partial, relievingTip }: Maker): RuleCase[] {
  const screw = `${full} 8x200`;
  const nails = (about: string, limits: Limits, joint: Joint, rest: Omit<Setting, 'joint'>) =>
    limitCases('nails-lateral', about, limits, { joint: { screw, ...joint }, ...rest });
  const asDrilled = { a1: 5 * 8, a2: 3 * 8, end: 12 * 8, edge: 3 * 8 };
  const thin = { head: { thickness: 39 } };
  const nearEdge = (a1: number, end: number) => ({
    scene: lapJoint({ screw, a1, point: { end, edge: 24 } }),
    loads: ALONG,
  });
  return [
    ...nails(
      'with the force along the grain',
      { a1: 12 * 8, a2: 5 * 8, end: 15 * 8, edge: 5 * 8 },
      { point: { end: 150 } },
      { loads: ALONG },
    ),
    ...nails('unloaded', { end: 10 * 8 }, {}, { loads: BACK }),
    ...nails('with the force across the grain', { a1: 5 * 8, edge: 10 * 8 }, {}, { loads: ACROSS }),
    ...nails(
      'above 420 kg/m³',
      { a1: 15 * 8, a2: 7 * 8, end: 20 * 8 },
      { point: { material: 'GL28h' } },
      { loads: ALONG },
    ),
    ...nails('pre-drilled', asDrilled, {}, { loads: ALONG, inputs: PREDRILLED }),
    ...nails(`with a ${relievingTip} tip`, asDrilled, {}, { loads: ALONG, inputs: { tip: relievingTip } }),
    ...nails('under steel', { a1: 0.7 * 96, a2: 0.7 * 40 }, { head: STEEL }, { loads: ALONG }),
    ...nails('under a panel', { a1: 0.85 * 96 }, { head: { material: 'OSB/3', thickness: 22 } }, { loads: ALONG }),
    ...nails('is 15 d in timber thinner than 5 d', { end: 15 * 8 }, thin, { loads: BACK, side: 'head' }),
    ...nails('is 7 d in thin timber that is pre-drilled', { end: 7 * 8 }, thin, {
      loads: BACK,
      side: 'head',
      inputs: PREDRILLED,
    }),
    ...nails(
      'is 10 d in thin timber for d = 6',
      { end: 10 * 6 },
      { screw: `${partial} 6x120`, head: { thickness: 24 } },
      { loads: BACK, side: 'head' },
    ),
    between(
      'nails-lateral',
      'distance.end',
      'timber is thin from below 5 d',
      [39.6, 39.4],
      (thickness) => ({
        scene: lapJoint({ screw, head: { thickness, end: 80 } }),
        loads: BACK,
      }),
      { required: 15 * 8 },
    ),
    ...nails('is 3 d with a1 and the end at 25 d', { edge: 3 * 8 }, { a1: 200 }, { loads: ALONG }),
    between(
      'nails-lateral',
      'distance.edge',
      'the edge of 3 d needs a1 of 25 d',
      [199.6, 199.4],
      (a1) => nearEdge(a1, 200),
      { required: 40 },
    ),
    between(
      'nails-lateral',
      'distance.edge',
      'the edge of 3 d needs an end of 25 d',
      [199.6, 199.4],
      (end) => nearEdge(200, end),
      { required: 40 },
    ),
  ];
}

/** Under steel, which has no distances of its own and earns no factor in CLT. */
function cltCases({ full }: Maker): RuleCase[] {
  const joint = { screw: `${full} 8x140`, head: STEEL };
  const wide = { joint, build: cltWideFace };
  const narrow = { joint: { ...joint, rows: 2, a2: 30, point: { thickness: 160 } }, build: cltNarrowFace };
  return [
    ...limitCases(
      'clt-wide-face',
      'with the force to the end',
      { a1: 32, a2: 20, end: 48, edge: 20 },
      { ...wide, loads: ALONG },
    ),
    ...limitCases('clt-wide-face', 'with the force to the edge', { end: 48, edge: 48 }, { ...wide, loads: ACROSS }),
    ...limitCases(
      'clt-narrow-face',
      'with the force to the end',
      { a1: 80, a2: 24, end: 96, edge: 24 },
      { ...narrow, loads: ALONG },
    ),
    ...limitCases('clt-narrow-face', 'with the force to the edge', { end: 56, edge: 40 }, { ...narrow, loads: ACROSS }),
  ];
}

export const layoutCases = (maker: Maker) => [...axialCases(maker), ...nailCases(maker), ...cltCases(maker)];
