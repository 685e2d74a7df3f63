/** The value kept under `key`, made on first use. */
export function cached<Key, Kept>(cache: Map<Key, Kept>, key: Key, make: () => Kept): Kept {
  let value = cache.get(key);
  if (value === undefined) {
    value = make();
    cache.set(key, value);
  }
  return value;
}

/** Shared by everything that has none of something. */
export const NONE: readonly never[] = Object.freeze([]);
