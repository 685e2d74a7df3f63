import { fold } from '../project/spelling.js';

/** No name says anything of use after this many characters, and the bound keeps every pattern quick. */
export const LONGEST_TEXT = 400;

/** A name in lower case with no accents, and with ⌀ for every sign of a diameter. */
export function normalise(text: string): string {
  return fold(text.slice(0, LONGEST_TEXT).replace(/[Øø∅Φφ](?=\s?=?\d)/g, ' ⌀')).replace(/\s+/g, ' ');
}

/** The words of a normalised text, with one space between them and at each end. */
export function wordsOf(normalised: string): string {
  return ` ${normalised} `.replace(/\P{L}+/gu, ' ');
}

export interface Hit<T> {
  readonly value: T;
  readonly start: number;
  readonly end: number;
}

/**
 * Finds terms among words, in the order in which they stand. Terms are separated by commas. A `*` stands for the rest of
 * a compound, and a space for a space or none. Where two hits overlap, the one earlier in the table is kept.
 */
export function lexicon<T extends string>(table: Readonly<Partial<Record<T, string>>>): (words: string) => Hit<T>[] {
  const patterns = (Object.entries(table) as [T, string][]).map(([value, terms]) => {
    const sources = terms.split(',').map((term) => fold(term.trim()));
    const choices = sources
      .sort((a, b) => b.length - a.length)
      .map((source) => source.replaceAll(' ', ' ?').replaceAll('*', '[^ ]{0,40}'));
    return { value, pattern: new RegExp(` (?:${choices.join('|')})(?= )`, 'g') };
  });
  return (words) => {
    const hits: Hit<T>[] = [];
    for (const { value, pattern } of patterns) {
      for (const { index: start, 0: found } of words.matchAll(pattern)) {
        const end = start + found.length;
        if (!hits.some((hit) => hit.start < end && start < hit.end)) hits.push({ value, start, end });
      }
    }
    return hits.sort((a, b) => a.start - b.start);
  };
}

export function valuesOf<T>(hits: readonly Hit<T>[]): T[] {
  return [...new Set(hits.map((hit) => hit.value))];
}

const PREPOSITION =
  /(?<=[\p{L}\d)][ _,]{1,2})(?:with|without|for|to|on|onto|at|under|between|incl|including|mit|ohne|fur|fuer|auf|an|unter|zwischen|inkl|med|till|til|mot|avec|sans|pour|sur|sous|met|voor|op|con|para)(?= |_|\.)/u;

/** What a name is about: `steel plate` of `steel plate for CLT`. */
export function subjectOf(normalised: string): string {
  const at = normalised.search(PREPOSITION);
  return at < 0 ? normalised : normalised.slice(0, at);
}

const MAX_REMEMBERED = 50_000;

/** Names repeat, so each distinct text is read once. The memory is bounded, as a service reads model after model. */
export function remembered<T>(read: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    if (results.has(text)) return results.get(text)!;
    if (results.size >= MAX_REMEMBERED) results.clear();
    const result = read(text);
    results.set(text, result);
    return result;
  };
}
