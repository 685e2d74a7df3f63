import { describe, expect, it } from 'vitest';
import { cltNarrowFace, shearReinforcement } from '../../../fixtures/builder/index.js';
import { checkScene } from '../../support/check.js';
import { testWorked, type Worked } from '../swg-and-berner/cases.js';
import { jointOf } from '../swg-and-berner/detailing.js';
import { alternatingOf, insulationWorked, lineLoad, roofOf } from '../swg-and-berner/insulation.js';
import { cos, DESIGN, density, SWG, sin } from '../swg-and-berner/makers.js';
import { withoutLoad } from '../swg-and-berner/reinforcement.js';
import { resistanceCases, sizeCases } from '../swg-and-berner/resistance.js';
import { joistOnHeader } from './joist.js';
import { HOLE_RESISTANCE, RECTANGULAR_HOLE, ROUND_HOLE, shearShare, USES } from './uses.js';

const { full, partial } = SWG;
const [lap, roof] = [jointOf(SWG), roofOf(SWG)];
const lvl = { material: 'LVL 48 P', farEdge: 400 };

const SIZES = [
  ...sizeCases(SWG, 'SWG WCS', [
    [3.5, 12, 4, 2.3, 6.8],
    [4, 12, 5, 3.3, 7.8],
    [4.5, 12, 6, 4.3, 8.8],
    [5, 12, 8, 5.5, 9.8],
    [6, 11, 9.5, 9.5, 11.8],
    [8, 11, 19, 20, 14.5],
    [10, 10, 25, 36, 17.5],
    [12, 10, 42, 58, 20.8],
  ]),
  ...sizeCases(SWG, 'SWG WCS VG', [
    [6, 11, 12, 10, 11.8],
    [8, 11, 23, 24, 14.5],
    [10, 10, 32, 38, 17.5],
  ]),
  ...sizeCases(SWG, 'SWG HOX', [
    [3, 13, 3.4, 1.7, 5.8],
    [3.5, 13, 4.1, 2.3, 6.8],
    [4, 13, 5, 3.4, 7.8],
    [4.5, 13, 6.9, 4.7, 8.8],
    [5, 13, 8, 5.7, 9.8],
    [6, 11, 12.4, 10.5, 11.75],
  ]),
];

const CONNECTIONS: Worked[] = [
  {
    about: 'the face of LVL holds a thread with its own density, and a head with that of a panel',
    ...lap({ screw: partial(8, 200), head: lvl, point: lvl }),
    expected: { withdrawal: 11 * 8 * 100 * density(480), headSide: 9.4 * 14.5 ** 2 * density(380) },
  },
  {
    about: 'the edge of LVL is not covered',
    ...lap({ rows: 1, point: { material: 'LVL 48 P', thickness: 400, edge: 45, farEdge: 45 } }),
    expected: { 'angle.minimum': 'fail' },
  },
  {
    about: 'a narrow face of CLT with unknown layers has no withdrawal, as the screw may follow the grain',
    ...jointOf(SWG, cltNarrowFace)(),
    expected: { withdrawal: null, status: 'review' },
  },
  {
    about: 'HOX has values of its own',
    ...lap({ screw: { designation: 'SWG HOX 5x100', inputs: { threadLength: 60 } }, head: { thickness: 40 } }),
    expected: { withdrawal: 13 * 5 * 60, headSide: 9.4 * 9.8 ** 2, tension: 8000 },
  },
  {
    about: 'WCS TT holds by its two threads',
    ...lap({ screw: { designation: 'SWG WCS TT 8x200', inputs: { threadLength: 100, headThreadLength: 60 } } }),
    expected: { withdrawal: 11 * 8 * 100, headSide: 11 * 8 * 60, tension: 19_000 },
  },
  {
    about: 'WCS VG with no stated thread is sure of 4 d',
    ...lap({ screw: 'SWG WCS VG 8x200' }),
    expected: { withdrawal: 11 * 8 * 32, bounded: true },
  },
  {
    about: 'a washer of 42 mm counts as 35 mm',
    ...lap({ screw: partial(12, 240, { washer: true }), head: { thickness: 120 } }),
    expected: { headSide: 9.4 * 35 ** 2 },
  },
  {
    about: 'an unstated head may be the hexagon of 12 mm, on a shank too thick for it',
    ...lap({ screw: partial(8, 200, { head: undefined }) }),
    expected: { headSide: 0, bounded: true },
  },
  ...[
    [6.6, 9.4 * 12 ** 2],
    [6.7, 0],
  ].map(([shankDiameter, headSide]) => ({
    about: `a hexagon of 12 mm ${headSide ? 'is' : 'is not'} above 1.8 times a shank of ${shankDiameter} mm`,
    ...lap({ screw: partial(8, 200, { head: 'hexagonal', shankDiameter }) }),
    expected: { headSide: headSide! },
  })),
  {
    about: 'a joist hangs from its header by two ties',
    scene: joistOnHeader(),
    loads: [{ Fz: -8 }],
    expected: {
      'capacity.axial': 8000 / cos(45) / (2 ** 0.9 * DESIGN * 11 * 8 * (320 - 128 / cos(45))),
      status: 'pass',
    },
  },
  {
    about: 'a jointed beam keeps n^0.9',
    ...lap({ angle: 45, screw: full(8, 300), head: { thickness: 100 }, columns: 3 }, { purpose: 'jointed-beam' }, [
      { Fx: 20 },
    ]),
    expected: { axialDesign: 6 ** 0.9 * DESIGN * 11 * 8 * (100 / sin(45) - 12) },
  },
];

