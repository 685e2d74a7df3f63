import { describe, expect, it } from 'vitest';
import { cltNarrowFace, crossedPairs, endGrainJoint, panelJoint } from '../../../fixtures/builder/index.js';
import { checkScene } from '../../support/check.js';
import { testWorked, type Worked } from '../swg-and-berner/cases.js';
import { AXIAL, jointOf, PREDRILLED } from '../swg-and-berner/detailing.js';
import { insulationWorked, lineLoad, roofOf } from '../swg-and-berner/insulation.js';
import { BERNER, DESIGN, density, pullThrough, sin, underThinPlate } from '../swg-and-berner/makers.js';
import { withoutLoad } from '../swg-and-berner/reinforcement.js';
import { resistanceCases, sizeCases, THIN_PLATE } from '../swg-and-berner/resistance.js';
import { USES } from './uses.js';

const { full, partial } = BERNER;
const [lap, roof] = [jointOf(BERNER), roofOf(BERNER)];
const LVL_FACE = { material: 'LVL 48 P', farEdge: 400 };
const LVL_EDGE = { material: 'LVL 48 P', thickness: 400, edge: 60, farEdge: 60 };
const ONE = { rows: 1, columns: 1, screw: full(8, 260) };
const INCLINED = { angle: 45, screw: full(8, 300), head: { thickness: 100 }, columns: 3 };

const SIZES = [
  ...sizeCases(BERNER, 'Berner EASYtimber RPN', [
    [3, 13, 3.5, 1.5, 6],
    [3.5, 13, 4, 2, 7],
    [4, 13, 6, 3.5, 8],
    [4.5, 13, 8, 5, 9],
    [5, 12, 9, 6, 10],
    [6, 12, 13, 10, 12],
    [8, 12, 25, 25, 14],
    [10, 11, 36, 43, 18],
  ]),
  ...sizeCases(BERNER, 'Berner EASYtimber RFN', [
    [6, 12, 16, 14, 12],
    [8, 12, 25, 25, 14],
    [10, 11, 36, 43, 18],
  ]),
];

const MATERIALS: Worked[] = [
  {
    about: 'end grain has k_ax = 0.3, and an embedment strength 2.5 times lower',
    ...jointOf(BERNER, endGrainJoint)({ head: THIN_PLATE }),
    expected: {
      withdrawal: 0.3 * 12 * 8 * 188,
      lateral: underThinPlate(BERNER, (0.082 * 350 * 8 ** -0.3) / 2.5, 0.3 * 12 * 8 * 188),
    },
  },
  {
    about: 'the face of LVL has f_ax = 13 and f_head at 480 kg/m³',
    ...lap({ screw: partial(8, 200), head: LVL_FACE, point: LVL_FACE }),
    expected: { withdrawal: 13 * 8 * 100, headSide: pullThrough(BERNER) },
  },
  {
    about: 'the edge of LVL has k_β = 1.5, in withdrawal and in embedment',
    ...lap({ rows: 1, head: THIN_PLATE, point: LVL_EDGE }),
    expected: {
      withdrawal: (13 * 8 * 188) / 1.5,
      lateral: underThinPlate(BERNER, (0.082 * 480 * 8 ** -0.3) / 1.5, (13 * 8 * 188) / 1.5),
    },
  },
  {
    about: 'LVL at 30° has k_ax = 0.5 + 0.5 α / 45°',
    ...lap({ rows: 1, angle: 30, screw: full(8, 300), point: LVL_EDGE }),
    expected: { withdrawal: ((0.5 + (0.5 * 30) / 45) * 13 * 8 * 140) / 1.5 },
  },
  {
    about: 'the density of LVL counts up to 500 kg/m³',
    ...lap({ point: { ...LVL_FACE, inputs: { density: 550 } } }, PREDRILLED),
    expected: { withdrawal: 13 * 8 * 120 * (500 / 480) ** 0.8 },
  },
  {
    about: 'a narrow face of CLT holds 20 d^0.8 l^0.9, (2.11)',
    ...jointOf(BERNER, cltNarrowFace)(),
    expected: { withdrawal: 20 * 8 ** 0.8 * 120 ** 0.9 },
  },
  {
    about: 'a solid wood panel holds a thread',
    ...jointOf(BERNER, panelJoint)({ head: { material: 'C24', thickness: 60, inputs: { kind: 'solid-wood-panel' } } }),
    expected: { headSide: 12 * 8 * 48 },
  },
  ...(
    [
      ['WPN', 21],
      ['HPN', 13],
      ['KPN', 13],
    ] as const
  ).map(([family, diameter]) => ({
    about: `the head of ${family} 8 is ${diameter} mm wide, (2.12)`,
    ...lap({ screw: `Berner EASYtimber ${family} 8x200`, head: { material: 'GL24h' } }),
    expected: { headSide: 55 * diameter ** 1.5 * density(385) },
  })),
  ...(
    [
      [6, 8, 12],
      [10, 15, 11],
    ] as const
  ).map(([d, bare, fax]) => ({
    about: `the thread of ZFD ${d} is L − ${bare}`,
    ...lap({ screw: `Berner EASYtimber ZFD ${d}x200` }),
    expected: { headSide: fax * d * (80 - bare) },
  })),
];

