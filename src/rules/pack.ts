import { groupBy } from '../collections.js';
import { type Expression, formatValue } from './expression.js';
import { inherit, qualified } from './inherit.js';
import { ruleProblems, unusedProblems } from './pack-problems.js';
import type { LayoutData, PackData, RuleData } from './pack-schema.js';
import { DECLARED_VALUES, productProblems } from './product.js';
import { packError } from './read-pack.js';
import { alternativesOf, Selector } from './selector.js';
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
export const FIGURES = [
  'withdrawal',
  'headSide',
  'tension',
  'lateral',
  'axialDesign',
  'lateralDesign',
  'slipAxial',
  'slipLateral',
] as const;

/** Stands for the member's name in a message, which is filled in for each connection. */
export const MEMBER = '{member}';

/** Throws an error that lists every problem of the pack. */
export function compilePack(folder: string, written: PackData, base: Pack | undefined): Pack {
  const problems = productProblems(written);
  const data = base ? inherit(qualified(written), base.data, problems) : qualified(written);

  const values = new Set([
    ...Object.values(data.tables).flatMap((table) => Object.keys(table.values)),
    // A shared pack's formulas read the values that every product has.
    ...(data.role === 'products' ? [] : Object.keys(DECLARED_VALUES)),
    ...['minLength', 'maxLength', 'dWasher', 'd1', 'my', 'ftens', 'fy'],
  ]);
  const symbols = new Symbols(data, values, problems);
  for (const name of [...FIGURES, 'takesCompression'])
    if (!symbols.name(name)) problems.push(`formulas > ${name}: is required`);

  const rules = data.rules.map((rule) => compileRule(rule, symbols, problems));
  const layouts = data.layouts.map((layout) => compileLayout(layout, symbols));
  problems.push(...ruleProblems(data, written, symbols));
  // After another problem, a formula may be unread only because what reads it could not be parsed.
  if (problems.length === 0) problems.push(...unusedProblems(written, base?.data, symbols));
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
  problems: string[],
): Rule {
  const place = `rules > ${rest.name}`;
  const bound = atLeast ?? atMost;
  const value = symbols.parse(holds ?? utilisation ?? actual!, place, holds ? 'boolean' : 'number');
  const limit = bound === undefined ? undefined : symbols.parse(bound, place, 'number');
  const conditions = alternativesOf(rest.when).flatMap(Object.keys);
  if (
    rest.for !== 'load' &&
    (value.readsLoad || limit?.readsLoad || conditions.some((name) => symbols.readsLoad(name)))
  ) {
    problems.push(`${place}: it reads the load case, so it must be \`for: load\``);
  }
  return {
    ...rest,
    test: holds ? 'holds' : utilisation ? 'utilisation' : atLeast ? 'atLeast' : 'atMost',
    actual: value,
    limit,
    message: message === undefined ? undefined : compileTemplate(message, symbols, place),
    fix: fix === undefined ? undefined : compileTemplate(fix, symbols, place),
  };
}

function compileLayout(layout: LayoutData, symbols: Symbols): Layout {
  const given = LIMITS.filter((limit) => layout[limit] !== undefined);
  const limits = Object.fromEntries(
    given.map((limit) => [limit, symbols.parse(layout[limit]!, `layouts > ${layout.name}`, 'number')]),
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
