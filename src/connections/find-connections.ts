import { gathered, groupBy, remember } from '../collections.js';
import type { Segment } from '../geometry/segments.js';
import { along } from '../geometry/vector.js';
import type { Identity, MemberIdentity, ScrewIdentity } from '../identify/identity.js';
import type { Element } from '../ifc/model.js';
import type { Connection, Member, Role, Screw } from './connection.js';
import { type Gathering, gather } from './grouping.js';
import { measureInsulation } from './insulation.js';
import { frameOf, groupOf, inOrder, likeScrews, rowsOf, type Seated } from './measure.js';
import { type Located, membersOf } from './members.js';
import { type Neighbourhood, neighbourFinder, type Seat } from './neighbours.js';
import { isStructural, Surroundings } from './path.js';
import { measureReinforcement } from './reinforcement.js';
import { rodsOf } from './rods.js';
import { screwsOf, withoutCopies } from './screws.js';
import { stanceOf } from './stance.js';

export interface LeftOut {
  readonly element: Element;
  readonly model: number;
  readonly reason: string;
}

export interface Structure {
  readonly members: readonly Member[];
  /** Measured one at a time as they are asked for, so that a large model's measurements need not all be held. */
  readonly connections: Iterable<Connection>;
  readonly count: number;
  readonly leftOut: readonly LeftOut[];
}

const isMember = (found: Located<Identity>): found is Located<MemberIdentity> => found.identity.role === 'member';
const isScrew = (found: Located<Identity>): found is Located<ScrewIdentity> => found.identity.role === 'screw';
const mayBeWood = ({ identity: { kind } }: Member): boolean => kind !== 'steel' && kind !== 'concrete';

/** Finds which screws join which members among elements that stand in one building. */
export function findConnections(elements: readonly Located<Identity>[]): Structure {
  const leftOut: LeftOut[] = [];
  const leave = ({ element, model }: { element: Element; model: number }, reason: string): void => {
    leftOut.push({ element, model, reason });
  };
  const members = membersOf(elements.filter(isMember));
  const faulty = elements.filter((found) => isMember(found) && found.element.fault);
  for (const found of faulty)
    leave(found, `It cannot be measured, so the screws at it are for review: ${found.element.fault}`);
  for (const found of elements) if ('reason' in found.identity) leave(found, found.identity.reason);

  const surroundings = new Surroundings(
    members,
    faulty.map(({ element }) => element),
  );
  const hasTimber = members.some((member) => member.identity.kind && isStructural(member) && mayBeWood(member));
  const screws = gathered(elements.filter(isScrew), (located) => {
    const own = screwsOf(located, surroundings);
    const kept = own.filter(({ path, identity, doubts }) =>
      path.length > 0
        ? path.some(({ member }) => isStructural(member) && mayBeWood(member))
        : hasTimber || identity.families.length > 0 || doubts.length > 0,
    );
    if (kept.length < own.length) leave(located, 'A screw that meets no timber');
    return kept;
  });
  const kept = withoutCopies(screws);
  for (const copy of gathered(kept, ({ copies }) => copies))
    leave(copy, 'A second screw in the very place of another, counted once');

  const gatherings = gather(kept);
  const bolts = elements.filter(({ identity }) => identity.role === 'fastener').map(({ element }) => element);
  const site = new Site(gatherings, surroundings, bolts);
  return {
    members,
    connections: { [Symbol.iterator]: () => site.connections() },
    count: gatherings.length,
    leftOut,
  };
}

const roleAt = (index: number, count: number): Role =>
  index === count - 1 ? 'point' : index === 0 ? 'head' : 'middle';

/** Measures connections with what their neighbours put in the same members. */
class Site {
  private readonly holders = new Map<Member, Gathering[]>();
  private readonly seated = new Map<Gathering, Seated[]>();
  private readonly finders = new Map<Member, { around: (seat: Seat) => Neighbourhood; seats: Seat[]; users: number }>();
  private boltsIn?: Map<Member, { member: Member; segment: Segment }[]>;

