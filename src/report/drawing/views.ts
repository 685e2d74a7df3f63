import { greatest } from '../../collections.js';
import { directionIn, type Frame, pointIn } from '../../geometry/transform.js';
import { add, along, cross, distance, dot, norm, reject, scale, unit, type Vec3 } from '../../geometry/vector.js';
import { cropped, grown, holds, overlap, type Point, type Rect, type Region, rectAround } from './plane.js';
import { sliceOf } from './slice.js';
import { type Dimension, distanceTo, type Screw, type Subject } from './subject.js';

/** A member as one view cuts it. */
export interface Cut {
  readonly region: Region;
  /** How far along the line of sight the cut lies. */
  readonly level: number;
}

/** Its axes are to the right, down and along the line of sight, in the connection's frame. Lengths are in mm. */
export interface View extends Frame {
  readonly kind: 'plan' | 'section';
  readonly window: Rect;
  /** One for each member. */
  readonly cuts: readonly Cut[];
  readonly screws: readonly Screw[];
  readonly dimensions: readonly Dimension[];
}

const X: Vec3 = [1, 0, 0];
const Y: Vec3 = [0, 1, 0];
const Z: Vec3 = [0, 0, 1];
/** Keeps a cut off the faces and corners of a mesh, which often lie exactly on a screw's axis. */
const NUDGE = 0.013;

export const flat = (view: Frame, point: Vec3): Point => [dot(point, view.axes[0]), dot(point, view.axes[1])];

const facing = (way: Vec3, toward: Vec3): Vec3 => (dot(way, toward) < -1e-3 ? scale(way, -1) : way);
const frameOf = (right: Vec3, down: Vec3): Frame => ({ origin: [0, 0, 0], axes: [right, down, cross(right, down)] });

/** The plan is seen from the heads. Both views are turned so that what is up in the building is up on the sheet. */
export function viewsOf(subject: Subject): [plan: View, section: View] {
  const gravity = directionIn(subject.connection.frame, [0, 0, -1]);
  const level = Math.abs(gravity[2]) > 0.7;
  const down = level ? Y : facing(Math.abs(gravity[0]) > Math.abs(gravity[1]) ? X : Y, gravity);
  const planFrame = frameOf(cross(down, Z), down);
  const line = sectionLine(subject);
  const sectionFrame =
    !level && Math.abs(dot(line, down)) > 0.7
      ? frameOf(Z, facing(line, down))
      : frameOf(facing(line, add(planFrame.axes[0], scale(down, 0.01))), level ? facing(Z, gravity) : Z);

  const near = nearScrews(subject);
  const planLevels = subject.shapes.map((_, member) => planLevel(subject, member));
  const plan = viewOf('plan', subject, planFrame, planLevels, near, subject.screws, subject.dimensions);
  const sectionLevels = subject.shapes.map(() => dot(subject.focus, sectionFrame.axes[2]));
  const rest = subject.dimensions.filter((own) => own.role !== 'context' || !plan.dimensions.includes(own));
  return [plan, viewOf('section', subject, sectionFrame, sectionLevels, near, plan.screws, rest)];
}

/** Along the check's dimension, else the way that the screws lean, else along the grain. */
function sectionLine({ dimensions: [first], screws: [screw] }: Subject): Vec3 {
  const ways = [...(first?.role === 'actual' ? [first.way] : []), screw!.direction].map((way) => reject(way, Z));
  return unit(ways.find((way) => norm(way) > 0.05) ?? X);
}

/** Of a long row or a large field, only the screws around the focus. */
function nearScrews({ screws, focus }: Subject): Screw[] {
  const length = distance(screws[0]!.head, screws[0]!.tip);
  const reach = Math.max(250, 1.5 * length);
  const all = distanceTo(screws.at(-1)!, focus) < 2 * reach && screws.length <= 40;
  return screws.filter((screw, i) => all || distanceTo(screw, focus) < (i === 1 ? 2.5 : 1) * reach || i === 0);
}

