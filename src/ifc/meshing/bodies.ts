import { NONE, remember } from '../../collections.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Part, Transform } from '../model.js';
import { apply, column, fromAxes, IDENTITY, isWithinReach } from '../shape/affine.js';
import { encloses, isUncut, overlaps, surfaceOf } from './cut-check.js';
import type { Meshed, Outcome } from './mesher.js';
import { CUBE_SIZE, type PlacedShape, type Shape } from './shape-file.js';

/** A shape that has neither a mesh nor a fault was wholly cut away. */
interface Verdict {
  readonly meshed?: Meshed;
  readonly fault?: string;
}

function partOf({ mesh, origin }: Meshed, t: Transform): Part {
  const moved = origin[0] !== 0 || origin[1] !== 0 || origin[2] !== 0;
  return { mesh, transform: moved ? fromAxes(column(t, 0), column(t, 1), column(t, 2), apply(t, origin)) : t };
}

/** The cube stands on the middle of its base. Its vertices are all corners, so they are moved to exact sizes. */
function stretch({ mesh, origin }: Meshed, [x, y, z]: Vec3, positions: Float32Array): Meshed {
  for (let at = 0; at < positions.length; at += 3) {
    positions[at] = (Math.sign(mesh.positions[at]!) * x) / 2;
    positions[at + 1] = (Math.sign(mesh.positions[at + 1]!) * y) / 2;
    positions[at + 2] = Math.round(mesh.positions[at + 2]! / CUBE_SIZE) * z;
  }
  return { mesh: { positions, indices: mesh.indices }, origin };
}

/** Puts meshes in their places, and finds the solids and cuts that meshing lost. */
export class Bodies {
  private readonly verdicts = new Map<Shape, Verdict>();
  private free = new Float32Array(0);

  constructor(private readonly outcomes: readonly Outcome[]) {}

  of(shapes: readonly PlacedShape[]): { parts: readonly Part[]; fault: string | undefined } {
    const parts: Part[] = [];
    let fault: string | undefined;
    for (const { shape, transform } of shapes) {
      const verdict = this.verdict(shape);
      fault ??= verdict.fault;
      if (!verdict.meshed) continue;
      const part = partOf(verdict.meshed, transform);
      if (isWithinReach(part.transform) && isWithinReach(shape.size ?? NONE)) parts.push(part);
      else fault ??= 'a solid of its body has an impossible size or position';
    }
    if (shapes.length > 0 && parts.length === 0) fault ??= 'its openings leave nothing of its body';
    return { parts: parts.length > 0 ? parts.slice() : NONE, fault };
  }

  /** Small arrays are far cheaper as views of a large one. */
  private allocate(length: number): Float32Array {
    if (this.free.length < length) this.free = new Float32Array(256 * length);
    const array = this.free.subarray(0, length);
    this.free = this.free.subarray(length);
    return array;
  }

  private verdict(shape: Shape): Verdict {
    return remember(this.verdicts, shape, () => {
      const outcome = this.outcomes[shape.job]!;
      if (shape.uncut) return this.verdictOnCuts(outcome, this.verdict(shape.uncut), shape.cuts ?? NONE);
      if (typeof outcome === 'string') return { fault: `a solid of its body ${outcome}` };
      if (shape.size) return { meshed: stretch(outcome, shape.size, this.allocate(outcome.mesh.positions.length)) };
      return { meshed: outcome, fault: shape.operands?.map((operand) => this.verdict(operand).fault).find(Boolean) };
    });
  }

  /** Where cutting failed, the uncut solid stands in, so that the screws in the element are still found. */
  private verdictOnCuts(outcome: Outcome, uncut: Verdict, cuts: readonly PlacedShape[]): Verdict {
    if (!uncut.meshed || uncut.fault) return uncut;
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
