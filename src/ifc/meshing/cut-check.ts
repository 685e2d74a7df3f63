import { pierce } from '../../geometry/triangle.js';
import { add, along, cross, distance, dot, scale, subtract, unit, type Vec3 } from '../../geometry/vector.js';
import type { Part } from '../model.js';
import { apply, type Box, boxAround } from '../shape/affine.js';

type Triangle = readonly [Vec3, Vec3, Vec3];

/** A mesh in the coordinates of the solid being cut. */
export interface Surface {
  readonly triangles: readonly Triangle[];
  readonly box: Box;
}

/** Material less than this deep inside a cut, in mm, is rounding. */
const MARGIN = 0.5;
/** How many faces and corners are probed for one cut. */
const PROBES = 12;
const SKEW = unit([0.5377, 0.3188, 0.7806]);
const AROUND: readonly Vec3[] = [
  [MARGIN, 0.01, 0.02],
  [-MARGIN, 0.02, 0.01],
  [0.01, MARGIN, 0.02],
  [0.02, -MARGIN, 0.01],
  [0.01, 0.02, MARGIN],
  [0.02, 0.01, -MARGIN],
];

export function surfaceOf({ mesh: { positions, indices }, transform }: Part): Surface {
  const vertices: Vec3[] = [];
  for (let at = 0; at < positions.length; at += 3) {
    vertices.push(apply(transform, [positions[at]!, positions[at + 1]!, positions[at + 2]!]));
  }
  const triangles: Triangle[] = [];
  for (let at = 0; at < indices.length; at += 3) {
    triangles.push([vertices[indices[at]!]!, vertices[indices[at + 1]!]!, vertices[indices[at + 2]!]!]);
  }
  return { triangles, box: boxAround(vertices) };
}

export const overlaps = (a: Box, b: Box): boolean =>
  [0, 1, 2].every((axis) => a[0][axis]! + MARGIN < b[1][axis]! && b[0][axis]! + MARGIN < a[1][axis]!);

export const encloses = (outer: Box, inner: Box): boolean =>
  [0, 1, 2].every((axis) => outer[0][axis]! - MARGIN < inner[0][axis]! && inner[1][axis]! < outer[1][axis]! + MARGIN);

/** Whether some of the solid still lies well inside the cutter, as it does when web-ifc drops a cut. */
export function isUncut(solid: Surface, cutter: Surface): boolean {
  if (!overlaps(solid.box, cutter.box)) return false;
  const near = solid.triangles.filter((triangle) => overlaps(boxAround(triangle), cutter.box));
  const isDeepInside = (point: Vec3): boolean =>
    overlaps([point, point], cutter.box) &&
    AROUND.every((step) => crossings(cutter.triangles, add(point, step), SKEW).length % 2 === 1);
  // A cutter flush with the faces that it opens has none of the solid's surface in it, so its middle is probed.
  const middle = scale(add(cutter.box[0], cutter.box[1]), 0.5);
  const isInSolid = (sense: number): boolean => crossings(solid.triangles, middle, scale(SKEW, sense)).length % 2 === 1;
  if (isDeepInside(middle) && isInSolid(1) && isInSolid(-1)) return true;
  // A cutter through a face shows where its own chords meet the solid; one over an edge or a corner, on the solid.
  const onChords = spread(cutter.triangles).flatMap((face) => {
    const start = centreOf(face);
    const normal = unit(cross(subtract(face[1], face[0]), subtract(face[2], face[0])));
    return crossings(near, start, normal, -Infinity).map((t) => along(start, normal, t));
  });
  const onSolid = spread(near).flatMap((face) => [
    centreOf(face),
    ...face.map((corner, at) => nearestOnEdge(corner, face[(at + 1) % 3]!, middle)),
  ]);
  return onChords.some(isDeepInside) || onSolid.some(isDeepInside);
}

const centreOf = ([a, b, c]: Triangle): Vec3 => scale(add(add(a, b), c), 1 / 3);

function spread<Item>(items: readonly Item[]): Item[] {
  const step = Math.ceil(items.length / PROBES);
  return items.filter((_, at) => at % step === 0);
}

function nearestOnEdge(start: Vec3, end: Vec3, point: Vec3): Vec3 {
  const direction = unit(subtract(end, start));
  return along(start, direction, Math.max(0, Math.min(distance(start, end), dot(subtract(point, start), direction))));
}

/** The distances past `from` at which a line meets triangles. */
function crossings(triangles: readonly Triangle[], start: Vec3, direction: Vec3, from = 0): number[] {
  const found: number[] = [];
  for (const [a, b, c] of triangles) {
    const hit = pierce(a, b, c, start, direction, 1e-9);
    if (hit && hit.t > from) found.push(hit.t);
  }
  return found;
}
