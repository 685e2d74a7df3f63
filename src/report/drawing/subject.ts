import { leastBy } from '../../collections.js';
import { round } from '../../geometry/rounding.js';
import { directionIn, pointIn } from '../../geometry/transform.js';
import { along, cross, distance, dot, norm, reject, subtract, unit, type Vec3 } from '../../geometry/vector.js';
import type { Check, ReportedConnection, Shape } from '../schema.js';
import { isInBox } from './slice.js';

// What a drawing shows, in the frame of its connection.

export interface Screw {
  readonly head: Vec3;
  readonly tip: Vec3;
  readonly direction: Vec3;
  readonly diameter: number;
  readonly source: ReportedConnection['screws'][number];
}

/** The distance between two points, measured in the unit direction `way`. */
export interface Dimension {
  readonly from: Vec3;
  readonly to: Vec3;
  readonly way: Vec3;
  readonly text: string;
  readonly status: Check['status'];
  readonly role: 'actual' | 'required' | 'context';
}

export interface Subject {
  readonly connection: ReportedConnection;
  /** Of its members in their order, then of what else its screws pass through or bear on. */
  readonly shapes: readonly Shape[];
  readonly check?: Check;
  /** The index of the check's member, or -1. */
  readonly member: number;
  /** The point that both views cut through. */
  readonly focus: Vec3;
  /** The nearest to the focus first. */
  readonly screws: readonly Screw[];
  /** The check's own come first. */
  readonly dimensions: readonly Dimension[];
  /** A point on each screw of another connection that a spacing is measured to. */
  readonly neighbours: readonly Vec3[];
}

const CAPTIONS: Readonly<Record<string, string>> = {
  'spacing.a1': 'a1 =',
  'spacing.a2': 'a2 =',
  'spacing.cross': 'cross',
  'distance.end': 'end',
  'distance.edge': 'edge',
  'thickness.minimum': 't =',
  'penetration.minimum': 'thread',
};

export function subjectOf(connection: ReportedConnection, allShapes: readonly Shape[], check?: Check): Subject {
  const { frame, members, checks } = connection;
  const shapes = [...members.map(({ shape }) => allShapes[shape]!), ...othersOf(connection, allShapes)];
  const screws = connection.screws.map((source): Screw => {
    const [head, tip] = [pointIn(frame, source.head), pointIn(frame, source.tip)];
    return { head, tip, direction: unit(subtract(tip, head)), diameter: source.diameter, source };
  });
  const others = checks
    .filter(({ rule, member, mark }) => mark && rule in CAPTIONS && (rule !== check?.rule || member !== check.member))
    .sort((a, b) => rank(a, check) - rank(b, check));
  const middle = along(screws[0]!.head, subtract(screws[0]!.tip, screws[0]!.head), 0.5);
  const focus = (check?.mark ?? others[0]?.mark)?.from ?? middle;
  const measure = (own: Check, role: Dimension['role']): Dimension[] => {
    const grain = shapes.find(({ globalId }) => globalId === own.member)?.grain;
    return dimensionsOf(own, role, screws, grain ? directionIn(frame, grain) : [1, 0, 0]);
  };
  const dimensions = [...(check ? measure(check, 'actual') : []), ...others.flatMap((own) => measure(own, 'context'))];
  const neighbours = [...(check ? [check] : []), ...others]
    .flatMap(({ rule, mark }) => (mark && /^spacing|clash$/.test(rule) ? [mark.to] : []))
    .filter((point) => screws.every((screw) => distanceTo(screw, point) > 0.1));
  return {
    neighbours,
    connection,
    shapes,
    check,
    member: members.findIndex(({ globalId }) => globalId === check?.member),
    focus,
    screws: screws.sort((a, b) => distanceTo(a, focus) - distanceTo(b, focus)),
    dimensions: dimensions.length > 0 ? dimensions : [lengthOf(screws[0]!)],
  };
}

/** Insulation and linings are on a screw's path but are no members, and neither is the plate of a reinforced support. */
function othersOf({ members, screws, purpose }: ReportedConnection, shapes: readonly Shape[]): Shape[] {
  const own = new Set(members.map(({ globalId }) => globalId));
  const passed = new Set(screws.flatMap(({ path }) => path.map(({ member }) => member)).filter((id) => !own.has(id)));
  if (passed.size === 0 && purpose !== 'support') return [];
  const { head, tip } = screws[0]!;
  const behindHead = along(head, unit(subtract(head, tip)), 2);
  const models = new Set([...members, ...screws].map(({ model }) => model));
  return shapes.filter(
    (shape) =>
      models.has(shape.model) &&
      !own.has(shape.globalId) &&
      (passed.has(shape.globalId) || (purpose === 'support' && isInBox(behindHead, shape, 0))),
  );
}

function lengthOf({ head, tip, direction }: Screw): Dimension {
  const text = `length ${round(distance(head, tip), 1)}`;
  return { from: head, to: tip, way: direction, text, status: 'pass', role: 'context' };
}

/** Where two checks measure the same gap, the one that is drawn is the one that matters more. */
const rank = ({ status, member }: Check, subject?: Check): number =>
  ['fail', 'review', 'pass'].indexOf(status) * 2 + Number(member !== subject?.member);

export const distanceTo = ({ head, direction }: Screw, point: Vec3): number =>
  norm(reject(subtract(point, head), direction));

function dimensionsOf(check: Check, role: Dimension['role'], screws: readonly Screw[], grain: Vec3): Dimension[] {
  const { mark, rule, actual, required, status } = check;
  if (!mark || actual === null || check.unit !== 'mm' || rule === 'geometry.clash') return [];
  const { from, to } = mark;
  const offset = subtract(to, from);
  // A spacing's mark joins two screws, but is measured at right angles to them, along the grain or across it.
  const { direction } = leastBy(screws, (screw) => distanceTo(screw, from))!;
  const lengthwise = unit(reject(grain, direction));
  const across = cross(direction, lengthwise);
  const ways = rule === 'spacing.a1' ? [lengthwise] : rule === 'spacing.a2' ? [across] : [];
  const found = [...ways, unit(offset)].find((way) => Math.abs(Math.abs(dot(offset, way)) - Math.abs(actual)) < 0.6);
  if (!found || norm(found) === 0 || distance(from, to) < 0.05) return [];
  const way = dot(offset, found) < 0 ? subtract([0, 0, 0], found) : found;
  const text = `${CAPTIONS[rule] ?? ''} ${round(Math.abs(actual), 1)}`.trim();
  const measured: Dimension = { from, to, way, text, status, role };
  if (role === 'context' || required === null || status === 'pass' || required <= actual) return [measured];
  const ends = rule.startsWith('distance.')
    ? { from: along(to, way, -required), to }
    : { from, to: along(from, way, required) };
  const needs = `needs ${check.bounded ? 'up to ' : ''}${round(required, 1)}`;
  return [measured, { ...measured, ...ends, text: needs, role: 'required' }];
}
