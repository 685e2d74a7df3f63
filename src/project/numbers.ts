export type DecimalMark = '.' | ',';

export interface Numeral {
  /** For an ambiguous numeral, the value if its mark is a decimal mark. */
  readonly value: number;
  readonly mark?: DecimalMark;
  /** Its mark could equally separate thousands, as in `1,250`. */
  readonly ambiguous: boolean;
  /** The mark that it certainly uses between thousands. */
  readonly grouping?: DecimalMark;
  /** Whatever follows the digits, such as `kN`. */
  readonly unit: string;
}

const LONGEST = 60;
const PARTS = /^([+-]?) ?([\d.,][\d.,' ]*?)(e[+-]?\d{1,3})? ?([\p{L}°].*)?$/iu;
const PLAIN = /^(\d*)(?:([.,])(\d*))?$/;
const GROUPED = /^([1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?$/;

/** Reads a number with either decimal mark, grouped thousands, a typographic minus and a unit. */
export function readNumeral(text: string): Numeral | undefined {
  if (text.length > LONGEST) return undefined;
  const parts = PARTS.exec(/[^ -~]/.test(text) ? plainCharacters(text) : text.trim());
  if (!parts) return undefined;
  const [, sign, digits = '', exponent = '', unit = ''] = parts;
  const plain = PLAIN.exec(digits);
  const grouped = plain ? null : GROUPED.exec(digits);
  if (!plain && !grouped) return undefined;
  const [whole = '', mark, fraction = ''] = plain
    ? plain.slice(1)
    : [grouped![1]!.replace(/\D/g, ''), grouped![3], grouped![4]];
  const value = Number(`${sign}${whole}.${fraction}${exponent}`);
  if (!Number.isFinite(value)) return undefined;
  const separator = grouped?.[2];
  return {
    value: value + 0,
    mark: mark as DecimalMark | undefined,
    ambiguous: !grouped && !exponent && fraction.length === 3 && /^[1-9]\d{0,2}$/.test(whole),
    grouping: separator === '.' || separator === ',' ? separator : undefined,
    unit,
  };
}

function plainCharacters(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Pd}\u2212]/gu, '-')
    .replaceAll('’', "'")
    .trim();
}

/** The sentence for a numeral such as `1,250`. */
export function ambiguity(text: string, { value }: Numeral): string {
  const thousands = Math.round(value * 1000);
  return `"${text}" could be ${value} or ${thousands}. Write ${thousands}, or ${value.toFixed(4)} with four decimals.`;
}
