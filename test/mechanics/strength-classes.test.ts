import { expect, it } from 'vitest';
import { classesNamed, rangeOf, STRENGTH_CLASSES } from '../../src/mechanics/strength-classes.js';

const names = (materials) => materials.map(({ name }) => name);

// EN 338:2016 Tables 1 and 3, EN 14080:2013 Tables 4 and 5.
it.each([
  [
    'C24',
    { rhoK: 350, rhoMean: 420, bending: 24, shear: 4, compression90: 2.5, elasticModulus: 11000, shearModulus: 690 },
  ],
  ['D30', { rhoK: 530, rhoMean: 640, shear: 3.9, compression90: 5.3, hardwood: true }],
  ['GL24h', { rhoK: 385, rhoMean: 420, shear: 3.5, compression90: 2.5, kind: 'glulam' }],
  ['GL28c', { rhoK: 390, elasticModulus: 12500 }],
])('has the values of %s', (name, values) => {
  expect(classesNamed(name)).toMatchObject([values]);
});

it('has the bending strength that a C, D or GL class is named after', () => {
  const classes = STRENGTH_CLASSES.filter(({ name }) => /^(C|D|GL)\d/.test(name));
  expect(classes).toHaveLength(12 + 14 + 14 + 1);
  for (const { name, bending } of classes) expect(bending).toBe(Number(/\d+/.exec(name)[0]));
});

it('finds a class in any spelling, and both lay-ups where none is named', () => {
  expect(names(['gl 28 C', 'lvl48p', 'osb 3', 't14,5', 'hb hla'].flatMap(classesNamed))).toEqual([
    'GL28c',
    'LVL 48 P',
    'OSB/3',
    'T14.5',
    'HB.HLA',
  ]);
  expect(names(classesNamed('GL24'))).toEqual(['GL24c', 'GL24h']);
  expect(classesNamed('C25')).toEqual([]);
});

it('bounds a kind by its weakest and strongest class', () => {
  expect(rangeOf('clt')).toMatchObject([
    { name: 'C14', kind: 'clt' },
    { name: 'C50', kind: 'clt' },
  ]);
  expect(names(rangeOf('solid', true))).toEqual(['D18', 'D80']);
  expect(rangeOf('plywood').map(({ rhoK }) => rhoK)).toEqual([400, 630]);
  expect(rangeOf('steel')).toEqual([{ name: 'steel', kind: 'steel', hardwood: false }]);
});
