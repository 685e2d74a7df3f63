import { fold } from '../project/spelling.js';

const plain = (text: string): string => fold(text).replace(/\s+/g, ' ').trim();

/** Whether a text fits a pattern in which `*` stands for anything. Takes linear time, where a regex might not. */
export function fits(text: string, pattern: string): boolean {
  const [head = '', ...rest] = pattern.split('*');
  const tail = rest.pop();
  if (tail === undefined) return text === head;
  if (!text.startsWith(head)) return false;
  let at = head.length;
  for (const piece of rest) {
    at = text.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return text.length - tail.length >= at && text.endsWith(tail);
}

/** As `fits`, whatever the case, accents and spacing. */
export function fitsLoosely(text: string, pattern: string): boolean {
  return fits(plain(text), plain(pattern));
}

export interface Pattern<T> {
  /** Its position in the configuration. */
  readonly index: number;
  readonly pattern: string;
  readonly value: T;
}

/** Returns a look-up of the patterns that any of some texts fit: exact ones first, then the longer, then the later. */
export function patternIndex<T>(patterns: readonly Pattern<T>[]): (texts: readonly string[]) => Pattern<T>[] {
  const exact = new Map<string, Pattern<T>[]>();
  const wild: { entry: Pattern<T>; pattern: string; head: string }[] = [];
  for (const entry of patterns) {
    const pattern = plain(entry.pattern);
    if (pattern.includes('*')) wild.push({ entry, pattern, head: pattern.slice(0, pattern.indexOf('*')) });
    else exact.set(pattern, [...(exact.get(pattern) ?? []), entry]);
  }
  const weight = ({ pattern }: Pattern<T>): number =>
    pattern.includes('*') ? pattern.replaceAll('*', '').length : 1e9;
  return (texts) => {
    if (patterns.length === 0) return [];
    const found = new Set<Pattern<T>>();
    for (const text of texts.map(plain)) {
      for (const entry of exact.get(text) ?? []) found.add(entry);
      for (const { entry, pattern, head } of wild) if (text.startsWith(head) && fits(text, pattern)) found.add(entry);
    }
    return [...found].sort((a, b) => weight(b) - weight(a) || b.index - a.index);
  };
}
