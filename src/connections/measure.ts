import { distinct, gathered, groupBy, least, leastBy } from '../collections.js';
import { roundDirection, roundLength, roundPoint } from '../geometry/rounding.js';
import { directionIn, type Frame, pointIn } from '../geometry/transform.js';
import { along, cross, dot, norm, perpendicular, reject, subtract, unit, type Vec3 } from '../geometry/vector.js';
import type { MeasuredMember, Member, Pair, Pass, Screw, ScrewGroup, Side } from './connection.js';
import { distinctPairs, type Neighbourhood, runsOf, type Seat, spacingAxes, stepsOf } from './neighbours.js';

/** A screw with its seats, head to point. */
export interface Seated {
  readonly screw: Screw;
  readonly seats: readonly Seat[];
}

export function frameOf(screws: readonly Seated[], pointSide: Member | undefined): Frame {
  const seats = screws.map(({ seats: own }) => own.at(-1));
  const seat = seats.find((own) => own && own.stretch.member === pointSide);
  const first = screws[0]!.screw;
  const z = seat?.stretch.entry ?? first.direction;
  const candidates = seat ? [seat.stance.grain, ...seat.stance.sides.map(({ toward }) => toward)] : [];
  const x = unit(candidates.map((v) => reject(v, z)).find((v) => norm(v) > 0.5) ?? perpendicular(z));
  let origin = first.start;
  for (const { screw } of screws) origin = along(origin, subtract(screw.start, first.start), 1 / screws.length);
  return { origin, axes: [x, cross(z, x), z] };
}

/** In the order of their places in the frame, which does not depend on the order of the file. */
export function inOrder(screws: readonly Seated[], frame: Frame): Seated[] {
  return screws
    .map((seated) => ({ seated, at: roundPoint(pointIn(frame, seated.screw.start)) }))
    .sort(({ at: a }, { at: b }) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2])
    .map(({ seated }) => seated);
}

const near = (a: number | undefined, b: number | undefined): boolean => a === b || Math.abs(a! - b!) < 0.02;

/** Sorts screws into sets of one product, direction and path. */
export function likeScrews(screws: readonly Seated[]): Seated[][] {
  const sets: Seated[][] = [];
  for (const seated of screws) {
    const like = sets.findLast(([first]) => areAlike(first!, seated));
    if (like) like.push(seated);
    else sets.push([seated]);
  }
  return sets;
}

function areAlike(a: Seated, b: Seated): boolean {
  const sameSeat = ({ stretch: s, stance: p }: Seat, { stretch: t, stance: q }: Seat): boolean =>
    s.member === t.member &&
    near(s.from, t.from) &&
    near(s.to, t.to) &&
    near(s.entered, t.entered) &&
    near(s.hollow, t.hollow) &&
    near(p.thickness, q.thickness) &&
    near(p.alpha, q.alpha) &&
    dot(s.entry, t.entry) > 0.9999 &&
    p.sides.every(({ toward }, i) => dot(toward, q.sides[i]!.toward) > 0.9999);
  return (
    a.screw.identity === b.screw.identity &&
    near(a.screw.length, b.screw.length) &&
    dot(a.screw.direction, b.screw.direction) > 1 - 1e-7 &&
    a.screw.path.length === b.screw.path.length &&
    a.seats.length === b.seats.length &&
    a.seats.every((seat, i) => sameSeat(seat, b.seats[i]!))
  );
}

