import { isUtf8 } from 'node:buffer';
import { BACKSLASH, CLOSE, COMMA, QUOTE, SPACE } from './characters.js';

/** The offset after the string whose opening quote is at `open`; past the end of the text if it is never closed. */
export function skipString(text: Buffer, open: number): number {
  let at = open + 1;
  while (at < text.length) {
    const byte = text[at++];
    if (byte === QUOTE) {
      if (text[at] !== QUOTE) return at;
      at++;
    } else if (byte === BACKSLASH) {
      if (text[at] === BACKSLASH) at++;
      else if (text[at] === 83 && text[at + 1] === BACKSLASH) at += 2 + shiftedLength(text, at + 2);
      else if (text[at] === 88 && text[at + 1] === 48 && text[at + 2] === BACKSLASH) at += 3;
      else if (text[at] === 80 && text[at + 2] === BACKSLASH) at += 3;
    }
  }
  return text.length + 1;
}

/** The bytes taken by the character after `\S\`. Exporters write an apostrophe there both bare and doubled. */
function shiftedLength(text: Buffer, at: number): number {
  if (text[at] !== QUOTE) return 1;
  if (text[at + 1] === QUOTE) return text[at + 2] === COMMA || text[at + 2] === CLOSE ? 1 : 2;
  const endsFolderName = /^(,[$#(.]|\)[;,)])/.test(text.toString('latin1', at + 1, at + 3));
  return endsFolderName ? 0 : 1;
}

/** Windows-1252 from 0x80 to 0x9F, where files said to be Latin-1 keep their dashes and quotes. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const fromByte = (byte: number): string => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);

const ESCAPE =
  /''|\\\\|\\S\\(''|.)|\\P([A-I])\\|\\X\\([\dA-Fa-f]{2})|\\X2\\([\dA-Fa-f]*)\\X0\\|\\X4\\([\dA-Fa-f]*)\\X0\\/g;

/** The text between two quotes, with the escapes of ISO 10303-21 clause 6.4.3. Raw bytes are UTF-8, else Latin-1. */
export function decodeString(text: Buffer, start: number, end: number): string {
  let plain = true;
  for (let at = start; plain && at < end; at++) {
    const byte = text[at]!;
    plain = byte >= SPACE && byte < 128 && byte !== QUOTE && byte !== BACKSLASH;
  }
  if (plain) return text.toString('latin1', start, end);

  const bytes = text.subarray(start, end);
  const raw = isUtf8(bytes)
    ? bytes.toString('utf8')
    : bytes.toString('latin1').replace(/[\x80-\x9f]/g, (character) => fromByte(character.charCodeAt(0)));
  let part = 1;
  const unescaped = (
    match: string,
    shifted?: string,
    page?: string,
    byte?: string,
    x2?: string,
    x4?: string,
  ): string => {
    if (shifted) return fromPart(part, (shifted.charCodeAt(0) & 127) + 128);
    if (byte) return fromByte(Number.parseInt(byte, 16));
    if (x2 !== undefined) return fromCodes(x2.match(/.{4}/g));
    if (x4 !== undefined) return fromCodes(x4.match(/.{8}/g));
    if (!page) return match.charAt(0);
    part = page.charCodeAt(0) - 64;
    return '';
  };
  return raw.replace(/[\r\n]/g, '').replace(ESCAPE, unescaped);
}

const fromPart = (part: number, byte: number): string =>
  part === 1 ? fromByte(byte) : new TextDecoder(`iso-8859-${part}`).decode(Uint8Array.of(byte));

const fromCodes = (codes: readonly string[] | null): string =>
  (codes ?? [])
    .map((digits) => Number.parseInt(digits, 16))
    .map((code) => String.fromCodePoint(code > 0x10ffff ? 0xfffd : code))
    .join('');
