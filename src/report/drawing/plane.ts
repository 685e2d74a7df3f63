import { greatest, least } from '../../collections.js';

/** To the right and down. */
export type Point = readonly [number, number];

/** Closed outlines. One that lies within another is a hole. */
export type Region = readonly (readonly Point[])[];

export interface Rect {
  readonly min: Point;
  readonly max: Point;
}

export const moved = (p: Point, way: Point, by: number): Point => [p[0] + way[0] * by, p[1] + way[1] * by];
export const between = (a: Point, b: Point, share = 0.5): Point => moved(a, [b[0] - a[0], b[1] - a[1]], share);
export const apart = (a: Point, b: Point): number => Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);
export const onto = (p: Point, way: Point): number => p[0] * way[0] + p[1] * way[1];
export const square = (way: Point): Point => [-way[1], way[0]];

export function wayFrom(a: Point, b: Point): Point {
  const length = apart(a, b);
  return length === 0 ? [1, 0] : [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
}

export const rectAround = (points: readonly Point[]): Rect => ({
  min: [least(points, (p) => p[0]), least(points, (p) => p[1])],
  max: [greatest(points, (p) => p[0]), greatest(points, (p) => p[1])],
});

export const rectAt = ([x, y]: Point, width: number, height: number): Rect => ({
  min: [x - width / 2, y - height / 2],
  max: [x + width / 2, y + height / 2],
});

export const grown = ({ min, max }: Rect, by: number): Rect => ({
  min: [min[0] - by, min[1] - by],
  max: [max[0] + by, max[1] + by],
});

export const cornersOf = ({ min, max }: Rect): Point[] => [min, [max[0], min[1]], max, [min[0], max[1]]];

export const sizeOf = ({ min, max }: Rect): Point => [max[0] - min[0], max[1] - min[1]];

export const overlap = (a: Rect, b: Rect): boolean =>
  a.min[0] <= b.max[0] && b.min[0] <= a.max[0] && a.min[1] <= b.max[1] && b.min[1] <= a.max[1];

export const holds = (rect: Rect, point: Point): boolean => overlap(rect, { min: point, max: point });

export const edgesOf = (region: Region): [Point, Point][] =>
  region.flatMap((loop) => loop.map((point, i): [Point, Point] => [point, loop[(i + 1) % loop.length]!]));

/** The part that lies no further than `limit` in the direction `way` (Sutherland–Hodgman). */
export function clipped(region: Region, way: Point, limit: number): Region {
  const clip = (loop: readonly Point[]): Point[] =>
    edgesOf([loop]).flatMap(([a, b]) => {
      const [past, next] = [onto(a, way) - limit, onto(b, way) - limit];
      return [...(past <= 0 ? [a] : []), ...(past * next < 0 ? [between(a, b, past / (past - next))] : [])];
    });
  return region.map(clip).filter((loop) => loop.length > 2);
}

/** Each side as its outward direction and how far out it lies. */
export const sidesOf = ({ min, max }: Rect): [Point, number][] => [
  [[1, 0], max[0]],
  [[0, 1], max[1]],
  [[-1, 0], -min[0]],
  [[0, -1], -min[1]],
];

export const cropped = (region: Region, rect: Rect): Region =>
  sidesOf(rect).reduce((rest, [way, limit]) => clipped(rest, way, limit), region);

/** The stretches inside the region of the line that lies at `level` in the unit direction `way`. */
export function chordsOf(region: Region, way: Point, level: number): [Point, Point][] {
  const crossings: Point[] = [];
  for (const [a, b] of edgesOf(region)) {
    const [past, next] = [onto(a, way) - level, onto(b, way) - level];
    if (past < 0 !== next < 0) crossings.push(between(a, b, past / (past - next)));
  }
  crossings.sort((a, b) => onto(a, square(way)) - onto(b, square(way)));
  return crossings.flatMap((point, i): [Point, Point][] => (i % 2 === 1 ? [[crossings[i - 1]!, point]] : []));
}

export const covers = (region: Region, [x, y]: Point): boolean =>
  chordsOf(region, [0, -1], -y).some(([a, b]) => a[0] <= x && x <= b[0]);

export function distanceToEdge(point: Point, a: Point, b: Point): number {
  const x = b[0] - a[0];
  const y = b[1] - a[1];
  const share = Math.min(Math.max(((point[0] - a[0]) * x + (point[1] - a[1]) * y) / (x * x + y * y || 1), 0), 1);
  return Math.sqrt((a[0] + share * x - point[0]) ** 2 + (a[1] + share * y - point[1]) ** 2);
}
