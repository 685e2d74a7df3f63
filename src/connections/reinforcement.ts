import { greatest, least, leastBy, sum } from '../collections.js';
import { halfExtent } from '../geometry/oriented-box.js';
import { round, roundLength } from '../geometry/rounding.js';
import { endOf, type Segment } from '../geometry/segments.js';
import { along, cross, dot, reject, scale, subtract, unit, type Vec3 } from '../geometry/vector.js';
import type { Crack, Reinforcement } from './connection.js';
import { type CutOut, cutOutBeside } from './cut-outs.js';
import { runsOf, type Seat, stepsOf } from './neighbours.js';
import { isStructural, type Surroundings } from './path.js';
import { reachFrom } from './probe.js';

/** A reinforcing screw, with its place along the grain and across the width. */
interface Placed {
  readonly seat: Seat;
  readonly group: number;
  readonly x: number;
  readonly y: number;
}

/** The member's directions at the screws. `down` runs the way of the first screw, from the face that it enters. */
interface Section {
  readonly origin: Vec3;
  readonly grain: Vec3;
  readonly across: Vec3;
  readonly down: Vec3;
  /** The levels of the two faces, along `down`. */
  readonly top: number;
  readonly bottom: number;
}

const middleOf = ({ start, direction, length }: Segment): Vec3 => along(start, direction, length / 2);
const level = ({ origin, down }: Section, point: Vec3): number => dot(subtract(point, origin), down);
/** Lengths that come from a search, or from the facets of a round hole, are kept to 0.1 mm. */
const rough = (length: number): number => round(length, 1);

/** `groups` holds the seats of like screws, and `fasteners` every other fastener that meets the member. */
export function measureReinforcement(
  groups: readonly (readonly Seat[])[],
  fasteners: readonly Segment[],
  surroundings: Surroundings,
): Reinforcement {
  const first = groups[0]![0]!;
  const { solid } = first.stretch.member;
  const section = sectionAt(first);
  const screws = groups.flatMap((seats, group) =>
    seats.map((seat): Placed => {
      const offset = subtract(middleOf(seat), section.origin);
      return { seat, group, x: dot(offset, section.grain), y: dot(offset, section.across) };
    }),
  );
  const apart = Math.max(first.screw.diameter, 1);
  const oneFace = screws.filter(({ seat }) => dot(seat.direction, section.down) > 0);
  const rows = runsOf(oneFace, ({ y }) => y, apart);
  const pitches = rows.flatMap((row) => stepsOf(row.map(({ x }) => x)));
  const sideways = reachFrom(solid, section.origin, section.across);
  const depth = section.bottom - section.top;

  const found = {
    ...cutOutsAt(
      runsOf(screws, ({ x }) => x, apart),
      section,
    ),
    ...fastenersAt(screws, fasteners, section),
    bearing: bearingOf(oneFace, section, surroundings),
  };
  const inclined = screws.length >= 4 && screws.every(({ seat }) => seat.stance.alpha === 45);
  const proposal = found.notch
    ? 'notch'
    : found.hole
      ? 'hole'
      : found.bearing
        ? 'support'
        : inclined
          ? 'shear'
          : undefined;
  const ends = screws.flatMap(({ seat }) => seat.stance.sides.filter(({ kind }) => kind === 'end'));
  return {
    proposal,
    depth: roundLength(depth),
    width: roundLength(sideways.to - sideways.from),
    prismatic:
      first.stretch.member.grain.curve === undefined &&
      screws.every(({ seat }) => Math.abs(seat.stance.thickness - 2 * halfExtent(solid.box, section.down)) < 1),
    screwsAlong: least(rows, ({ length }) => length),
    screwsAcross: rows.length,
    pitch:
      pitches.length > 0
        ? [roundLength(least(pitches, (p) => p)), roundLength(greatest(pitches, (p) => p))]
        : undefined,
    extent: roundLength(greatest(oneFace, ({ x }) => x) - least(oneFace, ({ x }) => x)),
    endDistance: ends.length > 0 ? roundLength(least(ends, ({ profile }) => (profile[0]! + profile.at(-1)!) / 2)) : 0,
    offCentre: roundLength(Math.abs(sum(oneFace, ({ y }) => y) / oneFace.length - (sideways.from + sideways.to) / 2)),
    ...found,
    opposed: opposedOf(screws, section, found.bearing, surroundings),
  };
}