const NUMBERS: Worked[] = [
  {
    about: 'a single screw has half its resistance',
    ...lap(ONE, AXIAL),
    expected: { axialDesign: 0.5 * DESIGN * 12 * 8 * 68, status: 'pass' },
  },
  {
    about: 'a single screw in a batten has all of it',
    ...lap({ ...ONE, head: { inputs: { use: 'batten' } } }, AXIAL),
    expected: { axialDesign: DESIGN * 12 * 8 * 68, status: 'pass' },
  },
  {
    about: 'every inclined screw of a jointed beam counts',
    ...lap(INCLINED, { purpose: 'jointed-beam' }, [{ Fx: 20 }]),
    expected: { axialDesign: 6 * DESIGN * 12 * 8 * (100 / sin(45) - 12) },
  },
  {
    about: 'in LVL no screw takes compression, so only one screw of a crossed pair works',
    ...jointOf(BERNER, crossedPairs)({ ...INCLINED, cross: 40, point: LVL_FACE }, {}, [{ Fx: 10 }]),
    expected: { 'capacity.axial': 10_000 / sin(45) / (2.7 * DESIGN * 12 * 8 * (100 / sin(45) - 12)) },
  },
];

const INSULATION: Worked[] = [
  {
    about: 'at 35° the sine of (6.9) gives the larger force',
    ...roof({ angle: 35, screw: partial(8, 440) }, {}, lineLoad(1)),
    expected: { 'insulation.capacity': 500 / sin(35) / (DESIGN * pullThrough(BERNER)) },
  },
  {
    about: 'the thread of a parallel screw in the batten takes k2, (6.11)',
    ...roof({ screw: full(8, 400), batten: { thickness: 60 } }, { insulationStrength: 0.09 }),
    expected: { axialDesign: 4 * DESIGN * 12 * 8 * (60 / sin(65) - 12) * (0.09 / 0.12) },
  },
];

describe('resistances to ETA-24/0475', () => {
  testWorked([
    ...resistanceCases(BERNER, (n) => Math.max(n ** 0.9, 0.9 * n)),
    ...SIZES,
    ...MATERIALS,
    ...NUMBERS,
    ...USES.map(withoutLoad),
    ...insulationWorked(BERNER, [
      [6, 100, 1370],
      [6, 220, 370],
      [8, 160, 1700],
      [8, 340, 460],
      [10, 240, 1960],
      [10, 340, 1060],
    ]),
    ...INSULATION,
  ]);
});

it('says that the spacing of the loads on a counter batten is not verified', async () => {
  const { notVerified } = await checkScene(roof().scene);
  expect(notVerified.map(({ clause }) => clause)).toContain('ETA-24/0475 A.6.2.2');
});
