import { type InsulatedBatten, insulatedBatten } from '../../../fixtures/builder/index.js';
import type { RuleCase } from '../../support/rule-cases.js';
import { sin } from './hand.js';
import { atLeast, atMost, between, type Maker, REVIEW } from './maker.js';

const BATTEN = 'insulation.batten';
const RAFTER = 'insulation.rafter';
export const PANEL = { material: 'OSB/3', ifcClass: 'IfcPlate', thickness: 22, width: 600 } as const;

export function insulationCases({ full, cylinder, partial, double }: Maker): RuleCase[] {
  const roof = (joint: InsulatedBatten, insulationStrength = 0.12) => ({
    scene: insulatedBatten({ screw: `${full} 8x320`, ...joint }),
    inputs: { insulationStrength },
  });
  const sizes = [
    { d: 8, width: 50, thickness: 30, rafter: 60 },
    { d: 10, width: 60, thickness: 40, rafter: 60 },
    { d: 12, width: 80, thickness: 50, rafter: 80 },
  ];
  return [
    between('insulation-screw', 'product.range', 'up to 600 mm long', [600, 601], (length) =>
      roof({ screw: `${full} 8x${length}`, insulation: { thickness: 380 } }),
    ),
    between('insulation-screw', 'product.range', 'from 120 mm long', [120, 119], (length) =>
      roof({ screw: `${full} 8x${length}`, insulation: { thickness: 20 } }),
    ),
    between('cylinder-head-on-panel', 'product.range', 'only with a full thread', [cylinder, double], (family) =>
      roof({ screw: { designation: `${family} 8x320`, inputs: { head: 'cylinder' } }, batten: PANEL }),
    ),
    between(
      'alternating-screw',
      'product.range',
      'a double thread serves, a partial one does not',
      [double, partial],
      (family) => roof({ screw: `${family} 8x320`, alternating: true }),
    ),
    atMost('insulation-thickness', 'insulation.thickness', '400 mm', 400, (thickness) =>
      roof({ screw: `${full} 8x580`, insulation: { thickness } }),
    ),
    atMost('insulation-spacing', 'insulation.spacing', '1.75 m', 1750, (pitch) => roof({ pitch })),
    between(
      'insulation-angle',
      'angle.minimum',
      '30°',
      [29.6, 29.4],
      (angle) => roof({ screw: `${full} 8x500`, angle }),
      { required: 30 },
    ),
    between(
      'insulation-strength',
      'insulation.strength',
      '0.05 N/mm² under parallel screws',
      [0.05, 0.049],
      (strength) => roof({}, strength),
    ),
    between(
      'insulation-strength',
      'insulation.strength',
      'none under alternating screws',
      [true, false],
      (alternating) => roof({ alternating }, 0.01),
    ),
    between('batten-material', BATTEN, 'C24 or better', ['C24', 'C22'], (material) => roof({ batten: { material } })),
    between('batten-material', BATTEN, 'a panel only with parallel screws', [false, true], (alternating) =>
      roof({ batten: PANEL, alternating }),
    ),
    atLeast('batten-thickness', BATTEN, '22 mm of a panel', 22, (thickness) =>
      roof({ batten: { ...PANEL, thickness } }),
    ),
    ...sizes.flatMap(({ d, rafter, ...batten }) => {
      const screw = `${full} ${d}x340`;
      const roomy = { width: 100, thickness: 60 };
      return [
        atLeast('batten-width', BATTEN, `${batten.width} mm for d = ${d}`, batten.width, (width) =>
          roof({ screw, batten: { ...roomy, width } }),
        ),
        atLeast('batten-thickness', BATTEN, `${batten.thickness} mm for d = ${d}`, batten.thickness, (thickness) =>
          roof({ screw, batten: { ...roomy, thickness } }),
        ),
        atLeast('rafter-width', RAFTER, `${rafter} mm for d = ${d}`, rafter, (width) =>
          roof({ screw, rafter: { width } }),
        ),
      ];
    }),
    // At 65°, the screw crosses the batten of 40 mm and the insulation before its thread is in the rafter.
    atLeast('rafter-thread', 'penetration.minimum', '60 mm', 60, (thread) =>
      roof({ insulation: { thickness: (320 - thread) * sin(65) - 40 } }),
    ),
    between('rafter-material', RAFTER, 'LVL, and no solid timber below C24', ['LVL 48 P', 'C22'], (material) =>
      roof({ rafter: { material } }),
    ),
    ...['GL24h', 'D24'].map((other) =>
      between(
        'rafter-unnamed',
        RAFTER,
        `the annex leaves ${other} out`,
        ['C24', other],
        (material) => roof({ rafter: { material } }),
        REVIEW,
      ),
    ),
    between(
      'nails-axial',
      'distance.edge',
      'a batten of the tabulated width meets the edge distance',
      [50, 48],
      (width) => roof({ pitch: 150, batten: { width } }),
      { required: 25 },
    ),
  ];
}
