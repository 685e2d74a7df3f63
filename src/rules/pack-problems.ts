import { groupBy } from '../collections.js';
import { ExpressionError } from './expression.js';
import { expectPossible, expectType } from './expression-types.js';
import type { PackData, When } from './pack-schema.js';
import { alternativesOf } from './selector.js';
import type { Symbols } from './symbols.js';

/** A pack with no rule for one of these would pass a screw on what it never looked at. */
const REQUIRED_RULES = ['material.permitted', 'count.minimum', 'thickness.minimum', 'spacing.cross'];

/** What is wrong with a pack's rules and layouts taken together. `written` is the pack without what it inherits. */
export function ruleProblems(data: PackData, written: PackData, symbols: Symbols): string[] {
  const problems: string[] = [];
  if (data.role !== 'shared') {
    if (data.families.length === 0) problems.push('the pack is empty: it has no `families`');
    const lacking = REQUIRED_RULES.filter((id) => !data.rules.some((rule) => rule.id === id));
    if (written.rules.length === 0) problems.push('the pack is empty: it has no `rules`');
    else if (lacking.length > 0) problems.push(`rules: there is none for ${lacking.join(', ')}`);
  }
  const entries = [...data.rules, ...data.layouts, ...data.reminders];
  for (const [name, same] of groupBy(entries, (entry) => entry.name)) {
    if (same.length > 1) problems.push(`${name}: two rules, layouts or reminders have this name`);
  }
  for (const { name, when } of entries)
    problems.push(...conditionProblems(when, symbols).map((problem) => `${name} > when: ${problem}`));
  for (const { name, a1, a2, area } of data.layouts) {
    if (!a1 !== !a2 || (area && !a1)) problems.push(`layouts > ${name}: spacings need both a1 and a2`);
  }
  const names = new Set([
    ...[...entries, ...data.families].map(({ name }) => name),
    ...[data.formulas, data.lookups, data.tables, data.threads].flatMap(Object.keys),
  ]);
  for (const { clause, by } of data.provisions) {
    for (const name of by)
      if (!names.has(name)) problems.push(`provisions > ${clause}: the pack has nothing named ${name}`);
  }
  return problems;
}

function conditionProblems(when: When | undefined, symbols: Symbols): string[] {
  return alternativesOf(when)
    .flatMap(Object.entries)
    .flatMap(([fact, test]) => {
      if (!symbols.name(fact)) return [`"${fact}" is not a known fact`];
      const type = symbols.typeOf(fact);
      const { not, ...bounds } = typeof test === 'object' && !Array.isArray(test) ? test : { not: test };
      try {
        if (not === undefined && Object.keys(bounds).length === 0) throw new ExpressionError('it has no test');
        if (Object.keys(bounds).length > 0) expectType(type, 'number');
        for (const value of [not ?? []].flat()) expectPossible(type, value);
        return [];
      } catch (error) {
        if (!(error instanceof ExpressionError)) throw error;
        return [`${fact}: ${error.message}`];
      }
    });
}

/** A formula that nothing reads is most often a misspelt attempt to replace an inherited one. */
export function unusedProblems(written: PackData, base: PackData | undefined, symbols: Symbols): string[] {
  if (written.role === 'shared') return [];
  return (['formulas', 'lookups'] as const).flatMap((part) =>
    Object.keys(written[part])
      .filter((name) => !symbols.used.has(name) && !base?.[part][name])
      .map((name) => `${part} > ${name}: nothing reads it, and it replaces nothing inherited`),
  );
}
