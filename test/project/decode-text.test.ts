import { expect, it } from 'vitest';
import { decodeText } from '../../src/project/decode-text.js';

const TEXT = 'Limträ –5\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark and CRLF', Buffer.from('\ufeffLimträ –5\r\n')],
  ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-8 with one legacy byte', Buffer.from('Limtr\xc3\xa4 \x965\n', 'latin1')],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['Windows-1252 with CR and Ctrl-Z', Buffer.from('Limtr\xe4 \x965\r\x1a', 'latin1')],
])('decodes %s', (_name, bytes) => {
  expect(decodeText('a.csv', bytes)).toBe(TEXT);
});

it('refuses what is not text', () => {
  expect(() => decodeText('a.csv', Uint8Array.of(137, 80, 78, 71, 0, 0, 1))).toThrow('a.csv: this is not a text file');
});
