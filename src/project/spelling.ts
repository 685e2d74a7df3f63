import { distance } from 'fastest-levenshtein';

const LETTERS: Readonly<Record<string, string>> = { ß: 'ss', ø: 'o', æ: 'ae', œ: 'oe', ł: 'l', đ: 'd' };

/** Lower case with no accents, so that `Limträ` and `LIMTRA` compare equal. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!/[^ -~]/.test(lower)) return lower;
  return lower
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\p{Cf}]/gu, '')
    .replace(/[ßøæœłđ]/g, (letter) => LETTERS[letter]!)
    .replace(/[\p{Pd}\u2212]/gu, '-');
}

/** Letters and digits alone, so that `Thread length`, `thread_length` and `ThreadLength` compare equal. */
export function compact(text: string): string {
  return fold(text).replace(/[^\p{L}\p{N}]/gu, '');
}

/** The known word that is fewest edits away, unless it is so far that it would mislead. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const typed = compact(word.slice(0, 100));
  let best: string | undefined;
  let least = Math.max(2, typed.length / 2) + 0.5;
  for (const candidate of known) {
    const spelt = compact(candidate);
    const isPart = Math.min(typed.length, spelt.length) >= 4 && (spelt.includes(typed) || typed.includes(spelt));
    const edits = Math.min(distance(typed, spelt), isPart ? 2.25 : Number.POSITIVE_INFINITY);
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** A user's text for a message: quoted, on one line and of bounded length. */
export function quote(value: unknown): string {
  const text = String(value);
  return `"${(text.length > 80 ? `${text.slice(0, 80)}…` : text).replace(/\p{Cc}/gu, ' ')}"`;
}
