import { distance, dot, subtract, type Vec3 } from '../../geometry/vector.js';
import { circle, fill, INK, PAPER, STATUS_COLOURS, stroke } from './ink.js';
import { apart, between, cropped, grown, holds, moved, type Point, rectAt, square, wayFrom } from './plane.js';
import type { Sheet } from './sheet.js';
import type { Screw, Subject } from './subject.js';
import { flat, type View } from './views.js';

const STEEL = '#35506b';
const BEYOND = '#9aa8b5';

/** A check of the screws themselves, with no member or dimension to point at, colours them all. */
export function screwColour({ check, member }: Subject): string {
  return check && !check.mark && member < 0 && check.status !== 'pass' ? STATUS_COLOURS[check.status] : STEEL;
}

/** In section, screws that lie off the cut are paler, and those hidden by another are left out. */
export function drawScrews(subject: Subject, sheet: Sheet): string {
  const { view } = sheet;
  const offCut = ({ head, tip }: Screw): number =>
    Math.min(...[head, tip].map((end) => Math.abs(dot(subtract(end, subject.focus), view.axes[2]))));
  const drawn = new Map<string, string>();
  for (const screw of view.screws.toSorted((a, b) => offCut(a) - offCut(b))) {
    const [head, tip] = [sheet.at(screw.head), sheet.at(screw.tip)];
    const place = [...head, ...tip].map(Math.round).join();
    if (drawn.has(place)) continue;
    const beyond = view.kind === 'section' && offCut(screw) > screw.diameter && screw !== subject.screws[0];
    const colour = beyond ? BEYOND : screwColour(subject);
    const radius = Math.max(1.1, (screw.diameter * sheet.scale) / 2);
    const endOn = apart(head, tip) < 2 * radius;
    const side = endOn ? '' : fill(cropped([silhouette(head, tip, radius)], sheet.window), colour);
    const seenFromAbove = (endOn || view.kind === 'plan') && holds(sheet.window, head);
    drawn.set(place, side + (seenFromAbove ? screwHead(head, Math.max(3, 1.8 * radius), colour) : ''));
    if (holds(sheet.window, head) && holds(sheet.window, tip)) sheet.avoid(head, tip);
    if (seenFromAbove) sheet.take(rectAt(head, 3 * radius, 3 * radius));
  }
  return [...drawn.values()].reverse().join('') + drawNeighbours(subject, sheet) + drawMark(subject, sheet);
}

/** The report has neither the form of the head nor the length of the thread, so this is only a sign for a screw. */
export function silhouette(head: Point, tip: Point, radius: number): Point[] {
  const [way, length] = [wayFrom(head, tip), apart(head, tip)];
  const half: Point[] = [
    [0, 1.9 * radius],
    [Math.min(1.4 * radius, length / 3), 0.8 * radius],
    [length - Math.min(3 * radius, length / 3), 0.8 * radius],
  ];
  const at = (on: number, off: number): Point => moved(moved(head, way, on), square(way), off);
  return [...half.map(([on, off]) => at(on, off)), tip, ...half.toReversed().map(([on, off]) => at(on, -off))];
}

function screwHead(at: Point, radius: number, colour: string): string {
  const arm = (way: Point): Point[] => [moved(at, way, -0.55 * radius), moved(at, way, 0.55 * radius)];
  return circle(at, radius, { fill: colour }) + (radius < 4 ? '' : stroke([arm([1, 0]), arm([0, 1])], PAPER, 1));
}

const headRadius = ({ screws }: Subject, { scale }: Sheet): number => Math.max(3, 0.9 * screws[0]!.diameter * scale);

export const neighbourSign = (at: Point, radius: number): string =>
  circle(at, radius, { fill: 'none', stroke: INK, 'stroke-dasharray': '2 1.5' });

export const neighboursIn = ({ neighbours }: Subject, view: View): Vec3[] =>
  view.kind === 'plan' ? neighbours.filter((point) => holds(view.window, flat(view, point))) : [];

const drawNeighbours = (subject: Subject, sheet: Sheet): string =>
  neighboursIn(subject, sheet.view)
    .map((point) => neighbourSign(sheet.at(point), headRadius(subject, sheet) + 1))
    .join('');

/** The stretch that the check measures, and a ring where that is too short to see. */
function drawMark(subject: Subject, sheet: Sheet): string {
  const { check, dimensions } = subject;
  if (!check?.mark) return '';
  const { from, to } = check.mark;
  const colour = STATUS_COLOURS[check.status];
  const [a, b] = [sheet.at(from), sheet.at(to)];
  const dimensioned = sheet.view.dimensions.some((own) => own === dimensions[0] && own.role === 'actual');
  const dots = [a, b].map((end) => circle(end, 1.8, { fill: colour })).join('');
  const line = apart(a, b) < 1 ? '' : stroke([[a, b]], colour, 2.4) + dots;
  sheet.avoid(a, b);
  if (dimensioned ? distance(from, to) * sheet.scale > 10 : apart(a, b) > 10) return line;
  const ring = headRadius(subject, sheet) + 6;
  sheet.take(grown(rectAt(between(a, b), 0, 0), ring));
  return line + circle(between(a, b), ring, { fill: 'none', stroke: colour, 'stroke-width': 1.8 });
}
