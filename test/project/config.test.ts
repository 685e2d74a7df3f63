import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { z } from 'zod';
import { InputError } from '../../src/errors.js';
import { configFrom, configSchema, findConfig, parseConfig } from '../../src/project/config.js';

const parse = (text) => parseConfig('timberlint.yaml', Buffer.from(text));
const DEFAULTS = {
  tolerance: 0.5,
  requireLoads: false,
  packs: [],
  materials: {},
  products: {},
  properties: {},
  overrides: [],
  waivers: [],
};

const FULL = `version: 1
serviceClass: 1
annex: NO
factors: { gammaM: 1.4 }
packs: [./ours]
materials:
  "TRAGWERK*": { strengthClass: GL24h, layers: [40, 40] }
products:
  Type A: { product: RPN 6x120, threadLength: 75 }
properties:
  strengthClass: Cadwork.Grade
overrides:
  - where: { storey: 01 }
    serviceClass: 3
waivers:
  - { rule: distance.edge, connection: 12e345, actual: 36, reason: Reinforced, by: Engineer, until: 2027-06-30 }
`;

describe('reading', () => {
  it('reads every section, and keeps ids and NO as text', () => {
    expect(parse(FULL)).toEqual({
      ...DEFAULTS,
      version: 1,
      serviceClass: 1,
      annex: 'NO',
      factors: { connections: 1.4 },
      packs: ['./ours'],
      materials: { 'TRAGWERK*': { strengthClass: 'GL24h', layers: [40, 40] } },
      products: { 'Type A': { product: 'RPN 6x120', threadLength: 75 } },
      properties: { strengthClass: 'Cadwork.Grade' },
      overrides: [{ where: { storey: '01' }, serviceClass: 3 }],
      waivers: [
        {
          rule: 'distance.edge',
          connection: '12e345',
          actual: 36,
          reason: 'Reinforced',
          by: 'Engineer',
          until: '2027-06-30',
        },
      ],
    });
  });

  it('reads its own result again, as an object and as JSON with tabs', () => {
    const config = parse(FULL);
    expect(configFrom(config)).toEqual(config);
    expect(parse(JSON.stringify(config, null, '\t'))).toEqual(config);
  });

  it.each(['', '# nothing yet\n', '---\n', '{}', 'materials:\nwaivers: ~\nserviceClass:\n'])(
    'gives the defaults for %j',
    (text) => {
      expect(parse(text)).toEqual(DEFAULTS);
    },
  );

  it.each([
    ['SERVICE_CLASS: "2"', { serviceClass: 2 }],
    ['Pre-drilled: Yes', { predrilled: true }],
    ['coating: Electrogalvanized', { coating: 'electrogalvanised' }],
    ['loadDuration: medium term', { loadDuration: 'medium-term' }],
    ['head: hex', { head: 'hexagonal' }],
    ['threadLength: 75 mm', { threadLength: 75 }],
    ['tolerance: 0,2', { tolerance: 0.2 }],
    ['density: 420 kg/m3', { density: 420 }],
    ['layers: 40-20-40', { layers: [40, 20, 40] }],
    ['strengthClass: gl 24', { strengthClass: 'GL24' }],
    ['species: Douglasie', { species: 'douglas fir' }],
    ['waivers: { rule: a, connection: b, reason: c, by: d, until: 30.6.2027 }', { waivers: [{ until: '2027-06-30' }] }],
    ['annex: gb', { annex: 'UK' }],
    ['packs: plain-en-1995', { packs: ['plain-en-1995'] }],
    ['materials:\n  “BSH*”: { kind: glulam }', { materials: { 'BSH*': { kind: 'glulam' } } }],
    ['materials:\n  A: &a { kind: clt }\n  B: { <<: *a, grain: X }', { materials: { B: { kind: 'clt', grain: 'x' } } }],
    ['$schema: ./schema.json', { $schema: './schema.json' }],
  ])('accepts %j', (text, expected) => {
    expect(parse(text)).toMatchObject(expected);
  });

  it('has a JSON Schema', () => {
    expect(z.toJSONSchema(configSchema, { io: 'input' }).properties).toHaveProperty('waivers');
  });
});

