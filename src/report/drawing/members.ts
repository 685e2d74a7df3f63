import { least } from '../../collections.js';
import { directionIn } from '../../geometry/transform.js';
import type { Shape } from '../schema.js';
import { circle, fill, hatch, INK, PAPER, PENCIL, STATUS_COLOURS, stroke, write } from './ink.js';
import {
  apart,
  between,
  chordsOf,
  covers,
  distanceToEdge,
  edgesOf,
  moved,
  onto,
  type Point,
  type Region,
  rectAround,
  rectAt,
  sidesOf,
  square,
  wayFrom,
} from './plane.js';
import type { Sheet } from './sheet.js';
import type { Subject } from './subject.js';
import { flat } from './views.js';
import { drawZones } from './zones.js';

const WOOD = ['#f8ecd0', '#ebd5ab', '#dfc291'];
const NOT_WOOD: Readonly<Record<string, string>> = {
  steel: '#c5cfd9',
  concrete: '#dcdcd8',
  insulation: '#e9f1dc',
  lining: '#efeff4',
  unknown: '#eceae6',
};
const GRAIN = '#7a5420';

export function tintOf({ kind }: Shape, member: number): string {
  return NOT_WOOD[kind ?? 'unknown'] ?? WOOD[member % WOOD.length]!;
}

/** From the far member to the near one. In plan, what lies under another is dashed. */
export function drawMembers(subject: Subject, sheet: Sheet): string {
  const { view } = sheet;
  const members = view.cuts.map(({ region }, index) => {
    const shown = sheet.region(region);
    return { index, shown, ...outlineOf(shown, sheet) };
  });
  const farFirst = members.toSorted((a, b) => view.cuts[b.index]!.level - view.cuts[a.index]!.level);
  const bodies = farFirst.map(({ index, shown, edges, breaks }) => {
    const shape = subject.shapes[index]!;
    const tint = fill(shown, tintOf(shape, index), { 'fill-rule': 'evenodd' });
    const texture = view.kind === 'section' ? textureOf(shape, shown) : '';
    return tint + texture + stroke(edges, INK, 1.2) + stroke(breaks, PENCIL, 0.7);
  });
  const hidden = view.kind === 'plan' ? farFirst.slice(0, -1).map(({ edges }) => stroke(edges, INK, 0.8, '5 3')) : [];
  for (const { edges } of members) for (const [from, to] of edges) sheet.avoid(from, to);
  const { check, member } = subject;
  const unmarked = check && !check.mark && member >= 0;
  const stressed = unmarked ? stroke(members[member]!.edges, STATUS_COLOURS[check.status], 2.4) : '';
  return [...bodies, drawZones(subject, sheet), ...hidden, stressed].join('');
}

function textureOf({ kind }: Shape, region: Region): string {
  if (kind === 'steel' || kind === 'concrete') return hatch(region, kind === 'steel' ? 3 : 10, PENCIL);
  return kind === 'insulation' ? hatch(region, 12, '#a9bb8b') + hatch(region, 12, '#a9bb8b', false) : '';
}

/** Where the window cuts a member short, a break line stands in place of an edge. */
function outlineOf(region: Region, { window }: Sheet): { edges: [Point, Point][]; breaks: Point[][] } {
  const sides = sidesOf(window);
  const isBreak = (edge: readonly Point[]): boolean =>
    sides.some(([way, limit]) => edge.every((end) => onto(end, way) > limit - 1e-6));
  const breaks = sides.flatMap(([way, limit]) => chordsOf(region, way, limit - 1e-3));
  return { edges: edgesOf(region).filter((edge) => !isBreak(edge)), breaks: breaks.map(breakLine) };
}

function breakLine([a, b]: readonly [Point, Point]): Point[] {
  const way = wayFrom(a, b);
  const size = Math.min(5, apart(a, b) / 4);
  const centre = between(a, b, 0.3);
  const at = (on: number, off: number): Point => moved(moved(centre, way, on * size), square(way), off * size);
  return [moved(a, way, -3), at(-1, 0), at(-0.4, 1), at(0.4, -1), at(1, 0), moved(b, way, 3)];
}

