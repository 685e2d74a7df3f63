import {
  cltNarrowFace,
  cltWideFace,
  crossedPairs,
  endGrainJoint,
  inclinedJoint,
  type Joint,
  lapJoint,
  panelJoint,
  type Side,
  steelJoint,
} from '../../../fixtures/builder/index.js';
import { buckling8, cos, DESIGN, FRACTURE_8, interpolate, sin, withdrawal8 } from './hand.js';
import { AXIAL, type Maker, PREDRILLED } from './maker.js';
import type { Worked } from './worked.js';

/** Unless a case says otherwise: four screws of 8x200, through 80 mm of C24 and with 120 mm in the point-side member. */
export function withdrawals({ full }: Maker): Worked[] {
  const into = (about: string, point: Side, withdrawal: number) => ({
    about,
    scene: lapJoint({ screw: `${full} 8x200`, point }),
    inputs: PREDRILLED,
    expected: { withdrawal },
  });
  const at = (angle: number, material: string, factor: number) => ({
    about: `at ${angle}° to the grain of ${material}`,
    scene: lapJoint({ screw: `${full} 8x400`, angle, head: { thickness: 40 }, point: { material } }),
    expected: { withdrawal: withdrawal8(400 - 40 / sin(angle)) * factor },
  });
  const kAx = (angle: number) => 0.3 + (angle / 30) * 0.7;
  const shallowExponent = 1.25 - 0.05 * 8;
  return [
    into('C24', {}, 13.1 * 8 * 120),
    into('GL24h, with no layers stated', { material: 'GL24h' }, withdrawal8(120, 385)),
    into('LVL', { material: 'LVL 48 P' }, withdrawal8(120, 480)),
    into('oak is ring porous', { material: 'D30', inputs: { species: 'oak' } }, withdrawal8(120) * (530 / 350) ** 1.4),
    into(
      'beech is diffuse porous',
      { material: 'D35', inputs: { species: 'beech' } },
      withdrawal8(120) * (540 / 350) ** 1.7,
    ),
    into('hardwood of no stated species takes the lower', { material: 'D35' }, withdrawal8(120) * (540 / 350) ** 1.4),
    into('beech LVL', { material: 'Beech LVL GL75' }, withdrawal8(120) * (730 / 350) ** 1.7),
    at(30, 'C24', 1),
    at(20, 'GL24h', kAx(20) * 1.1 ** 1.1),
    at(15, 'GL24h', kAx(15) * 1.1 ** shallowExponent),
    at(15, 'C16', kAx(15) * (310 / 350) ** 1.1),
    at(10, 'C16', kAx(10) * (310 / 350) ** shallowExponent),
    {
      about: 'end grain',
      scene: endGrainJoint({ screw: `${full} 8x260`, point: { material: 'GL24h' } }),
      expected: { withdrawal: withdrawal8(180) * 0.3 * 1.1 ** shallowExponent },
    },
    {
      about: 'a narrow face of CLT, across the grain of a layer',
      scene: narrowFace(full, { thickness: 160, edge: 30, inputs: { layers: [60, 40, 60] } }),
      expected: { withdrawal: withdrawal8(180) },
    },
  ];
}

/** With 180 mm of thread in the wall. */
export const narrowFace = (full: string, point?: Side) => cltNarrowFace({ screw: `${full} 8x260`, point });

/** The factors for 3 and 6 layers of glulam and for 2 and 4 layers of CLT. */
export function systemFactors({ full }: Maker, [glulam3, glulam6, clt2, clt4]: readonly number[]): Worked[] {
  const glulam = { material: 'GL24h', thickness: 240, inputs: { layers: Array(6).fill(40) } };
  const clt = { inputs: { layers: [40, 20, 40, 20, 40] } };
  const crossing = (what: string, build: typeof lapJoint, point: Side, thread: number, rho: number, kSys = 0) => ({
    about: `k_sys is ${kSys} in ${what}`,
    scene: build({ screw: `${full} 8x${80 + thread}`, point }),
    expected: { withdrawal: kSys * withdrawal8(thread, rho) },
  });
  return [
    crossing('3 layers of glulam', lapJoint, glulam, 120, 385, glulam3),
    crossing('6 layers of glulam', lapJoint, glulam, 220, 385, glulam6),
    crossing('2 layers of CLT', cltWideFace, clt, 60, 350, clt2),
    crossing('4 layers of CLT', cltWideFace, clt, 120, 350, clt4),
  ];
}

