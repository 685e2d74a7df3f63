import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printable } from '../../src/report/plain-text.js';
import { element, textElement } from '../../src/report/xml.js';
import { readXml } from './read-back.js';

test('any text is read back as its printable form, between tags and in an attribute', () => {
  const units = fc.oneof(
    fc.constantFrom(...'<>&"\'', ']]>'),
    fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)),
  );
  const holds = fc.property(fc.string({ unit: units }), (text) => {
    const node = readXml(textElement('a', text, { b: text }));
    expect([node.text, node.attributes.b, node.children]).toEqual([printable(text), printable(text), []]);
  });
  fc.assert(holds, { seed: 1, numRuns: 300 });
});

test('leaves out undefined attributes, closes an empty element, and keeps listed lines apart', () => {
  expect(element('a', { b: undefined, c: 0, d: false })).toBe('<a c="0" d="false"/>');
  expect(textElement('a', ['one\ntwo', '<'])).toBe('<a>one two\n&lt;</a>');
});
