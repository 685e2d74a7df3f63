import { InputError } from '../../errors.js';
import {
  CLOSE,
  COMMA,
  DOT,
  EQUALS,
  HASH,
  isDigit,
  MINUS,
  OPEN,
  QUOTE,
  SEMICOLON,
  SLASH,
  STAR,
  skipBlank,
  skipDigits,
  skipName,
  wholeNumber,
  ZERO,
} from './characters.js';
import { EntityIndex } from './entity-index.js';
import type { Source } from './source.js';
import { skipString } from './strings.js';
import { ValueParser } from './values.js';

export interface Scan {
  readonly index: EntityIndex;
  /** As `FILE_SCHEMA` declares it; empty if it does not. */
  readonly schema: string;
  /** The offsets of references to entities that the file does not have. */
  readonly dangling: readonly number[];
}

const START = 'ISO-10303-21';
const END = 'END-ISO-10303-21';
/** Classes in which no whole number rightly stands before a real one, as a stair's count of treads does. */
const MEASURED = /CARTESIAN|PROFILEDEF|SOLID|CIRCLE|VECTOR|BLOCK|CYLINDER|MEASURE|PROPERTY.*VALUE|LAYER|FASTENER/;

/** One pass over the text that checks its structure and finds every entity. Attributes are parsed later, on demand. */
export const scan = (source: Source, bracketDepth: number): Scan => new Scanner(source, bracketDepth).run();

class Scanner {
  private readonly text: Buffer;
  private readonly index: EntityIndex;
  private readonly forwardReferences: number[] = [];
  private schema = '';
  private className = '';
  private commas = 0;
  /** The first place that reads like `1,250.`. */
  private groupedNumber = -1;
  /** A file that writes a coordinate as `5` may mean two numbers by `5,250.5`. */
  private omitsDecimalPoints = false;

  constructor(
    private readonly source: Source,
    private readonly bracketDepth: number,
  ) {
    this.text = source.text;
    this.index = new EntityIndex(source.text.length);
  }

  run(): Scan {
    const { text, index } = this;
    let at = skipBlank(text, 0);
    if (!this.reads(at, START)) {
      throw new InputError(this.source.file, `this is not an IFC file: it does not start with ${START}`);
    }
    while (text[at] === HASH || !this.reads(at, END)) {
      at = skipBlank(text, text[at] === HASH ? this.entity(at) : this.statement(at));
    }
    const rest = skipBlank(text, skipBlank(text, at + END.length) + 1);
    if (text[rest] === HASH || this.reads(rest, START)) {
      throw this.source.error(rest, `there is more model data after ${END}; keep each model in its own file`);
    }
    if (this.groupedNumber >= 0 && !this.omitsDecimalPoints) throw this.commasInNumbers(this.groupedNumber);
    const dangling = this.forwardReferences.filter(
      (hash) => index.rowOf(wholeNumber(text, hash + 1, skipDigits(text, hash + 1))) < 0,
    );
    return { index, schema: this.schema, dangling };
  }

  private reads(at: number, keyword: string): boolean {
    return this.text.toString('latin1', at, at + keyword.length).toUpperCase() === keyword;
  }

  /** A section keyword or a header entry. */
  private statement(start: number): number {
    const { text } = this;
    const end = this.reads(start, START) ? start + START.length : skipName(text, start);
    if (end === start) throw this.unexpected(start, 'an entity');
    const open = skipBlank(text, end);
    if (text[open] !== OPEN) return this.expect(open, SEMICOLON);
    this.className = '';
    const close = this.attributes(open);
    if (this.reads(start, 'FILE_SCHEMA')) {
      const [name] = new ValueParser(this.source).list(open).flat();
      if (typeof name === 'string') this.schema = name;
    } else if (this.reads(start, 'IFC')) throw this.unexpected(start, 'an entity number');
    return this.expect(close, SEMICOLON);
  }

