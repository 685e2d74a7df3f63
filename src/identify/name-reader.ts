import { remember } from '../collections.js';
import type { FamilyName } from './identity.js';
import { LONGEST_TEXT, normalise } from './lexicon.js';
import { type MaterialReading, readMaterial } from './material-names.js';
import { type ProductReading, productReader } from './product-names.js';

/** What one text says. Texts that say the same share one reading, and `id` numbers it. */
export interface Reading {
  readonly id: number;
  readonly material: MaterialReading;
  readonly product: ProductReading;
}

export type NameReader = (text: string) => Reading;

/** Long numbers that can only be counters or ids. Masking them lets a whole series of names be read once. */
const COUNTER = /(?<![\d.,])\d{5,}|(?<!\d|[xlgh×*=/.,_-] ?)\d{4}(?!\d| ?(?:mm)? ?[x×*])/gi;

export function nameReader(families: readonly FamilyName[]): NameReader {
  const readProduct = productReader(families);
  const byText = new Map<string, Reading>();
  const byContent = new Map<string, Reading>();
  const read = (text: string): Reading => {
    const normalised = normalise(text);
    const content = { material: readMaterial(normalised), product: readProduct(normalised) };
    return remember(byContent, JSON.stringify(content), () => ({ id: byContent.size, ...content }));
  };
  return (text) => {
    const known = byText.get(text);
    if (known) return known;
    const stem = text.slice(0, LONGEST_TEXT).replace(COUNTER, '00000');
    return remember(byText, stem, () => read(stem));
  };
}
