import { groupBy } from '../collections.js';
import { type Expression, formatValue } from './expression.js';
import { inherit, qualified } from './inherit.js';
import type { LayoutData, PackData, RuleData } from './pack-schema.js';
import { DECLARED_VALUES, productProblems } from './product.js';
import { packError } from './read-pack.js';
import { factsIn, Selector } from './selector.js';
import { type Scope, Symbols } from './symbols.js';

type Formula = Expression<Scope>;

export interface Rule
  extends Omit<RuleData, 'holds' | 'actual' | 'atLeast' | 'atMost' | 'utilisation' | 'message' | 'fix'> {
  readonly test: 'holds' | 'atLeast' | 'atMost' | 'utilisation';
  /** What holds, or the actual value. */
  readonly actual: Formula;
  readonly limit?: Formula;
  readonly message?: (scope: Scope) => string;
  readonly fix?: (scope: Scope) => string;
}

export const LIMITS = ['a1', 'a2', 'area', 'end', 'edge', 'loadedEnd', 'loadedEdge'] as const;
export type Limit = (typeof LIMITS)[number];

export interface Layout extends Omit<LayoutData, Limit> {
  readonly limits: Partial<Record<Limit, Formula>>;
}

export interface Pack {
  /** As written, with what it inherits and with each clause naming its document. */
  readonly data: PackData;
  readonly symbols: Symbols;
  /** For each subject, one selector for each rule id. */
  readonly rules: Readonly<Record<RuleData['for'], readonly Selector<Rule, Scope>[]>>;
  readonly layouts: Selector<Layout, Scope>;
  readonly reminders: Selector<PackData['reminders'][number], Scope>;
}

/** The formulas that reports are made from. */
export const RESULTS = [
  'withdrawal',
  'headSide',
  'tension',
  'lateral',
  'axialDesign',
  'lateralDesign',
  'takesCompression',
  'slipAxial',
  'slipLateral',
] as const;

/** Stands for the member's name in a message, which is filled in for each connection. */
export const MEMBER = '{member}';

/** Throws an error that lists every problem of the pack. */
export function compilePack(folder: string, written: PackData, base: Pack | undefined): Pack {
  const problems = productProblems(written);
  const data = base ? inherit(qualified(written), base.data, problems) : qualified(written);
  if (data.role !== 'shared' && data.families.length === 0) problems.push('the pack is empty: it has no `families`');
  if (data.rules.length + data.layouts.length === 0) problems.push('the pack is empty: it has no `rules`');

  const values = new Set([
    ...Object.values(data.tables).flatMap((table) => Object.keys(table.values)),
    // A shared pack's formulas read the values that every product has.
    ...(data.role === 'products' ? [] : Object.keys(DECLARED_VALUES)),
    ...['minLength', 'maxLength', 'dWasher', 'd1', 'my', 'ftens', 'fy'],
  ]);
  const symbols = new Symbols(data, values, problems);
  for (const name of RESULTS) if (!data.formulas[name]) problems.push(`formulas > ${name}: is required`);

  const entries = [...data.rules, ...data.layouts, ...data.reminders];
  for (const [name, same] of groupBy(entries, (entry) => entry.name)) {
    if (same.length > 1) problems.push(`${name}: two rules, layouts or reminders have this name`);
  }
  for (const { name, when } of entries) {
    for (const fact of factsIn(when))
      if (!symbols.get(fact)) problems.push(`${name} > when: "${fact}" is not a known fact`);
  }
  const names = new Set([
    ...[...entries, ...data.families].map(({ name }) => name),
    ...[data.formulas, data.lookups, data.tables, data.threads].flatMap(Object.keys),
  ]);
  for (const { clause, by } of data.provisions) {
    for (const name of by)
      if (!names.has(name)) problems.push(`provisions > ${clause}: the pack has nothing named ${name}`);
  }

  const rules = data.rules.map((rule) => compileRule(rule, symbols));
  const layouts = data.layouts.map((layout) => compileLayout(layout, symbols));
  if (problems.length > 0) throw packError(folder, problems);

  const reader = (fact: string): Formula['evaluate'] => symbols.name(fact)!;
  const selectors = (subject: RuleData['for']): Selector<Rule, Scope>[] =>
    [
      ...groupBy(
        rules.filter((rule) => rule.for === subject),
        ({ id }) => id,
      ).values(),
    ].map((own) => new Selector(own, reader));
  return {
    data,
    symbols,
    rules: { screw: selectors('screw'), member: selectors('member'), load: selectors('load') },
    layouts: new Selector(layouts, reader),
    reminders: new Selector(data.reminders, reader),
  };
}

function compileRule(
  { holds, actual, atLeast, atMost, utilisation, message, fix, ...rest }: RuleData,
  symbols: Symbols,
): Rule {
  const place = `rules > ${rest.name}`;
  const limit = atLeast ?? atMost;
  return {
    ...rest,
    test: holds ? 'holds' : utilisation ? 'utilisation' : atLeast ? 'atLeast' : 'atMost',
    actual: symbols.parse(holds ?? utilisation ?? actual!, place),
    limit: limit === undefined ? undefined : symbols.parse(limit, place),
    message: message === undefined ? undefined : compileTemplate(message, symbols, place),
    fix: fix === undefined ? undefined : compileTemplate(fix, symbols, place),
  };
}

function compileLayout(layout: LayoutData, symbols: Symbols): Layout {
  const given = LIMITS.filter((limit) => layout[limit] !== undefined);
  const limits = Object.fromEntries(
    given.map((limit) => [limit, symbols.parse(layout[limit]!, `layouts > ${layout.name}`)]),
  );
  return { name: layout.name, clause: layout.clause, when: layout.when, from: layout.from, limits };
}

/** Text with expressions in braces. */
function compileTemplate(template: string, symbols: Symbols, place: string): (scope: Scope) => string {
  const pieces = template
    .split(/(\{[^{}]+\})/)
    .map((piece, i) => (i % 2 === 0 || piece === MEMBER ? piece : symbols.parse(piece.slice(1, -1), place)));
  return (scope) =>
    pieces.map((piece) => (typeof piece === 'string' ? piece : formatValue(piece.evaluate(scope)))).join('');
}