/** Where the screws pass through the member, as near to the focus as that allows. */
function planLevel({ connection, shapes, screws, focus }: Subject, member: number): number {
  const shape = shapes[member]!;
  const screw = screws.find(({ source }) => source.path.some((part) => part.member === shape.globalId));
  if (!screw) return pointIn(connection.frame, shape.centre)[2];
  const [head, tip] = [screw.source.head, screw.source.tip].map((end) =>
    pointIn({ origin: shape.centre, axes: shape.axes }, end),
  ) as [Vec3, Vec3];
  let [enters, leaves] = [0, 1];
  for (const k of [0, 1, 2] as const) {
    if (Math.abs(tip[k] - head[k]) < 0.1) continue;
    const shares = [-0.5, 0.5].map((side) => (side * shape.size[k] - head[k]) / (tip[k] - head[k]));
    [enters, leaves] = [Math.max(enters, Math.min(...shares)), Math.min(leaves, Math.max(...shares))];
  }
  const [a, b] = [enters, leaves].map((share) => screw.head[2] + share * (screw.tip[2] - screw.head[2]));
  const [top, bottom] = [Math.min(a!, b!), Math.max(a!, b!)];
  // A reinforcement is cut at half the length of its screws, where the notch or hole is.
  const inset = Math.min(connection.members.length > 1 ? 1 : Infinity, (bottom - top) / 2);
  return Math.min(Math.max(focus[2], top + inset), bottom - inset);
}

function viewOf(
  kind: View['kind'],
  subject: Subject,
  frame: Frame,
  levels: readonly number[],
  near: readonly Screw[],
  screws: readonly Screw[],
  dimensions: readonly Dimension[],
): View {
  const { origin, axes } = subject.connection.frame;
  const inModel = (way: Vec3): Vec3 => along(along(scale(axes[0], way[0]), axes[1], way[1]), axes[2], way[2]);
  const seen: Frame = { origin, axes: [inModel(frame.axes[0]), inModel(frame.axes[1]), inModel(frame.axes[2])] };
  const cuts = levels.map((level, i) => ({ level, region: sliceOf(subject.shapes[i]!, seen, level + NUDGE) }));
  const window = windowOf(subject, frame, near, cuts);
  const shown = (point: Vec3): boolean => holds(grown(window, 0.1), flat(frame, point));
  return {
    ...frame,
    kind,
    window,
    cuts: cuts.map(({ level, region }) => ({ level, region: cropped(region, window) })),
    screws: screws.filter(({ head, tip }) => shown(head) || shown(tip)),
    dimensions: dimensions.filter(
      ({ from, to, way }) => Math.abs(dot(way, frame.axes[2])) < 0.1 && shown(from) && shown(to),
    ),
  };
}

/** The near screws and the check's mark, with whichever ends, edges and holes lie within reach of them. */
function windowOf({ check, dimensions }: Subject, frame: Frame, near: readonly Screw[], cuts: readonly Cut[]): Rect {
  const marks = [...(check?.mark ? [check.mark] : []), ...dimensions.filter(({ role }) => role !== 'context')];
  const points = [...near.flatMap(({ head, tip }) => [head, tip]), ...marks.flatMap(({ from, to }) => [from, to])];
  const core = grown(
    rectAround(points.map((point) => flat(frame, point))),
    greatest(near, (own) => own.diameter) * 1.5,
  );
  const length = greatest(near, ({ head, tip }) => distance(head, tip));
  const reach = Math.min(Math.max(100, length), 350);
  const loops = cuts.flatMap(({ region }) => region.map(rectAround)).filter((own) => overlap(own, grown(core, reach)));
  const side = (axis: 0 | 1, end: 'min' | 'max'): number => {
    const sign = end === 'min' ? -1 : 1;
    const beyond = loops.map((loop) => sign * (loop[end][axis] - core[end][axis]));
    const ends = Math.max(0, ...beyond.filter((by) => by <= reach));
    const broken = beyond.some((by) => by > reach);
    return core[end][axis] + sign * (broken ? Math.max(ends + 0.2 * reach, 0.4 * reach) : ends + 0.5);
  };
  return { min: [side(0, 'min'), side(1, 'min')], max: [side(0, 'max'), side(1, 'max')] };
}
