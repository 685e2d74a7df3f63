import type { PackData } from './pack-schema.js';

/** Writes each clause with its document, unless it names one itself. */
export function qualified(data: PackData): PackData {
  const cite = (clause: string): string =>
    /^(EN |ETA-|timberlint)/.test(clause) ? clause : `${data.document} ${clause}`;
  const cited = <T extends { clause: string }>(item: T): T => ({ ...item, clause: cite(item.clause) });
  return {
    ...data,
    families: data.families.map(cited),
    tables: mapValues(data.tables, cited),
    threads: mapValues(data.threads, cited),
    lookups: mapValues(data.lookups, cited),
    formulas: mapValues(data.formulas, (formula) => ({
      ...cited(formula),
      cases: formula.cases?.map((own) => ({ ...own, clause: own.clause && cite(own.clause) })),
    })),
    rules: data.rules.map(cited),
    layouts: data.layouts.map(cited),
    reminders: data.reminders.map(cited),
    cites: mapValues(data.cites, cite),
  };
}

function mapValues<T>(record: Record<string, T>, change: (value: T) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

/** The pack with all that it inherits. What it names again replaces the inherited entry of that name. */
export function inherit(data: PackData, base: PackData, problems: string[]): PackData {
  const inherited = new Set([...base.rules, ...base.layouts, ...base.reminders].map(({ name }) => name));
  for (const name of [...data.without, ...Object.keys(data.cites)]) {
    if (!inherited.has(name)) problems.push(`${name}: ${base.id} has no rule, layout or reminder of this name`);
  }
  const merge = <T extends { name: string; clause: string }>(own: readonly T[], others: readonly T[]): T[] => [
    ...own,
    ...others
      .filter(({ name }) => !data.without.includes(name) && !own.some((item) => item.name === name))
      .map((item) => {
        const cite = data.cites[item.name];
        if (!cite) return item;
        return { ...item, clause: item.clause.startsWith('timberlint') ? cite : `${cite}; ${item.clause}` };
      }),
  ];
  return {
    ...data,
    lookups: { ...base.lookups, ...data.lookups },
    formulas: { ...base.formulas, ...data.formulas },
    rules: merge(data.rules, base.rules),
    layouts: merge(data.layouts, base.layouts),
    reminders: merge(data.reminders, base.reminders),
  };
}
