import { leastBy, sum } from '../collections.js';
import type { Mesh } from '../ifc/model.js';
import type { Shell } from './shell.js';
import { along, cross, distance, dot, norm, perpendicular, reject, subtract, unit, type Vec3 } from './vector.js';

export interface OrientedBox {
  readonly centre: Vec3;
  /** Longest first. */
  readonly axes: readonly [Vec3, Vec3, Vec3];
  readonly size: Vec3;
}

export interface Facet {
  readonly normal: Vec3;
  readonly area: number;
  /** The triangle's least height. */
  readonly width: number;
}

const PARALLEL = Math.cos(0.002);
const MOST_PLANES = 48;

export function facetsOf(shells: readonly Shell[]): Facet[] {
  const facets: Facet[] = [];
  for (const { points, triangles } of shells) {
    for (const triangle of triangles) {
      const [a, b, c] = [points[triangle[0]]!, points[triangle[1]]!, points[triangle[2]]!];
      const normal = cross(subtract(b, a), subtract(c, a));
      const doubled = norm(normal);
      if (doubled === 0) continue;
      const width = doubled / Math.max(distance(a, b), distance(b, c), distance(a, c));
      facets.push({ normal: unit(normal), area: doubled / 2, width });
    }
  }
  return facets;
}

/** The directions of the largest faces, each with all the area that faces that way or the opposite one. */
export function planesOf(facets: readonly Facet[]): { normal: Vec3; area: number }[] {
  const planes: { normal: Vec3; area: number }[] = [];
  for (const { normal, area } of facets.toSorted((a, b) => b.area - a.area)) {
    const same = planes.find((plane) => Math.abs(dot(plane.normal, normal)) > PARALLEL);
    if (same) same.area += area;
    else if (planes.length < MOST_PLANES) planes.push({ normal, area });
  }
  return planes;
}

/** The box that follows the largest faces, so that cuts and holes do not turn it. */
export function boxAround(shells: readonly Shell[]): OrientedBox {
  const planes = planesOf(facetsOf(shells));
  const first = leastBy(planes, (plane) => -plane.area)?.normal ?? [0, 0, 1];
  const upright = planes.filter((plane) => Math.abs(dot(plane.normal, first)) < 0.02);
  const second = unit(reject(leastBy(upright, (plane) => -plane.area)?.normal ?? perpendicular(first), first));
  let centre: Vec3 = [0, 0, 0];
  const sides = [first, second, cross(first, second)].map((axis) => {
    let low = Infinity;
    let high = -Infinity;
    for (const { points } of shells) {
      for (const point of points) {
        low = Math.min(low, dot(point, axis));
        high = Math.max(high, dot(point, axis));
      }
    }
    centre = along(centre, axis, (low + high) / 2);
    return { axis, size: high - low };
  });
  return sortedBox(centre, sides);
}

export function sortedBox(centre: Vec3, sides: readonly { axis: Vec3; size: number }[]): OrientedBox {
  const [a, b, c] = sides.toSorted((p, q) => q.size - p.size);
  return { centre, axes: [a!.axis, b!.axis, c!.axis], size: [a!.size, b!.size, c!.size] };
}

/** Whether the shell is the box itself. Its faces may be turned either way, and one or two may be missing. */
export function fillsBox(shell: Shell, { centre, axes, size }: OrientedBox): boolean {
  if (shell.points.length !== 8 || size[2] <= size[0] * 1e-6) return false;
  const cornered = shell.points.every((point) =>
    axes.every((axis, i) => Math.abs(Math.abs(dot(subtract(point, centre), axis)) - size[i]! / 2) < size[0] * 2e-6),
  );
  const onFaces = facetsOf([shell]).every(({ normal }) => axes.some((axis) => Math.abs(dot(axis, normal)) > PARALLEL));
  return cornered && onFaces;
}

/** Half the box's extent along a unit direction. */
export const halfExtent = ({ axes, size }: OrientedBox, direction: Vec3): number =>
  sum([0, 1, 2], (i) => Math.abs(dot(axes[i]!, direction)) * size[i]!) / 2;

/** The lowest and highest corner of the upright box around it. */
export function boundsOf({ centre, axes, size }: OrientedBox): [Vec3, Vec3] {
  const half = (i: 0 | 1 | 2): number =>
    (Math.abs(axes[0][i]) * size[0] + Math.abs(axes[1][i]) * size[1] + Math.abs(axes[2][i]) * size[2]) / 2;
  const reach: Vec3 = [half(0), half(1), half(2)];
  return [along(centre, reach, -1), along(centre, reach, 1)];
}

/** The box that a mesh is, if it is a whole one along its own axes, as most members are. It needs no welding. */
export function alignedBox({ positions, indices }: Mesh): OrientedBox | undefined {
  if (indices.length !== 36) return undefined;
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  for (let i = 0; i < positions.length; i++) {
    low[i % 3] = Math.min(low[i % 3]!, positions[i]!);
    high[i % 3] = Math.max(high[i % 3]!, positions[i]!);
  }
  let corners = 0;
  for (let i = 0; i < 36; i += 3) {
    // A bit for each axis on which a corner is high. The corners of a face agree in one of them.
    let [all, any] = [7, 0];
    for (let k = i; k < i + 3; k++) {
      let corner = 0;
      for (let axis = 0; axis < 3; axis++) {
        const value = positions[indices[k]! * 3 + axis]!;
        if (value === high[axis]) corner |= 1 << axis;
        else if (value !== low[axis]) return undefined;
      }
      corners |= 1 << corner;
      all &= corner;
      any |= corner;
    }
    if (all === 0 && any === 7) return undefined;
  }
  if (corners !== 255) return undefined;
  const centre: Vec3 = [(low[0]! + high[0]!) / 2, (low[1]! + high[1]!) / 2, (low[2]! + high[2]!) / 2];
  return sortedBox(
    centre,
    OWN_AXES.map((axis, i) => ({ axis, size: high[i]! - low[i]! })),
  );
}

const OWN_AXES: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
