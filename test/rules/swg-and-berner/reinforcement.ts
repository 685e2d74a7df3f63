import {
  reinforcedNotch,
  reinforcedSupport,
  type Scene,
  type Shear,
  shearReinforcement,
  transverseConnection,
} from '../../../fixtures/builder/index.js';
import type { Inputs } from '../../../src/project/vocabulary.js';
import type { RuleCase } from '../../support/rule-cases.js';
import { atMost, either, leaning, resists, shifted, type Worked } from './cases.js';
import { buckling, DESIGN, type Maker } from './makers.js';

/** A reinforcement of the builder's beam, GL24h of 160 by 400, and the force in N that uses it up. */
export interface Use {
  name: string;
  rule: string;
  about: string;
  scene: Scene;
  inputs?: Inputs;
  force: number;
}

/** Design resistance of a thread of 8 mm in GL24h, N. */
export const anchored = ({ fax, reinforcingDensity }: Maker, length: number) =>
  DESIGN * fax * 8 * length * reinforcingDensity(385);

/** Tension across the grain for each N of shear, where α of the depth remains. */
export const notchShare = (alpha: number) => 1.3 * (3 * (1 - alpha) ** 2 - 2 * (1 - alpha) ** 3);

function supports(maker: Maker): Use[] {
  const fc90d = (0.8 * 2.5) / 1.25;
  const support = { name: 'support-resistance', rule: 'reinforcement.support', inputs: { kc90: 1.75 } };
  const [short, long] = [maker.full(8, 200), maker.full(8, 360)];
  const strut = buckling(maker, 385, 90);
  // The screws are 80 apart, and their threads are taken to begin 12 mm below the heads.
  return [
    {
      ...support,
      about: 'an end support, in the plane of the tips',
      scene: reinforcedSupport({ screw: short }),
      force: 160 * (188 + 80 + 80) * fc90d,
    },
    {
      ...support,
      about: 'an intermediate support, in the plane of the tips',
      scene: reinforcedSupport({ screw: short, end: 1500 }),
      force: 160 * (2 * 188 + 80) * fc90d,
    },
    {
      ...support,
      about: 'an intermediate support, at the contact face, where the screws buckle',
      scene: reinforcedSupport({ screw: long, end: 1500 }),
      force: 1.75 * 160 * (200 + 30 + 30) * fc90d + 4 * strut,
    },
    {
      ...support,
      about: 'an end support, at the contact face, with 20 mm of timber beyond the plate',
      scene: reinforcedSupport({ screw: long }),
      inputs: { kc90: 1 },
      force: 160 * (200 + 20 + 30) * fc90d + 4 * strut,
    },
    {
      ...support,
      about: 'a support with screws from both faces, of which those of one face count',
      scene: reinforcedSupport({ screw: short, end: 1500, bothSides: true }),
      inputs: { kc90: 1 },
      force: 160 * 260 * fc90d + 4 * anchored(maker, 188),
    },
  ];
}

function cracks(maker: Maker): Use[] {
  const screw = maker.full(8, 300);
  const notch = { name: 'notch-resistance', rule: 'reinforcement.notch' };
  // A notch of 120 leaves α = 0.7, and 108 mm of thread below the crack.
  return [
    {
      ...notch,
      about: 'a notch',
      scene: reinforcedNotch({ screw }),
      force: (2 ** 0.9 * anchored(maker, 108)) / notchShare(0.7),
    },
    {
      name: 'transverse-resistance',
      rule: 'reinforcement.transverse',
      about: 'a connection across the grain with a / h = 0.4, and 140 mm of thread above it',
      scene: transverseConnection({ screw }),
      inputs: { loadedEdgeDistance: 160 },
      force: (4 ** 0.9 * anchored(maker, 140)) / (1 - 3 * 0.4 ** 2 + 2 * 0.4 ** 3),
    },
  ];
}

