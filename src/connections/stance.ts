import { sum } from '../collections.js';
import { halfExtent } from '../geometry/oriented-box.js';
import { roundLength, snapAngle } from '../geometry/rounding.js';
import {
  along,
  angleBetween,
  cross,
  dot,
  norm,
  perpendicular,
  reject,
  subtract,
  unit,
  type Vec3,
} from '../geometry/vector.js';
import { PANEL_KINDS } from '../project/vocabulary.js';
import type { Member, Pass, Role, Screw, Stretch } from './connection.js';
import { AXIS_NUMBER, grainAt } from './grain.js';
import { reachFrom, spansAround } from './probe.js';

/** How one screw stands in one member, in model coordinates. */
export interface Stance extends Pick<Pass, 'face' | 'thickness' | 'width' | 'alpha' | 'beta' | 'gamma' | 'gluelines'> {
  readonly grain: Vec3;
  readonly sides: readonly Reach[];
  /** A line to an end or an edge left through an open part of the mesh. */
  readonly open: boolean;
}

export interface Reach {
  readonly kind: 'end' | 'edge';
  readonly toward: Vec3;
  readonly distance: number;
  readonly at: number;
  readonly profile: readonly number[];
}

/** Lines start this far inside a face, so that they do not run in it. */
const INSET = 0.25;
const STEPS_IN_A_CUT_MEMBER = 16;
const PLATES: ReadonlySet<string | undefined> = new Set([...PANEL_KINDS, 'clt', 'steel']);

export function stanceOf(screw: Screw, stretch: Stretch, role: Role): Stance {
  const { member, entry } = stretch;
  const { kind } = member.identity;
  const { box } = member.solid;
  const fibre = grainAt(member.grain, along(screw.start, screw.direction, (stretch.from + stretch.to) / 2));
  const plate = PLATES.has(kind);
  const face = faceOf(plate, entry, plate ? box.axes[2] : fibre);
  const grain = face === 'narrow' ? unit(cross(box.axes[2], entry)) : fibre;
  const inFace = face === 'end' ? crossSection(member, grain) : inPlane(grain, entry);

  const sides: Reach[] = [];
  let open = false;
  let width = 0;
  for (const [index, direction] of kind === 'steel' ? [] : inFace.entries()) {
    const found = reachesOf(screw, stretch, role, direction, index === 0 && face !== 'end' ? 'end' : 'edge');
    sides.push(found.ahead, found.behind);
    open ||= found.open;
    width = found.ahead.profile[0]! + found.behind.profile[0]!;
  }
  const gluelines = gluelinesOf(screw, stretch, fibre);
  return {
    face,
    thickness: roundLength(plate && kind !== 'steel' ? box.size[2] : thicknessAt(screw, stretch)),
    width: roundLength(width),
    alpha: kind === 'clt' ? angleInClt(screw, stretch, face, fibre) : snapAngle(angleBetween(screw.direction, fibre)),
    beta: kind === 'lvl' ? angleToVeneers(screw.direction, member, fibre) : undefined,
    gamma: snapAngle(90 - angleBetween(screw.direction, entry)),
    gluelines: gluelines?.map(roundLength),
    grain,
    sides,
    open,
  };
}

function faceOf(plate: boolean, entry: Vec3, reference: Vec3): Pass['face'] {
  const facing = Math.abs(dot(entry, reference)) > Math.SQRT1_2 + 1e-6;
  if (plate) return facing ? 'wide' : 'narrow';
  return facing ? 'end' : 'side';
}

/** Along and across the grain, in the face that the screw enters. */
function inPlane(grain: Vec3, entry: Vec3): Vec3[] {
  const lengthwise = reject(grain, entry);
  const first = norm(lengthwise) > 0.1 ? unit(lengthwise) : perpendicular(entry);
  return [first, cross(entry, first)];
}

/** The two directions of the cross-section, the deeper one first. */
function crossSection({ solid: { box } }: Member, grain: Vec3): Vec3[] {
  const deep = unit(reject(box.axes.find((axis) => Math.abs(dot(axis, grain)) < 0.7)!, grain));
  return [deep, cross(grain, deep)];
}

