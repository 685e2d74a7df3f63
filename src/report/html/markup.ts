import { groupBy } from '../../collections.js';
import type { Check, ReportedConnection } from '../schema.js';
import { element, escaped, textElement } from '../xml.js';

export const STATUS_NAMES = { fail: 'Fail', review: 'For review', 'not-covered': 'Not covered', pass: 'Pass' } as const;

/** An HTML element around markup. Unlike `element`, it has an end tag even when it is empty. */
export const tag = (name: string, className: string | undefined, ...children: readonly string[]): string =>
  element(name, { class: className }, '', ...children);

export const span = (className: string, text: string): string => textElement('span', text, { class: className });

export const note = (text: string): string => tag('p', 'note', prose(text));

/** Text in which `backticks` set off what the user types. */
export const prose = (text: string): string => escaped(text).replace(/`([^`]+)`/g, '<code>$1</code>');

export const badge = (status: ReportedConnection['status']): string => span(`badge ${status}`, STATUS_NAMES[status]);

export const states = ({ waived, baseline }: Pick<Check, 'waived' | 'baseline'>): string =>
  (waived ? ` ${span('state', 'waived')}` : '') + (baseline ? ` ${span(`state ${baseline}`, baseline)}` : '');

/** The product's own rules have no document to cite. */
export const citation = (clause: string): string => (clause.startsWith('timberlint') ? '' : clause);

export const whole = (count: number): string => count.toLocaleString('en');

/** A ratio just over 1 must not read as 1.00. */
export const ratioText = (ratio: number): string => (ratio > 1 && ratio < 1.005 ? '> 1.00' : ratio.toFixed(2));

export const screwsOf = ({ screws }: ReportedConnection): string =>
  [...groupBy(screws, ({ name }) => name)].map(([name, own]) => `${own.length} × ${name}`).join(', ');

export const membersOf = ({ members }: ReportedConnection): string =>
  members.map(({ name, globalId }) => name || globalId).join(' → ') || 'in no member';

/** Text, which is escaped, or markup, which is not. */
export type Cell = string | { readonly markup: string };

/** A heading, what each item shows under it, and the class of its cells. */
export type Column<T> = readonly [heading: string, cell: (item: T) => Cell, className?: 'figure' | 'key' | 'source'];

export function table<T>(items: readonly T[], columns: readonly Column<T>[], className?: string): string {
  if (items.length === 0) return '';
  const headings = columns.map(([heading, , own]) => textElement('th', heading, { scope: 'col', class: own }));
  const row = (item: T): string => {
    let cells = '';
    for (const [, cellOf, own] of columns) {
      const cell = cellOf(item);
      cells += `<td${own ? ` class="${own}"` : ''}>${typeof cell === 'string' ? escaped(cell) : cell.markup}</td>`;
    }
    return `<tr>${cells}</tr>\n`;
  };
  return tag(
    'table',
    className,
    `<thead><tr>${headings.join('')}</tr></thead><tbody>${items.map(row).join('')}</tbody>`,
  );
}

/** Terms and their values. A term with no value is left out. */
export function facts(entries: readonly (readonly [string, Cell])[]): string {
  const pairs = entries.map(([term, cell]) => [term, typeof cell === 'string' ? escaped(cell) : cell.markup] as const);
  return tag(
    'dl',
    'facts',
    ...pairs.map(([term, value]) => value && textElement('dt', term) + tag('dd', undefined, value)),
  );
}

export const bullets = (texts: readonly string[]): string =>
  texts.length === 0 ? '' : tag('ul', undefined, ...texts.map((text) => textElement('li', text)));
