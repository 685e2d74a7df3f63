import { remember } from '../collections.js';
import type { FamilyName } from './identity.js';
import { normalise } from './lexicon.js';
import { type MaterialReading, readMaterial } from './material-names.js';
import { type ProductReading, productReader } from './product-names.js';

/** What one text says. Texts that say the same share one reading, and `id` numbers it. */
export interface Reading {
  readonly id: number;
  readonly material: MaterialReading;
  readonly product: ProductReading;
}

export type NameReader = (text: string) => Reading;

/** Three or more digits that end a name after a word or a colon: a counter or an element id, never a class or a size. */
const COUNTER = /(?<=:|(?:^|[ :_-])(?!(?:steel|stahl|length)\b)[a-z]{4,}[ #_-]{1,2})\d{3,}$/i;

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
    const stem = text.slice(0, 400).replace(COUNTER, '');
    return remember(byText, stem, () => read(stem));
  };
}