export function headSides({ full, cylinder, partial, wafer }: Maker): Worked[] {
  const head = (about: string, screw: string, side: Side, headSide: number | null, inputs = {}) => ({
    about,
    scene: lapJoint({ screw, head: side }),
    inputs,
    expected: { headSide },
  });
  const panel = (about: string, screw: string, side: Side, headSide: number) => ({
    about,
    scene: panelJoint({ screw, head: side }),
    expected: { headSide },
  });
  const [countersunk, washer] = [`${partial} 8x200`, { washer: true }];
  const plywood = (count: number, density: number) => ({
    material: 'Plywood',
    thickness: 21,
    inputs: { density, layers: Array(count).fill(21 / count) },
  });
  return [
    head('a head in glulam', countersunk, { material: 'GL24h' }, 12.4 * 15 ** 2 * 1.1 ** 0.8),
    head('a head in hardwood has no density factor', countersunk, { material: 'D30' }, 12.4 * 15 ** 2, PREDRILLED),
    head('a washer of 28 mm', countersunk, {}, interpolate(28, [27, 14.5], [33, 10]) * 28 ** 2, washer),
    head('a washer of 42 mm', `${partial} 12x200`, {}, 6.5 * 42 ** 2, washer),
    head('a washer under a wafer head is not counted', `${wafer} 8x200`, {}, 17.6 * 20 ** 2, washer),
    head('a full thread holds more than its head', `${full} 8x200`, {}, withdrawal8(80 - 10)),
    head('a thread shorter than 4 d does not count', `${full} 8x200`, { thickness: 41 }, 12.4 * 15 ** 2),
    head('a cylinder head holds nothing', `${cylinder} 8x200`, { thickness: 41 }, 0),
    { about: 'steel has no head side', scene: steelJoint({ screw: countersunk }), expected: { headSide: null } },
    panel('a panel of 12 mm holds 400 N', countersunk, { thickness: 12 }, 400),
    panel('a panel of 13 mm', countersunk, { thickness: 13 }, 8 * 15 ** 2),
    panel('a panel of 20 mm', countersunk, { thickness: 20 }, 8 * 15 ** 2),
    panel('a panel of 21 mm', countersunk, { thickness: 21 }, 10 * 15 ** 2),
    panel('dense plywood of 7 layers', `${wafer} 8x200`, plywood(7, 490), 16 * 20 ** 2),
    panel('dense plywood of 5 layers', `${wafer} 8x200`, plywood(5, 490), 10 * 20 ** 2),
    panel('light plywood of 7 layers', `${wafer} 8x200`, plywood(7, 480), 10 * 20 ** 2),
    panel('dense plywood under a head smaller than 18.8 mm', countersunk, plywood(7, 490), 10 * 15 ** 2),
  ];
}

/** Four screws of 8x240 under a plate of 8 mm, with 40 kN along it. */
export function inclinedOnSteel({ full }: Maker, angle: number, friction: number): Worked {
  const design = 0.9 * 4 * DESIGN * withdrawal8(Math.min(230, 240 - 8 / sin(angle)));
  return {
    about: `at ${angle}° on steel, μ is ${friction}`,
    scene: steelJoint({ screw: `${full} 8x240`, angle }),
    loads: [{ Fx: 40 }],
    expected: { axialDesign: design, utilisation: 40_000 / (design * (cos(angle) + friction * sin(angle))) },
  };
}

