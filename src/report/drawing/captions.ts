import { distinct, groupBy } from '../../collections.js';
import { angleBetween } from '../../geometry/vector.js';
import { counted, printable } from '../plain-text.js';
import { box, fill, PAPER, PENCIL, STATUS_COLOURS, stroke, widthOf, write } from './ink.js';
import { balloon, grainSign, tintOf } from './members.js';
import { cornersOf, type Point, rectAt } from './plane.js';
import { neighbourSign, neighboursIn, screwColour, silhouette } from './screws.js';
import type { Subject } from './subject.js';
import type { View } from './views.js';
import { drawStrip, zonedMember, zonesOf } from './zones.js';

/** Markup that starts at y = 0. */
export interface Band {
  readonly markup: string;
  readonly height: number;
}

const LINE = 18;
const KEY_LINE = 22;
const MOST_LISTED = 6;

function fitted(text: string, width: number): string {
  const letters = [...printable(text)].slice(0, 300);
  if (widthOf(letters.join('')) <= width) return letters.join('');
  while (widthOf(`${letters.join('')}…`) > width) letters.pop();
  return `${letters.join('')}…`;
}

function wrapped(text: string, width: number, most: number): string[] {
  const lines: string[] = [];
  for (const word of printable(text).split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length === most || (lines.length > 0 && widthOf(longer) <= width)) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map((line) => fitted(line, width));
}

export const headlineOf = ({ check, connection }: Subject): string => check?.message ?? `Connection ${connection.id}`;

/** The status in words, and what was found. */
export function drawHeading(subject: Subject, width: number): Band {
  const { check, connection } = subject;
  const uncovered = connection.status === 'not-covered' && check?.rule === 'product.known';
  const status = check && !uncovered ? check.status : connection.status;
  const word = status.replace('-', ' ').toUpperCase() + (check?.waived ? ', WAIVED' : '');
  const badge = widthOf(word, true) + 12;
  const lines = wrapped(headlineOf(subject), width - badge - 10, 3);
  const markup =
    box({ min: [0, 0], max: [badge, 20] }, { fill: STATUS_COLOURS[status], rx: 3 }) +
    write(word, [badge / 2, 10], { colour: PAPER, bold: true, centred: true }) +
    lines.map((line, i) => write(line, [badge + 10, 10 + i * LINE])).join('');
  return { markup, height: 2 + lines.length * LINE };
}

type Entry = readonly [sign: (at: Point) => string, text: string];

/** The members by their numbers, the screws, and what the signs mean. */
export function drawKey(subject: Subject, views: readonly View[], width: number): Band {
  const { connection, check } = subject;
  let markup = stroke(
    [
      [
        [0, 0],
        [width, 0],
      ],
    ],
    '#cbd2d9',
    1,
  );
  let [x, y] = [0, 16];
  for (const [sign, whole] of entriesOf(subject, views)) {
    const text = fitted(whole, width - 40);
    const length = 38 + widthOf(text);
    if (x > 0 && x + length > width) [x, y] = [0, y + KEY_LINE];
    markup += sign([x + 16, y]) + write(text, [x + 38, y]);
    x += Math.ceil((length + 12) / (width / 2)) * (width / 2);
  }
  const source = check && check.clause !== 'timberlint' ? [check.clause] : [];
  const notes = ['Dimensions in mm', connection.id, connection.storey, ...source].filter(Boolean);
  markup += write(fitted(notes.join('  ·  '), width), [0, y + KEY_LINE + 2], { colour: PENCIL });
  return { markup, height: y + KEY_LINE + 10 };
}

function entriesOf(subject: Subject, views: readonly View[]): Entry[] {
  const { connection, shapes } = subject;
  const members = shapes.map((shape, i): Entry => {
    const { name, material } = connection.members[i] ?? {
      name: `Element of ${shape.kind ?? 'unknown material'}`,
      material: '',
    };
    return [(at) => balloon(i, at, tintOf(shape, i)), [name || shape.globalId, material].filter(Boolean).join(', ')];
  });
  const screw = ([x, y]: Point): string => fill([silhouette([x - 15, y], [x + 15, y], 2.4)], screwColour(subject));
  const screws = [...groupBy(subject.screws, ({ source }) => source.name)].map(([name, own]): Entry => {
    const shown = views[0]!.screws.filter(({ source }) => source.name === name).length;
    const angles = distinct(own.map(({ direction }) => 90 - Math.round(angleBetween(direction, [0, 0, 1]))));
    const slope = angles.length === 1 && angles[0] !== 90 ? ` at ${angles[0]}° to the face` : '';
    return [
      screw,
      `${own.length.toLocaleString('en')} × ${name}${slope}${shown < own.length ? `, ${shown} shown` : ''}`,
    ];
  });
  const entries = [...listed(members, 'more member'), ...listed(screws, 'more product')];
  if (shapes.some(({ grain }) => grain)) {
    entries.push([([x, y]) => grainSign([x, y], [1, 0]), 'Grain; rings where it is seen end on']);
  }
  const zones = views.flatMap((view) => zonesOf(subject, view));
  if (zones.length > 0) {
    const { status } = zones.find((zone) => zone.status !== 'pass') ?? zones[0]!;
    const swatch = (at: Point): string => drawStrip([cornersOf(rectAt(at, 30, 14))], status);
    entries.push([swatch, `Keep-out zone at the ends and edges of member ${zonedMember(subject) + 1}`]);
  }
  if (neighboursIn(subject, views[0]!).length > 0) {
    entries.push([(at) => neighbourSign(at, 5), 'Screw of another connection']);
  }
  return entries;
}

const listed = (entries: readonly Entry[], more: string): readonly Entry[] =>
  entries.length <= MOST_LISTED
    ? entries
    : [...entries.slice(0, MOST_LISTED - 1), [() => '', `and ${counted(entries.length - MOST_LISTED + 1, more)}`]];
