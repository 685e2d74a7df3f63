import { printable, shortened } from '../report/plain-text.js';

/** YAML allows 1,024 characters in a key, and one of a name may take six when escaped. */
const LONGEST_KEY = 160;
const LONGEST_REMARK = 300;
const LINE_WIDTH = 116;

const PLAIN = /^(?!(?:true|false|null)$)[a-z][\w./-]*(?: [\w./-]+)*$/i;

function quoted(text: string): string {
  const hex = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(/[^ -~]/gu, (character) =>
    printable(character) === character && character !== '\ufeff' ? character : hex(character),
  );
}

/** A value as YAML on one line. */
export function flow(value: unknown): string {
  if (typeof value === 'string') return PLAIN.test(value) ? value : quoted(value);
  if (Array.isArray(value)) return `[${value.map(flow).join(', ')}]`;
  if (value === null || typeof value !== 'object') return String(value);
  return `{ ${pairsOf(value).join(', ')} }`;
}

export const pairsOf = (values: object): string[] =>
  Object.entries(values).flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${flow(value)}`));

/** The key under `materials` or `products` that matches a name. */
export const keyFor = (name: string): string =>
  quoted(name.length > LONGEST_KEY ? `${[...name].slice(0, LONGEST_KEY).join('')}*` : name);

/** A comment to be read. The space after the # tells it from a setting. */
export const remark = (text: string): string => `# ${printable(shortened(text, LONGEST_REMARK))}`;

/** A longer remark, over several lines. */
export function paragraph(text: string): string[] {
  const lines = text.match(new RegExp(String.raw`\S.{0,${LINE_WIDTH - 5}}(?=\s|$)|\S+`, 'g')) ?? [];
  return lines.map(remark);
}

/** A setting that is switched off. Taking away the # leaves it rightly indented. */
export const offered = (setting: string): string => `#${setting}`;

export const indented = (lines: readonly string[]): string[] => lines.map((line) => line && `  ${line}`);
