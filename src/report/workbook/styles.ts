import { distinct } from '../../collections.js';
import { element, XML_DECLARATION } from '../xml.js';

export interface Look {
  readonly size?: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly colour?: string;
  readonly fill?: string;
  readonly format?: keyof typeof FORMAT_IDS;
  readonly align?: 'left' | 'right';
  /** Space above it, in points. */
  readonly above?: number;
  readonly wrap?: boolean;
  readonly ruled?: boolean;
  /** It stays text when the cell is edited. */
  readonly quoted?: boolean;
}

/** Built into every spreadsheet program, so they follow the reader's locale. */
const FORMAT_IDS = { General: 0, '0': 1, '0.00': 2, '#,##0': 3, '@': 49 } as const;

const NAVY = '1F3A5F';
const GREY = '595959';
const HEADER: Look = { bold: true, colour: 'FFFFFF', fill: NAVY };
const FAIL: Look = { bold: true, colour: '9C0006', fill: 'FFC7CE' };
const DECIMAL: Look = { format: '0.00', align: 'right' };

export const LOOKS = {
  blank: { ruled: false, wrap: false },
  title: { size: 18, bold: true, colour: NAVY, ruled: false },
  verdict: { size: 13, bold: true, ruled: false },
  section: { size: 12, bold: true, colour: NAVY, ruled: false, above: 12 },
  remark: { italic: true, colour: GREY, ruled: false },
  header: HEADER,
  numberHeader: { ...HEADER, align: 'right' },
  entryHeader: { ...HEADER, colour: '000000', fill: 'FFE08A' },
  text: {},
  literal: { quoted: true },
  label: { bold: true },
  reference: { size: 9, colour: GREY },
  references: { size: 9, colour: GREY, wrap: false },
  number: { align: 'right' },
  count: { format: '#,##0', align: 'right' },
  coordinate: { format: '0', align: 'right' },
  decimal: DECIMAL,
  unreliable: { ...DECIMAL, italic: true, colour: '808080' },
  overloaded: { ...DECIMAL, ...FAIL },
  fail: FAIL,
  review: { bold: true, colour: '7A4B00', fill: 'FFEB9C' },
  'not-covered': { bold: true, colour: '404040', fill: 'E0E0E0' },
  pass: { bold: true, colour: '1E5B26', fill: 'C6EFCE' },
  waived: { bold: true, colour: NAVY, fill: 'DDEBF7' },
  entry: { fill: 'FFF9E5', align: 'right' },
  textEntry: { fill: 'FFF9E5', format: '@' },
} satisfies Record<string, Look>;

export type Style = keyof typeof LOOKS;
export const STYLES = Object.keys(LOOKS) as Style[];

const rgb = (colour: string): { rgb: string } => ({ rgb: `FF${colour}` });

const fontOf = ({ bold, italic, size = 10, colour = '000000' }: Look): string =>
  element(
    'font',
    {},
    bold ? '<b/>' : '',
    italic ? '<i/>' : '',
    element('sz', { val: size }),
    element('color', rgb(colour)),
    '<name val="Calibri"/><family val="2"/>',
  );

const patternOf = (patternType: string, ...colours: string[]): string =>
  element('fill', {}, element('patternFill', { patternType }, ...colours));

const fillOf = ({ fill }: Look): string =>
  fill ? patternOf('solid', element('fgColor', rgb(fill))) : patternOf('none');

const RULED_SIDES = ['left', 'right', 'top', 'bottom'].map((side) =>
  element(side, { style: 'thin' }, element('color', rgb('D9D9D9'))),
);

/** The part `xl/styles.xml`, in which a style's index is its place in `order`. */
export function styleSheet(order: readonly Style[]): string {
  const looks = order.map((style): Look => LOOKS[style]);
  const fonts = distinct(looks.map(fontOf));
  // Excel reserves the first two fills.
  const fills = distinct([patternOf('none'), patternOf('gray125'), ...looks.map(fillOf)]);
  const formats = looks.map((look) => {
    const { format = 'General', align = 'left', above, wrap = true, ruled = true, quoted } = look;
    const parts = { fontId: fonts.indexOf(fontOf(look)), fillId: fills.indexOf(fillOf(look)), borderId: Number(ruled) };
    const applied = { applyNumberFormat: 1, applyFont: 1, applyFill: 1, applyBorder: 1, applyAlignment: 1 };
    return element(
      'xf',
      { numFmtId: FORMAT_IDS[format], ...parts, xfId: 0, quotePrefix: quoted && 1, ...applied },
      element('alignment', {
        horizontal: align,
        vertical: above ? 'bottom' : 'center',
        wrapText: Number(wrap),
        indent: Number(ruled && align === 'left'),
      }),
    );
  });
  const list = (name: string, items: readonly string[]): string => element(name, { count: items.length }, ...items);
  return (
    XML_DECLARATION +
    element(
      'styleSheet',
      { xmlns: 'http://schemas.openxmlformats.org/spreadsheetml/2006/main' },
      list('fonts', fonts),
      list('fills', fills),
      list('borders', [element('border'), element('border', {}, ...RULED_SIDES)]),
      list('cellStyleXfs', [element('xf', { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
      list('cellXfs', formats),
      list('cellStyles', [element('cellStyle', { name: 'Normal', xfId: 0, builtinId: 0 })]),
    )
  );
}
