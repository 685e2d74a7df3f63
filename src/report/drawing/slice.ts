import { directionIn, type Frame, pointIn } from '../../geometry/transform.js';
import { along, scale, type Vec3 } from '../../geometry/vector.js';
import type { Shape } from '../schema.js';
import { apart, between, distanceToEdge, type Point, type Region } from './plane.js';

type Mesh = NonNullable<Shape['mesh']>;

/** Corner i of a box is on the high side of axis k where bit k of i is set. */
const BOX_TRIANGLES = [0, 1, 3, 2, 4, 5, 7, 6, 0, 1, 5, 4, 2, 3, 7, 6, 0, 2, 6, 4, 1, 3, 7, 5].flatMap((_, i, faces) =>
  i % 4 < 2 ? [faces[i - (i % 4)]!, faces[i + 1]!, faces[i + 2]!] : [],
);

const boxMesh = (size: Vec3): Mesh => ({
  points: [0, 1, 2, 3, 4, 5, 6, 7].flatMap((i) => size.map((side, k) => (((i >> k) & 1) - 0.5) * side)),
  triangles: BOX_TRIANGLES,
});

/** The inverse of `directionIn`. */
export const directionOutOf = ({ axes }: Frame, [x, y, z]: Vec3): Vec3 =>
  along(along(scale(axes[0], x), axes[1], y), axes[2], z);

export const isInBox = (point: Vec3, { centre, axes, size }: Shape, margin: number): boolean =>
  pointIn({ origin: centre, axes }, point).every((offset, k) => Math.abs(offset) < size[k]! / 2 + margin);

/** The cut through a shape where the third coordinate of `view` is `level`. Both are in model coordinates. */
export function sliceOf(shape: Shape, view: Frame, level: number): Region {
  const { points, triangles } = shape.mesh ?? boxMesh(shape.size);
  const centre = pointIn(view, shape.centre);
  const [x, y, z] = shape.axes.map((axis) => directionIn(view, axis)) as [Vec3, Vec3, Vec3];
  const coordinate = (corner: number, k: 0 | 1 | 2): number =>
    centre[k] + points[3 * corner]! * x[k] + points[3 * corner + 1]! * y[k] + points[3 * corner + 2]! * z[k];
  const flat = (corner: number): Point => [coordinate(corner, 0), coordinate(corner, 1)];
  const pieces: Point[][] = [];
  for (let first = 0; first < triangles.length; first += 3) {
    const piece: Point[] = [];
    for (let i = 0; i < 3; i++) {
      const [a, b] = [triangles[first + i]!, triangles[first + ((i + 1) % 3)]!];
      const [past, next] = [coordinate(a, 2) - level, coordinate(b, 2) - level];
      if (past < 0 !== next < 0) piece.push(between(flat(a), flat(b), past / (past - next)));
    }
    if (piece.length === 2 && apart(piece[0]!, piece[1]!) > 1e-6) pieces.push(piece);
  }
  return loopsOf(pieces)
    .map(withoutStraightPoints)
    .filter((loop) => loop.length > 2);
}

/** Joins each piece to the nearest end, since exported meshes have cracks and seldom share their corners. */
function loopsOf(pieces: Point[][]): Point[][] {
  const loops: Point[][] = [];
  for (let loop = pieces.pop(); loop; loop = pieces.pop()) {
    for (;;) {
      const end = loop.at(-1)!;
      let nearest = { gap: loop.length > 2 ? apart(end, loop[0]!) : Infinity, index: -1, side: 0 };
      pieces.forEach((piece, index) => {
        for (const side of [0, 1]) {
          const gap = apart(end, piece[side]!);
          if (gap < nearest.gap) nearest = { gap, index, side };
        }
      });
      if (nearest.index < 0) break;
      const [piece] = pieces.splice(nearest.index, 1);
      loop.push(piece![nearest.side]!, piece![1 - nearest.side]!);
    }
    loops.push(loop);
  }
  return loops;
}

function withoutStraightPoints(loop: readonly Point[]): Point[] {
  const corners: Point[] = [];
  loop.forEach((point, i) => {
    const [before, after] = [corners.at(-1) ?? loop.at(-1)!, loop[i + 1] ?? corners[0] ?? point];
    if (distanceToEdge(point, before, after) > 0.05) corners.push(point);
  });
  return corners;
}
