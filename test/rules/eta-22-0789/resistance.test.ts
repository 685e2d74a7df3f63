import { describe } from 'vitest';
import { lapJoint, shearReinforcement, steelJoint } from '../../../fixtures/builder/index.js';
import { cos, DESIGN, embedment, full8, interpolate, singleShear, thickPlate, withdrawal8 } from '../austrian/hand.js';
import { AXIAL, ESSVE, PREDRILLED } from '../austrian/maker.js';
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

const wafer = (dh: number) => interpolate(dh, [14, 16.7], [20, 17.6]) * dh ** 2;

const testWorked = workedTests();

describe('values of Tables A6.1 to A6.3, A6.7 and A6.8, and Annexes 1 to 4', () =>
  testWorked(
    sizes('ESSVE', [
      ['C-FT', 8, 400, 390, 24.1, 20.3, 13.1, 12.4 * 15 ** 2],
      ['C-FT', 10, 300, 288, 40, 36.7, 12.5, 12.2 * 18.5 ** 2],
      ['C-FT', 12, 300, 280, 46.7, 48.5, 11.2, 10.3 * 21 ** 2],
      ['CY-FT', 10, 500, 476, 40, 36.7, 12.5, 0],
      ['H-FT', 12, 400, 375, 45, 48.5, 11.2, wafer(17)],
      ['C-PT', 6, 110, 60, 13.1, 10.7, 13, 14.6 * 12 ** 2],
      ['C-PT', 8, 170, 80, 23.3, 22.6, 10.9, 12.4 * 15 ** 2],
      ['C-PT', 10, 180, 100, 35, 33.6, 11, 12.2 * 18.5 ** 2],
      ['C-PT', 12, 300, 120, 42, 46.9, 11.2, 10.3 * 21 ** 2],
      ['W-LF', 6, 120, 70, 13.1, 10.7, 13, 16.7 * 14 ** 2],
      ['W-LF', 8, 180, 100, 23.3, 22.6, 10.9, 17.6 * 20 ** 2],
      ['W-LF', 10, 120, 80, 35, 33.6, 11, 15.2 * 25 ** 2],
      ['H-PT', 8, 100, 60, 23.3, 22.6, 10.9, 14.6 * 12 ** 2],
      ['H-PT', 10, 100, 60, 35, 33.6, 11, wafer(15)],
      ['H-PT', 12, 280, 100, 42, 46.9, 11.2, wafer(17)],
      ['C-FH', 6, 90, 50, 13.1, 10.7, 13, 19.7 * 13 ** 2],
      ['C-FH', 8, 90, 50, 23.3, 22.6, 10.9, interpolate(19, [13, 19.7], [20, 23.5]) * 19 ** 2],
      ['C-FH', 10, 80, 50, 35, 33.6, 11, 12.3 * 24 ** 2],
      // Half of the 60 mm under its head is in the point-side member too.
      ['CY-DT', 8, 200, 60 + 30, 22, 21, 13.1, 0],
    ]),
  ));

describe('along the screws', () => {
  const row = (a1: number, nef: number) => ({
    about: `one row at ${a1} mm counts as ${nef.toFixed(2)} screws`,
    scene: lapJoint({ rows: 1, columns: 3, a1 }),
    inputs: AXIAL,
    expected: { axialDesign: nef * DESIGN * withdrawal8(70) },
  });
  testWorked([
    ...withdrawals(ESSVE),
    ...systemFactors(ESSVE, [1.1, 1.15, 1.06, 1.12]),
    {
      about: 'a narrow face of unknown layers takes the formula for any angle',
      scene: narrowFace(ESSVE.full),
      expected: { withdrawal: 20 * 8 ** 0.8 * 180 ** 0.9 },
    },
    {
      about: 'the longer thread of a screw above 400 mm starts 23 mm from the head',
      scene: steelJoint({ screw: 'ESSVE C-FT 8x420' }),
      expected: { withdrawal: withdrawal8(420 - 23) },
    },
    ...headSides(ESSVE),
    {
      about: 'a washer of 22 mm',
      scene: lapJoint({ screw: 'ESSVE C-PT 6x160' }),
      inputs: { washer: true },
      expected: { headSide: 20.4 * 22 ** 2 },
    },
    {
      about: 'timber thinner than 20 mm holds no head',
      scene: lapJoint({ screw: 'ESSVE C-PT 8x200', head: { thickness: 19 } }),
      expected: { headSide: 0 },
    },
    {
      about: 'a double thread holds in both members',
      scene: lapJoint({ screw: 'ESSVE CY-DT 8x260', head: { thickness: 120 } }),
      expected: { withdrawal: 13.1 * 8 * 100, headSide: 13.1 * 8 * 80 },
    },
    ...arrangements(ESSVE),
    inclinedOnSteel(ESSVE, 60, 0.3),
    row(200, 3),
    row(199, 3 ** 0.9),
  ]);
});

