import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { treeAround } from '../../src/geometry/box-tree.js';
import { snapAngle } from '../../src/geometry/rounding.js';
import { closestPoints } from '../../src/geometry/segments.js';
import { Solid } from '../../src/geometry/solid.js';
import { along, distance, unit, type Vec3 } from '../../src/geometry/vector.js';

const coordinate = fc.integer({ min: -100, max: 100 });
const point = fc.tuple(coordinate, coordinate, coordinate);
const direction = point.filter((v) => v.some((part) => part !== 0)).map(unit);
const segment = fc.record({ start: point, direction, length: fc.integer({ min: 1, max: 100 }) });
const samples = ({ start, direction: way, length }: { start: Vec3; direction: Vec3; length: number }) =>
  Array.from({ length: 21 }, (_, i) => along(start, way, (length * i) / 20));

it('finds every box that a line passes through', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(point, point), { maxLength: 80 }), segment, (boxes, line) => {
      const found = treeAround(boxes, (corners) => corners).alongLine(
        line.start,
        line.direction,
        0,
        line.length,
        0.001,
      );
      boxes.forEach(([a, b], index) => {
        const holds = (p: Vec3) =>
          p.every((part, i) => part >= Math.min(a[i]!, b[i]!) && part <= Math.max(a[i]!, b[i]!));
        if (samples(line).some(holds)) expect(found).toContain(index);
      });
    }),
    { seed: 1 },
  );
});

it('finds no points of two segments closer than its closest points', () => {
  fc.assert(
    fc.property(segment, segment, (a, b) => {
      const sampled = Math.min(...samples(a).flatMap((p) => samples(b).map((q) => distance(p, q))));
      const closest = distance(...closestPoints(a, b));
      expect(closest).toBeLessThanOrEqual(sampled + 1e-9);
      expect(closest).toBeGreaterThanOrEqual(sampled - (a.length + b.length) / 40);
    }),
    { seed: 2 },
  );
});

it('takes an angle within 0.5° of a limit as the limit', () => {
  expect([44.4, 44.5, 89.6, 14.49].map(snapAngle)).toEqual([44.4, 45, 90, 14.49]);
});

describe('a line through a wedge', () => {
  // A right-angled prism, 100 along x and z and 50 along y. At x = 20 it is 80 high.
  const points: Vec3[] = [
    [0, 0, 0],
    [100, 0, 0],
    [0, 0, 100],
    [0, 50, 0],
    [100, 50, 0],
    [0, 50, 100],
  ];
  const sound: Vec3[] = [
    [0, 1, 2],
    [3, 5, 4],
    [0, 3, 4],
    [0, 4, 1],
    [0, 2, 5],
    [0, 5, 3],
    [1, 4, 5],
    [1, 5, 2],
  ];
  const flip = ([a, b, c]: Vec3): Vec3 => [a, c, b];
  const spans = (triangles: Vec3[]) =>
    new Solid([{ shell: { points, triangles }, transform: [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0] }]).spans(
      [20, 10, -10],
      [0, 0, 1],
    );

  it.each([
    ['sound', sound],
    ['inside out', sound.map(flip)],
    ['with its faces turned at random', sound.map((triangle, i) => (i > 5 ? flip(triangle) : triangle))],
    ['with every face drawn from both sides', [...sound, ...sound.map(flip)]],
  ])('is inside from 10 to 90 in a mesh that is %s', (_, triangles) => {
    expect(spans(triangles)).toMatchObject([{ from: expect.closeTo(10, 1), to: expect.closeTo(90, 1) }]);
    expect(spans(triangles)[0]!.open).toBeFalsy();
  });

  it('is marked where it leaves through a missing face', () => {
    expect(spans(sound.slice(0, 6))).toMatchObject([{ open: true }]);
  });
});
