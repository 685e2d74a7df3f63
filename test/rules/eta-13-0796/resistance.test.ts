import { describe } from 'vitest';
import { insulatedBatten, lapJoint, shearReinforcement, steelJoint } from '../../../fixtures/builder/index.js';
import { DESIGN, embedment, full8, interpolate, singleShear, withdrawal8 } from '../austrian/hand.js';
import { AXIAL, PREDRILLED, SIMPSON } from '../austrian/maker.js';
import { workedTests } from '../austrian/worked.js';
import {
  arrangements,
  axialSlips,
  headSides,
  inclinedOnSteel,
  narrowFace,
  systemFactors,
  withdrawals,
} from '../austrian/worked-axial.js';
import { ACROSS, ALONG, FH, intoLvlEdge, LAPPED, sizes, yieldModes } from '../austrian/worked-lateral.js';
import { largestForces } from '../austrian/worked-reinforcement.js';

const screw = 'Simpson ESCRFTC 8x200';
/** From 14 to 20 mm the first row of Table A7.2 is the lower. */
const wafer = (dh: number) => interpolate(dh, [14, 16.7], [20, 17.6]) * dh ** 2;

const testWorked = workedTests();

describe('values of Tables A7.1 to A7.5 and Annexes 1 to 5', () =>
  testWorked(
    sizes('Simpson', [
      ['ESCRC', 4, 70, 35, 5, 3.2, 14.8, 17.1 * 8 ** 2],
      ['ESCRC', 4.5, 80, 39, 5.8, 4.9, 13.8, 17.6 * 9 ** 2],
      ['ESCRC', 5, 90, 55, 8.5, 6.5, 12.8, 14.6 * 10 ** 2],
      ['ESCRC', 6, 110, 64, 12.4, 10.1, 12.1, 14.6 * 12 ** 2],
      ['ESCRC', 8, 130, 54, 22, 22.6, 10.7, 12.4 * 15 ** 2],
      ['ESCRC', 10, 140, 60, 32, 33, 9.5, 12.2 * 18.5 ** 2],
      ['ESCR', 6, 100, 48, 12.4, 10.1, 12.1, 16.7 * 14 ** 2],
      ['ESCR', 8, 140, 84, 22, 22.6, 10.7, 17.6 * 20 ** 2],
      ['ESCR', 10, 160, 100, 32, 33, 9.5, 15.2 * 25 ** 2],
      ['ESCRS', 4, 70, 35, 5, 3.1, 14.3, 17.1 * 8 ** 2],
      ['ESCRS', 4.5, 80, 40, 7, 4.2, 13.3, 17.6 * 9 ** 2],
      ['ESCRS', 5, 100, 60, 8.8, 5.9, 13.6, 14.6 * 10 ** 2],
      ['ESCRS', 6, 120, 70, 13.1, 10.7, 13, 14.6 * 12 ** 2],
      ['ESCRS', 10, 180, 100, 35, 33.6, 11, 12.2 * 18.5 ** 2],
      ['ESCRSW', 12, 300, 120, 42, 46.9, 11.2, 14.5 * 27 ** 2],
      ['ESCRHD', 8, 120, 80, 23.3, 22.6, 10.9, 14.6 * 12 ** 2],
      ['ESCRHD', 10, 120, 80, 35, 33.6, 11, wafer(15)],
      ['ESCRH', 6, 100, 60, 13.1, 10.7, 13, 19.7 * 13 ** 2],
      ['ESCRH', 8, 200, 100, 23.3, 22.6, 10.9, wafer(19)],
      // The row of ESCRH stops at 22 mm, and that of 90° heads at 21 mm.
      ['ESCRH', 10, 200, 100, 35, 33.6, 11, null],
      ['ESCRFTC', 16, 400, 375, 88.6, 112.9, 11, null],
      ['ESCRFTC', 10, 300, 288, 40, 36.7, 12.5, 12.2 * 18.5 ** 2],
      ['ESCRFT', 12, 300, 280, 46.7, 48.5, 11.2, 0],
      ['SSTA', 6, 200, 193, 12.5, 10, 13.5, 17.6 * 9 ** 2],
      ['SSTA', 12, 300, 280, 45, 48.5, 11.2, wafer(17)],
      // Half of the 60 mm under its head is in the point-side member too.
      ['ESCRT2R', 8, 200, 60 + 30, 22, 22.6, 10.7, 0],
      ['ESCRC-S', 8, 200, 100, 16, 16.6, 10.7, 12.4 * 15 ** 2],
      ['ESCRH-S', 8, 200, 100, 13.6, null, 10.9, wafer(19)],
      ['ESCRH-S', 10, 200, 100, 21.3, null, 11, null],
      ['ESCRFTC-S', 8, 300, 290, 13.8, 14.2, 13.1, 12.4 * 15 ** 2],
      ['ESCRFTZ-S', 10, 300, 288, 18.6, null, 12.5, 0],
    ]),
  ));

