import { createRequire } from 'node:module';
import { expect, it, vi } from 'vitest';
import { INCHES, METRES, read, Text } from './step-text.js';

vi.mock('../../src/ifc/meshing/mesher.js', () => import('./idle-mesher.js'));

async function elementsOf(build, settings) {
  const text = new Text(settings);
  build(text);
  return (await read(text)).elements;
}

const single = (t, name, value, unit = '$') => t.add(`PROPERTYSINGLEVALUE('${name}',$,${value},${unit})`);
const set = (t, name, properties) => t.add(`PROPERTYSET('',$,'${name}',$,(${properties}))`);

it.each([
  ['text', (t) => single(t, 'P', "IFCLABEL('GL24h')"), 'GL24h'],
  ['a boolean', (t) => single(t, 'P', 'IFCBOOLEAN(.F.)'), false],
  ['an unknown logical', (t) => single(t, 'P', 'IFCLOGICAL(.U.)'), undefined],
  ['a plain number', (t) => single(t, 'P', 'IFCREAL(0.075)'), 0.075],
  ['a length in the unit of the file', (t) => single(t, 'P', 'IFCPOSITIVELENGTHMEASURE(7.5E-2)'), 75],
  [
    'a length in its own unit',
    (t) => single(t, 'P', 'IFCLENGTHMEASURE(7.5)', t.add('SIUNIT(*,.LENGTHUNIT.,.CENTI.,.METRE.)')),
    75,
  ],
  ['a pressure in Pa', (t) => single(t, 'P', 'IFCPRESSUREMEASURE(50000.)'), 0.05],
  [
    'a density in g/cm³',
    (t) => {
      const mass = t.add(`DERIVEDUNITELEMENT(${t.add('SIUNIT(*,.MASSUNIT.,$,.GRAM.)')},1)`);
      const volume = t.add(`DERIVEDUNITELEMENT(${t.add('SIUNIT(*,.VOLUMEUNIT.,.CENTI.,.CUBIC_METRE.)')},-1)`);
      return single(
        t,
        'P',
        'IFCMASSDENSITYMEASURE(0.35)',
        t.add(`DERIVEDUNIT((${mass},${volume}),.MASSDENSITYUNIT.,$)`),
      );
    },
    350,
  ],
  ['an enumerated value', (t) => t.add("PROPERTYENUMERATEDVALUE('P',$,(IFCLABEL('wafer')),$)"), 'wafer'],
  ['a list', (t) => t.add("PROPERTYLISTVALUE('P',$,(IFCLENGTHMEASURE(0.04),IFCLENGTHMEASURE(0.02)),$)"), [40, 20]],
  ['a member of a complex property', (t) => t.add(`COMPLEXPROPERTY('C',$,'',(${single(t, 'P', 'IFCINTEGER(2)')}))`), 2],
])('reads %s as a property', async (_, property, value) => {
  const [{ properties }] = await elementsOf(
    (t) => t.relate('DEFINESBYPROPERTIES', `(${t.element()})`, set(t, 'S', property(t))),
    { length: METRES },
  );
  expect(properties).toEqual(value === undefined ? [] : [{ set: 'S', name: 'P', value }]);
});

it('keeps the property sets of one element from its neighbour', async () => {
  const elements = await elementsOf((t) => {
    const [a, b] = [t.element(), t.element()];
    const [first, second, third] = ['A', 'B', 'C'].map((name) => set(t, name, single(t, 'P', 'IFCINTEGER(1)')));
    t.relate('DEFINESBYPROPERTIES', `(${a},${b})`, first);
    t.relate('DEFINESBYPROPERTIES', `(${a})`, `IFCPROPERTYSETDEFINITIONSET((${second},${third}))`);
  });
  expect(elements.map(({ properties }) => properties.map((property) => property.set))).toEqual([
    ['A', 'B', 'C'],
    ['A'],
  ]);
});

it.each([
  ['a material', (_, c24) => c24, [{ notes: ['wood'] }]],
  ['a list', (t, c24) => t.add(`MATERIALLIST((${c24}))`), [{ notes: ['wood'] }]],
  [
    'layers',
    (t, c24) => {
      const layers = [
        t.add(`MATERIALLAYER(${c24},0.04,$,'outer',$,$,$)`),
        t.add("MATERIALLAYER($,0.02,$,'air',$,$,$)"),
      ];
      return t.add(
        `MATERIALLAYERSETUSAGE(${t.add(`MATERIALLAYERSET((${layers},${layers[0]}),'CLT 100',$)`)},.AXIS2.,.POSITIVE.,0.,$)`,
      );
    },
    [
      { notes: ['wood', 'outer', 'CLT 100'], thickness: 40 },
      { name: '', properties: [], thickness: 20 },
      { thickness: 40 },
    ],
  ],
  [
    'a profile',
    (t, c24) =>
      t.add(
        `MATERIALPROFILESETUSAGE(${t.add(`MATERIALPROFILESET('Joist',$,(${t.add(`MATERIALPROFILE('45x220',$,${c24},$,$,$)`)}),$)`)},$,$)`,
      ),
    [{ notes: ['wood', '45x220', 'Joist'] }],
  ],
  [
    'a constituent',
    (t, c24) => t.add(`MATERIALCONSTITUENTSET('Frame',$,(${t.add(`MATERIALCONSTITUENT('Stud',$,${c24},$,$)`)}))`),
    [{ notes: ['wood', 'Stud', 'Frame'] }],
  ],
])('reads %s', async (_, association, expected) => {
  const [{ materials }] = await elementsOf(
    (t) => {
      const c24 = t.add("MATERIAL('C24',$,'wood')");
      t.add(`MATERIALPROPERTIES('Pset_MaterialWood',$,(${single(t, 'Species', "IFCLABEL('fir')")}),${c24})`);
      t.relate('ASSOCIATESMATERIAL', `(${t.element()})`, association(t, c24));
    },
    { length: METRES },
  );
  const properties = [{ set: 'Pset_MaterialWood', name: 'Species', value: 'fir' }];
  expect(materials).toMatchObject(expected.map((material) => ({ name: 'C24', properties, ...material })));
});

