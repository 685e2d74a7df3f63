import { leastBy, sum } from '../../collections.js';
import { INK, type Lettering, label, PENCIL, roomFor, STATUS_COLOURS, stroke, widthOf } from './ink.js';
import {
  apart,
  between,
  grown,
  moved,
  onto,
  type Point,
  type Rect,
  rectAround,
  sidesOf,
  sizeOf,
  square,
  wayFrom,
} from './plane.js';
import type { Sheet } from './sheet.js';
import type { Dimension } from './subject.js';
import { flat } from './views.js';

const LANE = 23;
const FIRST_LANE = 16;
const LIFT = 9;

/** A dimension in pixels. */
interface Span {
  readonly dimension: Dimension;
  readonly from: Point;
  readonly to: Point;
  readonly way: Point;
  readonly lettering: Lettering;
}

/** The dimension line from `start` to `end`, and the centre of its text. */
interface Placed {
  readonly start: Point;
  readonly end: Point;
  readonly text: Point;
  /** Where the line is drawn on to, under a text that is too long to lie between its ends. */
  readonly tail?: Point;
}

/** Level and upright dimensions lie in lanes outside the view, the shortest innermost. Others lie beside what they measure. */
export function drawDimensions(sheet: Sheet): { lines: string; labels: string } {
  const spans = spansOf(sheet);
  const own = spans.find(({ dimension }) => dimension.role === 'actual');
  const order = ({ dimension, from, to, way }: Span): number =>
    Math.abs(onto(to, way) - onto(from, way)) + (dimension.role === 'context' ? 1e4 : 0);
  let [lines, labels] = ['', ''];
  for (const span of spans.toSorted((a, b) => order(a) - order(b))) {
    const { dimension, from, to, lettering } = span;
    const placed = isAligned(span.way)
      ? inLane(span, dimension.role === 'required' ? own : span, sheet)
      : beside(span, sheet);
    if (!placed) continue;
    const { start, end, text, tail } = placed;
    const slant = moved(span.way, square(span.way), -1);
    const ticks = [start, end].map((at) => [moved(at, slant, -3), moved(at, slant, 3)]);
    const witnesses = [witness(from, start), witness(to, end)];
    const colour = lettering.colour!;
    const main = dimension.role === 'actual';
    lines +=
      stroke(witnesses, dimension.role === 'context' ? PENCIL : colour, main ? 0.8 : 0.5) +
      stroke([[start, end]], colour, main ? 1.6 : 0.8, dimension.role === 'required' ? '5 2' : undefined) +
      stroke(tail ? [[apart(start, tail) < apart(end, tail) ? start : end, tail]] : [], colour, 0.5) +
      stroke(ticks, colour, main ? 2 : 1.3);
    labels += label(dimension.text, text, lettering);
    for (const [a, b] of [...witnesses, [start, end] as const]) sheet.avoid(a, b);
  }
  return { lines, labels };
}

const isAligned = ([x, y]: Point): boolean => Math.min(Math.abs(x), Math.abs(y)) < 0.02;

function witness(point: Point, foot: Point): [Point, Point] {
  const way = wayFrom(point, foot);
  return [moved(point, way, 3), moved(foot, way, 4)];
}

/** Each gap once, though the checks of two members may both measure it. */
function spansOf(sheet: Sheet): Span[] {
  const spans = new Map<string, Span>();
  for (const dimension of sheet.view.dimensions) {
    const [from, to] = [sheet.at(dimension.from), sheet.at(dimension.to)];
    const seen = wayFrom([0, 0], flat(sheet.view, dimension.way));
    const upright = isAligned(seen) && Math.abs(seen[1]) > 0.5;
    const way: Point = upright ? [0, 1] : isAligned(seen) ? [1, 0] : seen;
    const { status, role } = dimension;
    const colour = role === 'context' && status === 'pass' ? INK : STATUS_COLOURS[status];
    const ends = [from, to].map((end) => Math.round(onto(end, way))).sort((a, b) => a - b);
    const key = [...way, ...ends, role === 'required'].join();
    const lettering = { colour, bold: role !== 'context', upright };
    if (!spans.has(key)) spans.set(key, { dimension, from, to, way, lettering });
  }
  return [...spans.values()];
}

