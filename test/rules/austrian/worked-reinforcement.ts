import {
  dowelGroup,
  reinforcedHole,
  reinforcedNotch,
  reinforcedSupport,
  shearReinforcement,
  transverseConnection,
} from '../../../fixtures/builder/index.js';
import type { Case } from '../../support/check.js';
import type { RuleCase } from '../../support/rule-cases.js';
import { buckling8, DESIGN, FRACTURE_8, withdrawal8 } from './hand.js';
import type { Maker } from './maker.js';
import type { Worked } from './worked.js';

/** A reinforced beam of GL24h, 160 by 400 mm unless it says otherwise, and the force in N that uses it fully. */
interface Use extends Case {
  name: string;
  rule: string;
  about: string;
  force: number;
  /** Nmm. */
  moment?: number;
}

const RHO = 385;
const FC90D = (0.8 * 2.5) / 1.25;
const FVD = (0.8 * 3.5) / 1.25;
const pulled = (thread: number) => Math.min(DESIGN * withdrawal8(thread, RHO), FRACTURE_8);
const pushed = (thread: number) => Math.min(DESIGN * withdrawal8(thread, RHO), buckling8(RHO, 90));

/** Two rows of two screws, 80 mm apart along the grain. */
function supports({ full }: Maker): Use[] {
  const support = { name: 'support-resistance', rule: 'reinforcement.support', inputs: { kc90: 1.75 } };
  const smallPlate = { end: 1000, plate: { length: 120, width: 100 } };
  const bothSides = (length: number) => reinforcedSupport({ screw: `${full} 8x${length}`, end: 1000, bothSides: true });
  return [
    {
      ...support,
      about: 'end support, in the plane of the tips',
      scene: reinforcedSupport({ screw: `${full} 8x200` }),
      force: 160 * (190 + 80 + Math.min(190, 80)) * FC90D,
    },
    {
      ...support,
      about: 'end support, at a contact face 20 mm from the end',
      scene: reinforcedSupport({ screw: `${full} 8x380`, plate: { width: 100 } }),
      force: 1.75 * 100 * (200 + 20 + 30) * FC90D + 4 * pushed(370),
    },
    {
      ...support,
      about: 'intermediate support, in the plane of the tips',
      scene: reinforcedSupport({ screw: `${full} 8x200`, end: 1000 }),
      force: 160 * (2 * 190 + 80) * FC90D,
    },
    {
      ...support,
      about: 'intermediate support, with screws that buckle',
      scene: reinforcedSupport({ screw: `${full} 8x300`, ...smallPlate }),
      force: 1.75 * 100 * (120 + 60) * FC90D + 4 * buckling8(RHO, 90),
    },
    {
      ...support,
      about: 'intermediate support, with screws that are pushed in',
      scene: reinforcedSupport({ screw: `${full} 8x160`, ...smallPlate }),
      force: 1.75 * 100 * (120 + 60) * FC90D + 4 * DESIGN * withdrawal8(150, RHO),
    },
    {
      ...support,
      about: 'screws from both sides that overlap by 10 d, at the contact face alone',
      scene: bothSides(240),
      force: 1.75 * 160 * (200 + 60) * FC90D + 4 * pushed(230),
    },
    {
      ...support,
      about: 'screws from both sides that overlap by less, in the plane of the tips',
      scene: bothSides(239),
      force: 160 * (2 * 229 + 80) * FC90D,
    },
  ];
}