  constructor(
    private readonly gatherings: readonly Gathering[],
    private readonly surroundings: Surroundings,
    private readonly bolts: readonly Element[],
  ) {
    for (const gathering of gatherings) {
      for (const member of gathering.members) remember(this.holders, member, (): Gathering[] => []).push(gathering);
    }
  }

  *connections(): Generator<Connection> {
    for (const gathering of this.gatherings) {
      yield this.measure(gathering);
      this.seated.delete(gathering);
      for (const member of gathering.members) if (--this.inside(member).users === 0) this.finders.delete(member);
    }
  }

  private seat(gathering: Gathering): Seated[] {
    return remember(this.seated, gathering, () =>
      gathering.screws.map((screw) => ({ screw, seats: seatsOf(screw, gathering) })),
    );
  }

  private inside(member: Member): { around: (seat: Seat) => Neighbourhood; seats: Seat[]; users: number } {
    return remember(this.finders, member, () => {
      const holders = this.holders.get(member)!;
      const seats: Seat[] = [];
      for (const gathering of holders) {
        for (const seated of this.seat(gathering)) {
          for (const seat of seated.seats) if (seat.stretch.member === member) seats.push(seat);
        }
      }
      return { around: neighbourFinder(seats), seats, users: holders.length };
    });
  }

  private measure(gathering: Gathering): Connection {
    const { id, members } = gathering;
    const frame = frameOf(this.seat(gathering), members.at(-1));
    const screws = inOrder(this.seat(gathering), frame);
    const sets = likeScrews(screws);

    return {
      id,
      members,
      screws: screws.map(({ screw }) => screw),
      identities: sets.map(([first]) => first!.screw.identity),
      frame,
      measured: {
        members: members.map((member, i) => ({
          role: roleAt(i, members.length),
          grain: member.grain.source,
          rows: rowsOf(gathered(screws, ({ seats }) => seats.filter(({ stretch }) => stretch.member === member))),
          fixings: Math.min(2, this.inside(member).seats.filter(({ screw }) => screw.path.length > 1).length),
        })),
        groups: sets.map((like) =>
          groupOf(like, members, frame, (seat) => this.inside(seat.stretch.member).around(seat)),
        ),
        reinforcement:
          members.length === 1
            ? measureReinforcement(
                sets.map((like) => like.map(({ seats }) => seats[0]!)),
                this.fastenersIn(members[0]!),
                this.surroundings,
              )
            : undefined,
        insulation: members.length > 1 ? measureInsulation(screws, frame) : undefined,
      },
    };
  }

  /** The screws of connections, and the bolts and dowels, each as far as it runs in the member. */
  private fastenersIn(member: Member): Segment[] {
    this.boltsIn ??= groupBy(
      this.bolts.flatMap(rodsOf).flatMap(({ start, direction, length, diameter }) =>
        this.surroundings.along(start, direction, 0, length, diameter).map(({ member: met, span }) => ({
          member: met,
          segment: { start: along(start, direction, span.from), direction, length: span.to - span.from },
        })),
      ),
      (found) => found.member,
    );
    const screws = this.inside(member).seats.filter(({ screw }) => screw.path.length > 1);
    return [...screws, ...(this.boltsIn.get(member) ?? []).map(({ segment }) => segment)];
  }
}

function seatsOf(screw: Screw, owner: Gathering): Seat[] {
  const stretches = screw.path.filter(({ member }) => isStructural(member));
  return stretches.map((stretch, i) => {
    const role = roleAt(i, stretches.length);
    const start = along(screw.start, screw.direction, stretch.from);
    const stance = stanceOf(screw, stretch, role);
    return {
      start,
      direction: screw.direction,
      length: stretch.to - stretch.from,
      screw,
      stretch,
      role,
      stance,
      owner,
    };
  });
}
