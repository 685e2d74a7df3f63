import {
  cltNarrowFace,
  cltWideFace,
  crossedPairs,
  endGrainJoint,
  type Joint,
  lapJoint,
  panelJoint,
  steelJoint,
} from '../../../fixtures/builder/index.js';
import type { Inputs } from '../../../src/project/vocabulary.js';
import type { RuleCase } from '../../support/rule-cases.js';
import { AXIAL, atLeast, between, type Maker, REVIEW } from './maker.js';

const THICKNESS = 'thickness.minimum';
const THREAD = 'penetration.minimum';
const COUNT = 'count.minimum';

function materialCases({ full }: Maker): RuleCase[] {
  const screw = `${full} 8x200`;
  const drilled = (material: string) => (predrilled: boolean) => ({
    scene: lapJoint({ screw, point: { material } }),
    inputs: { predrilled },
  });
  return [
    between(
      'material-covered',
      'material.permitted',
      'medium board is listed, MDF is not',
      ['MBH.LA', 'MDF.LA'],
      (material) => ({
        scene: panelJoint({ screw, head: { material } }),
      }),
    ),
    between('hardwood-predrilled', 'material.predrilling', 'even light hardwood', [true, false], drilled('D18')),
    between('dense-predrilled', 'material.predrilling', 'softwood above 500 kg/m³', [500, 501], (density) => ({
      scene: lapJoint({ screw, point: { inputs: { density } } }),
    })),
    ...['OSB/3', 'S355'].map((material) =>
      between('panel-at-head', 'material.panel-side', `${material} lies at the head`, ['head', 'point'], (side) => ({
        scene: lapJoint({ screw: `${full} 8x100`, [side]: { material, ifcClass: 'IfcPlate', thickness: 22 } }),
      })),
    ),
  ];
}

function thicknessCases({ full, partial }: Maker): RuleCase[] {
  const timber = (d: number, least: number) =>
    atLeast('timber-thickness', THICKNESS, `${least} mm for d = ${d}`, least, (thickness) => ({
      scene: lapJoint({ screw: `${partial} ${d}x200`, head: { thickness } }),
    }));
  const panel = (kind: Inputs['kind'], d: number, least: number) => panelCase(`${partial} ${d}x100`, kind, least);
  const underHead = (angle: number, least: number) =>
    atLeast(
      'steel-under-head',
      THICKNESS,
      `${least} mm at ${angle}°`,
      least,
      (thickness) => ({ scene: steelJoint({ screw: `${full} 8x200`, angle, head: { thickness } }) }),
      REVIEW,
    );
  return [
    timber(6, 24),
    timber(8, 30),
    timber(10, 40),
    timber(12, 80),
    panel('plywood', 6, 1.2 * 6),
    panel('osb', 6, 8),
    panel('particleboard', 6, 8),
    panel('cement-particleboard', 6, 8),
    panel('solid-wood-panel', 6, 12),
    panel('osb', 12, 1.2 * 12),
    underHead(45, 2),
    underHead(46, 3),
    atLeast('clt-thickness', THICKNESS, '10 d', 80, (thickness) => ({
      scene: cltWideFace({ screw: `${full} 8x140`, point: { thickness } }),
    })),
  ];
}

export const panelCase = (screw: string, kind: Inputs['kind'], least: number) =>
  atLeast('panel-thickness', THICKNESS, `${least.toFixed(1)} mm of ${kind} for ${screw}`, least, (thickness) => ({
    scene: panelJoint({ screw, head: { material: 'Sheathing', inputs: { kind }, thickness } }),
  }));

function threadAndCountCases({ full }: Maker): RuleCase[] {
  /** A screw of 260 mm with this much of it in the point-side member. */
  const reaching = (thread: number, joint: Joint = {}): Joint => ({
    screw: `${full} 8x260`,
    head: { thickness: 260 - thread },
    ...joint,
  });
  const one = { rows: 1, columns: 1 };
  const shallow = (angle: number, joint: Joint) =>
    lapJoint({ screw: `${full} 8x400`, angle, head: { thickness: 30 }, ...joint });
  return [
    atLeast('point-side-thread', THREAD, '4 d', 32, (thread) => ({ scene: lapJoint(reaching(thread)) })),
    atLeast('point-side-thread', THREAD, '20 d in end grain', 160, (thread) => ({
      scene: endGrainJoint(reaching(thread)),
    })),
    atLeast('point-side-thread', THREAD, '10 d in a narrow face of CLT, across the grain of a layer', 80, (thread) => ({
      scene: cltNarrowFace(reaching(thread, { point: { thickness: 160, edge: 30, inputs: { layers: [60, 40, 60] } } })),
    })),
    atLeast(
      'point-side-thread',
      THREAD,
      '20 d may be needed in a narrow face of unknown layers',
      160,
      (thread) => ({ scene: cltNarrowFace(reaching(thread)) }),
      REVIEW,
    ),
    between(
      'point-side-thread',
      THREAD,
      '20 d from below 15°',
      [14.6, 14.4],
      (angle) => ({
        scene: shallow(angle, { screw: `${full} 8x220` }),
      }),
      { required: 160 },
    ),
    between(
      'screw-count',
      COUNT,
      'two under a lateral load',
      [2, 1],
      (columns) => ({
        scene: lapJoint(reaching(180, { rows: 1, columns })),
      }),
      { required: 2 },
    ),
    between(
      'screw-count',
      COUNT,
      'one axially loaded screw with 20 d of thread',
      [159.6, 159.4],
      (thread) => ({
        scene: lapJoint(reaching(thread, one)),
        inputs: AXIAL,
      }),
      { required: 2 },
    ),
    between(
      'screw-count',
      COUNT,
      'four in end grain',
      [4, 3],
      (columns) => ({
        scene: endGrainJoint(reaching(180, { rows: 1, columns })),
      }),
      { required: 4 },
    ),
    between(
      'screw-count',
      COUNT,
      'one screw only from 15°',
      [14.6, 14.4],
      (angle) => ({
        scene: shallow(angle, one),
        inputs: AXIAL,
      }),
      { required: 4 },
    ),
    atLeast('crossed-spacing', 'spacing.cross', '1.5 d', 12, (cross) => ({
      scene: crossedPairs({ screw: `${full} 8x240`, cross }),
    })),
  ];
}

export const memberCases = (maker: Maker) => [
  ...materialCases(maker),
  ...thicknessCases(maker),
  ...threadAndCountCases(maker),
];
