import { greatest, groupBy, remember } from '../collections.js';
import { treeAround } from '../geometry/box-tree.js';
import { closestPoints, crossingOf, endOf, type Segment } from '../geometry/segments.js';
import { cross, distance, dot, norm, reject, subtract, unit, type Vec3 } from '../geometry/vector.js';
import type { Pair, Role, Screw, Stretch } from './connection.js';
import type { Stance } from './stance.js';

/** One screw in one member. */
export interface Seat extends Segment {
  readonly screw: Screw;
  readonly stretch: Stretch;
  readonly role: Role;
  readonly stance: Stance;
  /** Seats of one connection share this. */
  readonly owner: object;
}

/** What a seat has around it, in model coordinates. */
export interface Neighbourhood {
  readonly pairs: Pair[];
  crossing?: Pair;
  clash?: Pair & { readonly clear: number };
  /** A longer screw would pass close to another that it does not lie beside now. */
  hemmedIn: boolean;
}

/** No spacing rule reaches further than this many diameters. */
const REACH = 26;
/** Up to this many screws in a member, each is paired with all of its own connection, however far apart. */
const FEW = 32;
const PARALLEL = Math.cos(Math.PI / 180);

/** Answers for the seats of one member, whichever connections they belong to. */
export function neighbourFinder(seats: readonly Seat[]): (seat: Seat) => Neighbourhood {
  const reach = REACH * greatest(seats, ({ screw }) => screw.diameter);
  const tree = seats.length > FEW ? treeAround(seats, (seat) => [seat.start, endOf(seat)]) : undefined;
  const byOwner = tree && groupBy(seats, ({ owner }) => owner);
  return (seat) => {
    const own = byOwner?.get(seat.owner) ?? [];
    const near = tree?.alongLine(seat.start, seat.direction, 0, seat.length, reach).map((index) => seats[index]!);
    const others = near && own.length <= FEW ? new Set([...own, ...near]) : (near ?? seats);
    const found: Neighbourhood = { pairs: [], hemmedIn: false };
    const axes = spacingAxes(seat);
    for (const other of others) {
      if (other.screw === seat.screw) continue;
      const [from, to] = closestPoints(seat, other);
      const gap = distance(from, to);
      if (gap <= reach || (other.owner === seat.owner && own.length <= FEW)) meet(found, seat, other, axes, from, to);
    }
    return found;
  };
}

/** At right angles to the screw: in the plane of the grain, and across it. A screw along the grain has only the second. */
export function spacingAxes({ direction, stance }: Seat): [Vec3, Vec3] | undefined {
  const lengthwise = reject(stance.grain, direction);
  if (norm(lengthwise) < Math.sin(Math.PI / 12) - 0.01) return undefined;
  const first = unit(lengthwise);
  return [first, cross(direction, first)];
}

function meet(
  found: Neighbourhood,
  seat: Seat,
  other: Seat,
  axes: [Vec3, Vec3] | undefined,
  from: Vec3,
  to: Vec3,
): void {
  const offset = subtract(to, from);
  const gap = norm(offset);
  const clear = gap - (seat.screw.diameter + other.screw.diameter) / 2;
  if (clear < (found.clash?.clear ?? -0.01)) found.clash = { along: 0, across: gap, from, to, clear };

  if (crosses(seat, other)) {
    const [onSeat, onOther] = closestPoints(seat.screw, other.screw);
    const across = distance(onSeat, onOther);
    if (across < (found.crossing?.across ?? Infinity)) found.crossing = { along: 0, across, from: onSeat, to: onOther };
  } else if (overlaps(seat, other, offset) && !stopShort(seat, other)) {
    const sideways = reject(offset, seat.direction);
    const stretch = areParallel(seat, other) ? 1 : gap / (norm(sideways) || 1);
    const lengthwise = axes ? Math.abs(dot(sideways, axes[0])) * stretch : 0;
    const across = axes ? Math.abs(dot(sideways, axes[1])) * stretch : norm(sideways) * stretch;
    found.pairs.push({ along: lengthwise, across, from, to, foreign: other.owner !== seat.owner });
  } else found.hemmedIn = true;
}

