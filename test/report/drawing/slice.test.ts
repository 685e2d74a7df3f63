import { expect, test } from 'vitest';
import { chordsOf, covers, cropped, edgesOf, type Region } from '../../../src/report/drawing/plane.js';
import { sliceOf } from '../../../src/report/drawing/slice.js';

const AXES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
] as const;
const WORLD = { origin: [0, 0, 0], axes: AXES } as const;
const BOX = { model: 0, globalId: '', kind: null, centre: [10, 20, 30], axes: AXES, size: [400, 200, 100] } as const;

const areaOf = (region: Region) =>
  Math.abs(edgesOf(region).reduce((sum, [a, b]) => sum + a[0] * b[1] - a[1] * b[0], 0)) / 2;

test('a box is cut into a rectangle with four corners, and missed beyond its faces', () => {
  expect(sliceOf(BOX, WORLD, 40).flat().map(String).sort()).toEqual(['-190,-80', '-190,120', '210,-80', '210,120']);
  expect(sliceOf(BOX, WORLD, 81)).toEqual([]);
});

test('a cut at 45° through the 100 mm depth is √2 times as long', () => {
  const s = Math.SQRT1_2;
  const view = {
    origin: BOX.centre,
    axes: [
      [s, 0, s],
      [0, 1, 0],
      [-s, 0, s],
    ],
  } as const;
  expect(areaOf(sliceOf(BOX, view, 0.01))).toBeCloseTo(200 * 100 * Math.SQRT2, 3);
});

test('a hole stays open when its region is cropped', () => {
  const square = (half: number) =>
    [
      [-half, -half],
      [half, -half],
      [half, half],
      [-half, half],
    ] as const;
  const half = cropped([square(10), square(4)], { min: [0, -20], max: [20, 20] });
  expect([covers(half, [2, 0]), covers(half, [6, 0]), covers(half, [-6, 0])]).toEqual([false, true, false]);
  expect(
    chordsOf(half, [1, 0], 2)
      .flat()
      .map(([, y]) => y),
  ).toEqual([-10, -4, 4, 10]);
});
