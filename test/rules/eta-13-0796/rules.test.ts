import { expect, it } from 'vitest';
import { insulatedBatten, lapJoint, reinforcedNotch, steelJoint } from '../../../fixtures/builder/index.js';
import { checkCases } from '../../support/check.js';
import { limitCases, thickCase, thickJoint } from '../austrian/layout-cases.js';
import { AXIAL, between, PREDRILLED, REVIEW, SIMPSON } from '../austrian/maker.js';
import { panelCase } from '../austrian/member-cases.js';
import { diameterCase, longest, shortest } from '../austrian/product-cases.js';
import { testPack } from '../austrian/test-pack.js';

const BRACKETED = 'axial-variant-1-bracketed';
const inBeech = (screw: string) => ({
  scene: lapJoint({ screw: `Simpson ${screw}`, head: { thickness: 30 }, point: { material: 'GL75' } }),
  inputs: PREDRILLED,
});

testPack(
  SIMPSON,
  [
    shortest('Simpson ESCRC 4', 20),
    longest('Simpson ESCRC 4', 70),
    shortest('Simpson ESCRC 4.5', 20),
    longest('Simpson ESCRC 4.5', 80),
    shortest('Simpson ESCRS 5', 20),
    longest('Simpson ESCRS 5', 120),
    shortest('Simpson ESCR 6', 20),
    longest('Simpson ESCR 6', 300),
    longest('Simpson ESCRS 12', 500),
    shortest('Simpson SSTA 6', 20),
    longest('Simpson SSTA 6', 220),
    longest('Simpson ESCRFTZ 8', 1000),
    longest('Simpson ESCRFTC 16', 500),
    shortest('Simpson ESCRT2R 8', 120),
    longest('Simpson ESCRT2R 8', 500),
    shortest('Simpson ESCRT2R-S 8', 120),
    longest('Simpson ESCRT2R-S 8', 240),
    longest('Simpson ESCRH-S 8', 440),
    longest('Simpson ESCRH-S 10', 450),
    longest('Simpson ESCRFTC-S 8', 300),
    longest('Simpson ESCRFT-S 10', 510),
    diameterCase('Simpson ESCRC', [10, 12]),
    diameterCase('Simpson ESCRFT', [12, 16]),
    diameterCase('Simpson ESCRC-S', [8, 6]),
    diameterCase('Simpson ESCRFTC', [8, 6], 'diameter-in-range'),
    diameterCase('Simpson ESCRHD', [8, 6], 'diameter-in-range'),
    diameterCase('Simpson SSTA', [12, 16], 'diameter-in-range'),
    panelCase('Simpson ESCRS 4x60', 'plywood', 6),
    panelCase('Simpson ESCRS 4x60', 'hardboard', 6),
    between('thin-coating', 'durability.coating', 'service class 2 needs more for d = 4', [4.5, 4], (d) => ({
      scene: lapJoint({ screw: `Simpson ESCRC ${d}x70`, head: { thickness: 30 } }),
      inputs: { serviceClass: 2 },
    })),
    between(
      'thin-coating',
      'durability.coating',
      'stainless serves in service class 3',
      ['ESCRC-S', 'ESCRC'],
      (family) => ({
        scene: lapJoint({ screw: `Simpson ${family} 8x200` }),
        inputs: { serviceClass: 3 },
      }),
    ),
    between('beech-lvl', 'product.range', 'from d = 5', ['ESCRC 5x80', 'ESCRC 4.5x80'], inBeech),
    between('beech-lvl', 'product.range', 'carbon steel only', ['ESCRC 8x200', 'ESCRC-S 8x200'], inBeech),
    between(
      'large-screw-along-grain',
      'angle.minimum',
      'd = 16 from 15°',
      [14.6, 14.4],
      (angle) => ({ scene: lapJoint({ screw: 'Simpson ESCRFTC 16x500', angle, head: { thickness: 40 } }) }),
      REVIEW,
    ),
    between(
      'angle-under-steel',
      'angle.minimum',
      'from 30°',
      [29.6, 29.4],
      (angle) => ({ scene: steelJoint({ screw: 'Simpson ESCRFTC 8x200', angle }) }),
      REVIEW,
    ),
    between(
      'timber-thickness',
      'thickness.minimum',
      'd = 16 has a thickness only under axial load',
      ['axial', 'lateral'] as const,
      (loading) => ({
        scene: steelJoint({ screw: 'Simpson ESCRFTC 16x300' }),
        inputs: { loading },
      }),
      REVIEW,
    ),
    ...limitCases(BRACKETED, 'below 25 d²', { a1: 5 * 8 }, thickJoint(SIMPSON, { a2: 34 })),
    ...limitCases(BRACKETED, 'below 25 d²', { a2: 3 * 8 }, thickJoint(SIMPSON, { a1: 58 })),
    between(BRACKETED, 'spacing.area', 'a1 · a2 is 21 d²', [42, 40], (a1) => thickCase(SIMPSON, { a1, a2: 32 }), {
      required: 21 * 64,
    }),
    ...limitCases(
      'axial-variant-1',
      'for d = 10 with a drill point',
      { a1: 5 * 10 },
      { joint: { screw: 'Simpson ESCRS 10x260', head: { thickness: 120 } }, inputs: { ...AXIAL, tip: 'drill' } },
    ),
    ...limitCases(
      'nails-lateral',
      'earns no relief from a half cut',
      { a1: 12 * 8 },
      { joint: { screw: 'Simpson ESCRFTC 8x200' }, inputs: { tip: 'half-cut' }, loads: [{ Fx: 1 }] },
    ),
    between('reinforcement-screw', 'reinforcement.screw-type', 'from d = 8', [8, 6], (d) => ({
      scene: reinforcedNotch({ screw: `Simpson SSTA ${d}x220` }),
    })),
    ...[['ESCRS 6x120', 'ESCRS 5x120'] as const, ['ESCRFTC 12x200', 'ESCRFTC 16x200'] as const].map((screws) =>
      between('insulation-screw', 'product.range', `${screws[0]}, and not ${screws[1]}`, screws, (screw) => ({
        scene: insulatedBatten({ screw: `Simpson ${screw}`, insulation: { thickness: 20 } }),
      })),
    ),
  ],
  ['axial-variant-2'],
);

// Variant 2 asks for more than variant 1 in every respect, so it never decides.
it('axial-variant-2: 7 d by 5 d passes, with the end at 5 d and the edge at 4 d', async () => {
  const [connection] = await checkCases([thickCase(SIMPSON, { a1: 56, a2: 40, point: { end: 40, edge: 32 } })]);
  expect(connection!.status).toBe('pass');
});