  private entity(start: number): number {
    const { text, index } = this;
    const digitsEnd = skipDigits(text, start + 1);
    if (digitsEnd === start + 1 || digitsEnd > start + 16) throw this.unexpected(start, 'an entity number');
    const id = wholeNumber(text, start + 1, digitsEnd);
    const name = skipBlank(text, this.expect(digitsEnd, EQUALS));
    const nameEnd = skipName(text, name);
    const open = this.expect(nameEnd, OPEN) - 1;
    const earlier = index.rowOf(id);
    if (earlier >= 0) {
      const line = this.source.lineAt(index.starts[earlier]!);
      throw this.source.error(start, `duplicate entity number: #${id} is already defined on line ${line}`);
    }
    const code = index.classCode(text, name, nameEnd);
    index.add(id, start, open, code);
    this.className = index.classNames[code]!;
    const close = this.attributes(open);
    if (this.className === 'IFCCARTESIANPOINT') this.checkPoint(start, close);
    return this.expect(close, SEMICOLON);
  }

  /** The offset after the bracket that closes the one at `open`. */
  private attributes(open: number): number {
    const { text, index } = this;
    const { length } = text;
    let depth = 0;
    let commas = 0;
    let at = open;
    while (at < length) {
      const byte = text[at++]!;
      if (byte > SLASH) {
        if (byte === SEMICOLON) throw this.unexpected(at - 1, 'a closing bracket');
      } else if (byte === COMMA) commas++;
      else if (byte === HASH) {
        const hash = at - 1;
        let id = 0;
        while (at < length && isDigit(text[at]!)) id = id * 10 + (text[at++]! - ZERO);
        if (at > hash + 1 && index.rowOf(id) < 0) this.forwardReferences.push(hash);
      } else if (byte === DOT) {
        if (text[at - 5] === COMMA && isDigit(text[at - 6]!)) this.checkGrouping(at - 5);
      } else if (byte === OPEN) {
        if (++depth > this.bracketDepth) {
          throw this.source.error(at, `brackets are nested more than ${this.bracketDepth} deep`, 'too-large');
        }
      } else if (byte === CLOSE) {
        this.commas = commas;
        if (--depth === 0) return at;
      } else if (byte === QUOTE) at = skipString(text, at - 1);
      else if (byte === SLASH && text[at] === STAR) at = skipBlank(text, at - 1);
    }
    throw this.unexpected(open, 'every quote and bracket to be closed');
  }

  /** Notes a comma that stands between a whole number and three digits with a decimal point. */
  private checkGrouping(comma: number): void {
    const { text } = this;
    if (skipDigits(text, comma + 1) !== comma + 4) return;
    let first = comma;
    while (isDigit(text[first - 1]!)) first--;
    const before = text[text[first - 1] === MINUS ? first - 2 : first - 1]!;
    if (comma - first > 3 || (before !== COMMA && before !== OPEN) || !MEASURED.test(this.className)) return;
    if (text[comma + 1] === ZERO) throw this.commasInNumbers(first);
    if (this.groupedNumber < 0 && text[first] !== ZERO) this.groupedNumber = first;
  }

  private checkPoint(start: number, close: number): void {
    if (this.commas > 2) throw this.commasInNumbers(this.text.indexOf(OPEN, start));
    let at = close - 3;
    while (isDigit(this.text[at]!)) at--;
    if (this.text[at] === COMMA) this.omitsDecimalPoints = true;
  }

  private commasInNumbers(at: number): InputError {
    const sample = /[-\d.,]+/.exec(this.text.toString('latin1', at, at + 48))?.[0] ?? '';
    return this.source.error(
      at,
      `numbers are written with commas in them, as thousands separators or decimal marks (${sample}), so sizes ` +
        'and positions cannot be read; export again with digit grouping off in the regional settings',
    );
  }

  private expect(from: number, byte: number): number {
    const at = skipBlank(this.text, from);
    if (this.text[at] !== byte) throw this.unexpected(at, `"${String.fromCharCode(byte)}"`);
    return at + 1;
  }

  /** In a file with no proper end, the lost end is the cause worth naming. */
  private unexpected(at: number, expected: string): InputError {
    const { text, source } = this;
    if (text.includes(END, Math.min(at, text.length))) return source.unexpected(at, expected);
    return source.error(text.length, `the file is truncated: it ends without ${END}; export or copy it again`);
  }
}
