import { type InsulatedBatten, insulatedBatten } from '../../../fixtures/builder/index.js';
import type { RuleCase } from '../../support/rule-cases.js';
import { cos, DESIGN, sin, withdrawal8 } from './hand.js';
import { PANEL } from './insulation-cases.js';
import type { Maker } from './maker.js';

/** Four screws at 65° through a batten of 40 mm and 160 mm of insulation, unless a case says otherwise. */
export function insulationLoadCases({ full, wafer }: Maker): RuleCase[] {
  /** `limit` is the load, in N or N/m, that uses the screws fully. */
  const roof = (about: string, joint: InsulatedBatten, limit: number, insulationStrength = 0.12, column = 'Fx') => {
    const loaded = (share: number) => ({
      scene: insulatedBatten({ screw: `${full} 8x320`, ...joint }),
      inputs: { insulationStrength },
      loads: [{ [column]: ((share * limit) / 1000).toFixed(4) }],
    });
    const name = 'insulation-capacity';
    return { name, rule: 'insulation.capacity', about, inside: loaded(0.99), outside: loaded(1.01), actual: 1.01 };
  };
  const parallel = (characteristic: number) => 4 * DESIGN * characteristic * cos(65);
  const twoPairs = (design: number, angle = 65) => 2 * 2 * design * cos(angle);
  const inBatten = withdrawal8(40 / sin(65) - 10);
  const waferThread = 10.9 * 8 * 100;
  const alternating = true;
  const buckled = (d: number, kN: number) =>
    roof(
      `alternating screws of ${d} mm buckle over 331 mm, read at 340`,
      { screw: `${full} ${d}x480`, alternating, insulation: { thickness: 300 }, batten: { width: 80, thickness: 60 } },
      twoPairs(1000 * kN),
    );
  const freeLength = (length: number, kN: number) =>
    roof(
      `a free length of ${length} mm has ${kN} kN`,
      { alternating, angle: 60, insulation: { thickness: length * sin(60) } },
      twoPairs(1000 * kN, 60),
    );
  return [
    roof('parallel screws, held by the thread in the batten', {}, parallel(inBatten)),
    roof('parallel screws, held by the head', { screw: `${wafer} 8x340` }, parallel(17.6 * 20 ** 2)),
    roof(
      'k1 is 220 / 300',
      { screw: `${wafer} 8x480`, insulation: { thickness: 300 } },
      parallel((waferThread * 220) / 300),
    ),
    roof(
      'k2 is 0.06 / 0.12, and k1 is still 1 at 220 mm',
      { screw: `${wafer} 8x400`, insulation: { thickness: 220 } },
      parallel(waferThread * 0.5),
      0.06,
    ),
    roof(
      'in a panel the thread holds nothing, and k_mod is the mean of both materials',
      { batten: PANEL },
      4 * (Math.sqrt(0.7 * 0.8) / 1.3) * 10 * 15 ** 2 * cos(65),
    ),
    roof('a line load on the pitch of 500 mm', {}, (DESIGN * inBatten * cos(65)) / 0.5, 0.12, 'qParallel'),
    roof('suction on screws at 90°', { angle: 90 }, 4 * DESIGN * withdrawal8(30), 0.12, 'Fz'),
    roof('one screw holds half', { screw: `${full} 8x400`, count: 1 }, parallel(inBatten) / 4 / 2),
    roof(
      'alternating screws, held by the thread in the batten and with no k2',
      { screw: `${full} 8x240`, alternating, insulation: { thickness: 80 } },
      twoPairs(DESIGN * inBatten),
      0.01,
    ),
    buckled(8, 0.529),
    buckled(10, 1.054),
    buckled(12, 1.599),
    freeLength(160, 1.952),
    freeLength(161, 1.608),
  ];
}