function sectionAt(seat: Seat): Section {
  const { member, entry } = seat.stretch;
  const { grain } = seat.stance;
  const origin = middleOf(seat);
  const down = seat.stance.face === 'end' ? seat.stance.sides[0]!.toward : unit(reject(entry, grain));
  const { from, to } = reachFrom(member.solid, origin, down);
  return { origin, grain, down, across: cross(down, grain), top: from, bottom: to };
}

/** The screws among these that cross a plane, with enough of their length beyond it to be meant for it. */
function crackAt(screws: readonly Placed[], section: Section, plane: number): Crack {
  return screws.flatMap(({ seat, group }) => {
    const { screw, stretch } = seat;
    const at = (plane - level(section, screw.start)) / dot(screw.direction, section.down);
    return at > stretch.from && at < stretch.to ? [{ group, at: rough(at) }] : [];
  });
}

/** Only the row of screws nearest to a cut counts. A hole has such a row on each side. */
function cutOutsAt(
  stations: readonly Placed[][],
  section: Section,
): Pick<Reinforcement, 'notch' | 'hole' | 'cutDistance'> {
  const views = [1, -1].flatMap((sign) => {
    const seen = stations.flatMap((station): { station: Placed[]; cut: CutOut }[] => {
      const { seat } = station[0]!;
      const point = along(middleOf(seat), section.down, -level(section, middleOf(seat)));
      const look = scale(section.grain, sign);
      const cut = cutOutBeside(seat.stretch.member.solid, point, look, section.down, section.top, section.bottom);
      return cut ? [{ station, cut }] : [];
    });
    return leastBy(seen, ({ cut }) => cut.distance) ?? [];
  });
  const notch = leastBy(
    views.filter(({ cut }) => cut.levels.length === 1),
    ({ cut }) => cut.distance,
  );
  const holes = views.filter(({ cut }) => cut.levels.length === 2);
  const largest = leastBy(holes, ({ cut }) => cut.levels[0]! - cut.levels[1]!)?.cut;
  const ledge = notch?.cut.levels[0] ?? 0;
  const counted = notch ? [notch] : holes;
  // With the two sides driven from opposite faces, each side is there for the plane nearest to its heads.
  const diagonal =
    holes.length === 2 && dot(holes[0]!.station[0]!.seat.direction, holes[1]!.station[0]!.seat.direction) < 0;
  return {
    cutDistance: counted.length > 0 ? rough(greatest(counted, ({ cut }) => cut.distance)) : undefined,
    notch: notch && {
      effectiveDepth: rough(notch.cut.remainsAbove ? section.bottom - ledge : ledge - section.top),
      cracks: [crackAt(notch.station, section, ledge)],
    },
    hole: largest && {
      height: rough(largest.levels[1]! - largest.levels[0]!),
      round: largest.round,
      cover: rough(Math.min(largest.levels[0]! - section.top, section.bottom - largest.levels[1]!)),
      cracks: holes.flatMap(({ station, cut }) => {
        const cracks = cut.levels.map((plane) => crackAt(station, section, plane));
        const anchored = cracks.filter((crack) =>
          crack.some(({ at }) => Math.min(at, station[0]!.seat.stretch.to - at) >= 4 * station[0]!.seat.screw.diameter),
        );
        if (anchored.length === 0) return [leastBy(cracks, ({ length }) => -length)!];
        return diagonal ? [leastBy(anchored, ([first]) => first!.at)!] : anchored;
      }),
    },
  };
}

