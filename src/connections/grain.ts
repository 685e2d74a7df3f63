import { groupBy, leastBy, sum } from '../collections.js';
import { facetsOf, planesOf } from '../geometry/oriented-box.js';
import { nearestOn, type Segment } from '../geometry/segments.js';
import type { Solid } from '../geometry/solid.js';
import { angleBetween, distance, dot, subtract, unit, type Vec3 } from '../geometry/vector.js';
import type { MemberIdentity } from '../identify/identity.js';
import type { Element } from '../ifc/model.js';
import type { Grain } from './connection.js';

interface Body {
  readonly element: Element;
  readonly identity: MemberIdentity;
  readonly model: number;
  readonly solid: Solid;
}

export const AXIS_NUMBER = { x: 0, y: 1, z: 2 } as const;

/** A piece no longer than this may be blocking, cut from a section that is deeper than the piece is long. */
const LONGEST_BLOCKING = 600;

const isLinear = ({ identity: { kind } }: Body): boolean =>
  kind === undefined || kind === 'solid' || kind === 'glulam' || kind === 'lvl';
const isLong = ({ solid: { box } }: Body): boolean => box.size[0] >= 2 * box.size[1] - 0.01;

export function grainReader(bodies: readonly Body[]): (body: Body) => Grain {
  const conventions = new Map<number, Convention | undefined>();
  for (const [model, own] of groupBy(bodies, (body) => body.model)) conventions.set(model, conventionOf(own));
  return (body) => grainOf(body, conventions.get(body.model));
}

interface Convention {
  readonly axis: number;
  readonly followers: number;
}

/** The local axis that four in five of a file's long members follow. */
function conventionOf(bodies: readonly Body[]): Convention | undefined {
  const votes = [0, 0, 0];
  const voters = bodies.filter((body) => isLinear(body) && isLong(body));
  for (const { element, solid } of voters) {
    const axis = element.axes.findIndex((own) => Math.abs(dot(own, solid.box.axes[0])) > 0.999);
    if (axis >= 0) votes[axis]!++;
  }
  const followers = Math.max(...votes);
  return followers > 0 && followers >= 0.8 * voters.length ? { axis: votes.indexOf(followers), followers } : undefined;
}

function grainOf(body: Body, convention: Convention | undefined): Grain {
  const { element, identity, solid } = body;
  const longest = solid.box.axes[0];
  const stated = identity.stated.grain;
  if (stated) return { source: 'stated', direction: element.axes[AXIS_NUMBER[stated.value]] };
  if (!isLinear(body)) return { source: 'longest-side', direction: longest };

  const curve = element.curves.length === 1 && !element.ifcClass.startsWith('IFCWALL') ? element.curves[0]! : [];
  if (curve.length > 1 && distance(curve[0]!, curve.at(-1)!) > 1) {
    const direction = unit(subtract(curve.at(-1)!, curve[0]!));
    return curve.length > 2 ? { source: 'axis', direction, curve } : { source: 'axis', direction };
  }
  if (isCurved(solid)) return { source: 'curved', direction: longest };

  const usual = convention && element.axes[convention.axis]!;
  const blocking =
    usual && convention.followers >= 10 && solid.box.size[0] <= LONGEST_BLOCKING && angleBetween(usual, longest) > 89;
  if (isLong(body) && !blocking) return { source: 'shape', direction: longest };
  if (identity.kind === 'lvl' && solid.box.size[1] > LONGEST_BLOCKING) {
    return { source: 'longest-side', direction: longest };
  }
  const followsFaces = usual && solid.box.axes.some((axis) => angleBetween(axis, usual) < 1);
  return followsFaces ? { source: 'convention', direction: usual } : { source: 'unknown', direction: longest };
}

/** Broad faces at three or more slants to the length. A taper has two, and the facets of drill holes are narrow. */
function isCurved(solid: Solid): boolean {
  if (solid.plain) return false;
  const facets = facetsOf(solid.shells);
  const slanted = facets.filter(({ normal, width }) => {
    const angle = angleBetween(normal, solid.box.axes[0]);
    return width > 8 && angle > 45 && angle < 89.5;
  });
  const share = sum(slanted, ({ area }) => area) / sum(facets, ({ area }) => area);
  return share > 0.1 && planesOf(slanted).length >= 3;
}

export function grainAt({ direction, curve }: Grain, point: Vec3): Vec3 {
  if (!curve) return direction;
  const chords = curve
    .slice(1)
    .map(
      (end, i): Segment => ({
        start: curve[i]!,
        direction: unit(subtract(end, curve[i]!)),
        length: distance(end, curve[i]!),
      }),
    )
    .filter(({ length }) => length > 0);
  return leastBy(chords, (chord) => distance(point, nearestOn(chord, point)))!.direction;
}
