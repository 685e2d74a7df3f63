import { describe, expect, it } from 'vitest';
import { inputsSchema } from '../../src/project/vocabulary.js';
import { libraryOf } from '../../src/rules/library.js';
import { idsDocument } from '../../src/setup/ids.js';

const ids = idsDocument(libraryOf([], 'configuration', undefined).families);

/** The first pattern of a specification. A pattern of XML Schema fits the whole text. */
function patternOf(specification: string, document = ids) {
  const [, pattern] = /<xs:pattern value="([^"]*)"/.exec(document.slice(document.indexOf(`name="${specification}`)))!;
  return new RegExp(`^(?:${pattern})$`);
}

describe('the IDS file', () => {
  it('asks for a family and a size', () => {
    const pattern = patternOf('Screws have a designation');
    for (const name of ['ESSVE C-FT 8x200', 'ESCRC8.0X200', 'SWG WCS VG 8 × 280 mm', 'Berner RPN 4,5x60'])
      expect(name).toMatch(pattern);
    for (const name of ['Screw 8x200', 'ESSVE C-FT', 'XWCS 8x200']) expect(name).not.toMatch(pattern);
  });

  it('takes its families from the packs', () => {
    const own = idsDocument([{ pack: 'made-up', family: 'Q+ (7.A)', aliases: [], makers: ['Acme & Co'] }]);
    expect('Q+ (7.A) 8x200').toMatch(patternOf('Screws have a designation', own));
    expect(own).toContain('Acme &amp; Co');
    expect(own).not.toContain('ESCR');
  });

  it('asks for a material that names a class', () => {
    const pattern = patternOf('Beams');
    for (const name of ['KVH C24', 'GL24h', 'LVL 48 P', 'S355']) expect(name).toMatch(pattern);
    for (const name of ['Timber', 'Glulam', 'ABC24']) expect(name).not.toMatch(pattern);
  });

  it('offers every plain input as an optional property', () => {
    const names = Array.from(ids.matchAll(/<baseName><simpleValue>(\w+)/g), ([, name]) => name!.toLowerCase());
    expect(names).toEqual(
      Object.keys(inputsSchema.shape)
        .filter((key) => key !== 'declared')
        .map((key) => key.toLowerCase()),
    );
    expect(ids.match(/<property [^>]*cardinality="optional"/g)).toHaveLength(names.length);
  });
});
