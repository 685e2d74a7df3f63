import { greatest, leastBy } from '../../collections.js';
import { directionIn, type Frame, pointIn } from '../../geometry/transform.js';
import { add, along, cross, distance, dot, norm, reject, scale, unit, type Vec3 } from '../../geometry/vector.js';
import type { Shape } from '../schema.js';
import { cropped, grown, holds, overlap, type Point, type Rect, type Region, rectAround } from './plane.js';
import { directionOutOf, sliceOf } from './slice.js';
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
  const planCuts = subject.shapes.map((_, member) => planCut(subject, planFrame, member));
  const plan = viewOf('plan', subject, planFrame, planCuts, near, subject.screws, subject.dimensions);
  const sectionCuts = subject.shapes.map((shape) => cutOf(subject, shape, sectionFrame, subject.focus));
  const rest = subject.dimensions.filter((own) => own.role !== 'context' || !plan.dimensions.includes(own));
  return [plan, viewOf('section', subject, sectionFrame, sectionCuts, near, plan.screws, rest)];
}

/** Along the check's dimension, else the way that the screws lean, else along a joint's only row, else the grain. */
function sectionLine({ dimensions: [first], screws, connection }: Subject): Vec3 {
  const { head, direction } = screws[0]!;
  const ways = [...(first?.role === 'actual' ? [first.way] : []), direction].map((way) => reject(way, Z));
  const abreast = screws.length > 1 && screws.every((screw) => Math.abs(screw.head[0] - head[0]) < 1);
  return unit(ways.find((way) => norm(way) > 0.05) ?? (abreast && connection.members.length > 1 ? Y : X));
}

/** Of a long row or a large field, only the screws around the focus. */
function nearScrews({ screws, focus }: Subject): Screw[] {
  const length = distance(screws[0]!.head, screws[0]!.tip);
  const reach = Math.max(250, 1.5 * length);
  const all = distanceTo(screws.at(-1)!, focus) < 2 * reach && screws.length <= 40;
  return screws.filter((screw, i) => all || distanceTo(screw, focus) < (i === 1 ? 2.5 : 1) * reach || i === 0);
}

function cutOf({ connection }: Subject, shape: Shape, { axes }: Frame, through: Vec3, normal = axes[2]): Cut {
  const inModel = (way: Vec3): Vec3 => directionOutOf(connection.frame, way);
  const seen: Frame = { origin: connection.frame.origin, axes: [inModel(axes[0]), inModel(axes[1]), inModel(normal)] };
  return { level: dot(through, axes[2]), region: sliceOf(shape, seen, dot(through, normal) + NUDGE) };
}

/** Where the screws pass through the member, as near to the focus as that allows. */
function planCut(subject: Subject, plan: Frame, member: number): Cut {
  const { connection, shapes, screws, focus } = subject;
  const shape = shapes[member]!;
  const screw = screws.find(({ source }) => source.path.some((part) => part.member === shape.globalId));
  if (!screw) return cutOf(subject, shape, plan, pointIn(connection.frame, shape.centre));
  const [enters, leaves] = passageOf(screw, shape);
  const middle = scale(add(enters, leaves), 0.5);
  // A level cut through a sloping rafter would look like its end, so it is cut along its slope unless it is measured.
  const normal = leastBy(
    shape.axes.map((axis) => directionIn(connection.frame, axis)),
    (axis) => -Math.abs(axis[2]),
  )!;
  const measured = member === subject.member || member === connection.members.length - 1;
  if (Math.abs(normal[2]) < 0.999 && !measured) return cutOf(subject, shape, plan, middle, normal);
  // A reinforcement is cut at half the length of its screws, where the notch or hole is.
  const slack = connection.members.length > 1 ? Math.max(0, Math.abs(leaves[2] - enters[2]) / 2 - 1) : 0;
  return cutOf(subject, shape, plan, along(middle, Z, Math.min(Math.max(focus[2] - middle[2], -slack), slack)));
}

/** Where the screw enters and leaves the box around the shape. */
function passageOf(screw: Screw, shape: Shape): [Vec3, Vec3] {
  const [head, tip] = [screw.source.head, screw.source.tip].map((end) =>
    pointIn({ origin: shape.centre, axes: shape.axes }, end),
  ) as [Vec3, Vec3];
  let [enters, leaves] = [0, 1];
  for (const k of [0, 1, 2] as const) {
    if (Math.abs(tip[k] - head[k]) < 0.1) continue;
    const shares = [-0.5, 0.5].map((side) => (side * shape.size[k] - head[k]) / (tip[k] - head[k]));
    [enters, leaves] = [Math.max(enters, Math.min(...shares)), Math.min(leaves, Math.max(...shares))];
  }
  const length = distance(screw.head, screw.tip);
  return [along(screw.head, screw.direction, enters * length), along(screw.head, screw.direction, leaves * length)];
}

function viewOf(
  kind: View['kind'],
  subject: Subject,
  frame: Frame,
  cuts: readonly Cut[],
  near: readonly Screw[],
  screws: readonly Screw[],
  dimensions: readonly Dimension[],
): View {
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
