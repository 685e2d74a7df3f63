import type { Vec3 } from './vector.js';

/** Adding zero turns -0 into 0, so that equal values are equal in every comparison and format. */
export function round(value: number, places: number): number {
  const factor = FACTORS[places]!;
  return Math.round(value * factor) / factor + 0;
}
const FACTORS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

/** Lengths are kept to 0.01 mm: finer digits are noise from meshing. */
export const roundLength = (value: number): number => round(value, 2);
export const roundPoint = (p: Vec3): Vec3 => [round(p[0], 2), round(p[1], 2), round(p[2], 2)];
export const roundDirection = (v: Vec3, places = 4): Vec3 => [
  round(v[0], places),
  round(v[1], places),
  round(v[2], places),
];

export const ANGLE_TOLERANCE = 0.5;

/** Every angular limit of the ETAs is a multiple of 15°, so an angle within the tolerance of one is taken as it. */
export function snapAngle(degrees: number): number {
  const nearest = Math.round(degrees / 15) * 15;
  return Math.abs(degrees - nearest) <= ANGLE_TOLERANCE ? nearest : round(degrees, 2);
}
