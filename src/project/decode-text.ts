import { isUtf8 } from 'node:buffer';
import { InputError } from '../errors.js';

/** Windows-1252 from 0x80 to 0x9F, where it differs from Latin-1. Some releases of Node decode it as Latin-1. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** A UTF-8 sequence of two or three bytes, else one byte. */
const BEYOND_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\x80-\xff]/g;

/** Text as editors and spreadsheets save it: UTF-8 or UTF-16, with or without a byte-order mark, else Windows-1252. */
export function decodeText(file: string, bytes: Uint8Array): string {
  const text = decode(bytes);
  // Some programs pad a file with NUL or end it with Ctrl-Z.
  let end = text.length;
  while (end > 0 && '\0\u001a'.includes(text[end - 1]!)) end--;
  const content = text.slice(0, end);
  if (content.includes('\0')) throw new InputError(file, 'this is not a text file. Save it as UTF-8 text.');
  return content.replaceAll('\ufeff', '').replace(/\r{1,2}\n|\r/g, '\n');
}

/** Western words seldom have three letters beyond ASCII in a row. Cyrillic, Greek and East Asian ones nearly always do. */
export function codePageWarnings(file: string, bytes: Uint8Array): string[] {
  if (isUtf8(bytes) || utf16Order(bytes)) return [];
  const lines = decodeText(file, bytes).split('\n');
  const line = lines.findIndex((text) => /\P{ASCII}{3}/u.test(text));
  if (line < 0) return [];
  return [
    `${file}, line ${line + 1}: this is read as Windows-1252, but may be in another code page. Save it as UTF-8.`,
  ];
}

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeLegacy(Buffer.from(bytes).toString('latin1'));
  }
}

/** Rows pasted together may be mostly UTF-8 with a few legacy bytes; then each is decoded as what it is. */
function decodeLegacy(latin1: string): string {
  const sequences = latin1.slice(0, 1_000_000).match(BEYOND_ASCII) ?? [];
  const isMixed = 2 * sequences.filter(({ length }) => length > 1).length >= sequences.length;
  const legacy = (text: string): string =>
    text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]!);
  const content = latin1.replace(/^\xef\xbb\xbf/, '');
  if (!isMixed) return legacy(content);
  return content.replace(BEYOND_ASCII, (text) =>
    text.length > 1 ? Buffer.from(text, 'latin1').toString() : legacy(text),
  );
}

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}
