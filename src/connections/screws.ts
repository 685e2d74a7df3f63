import { groupBy } from '../collections.js';
import { DisjointSets } from '../geometry/disjoint-sets.js';
import { closestPoints, endOf } from '../geometry/segments.js';
import { distance } from '../geometry/vector.js';
import type { ScrewIdentity } from '../identify/identity.js';
import type { Screw } from './connection.js';
import type { Located } from './members.js';
import type { Surroundings } from './path.js';
import { rodsOf } from './rods.js';

/** Two screws whose ends are this close are one screw drawn twice. */
const SAME_PLACE = 1;

/** The physical screws that an element holds. One whose shape cannot be read stands for itself, with no path. */
export function screwsOf(located: Located<ScrewIdentity>, surroundings: Surroundings): Screw[] {
  const { element, identity, model } = located;
  const rods = rodsOf(element);
  if (rods.length > 0) return rods.map((rod) => surroundings.follow(located, rod));
  const drawn = element.parts.length > 0 || element.curves.length > 0;
  const reason = element.fault ?? (drawn ? 'it is not shaped like a screw' : 'it has no geometry');
  const transform = element.parts[0]?.transform;
  return [
    {
      element,
      model,
      identity,
      start: element.whereabouts?.[0] ?? (transform ? [transform[9]!, transform[10]!, transform[11]!] : [0, 0, 0]),
      direction: element.axes[2],
      length: 0,
      diameter: identity.diameter ?? 0,
      path: [],
      doubts: [`The screw cannot be measured: ${reason}`],
    },
  ];
}

/** Counts like screws that lie on top of each other once. The first in the file stays, and knows its copies. */
export function withoutCopies(screws: readonly Screw[]): Screw[] {
  // Any direction that screws are unlikely to be lined up across.
  const positions = Float64Array.from(screws, ({ start: [x, y, z] }) => 0.53 * x + 0.61 * y + 0.59 * z);
  const order = Uint32Array.from(screws.keys()).sort((a, b) => positions[a]! - positions[b]!);
  const sets = new DisjointSets(screws.length);
  let found = false;
  order.forEach((own, i) => {
    for (let j = i + 1; j < order.length && positions[order[j]!]! - positions[own]! <= 1.1 * SAME_PLACE; j++) {
      if (!coincide(screws[own]!, screws[order[j]!]!)) continue;
      sets.join(own, order[j]!);
      found = true;
    }
  });
  if (!found) return [...screws];
  return [...groupBy(screws, (_, i) => sets.find(i)).values()].map(([first, ...copies]) =>
    copies.length > 0 ? { ...first!, copies } : first!,
  );
}

const coincide = (a: Screw, b: Screw): boolean =>
  a.length > 0 &&
  distance(a.start, b.start) <= SAME_PLACE &&
  distance(endOf(a), endOf(b)) <= SAME_PLACE &&
  a.identity.diameter === b.identity.diameter &&
  a.identity.families[0]?.family === b.identity.families[0]?.family;

export const distanceBetween = (a: Screw, b: Screw): number => distance(...closestPoints(a, b));
