import { cached, NONE } from '../cached.js';
import type { Part, Transform } from '../model.js';
import { apply, column, fromAxes, IDENTITY } from '../shape/affine.js';
import { encloses, isUncut, overlaps, surfaceOf } from './cut-check.js';
import type { Meshed, Outcome } from './mesher.js';
import type { Cut, Shape } from './shape-file.js';

/** A shape that has neither a mesh nor a fault was wholly cut away. */
interface Verdict {
  readonly meshed?: Meshed;
  readonly fault?: string;
}

const partOf = ({ mesh, origin }: Meshed, t: Transform): Part => ({
  mesh,
  transform: fromAxes(column(t, 0), column(t, 1), column(t, 2), apply(t, origin)),
});

/** Puts meshes in their places, and finds the solids and cuts that meshing lost. */
export class Bodies {
  private readonly verdicts = new Map<Shape, Verdict>();

  constructor(private readonly outcomes: readonly Outcome[]) {}

  of(shapes: readonly Cut[]): { parts: readonly Part[]; fault: string | undefined } {
    const parts: Part[] = [];
    let fault: string | undefined;
    for (const { shape, transform } of shapes) {
      const verdict = this.verdict(shape);
      if (verdict.meshed) parts.push(partOf(verdict.meshed, transform));
      fault ??= verdict.fault;
    }
    if (shapes.length > 0 && parts.length === 0) fault ??= 'its openings leave nothing of its body';
    return { parts: parts.length > 0 ? parts : NONE, fault };
  }

  private verdict(shape: Shape): Verdict {
    return cached(this.verdicts, shape, () => {
      const outcome = this.outcomes[shape.job]!;
      if (shape.uncut) return this.verdictOnCuts(outcome, this.verdict(shape.uncut), shape.cuts ?? NONE);
      return typeof outcome === 'string' ? { fault: `a solid of its body ${outcome}` } : { meshed: outcome };
    });
  }

  /** Where cutting failed, the uncut solid stands in, so that the screws in the element are still found. */
  private verdictOnCuts(outcome: Outcome, uncut: Verdict, cuts: readonly Cut[]): Verdict {
    if (!uncut.meshed) return uncut;
    const { parts, fault } = this.of(cuts);
    const meshed = typeof outcome === 'string' ? uncut.meshed : outcome;
    if (fault) return { meshed, fault: 'an opening or cut in it gives no mesh' };
    const cutters = parts.map(surfaceOf);
    const whole = surfaceOf(partOf(uncut.meshed, IDENTITY));
    if (!cutters.some((cutter) => overlaps(cutter.box, whole.box))) return uncut;
    if (typeof outcome === 'string') {
      const swallowed = outcome === 'gives no mesh' && cutters.some((cutter) => encloses(cutter.box, whole.box));
      return swallowed ? {} : { meshed, fault: `its body with the openings cut ${outcome}` };
    }
    const result = surfaceOf(partOf(outcome, IDENTITY));
    return cutters.some((cutter) => isUncut(result, cutter))
      ? { meshed, fault: 'an opening in it could not be cut' }
      : { meshed };
  }
}