function footOf(point: Point, out: Point, level: number): Point {
  return moved(point, out, level - onto(point, out));
}

/** On the side of the view that is nearer to `leader`, in the first lane with room. */
function inLane(span: Span, leader: Span | undefined, sheet: Sheet): Placed {
  const { dimension, way, lettering } = span;
  const middle = between((leader ?? span).from, (leader ?? span).to);
  const sides = sidesOf(sheet.window).filter(([out]) => onto(out, way) === 0);
  const [out, limit] = leastBy(sides.reverse(), ([own, at]) => Math.round(at - onto(middle, own)))!;
  const length = widthOf(dimension.text, lettering.bold);
  for (let level = limit + FIRST_LANE; ; level += LANE) {
    const [start, end] = [footOf(span.from, out, level), footOf(span.to, out, level)];
    const [centre, gap] = [between(start, end), apart(start, end)];
    const choices = (length + 4 < gap ? [0] : [1, -1]).map((side) => {
      const foot = moved(centre, way, side * ((gap + length) / 2 + 6));
      const tail = side === 0 ? undefined : moved(foot, way, (side * length) / 2);
      // Spans may meet end to end, but no text may stand over another's line.
      const reach = [moved(centre, way, 1 - gap / 2), moved(centre, way, gap / 2 - 1), tail ?? centre];
      const room = rectAround(reach.flatMap((at) => [moved(at, out, -3), moved(at, out, LIFT + 8)]));
      return { start, end, tail, room, text: moved(foot, out, LIFT) };
    });
    const free = choices.filter(({ room }) => sheet.isFree(room));
    const placed = leastBy(free, ({ text }) => apart(text, middle) - Math.min(sheet.clearance(text), length / 2) * 9);
    if (!placed) continue;
    sheet.take(placed.room);
    return placed;
  }
}

/** A near place clear of other labels, and of lines if it can be. A dimension that is only context is left out if it finds none close by. */
function beside({ dimension, from, to, way, lettering }: Span, sheet: Sheet): Placed | undefined {
  const [width, height] = sizeOf(roomFor(dimension.text, [0, 0], lettering));
  const room = ({ text }: Placed): Rect => grown(roomFor(dimension.text, text, lettering), 1);
  const at = (out: Point, offset: number): Placed => {
    const level = Math.max(onto(from, out), onto(to, out)) + offset;
    const [start, end] = [footOf(from, out, level), footOf(to, out, level)];
    const lift = (Math.abs(out[0]) * width + Math.abs(out[1]) * height) / 2 + 3;
    return { start, end, text: moved(between(start, end), out, lift) };
  };
  const isClear = (placed: Placed): boolean =>
    sheet.isFree(room(placed)) &&
    [0, 0.25, 0.5, 0.75, 1].every((share) => sheet.isFree(rectAround([between(placed.start, placed.end, share)])));
  const crowding = ({ start, end, text }: Placed): number => {
    const probes = [between(start, end), ...[-0.5, -0.25, 0, 0.25, 0.5].map((on) => moved(text, [width, 0], on))];
    return sum(probes, (probe) => Math.max(0, 10 - sheet.clearance(probe))) + 0.15 * apart(from, start);
  };
  for (let least = 12; least === 12 || dimension.role !== 'context'; least += 60) {
    const offsets = [0, 12, 24, 36, 48].map((more) => least + more);
    const choices = [square(way), square([-way[0], -way[1]])].flatMap((out) => offsets.map((by) => at(out, by)));
    const placed = leastBy(choices.filter(isClear), crowding);
    if (!placed) continue;
    sheet.take(room(placed));
    return placed;
  }
  return undefined;
}
