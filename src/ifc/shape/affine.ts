import { cross, dot, scale, type Vec3 } from '../../geometry/vector.js';
import type { Transform } from '../model.js';

export const fromAxes = (x: Vec3, y: Vec3, z: Vec3, origin: Vec3): number[] => [
  x[0],
  x[1],
  x[2],
  y[0],
  y[1],
  y[2],
  z[0],
  z[1],
  z[2],
  origin[0],
  origin[1],
  origin[2],
];

export const IDENTITY: Transform = fromAxes([1, 0, 0], [0, 1, 0], [0, 0, 1], [0, 0, 0]);

/** The image of the x, y or z axis, or of the origin for 3. */
export const column = (t: Transform, index: number): Vec3 => [t[3 * index]!, t[3 * index + 1]!, t[3 * index + 2]!];

export const apply = (t: Transform, [x, y, z]: Vec3): Vec3 => [
  t[0]! * x + t[3]! * y + t[6]! * z + t[9]!,
  t[1]! * x + t[4]! * y + t[7]! * z + t[10]!,
  t[2]! * x + t[5]! * y + t[8]! * z + t[11]!,
];

/** Negative zeros, which the engine holds as doubles from the start. */
const ZEROS: readonly number[] = Array.from({ length: 12 }, () => -0);

/** First `inner`, then `outer`. */
export function compose(outer: Transform, inner: Transform): Transform {
  if (inner === IDENTITY) return outer;
  if (outer === IDENTITY) return inner;
  const product = ZEROS.slice();
  for (let at = 0; at < 12; at += 3) {
    for (let row = 0; row < 3; row++) {
      const turned = outer[row]! * inner[at]! + outer[row + 3]! * inner[at + 1]! + outer[row + 6]! * inner[at + 2]!;
      product[at + row] = at === 9 ? turned + outer[row + 9]! : turned;
    }
  }
  return product;
}

export function invert(t: Transform): Transform {
  if (t === IDENTITY) return t;
  const [x, y, z, origin] = [column(t, 0), column(t, 1), column(t, 2), column(t, 3)];
  const factor = 1 / dot(x, cross(y, z));
  const [a, b, c] = [scale(cross(y, z), factor), scale(cross(z, x), factor), scale(cross(x, y), factor)];
  return fromAxes(
    [a[0], b[0], c[0]],
    [a[1], b[1], c[1]],
    [a[2], b[2], c[2]],
    [-dot(a, origin), -dot(b, origin), -dot(c, origin)],
  );
}

/** In mm, and far beyond any map coordinate. */
const REACH = 1e12;

/** False for numbers so large, or so undefined, that nothing can be measured with them. */
export function isWithinReach(values: ArrayLike<number>): boolean {
  for (let at = 0; at < values.length; at++) if (!(Math.abs(values[at]!) < REACH)) return false;
  return true;
}

export type Box = readonly [Vec3, Vec3];

export function boxAround(points: Iterable<Vec3>): Box {
  const low: [number, number, number] = [Infinity, Infinity, Infinity];
  const high: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const point of points) {
    for (let axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis]!, point[axis]!);
      high[axis] = Math.max(high[axis]!, point[axis]!);
    }
  }
  return [low, high];
}

export const cornersOf = (box: Box): Vec3[] =>
  [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => [box[bits & 1]![0], box[(bits >> 1) & 1]![1], box[bits >> 2]![2]]);
