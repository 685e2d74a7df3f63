export interface Size {
  readonly diameter: number;
  readonly length: number;
  readonly threadLength?: number;
}

export interface FoundSize extends Size {
  readonly start: number;
  readonly end: number;
}

const START = String.raw`(?<!\d|\d[.,/])`;
const DIAMETER = String.raw`(?<diameter>\d\d?(?:[.,]\d\d?)?)(?: ?mm)?`;
const LENGTH = String.raw`(?<length>\d{2,4})(?:[.,]0+)?(?!\d|[.,]\d|"|'')(?: ?mm)?`;
const THREAD = String.raw`(?: ?/ ?(?<thread>\d{2,4})(?!\d)(?! ?(?:st|pc|pk)))?`;
const TIMES = ' ?[x×*] ?';

/** `8x200`, `8,0 × 200 mm`, `8x200/100`; `d=8 L=200`; `200x8`. */
const FORMS = [
  `${START}${DIAMETER}${TIMES}(?:l ?=? ?)?${LENGTH}${THREAD}`,
  `(?:⌀|(?<![a-z])d) ?=? ?${DIAMETER}[ ,;/_-]{0,3}(?:l|lg|length) ?=? ?${LENGTH}`,
  `${START}${LENGTH}${TIMES}⌀?${DIAMETER}(?![\\d.,]|${TIMES}\\d)`,
].map((source) => new RegExp(source, 'g'));

/** `8-200` or `8/200`, which is a size only beside a family or a sign of a diameter. */
const LOOSE_FORM = new RegExp(`${START}${DIAMETER} ?[-/_] ?${LENGTH}`, 'g');

export function isScrewDiameter(diameter: number): boolean {
  return diameter >= 2.4 && diameter <= 30;
}

export function sizesIn(text: string): FoundSize[] {
  for (const form of FORMS) {
    const sizes = matches(text, form);
    if (sizes.length > 0) return sizes;
  }
  return [];
}

export function looseSizesIn(text: string): FoundSize[] {
  return matches(text, LOOSE_FORM);
}

function matches(text: string, form: RegExp): FoundSize[] {
  const sizes: FoundSize[] = [];
  form.lastIndex = 0;
  for (let match = form.exec(text); match; match = form.exec(text)) {
    const diameter = Number(match.groups!.diameter!.replace(',', '.'));
    const [length, thread] = [Number(match.groups!.length), Number(match.groups!.thread)];
    const end = form.lastIndex;
    // A count may come first, as in 4x10x200.
    const isCount = length <= 16 && /^ ?[x×*] ?\d\d/.test(text.slice(end, end + 6));
    if (!isScrewDiameter(diameter) || length < 3 * diameter || isCount) {
      form.lastIndex = match.index + 1;
      continue;
    }
    const threadLength = thread >= 3 * diameter && thread <= length ? thread : undefined;
    sizes.push({ diameter, length, threadLength, start: match.index, end });
  }
  return sizes;
}