/** η_H as ETA-24/0475 (5.5) prints it. Both ETAs come to G = 650 N/mm² in glulam. */
function timberShare({ core }: Maker, depth: number, pitch: number) {
  const flexibility = 6 / (Math.PI * 8 * depth * 12.5) + pitch / ((210_000 * Math.PI * core ** 2) / 4);
  const term = 650 * 160 * 2 * Math.SQRT2 * flexibility;
  return term / (1 + term);
}

/** Screws so short, in a beam so deep, that they fail before the timber. Half of their 46 mm of thread counts. */
export function shortShearScrews(maker: Maker, rows: number, rowsThatCount: number): Use {
  const forcePerShear = (Math.SQRT2 * (1 - timberShare(maker, 2400, 200)) * 200) / 2400;
  return {
    name: 'shear-screws',
    rule: 'reinforcement.shear',
    about: `shear, limited by the screws in ${rows === 1 ? 'one row' : 'two rows'}`,
    scene: shearReinforcement({
      screw: maker.full(8, 80, { threadLength: 46 }),
      rows,
      beam: { depth: 2400, length: 6000 },
    }),
    force: (rowsThatCount * anchored(maker, 23)) / forcePerShear,
  };
}

function shearInTimber(maker: Maker): Use {
  const eta = timberShare(maker, 400, 200);
  // With σ_90 = s V and τ η_H / f_v,d = c V, the limit c V = 1 − 0.46 s V − 0.052 (s V)² is a quadratic in V.
  const s = (1 - eta) / (160 * 400);
  const c = ((1.5 / (0.67 * 160 * 400)) * eta) / ((0.8 * 3.5) / 1.25);
  const [square, linear] = [0.052 * s ** 2, c + 0.46 * s];
  return {
    name: 'shear-timber',
    rule: 'reinforcement.shear',
    about: 'shear, limited by the timber',
    scene: shearReinforcement({ screw: maker.full(8, 500), rows: 1 }),
    force: (Math.sqrt(linear ** 2 + 4 * square) - linear) / (2 * square),
  };
}

export const sharedUses = (maker: Maker): Use[] => [
  ...supports(maker),
  ...cracks(maker),
  shearInTimber(maker),
  shortShearScrews(maker, 1, 1),
];

export const underLoad = ({ name, rule, about, scene, inputs, force }: Use): RuleCase =>
  resists([name, rule, about], force / 1000, (kN) => ({ scene, inputs, loads: [{ force: kN, moment: 0 }] }));

export const withoutLoad = ({ about, scene, inputs, force }: Use): Worked => ({
  about: `the largest force for ${about}`,
  scene,
  inputs,
  expected: { largestForce: force, status: 'pass' },
});

export function reinforcementConditions({ full, partial }: Maker): RuleCase[] {
  const notch = reinforcedNotch({ screw: full(8, 300) });
  const shear = (joint: Shear = {}) => shearReinforcement({ screw: full(8, 500), rows: 1, ...joint });
  return [
    either(
      ['reinforcement-screw', 'reinforcement.screw-type', 'a full thread'],
      notch,
      reinforcedNotch({ screw: partial(8, 300) }),
    ),
    either(
      ['crosses-crack', 'reinforcement.layout', 'the screws pass the corner of the notch'],
      notch,
      reinforcedNotch({ screw: full(8, 110) }),
    ),
    either(['tension-angle', 'reinforcement.angle', '90° to the grain'], leaning(notch, 89.6), leaning(notch, 89.4)),
    either(['shear-angle', 'reinforcement.angle', 'no more than 45°'], shear({ angle: 45.4 }), shear({ angle: 45.6 })),
    either(['shear-angle', 'reinforcement.angle', 'no less than 45°'], shear({ angle: 44.6 }), shear({ angle: 44.4 })),
    either(['shear-four-in-a-row', 'reinforcement.layout', 'four screws'], shear(), shear({ columns: 3 }), {
      required: 4,
    }),
    atMost(['shear-centred', 'reinforcement.layout', 'one row on the centre line'], 0, (y) => shifted(shear(), y, 0)),
  ];
}
