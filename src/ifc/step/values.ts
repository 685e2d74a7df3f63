import {
  CLOSE,
  COMMA,
  DOLLAR,
  DOT,
  HASH,
  isDigit,
  isLetter,
  MINUS,
  OPEN,
  QUOTE,
  STAR,
  skipBlank,
  skipDigits,
  skipName,
  skipNumber,
  wholeNumber,
  ZERO,
} from './characters.js';
import type { Source } from './source.js';
import { decodeString, skipString } from './strings.js';

export class Reference {
  constructor(readonly id: number) {}
}

export class Enumeration {
  constructor(readonly name: string) {}
}

/** A value with its type spelt out, such as `IFCLENGTHMEASURE(8.)`. */
export class Typed {
  constructor(
    readonly type: string,
    readonly value: Value,
  ) {}
}

export type Value = null | number | string | Reference | Enumeration | Typed | Value[];

const DOUBLE_QUOTE = 34;
/** Whole numbers of so many digits are exact in a double, so one division gives the nearest value. */
const EXACT_DIGITS = 15;

/** Parses attribute lists whose brackets and quotes the scan has found to be balanced. */
export class ValueParser {
  private at = 0;
  private readonly text: Buffer;

  constructor(private readonly source: Source) {
    this.text = source.text;
  }

  /** The list whose opening bracket is at `open`. */
  list(open: number): Value[] {
    const { text } = this;
    const values: Value[] = [];
    this.at = skipBlank(text, open + 1);
    while (text[this.at] !== CLOSE) {
      if (values.length > 0) {
        if (text[this.at] !== COMMA) throw this.source.unexpected(this.at, 'a comma');
        this.at = skipBlank(text, this.at + 1);
      }
      values.push(this.value());
      this.at = skipBlank(text, this.at);
    }
    this.at++;
    return values;
  }

  private value(): Value {
    const { text, at } = this;
    const byte = text[at]!;
    if (byte === DOLLAR || byte === STAR) {
      this.at++;
      return null;
    }
    if (byte === HASH && isDigit(text[at + 1]!)) {
      this.at = skipDigits(text, at + 1);
      return new Reference(wholeNumber(text, at + 1, this.at));
    }
    if (byte === OPEN) return this.list(at);
    if (byte === QUOTE) {
      this.at = skipString(text, at);
      return decodeString(text, at + 1, this.at - 1);
    }
    this.at = skipNumber(text, at);
    return this.at > at ? this.number(at, this.at) : this.named(at);
  }

  private number(start: number, end: number): number {
    const { text } = this;
    const first = text[start] === MINUS ? start + 1 : start;
    let digits = 0;
    let divisor = 0;
    let at = first;
    for (; at < end && at - first <= EXACT_DIGITS; at++) {
      const byte = text[at]!;
      if (byte === DOT) divisor = 1;
      else if (isDigit(byte)) {
        digits = digits * 10 + (byte - ZERO);
        divisor *= 10;
      } else break;
    }
    if (at === end) return (first > start ? -digits : digits) / (divisor || 1);
    const value = Number(text.toString('latin1', start, end));
    if (!Number.isFinite(value)) throw this.source.unexpected(start, 'a finite number');
    return value;
  }

  /** An enumeration, a typed value, or a binary, which is of no use here. */
  private named(at: number): Value {
    const { text } = this;
    const byte = text[at]!;
    const end = skipName(text, at + 1);
    if ((byte === DOT || byte === DOUBLE_QUOTE) && text[end] === byte) {
      this.at = end + 1;
      return byte === DOT ? new Enumeration(text.toString('latin1', at + 1, end).toUpperCase()) : null;
    }
    const open = skipBlank(text, end);
    if (!isLetter(byte) || text[open] !== OPEN) throw this.source.unexpected(at, 'a value');
    return new Typed(text.toString('latin1', at, end).toUpperCase(), this.list(open)[0] ?? null);
  }
}
