import { greatest, least, remember } from '../collections.js';
import type { Segment } from '../geometry/segments.js';
import { type Shell, shellsOf } from '../geometry/shell.js';
import { column, place, unplace } from '../geometry/transform.js';
import {
  add,
  along,
  cross,
  distance,
  dot,
  norm,
  reject,
  scale,
  subtract,
  unit,
  type Vec3,
} from '../geometry/vector.js';
import type { Element, Mesh, Part, Transform } from '../ifc/model.js';

/** The axis of one drawn fastener. */
export interface Rod extends Segment {
  /** As drawn; 0 for a bare axis. */
  readonly diameter: number;
  /** Whether its shape shows that `start` is the head. */
  readonly headed: boolean;
}

/** A body is a rod if it is at least this many times as long as its shank is thick. */
const SLENDERNESS = 2;

/** Every fastener that an element's body holds. It is empty where no piece is shaped like one. */
export function rodsOf(element: Element): Rod[] {
  if (element.parts.length === 0) return element.curves.flatMap(straight);
  const first = element.parts[0]!;
  const known = remember(fits, first.mesh, (): Fit[] => []);
  let fit = known.find(({ parts }) => congruent(parts, element.parts));
  if (!fit) {
    const rods = fitRods(element.parts).map(({ start, direction, length, diameter, headed }) => ({
      start: unplace(first.transform, start),
      end: unplace(first.transform, along(start, direction, length)),
      diameter,
      headed,
    }));
    fit = { parts: element.parts, rods };
    if (known.length < MOST_FITS) known.push(fit);
  }
  return fit.rods.map(({ start, end, diameter, headed }) =>
    between(place(first.transform, start), place(first.transform, end), diameter, headed),
  );
}

/** A shape is fitted once, and its rods are kept in the coordinates of its first part. */
interface Fit {
  readonly parts: readonly Part[];
  readonly rods: readonly { start: Vec3; end: Vec3; diameter: number; headed: boolean }[];
}
const fits = new WeakMap<Mesh, Fit[]>();
const MOST_FITS = 64;

/** Whether one rigid motion takes each part of `a` to that of `b`. */
function congruent(a: readonly Part[], b: readonly Part[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    if (a[i]!.mesh !== b[i]!.mesh) return false;
    for (let k = 0; k < 12; k += 3) {
      for (let axis = 0; axis < 9; axis += 3) {
        const difference =
          relative(a[0]!.transform, a[i]!.transform, k, axis) - relative(b[0]!.transform, b[i]!.transform, k, axis);
        if (Math.abs(difference) > (k === 9 ? 1e-3 : 1e-7)) return false;
      }
    }
  }
  return true;
}

/** The column of `own` that starts at `k`, along the column of `base` that starts at `axis`. */
function relative(base: Transform, own: Transform, k: number, axis: number): number {
  let product = 0;
  for (let i = 0; i < 3; i++) product += (own[k + i]! - (k === 9 ? base[k + i]! : 0)) * base[axis + i]!;
  return product;
}

function between(start: Vec3, end: Vec3, diameter: number, headed: boolean): Rod {
  return { start, direction: unit(subtract(end, start)), length: distance(start, end), diameter, headed };
}

function straight(curve: readonly Vec3[]): Rod[] {
  if (curve.length < 2) return [];
  const rod = between(curve[0]!, curve.at(-1)!, 0, false);
  const bent = curve.some((point) => norm(reject(subtract(point, rod.start), rod.direction)) > 0.5);
  return rod.length > 1 && !bent ? [rod] : [];
}

interface Piece {
  readonly points: readonly Vec3[];
  readonly centre: Vec3;
  readonly axis: Vec3;
  readonly length: number;
  /** The mean distance of its surface from its axis. */
  readonly radius: number;
}

