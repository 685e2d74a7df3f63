import { type InsulatedBatten, insulatedBatten } from '../../../fixtures/builder/index.js';
import type { Inputs } from '../../../src/project/vocabulary.js';
import type { Case, Load } from '../../support/check.js';
import type { RuleCase } from '../../support/rule-cases.js';
import { atLeast, atMost, either, resists, type Worked } from './cases.js';
import { cos, DESIGN, type Maker, pullThrough, sin } from './makers.js';

/** Screws of 8x320 at 65° and 500 mm, through a batten of 60 by 40 and 160 mm of insulation, into C24. */
export const roofOf =
  ({ partial }: Maker) =>
  (joint: InsulatedBatten = {}, inputs: Inputs = {}, load?: Load): Case => ({
    scene: insulatedBatten({ screw: partial(8, 320), ...joint }),
    inputs: { insulationStrength: 0.12, insulationModulus: 2, ...inputs },
    loads: load && [load],
  });

/** Screws at 60° both ways, so that like ones are 1000 mm apart. */
export const alternatingOf =
  (maker: Maker) =>
  (joint: InsulatedBatten = {}, load?: Load) =>
    roofOf(maker)({ screw: maker.full(8, 340), alternating: true, angle: 60, ...joint }, {}, load);

/** In kN/m, which is N/mm. */
export const lineLoad = (qParallel: number, qPerpendicular = 0): Load => ({ qParallel, qPerpendicular });

function conditions(maker: Maker): RuleCase[] {
  const { partial } = maker;
  const [roof, alternating] = [roofOf(maker), alternatingOf(maker)];
  const thin = (d: number) => roof({ screw: partial(d, 120), insulation: { thickness: 30 } });
  const battens = [
    [8, 50, 30],
    [10, 60, 40],
  ] as const;
  return [
    either(['insulation-screw', 'product.range', 'd of 6 mm or more'], thin(6), thin(5)),
    either(['insulation-in-one-go', 'material.predrilling', 'no pre-drilling'], roof(), roof({}, { predrilled: true })),
    atMost(
      ['insulation-thickness', 'insulation.thickness', `${maker.thickestInsulation} mm`],
      maker.thickestInsulation,
      (thickness) => roof({ screw: partial(8, 560), insulation: { thickness } }),
    ),
    atMost(['insulation-spacing', 'insulation.spacing', '1.75 m'], 1750, (pitch) => roof({ pitch, count: 2 })),
    atLeast(['insulation-angle', 'angle.minimum', '30°'], 30, (angle) => roof({ angle, screw: partial(8, 500) })),
    either(
      ['batten-material', 'insulation.batten', 'solid timber, and not LVL'],
      roof(),
      roof({ batten: { material: 'LVL 48 P' } }),
    ),
    ...battens.flatMap(([d, width, thickness]) => [
      atLeast(['batten-width', 'insulation.batten', `${width} mm for d = ${d}`], width, (width) =>
        roof({ screw: partial(d, 320), batten: { width } }),
      ),
      atLeast(['batten-thickness', 'insulation.batten', `${thickness} mm for d = ${d}`], thickness, (thickness) =>
        roof({ screw: partial(d, 320), batten: { thickness } }),
      ),
    ]),
    atLeast(['rafter-thread', 'penetration.minimum', '40 mm'], 40, (thread) =>
      roof({ insulation: { thickness: (320 - thread) * sin(65) - 40 } }),
    ),
    either(
      ['insulation-strength', 'insulation.strength', '0.05 N/mm²'],
      roof({}, { insulationStrength: 0.05 }),
      roof({}, { insulationStrength: 0.049 }),
    ),
    either(
      ['alternating-screw', 'product.range', 'no partial thread'],
      alternating(),
      alternating({ screw: partial(8, 340) }),
    ),
  ];
}

// The batten of C24, less the screw, on insulation with E = 2 N/mm².
const CHARACTERISTIC_LENGTH = ((4 * 11_000 * ((60 * 40 ** 3) / 12)) / ((60 + 160 / 2) * (2 / 160))) ** 0.25;
const BENDING = ((52 * 40 ** 2) / 6) * DESIGN * 24;
const SHEAR = (52 * 40 * DESIGN * 4) / 1.5;