const APPLICATIONS: Worked[] = [
  {
    about: 'a moment at a rectangular hole adds 0.008 M / h_r',
    scene: RECTANGULAR_HOLE,
    loads: [{ force: 30, moment: 40 }],
    expected: {
      'reinforcement.hole': (30_000 * shearShare(120) + (0.008 * 40e6) / 140) / HOLE_RESISTANCE,
      status: 'pass',
    },
  },
  {
    about: 'at a round hole h_r grows by 0.15 h_d, and the sign of the moment does not matter',
    scene: ROUND_HOLE,
    loads: [{ force: 60, moment: -100 }],
    expected: {
      'reinforcement.hole': (60_000 * shearShare(84) + (0.008 * 100e6) / (140 + 0.15 * 84)) / HOLE_RESISTANCE,
      status: 'fail',
    },
  },
  {
    about: 'Annex F has no stiffness for shear reinforcement of 10 mm',
    scene: shearReinforcement({ screw: full(10, 500) }),
    loads: [{ force: 10 }],
    expected: { 'reinforcement.shear': 'review' },
  },
  {
    about: 'the thread of a parallel screw in the batten takes neither k1 nor k2',
    ...roof({ screw: full(8, 400), batten: { thickness: 60 } }, { insulationStrength: 0.06 }),
    expected: { axialDesign: 4 * DESIGN * 11 * 8 * (60 / sin(65) - 12) },
  },
  {
    about: 'WCS TT has its own column of the buckling table',
    ...alternatingOf(SWG)(
      {
        screw: { designation: 'SWG WCS TT 8x360', inputs: { threadLength: 100, headThreadLength: 80 } },
        batten: { thickness: 60 },
      },
      lineLoad(1),
    ),
    expected: { 'insulation.capacity': (1000 * sin(60)) / sin(120) / 2290 },
  },
  {
    about: 'a panel of CLT in place of the batten is not taken as a beam of its whole width',
    ...roof(
      { screw: partial(8, 360), batten: { material: 'CLT C24', width: 600, thickness: 80 } },
      {},
      lineLoad(0.4, 1),
    ),
    expected: { 'insulation.batten-stress': 'review', 'insulation.stress': 'review' },
  },
];

describe('resistances to ETA-21/0768', () => {
  testWorked([
    ...resistanceCases(SWG, (n) => n ** 0.9),
    ...SIZES,
    ...CONNECTIONS,
    ...USES.map(withoutLoad),
    ...insulationWorked(SWG, [
      [6, 100, 1260],
      [6, 220, 350],
      [8, 160, 2060],
      [8, 340, 560],
      [10, 240, 2260],
      [10, 340, 1230],
    ]),
    ...APPLICATIONS,
  ]);
});

it('says that a force out of the plane of CLT is not verified in its narrow face', async () => {
  const { notVerified } = await checkScene(cltNarrowFace({ screw: full(8, 200) }));
  expect(notVerified).toContainEqual(
    expect.objectContaining({ clause: 'ETA-21/0768 3.4', text: expect.stringContaining('narrow face') }),
  );
});