/** The longest pieces are shanks. Heads, tips, threads and washers join the shank on whose axis they lie. */
function fitRods(parts: readonly Part[]): Rod[] {
  const pieces = parts
    .flatMap(({ mesh, transform }) =>
      shellsOf(mesh).map(({ points, triangles }) =>
        pieceOf({ points: points.map((p) => place(transform, p)), triangles }),
      ),
    )
    .sort((a, b) => b.length - a.length);
  const rods: Rod[] = [];
  const free = new Set(pieces);
  for (const shank of pieces) {
    if (!free.has(shank) || shank.length < SLENDERNESS * 2 * shank.radius) continue;
    free.delete(shank);
    const position = (point: Vec3): number => dot(subtract(point, shank.centre), shank.axis);
    const offset = (point: Vec3): number => norm(reject(subtract(point, shank.centre), shank.axis));
    const points = [...shank.points];
    let [low, high] = [least(points, position), greatest(points, position)];
    const coaxial = [...free].filter(({ centre }) => offset(centre) <= shank.radius * 1.2);
    for (const piece of coaxial.sort((a, b) => Math.abs(position(a.centre)) - Math.abs(position(b.centre)))) {
      const [from, to] = [least(piece.points, position), greatest(piece.points, position)];
      if (from > high + 1 || to < low - 1) continue;
      [low, high] = [Math.min(low, from), Math.max(high, to)];
      for (const point of piece.points) points.push(point);
      free.delete(piece);
    }
    const [start, end] = [along(shank.centre, shank.axis, low), along(shank.centre, shank.axis, high)];
    const head = widerEnd(
      points.map((point) => [position(point) - low, offset(point)]),
      high - low,
    );
    rods.push(head < 0 ? between(end, start, 2 * shank.radius, true) : between(start, end, 2 * shank.radius, head > 0));
  }
  return rods;
}

/** 1 if the head is at the start, -1 if at the end, else 0. A head is wider than the shank, and a tip is narrower. */
function widerEnd(profile: readonly (readonly [number, number])[], length: number): number {
  for (const [reach, ratio] of [
    [length / 4, 1.1],
    [0.5, 1.5],
  ] as const) {
    const atStart = greatest(profile, ([t, radius]) => (t <= reach ? radius : 0));
    const atEnd = greatest(profile, ([t, radius]) => (t >= length - reach ? radius : 0));
    if (atStart > atEnd * ratio) return 1;
    if (atEnd > atStart * ratio) return -1;
  }
  return 0;
}

/** The axis is the principal direction of the surface, which does not depend on how it is triangulated. */
function pieceOf({ points, triangles }: Shell): Piece {
  const origin = points[0]!;
  const local = points.map((point) => subtract(point, origin));
  const moments = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  let first: Vec3 = [0, 0, 0];
  let total = 0;
  for (const [i, j, k] of triangles) {
    const [a, b, c] = [local[i]!, local[j]!, local[k]!];
    const area = norm(cross(subtract(b, a), subtract(c, a))) / 2;
    const s = add(add(a, b), c);
    total += area;
    first = along(first, s, area / 3);
    for (let m = 0; m < 9; m++) {
      const [p, q] = [Math.floor(m / 3), m % 3];
      moments[m]! += (area / 12) * (s[p]! * s[q]! + a[p]! * a[q]! + b[p]! * b[q]! + c[p]! * c[q]!);
    }
  }
  const mean = scale(first, 1 / (total || 1));
  const rows = [0, 1, 2].map((p) => along(scale(column(moments, p), 1 / (total || 1)), mean, -mean[p]!));
  const times = (v: Vec3): Vec3 => [dot(rows[0]!, v), dot(rows[1]!, v), dot(rows[2]!, v)];
  let axis = unit(rows.toSorted((a, b) => norm(b) - norm(a))[0]!);
  for (let step = 0; step < 40; step++) axis = unit(times(axis));
  const across = rows[0]![0] + rows[1]![1] + rows[2]![2] - dot(axis, times(axis));
  const position = (point: Vec3): number => dot(point, axis);
  return {
    points,
    centre: add(origin, mean),
    axis,
    length: greatest(local, position) - least(local, position),
    radius: Math.sqrt(Math.max(across, 1e-6)),
  };
}
