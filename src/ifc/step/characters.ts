export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;
export const SPACE = 32;
export const HASH = 35;
export const DOLLAR = 36;
export const QUOTE = 39;
export const OPEN = 40;
export const CLOSE = 41;
export const STAR = 42;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const DOT = 46;
export const SLASH = 47;
export const ZERO = 48;
export const SEMICOLON = 59;
export const EQUALS = 61;
export const BACKSLASH = 92;

export const isDigit = (byte: number): boolean => byte >= 48 && byte <= 57;
export const isLetter = (byte: number): boolean => (byte | 32) >= 97 && (byte | 32) <= 122;
const isNameByte = (byte: number): boolean => isLetter(byte) || isDigit(byte) || byte === 95;

/** The offset of the next byte that is neither blank nor in a comment. */
export function skipBlank(text: Buffer, from: number): number {
  let at = from;
  while (at < text.length) {
    const byte = text[at]!;
    if (byte <= SPACE) at++;
    else if (byte === SLASH && text[at + 1] === STAR) {
      const end = text.indexOf('*/', at + 2);
      at = end < 0 ? text.length : end + 2;
    } else break;
  }
  return at;
}

export function skipName(text: Buffer, from: number): number {
  let at = from;
  while (at < text.length && isNameByte(text[at]!)) at++;
  return at;
}

export function skipDigits(text: Buffer, from: number): number {
  let at = from;
  while (at < text.length && isDigit(text[at]!)) at++;
  return at;
}

/** The offset after the number that starts at `from`, or `from` itself if none does. */
export function skipNumber(text: Buffer, from: number): number {
  const start = text[from] === MINUS || text[from] === PLUS ? from + 1 : from;
  const point = skipDigits(text, start);
  const end = text[point] === DOT ? skipDigits(text, point + 1) : point;
  if (point === start && end <= point + 1) return from;
  if ((text[end]! | 32) !== 101) return end;
  const exponent = text[end + 1] === MINUS || text[end + 1] === PLUS ? end + 2 : end + 1;
  const last = skipDigits(text, exponent);
  return last > exponent ? last : end;
}

export function wholeNumber(text: Buffer, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) value = value * 10 + (text[at]! - ZERO);
  return value;
}