export function arrangements(maker: Maker): Worked[] {
  const { full, partial } = maker;
  const screw = `${full} 8x240`;
  // At 45° the head-side member has the shorter thread.
  const inclined = DESIGN * withdrawal8(80 / sin(45) - 10);
  const upright = DESIGN * withdrawal8(80 - 10);
  const pairs = (about: string, joint: Joint, Fx: number, design: number, status: Worked['status']) => ({
    about,
    scene: crossedPairs({ screw, ...joint }),
    loads: [{ Fx }],
    expected: { utilisation: (1000 * Math.abs(Fx)) / (2 ** 0.9 * 2 * cos(45) * design) },
    status,
  });
  const long = { screw: `${full} 8x500`, head: { thickness: 180, end: 400 }, point: { end: 400 } };
  return [
    {
      about: 'four screws in withdrawal',
      scene: lapJoint({ screw }),
      loads: [{ axial: 15 }],
      expected: { axialDesign: 4 ** 0.9 * upright, utilisation: 15_000 / (4 ** 0.9 * upright) },
      status: 'pass',
    },
    {
      about: 'long screws under steel break',
      scene: steelJoint({ screw: `${full} 8x400` }),
      loads: [{ Fz: 70 }],
      expected: { utilisation: 70_000 / (4 ** 0.9 * FRACTURE_8) },
      status: 'fail',
    },
    {
      about: 'a single screw holds half',
      scene: lapJoint({ screw, rows: 1, columns: 1 }),
      inputs: AXIAL,
      expected: { axialDesign: upright / 2 },
      status: 'pass',
    },
    {
      about: 'inclined screws on timber have 0.9 n and no friction',
      scene: inclinedJoint({ screw }),
      loads: [{ Fx: 15 }],
      expected: { axialDesign: 3.6 * inclined, utilisation: 15_000 / cos(45) / (3.6 * inclined) },
      status: 'pass',
    },
    {
      about: 'inclined screws in a jointed beam all count',
      scene: inclinedJoint({ screw }),
      inputs: { purpose: 'jointed-beam' },
      loads: [{ Fx: 20 }],
      expected: { utilisation: 20_000 / cos(45) / (4 * inclined) },
      status: 'fail',
    },
    {
      about: 'upright screws in a jointed beam do not',
      scene: lapJoint({ screw }),
      inputs: { purpose: 'jointed-beam' },
      expected: { axialDesign: 4 ** 0.9 * upright },
    },
    inclinedOnSteel(maker, 30, 0.3),
    inclinedOnSteel(maker, 45, 0.3),
    {
      about: 'screws on steel that lean across the grain have no friction',
      scene: steelJoint({ screw, angle: 45, point: { inputs: { grain: 'y' } } }),
      loads: [{ Fx: 20 }],
      expected: { utilisation: 20_000 / cos(45) / (4 ** 0.9 * DESIGN * withdrawal8(240 - 8 / sin(45))) },
    },
    pairs('short crossed pairs are held by their threads', {}, 15, inclined, 'pass'),
    pairs('long crossed pairs buckle', long, 28, buckling8(350, 45), 'pass'),
    pairs('long crossed pairs buckle under the reversed force', long, -32, buckling8(350, 45), 'fail'),
    {
      about: 'of crossed pairs with a partial thread, only the pulled screws work',
      scene: crossedPairs({ screw: `${partial} 8x240` }),
      loads: [{ Fx: 2 }],
      expected: { utilisation: 2000 / cos(45) / (2 ** 0.9 * DESIGN * 12.4 * 15 ** 2) },
    },
  ];
}

export function axialSlips({ full, partial }: Maker): Worked[] {
  const inHardwood = (species: string, kHA: number | null, material = 'D35') => ({
    about: `k_HA of ${species} ${material} is ${kHA ?? 'not given'}`,
    scene: lapJoint({ screw: `${partial} 8x200`, point: { material, inputs: { species } } }),
    inputs: PREDRILLED,
    expected: { axialSlip: kHA && 4 * kHA * 8 * 100 },
  });
  return [
    {
      about: 'one thread in softwood',
      scene: lapJoint({ screw: `${partial} 8x200` }),
      expected: { axialSlip: 4 * 25 * 8 * 100 },
    },
    {
      about: 'the threads of both members in series',
      scene: lapJoint({ screw: `${full} 8x200` }),
      expected: { axialSlip: 4 / (1 / (25 * 8 * 70) + 1 / (25 * 8 * 120)) },
    },
    inHardwood('chestnut', 48),
    inHardwood('ash', 62),
    inHardwood('poplar', 34),
    inHardwood('birch', 54),
    inHardwood('beech', 78),
    inHardwood('beech', 53, 'GL75'),
    inHardwood('oak', null),
  ];
}
