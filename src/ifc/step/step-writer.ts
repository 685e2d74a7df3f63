import {
  CLOSE,
  COMMA,
  DOLLAR,
  DOT,
  EQUALS,
  HASH,
  isDigit,
  isLetter,
  LINE_FEED,
  OPEN,
  PLUS,
  QUOTE,
  SEMICOLON,
  STAR,
  skipBlank,
  skipDigits,
  skipName,
  skipNumber,
  wholeNumber,
  ZERO,
} from './characters.js';
import { grown } from './entity-index.js';
import type { StepFile } from './step-file.js';
import { skipString } from './strings.js';

/** Writes a new STEP file from entities of another and from new ones. Entities that read the same are written once. */
export class StepWriter {
  private out = Buffer.allocUnsafe(1 << 16);
  private end = 0;
  private count = 0;
  /** By row of the source: the number of its copy. */
  private readonly copies: Int32Array;
  /** By number: where the text after its `=` starts and ends, and the hash of that text. */
  private starts = new Int32Array(1024);
  private ends = new Int32Array(1024);
  private hashes = new Int32Array(1024);
  /** Numbers by hash, with open addressing. */
  private table = new Int32Array(4096);

  constructor(
    private readonly step: StepFile,
    schema: string,
  ) {
    this.copies = new Int32Array(step.index.count);
    this.write(`ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n`);
    this.write(`FILE_SCHEMA(('${schema}'));\nENDSEC;\nDATA;\n`);
  }

  /** The number of an entity given as ASCII text, such as `IFCDIRECTION((0.,1.))`. */
  add(entity: string): number {
    const lineStart = this.end;
    const start = this.beginLine();
    this.write(entity);
    return this.endLine(lineStart, start);
  }

  /** The number of the copy of an entity and of all that it refers to. Strings are emptied and comments dropped. */
  copy(row: number, depth = 0): number {
    if (this.copies[row]) return this.copies[row];
    const { step } = this;
    step.checkDepth(row, depth);
    const open = step.index.opens[row]!;
    const close = this.copyReferred(row, open, depth);
    const lineStart = this.end;
    const start = this.beginLine();
    this.write(step.classOf(row));
    // A reference of two bytes can grow to eleven.
    this.reserve((close - open) * 6);
    this.copyAttributes(open, close);
    this.copies[row] = this.endLine(lineStart, start);
    return this.copies[row];
  }

  /** The text, in memory that a worker can share. */
  finish(): Uint8Array {
    this.write('ENDSEC;\nEND-ISO-10303-21;\n');
    const text = new Uint8Array(new SharedArrayBuffer(this.end));
    text.set(this.out.subarray(0, this.end));
    return text;
  }

  /** Returns the offset of the entity's semicolon. */
  private copyReferred(row: number, open: number, depth: number): number {
    const { text } = this.step.source;
    let at = open;
    for (let byte = text[at]; byte !== SEMICOLON; byte = text[at]) {
      if (byte === HASH) {
        const end = skipDigits(text, at + 1);
        if (end === at + 1) throw this.step.source.unexpected(at, 'a value');
        this.copy(this.step.follow(row, wholeNumber(text, at + 1, end)), depth + 1);
        at = end;
      } else at = byte === QUOTE ? skipString(text, at) : skipBlank(text, at + 1);
    }
    return at;
  }

  private copyAttributes(open: number, close: number): void {
    const { source, index } = this.step;
    const { text } = source;
    const { out } = this;
    let afterValue = false;
    for (let at = open; at < close; at = skipBlank(text, at)) {
      const byte = text[at]!;
      const separates = byte === COMMA || byte === CLOSE;
      const closesEmptyList = byte === CLOSE && out[this.end - 1] === OPEN;
      if (separates !== afterValue && !closesEmptyList) throw source.unexpected(at, afterValue ? 'a comma' : 'a value');
      afterValue = byte !== COMMA && byte !== OPEN && !isLetter(byte);
      if (separates || byte === OPEN || byte === DOLLAR || byte === STAR) {
        out[this.end++] = byte;
        at++;
      } else if (byte === HASH) {
        const end = skipDigits(text, at + 1);
        this.writeReference(this.copies[index.rowOf(wholeNumber(text, at + 1, end))]!);
        at = end;
      } else if (byte === QUOTE) {
        out[this.end++] = QUOTE;
        out[this.end++] = QUOTE;
        at = skipString(text, at);
      } else at = this.copyWord(at);
    }
  }

