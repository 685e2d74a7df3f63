import type { InputError } from '../../errors.js';
import type { Limits } from '../limits.js';
import { skipDigits, wholeNumber } from './characters.js';
import type { EntityIndex } from './entity-index.js';
import { type Scan, scan } from './scan.js';
import { Source } from './source.js';
import { Enumeration, Reference, Typed, type Value, ValueParser } from './values.js';

/** A scanned STEP file. Entities are known by their row, and parsed each time that they are asked for. */
export class StepFile {
  readonly source: Source;
  readonly index: EntityIndex;
  readonly schema: string;
  private readonly dangling: Scan['dangling'];
  private readonly parser: ValueParser;

  constructor(
    file: string,
    text: Buffer,
    readonly limits: Limits,
  ) {
    this.source = new Source(file, text);
    this.parser = new ValueParser(this.source);
    ({ index: this.index, schema: this.schema, dangling: this.dangling } = scan(this.source, limits.bracketDepth));
  }

  entity(row: number): Entity {
    return new Entity(this, row, this.classOf(row), this.parser.list(this.index.opens[row]!));
  }

  classOf(row: number): string {
    return this.index.classNames[this.index.classes[row]!]!;
  }

  rowsOf(ifcClass: string): number[] {
    const { classNames, classes, count } = this.index;
    const code = classNames.indexOf(ifcClass);
    const rows: number[] = [];
    if (code >= 0) for (let row = 0; row < count; row++) if (classes[row] === code) rows.push(row);
    return rows;
  }

  *all(ifcClass: string): Generator<Entity> {
    for (const row of this.rowsOf(ifcClass)) yield this.entity(row);
  }

  /** Such as `#12 (IFCBEAM)`. */
  label(row: number): string {
    return `#${this.idAt(this.index.starts[row]!)} (${this.classOf(row)})`;
  }

  line(row: number): number {
    return this.source.lineAt(this.index.starts[row]!);
  }

  error(row: number, reason: string, code?: InputError['code']): InputError {
    return this.source.error(this.index.starts[row]!, `${this.label(row)} ${reason}`, code);
  }

  /** The row that a reference leads to. Only a dangling reference that is followed can affect the result. */
  follow(from: number, id: number): number {
    const row = this.index.rowOf(id);
    if (row < 0) throw this.error(from, `refers to #${id}, which is missing from the file; export the model again`);
    return row;
  }

  checkDepth(row: number, depth: number, limit: number = this.limits.nestingDepth): void {
    if (depth > limit) throw this.error(row, `is nested more than ${limit} deep, or within itself`, 'too-large');
  }

  /** What to say of dangling references once the model has been read without following any. */
  danglingWarnings(): string[] {
    const [first] = this.dangling;
    if (first === undefined) return [];
    const others = this.dangling.length > 1 ? ` (${this.dangling.length} such references in all)` : '';
    const place = `Line ${this.source.lineAt(first)} refers to #${this.idAt(first)}`;
    return [`${place}, which is missing from the file${others}. The check does not need it.`];
  }

  private idAt(hash: number): number {
    const { text } = this.source;
    return wholeNumber(text, hash + 1, skipDigits(text, hash + 1));
  }
}

const untyped = (value: Value | undefined): Value | undefined => (value instanceof Typed ? value.value : value);

/** One entity, with its attributes by position. An attribute of another kind than the one asked for is absent. */
export class Entity {
  constructor(
    readonly step: StepFile,
    readonly row: number,
    readonly ifcClass: string,
    readonly values: readonly Value[],
  ) {}

  text(position: number): string {
    const value = untyped(this.values[position]);
    return typeof value === 'string' ? value : '';
  }

  number(position: number): number | undefined {
    const value = untyped(this.values[position]);
    return typeof value === 'number' ? value : undefined;
  }

  enumeration(position: number): string {
    const value = untyped(this.values[position]);
    return value instanceof Enumeration ? value.name : '';
  }

  list(position: number): readonly Value[] {
    const value = untyped(this.values[position]);
    return Array.isArray(value) ? value : [];
  }

  rowAt(position: number): number | undefined {
    const value = this.values[position];
    return value instanceof Reference ? this.step.follow(this.row, value.id) : undefined;
  }

  /** The rows of a list of references, or of a single one. */
  rowsAt(position: number): number[] {
    const value = untyped(this.values[position]);
    const rows: number[] = [];
    for (const item of Array.isArray(value) ? value : [value]) {
      if (item instanceof Reference) rows.push(this.step.follow(this.row, item.id));
    }
    return rows;
  }

  child(position: number): Entity | undefined {
    const row = this.rowAt(position);
    return row === undefined ? undefined : this.step.entity(row);
  }

  children(position: number): Entity[] {
    return this.rowsAt(position).map((row) => this.step.entity(row));
  }
}
