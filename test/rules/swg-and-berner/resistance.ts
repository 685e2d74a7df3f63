import { cltNarrowFace, cltWideFace, crossedPairs, panelJoint, steelJoint } from '../../../fixtures/builder/index.js';
import type { Worked } from './cases.js';
import { AXIAL, IN_OUTER_LAYER, jointOf, PREDRILLED } from './detailing.js';
import { buckling, cos, DESIGN, density, type Maker, pullThrough, sin, underThinPlate } from './makers.js';

export const THIN_PLATE = { material: 'S355', thickness: 4 } as const;

function threads(maker: Maker): Worked[] {
  const { fax, full, partial } = maker;
  const [lap, steel] = [jointOf(maker), jointOf(maker, steelJoint)];
  return [
    {
      about: 'withdrawal is f_ax d l_ef (ρ / 350)^0.8',
      ...lap({ point: { material: 'GL24h' } }),
      expected: { withdrawal: fax * 8 * 120 * density(385), tension: maker.tension, bounded: false },
    },
    ...[
      [45, 1],
      [30, 0.3 + (0.7 * 30) / 45],
      [15, 0.3 + (0.7 * 15) / 45],
    ].map(([angle, kAx]) => ({
      about: `withdrawal at ${angle}° to the grain`,
      ...lap({ angle, columns: 1, screw: full(8, 400), head: { thickness: 60 } }),
      expected: { withdrawal: kAx! * fax * 8 * (400 - 60 / sin(angle!)) },
    })),
    {
      about: 'the wide face of CLT holds as its boards do',
      ...jointOf(maker, cltWideFace)(),
      expected: { withdrawal: fax * 8 * 120 },
    },
    {
      about: 'a thread of unknown length counts with the least of its range, and says so',
      ...lap({ screw: partial(10, 200, { threadLength: undefined }) }),
      // ETA-21/0768 Annex A has 40 to 150 mm and f_ax = 10; ETA-24/0475 Annex 7.1 has 50 to 100 mm and f_ax = 11.
      expected: { withdrawal: maker.pack === 'eta-21-0768' ? 10 * 10 * 40 : 11 * 10 * 50, bounded: true },
    },
    {
      about: 'the steel breaks before a long thread pulls out',
      ...steel({ screw: full(8, 500) }, AXIAL, [{ Fz: 40 }]),
      expected: { headSide: null, 'capacity.axial': 40_000 / ((4 ** 0.9 * maker.tension) / 1.25) },
    },
    {
      about: 'the slip moduli are 25 d l_ef for both threads in series, and ρ^1.5 d / 23',
      ...lap(),
      expected: { slipAxial: 4 / (1 / (25 * 8 * 68) + 1 / (25 * 8 * 120)), slipLateral: (4 * 420 ** 1.5 * 8) / 23 },
    },
    {
      about: 'under steel there is one thread, and twice the lateral slip modulus',
      ...steel(),
      expected: { slipAxial: 4 * 25 * 8 * 188, slipLateral: (2 * 4 * 420 ** 1.5 * 8) / 23 },
    },
  ];
}

function heads(maker: Maker): Worked[] {
  const { fax, head, partial, washer } = maker;
  const lap = jointOf(maker);
  const panel = (thickness: number, d = 8) =>
    jointOf(maker, panelJoint)({ screw: partial(d, 140), head: { thickness } });
  return [
    {
      about: 'a countersunk head pulls through at f_head d_h² (ρ / 350)^0.8',
      ...lap({ screw: partial(8, 200), head: { material: 'C30' } }),
      expected: {
        headSide: pullThrough(maker) * density(380),
        axialDesign: 4 ** 0.9 * DESIGN * pullThrough(maker) * density(380),
      },
    },
    {
      about: 'a washer takes the place of the head',
      ...lap({ screw: partial(8, 200, { washer: true }) }),
      expected: { headSide: pullThrough(maker, washer) },
    },
    { about: 'a full thread holds more than its head', ...lap(), expected: { headSide: fax * 8 * 68 } },
    {
      about: 'thread of less than 4 d on the head side does not count',
      ...lap({ head: { thickness: 43 } }, PREDRILLED),
      expected: { headSide: pullThrough(maker) },
    },
    {
      about: 'a head at less than 30° to the grain holds nothing',
      ...lap({ angle: 29, screw: partial(8, 300) }),
      expected: { headSide: 0 },
    },
    { about: 'a panel above 20 mm', ...panel(21), expected: { headSide: pullThrough(maker) * density(380) } },
    ...[20, 12].map((thickness) => ({
      about: `a panel of ${thickness} mm has 8 N/mm²`,
      ...panel(thickness),
      expected: { headSide: 8 * head ** 2 * density(380) },
    })),
    { about: 'a panel below 12 mm holds 400 N', ...panel(11), expected: { headSide: 400 } },
  ];
}

