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
    const key = JSON.stringify(content);
    if (!byContent.has(key)) byContent.set(key, { id: byContent.size, ...content });
    return byContent.get(key)!;
  };
  return (text) => {
    const known = byText.get(text);
    if (known) return known;
    const stem = text.slice(0, 400).replace(COUNTER, '');
    const reading = byText.get(stem) ?? read(stem);
    byText.set(stem, reading);
    return reading;
  };
}

/** A pattern for a name and those that differ from it only in a final number: `Beam *` for `Beam 12`. */
export function patternFor(name: string, read: NameReader): string {
  let end = name.length;
  while (end > 0 && '0123456789'.includes(name[end - 1]!)) end--;
  const stem = name.slice(0, end);
  const isCounter = end < name.length && /\p{L}/u.test(stem) && /(?:[ :#_-]|\p{L}{3})$/u.test(stem.slice(-3));
  return isCounter && read(stem) === read(name) ? `${stem}*` : name;
}