/** A connection splits its member along the row of fasteners furthest from the loaded edge. */
function fastenersAt(
  screws: readonly Placed[],
  fasteners: readonly Segment[],
  section: Section,
): Pick<Reinforcement, 'fasteners' | 'unheldRows'> {
  const depth = section.bottom - section.top;
  const position = (fastener: Segment): number => dot(subtract(middleOf(fastener), section.origin), section.grain);
  const beside = fasteners.filter(
    (fastener) =>
      Math.abs(dot(fastener.direction, section.across)) > 0.7 &&
      screws.some(({ x }) => Math.abs(x - position(fastener)) <= depth / 2),
  );
  if (beside.length === 0) return { unheldRows: 0 };
  // Outside the connection, only the nearest screws on each side count.
  const [start, end] = [least(beside, position), greatest(beside, position)];
  const before = greatest(screws, ({ x }) => (x < start ? x : -Infinity));
  const after = least(screws, ({ x }) => (x > end ? x : Infinity));
  const counted = screws.filter(({ x }) => x > before - 1 && x < after + 1);
  const levels = beside.map((fastener) => level(section, middleOf(fastener)));
  const [highest, lowest] = [least(levels, (at) => at), greatest(levels, (at) => at)];
  return {
    fasteners: [
      { loadedEdgeDistance: roundLength(lowest - section.top), crack: crackAt(counted, section, lowest) },
      { loadedEdgeDistance: roundLength(section.bottom - highest), crack: crackAt(counted, section, highest) },
    ],
    unheldRows: Math.max(0, runsOf(beside, position, 10).length - runsOf(screws, ({ x }) => x, 10).length),
  };
}

/** The contact area of the element that the heads of the screws from one face bear on. */
function bearingOf(screws: readonly Placed[], section: Section, surroundings: Surroundings): Reinforcement['bearing'] {
  const heads = screws.map(({ seat: { screw, stretch } }) => {
    const face = along(screw.start, screw.direction, stretch.entered);
    const support = surroundings
      .along(face, scale(stretch.entry, -1), 0, 3, screw.diameter)
      .find(({ member }) => member !== stretch.member && isStructural(member));
    return { stretch, face, support };
  });
  const borne = heads.find((head) => head.support);
  if (!borne?.support) return undefined;
  const { stretch, face, support } = borne;
  const inSupport = along(face, stretch.entry, -(Math.max(support.span.from, 0) + 0.25));
  const [lengthwise, crosswise] = [section.grain, section.across].map((direction) => {
    const own = reachFrom(stretch.member.solid, along(face, stretch.entry, 0.25), direction);
    const other = reachFrom(support.member.solid, inSupport, direction);
    return { own, from: Math.max(own.from, other.from), to: Math.min(own.to, other.to) };
  });
  const { own, from, to } = lengthwise!;
  const { kind } = support.member.identity;
  return {
    length: roundLength(to - from),
    width: roundLength(crosswise!.to - crosswise!.from),
    overhangs: [roundLength(from - own.from), roundLength(own.to - to)],
    steel: kind && kind === 'steel',
    headsOff: sum(heads, (head) => Number(head.support?.member !== support.member)),
  };
}

function opposedOf(
  screws: readonly Placed[],
  section: Section,
  bearing: Reinforcement['bearing'],
  surroundings: Surroundings,
): Reinforcement['opposed'] {
  const near = screws.filter(({ seat }) => dot(seat.direction, section.down) > 0);
  const far = screws.filter(({ seat }) => dot(seat.direction, section.down) <= 0);
  if (far.length === 0) return undefined;
  const other = bearingOf(far, section, surroundings);
  const mirrored =
    bearing !== undefined &&
    other !== undefined &&
    Math.abs(bearing.width - other.width) <= 1 &&
    bearing.overhangs.every((overhang, i) => Math.abs(overhang - other.overhangs[i]!) <= 1);
  const tipLevel = ({ seat }: Placed): number => level(section, endOf(seat));
  return {
    overlap: roundLength(least(near, tipLevel) - greatest(far, tipLevel)),
    symmetric: mirrored && near.length === far.length,
  };
}
