import { printable } from './plain-text.js';

/** An attribute whose value is undefined is left out. */
export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Any text as one line of XML or HTML, between tags or in an attribute. */
export const escaped = (text: string): string => printable(text).replace(/[&<>"']/g, (mark) => ENTITIES[mark]!);

/**
 * An element around markup, which is not escaped again. With no children at all it closes itself,
 * which HTML allows only for void elements and within SVG.
 */
export function element(name: string, attributes: Attributes = {}, ...children: readonly string[]): string {
  let start = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) start += ` ${key}="${typeof value === 'string' ? escaped(value) : value}"`;
  }
  return children.length === 0 ? `${start}/>` : `${start}>${children.join('')}</${name}>`;
}

/** An element around text. Several lines are given as a list, since a line break in the text itself becomes a space. */
export const textElement = (name: string, text: string | number | readonly string[], attributes?: Attributes): string =>
  element(name, attributes, typeof text === 'object' ? text.map(escaped).join('\n') : escaped(String(text)));
