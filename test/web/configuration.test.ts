import { describe, expect, it } from 'vitest';
import { parseConfig } from '../../src/project/config.js';
import type { Question } from '../../src/report/schema.js';
import { type Answer, answeredQuestions, sharedAnswer, withAnswer } from '../../web/answers.js';
import { configurationOf, withAnswers } from '../../web/configuration.js';
import { EMPTY_PROJECT } from '../../web/project.js';

const question = (section: Question['section'], input: string, rest: Partial<Question> = {}) =>
  ({ section, input, ...rest }) as Question;
const answer = (section: Question['section'], input: string, value: string, subject?: string): Answer => ({
  question: question(section, input, { subject: section === 'overrides' ? undefined : subject }),
  input,
  value,
  connection: section === 'overrides' ? subject : undefined,
});
const read = (text: string) => parseConfig('timberlint.yaml', new TextEncoder().encode(text));

const ANSWERS = [
  answer('top', 'serviceClass', '2'),
  answer('top', 'predrilled', 'false'),
  answer('materials', 'layers', '40, 20, 40', '*odd: "name" # 1'),
  answer('products', 'threadLength', ' 72,5 ', '0815'),
  answer('overrides', 'purpose', 'notch', 'C-1'),
];
const ANSWERED = {
  serviceClass: 2,
  predrilled: false,
  materials: { '*odd: "name" # 1': { layers: [40, 20, 40] } },
  products: { '0815': { threadLength: 72.5 } },
  overrides: [{ where: { connection: 'C-1' }, purpose: 'notch' }],
};

describe('answers in a configuration', () => {
  it.each([
    ['no file', ''],
    ['comments alone', '# Hall 3\n'],
    ['JSON', '{ "tolerance": 1, "materials": {} }'],
    ['empty keys, spelt otherwise', 'Service_Class:\nMaterials:\nproducts: # none yet\noverrides:\n'],
    ['a value that the answer replaces', 'serviceClass: 1\nproducts:\n  "0815": { thread_length: 10 }'],
  ])('are read back from %s', (_name, text) => {
    expect(read(withAnswers(text, ANSWERS))).toMatchObject(ANSWERED);
  });

  it('leave the comments and spelling of the file as they were', () => {
    const text = '# Hall 3\nannex: NO # Norway\n\nproducts:\n  # From the drawings\n  "0012e3": { head: wafer }\n';
    expect(withAnswers(text, [answer('products', 'threadLength', '80', '0012e3')])).toBe(
      text.replace('wafer', 'wafer, threadLength: 80'),
    );
    expect(withAnswers('# Hall 3\n', ANSWERS)).toContain('# Hall 3');
    expect(withAnswers('products: # none yet\n', ANSWERS)).toContain('# none yet');
  });

  it.each([
    ['A', 'B'],
    ['B', 'A'],
  ])('for %s do not reach %s through an alias', (own, other) => {
    const text = 'materials:\n  A: &oak { species: oak }\n  B: *oak\n';
    expect(read(withAnswers(text, [answer('materials', 'strengthClass', 'D30', own)])).materials).toEqual({
      [own]: { species: 'oak', strengthClass: 'D30' },
      [other]: { species: 'oak' },
    });
  });

  it.each(['overrides:\n  - { where: { storey: Roof }, serviceClass: 3 }', 'overrides: { where: { storey: Roof } }'])(
    'come after the overrides of %j',
    (text) => {
      const places = read(withAnswers(text, ANSWERS)).overrides.map(({ where }) => where);
      expect(places).toEqual([{ storey: 'Roof' }, { connection: 'C-1' }]);
    },
  );

  it.each(['utf8', 'latin1', 'utf16le'] as const)('keep the names of a file in %s', async (encoding) => {
    const config = new File([Buffer.from('materials:\r\n  Limträ: { kind: glulam }\r\n', encoding)], 'ours.yml');
    const answers = withAnswer(new Map(), [ANSWERS[0]!], '2');
    expect(await configurationOf({ ...EMPTY_PROJECT, config })).toBe(config);
    const merged = await configurationOf({ ...EMPTY_PROJECT, config, answers });
    expect(read(await merged!.text())).toMatchObject({ serviceClass: 2, materials: { Limträ: { kind: 'glulam' } } });
  });
});

describe('a question of several connections', () => {
  const asked = question('overrides', 'purpose', { connectionIds: ['C-1', 'C-2'] });
  const blanks = ['C-1', 'C-2'].map((connection) => ({ question: asked, input: 'purpose', connection }));
  const all = withAnswer(new Map(), blanks, 'notch');

  it('is answered for all, changed for one, and taken back', () => {
    expect(sharedAnswer(all, blanks)).toBe('notch');
    expect(sharedAnswer(withAnswer(all, blanks.slice(1), 'hole'), blanks)).toBeUndefined();
    expect(withAnswer(all, blanks, '').size).toBe(0);
  });

  it('stays in the form for the connections that are no longer asked', () => {
    expect(answeredQuestions(all, [asked])).toEqual([]);
    expect(answeredQuestions(all, [{ ...asked, connectionIds: ['C-2'] }])).toMatchObject([{ connectionIds: ['C-1'] }]);
  });
});
