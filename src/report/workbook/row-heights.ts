import type { CellObject } from 'xlsx';
import { sum } from '../../collections.js';
import type { Sheet } from './sheet.js';
import { LOOKS, type Look, type Style } from './styles.js';

// Not every program fits a row to its wrapped text on opening, so the heights are estimated. They are in points.

const LINE = 13;
const PADDING = 5;
/** Under the headings, where the buttons of the filter are. */
const FILTER_ROOM = 16;
const TALLEST = 409;
/** Of a column's width, in characters, what its indent takes. */
const INDENT = 1.5;

function linesIn(text: string, width: number): number {
  let lines = 1;
  for (let start = 0; text.length - start > width; lines++) {
    const space = text.lastIndexOf(' ', start + width);
    start = space > start ? space + 1 : start + width;
  }
  return lines;
}

function heightOf(cell: CellObject | undefined, width: number): number {
  if (typeof cell?.v !== 'string') return LINE;
  const { size = 10, bold, wrap = true, above = 0 }: Look = LOOKS[cell.z as Style];
  const characters = Math.floor(((width - INDENT) * (bold ? 10 : 10.5)) / size);
  return above + (wrap ? linesIn(cell.v, characters) : 1) * Math.ceil((LINE * size) / 10);
}

export function rowHeights({ rows, columns, table, banners }: Sheet): number[] {
  const whole = sum(columns, ({ width }) => width);
  return rows.map((cells, row) => {
    let height = LINE;
    for (let index = 0; index < cells.length; index++) {
      height = Math.max(height, heightOf(cells[index], banners?.has(row) ? whole : columns[index]!.width));
    }
    return Math.min(TALLEST, height + PADDING + (table && row === 0 ? FILTER_ROOM : 0));
  });
}
