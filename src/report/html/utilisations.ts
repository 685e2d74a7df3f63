import { greatest, groupBy } from '../../collections.js';
import { box, FONT_SIZE, FONTS, INK, PENCIL, STATUS_COLOURS, stroke, write } from '../drawing/ink.js';
import { counted } from '../plain-text.js';
import type { ReportedConnection } from '../schema.js';
import { element, textElement } from '../xml.js';
import { connectionLink, utilisationOf } from './connections.js';
import { badge, membersOf, note, STATUS_NAMES, screwsOf, table, tag, whole } from './markup.js';

const BINS_TO_ONE = 10;
/** The last holds all that lie beyond the others. */
const BINS = 16;
const PLOT = { left: 20, bin: 45, top: 46, foot: 216, width: 760, height: 262 };
const STACKED = ['pass', 'review', 'fail'] as const;
/** From light to dark, so that they differ in grey too. */
const SHADES = { pass: '#b3d6c0', review: '#e09a2d', fail: STATUS_COLOURS.fail };
const HIGHEST_LISTED = 10;

export function utilisationsOf(connections: readonly ReportedConnection[]): string {
  const loaded = connections.filter(({ utilisation }) => utilisation !== null);
  if (loaded.length === 0) return '<p>No load was checked, so there are no utilisations.</p>';
  const highest = loaded.toSorted((a, b) => b.utilisation! - a.utilisation!).slice(0, HIGHEST_LISTED);
  const unloaded = connections.length - loaded.length;
  return (
    tag('figure', undefined, histogramOf(loaded)) +
    note(
      `The largest ratio over all load cases, for ${counted(loaded.length, 'connection')}${unloaded > 0 ? `; ${whole(unloaded)} with none are not shown` : ''}. One below the limit may still fail on its detailing.`,
    ) +
    table(highest, [
      ['Highest', utilisationOf, 'figure'],
      ['Connection', ({ id }) => connectionLink(id), 'key'],
      ['Status', ({ status }) => ({ markup: badge(status) })],
      ['Members', membersOf],
      ['Screws', screwsOf],
    ])
  );
}

/** A bin holds its upper bound, so that exactly 1 lies within the limit. */
const binOf = ({ utilisation }: ReportedConnection): number =>
  Math.min(Math.max(Math.ceil(utilisation! * BINS_TO_ONE - 1e-9) - 1, 0), BINS - 1);

function histogramOf(loaded: readonly ReportedConnection[]): string {
  const { left, bin: step, top, foot, width, height } = PLOT;
  const bins = groupBy(loaded, binOf);
  const pixelsEach = (foot - top) / greatest(bins.values(), ({ length }) => length);
  const x = (bin: number): number => left + bin * step;
  const bars = [...bins]
    .sort(([a], [b]) => a - b)
    .map(([bin, own]) => {
      let y = foot;
      const parts = STACKED.map((status) => {
        const count = own.filter((connection) => connection.status === status).length;
        if (count === 0) return '';
        // One failure among thousands must still show.
        const [base, tall] = [y, Math.max(2, count * pixelsEach)];
        y -= tall;
        const bar = box(
          { min: [x(bin) + 3, y], max: [x(bin + 1) - 3, base] },
          { fill: SHADES[status], stroke: '#fff', 'stroke-width': 0.5 },
        );
        return element('g', {}, textElement('title', `${STATUS_NAMES[status]}: ${whole(count)}`), bar);
      });
      return parts.join('') + write(whole(own.length), [x(bin + 0.5), y - 9], { centred: true });
    });
  const ticks = Array.from({ length: BINS }, (_, bin) =>
    write((bin / BINS_TO_ONE).toFixed(1), [x(bin), foot + 13], { centred: true, colour: PENCIL }),
  );
  const key = STACKED.map(
    (status, i) =>
      box({ min: [left + 100 * i, 6], max: [left + 100 * i + 12, 18] }, { fill: SHADES[status] }) +
      write(STATUS_NAMES[status], [left + 100 * i + 17, 12]),
  );
  return element(
    'svg',
    { viewBox: `0 0 ${width} ${height}`, width, height, role: 'img', 'font-family': FONTS, 'font-size': FONT_SIZE },
    textElement('title', 'Number of connections by utilisation'),
    ...key,
    ...bars,
    ...ticks,
    write('more', [x(BINS) - 8, foot + 13], { centred: true, colour: PENCIL }),
    stroke(
      [
        [
          [left, foot],
          [x(BINS), foot],
        ],
      ],
      INK,
      1,
    ),
    stroke(
      [
        [
          [x(BINS_TO_ONE), 4],
          [x(BINS_TO_ONE), foot],
        ],
      ],
      INK,
      1,
      '5 3',
    ),
    write('Limit', [x(BINS_TO_ONE) + 6, 12]),
    write('Number of connections by utilisation', [width / 2, foot + 36], { centred: true, colour: PENCIL }),
  );
}
