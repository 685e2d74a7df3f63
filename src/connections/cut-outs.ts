import { leastBy } from '../collections.js';
import type { Solid } from '../geometry/solid.js';
import { along, type Vec3 } from '../geometry/vector.js';
import { spanThrough } from './probe.js';

/** A notch or a hole. Its levels are measured across the depth from the point that it was looked for from. */
export interface CutOut {
  /** Along the grain to its nearest part. */
  readonly distance: number;
  /** The levels of its crack planes: one for a notch, two for a hole. */
  readonly levels: readonly number[];
  /** For a notch: whether the timber that remains is on the side of the higher levels. */
  readonly remainsAbove: boolean;
  readonly round: boolean;
}

const LEVELS = 48;
/** A surface that steps back by more than this between two touching levels is the ledge of a cut. */
const LEDGE = 5;

/**
 * Looks along the grain from every level between `low` and `high`. Where the view suddenly lengthens, the level
 * grazes the ledge of a notch or the edge of a hole. A sloping end lengthens it gradually, and is neither.
 */
export function cutOutBeside(
  solid: Solid,
  point: Vec3,
  look: Vec3,
  up: Vec3,
  low: number,
  high: number,
): CutOut | undefined {
  if (solid.plain) return undefined;
  const view = (level: number): number => spanThrough(solid, along(point, up, level), look)?.to ?? 0;
  const levels = Array.from({ length: LEVELS + 1 }, (_, i) => low + 0.5 + ((high - low - 1) * i) / LEVELS);
  const views = levels.map(view);
  const ledges: { level: number; opensAbove: boolean }[] = [];
  for (let i = 0; i < LEVELS; i++) {
    let [a, b, atA, atB] = [levels[i]!, levels[i + 1]!, views[i]!, views[i + 1]!];
    while (Math.abs(atA - atB) > LEDGE && b - a > 0.004) {
      const middle = (a + b) / 2;
      const atMiddle = view(middle);
      if (Math.abs(atMiddle - atA) > Math.abs(atMiddle - atB)) [b, atB] = [middle, atMiddle];
      else [a, atA] = [middle, atMiddle];
    }
    const near = Math.min(atA, atB) <= 1.5 * (high - low);
    if (Math.abs(atA - atB) > LEDGE && near) ledges.push({ level: (a + b) / 2, opensAbove: atB > atA });
  }

  const nearestLevel = levels[views.indexOf(Math.min(...views))]!;
  const above = ledges.find(({ level, opensAbove }) => opensAbove && level > nearestLevel);
  const below = ledges.findLast(({ level, opensAbove }) => !opensAbove && level < nearestLevel);
  const distance = Math.min(...views);
  if (above && below) {
    const height = above.level - below.level;
    const setBack = view(above.level - height / 20) - view((above.level + below.level) / 2);
    // A circle stands back by 0.28 of its diameter there. Rounded corners of a rectangular hole stand back less.
    const round = Math.abs(setBack / height - 0.28) < 0.05;
    return { distance, levels: [below.level, above.level], remainsAbove: false, round };
  }
  const ledge = leastBy(
    [above, below].flatMap((found) => found ?? []),
    ({ level }) => Math.abs(level - nearestLevel),
  );
  return ledge && { distance, levels: [ledge.level], remainsAbove: ledge.opensAbove, round: false };
}
