import { expect, it } from 'vitest';
import { kEf } from '../../src/mechanics/effective-number.js';
import { type Bundle, resolveForce } from '../../src/mechanics/forces.js';

const square: Bundle = { direction: [0, 0, 1], gamma: 90, count: 4 };
const forward: Bundle = { direction: [Math.SQRT1_2, 0, Math.SQRT1_2], gamma: 45, count: 2 };
const backward: Bundle = { direction: [-Math.SQRT1_2, 0, Math.SQRT1_2], gamma: 45, count: 2 };
const alone = (force: [number, number, number], own: Bundle) => resolveForce(force, own, [own], () => true);

it('splits a force along and across screws at right angles', () => {
  expect(alone([3, 4, -2], square)).toMatchObject({ arrangement: 'direct', direct: 2, lateral: 5, n: 4 });
});

it('leaves a force that presses the members together to contact', () => {
  expect(alone([3, 0, 9], square)).toMatchObject({ direct: 0, lateral: 3 });
});

it('gives a force within 0.5° of the screws no part across them', () => {
  // tan 0.5° = 0.00873.
  expect([0.8, 0.9].map((x) => alone([x, 0, -100], square).lateral)).toEqual([0, 0.9]);
});

it('has inclined screws work as a truss only under a force that pulls them', () => {
  expect(alone([-10, 2, 0], forward)).toMatchObject({ arrangement: 'truss', shear: 10, lateral: 2 });
  expect(alone([10, 0, 0], forward)).toMatchObject({ arrangement: 'direct', direct: 0, lateral: 10 });
});

it('gives up the truss where the force lifts the members apart', () => {
  // Along the screw (1 + 3) / √2, and across it (3 - 1) / √2.
  expect(alone([-1, 0, -3], forward)).toMatchObject({
    direct: expect.closeTo(2 * Math.SQRT2, 3),
    lateral: expect.closeTo(Math.SQRT2, 3),
  });
});

it('has a crossed pair pull and push, or only pull where the screws take no compression', () => {
  const pair = [forward, backward];
  expect(pair.map((own) => resolveForce([-10, 0, 0], own, pair, () => true))).toMatchObject([
    { arrangement: 'crossed', shear: 10, n: 2 },
    { arrangement: 'crossed', shear: -10, n: 2 },
  ]);
  expect(pair.map((own) => resolveForce([-10, 0, 0], own, pair, () => false))).toMatchObject([
    { arrangement: 'truss', shear: 10, n: 2 },
    { arrangement: 'direct', direct: 0, lateral: 0 },
  ]);
});

it('interpolates k_ef in EN 1995-1-1 Table 8.1, and gives none below it', () => {
  expect([3, 4, 7, 8.5, 10, 14, 30].map(kEf)).toEqual([0, 0.5, 0.7, expect.closeTo(0.775), 0.85, 1, 1]);
});