describe('across the screws', () => {
  const along = singleShear(LAPPED, 1.1 * FH, 80, 1.2 * FH, 120);
  const across = singleShear(LAPPED, FH, 80, FH, 120);
  const oak = 0.082 * 530 * 0.92;
  testWorked([
    ...yieldModes(ESSVE),
    { about: 'k_ε along the grain', scene: lapJoint(), loads: ALONG, expected: { lateral: along } },
    {
      about: 'k_ε at 45°',
      scene: lapJoint(),
      loads: [{ Fx: 1, Fy: 1 }],
      expected: { lateral: singleShear(LAPPED, 1.05 * FH, 80, 1.1 * FH, 120) },
    },
    { about: 'k_ε is 1 for a force of unknown direction', scene: lapJoint(), expected: { lateral: across } },
    {
      about: 'k_ε is 1 in hardwood',
      scene: steelJoint({ point: { material: 'D30', inputs: { species: 'oak' } } }),
      inputs: PREDRILLED,
      loads: ALONG,
      expected: { lateral: thickPlate(full8(24_100), oak, 192) },
    },
    {
      about: 'k_β in the edge of LVL',
      scene: intoLvlEdge('ESSVE C-FT 8x200'),
      loads: ACROSS,
      expected: { lateral: singleShear(LAPPED, FH, 80, embedment(8, 480) / (1.5 * cos(0) ** 2), 120) },
    },
    {
      about: 'a row at 10 d has k_ef = 0.85',
      scene: lapJoint({ a1: 80, columns: 3 }),
      loads: ALONG,
      expected: { lateralDesign: 2 * 3 ** 0.85 * DESIGN * along },
    },
    {
      about: 'combined load keeps the rope effect',
      scene: lapJoint(),
      loads: [{ Fy: 9, Fz: 12 }],
      expected: {
        lateral: across,
        utilisation: (12_000 / (4 ** 0.9 * DESIGN * withdrawal8(70))) ** 2 + (9000 / (4 * DESIGN * across)) ** 2,
      },
      status: 'fail',
    },
  ]);
});

describe('slip moduli', () => {
  const slip = (about: string, kV: number, rest: object) => ({
    about,
    scene: lapJoint({ point: { material: 'GL24h' } }),
    loads: ALONG,
    ...rest,
    expected: { lateralSlip: 4 * kV * 8 ** 1.7 },
  });
  testWorked([
    ...axialSlips(ESSVE),
    slip('along the grain', 32, {}),
    slip('at 45°', 24, { loads: [{ Fx: 1, Fy: 1 }] }),
    slip('across the grain', 16, { loads: ACROSS }),
    slip('pre-drilled', 1.6 * (350 * 385) ** 0.25, { inputs: PREDRILLED }),
    slip('of three members, at the first plane', 1.6 * (350 * 380) ** 0.25, {
      scene: lapJoint({ middle: { material: 'C30' } }),
      inputs: PREDRILLED,
    }),
    slip('on steel', 64, { scene: steelJoint() }),
    slip('on steel, pre-drilled', 3.2 * Math.sqrt(350), { scene: steelJoint(), inputs: PREDRILLED }),
  ]);
});

describe('the largest force of a reinforcement with no load', () =>
  testWorked([
    ...largestForces(ESSVE),
    {
      about: 'shear has no stiffness for d = 10',
      scene: shearReinforcement({ screw: 'ESSVE C-FT 10x500' }),
      expected: { largestForce: null },
      status: 'review',
    },
  ]));
