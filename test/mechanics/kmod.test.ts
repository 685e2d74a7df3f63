import { expect, it } from 'vitest';
import { kmod } from '../../src/mechanics/kmod.js';
import { classesNamed, rangeOf, STRENGTH_CLASSES } from '../../src/mechanics/strength-classes.js';

// EN 1995-1-1 Table 3.1.
it.each([
  ['C24', 1, 'permanent', 0.6],
  ['GL24h', 2, 'medium-term', 0.8],
  ['LVL 48 P', 3, 'short-term', 0.7],
  ['OSB/2', 1, 'long-term', 0.45],
  ['OSB/2', 2, 'long-term', undefined],
  ['OSB/3', 2, 'medium-term', 0.55],
  ['OSB/4', 3, 'instantaneous', undefined],
  ['P5', 2, 'short-term', 0.6],
  ['P6', 1, 'permanent', 0.4],
  ['HB.HLA', 2, 'permanent', 0.2],
  ['MDF.HLS', 2, 'medium-term', undefined],
  ['MDF.HLS', 2, 'short-term', 0.45],
])('%s in service class %i, %s: %s', (name, serviceClass, duration, expected) => {
  expect(kmod(classesNamed(name)[0], serviceClass, duration)).toBe(expected);
});

it('treats CLT as solid timber, and has no value for steel', () => {
  expect(kmod(rangeOf('clt')[0], 2, 'short-term')).toBe(0.9);
  expect(kmod(rangeOf('steel')[0], 1, 'short-term')).toBeUndefined();
});

it('has a value for every class and grade in service class 1', () => {
  expect(STRENGTH_CLASSES.filter((material) => kmod(material, 1, 'instantaneous') !== 1.1)).toEqual([]);
});
