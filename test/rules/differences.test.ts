import { beforeAll, describe, expect, it } from 'vitest';
import {
  crossedPairs,
  endGrainJoint,
  type InsulatedBatten,
  insulatedBatten,
  type Joint,
  lapJoint,
} from '../../fixtures/builder/index.js';
import type { ScrewSpec } from '../../fixtures/builder/joint-parts.js';
import type { Inputs } from '../../src/project/vocabulary.js';
import type { ReportedConnection } from '../../src/report/schema.js';
import { type Case, checkCases } from '../support/check.js';
import { DESIGN, sin } from './swg-and-berner/makers.js';

// The same joint with a screw of each ETA. Every list is in the order ETA-22/0789, 13/0796, 21/0768, 24/0475.
const PARTIAL = ['ESSVE C-PT', 'Simpson ESCRS', 'SWG WCS', 'Berner EASYtimber RPN'];
const FULL = ['ESSVE C-FT', 'Simpson ESCRFTC', 'SWG WCS VG', 'Berner EASYtimber RFN'];

interface Screws {
  partial: (d: number, length: number) => ScrewSpec;
  full: (d: number, length: number) => ScrewSpec;
}

const SCREWS = PARTIAL.map(
  (family, i): Screws => ({
    partial: (d, length) => ({
      designation: `${family} ${d}x${length}`,
      inputs: { head: 'countersunk', threadLength: 10 * d },
    }),
    full: (d, length) => ({
      designation: `${FULL[i]} ${d}x${length}`,
      inputs: { head: 'countersunk', threadLength: length - 20 },
    }),
  }),
);

type Reading = (connection: ReportedConnection) => unknown;

/** Of the checks under a rule id, the one that is nearest to failing, or furthest past it. */
const worst = ({ checks }: ReportedConnection, id: string) =>
  checks.filter(({ rule }) => rule === id).toSorted((a, b) => (a.margin ?? 999) - (b.margin ?? 999))[0];
const limitOf =
  (id: string): Reading =>
  (connection) =>
    worst(connection, id)?.required;
const statusOf =
  (id: string): Reading =>
  (connection) =>
    connection.checks.find(({ rule, status }) => rule === id && status !== 'pass')?.status ?? 'pass';

const battenLimit: Reading = (connection) =>
  statusOf('product.range')(connection) === 'fail' ? 'no such size' : limitOf('insulation.batten')(connection);

const roof = (joint: InsulatedBatten, inputs?: Inputs): Case => ({
  scene: insulatedBatten(joint),
  inputs: { insulationStrength: 0.12, ...inputs },
});
const lap = (joint: Joint, inputs?: Inputs, loads?: Case['loads']): Case => ({ scene: lapJoint(joint), inputs, loads });

/** 40 mm of thread in the rafter under 300 mm of insulation, so little that it governs. */
const shortInRafter = { angle: 60, insulation: { thickness: 300 }, batten: { thickness: 400 * sin(60) - 300 } };
const reductionOf = ({ resistance }: ReportedConnection) =>
  resistance!.axialDesign! / (4 * DESIGN * resistance!.screw.withdrawal!);

