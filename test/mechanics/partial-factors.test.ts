import { expect, it } from 'vitest';
import { partialFactors } from '../../src/mechanics/partial-factors.js';

it('gives the recommended values of EN 1995-1-1 Table 2.3 and EN 1993-1-1 6.1', () => {
  const { values, origins, notes } = partialFactors(undefined, {});
  expect(values).toEqual({
    connections: 1.3,
    solid: 1.3,
    glulam: 1.25,
    lvl: 1.2,
    gammaM1: 1,
    gammaM2: 1.25,
    kcrSolid: 0.67,
    kcrGlulam: 0.67,
  });
  expect(new Set(Object.values(origins))).toEqual(new Set(['recommended']));
  expect(notes).toEqual([]);
});

it('says of each factor where it came from, and which the annex was not confirmed for', () => {
  const { values, origins, annex, notes } = partialFactors('de', { gammaM2: 1.3 });
  expect(annex).toBe('DE');
  expect(values).toMatchObject({ glulam: 1.3, gammaM1: 1, gammaM2: 1.3, kcrTimesShearSolid: 2 });
  expect(origins).toMatchObject({ glulam: 'annex', gammaM1: 'recommended', gammaM2: 'configuration' });
  expect(notes).toContainEqual(expect.stringContaining('not confirmed for gammaM1, so'));
});

it('lets a stated k_cr replace the German formula', () => {
  const { values } = partialFactors('DE', { kcrSolid: 0.5 });
  expect([values.kcrSolid, values.kcrTimesShearSolid, values.kcrTimesShearGlulam]).toEqual([0.5, undefined, 2.5]);
});

it('does not fall back on the recommended value where that may be unsafe', () => {
  expect(() => partialFactors('DK', {})).toThrow(/factors: \{ connections/);
  expect(partialFactors('DK', { connections: 1.35 }).values).toMatchObject({ connections: 1.35, solid: 1.35 });
  expect(() => partialFactors('IT', {})).toThrow(/no preset/);
});