export const balloon = (member: number, at: Point, tint: string): string =>
  circle(at, 9, { fill: tint, stroke: INK, 'stroke-width': 0.9 }) + write(`${member + 1}`, at, { centred: true });

/** A two-way arrow, or growth rings where the grain runs along the line of sight. */
export function grainSign(at: Point, way?: Point): string {
  if (!way) return [2, 5, 8].map((r) => circle(at, r, { fill: 'none', stroke: GRAIN, 'stroke-width': 0.8 })).join('');
  const point = (on: number, off: number): Point => moved(moved(at, way, on), square(way), off);
  return stroke([[point(-8, 4), point(-15, 0), point(15, 0), point(8, -4)]], GRAIN, 1.2);
}

/** Each member's number and grain, where there is most room on the part of it that is in sight. */
export function drawMemberSigns({ shapes, connection }: Subject, sheet: Sheet): string {
  const { view } = sheet;
  const regions = view.cuts.map(({ region }) => sheet.region(region));
  const signs = shapes.map(({ grain }, index) => {
    const region = regions[index]!;
    const above = regions.filter((_, other) => view.cuts[other]!.level < view.cuts[index]!.level);
    const edges = edgesOf(region);
    const room = (at: Point): number =>
      Math.min(
        sheet.clearance(at),
        least(edges, (edge) => distanceToEdge(at, edge[0], edge[1])),
        22,
      );
    const inSight = (at: Point): boolean => !above.some((other) => covers(other, at));
    const spots = spotsIn(region)
      .filter(inSight)
      .map((at) => ({ at, room: room(at) }))
      .sort((a, b) => b.room - a.room);
    const best = spots.find(({ at }) => sheet.isFree(rectAt(at, 20, 20)));
    // A thin plate gets its number in the section, so a sliver of it in the plan needs none.
    if (!best || (view.kind === 'plan' && best.room < 6)) return '';
    sheet.take(rectAt(best.at, 20, 20));
    const number = balloon(index, best.at, PAPER);
    if (!grain) return number;

    const seen = flat(view, directionIn(connection.frame, grain));
    const way = Math.hypot(...seen) > 0.35 ? wayFrom([0, 0], seen) : undefined;
    const size: Point = way ? [10 + 22 * Math.abs(way[0]), 10 + 22 * Math.abs(way[1])] : [18, 18];
    const tips = (at: Point): Point[] => (way ? [-14, -7, 7, 14].map((on) => moved(at, way, on)) : []);
    const fits = (at: Point): boolean =>
      sheet.isFree(rectAt(at, ...size)) &&
      tips(at).every((tip) => room(tip) > 4 && covers(region, tip) && inSight(tip));
    const spot = spots
      .filter((own) => own.room > (way ? 5 : 8))
      .sort((a, b) => apart(a.at, best.at) - apart(b.at, best.at))
      .find(({ at }) => fits(at));
    if (!spot) return number;
    sheet.take(rectAt(spot.at, ...size));
    return number + grainSign(spot.at, way);
  });
  return signs.join('');
}

/** A grid of points inside the region, with at least one line of them along a thin plate. */
function spotsIn(region: Region): Point[] {
  if (region.length === 0) return [];
  const { min, max } = rectAround(region.flat());
  const spread = (from: number, to: number): number[] => {
    const count = 2 * Math.min(Math.floor((to - from) / 16), 9) + 1;
    return Array.from({ length: count }, (_, i) => from + ((i + 0.5) * (to - from)) / count);
  };
  return spread(min[1], max[1]).flatMap((y) =>
    chordsOf(region, [0, -1], -y).flatMap(([a, b]) => spread(a[0], b[0]).map((x): Point => [x, y])),
  );
}