const DIFFERENCES: [about: string, make: (screws: Screws) => Case, read: Reading, expected: unknown[]][] = [
  [
    'the thickest insulation',
    ({ partial }) => roof({ screw: partial(8, 320) }),
    limitOf('insulation.thickness'),
    [400, 400, 300, 400],
  ],
  [
    'the thickness of insulation from which k1 falls',
    ({ full }) => roof({ ...shortInRafter, screw: full(8, 440) }, { insulationStrength: 0.06 }),
    // The reduction is k1 · k2, and k2 is 0.06 / 0.12.
    (connection) => Math.round((300 * reductionOf(connection)) / 0.5),
    [220, 220, 200, 220],
  ],
  [
    'the width of the batten for d = 12, a size that Berner lacks',
    ({ partial }) => roof({ screw: partial(12, 400), batten: { width: 70, thickness: 100 } }),
    battenLimit,
    [80, 80, 100, 'no such size'],
  ],
  [
    'the thickness of the batten for d = 12',
    ({ partial }) => roof({ screw: partial(12, 400), batten: { width: 120, thickness: 45 } }),
    battenLimit,
    [50, 50, 80, 'no such size'],
  ],
  [
    'the least thread in a rafter',
    ({ partial }) => roof({ screw: partial(8, 320) }),
    limitOf('penetration.minimum'),
    [60, 60, 40, 40],
  ],
  [
    'a rafter of 50 mm',
    ({ partial }) => roof({ screw: partial(8, 320), rafter: { width: 50 } }),
    statusOf('insulation.rafter'),
    ['fail', 'fail', 'pass', 'fail'],
  ],
  [
    'a panel in place of the batten',
    ({ partial }) => roof({ screw: partial(8, 320), batten: { material: 'OSB/3', width: 600 } }),
    statusOf('insulation.batten'),
    ['pass', 'pass', 'pass', 'fail'],
  ],
  [
    'pre-drilled hardwood',
    ({ full }) => lap({ screw: full(8, 200), point: { material: 'D30' } }, { predrilled: true }),
    statusOf('material.permitted'),
    ['pass', 'pass', 'fail', 'fail'],
  ],
  [
    'service class 3, apart from the coating',
    ({ full }) => lap({ screw: full(8, 200) }, { serviceClass: 3 }),
    statusOf('durability.service-class'),
    ['pass', 'pass', 'fail', 'pass'],
  ],
  [
    'end grain',
    ({ full }) => ({ scene: endGrainJoint({ screw: full(8, 260) }) }),
    statusOf('angle.minimum'),
    ['pass', 'pass', 'fail', 'pass'],
  ],
  [
    'one axially loaded screw with 20 d of thread',
    ({ full }) => lap({ screw: full(8, 260), rows: 1, columns: 1 }, { loading: 'axial' }),
    statusOf('count.minimum'),
    ['pass', 'pass', 'fail', 'pass'],
  ],
  [
    'one screw in a batten',
    ({ full }) => lap({ screw: full(8, 200), rows: 1, columns: 1, head: { inputs: { use: 'batten' } } }),
    statusOf('count.minimum'),
    ['fail', 'fail', 'fail', 'pass'],
  ],
  [
    'the least thickness for d = 8: a table, or (8.18)',
    ({ full }) => lap({ screw: full(8, 200) }),
    limitOf('thickness.minimum'),
    [30, 30, 64.75, 64.75],
  ],
  [
    'an unloaded end in timber below 5 d, for d = 8',
    ({ full }) => lap({ screw: full(8, 200), head: { thickness: 35, end: 90 } }, {}, [{ Fx: -1 }]),
    limitOf('distance.end'),
    [120, 120, 80, 80],
  ],
  [
    'a1 under axial load: 5 d in an axial table of their own, or 7 d',
    ({ full }) => lap({ screw: full(8, 200), head: { thickness: 100 } }, { loading: 'axial' }),
    limitOf('spacing.a1'),
    [40, 40, 56, 56],
  ],
  [
    'the spacing of crossed screws',
    ({ full }) => ({ scene: crossedPairs({ screw: full(8, 240) }) }),
    limitOf('spacing.cross'),
    [12, 12, 12, 40],
  ],
];

describe('where the four ETAs differ', () => {
  let found: ReportedConnection[] = [];
  beforeAll(async () => {
    found = await checkCases(DIFFERENCES.flatMap(([, make]) => SCREWS.map(make)));
  });
  DIFFERENCES.forEach(([about, , read, expected], i) => {
    it(about, () => {
      const connections = found.slice(4 * i, 4 * i + 4);
      expect(connections.map(({ product }) => product?.eta)).toEqual([
        'ETA-22/0789',
        'ETA-13/0796',
        'ETA-21/0768',
        'ETA-24/0475',
      ]);
      expect(connections.map(read)).toEqual(expected);
    });
  });
});
