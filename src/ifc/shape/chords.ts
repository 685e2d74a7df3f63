import { add, along, cross, DEGREE, dot, norm, scale, subtract, unit, type Vec3 } from '../../geometry/vector.js';

const TURN = 2 * Math.PI;
const CHORD_ANGLE = 2.5 * DEGREE;
const CHORDS_PER_CONTROL_POINT = 8;

/** An angle brought into (0, 2π]. */
export const sweepOf = (angle: number): number => angle - TURN * Math.floor(angle / TURN - 1e-12);

/** Points on `centre + x cos t + y sin t`. */
export function arc(centre: Vec3, x: Vec3, y: Vec3, start: number, sweep: number): Vec3[] {
  const count = Math.max(2, Math.ceil(Math.min(Math.abs(sweep), TURN) / CHORD_ANGLE));
  return Array.from({ length: count + 1 }, (_, at) => {
    const angle = start + (sweep * at) / count;
    return along(along(centre, x, Math.cos(angle)), y, Math.sin(angle));
  });
}

export function arcThrough(start: Vec3, middle: Vec3, end: Vec3): Vec3[] {
  const a = subtract(middle, start);
  const b = subtract(end, start);
  const normal = cross(a, b);
  if (norm(normal) <= 1e-9 * norm(a) * norm(b)) return [start, middle, end];
  const toCentre = add(scale(cross(b, normal), dot(a, a)), scale(cross(normal, a), dot(b, b)));
  const x = scale(toCentre, -0.5 / dot(normal, normal));
  const y = cross(unit(normal), x);
  const centre = subtract(start, x);
  const last = subtract(end, centre);
  return arc(centre, x, y, 0, sweepOf(Math.atan2(dot(last, y), dot(last, x))));
}

/** A rational B-spline, by de Boor's algorithm. `knots` has `degree + 1` more entries than there are control points. */
export function spline(
  degree: number,
  controls: readonly Vec3[],
  weights: readonly number[],
  knots: readonly number[],
): Vec3[] {
  const count = controls.length * CHORDS_PER_CONTROL_POINT;
  const [first, last] = [knots[degree]!, knots[controls.length]!];
  let span = degree;
  return Array.from({ length: count + 1 }, (_, step) => {
    const t = first + ((last - first) * step) / count;
    while (span < controls.length - 1 && t >= knots[span + 1]!) span++;
    const weight = controls.slice(span - degree, span + 1).map((_point, at) => weights[span - degree + at] ?? 1);
    const point = weight.map((factor, at) => scale(controls[span - degree + at]!, factor));
    for (let level = 1; level <= degree; level++) {
      for (let at = degree; at >= level; at--) {
        const from = knots[span - degree + at]!;
        const share = (t - from) / (knots[span + 1 + at - level]! - from || 1);
        point[at] = along(scale(point[at - 1]!, 1 - share), point[at]!, share);
        weight[at] = weight[at - 1]! * (1 - share) + weight[at]! * share;
      }
    }
    return scale(point[degree]!, 1 / weight[degree]!);
  });
}
