import { InputError } from '../errors.js';

/** Windows-1252 from 0x80 to 0x9F, where it differs from Latin-1. Some releases of Node decode it as Latin-1. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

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

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return Buffer.from(bytes.subarray(marked ? 3 : 0))
      .toString('latin1')
      .replace(/[\u0080-\u009f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]!);
  }
}

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}