it('reads the material properties of IFC2X3', async () => {
  const [{ materials }] = await elementsOf(
    (t) => {
      const wood = t.add("MATERIAL('Wood')");
      t.add(`EXTENDEDMATERIALPROPERTIES(${wood},(${single(t, 'Grade', "IFCLABEL('C24')")}),$,'Timber')`);
      t.add(`GENERALMATERIALPROPERTIES(${wood},$,$,420.)`);
      t.relate('ASSOCIATESMATERIAL', `(${t.element()})`, wood);
    },
    { schema: 'IFC2X3' },
  );
  expect(materials[0].properties.map(({ name, value }) => [name, value])).toEqual([
    ['Grade', 'C24'],
    ['MassDensity', 420],
  ]);
});

it('reads a fastener and its type, which its occurrences share', async () => {
  const [first, second] = await elementsOf(
    (t) => {
      const screws = ['0.25,2.,.BOLT.', '$,$,$'].map((rest) => t.element({ ifcClass: 'MECHANICALFASTENER', rest }));
      const own = set(t, 'Timberlint', single(t, 'ThreadLength', 'IFCLENGTHMEASURE(3.)'));
      const type = t.add(
        `MECHANICALFASTENERTYPE('',$,'C-FT','Full thread',$,(${own}),$,$,'Screw',.SCREW.,0.31496062992,10.)`,
      );
      t.relate('DEFINESBYTYPE', `(${screws})`, type);
      t.relate('ASSOCIATESMATERIAL', `(${type})`, t.add("MATERIAL('Steel',$,$)"));
    },
    { length: INCHES },
  );
  expect(first).toMatchObject({ predefinedType: 'BOLT', nominalDiameter: 6.35, nominalLength: 50.8, materials: [] });
  expect(first.type).toEqual({
    name: 'C-FT',
    description: 'Full thread',
    objectType: 'Screw',
    predefinedType: 'SCREW',
    nominalDiameter: 8,
    nominalLength: 254,
    materials: [{ name: 'Steel', notes: [], properties: [] }],
    properties: [{ set: 'Timberlint', name: 'ThreadLength', value: 76.2 }],
  });
  expect(second.type).toBe(first.type);
  expect(second.nominalDiameter).toBeUndefined();
});

it('finds the storey through containment, spaces and wholes', async () => {
  const elements = await elementsOf((t) => {
    const storey = t.add("BUILDINGSTOREY('',$,'Roof',$,$,$,$,$,$,$)");
    const space = t.add("SPACE('',$,'Attic',$,$,$,$,$,$,$,$)");
    const [wall, stud, inSpace, aggregated] = ['wall', 'stud', 'in space', 'aggregated', 'loose'].map((name) =>
      t.element({ name }),
    );
    t.relate('CONTAINEDINSPATIALSTRUCTURE', `(${wall})`, storey);
    t.relate('CONTAINEDINSPATIALSTRUCTURE', `(${inSpace})`, space);
    t.relate('AGGREGATES', storey, `(${space},${aggregated})`);
    t.relate('AGGREGATES', wall, `(${stud})`);
  });
  expect(elements.map(({ storey }) => storey)).toEqual(['Roof', 'Roof', 'Roof', 'Roof', '']);
  expect(elements.map(({ parent }) => parent?.name)).toEqual([undefined, 'wall', undefined, undefined, undefined]);
});

it('takes as elements the physical products of every schema, and unknown classes with a shape', async () => {
  const schema = createRequire(import.meta.url)('web-ifc');
  const names = new Map(
    Object.keys(schema)
      .filter((key) => /^IFC[A-Z\d]+$/.test(key))
      .map((key) => [schema[key], key]),
  );
  const family = (root) =>
    new Set([
      root,
      ...[1, 2, 3].flatMap((at) => schema.InheritanceDef[at][schema[root]]).map((code) => names.get(code)),
    ]);
  const [physical, features] = [
    family('IFCELEMENT').add('IFCPROXY').add('IFCNOVELTY'),
    family('IFCFEATUREELEMENT').add('IFCVIRTUALELEMENT'),
  ];
  const products = [...family('IFCPRODUCT').add('IFCNOVELTY')].filter((name) => name !== 'IFCPRODUCT');
  const elements = await elementsOf((t) => {
    for (const name of products) t.element({ ifcClass: name.slice(3), body: '#4' });
  });
  expect(elements.map(({ ifcClass }) => ifcClass)).toEqual(
    products.filter((name) => physical.has(name) && !features.has(name)),
  );
});
