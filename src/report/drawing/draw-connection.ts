import { greatest, sum } from '../../collections.js';
import { dot } from '../../geometry/vector.js';
import type { Check, ReportedConnection, Shape } from '../schema.js';
import { element, textElement } from '../xml.js';
import { type Band, drawHeading, drawKey, headlineOf } from './captions.js';
import { drawDimensions } from './dimensions.js';
import { box, FONT_SIZE, FONTS, label, PAPER, PENCIL, roomFor, shifted, stroke, write } from './ink.js';
import { drawMemberSigns, drawMembers } from './members.js';
import { chordsOf, cornersOf, grown, moved, sizeOf, wayFrom } from './plane.js';
import { drawScrews } from './screws.js';
import { Sheet } from './sheet.js';
import { type Subject, subjectOf } from './subject.js';
import { flat, type View, viewsOf } from './views.js';

// Sizes on the sheet, in pixels.
const WIDTH = 760;
const MARGIN = 16;
const INNER = WIDTH - 2 * MARGIN;
const GUTTER = 28;
const TALLEST = { beside: 340, stacked: 460 };
const LARGEST_SCALE = 2;
const TITLES = { plan: 'Plan, from the heads', section: 'Section A–A' };

/**
 * A dimensioned SVG of a connection in plan and section, with the dimension of `check` marked.
 * It uses no ids and no styles, so any number can be inlined in a page, under any content security policy.
 */
export function drawConnection(connection: ReportedConnection, shapes: readonly Shape[], check?: Check): string {
  const subject = subjectOf(connection, shapes, check);
  const views = viewsOf(subject);
  let markup = '';
  let y = MARGIN;
  for (const band of [drawHeading(subject, INNER), ...drawViews(subject, views), drawKey(subject, views, INNER)]) {
    markup += shifted([MARGIN, y], band.markup);
    y += band.height + 12;
  }
  const height = Math.ceil(y);
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `0 0 ${WIDTH} ${height}`,
      width: WIDTH,
      height,
      role: 'img',
      'font-family': FONTS,
      'font-size': FONT_SIZE,
      'stroke-linejoin': 'round',
    },
    textElement('title', headlineOf(subject)),
    box({ min: [0, 0], max: [WIDTH, height] }, { fill: PAPER }),
    markup,
  );
}

/** Both views at one scale: side by side, unless one above the other lets them be much larger. */
function drawViews(subject: Subject, views: readonly [View, View]): Band[] {
  const sizes = views.map(({ window }) => sizeOf(window));
  const beside = Math.min(
    LARGEST_SCALE,
    (INNER - 150) / sum(sizes, ([x]) => x),
    TALLEST.beside / greatest(sizes, ([, y]) => y),
  );
  const stacked = Math.min(
    LARGEST_SCALE,
    (INNER - 90) / greatest(sizes, ([x]) => x),
    TALLEST.stacked / sum(sizes, ([, y]) => y),
  );
  const rows = stacked > 1.5 * beside ? views.map((view) => [view]) : [views];
  for (let scale = rows.length > 1 ? stacked : beside; ; scale *= 0.93) {
    const drawn = rows.map((row) => row.map((view) => drawView(subject, new Sheet(view, scale), views[1])));
    const widest = greatest(drawn, (row) => sum(row, ({ sheet }) => sizeOf(sheet.bounds)[0] + GUTTER) - GUTTER);
    if (widest <= INNER || scale < beside / 4) return drawn.map((row) => drawRow(subject, row));
  }
}

interface Drawn {
  readonly sheet: Sheet;
  readonly markup: string;
}

function drawView(subject: Subject, sheet: Sheet, section: View): Drawn {
  const members = drawMembers(subject, sheet);
  const screws = drawScrews(subject, sheet);
  const cut = sheet.view.kind === 'plan' ? drawCutLine(subject, sheet, section) : { line: '', letters: '' };
  const { lines, labels } = drawDimensions(sheet);
  return { sheet, markup: members + cut.line + lines + screws + cut.letters + labels };
}

/** Views in a row have their centres level, and their titles on one line below. */
function drawRow(subject: Subject, row: readonly Drawn[]): Band {
  const markups = row.map(({ sheet, markup }) => markup + drawMemberSigns(subject, sheet));
  const middle = ({ window }: Sheet, axis: 0 | 1): number => (window.min[axis] + window.max[axis]) / 2;
  const above = greatest(row, ({ sheet }) => middle(sheet, 1) - sheet.bounds.min[1]);
  const below = greatest(row, ({ sheet }) => sheet.bounds.max[1] - middle(sheet, 1));
  const widths = row.map(({ sheet }) => sizeOf(sheet.bounds)[0]);
  const share = (INNER - sum(widths, (width) => width)) / row.length;
  let x = 0;
  const placed = row.map(({ sheet }, i) => {
    const { min, max } = sheet.bounds;
    // One above the other, the views line up as far as their labels let them.
    const centred = Math.min(Math.max(INNER / 2 - middle(sheet, 0), -min[0]), INNER - max[0]);
    const left = row.length === 1 ? centred : x + share / 2 - min[0];
    const centre = Math.min(Math.max(left + middle(sheet, 0), 70), INNER - 70);
    x += widths[i]! + share;
    const title = write(TITLES[sheet.view.kind], [centre, above + below + 24], { bold: true, centred: true });
    return shifted([left, 4 + above - middle(sheet, 1)], markups[i]!) + title;
  });
  return { markup: placed.join(''), height: above + below + 32 };
}

/** The trace of the section in the plan. Each letter stands on the side towards which the section looks. */
function drawCutLine({ focus }: Subject, sheet: Sheet, section: View): { line: string; letters: string } {
  const sight = wayFrom([0, 0], flat(sheet.view, section.axes[2]));
  const corners = cornersOf(grown(sheet.window, 8));
  const [ends = []] = chordsOf([corners], sight, dot(focus, section.axes[2]) * sheet.scale);
  const letters = ends.map((end) => {
    const at = moved(end, sight, 15);
    sheet.take(roomFor('A', at, {}));
    return stroke([[end, moved(end, sight, 6)]], PENCIL, 1.6) + label('A', at, { colour: PENCIL });
  });
  if (ends.length > 0) sheet.avoid(ends[0]!, ends[1]!);
  return { line: stroke([ends], PENCIL, 0.5, '12 3 2 3'), letters: letters.join('') };
}