function reachesOf(
  screw: Screw,
  stretch: Stretch,
  role: Role,
  direction: Vec3,
  kind: Reach['kind'],
): { ahead: Reach; behind: Reach; open: boolean } {
  const { member, from, to, entry, exit } = stretch;
  const { solid } = member;
  const square = angleBetween(screw.direction, entry) <= 0.5;
  const parallel = solid.plain && Math.abs(dot(direction, screw.direction)) < 1e-5;
  const steps = solid.plain ? (parallel ? 0 : 1) : STEPS_IN_A_CUT_MEMBER;
  const positions = [from];
  for (let i = 1; i <= steps; i++) positions.push(from + ((to - from) * i) / steps);
  // A screw that leaves through an end, a seat or an edge would measure nothing to that very face.
  const leavesTowardsSide = role !== 'point' && Math.abs(dot(exit, direction)) > 0.05;
  const atPlane = role === 'point' ? from : leavesTowardsSide ? (from + to) / 2 : to;

  let open = false;
  const reachAt = (t: number): [number, number] => {
    const inside = Math.min(Math.max(t, from + INSET), to - INSET);
    const reach = reachFrom(solid, along(screw.start, screw.direction, inside), direction);
    const drift = (t - inside) * dot(screw.direction, direction);
    open ||= reach.open === true;
    return [Math.max(0, reach.to - drift), Math.max(0, drift - reach.from)];
  };
  const found = positions.map(reachAt);
  const fromPlane = square && !leavesTowardsSide ? undefined : reachAt(atPlane);
  const [ahead, behind] = ([0, 1] as const).map((side): Reach => {
    const profile = found.map((pair) => roundLength(pair[side]));
    const nearest = Math.min(...profile);
    const even = nearest === Math.max(...profile);
    return {
      kind,
      toward: side === 0 ? direction : [-direction[0], -direction[1], -direction[2]],
      distance: fromPlane && !square ? roundLength(fromPlane[side]) : nearest,
      at: roundLength(square && !even ? positions[profile.indexOf(nearest)]! : atPlane),
      profile: even ? [nearest] : profile,
    };
  });
  return { ahead: ahead!, behind: behind!, open };
}

/** Normal to the face that the screw enters. */
function thicknessAt(screw: Screw, { member: { solid }, entered, left, entry, exit }: Stretch): number {
  if (solid.plain) return 2 * halfExtent(solid.box, entry);
  if (angleBetween(entry, exit) < 0.1) return (left - entered) * dot(screw.direction, entry);
  const spans = spansAround(solid, along(screw.start, screw.direction, entered), entry, screw.diameter);
  const span = spans.find(({ to }) => to > 1);
  return span ? span.to - span.from : (left - entered) * dot(screw.direction, entry);
}

function angleToVeneers(direction: Vec3, member: Member, fibre: Vec3): number | undefined {
  const stated = member.identity.stated.veneerNormal;
  const [deep, thin] = crossSection(member, fibre);
  const { box } = member.solid;
  if (!stated && halfExtent(box, deep!) - halfExtent(box, thin!) < 0.5) return undefined;
  return snapAngle(90 - angleBetween(direction, stated ? member.element.axes[AXIS_NUMBER[stated.value]] : thin!));
}

/** The stated layers as offsets from the member's centre, if they add up to its thickness or, for glulam, its depth. */
function layersOf(member: Member, fibre: Vec3): { normal: Vec3; boundaries: number[] } | undefined {
  const layers = member.identity.stated.layers?.value;
  if (!layers) return undefined;
  const { box } = member.solid;
  const total = sum(layers, (layer) => layer);
  const normals = member.identity.kind === 'glulam' ? crossSection(member, fibre) : [box.axes[2]];
  const normal = normals.find((axis) => Math.abs(2 * halfExtent(box, axis) - total) <= 1);
  // Which face the first layer is on is not stated, so only a lay-up that mirrors itself can be placed.
  if (!normal || layers.some((layer, i) => Math.abs(layer - layers.at(-1 - i)!) > 0.5)) return undefined;
  let reached = -total / 2;
  return { normal, boundaries: layers.slice(0, -1).map((layer) => (reached += layer)) };
}

function gluelinesOf(screw: Screw, { member, from, to }: Stretch, fibre: Vec3): number[] | undefined {
  const layers = layersOf(member, fibre);
  if (!layers) return undefined;
  const start = dot(subtract(screw.start, member.solid.box.centre), layers.normal);
  const step = dot(screw.direction, layers.normal);
  return layers.boundaries
    .map((boundary) => (boundary - start) / step)
    .filter((t) => t > from && t < to)
    .sort((a, b) => a - b);
}

/** The least angle to the grain of any layer that the thread touches. Layers cross in turn. */
function angleInClt(screw: Screw, { member, from, to }: Stretch, face: Pass['face'], fibre: Vec3): number | undefined {
  const { box } = member.solid;
  const angles = [fibre, cross(box.axes[2], fibre)].map((axis) => snapAngle(angleBetween(screw.direction, axis)));
  const layers = face === 'narrow' ? layersOf(member, fibre) : undefined;
  if (!layers) return face === 'narrow' && Math.min(...angles) < 15 ? undefined : Math.min(...angles);
  const offsets = [from, to].map((t) =>
    dot(subtract(along(screw.start, screw.direction, t), box.centre), layers.normal),
  );
  const layerAt = (offset: number): number => layers.boundaries.filter((boundary) => boundary < offset).length;
  const radius = screw.diameter / 2 - 0.01;
  const [first, last] = [layerAt(Math.min(...offsets) - radius), layerAt(Math.max(...offsets) + radius)];
  return first === last ? angles[first % 2] : Math.min(...angles);
}
