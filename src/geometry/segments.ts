import { along, dot, subtract, type Vec3 } from './vector.js';

export interface Segment {
  readonly start: Vec3;
  /** A unit vector. */
  readonly direction: Vec3;
  readonly length: number;
}

export const endOf = ({ start, direction, length }: Segment): Vec3 => along(start, direction, length);

export const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

/** How far along each of two endless lines they come closest; nothing for parallel lines. */
export function crossingOf(a: Segment, b: Segment): [number, number] | undefined {
  const cosine = dot(a.direction, b.direction);
  const sineSquared = 1 - cosine * cosine;
  if (sineSquared < 1e-10) return undefined;
  const offset = subtract(b.start, a.start);
  const [onA, onB] = [dot(offset, a.direction), dot(offset, b.direction)];
  return [(onA - cosine * onB) / sineSquared, (cosine * onA - onB) / sineSquared];
}

export const nearestOn = (segment: Segment, point: Vec3): Vec3 =>
  along(
    segment.start,
    segment.direction,
    clamp(dot(subtract(point, segment.start), segment.direction), 0, segment.length),
  );

/** The point of each segment that is nearest to the other. */
export function closestPoints(a: Segment, b: Segment): [Vec3, Vec3] {
  const onB = nearestOn(b, along(a.start, a.direction, clamp(crossingOf(a, b)?.[0] ?? 0, 0, a.length)));
  return [nearestOn(a, onB), onB];
}
