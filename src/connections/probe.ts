import { sum } from '../collections.js';
import { type Solid, type Span, unite } from '../geometry/solid.js';
import { along, cross, dot, perpendicular, scale, unit, type Vec3 } from '../geometry/vector.js';

/** A round or square void up to this wide is a drill hole, and no edge. */
const WIDEST_DRILL_HOLE = 30;
/** How far outside the thread a screw's own hole may reach. */
const CLEARANCE = 4.25;
/** Three faces make the simplest hole, so a solid with fewer triangles than this has none. */
const FEWEST_TRIANGLES_WITH_A_HOLE = 24;

const mayHaveHoles = (solid: Solid): boolean =>
  !solid.plain && sum(solid.parts, ({ shell }) => shell.triangles.length) >= FEWEST_TRIANGLES_WITH_A_HOLE;

/** Where a screw's line is in a solid, whether or not its hole is cut: lines around the axis stand in for it. */
export function spansAround(solid: Solid, origin: Vec3, direction: Vec3, diameter: number): Span[] {
  const central = solid.spans(origin, direction);
  if (!mayHaveHoles(solid)) return central;
  const radius = diameter / 2 + CLEARANCE;
  const near = ringAround(solid, origin, direction, radius);
  // Lines that enter through different faces are in a countersink, so the face itself is further out.
  const sunk = !areParallel(near.flatMap(({ entries }) => entries));
  const far = sunk ? ringAround(solid, origin, direction, radius + diameter) : [];
  const rings = [...far.filter(({ entries }) => areParallel(entries)), ...near];
  return bridged(solid, origin, direction, [...rings.flatMap(({ spans }) => spans), ...central]);
}

const areParallel = (normals: readonly Vec3[]): boolean => normals.every((normal) => dot(normal, normals[0]!) > 0.999);

/** Two pairs of lines on opposite sides of the axis. Unless three of them meet the solid, the axis only passes by it. */
function ringAround(solid: Solid, origin: Vec3, direction: Vec3, radius: number): { spans: Span[]; entries: Vec3[] }[] {
  const u = perpendicular(direction);
  const pairs = [scale(u, radius), scale(cross(direction, u), radius)].map((side) => {
    const [a, b] = [1, -1].map((sign) => {
      const start = along(origin, side, sign);
      return bridged(solid, start, direction, solid.spans(start, direction));
    });
    return {
      spans: meanOf(a!, b!, side, direction),
      entries: [a!, b!].flatMap((spans) => (spans[0] ? [spans[0].entry] : [])),
    };
  });
  return sum(pairs, ({ entries }) => entries.length) >= 3 ? pairs : [];
}

/**
 * Two lines at `side` and `-side` from the axis meet one plane face as far before the axis does as after it. Where
 * they meet different faces, only what both are inside counts.
 */
function meanOf(first: readonly Span[], second: readonly Span[], side: Vec3, direction: Vec3): Span[] {
  const onePlane = (normal: Vec3, s: number, t: number): boolean =>
    Math.abs(2 * dot(side, normal) + (s - t) * dot(direction, normal)) < 0.05;
  return first.flatMap((a) =>
    second
      .filter((b) => b.from < a.to && a.from < b.to)
      .map((b) => ({
        from: onePlane(a.entry, a.from, b.from) ? (a.from + b.from) / 2 : Math.max(a.from, b.from),
        to: onePlane(a.exit, a.to, b.to) ? (a.to + b.to) / 2 : Math.min(a.to, b.to),
        entry: a.from > b.from ? a.entry : b.entry,
        exit: a.to < b.to ? a.exit : b.exit,
        open: a.open || b.open,
      })),
  );
}

/** The line's spans, with the drill holes between them closed. */
function bridged(solid: Solid, origin: Vec3, direction: Vec3, spans: readonly Span[]): Span[] {
  return unite(spans, (from, to) =>
    isDrillHole(solid, along(origin, direction, (from + to) / 2), direction, to - from),
  );
}

/** A drill hole is narrow in two directions. A slot, a notch and a housing are narrow in one at most. */
function isDrillHole(solid: Solid, point: Vec3, direction: Vec3, gap: number): boolean {
  const across = solid.box.axes
    .map((axis) => cross(direction, axis))
    .filter((side) => Math.hypot(...side) > 0.1)
    .map(unit);
  const narrow = across.filter((side) => {
    const spans = solid.spans(point, side);
    if (spans.some(({ from, to }) => from <= 0 && to >= 0)) return true;
    const before = spans.findLast(({ to }) => to <= 0);
    const after = spans.find(({ from }) => from >= 0);
    return before && after && after.from - before.to <= WIDEST_DRILL_HOLE;
  });
  return gap <= WIDEST_DRILL_HOLE ? narrow.length > 0 : narrow.length === across.length;
}

/** The timber that lies around `point` on a line through it, looking through drill holes. */
export function spanThrough(solid: Solid, point: Vec3, direction: Vec3): Span | undefined {
  const spans = solid.spans(point, direction);
  const whole = spans.length > 1 && mayHaveHoles(solid) ? bridged(solid, point, direction, spans) : spans;
  return whole.find(({ from, to }) => from <= 0.05 && to >= -0.05);
}

/** As `spanThrough`, but a point in a hole that breaks out of the side has timber on one side only. */
export function reachFrom(solid: Solid, point: Vec3, direction: Vec3): { from: number; to: number; open?: boolean } {
  const span = spanThrough(solid, point, direction);
  if (span) return span;
  const near = solid.spans(point, direction).filter(({ from, to }) => Math.max(from, -to) <= WIDEST_DRILL_HOLE / 2);
  return { from: Math.min(0, near[0]?.from ?? 0), to: Math.max(0, near.at(-1)?.to ?? 0) };
}