/** Two screws side by side. The thread starts 10 mm from the head, or 23 mm in a screw longer than 400 mm. */
function cracks({ full }: Maker): Use[] {
  const notch = { name: 'notch-resistance', rule: 'reinforcement.notch' };
  const hole = { name: 'hole-resistance', rule: 'reinforcement.hole' };
  const notchShare = (ratio: number) => 1.3 * (3 * (1 - ratio) ** 2 - 2 * (1 - ratio) ** 3);
  const holeShare = (hd: number) => (hd / (4 * 400)) * (3 - hd ** 2 / 400 ** 2);
  const holes = (['rectangular', 'round'] as const).flatMap((shape) => {
    const hd = shape === 'round' ? 0.7 * 120 : 120;
    const hr = shape === 'round' ? 140 + 0.15 * hd : 140;
    return [0, 40e6].map((moment) => ({
      ...hole,
      about: `${shape} hole of 120 mm, with ${moment / 1e6} kNm`,
      scene: reinforcedHole({ screw: `${full} 8x300`, shape }),
      moment,
      force: (2 * pulled(140 - 10) - (0.008 * moment) / hr) / holeShare(hd),
    }));
  });
  return [
    {
      ...notch,
      about: 'notch, with the shorter thread below the crack',
      scene: reinforcedNotch({ screw: `${full} 8x300` }),
      force: (2 * pulled(120 - 10)) / notchShare(280 / 400),
    },
    {
      ...notch,
      about: 'notch cut as an opening, with the shorter thread above the crack',
      scene: reinforcedNotch({ screw: `${full} 8x200`, asOpening: true }),
      force: (2 * pulled(200 - 120)) / notchShare(280 / 400),
    },
    {
      ...notch,
      about: 'notch in stated layers, which earn no system factor',
      scene: reinforcedNotch({ screw: `${full} 8x300`, beam: { inputs: { layers: Array(10).fill(40) } } }),
      force: (2 * pulled(120 - 10)) / notchShare(280 / 400),
    },
    {
      ...notch,
      about: 'deep notch, where the screws break',
      scene: reinforcedNotch({ screw: `${full} 8x800`, notchHeight: 400, beam: { depth: 1000 } }),
      force: (2 * FRACTURE_8) / notchShare(600 / 1000),
    },
    {
      ...notch,
      about: 'notch with one screw, which is not halved',
      scene: reinforcedNotch({ screw: `${full} 8x380`, rows: 1, notchHeight: 180 }),
      force: pulled(180 - 10) / notchShare(220 / 400),
    },
    ...holes,
    {
      name: 'transverse-resistance',
      rule: 'reinforcement.transverse',
      about: 'transverse connection, 160 mm from the loaded edge',
      scene: transverseConnection({ screw: `${full} 8x300` }),
      inputs: { loadedEdgeDistance: 160 },
      force: (2 * pulled(300 - 160)) / (1 - 3 * 0.4 ** 2 + 2 * 0.4 ** 3),
    },
    {
      name: 'dowel-group-resistance',
      rule: 'reinforcement.dowel-group',
      about: 'dowel group, whose lower row is 250 mm below the heads',
      scene: dowelGroup({ screw: `${full} 8x360` }),
      force: (2 * pulled(360 - 250)) / 0.3,
    },
  ];
}

/** Screws 200 mm apart along the grain, and G = 650 N/mm². */
function shear({ full }: Maker): Use[] {
  const stiffness =
    1 / (2 * Math.SQRT2 * (6 / (Math.PI * 8 * 400 * 12.5) + 200 / ((210_000 * Math.PI * 5.1 ** 2) / 4)));
  const eta = (650 * 160) / (650 * 160 + stiffness);
  const screwShare = (Math.SQRT2 * (1 - eta) * 200) / 400;
  // With σ = s·V and τ = t·V, τ·η/f_v,d = 1 − 0.46 σ − 0.052 σ² is a quadratic in V.
  const [s, t] = [screwShare / (Math.SQRT2 * 160 * 200), 1.5 / (0.67 * 160 * 400)];
  const [a, b] = [0.052 * s ** 2, 0.46 * s + (t * eta) / FVD];
  const rule = 'reinforcement.shear';
  return [
    {
      name: 'shear-timber',
      rule,
      about: 'shear, in the timber',
      scene: shearReinforcement({ screw: `${full} 8x500` }),
      force: (-b + Math.sqrt(b ** 2 + 4 * a)) / (2 * a),
    },
    {
      name: 'shear-screws',
      rule,
      about: 'shear, in one row of short screws with half their thread',
      scene: shearReinforcement({ screw: `${full} 8x50`, rows: 1 }),
      force: pulled(40 / 2) / screwShare,
    },
  ];
}

const usesOf = (maker: Maker) => [...supports(maker), ...cracks(maker), ...shear(maker)];

/** Each use passes with 1 % less than its force, and fails with 1 % more. */
export const reinforcementLoadCases = (maker: Maker): RuleCase[] =>
  usesOf(maker).map(({ name, rule, about, scene, inputs, force, moment = 0 }) => {
    const loaded = (share: number) => ({
      scene,
      inputs,
      loads: [{ force: ((share * force) / 1e3).toFixed(4), moment: ((share * moment) / 1e6).toFixed(4) }],
    });
    return { name, rule, about, inside: loaded(0.99), outside: loaded(1.01), actual: 1.01 };
  });

export const largestForces = (maker: Maker): Worked[] =>
  usesOf(maker)
    .filter(({ moment }) => !moment)
    .map(({ about, scene, inputs, force }) => ({
      about,
      scene,
      inputs,
      expected: { largestForce: force, utilisation: null },
      status: 'pass',
    }));
