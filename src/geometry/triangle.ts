import { cross, dot, subtract, type Vec3 } from './vector.js';

export interface Piercing {
  readonly t: number;
  /** 1 where the line meets the front of the triangle, and -1 for its back. */
  readonly winding: number;
}

/** Möller and Trumbore's test. With a determinant below `flat`, the line counts as parallel to the triangle. */
export function pierce(a: Vec3, b: Vec3, c: Vec3, origin: Vec3, direction: Vec3, flat: number): Piercing | undefined {
  const first = subtract(b, a);
  const second = subtract(c, a);
  const p = cross(direction, second);
  const determinant = dot(first, p);
  if (Math.abs(determinant) < flat) return undefined;
  const offset = subtract(origin, a);
  const u = dot(offset, p) / determinant;
  if (u < 0 || u > 1) return undefined;
  const q = cross(offset, first);
  const v = dot(direction, q) / determinant;
  if (v < 0 || u + v > 1) return undefined;
  return { t: dot(second, q) / determinant, winding: Math.sign(determinant) };
}