describe('refusing', () => {
  it.each([
    ['predrilled: no\nservicClass: 1', 'line 2: unknown key "servicClass". Did you mean "serviceClass"?'],
    ['materials:\n  A:\n    strengthClass: C25', 'line 3: strengthClass cannot be "C25". Did you mean "C2'],
    ['species: spruse', 'Did you mean "spruce"?'],
    ['serviceClass: 4', 'It is one of 1, 2, 3.'],
    ['serviceClass: 1.5', 'It is one of 1, 2, 3.'],
    ['predrilled: -1', 'predrilled cannot be "-1"'],
    ['threadLength: 3 in', 'cannot be in "in"'],
    ['threadLength: 1,250', 'could be 1.25 or 1250'],
    ['threadLength: -5', 'it must be more than 0'],
    ['serviceClass: 1\nserviceClass: 2', 'line 2: "serviceClass" is given twice'],
    ['serviceClass: 1\nServiceClass: 2', 'line 2: serviceClass is given twice'],
    ['serviceClass:1', 'with a space after the colon'],
    ['materials:\n  A: C24', 'line 2: "A" must hold "key: value" pairs'],
    ['materials:\n  *GL24*: { kind: glulam }', 'needs quotes'],
    ['materials:\n\tA: {}', 'line 2: YAML cannot be indented with tabs'],
    ['overrides:\n  - serviceClass: 3', 'line 2: this entry of overrides lacks where'],
    ['overrides:\n  - { where: {}, serviceClass: 3 }', 'line 2: where needs'],
    ['waivers:\n  - { rule: a, connection: b }', 'lacks reason and by'],
    ['waivers:\n  - { rule: a, connection: b, reason: c, by: d, until: 2027-02-30 }', 'YYYY-MM-DD'],
    ['\nannex: DK', 'line 2: the preset for DK has no confirmed figure'],
    ['annex: IT', 'under "factors"'],
    ['factors: { gammaM: 0.13 }', 'at least 1'],
    ['novelty: 1\nversion: 2', 'line 2: this file is in format 2'],
    ['{"serviceClass": 1', 'not valid YAML or JSON'],
    ['__proto__: { a: 1 }', 'unknown key'],
  ])('%j', (text, message) => {
    expect(() => parse(text)).toThrow(InputError);
    expect(() => parse(text)).toThrow(message);
  });

  it('names the path in an object', () => {
    expect(() => configFrom({ materials: { A: { kind: 'cheese' } } }, 'form')).toThrow(
      'form, materials.A.kind: kind cannot be',
    );
  });

  const aliases = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`);
  it.each([
    ['aliases that multiply', `a0: &a0 [x]\n${aliases.join('\n')}`],
    ['a file over the limit', '#'.repeat(3_000_000)],
    ['deep nesting', '['.repeat(50_000)],
  ])('%s', (_name, text) => {
    expect(() => parse(text)).toThrow(expect.objectContaining({ code: 'too-large' }));
  });

  it('gives a valid configuration or an InputError for any damage to a file', () => {
    const edit = fc.tuple(fc.nat(FULL.length), fc.nat(12), fc.string({ maxLength: 4 }));
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const text = edits.reduce(
        (result, [at, cut, insert]) => result.slice(0, at) + insert + result.slice(at + cut),
        FULL,
      );
      try {
        return configSchema.safeParse(parse(text)).success;
      } catch (error) {
        return error instanceof InputError;
      }
    });
    fc.assert(property, { seed: 1995, numRuns: 500 });
  });
});

it('finds the nearest configuration at or above a model', () => {
  const root = mkdtempSync(join(tmpdir(), 'timberlint-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'a/b'), { recursive: true });
  for (const file of ['timberlint.yaml', 'a/timberlint.json', 'a/b/hall.ifc']) writeFileSync(join(root, file), '');
  expect(findConfig(join(root, 'a/b/hall.ifc'))).toBe(join(root, 'a/timberlint.json'));
  expect(findConfig(root)).toBe(join(root, 'timberlint.yaml'));
});
