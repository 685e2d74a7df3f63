import type { Transform } from '../ifc/model.js';
import { type BoxTree, treeAround } from './box-tree.js';
import { boxAround, fillsBox, type OrientedBox, sortedBox } from './oriented-box.js';
import type { Shell } from './shell.js';
import { place, turn } from './transform.js';
import { pierce } from './triangle.js';
import { along, cross, dot, norm, perpendicular, scale, subtract, unit, type Vec3 } from './vector.js';

/** A stretch of a line inside a solid. Both normals point the way the line runs. */
export interface Span {
  readonly from: number;
  readonly to: number;
  readonly entry: Vec3;
  readonly exit: Vec3;
  /** The mesh is open here, so the span ends at the box around it. */
  readonly open?: boolean;
}

export interface PlacedShell {
  readonly shell: Shell;
  readonly transform: Transform;
}

interface Hit {
  readonly t: number;
  readonly normal: Vec3;
  readonly winding: number;
}

/** Lines are moved aside by these odd amounts, in mm, so that they miss the edges between triangles. */
const NUDGES = [
  [0.0011, 0.0017],
  [-0.0031, 0.0023],
] as const;
const SAME_SURFACE = 0.005;

/** The union of some shells, in model coordinates. */
export class Solid {
  readonly box: OrientedBox;
  /** It has no cut of any kind: its box is all there is to measure. */
  readonly plain: boolean;
  private placed?: readonly Shell[];
  private trees?: readonly BoxTree[];

  /** A solid that is known to be the box `whole` needs no parts. */
  constructor(
    readonly parts: readonly PlacedShell[],
    whole?: OrientedBox,
  ) {
    const plain = whole ?? (parts.length === 1 ? plainBox(parts[0]!) : undefined);
    this.plain = plain !== undefined;
    this.box = plain ?? boxAround(this.shells);
  }

  get shells(): readonly Shell[] {
    this.placed ??= this.parts.map(({ shell, transform }) => ({
      points: shell.points.map((point) => place(transform, point)),
      triangles: shell.triangles,
    }));
    return this.placed;
  }

  /** Where the endless line through `origin` is inside, in order. */
  spans(origin: Vec3, direction: Vec3): Span[] {
    const outer = clipToBox(this.box, origin, direction);
    if (!outer) return [];
    if (this.plain) return [outer];
    this.trees ??= this.shells.map(({ points, triangles }) =>
      treeAround(triangles, ([a, b, c]) => [points[a]!, points[b]!, points[c]!]),
    );
    return unite(this.shells.flatMap((shell, i) => spansIn(shell, this.trees![i]!, origin, direction, outer)));
  }
}

function plainBox({ shell, transform }: PlacedShell): OrientedBox | undefined {
  const box = shell.points.length === 8 ? boxAround([shell]) : undefined;
  return box && fillsBox(shell, box) ? placedBox(box, transform) : undefined;
}

/** Nothing where the transform shears it. */
export function placedBox(local: OrientedBox, transform: Transform): OrientedBox | undefined {
  const sides = local.axes.map((axis, i) => {
    const turned = turn(transform, axis);
    return { axis: unit(turned), size: norm(turned) * local.size[i]! };
  });
  const square = sides.every(({ axis }, i) => Math.abs(dot(axis, sides[(i + 1) % 3]!.axis)) < 1e-6);
  return square ? sortedBox(place(transform, local.centre), sides) : undefined;
}

function clipToBox({ centre, axes, size }: OrientedBox, origin: Vec3, direction: Vec3): Span | undefined {
  const offset = subtract(origin, centre);
  let from = -Infinity;
  let to = Infinity;
  let entry = axes[0];
  let exit = axes[0];
  for (let i = 0; i < 3; i++) {
    const axis = axes[i]!;
    const step = dot(direction, axis);
    const start = dot(offset, axis);
    const half = size[i]! / 2;
    if (Math.abs(step) < 1e-9) {
      if (Math.abs(start) > half) return undefined;
      continue;
    }
    const near = -start / step - half / Math.abs(step);
    const far = -start / step + half / Math.abs(step);
    if (near > from) {
      from = near;
      entry = step > 0 ? axis : scale(axis, -1);
    }
    if (far < to) {
      to = far;
      exit = step > 0 ? axis : scale(axis, -1);
    }
  }
  return from < to ? { from, to, entry, exit } : undefined;
}

function spansIn(shell: Shell, tree: BoxTree, origin: Vec3, direction: Vec3, outer: Span): Span[] {
  const u = perpendicular(direction);
  const v = cross(direction, u);
  let hits: Hit[] = [];
  for (const [du, dv] of NUDGES) {
    const start = along(along(origin, u, du), v, dv);
    hits = hitsOn(shell, tree.alongLine(start, direction, outer.from - 1, outer.to + 1, 0), start, direction);
    const wound = byWinding(hits);
    if (wound) return wound;
  }
  return byParity(hits, outer);
}

function hitsOn({ points, triangles }: Shell, candidates: readonly number[], origin: Vec3, direction: Vec3): Hit[] {
  const hits: Hit[] = [];
  for (const index of candidates) {
    const triangle = triangles[index]!;
    const [a, b, c] = [points[triangle[0]]!, points[triangle[1]]!, points[triangle[2]]!];
    const hit = pierce(a, b, c, origin, direction, 1e-12);
    if (!hit) continue;
    const { t, winding } = hit;
    hits.push({ t, normal: scale(unit(cross(subtract(b, a), subtract(c, a))), -winding), winding });
  }
  return hits.sort((a, b) => a.t - b.t);
}

/** Inside is where the winding number is not zero, which holds for a mesh that is inside out too. */
function byWinding(hits: readonly Hit[]): Span[] | undefined {
  const spans: Span[] = [];
  let depth = 0;
  let start: Hit | undefined;
  for (const hit of hits) {
    if (depth === 0) start = hit;
    depth += hit.winding;
    if (depth === 0 && hit.t - start!.t > SAME_SURFACE) {
      spans.push({ from: start!.t, to: hit.t, entry: start!.normal, exit: hit.normal });
    }
  }
  return depth === 0 && (spans.length > 0 || hits.length === 0) ? spans : undefined;
}

/** For faces that are turned at random or drawn twice: each surface leads in or out in turn. */
function byParity(hits: readonly Hit[], outer: Span): Span[] {
  const surfaces = hits.filter((hit, i) => i === 0 || hit.t - hits[i - 1]!.t > SAME_SURFACE);
  if (surfaces.length % 2 === 1) return [{ ...outer, open: true }];
  const spans: Span[] = [];
  for (let i = 0; i < surfaces.length; i += 2) {
    const [start, end] = [surfaces[i]!, surfaces[i + 1]!];
    spans.push({ from: start.t, to: end.t, entry: start.normal, exit: end.normal });
  }
  return spans;
}

/** Joins spans that overlap or touch, and those whose gap `bridges` accepts. */
export function unite(spans: readonly Span[], bridges?: (from: number, to: number) => boolean): Span[] {
  const united: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.from - b.from)) {
    const last = united.at(-1);
    if (!last || (span.from - last.to > 0.05 && !bridges?.(last.to, span.from))) united.push(span);
    else if (span.to > last.to) {
      united[united.length - 1] = { ...last, to: span.to, exit: span.exit, open: last.open || span.open };
    }
  }
  return united;
}
