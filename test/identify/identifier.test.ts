import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/errors.js';
import { speciesInfo } from '../../src/identify/species.js';
import { beam, element, FAMILIES, fastener, identifier, set, summary } from './elements.js';

describe('strength of sources', () => {
  it('goes from the top level up to an override', () => {
    const own = (coating) => set('Timberlint', { Coating: coating });
    const steps = [
      ['default', 'brass', { coating: 'brass' }, {}],
      ['name', 'hot-dip', {}, { name: 'Screw hot-dip' }],
      ['mapping', 'nickel', { products: { 'Screw*': { coating: 'nickel' } } }, {}],
      ['type', 'organic', {}, { type: { properties: own('organic') } }],
      ['element', 'browned', {}, { properties: own('browned') }],
      ['override', 'stainless', { overrides: [{ where: { globalId: 'id' }, coating: 'stainless' }] }, {}],
    ];
    const [config, rest] = [{}, { name: 'Screw' }];
    for (const [source, value, moreConfig, moreElement] of steps) {
      const identity = identifier(Object.assign(config, moreConfig)).identify(
        fastener(Object.assign(rest, moreElement)),
      );
      expect(identity.stated.coating).toEqual({ value, source });
    }
  });

  it('prefers the exact pattern, then the longer, and a material name to an element name', () => {
    const materials = {
      'TRAG*': { strengthClass: 'C18' },
      '*': { strengthClass: 'C14', grain: 'z' },
      Beam: { strengthClass: 'C30' },
    };
    const identity = identifier({ materials }).identify(beam({ materials: ['Tragwerk'] }));
    expect(summary(identity)).toBe('solid C18');
    expect(identity.stated.grain).toEqual({ value: 'z', source: 'mapping' });
  });

  it('lets the later override win, and wants every key of where to match', () => {
    const reader = identifier({
      overrides: [
        { where: { name: 'Beam' }, serviceClass: 2 },
        { where: { storey: 'roof', name: 'B*' }, serviceClass: 3 },
        { where: { globalId: 'ID' }, serviceClass: 1 },
      ],
    });
    expect(reader.identify(beam({ storey: 'Roof' })).stated.serviceClass.value).toBe(3);
    expect(reader.identify(beam({ storey: 'Ground' })).stated.serviceClass.value).toBe(2);
  });
});

describe('properties', () => {
  it('reads the set Timberlint in any case', () => {
    const properties = set('TIMBERLINT', { threadlength: '75 mm', PREDRILLED: 'Yes', Head: ['Hex'], Tip: '' });
    expect(identifier().identify(fastener({ name: 'Screw', properties })).stated).toEqual({
      threadLength: { value: 75, source: 'element' },
      predrilled: { value: true, source: 'element' },
      head: { value: 'hexagonal', source: 'element' },
    });
  });

  it.each([
    [{ ServiceClass: 4 }, /hall\.ifc, line 7: .*"Beam" \(id\).*serviceClass cannot be "4"/],
    [{ TreadLength: 60 }, /Did you mean "threadLength"/],
  ])('refuses %j there', (values, message) => {
    const run = () => identifier().identify(beam({ properties: set('Timberlint', values) }), 'hall.ifc');
    expect(run).toThrow(InputError);
    expect(run).toThrow(message);
  });

  it('reads a mapped property, and warns where it cannot', () => {
    const reader = identifier({ properties: { strengthClass: 'cadwork.Quality' } });
    const graded = (value) => reader.identify(beam({ properties: set('Cadwork', { Quality: value }) }));
    expect(graded('BSH GL28c Si').stated.strengthClass).toEqual({ value: 'GL28c', source: 'element' });
    expect(reader.warnings()).toEqual([]);
    expect(summary(graded('CLT 140 C24'))).toBe('clt C24');
    expect(graded('best').known).toBe(false);
    expect(reader.warnings()).toEqual([expect.stringMatching(/"Cadwork.Quality".*"best"/)]);
  });

  it('reads the standard places', () => {
    const properties = set('Pset_MechanicalFastenerBolt', { ThreadLength: 80, HeadShape: 'Senkkopf' });
    const { stated } = identifier().identify(fastener({ name: 'Screw', type: { properties } }));
    expect([stated.threadLength.value, stated.head.value]).toEqual([80, 'countersunk']);
  });
});

describe('sharing', () => {
  it('gives like elements one identity, whatever their own names', () => {
    const reader = identifier();
    const same = (a, b) => reader.identify(a) === reader.identify(b);
    expect(same(beam({ name: 'B1', materials: ['C24'] }), beam({ name: 'Joist 7', materials: ['C24'] }))).toBe(true);
    expect(same(beam({ name: 'Beam 1' }), beam({ name: 'Beam 2000' }))).toBe(true);
    expect(same(fastener({ name: 'C-FT 8x200:1001' }), fastener({ name: 'C-FT 8x200:1002' }))).toBe(true);
    expect(same(fastener({ name: 'Screw 8 x 200' }), fastener({ name: 'Screw 8 x 240' }))).toBe(false);
  });

  it.each([
    [beam({ name: 'Beam 12' }), 'materials', 'Beam *'],
    [beam({ type: 'Type A', materials: ['TRAGWERK'] }), 'materials', 'TRAGWERK'],
    [beam({ type: 'Type A', materials: ['X', 'Y'] }), 'materials', 'Type A'],
    [beam({ type: 'CLT 180', materials: ['Glulam'] }), 'materials', 'CLT 180'],
    [beam({ name: '' }), 'materials', 'IFCBEAM'],
    [fastener({ name: 'Screw 6x120', type: 'Bolt assembly' }), 'products', 'Screw 6x120'],
  ])('labels an element so that the label addresses it', (subject, section, label) => {
    expect(identifier().identify(subject).label).toBe(label);
    const config = { [section]: { [label]: { serviceClass: 2 } } };
    expect(identifier(config).identify(subject).stated.serviceClass).toEqual({ value: 2, source: 'mapping' });
  });
});

