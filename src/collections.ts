interface Store<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** The stored value, made and stored first if there is none. */
export function remember<K, V>(store: Store<K, V>, key: K, make: () => V): V {
  let value = store.get(key);
  if (value === undefined) {
    value = make();
    store.set(key, value);
  }
  return value;
}

/** Groups in the order of their first items. */
export function groupBy<T, K>(items: Iterable<T>, key: (item: T, index: number) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  let index = 0;
  for (const item of items) remember(groups, key(item, index++), (): T[] => []).push(item);
  return groups;
}

/** The first item with the lowest score. */
export function leastBy<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
  let best: T | undefined;
  let bestScore = Infinity;
  for (const item of items) {
    const value = score(item);
    if (best === undefined || value < bestScore) {
      best = item;
      bestScore = value;
    }
  }
  return best;
}

/** Infinity for no items. Unlike spreading into Math.min, it takes any number of them. */
export function least<T>(items: Iterable<T>, value: (item: T) => number): number {
  let result = Infinity;
  for (const item of items) result = Math.min(result, value(item));
  return result;
}

export const greatest = <T>(items: Iterable<T>, value: (item: T) => number): number =>
  -least(items, (item) => -value(item));

export function sum<T>(items: Iterable<T>, value: (item: T) => number): number {
  let result = 0;
  for (const item of items) result += value(item);
  return result;
}

export const distinct = <T>(items: Iterable<T>): T[] => [...new Set(items)];

/** Orders text the same way on every machine, whatever its locale. */
export const byText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Shared by everything that has none of something. */
export const NONE: readonly never[] = Object.freeze([]);

/** As `flatMap`, which is several times slower than a loop on Node 20, for code that runs for every screw. */
export function gathered<T, U>(items: readonly T[], parts: (item: T, index: number) => readonly U[] | undefined): U[] {
  const all: U[] = [];
  for (let i = 0; i < items.length; i++) {
    const own = parts(items[i]!, i);
    if (own) for (const part of own) all.push(part);
  }
  return all;
}
