import { lapJoint, reinforcedSupport } from '../../../fixtures/builder/index.js';
import { limitCases, thickJoint } from '../austrian/layout-cases.js';
import { between, ESSVE, REVIEW } from '../austrian/maker.js';
import { diameterCase, longest, shortest } from '../austrian/product-cases.js';
import { testPack } from '../austrian/test-pack.js';

const CEMENT_BOARD = { material: 'Board', thickness: 22, inputs: { kind: 'cement-particleboard' } } as const;

testPack(ESSVE, [
  longest('ESSVE C-FT 8', 1000),
  longest('ESSVE H-FT 12', 1000),
  shortest('ESSVE C-PT 6', 20),
  longest('ESSVE C-PT 6', 300),
  longest('ESSVE W-LF 10', 500),
  shortest('ESSVE CY-DT 8', 120),
  longest('ESSVE CY-DT 8', 600),
  diameterCase('ESSVE C-FT', [8, 6]),
  diameterCase('ESSVE H-FT', [12, 10]),
  diameterCase('ESSVE H-PT', [8, 6]),
  diameterCase('ESSVE W-LF', [10, 12]),
  diameterCase('ESSVE C-FH', [10, 12]),
  diameterCase('ESSVE CY-DT', [8, 10]),
  ...limitCases('axial-variant-2', 'at 21 d²', { a1: 7 * 8, a2: 3 * 8 }, thickJoint(ESSVE, { a1: 56, a2: 24 })),
  ...limitCases(
    'nails-lateral',
    'earns no relief from a drill tip',
    { a1: 12 * 8 },
    { joint: {}, inputs: { tip: 'drill' }, loads: [{ Fx: 1 }] },
  ),
  between(
    'cement-board-at-point',
    'material.panel-side',
    'it may hold the point, but has no values there',
    ['head', 'point'],
    (side) => ({ scene: lapJoint({ screw: 'ESSVE C-FT 8x100', [side]: CEMENT_BOARD }) }),
    REVIEW,
  ),
  between(
    'support-on-steel',
    'reinforcement.layout',
    'steel, and not timber',
    ['S355', 'C24'],
    (material) => ({ scene: reinforcedSupport({ plate: { material } }) }),
    REVIEW,
  ),
]);
