import type { Scene } from '../../../fixtures/builder/index.js';
import { screwAt } from '../../../fixtures/builder/joint-parts.js';
import { SWG, sin } from '../swg-and-berner/makers.js';

/**
 * Two screws of 8x320 that rise at 45° from a joist into its header, driven from the joist's underside or from the
 * header's top. `end` and `edge` are from the middle of their length in the joist.
 */
export function joistOnHeader({ end = 64, edge = 24, depth = 144, fromHeader = false } = {}): Scene {
  const screw = SWG.full(8, 320, { threadLength: 320 });
  const run = 320 * sin(45);
  const top = fromHeader ? run : 320;
  return {
    members: [
      {
        name: 'Joist',
        material: 'C24',
        min: [-2000, -28 - edge, fromHeader ? -10 : 0],
        max: [0, 28 + edge, fromHeader ? depth - 10 : depth],
      },
      { name: 'Header', material: 'C24', min: [0, -1000, -10], max: [160, 1000, top] },
    ],
    screws: [-28, 28].map((y) =>
      fromHeader ? screwAt(screw, [run - 2 * end, y, top], [-1, 0, -1]) : screwAt(screw, [-2 * end, y, 0], [1, 0, 1]),
    ),
  };
}
