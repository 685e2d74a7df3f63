import { Engine, type TopLevelCondition } from 'json-rules-engine';
import { distinct } from '../collections.js';
import type { Value } from './expression.js';
import type { When } from './pack-schema.js';

const OPERATORS = {
  atLeast: 'greaterThanInclusive',
  atMost: 'lessThanInclusive',
  above: 'greaterThan',
  below: 'lessThan',
} as const;

export const alternativesOf = (when: When | undefined): Exclude<When, unknown[]>[] =>
  Array.isArray(when) ? when : [when ?? {}];

const factsIn = (when: When | undefined): string[] => alternativesOf(when).flatMap(Object.keys);

/** A pack's shorthand, as conditions of json-rules-engine. */
function conditionsOf(when: When | undefined): TopLevelCondition {
  return {
    any: alternativesOf(when).map((tests) => ({
      all: Object.entries(tests).flatMap(([fact, test]) => {
        if (Array.isArray(test)) return [{ fact, operator: 'in', value: test as unknown }];
        if (typeof test !== 'object') return [{ fact, operator: 'equal', value: test }];
        return Object.entries(test).map(([operator, value]) =>
          operator === 'not'
            ? { fact, operator: 'notIn', value: [value].flat() }
            : { fact, operator: OPERATORS[operator as keyof typeof OPERATORS], value },
        );
      }),
    })),
  };
}

interface Branch<T> {
  readonly next: Map<Value, Branch<T>>;
  chosen?: readonly T[];
}

let pending: (() => Promise<void>)[] = [];

/**
 * The engine answers asynchronously, and takes far longer than the rest of a check. So its answers are kept for each
 * distinct set of facts, `work` runs on the answers so far, and it runs again if it had to ask for more.
 */
export async function settled<R>(work: () => R): Promise<R> {
  for (;;) {
    pending = [];
    const result = work();
    if (pending.length === 0) return result;
    await Promise.all(pending.map((ask) => ask()));
  }
}

/** Decides which of some rules or layouts apply. It may only be asked from within `settled`. */
export class Selector<T extends { readonly when?: When }, Context> {
  private readonly facts: readonly string[];
  private readonly readers: readonly ((context: Context) => Value)[];
  private readonly root: Branch<T> = { next: new Map() };
  private engine?: Engine;

  constructor(
    readonly items: readonly T[],
    reader: (fact: string) => (context: Context) => Value,
  ) {
    this.facts = distinct(items.flatMap(({ when }) => factsIn(when)));
    this.readers = this.facts.map(reader);
  }

  select(context: Context): readonly T[] {
    let branch = this.root;
    for (const read of this.readers) {
      const value = read(context);
      let next = branch.next.get(value);
      if (!next) {
        next = { next: new Map() };
        branch.next.set(value, next);
      }
      branch = next;
    }
    if (branch.chosen) return branch.chosen;
    const facts = Object.fromEntries(this.facts.map((fact, i) => [fact, this.readers[i]!(context)]));
    const leaf = branch;
    pending.push(async () => {
      leaf.chosen ??= await this.run(facts);
    });
    return [];
  }

  private async run(facts: Record<string, Value>): Promise<T[]> {
    this.engine ??= new Engine(
      this.items.map(({ when }, index) => ({
        conditions: conditionsOf(when),
        event: { type: 'applies', params: { index } },
      })),
    );
    const { events } = await this.engine.run(facts);
    const chosen = new Set(events.map(({ params }) => params!.index));
    return this.items.filter((_, index) => chosen.has(index));
  }
}
