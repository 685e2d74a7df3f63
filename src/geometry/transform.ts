import type { Transform } from '../ifc/model.js';
import { cross, dot, subtract, type Vec3 } from './vector.js';

export const column = (m: Transform, index: number): Vec3 => [m[index * 3]!, m[index * 3 + 1]!, m[index * 3 + 2]!];

export const turn = (m: Transform, [x, y, z]: Vec3): Vec3 => [
  m[0]! * x + m[3]! * y + m[6]! * z,
  m[1]! * x + m[4]! * y + m[7]! * z,
  m[2]! * x + m[5]! * y + m[8]! * z,
];

export const place = (m: Transform, p: Vec3): Vec3 => [
  m[0]! * p[0] + m[3]! * p[1] + m[6]! * p[2] + m[9]!,
  m[1]! * p[0] + m[4]! * p[1] + m[7]! * p[2] + m[10]!,
  m[2]! * p[0] + m[5]! * p[1] + m[8]! * p[2] + m[11]!,
];

/** The inverse of `place`. */
export function unplace(m: Transform, point: Vec3): Vec3 {
  const [x, y, z] = [column(m, 0), column(m, 1), column(m, 2)];
  const p = subtract(point, column(m, 3));
  const volume = dot(x, cross(y, z));
  return [dot(p, cross(y, z)) / volume, dot(p, cross(z, x)) / volume, dot(p, cross(x, y)) / volume];
}

/** An origin and three unit axes at right angles. */
export interface Frame {
  readonly origin: Vec3;
  readonly axes: readonly [Vec3, Vec3, Vec3];
}

export const directionIn = ({ axes }: Frame, v: Vec3): Vec3 => [dot(v, axes[0]), dot(v, axes[1]), dot(v, axes[2])];
export const pointIn = (frame: Frame, p: Vec3): Vec3 => directionIn(frame, subtract(p, frame.origin));