function resistances(maker: Maker): RuleCase[] {
  const [roof, alternating] = [roofOf(maker), alternatingOf(maker)];
  const screws = (about: string) => ['insulation-capacity', 'insulation.capacity', about] as const;
  const batten = (about: string) => ['batten-on-foundation', 'insulation.batten-stress', about] as const;
  const point = (inputs: Inputs) => (pointLoad: number) => roof({}, inputs, { ...lineLoad(0), pointLoad });
  const head = DESIGN * pullThrough(maker);
  const inRafter = 440 - 320 / sin(65);
  const reduced = DESIGN * maker.fax * 8 * inRafter * (maker.k1From / 280) * (0.06 / 0.12);
  const soft = { screw: maker.wafer(8, 440), insulation: { thickness: 280 } };
  const inBatten = DESIGN * maker.fax * 8 * (40 / sin(60) - 12);
  return [
    resists(screws('parallel screws, T = R / cos α against the head'), (head * cos(65)) / 500, (q) =>
      roof({}, {}, lineLoad(q)),
    ),
    resists(screws('parallel screws, against withdrawal with k1 and k2'), (reduced * cos(65)) / 500, (q) =>
      roof(soft, { insulationStrength: 0.06 }, lineLoad(q)),
    ),
    resists(screws('parallel screws under suction'), (head * sin(65)) / 500, (q) => roof({}, {}, lineLoad(0, -q))),
    resists(
      screws('alternating screws under suction, against the thread in the batten'),
      (inBatten * sin(120)) / cos(60) / 1000,
      (q) => alternating({}, lineLoad(0, -q)),
    ),
    resists(batten('bending, M = F l_char / 4'), (4 * BENDING) / CHARACTERISTIC_LENGTH / 1000, point({})),
    // So stiff a foundation shortens l_char to less than half.
    resists(batten('shear, V = F / 2'), (2 * SHEAR) / 1000, point({ insulationModulus: 100 })),
    resists(batten('bending from screw to screw under suction'), (8 * BENDING) / 500 ** 2, (q) =>
      roof({}, {}, lineLoad(0, -q)),
    ),
    resists(
      ['insulation-stress', 'insulation.stress', '1.5 F / (2 l_char w) against 110 % of the strength'],
      (1.1 * 0.12 * 2 * CHARACTERISTIC_LENGTH * 60) / 1.5 / 1000,
      point({}),
    ),
    resists(
      ['batten-as-beam', 'insulation.batten-stress', 'q l² / 8 between the struts'],
      (8 * BENDING) / 1000 ** 2,
      (q) => alternating({}, lineLoad(0, q)),
      { status: 'review' },
    ),
  ];
}

export const insulationCases = (maker: Maker): RuleCase[] => [...conditions(maker), ...resistances(maker)];

/** A row of the ETA's buckling table: d, free length, and κ_c N_pl,k in N. */
export type BucklingRow = readonly [d: number, length: number, resistance: number];

export function insulationWorked(maker: Maker, rows: readonly BucklingRow[]): Worked[] {
  const [roof, alternating] = [roofOf(maker), alternatingOf(maker)];
  const [fromBatten, fromScrew] = [1.2 * 500, 0.4 * 500 * (sin(65) / cos(65))];
  const strut = (1000 * (0.3 * sin(60) + 0.5 * cos(60))) / sin(120);
  const tie = (1000 * (0.6 * sin(60) - 0.2 * cos(60))) / sin(120);
  const spanning = (d: number, free: number) =>
    alternating(
      {
        screw: maker.full(d, Math.min(free + 160, d === 6 ? 300 : 500)),
        insulation: { thickness: free * sin(60) },
        batten: { thickness: d === 6 ? 40 : 60 },
      },
      lineLoad(0.3, 0.5),
    );
  return [
    {
      about: 'a roof with parallel screws, under both line loads',
      ...roof({}, {}, lineLoad(0.4, 1.2)),
      expected: {
        'insulation.capacity': (0.4 * 500) / cos(65) / (DESIGN * pullThrough(maker)),
        'insulation.batten-stress': ((fromBatten + fromScrew) * CHARACTERISTIC_LENGTH) / 4 / BENDING,
        'insulation.stress': (1.5 * fromBatten + fromScrew) / (2 * CHARACTERISTIC_LENGTH * 60) / (1.1 * 0.12),
        axialDesign: 4 * DESIGN * pullThrough(maker),
        status: 'pass',
      },
    },
    {
      about: 'a roof with alternating screws, whose ties load the batten',
      ...alternating({}, lineLoad(0.6, 0.2)),
      expected: {
        'insulation.batten-stress': ((0.2 * 1000 ** 2) / 8 + (tie * sin(60) * 1000) / 4) / BENDING,
        status: 'pass',
      },
    },
    {
      about: 'thread of less than 4 d / sin α in the batten does not count for parallel screws',
      ...roof({ screw: maker.full(8, 320) }),
      expected: { axialDesign: 4 * DESIGN * pullThrough(maker) },
    },
    {
      about: 'screws at right angles anchor a batten against suction',
      ...roof({ angle: 90 }, {}, lineLoad(0, -1)),
      expected: { 'insulation.capacity': 500 / (DESIGN * pullThrough(maker)), status: 'pass' },
    },
    ...rows.map(([d, length, resistance]) => ({
      about: `a strut of ${d} mm that is free over ${length - 15} mm buckles at the ${resistance} N of the next row`,
      ...spanning(d, length - 15),
      expected: { 'insulation.capacity': strut / resistance },
    })),
    {
      about: 'a free length beyond the buckling table is for review',
      ...spanning(6, 222),
      expected: { 'insulation.capacity': 'review' },
    },
  ];
}
