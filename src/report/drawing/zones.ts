import { distance, dot } from '../../geometry/vector.js';
import type { Check } from '../schema.js';
import { fill, hatch, STATUS_COLOURS, stroke } from './ink.js';
import { chordsOf, clipped, type Region, wayFrom } from './plane.js';
import type { Sheet } from './sheet.js';
import type { Subject } from './subject.js';
import { flat, type View } from './views.js';

/** The strip along one end or edge in which no screw may stand. */
interface Zone {
  readonly strip: Region;
  /** Its inner side. */
  readonly border: Region;
  /** Of the distance to that end or edge. */
  readonly status: Check['status'];
}

const COLOURS = { ...STATUS_COLOURS, pass: '#6b5f4d' };

/** The zones of two members would hide each other, so only the check's member has them, else the point-side one. */
export const zonedMember = ({ member, connection }: Subject): number =>
  member >= 0 ? member : connection.members.length - 1;

export function zonesOf(subject: Subject, view: View): Zone[] {
  const { zones, checks, members } = subject.connection;
  return zones.flatMap(({ member, at, toward, depth }) => {
    const seen = flat(view, toward);
    const share = Math.hypot(...seen);
    if (member !== zonedMember(subject) || share < 0.5) return [];
    const { region, level } = view.cuts[member]!;
    const way = wayFrom([0, 0], seen);
    const outer = (dot(at, toward) - level * dot(toward, view.axes[2])) / share;
    const inner = outer - depth / share;
    const strip = clipped(clipped(region, way, outer), [-way[0], -way[1]], -inner);
    const check = checks.find(
      (own) =>
        own.rule.startsWith('distance.') &&
        own.member === members[member]!.globalId &&
        own.mark &&
        distance(own.mark.to, at) < 0.1,
    );
    return strip.length > 0 ? [{ strip, border: chordsOf(region, way, inner), status: check?.status ?? 'pass' }] : [];
  });
}

export const drawStrip = (strip: Region, status: Zone['status']): string =>
  fill(strip, COLOURS[status], { 'fill-opacity': status === 'pass' ? 0.05 : 0.14, 'fill-rule': 'evenodd' }) +
  hatch(strip, 6, status === 'pass' ? '#b5a58a' : '#d98a80');

export const drawZones = (subject: Subject, sheet: Sheet): string =>
  zonesOf(subject, sheet.view)
    .map(
      ({ strip, border, status }) =>
        drawStrip(sheet.region(strip), status) + stroke(sheet.region(border), COLOURS[status], 0.5),
    )
    .join('');
