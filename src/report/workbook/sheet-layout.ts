import { utils } from 'xlsx';
import { sum } from '../../collections.js';
import { element, textElement } from '../xml.js';
import type { Sheet } from './sheet.js';
import type { Style } from './styles.js';

// What SheetJS does not write of a worksheet. The order of the elements is that of ECMA-376, and Excel insists on it.

const PAPER = { a3: 8, a4: 9 };
/** In characters. A wider table would print too small on A4. */
const WIDEST_ON_A4 = 200;

export const printedColumns = ({ columns }: Sheet): Sheet['columns'] => columns.filter(({ unprinted }) => !unprinted);

/** Everything between the dimension and the cells. */
export function beforeCells({ columns, table }: Sheet, styles: readonly Style[]): string {
  const view = element(
    'sheetView',
    { showGridLines: table ? undefined : 0, workbookViewId: 0 },
    table ? frozenPane(table.frozenColumns) : '',
  );
  const widths = columns.map(({ width, style }, index) =>
    element('col', { min: index + 1, max: index + 1, width, style: table && styles.indexOf(style!), customWidth: 1 }),
  );
  return element('sheetViews', {}, view) + element('cols', {}, ...widths);
}

const frozenPane = (columns: number): string =>
  element('pane', {
    xSplit: columns || undefined,
    ySplit: 1,
    topLeftCell: utils.encode_cell({ r: 1, c: columns }),
    activePane: columns ? 'bottomRight' : 'bottomLeft',
    state: 'frozen',
  });

export const FIT_TO_PAGE = '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>';

/** Everything after the filter and the merged cells. */
export function afterCells(sheet: Sheet, footer: string): string {
  const lists = sheet.columns.flatMap(({ choices }, index) => {
    if (!choices) return [];
    const column = utils.encode_col(index);
    const where = { type: 'list', allowBlank: 1, sqref: `${column}2:${column}${Math.max(2, sheet.rows.length)}` };
    return element('dataValidation', where, textElement('formula1', `"${choices.join(',')}"`));
  });
  const isWide = sum(printedColumns(sheet), ({ width }) => width) > WIDEST_ON_A4;
  return [
    lists.length > 0 ? element('dataValidations', { count: lists.length }, ...lists) : '',
    element('pageMargins', { left: 0.4, right: 0.4, top: 0.7, bottom: 0.7, header: 0.35, footer: 0.35 }),
    element('pageSetup', {
      paperSize: isWide ? PAPER.a3 : PAPER.a4,
      orientation: sheet.table ? 'landscape' : 'portrait',
      fitToWidth: 1,
      fitToHeight: 0,
    }),
    element(
      'headerFooter',
      {},
      textElement('oddHeader', '&L&B&A&R&F'),
      textElement('oddFooter', `&L&8${footer}&R&8Page &P of &N`),
    ),
    sheet.secondPage
      ? element(
          'rowBreaks',
          { count: 1, manualBreakCount: 1 },
          element('brk', { id: sheet.secondPage, max: 16_383, man: 1 }),
        )
      : '',
  ].join('');
}