/** Inclined opposite ways, and passing each other within their lengths or a quarter beyond, as neighbouring pairs do. */
function crosses(a: Seat, b: Seat): boolean {
  if (areParallel(a, b)) return false;
  const at = crossingOf(a.screw, b.screw)!;
  if ([a, b].some(({ screw }, i) => Math.abs(at[i]! / screw.length - 0.5) > 0.75)) return false;
  if (a.stance.gamma === 90 || b.stance.gamma === 90) return false;
  const facing = dot(a.stretch.entry, b.stretch.entry);
  const leaning = dot(reject(a.direction, a.stretch.entry), reject(b.direction, b.stretch.entry));
  // From opposite faces, or from faces at right angles, two inclined screws cross whichever way they lean.
  return facing < 0.5 || leaning < 0;
}

const areParallel = (a: Seat, b: Seat): boolean => Math.abs(dot(a.direction, b.direction)) > PARALLEL;

function overlaps(a: Seat, b: Seat, offset: Vec3): boolean {
  if (areParallel(a, b)) {
    // The pitch shifts inclined screws apart along their axes, though they lie at the same depth.
    return [a.direction, a.stretch.entry].some((axis) => {
      const [own, start, end] = [endOf(a), b.start, endOf(b)].map((point) => dot(subtract(point, a.start), axis));
      return Math.min(own!, Math.max(start!, end!)) - Math.max(0, Math.min(start!, end!)) > 0.5;
    });
  }
  const beyond = Math.max(Math.abs(dot(offset, a.direction)), Math.abs(dot(offset, b.direction)));
  const bothSquare = a.stance.gamma === 90 && b.stance.gamma === 90;
  return beyond <= (bothSquare ? a.screw.diameter : 0.9 * norm(offset));
}

/** EN 1995-1-1 8.3.1.1(7): an overlap from two sides is allowed where over 4 d of timber is left beyond each tip. */
function stopShort(a: Seat, b: Seat): boolean {
  const short = ({ screw, stretch }: Seat): boolean =>
    screw.path.length > 1 && (stretch.left - stretch.to) * dot(screw.direction, stretch.entry) > 4 * screw.diameter;
  return dot(a.stretch.entry, b.stretch.entry) < -0.99 && short(a) && short(b);
}

const MOST_PAIRS = 24;

/** One pair for each distinct spacing. Of very many, only those that no other pair undercuts both ways. */
export function distinctPairs(pairs: Iterable<Pair>): Pair[] {
  const seen = new Map<number, Pair>();
  for (const pair of pairs)
    remember(seen, Math.round(pair.along * 100) * 1e8 + Math.round(pair.across * 100), () => pair);
  const sorted = [...seen].sort(([a], [b]) => a - b).map(([, pair]) => pair);
  if (sorted.length <= MOST_PAIRS) return sorted;
  let narrowest = Infinity;
  return sorted.filter(({ across }) => {
    const undercut = across >= narrowest - 0.005;
    narrowest = Math.min(narrowest, across);
    return !undercut;
  });
}

/** Runs of items whose positions are less than `apart` from the one before. */
export function runsOf<T>(items: readonly T[], position: (item: T) => number, apart: number): T[][] {
  const runs: T[][] = [];
  let last = -Infinity;
  for (const item of items.toSorted((a, b) => position(a) - position(b))) {
    if (position(item) - last >= apart) runs.push([]);
    runs.at(-1)!.push(item);
    last = position(item);
  }
  return runs;
}

/** The distances from each position to the next. */
export function stepsOf(positions: readonly number[]): number[] {
  const sorted = positions.toSorted((a, b) => a - b);
  return sorted.slice(1).map((position, i) => position - sorted[i]!);
}