export function groupOf(
  like: readonly Seated[],
  members: readonly Member[],
  frame: Frame,
  around: (seat: Seat) => Neighbourhood,
): ScrewGroup {
  const { screw, seats } = like[0]!;
  const neighbourhoods = seats.map((_, i) => like.map((seated) => around(seated.seats[i]!)));
  const clash = leastBy(
    gathered(neighbourhoods, (own) => gathered(own, (found) => found.clash && [found.clash])),
    ({ clear }) => clear,
  );
  const between = { gap: 0, lining: 0, insulation: 0 };
  screw.path.forEach(({ member: { identity }, from, to, hollow }, i) => {
    between.gap += hollow + (i > 0 ? from - screw.path[i - 1]!.to : 0);
    if (identity.kind === 'lining' || identity.kind === 'insulation') between[identity.kind] += to - from;
  });
  const doubts = gathered(like, (seated) => [
    ...seated.screw.doubts,
    ...seated.seats
      .filter(({ stance }) => stance.open)
      .map(({ stretch }) => `The mesh of "${stretch.member.element.name}" is open near the screws`),
  ]);
  return {
    count: like.length,
    head: roundPoint(pointIn(frame, screw.start)),
    direction: roundDirection(directionIn(frame, screw.direction)),
    normal: roundDirection(directionIn(frame, seats.at(-1)?.stretch.entry ?? screw.direction)),
    length: roundLength(screw.length),
    diameter: roundLength(screw.diameter),
    passes: seats.map((_, i) =>
      passOf(
        like.map((seated) => seated.seats[i]!),
        neighbourhoods[i]!,
        members,
        frame,
      ),
    ),
    gap: roundLength(between.gap),
    lining: roundLength(between.lining),
    insulation: roundLength(between.insulation),
    clash: clash && { ...pairIn(frame, clash), clear: roundLength(clash.clear) },
    doubts: distinct(doubts),
    doubled: like.some((seated) => seated.screw.copies),
  };
}

const pairIn = (frame: Frame, pair: Pair): Pair => ({
  along: roundLength(pair.along),
  across: roundLength(pair.across),
  from: roundPoint(pointIn(frame, pair.from)),
  to: roundPoint(pointIn(frame, pair.to)),
  foreign: pair.foreign || undefined,
});

function passOf(
  seats: readonly Seat[],
  around: readonly Neighbourhood[],
  members: readonly Member[],
  frame: Frame,
): Pass {
  const { stretch, stance, role } = seats[0]!;
  const crossing = leastBy(
    gathered(around, (found) => found.crossing && [found.crossing]),
    ({ across }) => roundLength(across),
  );
  const room = around.some(({ hemmedIn }) => hemmedIn)
    ? 0
    : least(seats, (seat) => seat.stretch.left - seat.stretch.to);
  return {
    member: members.indexOf(stretch.member),
    role,
    from: roundLength(stretch.from),
    to: roundLength(stretch.to),
    hollow: roundLength(stretch.hollow),
    entered: roundLength(stretch.entered),
    room: roundLength(room),
    face: stance.face,
    thickness: stance.thickness,
    width: least(seats, (seat) => seat.stance.width),
    alpha: stance.alpha,
    beta: stance.beta,
    gamma: stance.gamma,
    gluelines: stance.gluelines,
    grain: roundDirection(directionIn(frame, stance.grain)),
    sides: stance.sides.map((_, i) => sideOf(seats, i, frame)),
    pairs: distinctPairs(gathered(around, ({ pairs }) => pairs)).map((pair) => pairIn(frame, pair)),
    crossing: crossing && pairIn(frame, crossing),
  };
}

function sideOf(seats: readonly Seat[], index: number, frame: Frame): Side {
  const nearest = leastBy(seats, ({ stance }) => stance.sides[index]!.distance)!;
  const { kind, toward, distance, at } = nearest.stance.sides[index]!;
  const profiles = seats.map(({ stance }) => stance.sides[index]!.profile);
  const profile = leastBy(profiles, ({ length }) => -length)!.map((_, i) =>
    least(profiles, (own) => own[i] ?? own[0]!),
  );
  return {
    kind,
    toward: roundDirection(directionIn(frame, toward)),
    screw: roundPoint(pointIn(frame, nearest.screw.start)),
    distance,
    at,
    profile,
  };
}

/** A stagger of d or more starts a new row (EN 1995-1-1 8.3.1.1(8)), as does another lean or another face. */
export function rowsOf(seats: readonly Seat[]): MeasuredMember['rows'] {
  const leaning = groupBy(seats, ({ direction }) => seats.findIndex((seat) => dot(seat.direction, direction) > 0.99));
  return gathered([...leaning.values()], (own) => {
    const first = own[0]!;
    const axes = spacingAxes(first);
    const position = (seat: Seat, axis: Vec3): number => dot(subtract(seat.start, first.start), axis);
    if (!axes) return own.map(() => ({ count: 1, a1: 0 }));
    const apart = Math.max(first.screw.diameter - 0.01, 0.01);
    return runsOf(own, (seat) => position(seat, axes[1]), apart).map((row) => ({
      count: row.length,
      a1: row.length > 1 ? roundLength(least(stepsOf(row.map((seat) => position(seat, axes[0]))), (step) => step)) : 0,
    }));
  });
}
