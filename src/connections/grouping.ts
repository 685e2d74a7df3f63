import { createHash } from 'node:crypto';
import { byText, distinct, groupBy, leastBy } from '../collections.js';
import { treeAround } from '../geometry/box-tree.js';
import { DisjointSets } from '../geometry/disjoint-sets.js';
import { endOf } from '../geometry/segments.js';
import { dot, subtract } from '../geometry/vector.js';
import type { Member, Screw } from './connection.js';
import { isStructural } from './path.js';
import { distanceBetween } from './screws.js';

export interface Gathering {
  readonly id: string;
  /** Head to point, as most of the screws run. */
  readonly members: readonly Member[];
  readonly screws: readonly Screw[];
}

const membersOf = ({ path }: Screw): Member[] => distinct(path.map(({ member }) => member).filter(isStructural));

/** Sorts screws into connections: those that join the same members, or stand together in one. */
export function gather(screws: readonly Screw[]): Gathering[] {
  const joined = groupBy(screws, (screw) => {
    const indices = screw.path.filter(({ member }) => isStructural(member)).map(({ member }) => member.index);
    return indices.length > 0
      ? distinct(indices)
          .sort((a, b) => a - b)
          .join()
      : screw.element;
  });
  const sets = [...joined.values()].flatMap((own) => {
    const members = usualOrder(own);
    return (members.length === 1 ? byNearness(own, members[0]!) : [own]).map((set) => ({ members, screws: set }));
  });
  const named = groupBy(sets, ({ members, screws: own }) =>
    (members.length > 0 ? members : [own[0]!])
      .map(({ element }) => element.globalId)
      .sort()
      .join(),
  );
  // A hash of its members' GlobalIds, and a number where several connections have the same ones.
  return [...named].flatMap(([name, alike]) => {
    const id = `C-${createHash('sha256').update(name).digest('hex').slice(0, 10)}`;
    return alike.sort(byPlace).map((set, i) => ({ id: i === 0 ? id : `${id}-${i + 1}`, ...set }));
  });
}

function usualOrder(screws: readonly Screw[]): Member[] {
  const ways = groupBy(screws, ({ path }) => path[0]?.member);
  const inTurn = [...ways].sort(([a], [b]) => byText(a?.element.globalId ?? '', b?.element.globalId ?? ''));
  return membersOf(leastBy(inTurn, ([, own]) => -own.length)![1][0]!);
}

function byPlace(a: Omit<Gathering, 'id'>, b: Omit<Gathering, 'id'>): number {
  const offset = subtract(a.screws[0]!.start, b.screws[0]!.start);
  const axes = (a.members[0] ?? a.screws[0]!).element.axes;
  const grain = a.members[0]?.grain.direction ?? axes[0];
  const lengthwise = leastBy(axes, (axis) => -Math.abs(dot(axis, grain)))!;
  return [lengthwise, ...axes].map((axis) => Math.round(dot(offset, axis))).find((step) => step !== 0) ?? 0;
}

/** Reinforcing screws belong together within the member's depth of each other; shear screws within three depths. */
function byNearness(screws: readonly Screw[], member: Member): Screw[][] {
  const purposeOf = ({ identity }: Screw): string | undefined =>
    (identity.stated.purpose ?? member.identity.stated.purpose)?.value;
  const sets = new DisjointSets(screws.length);
  const tree = treeAround(screws, (screw) => [screw.start, endOf(screw)]);
  const { kind } = member.identity;
  const depth = member.solid.box.size[kind === 'solid' || kind === 'glulam' || kind === 'lvl' ? 1 : 2];
  screws.forEach((screw, i) => {
    const reach = Math.max(depth, 25 * screw.diameter) * (purposeOf(screw) === 'shear' ? 3 : 1);
    for (const j of tree.alongLine(screw.start, screw.direction, 0, screw.length, reach)) {
      const other = screws[j]!;
      if (j > i && purposeOf(other) === purposeOf(screw) && distanceBetween(screw, other) <= reach) sets.join(i, j);
    }
  });
  return [...groupBy(screws, (_, i) => sets.find(i)).values()];
}
