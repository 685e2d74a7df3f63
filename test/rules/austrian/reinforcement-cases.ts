import {
  reinforcedHole,
  reinforcedNotch,
  reinforcedSupport,
  type Scene,
  type Shear,
  shearReinforcement,
} from '../../../fixtures/builder/index.js';
import type { RuleCase } from '../../support/rule-cases.js';
import { cos, sin } from './hand.js';
import { atLeast, atMost, between, type Maker, REVIEW } from './maker.js';

const ANGLE = 'reinforcement.angle';
const LAYOUT = 'reinforcement.layout';

/** Screws that are driven upwards, at an angle to the grain. */
const leaning = (scene: Scene, angle: number) => ({
  scene: { ...scene, screws: scene.screws.map((own) => ({ ...own, direction: [cos(angle), 0, sin(angle)] as const })) },
});

export function reinforcementCases({ full, partial }: Maker): RuleCase[] {
  const screw = `${full} 8x300`;
  const shear = (joint: Shear) => ({ scene: shearReinforcement({ screw: `${full} 8x500`, ...joint }) });
  return [
    between('reinforcement-screw', 'reinforcement.screw-type', 'a full thread', [full, partial], (family) => ({
      scene: reinforcedNotch({ screw: `${family} 8x300` }),
    })),
    between('reinforced-member', 'material.permitted', 'panels are not covered', ['LVL 48 P', 'OSB/3'], (material) => ({
      scene: reinforcedSupport({ screw, beam: { material } }),
    })),
    between('support-angle', ANGLE, 'normal to the contact face', [89.6, 89.4], (angle) =>
      leaning(reinforcedSupport({ screw }), angle),
    ),
    between('tension-angle', ANGLE, '90° to the grain', [89.6, 89.4], (angle) =>
      leaning(reinforcedNotch({ screw }), angle),
    ),
    between('crosses-crack', LAYOUT, 'the thread passes the corner of the notch', [290, 310], (notchHeight) => ({
      scene: reinforcedNotch({ screw, notchHeight, beam: { depth: 700 } }),
    })),
    atLeast(
      'thread-past-crack',
      'penetration.minimum',
      '4 d beyond the crack',
      32,
      (beyond) => ({
        scene: reinforcedNotch({ screw, notchHeight: 300 - beyond, beam: { depth: 700 } }),
      }),
      REVIEW,
    ),
    // The thread starts 10 mm from the head, so a notch of 170 mm has 20 d of it below the crack.
    between(
      'screw-count',
      'count.minimum',
      'one screw with 20 d on both sides of the crack',
      [169.6, 169.4],
      (notchHeight) => ({
        scene: reinforcedNotch({ screw: `${full} 8x380`, rows: 1, notchHeight }),
      }),
      { required: 2 },
    ),
    between(
      'two-beside-hole',
      'count.minimum',
      'two screws on each side of a hole',
      [2, 1],
      (rows) => ({
        scene: reinforcedHole({ screw: `${full} 8x280`, rows }),
      }),
      REVIEW,
    ),
    between('shear-angle', ANGLE, 'no steeper than 45°', [45.4, 45.6], (angle) => shear({ angle })),
    between('shear-angle', ANGLE, 'no flatter than 45°', [44.6, 44.4], (angle) => shear({ angle })),
    between('shear-four-in-a-row', LAYOUT, 'four screws', [4, 3], (columns) => shear({ columns }), { required: 4 }),
    atMost('shear-pitch', LAYOUT, 'the depth of the beam', 400, (pitch) => shear({ pitch })),
    atMost('shear-centred', LAYOUT, 'one row lies in the middle', 0, (y) => {
      const { members, screws } = shear({ rows: 1 }).scene;
      return { scene: { members, screws: screws.map((own) => ({ ...own, head: [own.head[0], y, own.head[2]] })) } };
    }),
    ...['LVL 48 P', 'D30'].map((other) =>
      between('shear-member', 'material.permitted', `C24, and not ${other}`, ['C24', other], (material) =>
        shear({ beam: { material } }),
      ),
    ),
  ];
}
