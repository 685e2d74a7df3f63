import { byText } from '../collections.js';
import { closestPoints, endOf } from '../geometry/segments.js';
import { along, distance } from '../geometry/vector.js';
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
  if (rods.length > 0) return rods.map((rod) => surroundings.follow(located, rod, false));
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
      doubled: false,
    },
  ];
}

/** Counts screws that lie on top of each other once. The one with the first GlobalId stays, and is marked. */
export function withoutDoubles(screws: readonly Screw[]): { kept: Screw[]; dropped: Screw[] } {
  if (screws.length < 2) return { kept: [...screws], dropped: [] };
  // Any direction that screws are unlikely to be lined up across.
  const position = (screw: Screw): number => {
    const [x, y, z] = along(screw.start, screw.direction, screw.length / 2);
    return 0.53 * x + 0.61 * y + 0.59 * z;
  };
  const sorted = screws.map((screw) => ({ screw, at: position(screw) })).sort((a, b) => a.at - b.at);
  const doubled = new Set<Screw>();
  const dropped = new Set<Screw>();
  sorted.forEach(({ screw, at }, i) => {
    for (let j = i + 1; j < sorted.length && sorted[j]!.at - at <= 1.1 * SAME_PLACE; j++) {
      const other = sorted[j]!.screw;
      if (!coincide(screw, other)) continue;
      const [first, second] =
        byText(screw.element.globalId, other.element.globalId) <= 0 ? [screw, other] : [other, screw];
      doubled.add(first);
      dropped.add(second);
    }
  });
  const kept = screws.filter((screw) => !dropped.has(screw));
  return {
    kept: kept.map((screw) => (doubled.has(screw) ? { ...screw, doubled: true } : screw)),
    dropped: [...dropped],
  };
}

const coincide = (a: Screw, b: Screw): boolean =>
  a.length > 0 && distance(a.start, b.start) <= SAME_PLACE && distance(endOf(a), endOf(b)) <= SAME_PLACE;

export const distanceBetween = (a: Screw, b: Screw): number => distance(...closestPoints(a, b));