function embedment(maker: Maker): Worked[] {
  const lap = jointOf(maker);
  const withdrawal = maker.fax * 8 * 188;
  const plain = 0.082 * 350 * 8 ** -0.3;
  const lateral = underThinPlate(maker, plain, withdrawal);
  return [
    {
      about: 'embedment when pre-drilled',
      ...lap({ head: THIN_PLATE }, PREDRILLED),
      expected: { lateral: underThinPlate(maker, 0.082 * 350 * 0.92, withdrawal) },
    },
    {
      about: 'embedment at 70° to the grain',
      ...lap({ head: THIN_PLATE, angle: 70 }),
      expected: { lateral: underThinPlate(maker, plain / (2.5 * cos(70) ** 2 + sin(70) ** 2), withdrawal) },
    },
    {
      about: 'embedment in a narrow face of CLT is 20 / √d',
      ...jointOf(maker, cltNarrowFace)({ head: THIN_PLATE, point: IN_OUTER_LAYER }),
      // The rope effect takes the withdrawal from the outer layer for SWG, and ETA-24/0475 (2.11) for Berner.
      expected: {
        lateral: underThinPlate(
          maker,
          20 / Math.sqrt(8),
          maker.pack === 'eta-21-0768' ? withdrawal : 20 * 8 ** 0.8 * 188 ** 0.9,
        ),
      },
    },
    {
      about: 'axial and lateral utilisation add as squares',
      // At a1 = 15 d every screw of a row counts.
      ...lap({ head: THIN_PLATE }, {}, [{ Fx: 8, Fz: 20 }]),
      expected: {
        'capacity.combined': (20_000 / (4 ** 0.9 * DESIGN * withdrawal)) ** 2 + (8000 / (4 * DESIGN * lateral)) ** 2,
      },
    },
  ];
}

/** `effective` is the ETA's number of inclined screws that count. */
export function resistanceCases(maker: Maker, effective: (n: number) => number): Worked[] {
  const { fax, full } = maker;
  const inclined = { angle: 45, screw: full(8, 300), head: { thickness: 100 }, columns: 3 };
  const headThread = 100 / sin(45) - 12;
  const crossed = jointOf(maker, crossedPairs);
  return [
    ...[threads, heads, embedment].flatMap((cases) => cases(maker)),
    {
      about: 'inclined screws carry the force as ties, with no friction',
      ...jointOf(maker)(inclined, {}, [{ Fx: 20 }]),
      expected: { 'capacity.axial': 20_000 / cos(45) / (effective(6) * DESIGN * fax * 8 * headThread), status: 'pass' },
    },
    {
      about: 'short crossed pairs are limited by their thread',
      ...crossed({ ...inclined, cross: 40 }, {}, [{ Fx: 20 }]),
      expected: { 'capacity.axial': 20_000 / (2 * cos(45)) / (effective(3) * DESIGN * fax * 8 * headThread) },
    },
    {
      about: 'long crossed pairs are limited by buckling',
      ...crossed({ ...inclined, cross: 40, screw: full(8, 500), head: { thickness: 180 } }, {}, [{ Fx: 50 }]),
      expected: {
        'capacity.axial': 50_000 / (2 * cos(45)) / (effective(3) * buckling(maker, 350, 45)),
        status: 'fail',
      },
    },
  ];
}

/** From the ETA's tables: d, f_ax,k, f_tens,k in kN, M_y,k in Nm, and the diameter of the countersunk head. */
type Size = readonly [d: number, fax: number, tension: number, yieldMoment: number, head: number];

/** Each size is 12 d long with 5 d of thread, through timber and through a thin plate. */
export const sizeCases = (maker: Maker, family: string, sizes: readonly Size[]): Worked[] =>
  sizes.flatMap(([d, fax, tension, yieldMoment, head]): Worked[] => {
    const screw = {
      designation: `${family} ${d}x${12 * d}`,
      inputs: { head: 'countersunk', threadLength: 5 * d, shankDiameter: 0.75 * d },
    } as const;
    const withdrawal = fax * d * 5 * d;
    const hinge = 1.15 * Math.sqrt(2 * 1000 * yieldMoment * 0.082 * 350 * d ** 0.7);
    return [
      {
        about: `the axial values of ${family} ${d}`,
        ...jointOf(maker)({ screw, head: { thickness: 7 * d } }),
        expected: { withdrawal, tension: 1000 * tension, headSide: pullThrough(maker, head) },
      },
      {
        about: `the yield moment of ${family} ${d}, in EN 1995-1-1 (8.9)`,
        ...jointOf(maker)({ screw, head: { ...THIN_PLATE, thickness: d / 2 } }),
        expected: { lateral: hinge + withdrawal / 4 },
      },
    ];
  });