describe('forConnection', () => {
  const screw = fastener({ name: 'C-FT 8x200', globalId: 'screwA', storey: 'Roof' });
  const applied = (where, inputs = { predrilled: true }) => {
    const reader = identifier({ overrides: [{ where, ...inputs }] });
    const identity = reader.identify(screw);
    return { identity, result: reader.forConnection(identity, 'c-1a2b', [screw]), reader };
  };

  it.each([{ connection: 'C-1A2B' }, { connection: 'screwA' }, { connection: 'c-*', storey: 'Roof' }])(
    'applies %j',
    (where) => {
      const { identity, result, reader } = applied(where);
      expect(identity.stated.predrilled).toBeUndefined();
      expect(result.stated.predrilled).toEqual({ value: true, source: 'override' });
      expect(result.key).not.toBe(identity.key);
      expect(reader.warnings()).toEqual([]);
    },
  );

  it.each([{ connection: 'c-9' }, { connection: 'screwa' }, { connection: 'c-1a2b', storey: 'Ground' }])(
    'passes over %j',
    (where) => {
      const { identity, result, reader } = applied(where);
      expect(result).toBe(identity);
      expect(reader.warnings()).toEqual([expect.stringContaining('matches nothing')]);
    },
  );

  it('reads a product that the override gives', () => {
    expect(applied({ connection: 'c-1a2b' }, { product: 'WCS 8x200' }).result.families[0].family).toBe('WCS');
  });
});

it('warns of each entry that matched nothing', () => {
  const reader = identifier({
    materials: { C24: {}, Oak: {} },
    products: { 'Beam*': {} },
    properties: { species: 'A.B' },
  });
  reader.identify(beam({ materials: ['C24'] }));
  expect(reader.warnings()).toEqual([
    'materials: "Oak" matches no member.',
    'products: "Beam*" matches no screw.',
    'properties: no element has the property "A.B", given for species.',
  ]);
});

it('knows hardwoods by their pores, as ETA-22/0789 groups them', () => {
  expect(['oak', 'beech', 'larch'].map(speciesInfo)).toEqual([
    { hardwood: true, porosity: 'ring' },
    { hardwood: true, porosity: 'diffuse' },
    { hardwood: false },
  ]);
});

describe('any name', () => {
  const options = { seed: 1995, numRuns: 400 };
  const piece = fc.constantFrom(
    ...'C24 GL 24 h D30 CLT oak Fichte steel OSB/3 LVL 48 P screw plate for ESCR -S WCS VG 8 x 200 / Ø , * GL36h insulation'.split(
      ' ',
    ),
  );
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(fc.tuple(piece, fc.constantFrom('', ' ', '_'))).map((parts) => parts.flat().join('')),
  );
  const ifcClass = fc.constantFrom('IFCBEAM', 'IFCSLAB', 'IFCBUILDINGELEMENTPROXY', 'IFCMECHANICALFASTENER');
  const elements = fc
    .tuple(ifcClass, fc.record({ name: text, type: text, materials: fc.array(text, { maxLength: 3 }) }))
    .map(([a, b]) => element(a, b));
  const config = { strengthClass: 'C24', species: 'pine' };

  it('gives a sound identity, and the same one whatever was read before', () => {
    const reader = identifier(config);
    fc.assert(
      fc.property(elements, (subject) => {
        const identity = reader.identify(subject);
        expect({ ...identity, key: 0 }).toEqual(identifier(config).identify(subject));
        if (identity.known) expect(identity.candidates.map(({ kind }) => kind)).toContain(identity.kind);
        if (identity.length) expect(identity.length).toBeGreaterThan(identity.diameter);
      }),
      options,
    );
  });

  it('finds every family in any case, with any separator, decimal mark and sign', () => {
    const reader = identifier();
    const form = fc.tuple(
      ...[
        ['', ' ', '-', '_', ' Ø'],
        ['8', '8.0', '8,0'],
        ['x', 'X', ' × ', '*'],
        ['', ' mm'],
      ].map((each) => fc.constantFrom(...each)),
    );
    fc.assert(
      fc.property(fc.constantFrom(...FAMILIES), form, fc.boolean(), (family, [gap, diameter, times, unit], lower) => {
        const name = `${lower ? family.family.toLowerCase() : family.family}${gap}${diameter}${times}220${unit}`;
        expect(reader.identify(fastener({ name }))).toMatchObject({ families: [family], diameter: 8, length: 220 });
      }),
      options,
    );
  });

  it.each(['8x', ' ', 'holz', 'C24 ', 'a', '1', 'ESCR-'])('survives %j repeated 200,000 times', (unit) => {
    const name = unit.repeat(200_000);
    const reader = identifier({ materials: { '*a*a*a*a*a*b': {} } });
    expect(reader.identify(beam({ name, materials: [name] })).role).toBe('member');
  });
});
