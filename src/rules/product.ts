import type { Inputs } from '../project/vocabulary.js';
import { type Expression, ExpressionError, numeric, parseExpression } from './expression.js';
import type { FamilyData, PackData } from './pack-schema.js';

/** One family in one size. */
export interface Product {
  readonly family: FamilyData;
  readonly diameter: number;
  readonly length: number;
  readonly size: 'assessed' | 'data-only' | 'unlisted';
  readonly values: ReadonlyMap<string, { readonly value: number; readonly clause: string }>;
  readonly coatings: readonly string[];
  readonly thread?: Thread;
}

interface Thread {
  /** The least and greatest length from the tip, which are the same where the ETA gives one length. */
  readonly range: readonly [number, number];
  readonly underHead?: readonly [number, number];
  readonly clause: string;
}

/** The product values that the `declared` input gives to a pack of that role. */
export const DECLARED_VALUES = {
  d1: 'innerDiameter',
  dDeclaredHead: 'headDiameter',
  my: 'yieldMoment',
  fax: 'withdrawal',
  fHeadDeclared: 'headPullThrough',
  ftens: 'tension',
  rhoA: 'density',
} as const;

type Size = { readonly d: number; readonly L: number };

const sizeExpression = (source: string): Expression<Size> =>
  parseExpression<Size>(source, {
    name: (name, owner) => (!owner && (name === 'd' || name === 'L') ? (size) => size[name] : undefined),
    call: () => undefined,
  });

export function productOf(data: PackData, family: FamilyData, diameter: number, length: number): Product {
  const listed = family.diameters.includes(diameter);
  const size = listed ? 'assessed' : family.dataOnly.includes(diameter) ? 'data-only' : 'unlisted';
  const values = new Map<string, { value: number; clause: string }>();
  for (const name of size === 'unlisted' ? [] : family.tables) {
    const { d, clause, values: columns } = data.tables[name]!;
    for (const [key, column] of d.includes(diameter) ? Object.entries(columns) : []) {
      const value = typeof column === 'number' ? column : column[d.indexOf(diameter)];
      if (typeof value === 'number') values.set(key, { value, clause });
      else values.delete(key);
    }
  }
  const coatings = family.coatings ?? data.coatings;
  return {
    family,
    diameter,
    length,
    size,
    values,
    coatings,
    thread: threadOf(data, family, { d: diameter, L: length }),
  };
}

/** A length between two rows takes the shorter row. One below the first row has only its bounds. */
function threadOf(data: PackData, family: FamilyData, size: Size): Thread | undefined {
  const table = data.threads[family.threads ?? ''];
  const rows = table?.rows[String(size.d)];
  if (!table || !rows) return undefined;
  const row = rows.findLast(([from]) => from <= size.L);
  if (!row) return { range: [0, size.L], clause: table.clause };
  const rangeOf = (entry: string | readonly [string, string]): [number, number] => {
    const [low, high] = (typeof entry === 'string' ? [entry, entry] : entry).map((source) =>
      Math.min(size.L, numeric(sizeExpression(source).evaluate(size))),
    );
    return [low!, high!];
  };
  return {
    range: rangeOf(row[1]),
    underHead: row[2] === undefined ? undefined : rangeOf(row[2]),
    clause: table.clause,
  };
}

export function declaredProduct(data: PackData, declared: NonNullable<Inputs['declared']>, length: number): Product {
  const clause = 'declared in the configuration';
  return {
    family: data.families[0]!,
    diameter: declared.diameter,
    length,
    size: 'assessed',
    values: new Map(Object.entries(DECLARED_VALUES).map(([name, key]) => [name, { value: declared[key], clause }])),
    coatings: data.coatings,
    thread: { range: [0, length], clause },
  };
}

/** What is wrong with a pack's families and tables. */
export function productProblems(data: PackData): string[] {
  const problems: string[] = [];
  for (const [name, { d, values }] of Object.entries(data.tables)) {
    if (new Set(d).size < d.length) problems.push(`tables > ${name}: a diameter stands twice`);
    if (
      Object.values(values)
        .flat()
        .some((value) => value !== null && value < 0)
    )
      problems.push(`tables > ${name}: a value is negative`);
    for (const [key, column] of Object.entries(values)) {
      if (typeof column !== 'number' && column.length !== d.length) {
        problems.push(`tables > ${name} > ${key}: ${column.length} values for ${d.length} diameters`);
      }
    }
  }
  for (const [name, { at, values }] of Object.entries(data.lookups)) {
    const columns = Array.isArray(values) ? [values] : Object.values(values);
    if (columns.some(({ length }) => length !== at.length))
      problems.push(`lookups > ${name}: each column needs ${at.length} values; write null where the ETA has none`);
    if (at.some((key, i) => i > 0 && key <= at[i - 1]!)) problems.push(`lookups > ${name}: \`at\` must rise`);
  }
  for (const [name, { rows }] of Object.entries(data.threads)) {
    for (const [d, own] of Object.entries(rows)) {
      if (own.some(([from], i) => i > 0 && from <= own[i - 1]![0]))
        problems.push(`threads > ${name} > ${d}: the lengths must rise`);
      if (own.some(([, b]) => Array.isArray(b) && Number(b[0]) > Number(b[1])))
        problems.push(`threads > ${name} > ${d}: a range is reversed`);
    }
    for (const source of Object.values(rows)
      .flat()
      .flatMap(([, ...entries]) => entries.flat())) {
      try {
        if (source !== undefined) sizeExpression(source);
      } catch (error) {
        if (!(error instanceof ExpressionError)) throw error;
        problems.push(`threads > ${name}: ${error.message}`);
      }
    }
  }
  for (const family of data.families) {
    const lacks = (what: string): number => problems.push(`families > ${family.name}: there is no ${what}`);
    for (const table of family.tables) if (!data.tables[table]) lacks(`table ${table}`);
    if (family.threads && !data.threads[family.threads]) lacks(`thread table ${family.threads}`);
    if (family.stainless && !data.families.some(({ name }) => name === family.stainless))
      lacks(`family ${family.stainless}`);
    if (Object.keys(family.heads).length === 0) lacks('head');
    if ((family.coatings ?? data.coatings).length === 0) lacks('list of coatings');
    if (data.families.find(({ name }) => name === family.name) !== family)
      problems.push(`families > ${family.name}: it stands twice`);
  }
  return problems.length > 0 || data.role !== 'products'
    ? problems
    : data.families.flatMap((family) => sizeProblems(data, family));
}

function sizeProblems(data: PackData, family: FamilyData): string[] {
  const products = [...family.diameters, ...family.dataOnly].map((d) => productOf(data, family, d, 0));
  const columns = Object.values(family.heads);
  const problems = columns
    .filter((column) => !products.some(({ values }) => values.has(column)))
    .map((column) => `no table of it has the head column ${column}`);
  for (const { diameter, values, thread } of products) {
    const [least, most] = [values.get('minLength'), values.get('maxLength')];
    if (!least || !most) problems.push(`no table of it gives minLength and maxLength for d = ${diameter}`);
    else if (least.value > most.value) problems.push(`minLength is above maxLength for d = ${diameter}`);
    if (family.threads && !thread) problems.push(`the thread table has no rows for d = ${diameter}`);
  }
  return problems.map((problem) => `families > ${family.name}: ${problem}`);
}