describe('along the screws', () =>
  testWorked([
    ...withdrawals(SIMPSON),
    ...systemFactors(SIMPSON, [1, 1.13, 1, 1.1]),
    {
      about: 'in a narrow face of unknown layers the screw may lie along the grain',
      scene: narrowFace(SIMPSON.full),
      expected: { withdrawal: 0.3 * 0.9 * withdrawal8(180) },
    },
    ...headSides(SIMPSON),
    {
      about: 'a washer of 22 mm takes the lower row',
      scene: lapJoint({ screw: 'Simpson ESCRS 6x160' }),
      inputs: { washer: true },
      expected: { headSide: 14.6 * 22 ** 2 },
    },
    {
      about: 'the thread alone holds the head side of d = 16',
      scene: lapJoint({ screw: 'Simpson ESCRFTC 16x400', head: { thickness: 200 } }),
      expected: { headSide: 11 * 16 * (200 - 25) },
    },
    {
      about: 'a double thread holds in both members',
      scene: lapJoint({ screw: 'Simpson ESCRT2R 8x260', head: { thickness: 120 } }),
      expected: { withdrawal: 10.7 * 8 * 100, headSide: 10.7 * 8 * 80 },
    },
    {
      about: 'a double thread with a countersunk head takes the washer',
      scene: lapJoint({ screw: 'Simpson ESCRT2R 8x260', head: { thickness: 120 } }),
      inputs: { head: 'countersunk', washer: true },
      expected: { headSide: interpolate(28, [27, 14.5], [33, 10]) * 28 ** 2 },
      status: 'pass',
    },
    {
      about: 'a screw stated to be stainless has the values of its stainless family',
      scene: steelJoint({ screw: 'Simpson ESCRFTC 8x300' }),
      inputs: { coating: 'stainless' },
      expected: { axialDesign: (4 ** 0.9 * 13_800) / 1.25 },
    },
    ...arrangements(SIMPSON),
    inclinedOnSteel(SIMPSON, 46, 0),
    {
      about: 'one row at 25 d earns nothing',
      scene: lapJoint({ screw, rows: 1, columns: 3, a1: 200 }),
      inputs: AXIAL,
      expected: { axialDesign: 3 ** 0.9 * DESIGN * withdrawal8(70) },
    },
    {
      about: 'stainless screws have no buckling table through insulation',
      scene: insulatedBatten({ screw: 'Simpson ESCRFTC-S 8x300', alternating: true }),
      loads: [{ Fx: 1 }],
      expected: { tension: 13_800 },
      status: 'review',
    },
  ]));

describe('across the screws', () => {
  const withRope = singleShear(LAPPED, FH, 80, FH, 120);
  const withoutRope = singleShear(full8(0), FH, 80, FH, 120);
  testWorked([
    ...yieldModes(SIMPSON),
    { about: 'the same along the grain', scene: lapJoint({ screw }), loads: ALONG, expected: { lateral: withRope } },
    {
      about: 'the edge of LVL takes no factor',
      scene: intoLvlEdge(screw),
      loads: ACROSS,
      expected: { lateral: singleShear(LAPPED, FH, 80, embedment(8, 480), 120) },
    },
    {
      about: 'combined load has no rope effect',
      scene: lapJoint({ screw }),
      loads: [{ Fy: 5, Fz: 10 }],
      expected: {
        lateral: withoutRope,
        utilisation: (10_000 / (4 ** 0.9 * DESIGN * withdrawal8(70))) ** 2 + (5000 / (4 * DESIGN * withoutRope)) ** 2,
      },
      status: 'fail',
    },
    {
      about: 'a load case with no axial force keeps it, beside one that has',
      scene: lapJoint({ screw }),
      loads: [
        { case: 'wind', Fy: 10 },
        { case: 'uplift', Fz: 1 },
      ],
      expected: { utilisation: 10_000 / (4 * DESIGN * withRope) },
      status: 'pass',
    },
    {
      about: 'a lateral load on a screw with no yield moment is for review',
      scene: lapJoint({ screw: 'Simpson ESCRH-S 8x200' }),
      loads: ACROSS,
      expected: { lateralDesign: null },
      status: 'review',
    },
  ]);
});

describe('slip moduli', () => {
  const slip = (about: string, kV: number, rest: object, dEf = 1.1 * 5.1) => ({
    about,
    scene: lapJoint({ screw, point: { material: 'GL24h' } }),
    loads: ALONG,
    ...rest,
    expected: { lateralSlip: 4 * kV * dEf ** 1.7 },
  });
  const partial = (length: number) => ({ scene: lapJoint({ screw: `Simpson ESCRS 8x${length}` }) });
  testWorked([
    ...axialSlips(SIMPSON),
    slip('along the grain', 60, {}),
    slip('across the grain', 30, { loads: ACROSS }),
    slip('pre-drilled', 3 * (350 * 385) ** 0.25, { inputs: PREDRILLED }),
    slip('of three members, at the first plane', 3 * (350 * 380) ** 0.25, {
      scene: lapJoint({ screw, middle: { material: 'C30' } }),
      inputs: PREDRILLED,
    }),
    slip('on steel', 120, { scene: steelJoint({ screw }) }),
    slip('on steel, pre-drilled', 6 * Math.sqrt(350), { scene: steelJoint({ screw }), inputs: PREDRILLED }),
    slip('the shank counts with the thread 4 d past the joint', 60, partial(80 + 32 + 100), 5.9),
    slip('the core counts with the thread nearer', 60, partial(80 + 31 + 100), 1.1 * 5.35),
  ]);
});

describe('the largest force of a reinforcement with no load', () =>
  testWorked([
    ...largestForces(SIMPSON),
    {
      about: 'shear has a stiffness for ESCRFTC alone',
      scene: shearReinforcement({ screw: 'Simpson ESCRFT 8x500' }),
      expected: { largestForce: null },
      status: 'review',
    },
  ]));