  /** A number, an enumeration or the name of a type, spelt as the standard asks. */
  private copyWord(start: number): number {
    const { source } = this.step;
    const { text } = source;
    const { out } = this;
    let end = skipNumber(text, start);
    const isNumber = end > start;
    if (!isNumber) {
      end = skipName(text, start + 1);
      if (text[start] === DOT && text[end] === DOT) end++;
      else if (!isLetter(text[start]!) || text[skipBlank(text, end)] !== OPEN)
        throw source.unexpected(start, 'a value');
    }
    for (let at = text[start] === PLUS ? start + 1 : start; at < end; at++) {
      const byte = text[at]!;
      if (isNumber && byte === DOT && !isDigit(text[at - 1]!)) out[this.end++] = ZERO;
      out[this.end++] = isLetter(byte) ? byte & ~32 : byte;
    }
    return end;
  }

  private beginLine(): number {
    this.reserve(16);
    this.writeReference(this.count + 1);
    this.out[this.end++] = EQUALS;
    return this.end;
  }

  /** Keeps the line just written, or takes it back if an earlier one reads the same. */
  private endLine(lineStart: number, start: number): number {
    this.reserve(2);
    const { out, end, table } = this;
    let hash = 0x811c9dc5 | 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ out[at]!, 0x01000193);
    hash ^= hash >>> 15;
    const mask = table.length - 1;
    let slot = hash & mask;
    for (let known = table[slot]!; known !== 0; known = table[slot]!) {
      if (this.hashes[known] === hash && this.readsTheSame(known, start)) {
        this.end = lineStart;
        return known;
      }
      slot = (slot + 1) & mask;
    }
    const id = ++this.count;
    if (id === this.starts.length) {
      this.starts = grown(this.starts, 0);
      this.ends = grown(this.ends, 0);
      this.hashes = grown(this.hashes, 0);
    }
    this.starts[id] = start;
    this.ends[id] = end;
    this.hashes[id] = hash;
    table[slot] = id;
    if (2 * id > table.length) this.rehash();
    out[this.end++] = SEMICOLON;
    out[this.end++] = LINE_FEED;
    return id;
  }

  private readsTheSame(known: number, start: number): boolean {
    const { out, end } = this;
    const shift = start - this.starts[known]!;
    if (end - this.ends[known]! !== shift) return false;
    for (let at = start; at < end; at++) if (out[at] !== out[at - shift]) return false;
    return true;
  }

  private rehash(): void {
    const table = new Int32Array(this.table.length * 4);
    const mask = table.length - 1;
    for (let id = 1; id <= this.count; id++) {
      let slot = this.hashes[id]! & mask;
      while (table[slot] !== 0) slot = (slot + 1) & mask;
      table[slot] = id;
    }
    this.table = table;
  }

  private writeReference(id: number): void {
    this.out[this.end++] = HASH;
    for (let rest = id; rest > 0; rest = (rest / 10) | 0) this.end++;
    for (let rest = id, at = this.end; rest > 0; rest = (rest / 10) | 0) this.out[--at] = ZERO + (rest % 10);
  }

  private write(text: string): void {
    this.reserve(text.length);
    for (let at = 0; at < text.length; at++) this.out[this.end++] = text.charCodeAt(at);
  }

  private reserve(bytes: number): void {
    if (this.end + bytes <= this.out.length) return;
    const larger = Buffer.allocUnsafe(Math.max(this.end + bytes, this.out.length * 2));
    this.out.copy(larger, 0, 0, this.end);
    this.out = larger;
  }
}
