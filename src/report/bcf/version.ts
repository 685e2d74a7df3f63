import { element } from '../xml.js';

export type BcfVersion = '2.1' | '3.0';

/** BCF 3.0 wraps each list in an element of its own, where 2.1 has the items bare. */
export const listed = (version: BcfVersion, wrapper: string, items: readonly string[]): string =>
  version === '3.0' ? element(wrapper, {}, ...items) : items.join('');
