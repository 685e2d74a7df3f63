import { remember } from '../collections.js';
import {
  type Expression,
  ExpressionError,
  formatValue,
  Missing,
  numeric,
  parseExpression,
  type Value,
  type Vocabulary,
} from './expression.js';
import { eitherOf, expectType, typeOfExpression } from './expression-types.js';
import { FACT_TYPES, type Type } from './fact-types.js';
import { FACTS, type FactName, isFact, LOAD_FACTS, MEMBER_FACTS } from './facts.js';
import type { FormulaData, LookupData, PackData } from './pack-schema.js';

/** One screw in one member, as a pack's expressions see it. */
export interface Scope {
  read(symbol: PackSymbol): Value;
  /** The same screw in its head-side, middle or point-side member. */
  in(role: string): Scope;
  /** An input that lies between two bounds unless it is stated; `worse` is the less favourable one. */
  bounded(input: string, worse: number, better: number): number;
  readonly tolerance: number;
}

export interface FormulaCase {
  readonly when?: Expression<Scope>;
  readonly is: Expression<Scope>;
  readonly clause: string;
}

interface Numbered {
  readonly name: string;
  /** Numbers the symbols of one pack, so that a scope can keep their values in an array. */
  readonly slot: number;
  /** Its value depends on which member it is read in. */
  local: boolean;
}

export type PackSymbol = Numbered &
  (
    | { readonly kind: 'fact'; readonly name: FactName }
    | { readonly kind: 'value' }
    | { readonly kind: 'formula'; readonly data: FormulaData; readonly cases: FormulaCase[] }
  );

const ROLES: ReadonlySet<string> = new Set(['head', 'middle', 'point']);

/** The facts, product values and formulas of one pack. Whatever is wrong with them is added to `problems`. */
export class Symbols implements Vocabulary<Scope> {
  private readonly known = new Map<string, PackSymbol>();
  private readonly reading: string[] = [];
  private readonly types = new Map<string, Type>();
  private readonly loadDependent = new Set<string>();
  /** The formulas and lookups that something reads. */
  readonly used = new Set<string>();

  constructor(
    private readonly data: PackData,
    private readonly values: ReadonlySet<string>,
    private readonly problems: string[],
  ) {
    for (const name of Object.keys(data.formulas)) {
      if (isFact(name) || values.has(name)) problems.push(`formulas > ${name}: a fact or product value has this name`);
      this.get(name);
    }
    for (const name of values) if (isFact(name)) problems.push(`tables > ${name}: a fact has this name`);
    for (const name of Object.keys(FACTS)) this.get(name);
  }

  /** No slot is as high as this. */
  get count(): number {
    return this.known.size + this.values.size;
  }

  get(name: string): PackSymbol | undefined {
    const found = this.known.get(name);
    if (found) return found;
    const slot = this.known.size;
    if (isFact(name))
      return remember(this.known, name, () => ({ kind: 'fact', name, slot, local: name in MEMBER_FACTS }));
    if (!Object.hasOwn(this.data.formulas, name)) {
      return this.values.has(name)
        ? remember(this.known, name, () => ({ kind: 'value', name, slot, local: false }))
        : undefined;
    }
    const data = this.data.formulas[name]!;
    const symbol: PackSymbol = { kind: 'formula', name, slot, local: false, data, cases: [] };
    this.known.set(name, symbol);
    this.reading.push(name);
    for (const own of data.cases ?? [{ is: data.is!, when: undefined, clause: undefined }]) {
      const place = `formulas > ${name}`;
      const when = own.when === undefined ? undefined : this.parse(own.when, place, 'boolean');
      const is = this.parse(own.is, place);
      symbol.cases.push({ when, is, clause: own.clause ?? data.clause });
      this.types.set(name, eitherOf(this.types.get(name) ?? 'never', is.type));
      if (is.readsLoad || when?.readsLoad) this.loadDependent.add(name);
    }
    this.reading.pop();
    return symbol;
  }

  typeOf(name: string): Type {
    if (name === 'family') return this.data.families.map((family) => family.name);
    if (isFact(name)) return FACT_TYPES[name] ?? 'number';
    return this.types.get(name) ?? (this.values.has(name) ? 'number' : 'never');
  }

  /** Whether it has a value only within a load case. */
  readsLoad(name: string): boolean {
    return Object.hasOwn(LOAD_FACTS, name) || this.loadDependent.has(name);
  }

  parse(
    source: string,
    place: string,
    wanted?: 'number' | 'boolean',
  ): Expression<Scope> & { type: Type; readsLoad: boolean } {
    try {
      const expression = parseExpression(source, this);
      let readsLoad = false;
      const type = typeOfExpression(source, (name) => {
        readsLoad ||= this.readsLoad(name);
        return this.typeOf(name);
      });
      if (wanted) expectType(type, wanted);
      return { ...expression, type, readsLoad };
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      this.problems.push(`${place}: ${error.message}`);
      return { ...parseExpression('0', this), type: 'never', readsLoad: false };
    }
  }

  name(name: string, owner?: string): ((scope: Scope) => Value) | undefined {
    if (this.reading.includes(name)) {
      throw new ExpressionError(
        `it depends on itself: ${[...this.reading.slice(this.reading.indexOf(name)), name].join(', ')}`,
      );
    }
    const symbol = this.get(name);
    this.used.add(name);
    if (!symbol || (owner !== undefined && !ROLES.has(owner))) return undefined;
    const reader = this.known.get(this.reading.at(-1) ?? '');
    if (reader && symbol.local && owner === undefined) reader.local = true;
    return owner === undefined ? (scope) => scope.read(symbol) : (scope) => scope.in(owner).read(symbol);
  }

  call(name: string, args: readonly ((scope: Scope) => Value)[]): ((scope: Scope) => Value) | undefined {
    const [first, second, third] = args;
    if (name === 'reaches' && first && second && !third) {
      return (scope) => numeric(first(scope)) + scope.tolerance >= numeric(second(scope));
    }
    if (name === 'bounded' && first && second && third) {
      return (scope) => scope.bounded(String(first(scope)), numeric(second(scope)), numeric(third(scope)));
    }
    const lookup = Object.hasOwn(this.data.lookups, name) ? this.data.lookups[name] : undefined;
    if (!lookup || !first || args.length !== (Array.isArray(lookup.values) ? 1 : 2)) return undefined;
    this.used.add(name);
    return (scope) => lookUp(lookup, numeric(first(scope)), second?.(scope));
  }
}

function lookUp({ mode, at, values, clause }: LookupData, x: number, column: Value | undefined): number {
  const cells = Array.isArray(values) ? values : (values[String(column)] ?? []);
  const points = at.flatMap((key, i) => (typeof cells[i] === 'number' ? [{ key, value: cells[i] }] : []));
  const index = points.findIndex(({ key }) => key >= x - 1e-9);
  const [before, after] = [points[index - 1], points[index]];
  if (after && (mode === 'next' || Math.abs(after.key - x) < 1e-9)) return after.value;
  if (!after || !before) throw new Missing(`${clause} has no value for ${formatValue(x)}`);
  return before.value + ((after.value - before.value) * (x - before.key)) / (after.key - before.key);
}

/** The first case of a formula that applies. */
export function caseOf(symbol: PackSymbol & { kind: 'formula' }, scope: Scope): FormulaCase {
  for (const own of symbol.cases) if (!own.when || own.when.evaluate(scope) === true) return own;
  throw new Missing(`${symbol.data.clause} does not cover this case (${symbol.data.about.toLowerCase()})`);
}
