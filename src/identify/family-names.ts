import { compact } from '../project/spelling.js';
import { OTHER_MAKERS } from './fastener-words.js';
import type { FamilyName } from './identity.js';
import { normalise } from './lexicon.js';

/** Stands in a text where its size was. */
export const SIZE_MARK = '§';

/** The pack of a maker that no pack knows. */
const NO_PACK = '';

export interface NamedFamilies {
  /** Positions in the list of families. */
  readonly families: readonly number[];
  /** The packs whose makers are named. */
  readonly makers: readonly string[];
}

interface Token {
  readonly text: string;
  readonly start: number;
}

interface Entry<T> {
  readonly value: T;
  readonly spelling: string;
}

interface Phrase<T> {
  readonly entries: readonly Entry<T>[];
  readonly first: Token;
  readonly last: Token;
}

/** Finds runs of whole tokens that spell a phrase, however they are spaced. */
function phraseFinder<T>(entries: readonly Entry<T>[]): (tokens: readonly Token[]) => Phrase<T>[] {
  const byLetters = new Map<string, Entry<T>[]>();
  const beginnings = new Set<string>();
  for (const entry of entries) {
    const letters = compact(entry.spelling);
    byLetters.set(letters, [...(byLetters.get(letters) ?? []), entry]);
    for (let length = 1; length <= letters.length; length++) beginnings.add(letters.slice(0, length));
  }
  return (tokens) => {
    const phrases: Phrase<T>[] = [];
    for (const [index, first] of tokens.entries()) {
      let letters = '';
      for (let at = index; at < tokens.length && (letters === '' || beginnings.has(letters)); at++) {
        const last = tokens[at]!;
        letters += last.text;
        // A diameter may be joined to a family, as in ESCRC8.
        const found = byLetters.get(letters) ?? (last.text.length > 3 && byLetters.get(letters.replace(/\d\d?$/, '')));
        if (found) phrases.push({ entries: found, first, last });
      }
    }
    return phrases;
  };
}

export function familyFinder(families: readonly FamilyName[]): (text: string) => NamedFamilies {
  const findFamilies = phraseFinder(
    families.flatMap(({ family, aliases }, value) =>
      [family, ...aliases].map((name) => ({ value, spelling: normalise(name) })),
    ),
  );
  const known = families.flatMap(({ pack, makers }) => makers.map((spelling) => ({ value: pack, spelling })));
  const findMakers = phraseFinder([...known, ...OTHER_MAKERS.map((spelling) => ({ value: NO_PACK, spelling }))]);
  return (text) => {
    const tokens = Array.from(text.matchAll(/[\p{L}\d]+/gu), (match) => ({ text: match[0], start: match.index }));
    const makers = findMakers(tokens).flatMap(({ entries }) => entries.map(({ value }) => value));
    const phrases = findFamilies(tokens);
    const found = phrases
      .filter((phrase) => !phrases.some((other) => isLonger(other, phrase, text)))
      .flatMap((phrase) => bestSpelt(phrase, text));
    return { families: [...new Set(found)].sort((a, b) => a - b), makers: [...new Set(makers)] };
  };
}

/** The longest family wins, but a lone letter after the size may or may not belong to it. */
function isLonger(long: Phrase<number>, short: Phrase<number>, text: string): boolean {
  if (long === short || long.first.start > short.first.start || long.last.start < short.last.start) return false;
  return long.last.text.length > 1 || !text.slice(short.last.start, long.last.start).includes(SIZE_MARK);
}

/** ESCRS and ESCR-S have the same letters: each exact spelling is that family, and any other could be both. */
function bestSpelt({ entries, first, last }: Phrase<number>, text: string): number[] {
  const written = text.slice(first.start, last.start + last.text.length);
  const exact = entries.filter(({ spelling }) => spelling === written);
  return (exact.length > 0 ? exact : entries).map(({ value }) => value);
}
