import { describe, expect, it } from 'vitest';
import { fastener, identifier, set } from './elements.js';

const screw = (rest, config = {}) => identifier(config).identify(fastener({ predefinedType: 'SCREW', ...rest }));
const designation = ({ families, diameter, length }) => [
  families.map(({ family }) => family).join('|'),
  diameter,
  length,
];

describe('product names', () => {
  it.each([
    ['ESCRC8.0X200', 'ESCRC', 8, 200],
    ['C-FT-8x200', 'C-FT', 8, 200],
    ['Träskruv ESSVE C-FT 8,0x200 mm', 'C-FT', 8, 200],
    ['Vollgewindeschraube EASYtimber RFN 8*200:Typ 3:481516', 'RFN', 8, 200],
    ['simpson escrftc Ø8 × 200', 'ESCRFTC', 8, 200],
    ['8x200 C–FT', 'C-FT', 8, 200],
    ['essve_cy_ft_10mm x 300mm', 'CY-FT', 10, 300],
    ['CFT 8 X 200', 'C-FT', 8, 200],
    ['4x10x200 ESCR', 'ESCR', 10, 200],
    ['2 x ESCRC 4,5x60', 'ESCRC', 4.5, 60],
    ['ESCRT2R8x400', 'ESCRT2R', 8, 400],
    ['HRD 10x120', 'ESCRHD', 10, 120],
    ['WCS d=8 L=240', 'WCS', 8, 240],
    ['WCS Ø8 L240', 'WCS', 8, 240],
    ['RPN 6-120', 'RPN', 6, 120],
    ['ESCRC8-200', 'ESCRC', 8, 200],
    ['RPN 120x6', 'RPN', 6, 120],
    ['WCS-VG 8x200', 'WCS VG', 8, 200],
    ['WCS 8x200 VG', 'WCS VG', 8, 200],
    ['ESCR 8x200 C24', 'ESCR', 8, 200],
    ['ESCRC-S 8x200', 'ESCRC-S', 8, 200],
    ['ESCRS 8x200', 'ESCRS', 8, 200],
    ['ESCR-S 8x200', 'ESCR-S', 8, 200],
    ['ESCR S 8x200', 'ESCRS|ESCR-S', 8, 200],
    ['C-FT or C-PT 8x200', 'C-FT|C-PT', 8, 200],
    ['Würth WCS 8x200', '', 8, 200],
    ['Hilti HRD 10x120', '', 10, 120],
    ['Simpson C-FT 8x200', '', 8, 200],
    ['SWG (Würth) WCS 8x200', 'WCS', 8, 200],
    ['ESCRX 8x200', '', 8, 200],
    ['Spaanplaatschroef 4.5x60 deeldraad heco topix', '', 4.5, 60],
    ['5/8x6" LAG SCREW', '', undefined, undefined],
  ])('%s', (name, ...expected) => {
    expect(designation(screw({ type: name }))).toEqual(expected);
  });

  it('puts a designation together from several places', () => {
    const properties = set('Pset_ManufacturerTypeInformation', { Manufacturer: 'ESSVE', ModelReference: 'C-PT' });
    const type = { properties, nominalDiameter: 7.9999999, nominalLength: 180 };
    expect(designation(screw({ name: 'Screw', type }))).toEqual(['C-PT', 8, 180]);
    expect(designation(screw({ description: 'HOX 5x100' }))).toEqual(['HOX', 5, 100]);
  });

  it('does not match a family when a property names another maker', () => {
    const properties = set('Pset_ManufacturerTypeInformation', { Manufacturer: 'SPAX' });
    expect(screw({ type: 'WCS 8x200', properties }).families).toEqual([]);
  });

  it('says where sizes contradict each other', () => {
    expect(screw({ name: 'C-FT 8x240', type: 'C-FT 8x200' }).conflict).toBe('It is named both 8x200 and 8x240.');
    expect(screw({ type: 'C-FT 8x200', nominalDiameter: 10 }).conflict).toMatch(/nominal size is 10x200/);
    expect(screw({ type: 'C-FT 8x200', nominalDiameter: 0.008, nominalLength: 0 }).conflict).toBeUndefined();
  });

  it.each([
    ['WCS 8x200/100', 'threadLength', 100],
    ['WCS 8x200/100 St', 'threadLength', undefined],
    ['WCS 8x200/300', 'threadLength', undefined],
    ['WCS 8x200 Senkkopf', 'head', 'countersunk'],
    ['Washer head screw WCS 8x200', 'head', 'wafer'],
    ['WCS 8x200 feuerverzinkt', 'coating', 'hot-dip'],
    ['WCS 8x200 galvanised', 'coating', undefined],
    ['WCS 8x200 not stainless', 'coating', undefined],
    ['WCS 8x200 A4', 'coating', 'stainless'],
    ['Detail A4 WCS 8x200', 'coating', undefined],
    ['C-FT 8x200 half-cut', 'tip', 'half-cut'],
    ['Self-drilling screw C-FT 8x200', 'tip', undefined],
  ])('%s gives %s %s', (name, key, value) => {
    expect(screw({ type: name }).stated[key]).toEqual(value && { value, source: 'name' });
  });
});

describe('a stated product', () => {
  const products = { 'Screw type A*': { product: 'Berner RPN 6x120/70' } };

  it('replaces the name, with its thread', () => {
    const identity = screw({ type: 'Screw type A Würth' }, { products });
    expect(designation(identity)).toEqual(['RPN', 6, 120]);
    expect(identity.stated.threadLength).toEqual({ value: 70, source: 'mapping' });
  });

  it('takes its size from the name where it has none', () => {
    expect(designation(screw({ type: 'Screw 8x160' }, { products: { 'Screw*': { product: 'WCS' } } }))).toEqual([
      'WCS',
      8,
      160,
    ]);
  });

  it('is warned of where it changes the size, and drops what the name said', () => {
    const reader = identifier({ products });
    const identity = reader.identify(fastener({ type: 'Screw type A 8x200 stainless' }));
    expect(identity.stated.coating).toBeUndefined();
    expect(reader.warnings()).toEqual([
      expect.stringMatching(/is 8x200 in the model, but the configuration makes it 6x120/),
    ]);
  });

  it.each([
    ['Screw', 'C-FT', 8, 200],
    ['Screw 8x200', 'C-FT', 8, 200],
    ['Screw 6x120', '', 6, 120],
    ['WCS 8x200', 'WCS', 8, 200],
    ['Spax 8x200', '', 8, 200],
  ])('at the top level makes %s into "%s"', (name, ...expected) => {
    expect(designation(screw({ type: name }, { product: 'ESSVE C-FT 8x200' }))).toEqual(expected);
  });
});
