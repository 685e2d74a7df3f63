import { greatest } from '../../collections.js';
import type { Frame } from '../../geometry/transform.js';
import { add, along, distance, norm, reject, subtract, unit, type Vec3 } from '../../geometry/vector.js';
import { directionOutOf, isInBox } from '../drawing/slice.js';
import type { Check, ReportedConnection, Shape } from '../schema.js';

/** In mm and model coordinates. */
export interface Camera {
  readonly eye: Vec3;
  readonly direction: Vec3;
  readonly up: Vec3;
}

/** The widest that BCF 2.1 allows. */
export const FIELD_OF_VIEW = 60;

/** Of the ball that the camera takes in. Beyond the largest, single screws would be too small to see. */
const RADIUS = { least: 250, largest: 1000 };

/** Where to stand, in the connection's frame: on the side of the heads and askew, so that depth shows. */
const STATIONS: readonly Vec3[] = [-1, -0.3, 0.5].flatMap((z) =>
  [-0.7, 0.7].flatMap((y) => [-0.5, 0.5].map((x) => unit([x, y, z]))),
);

export const inModel = (frame: Frame, point: Vec3): Vec3 => add(frame.origin, directionOutOf(frame, point));

/** The check's dimension, else the middle of the screw that is nearest to the centre of the group. */
export function targetOf({ frame, screws }: ReportedConnection, { mark }: Check): Vec3 {
  if (mark) return inModel(frame, mark.from);
  const { head, tip } = screws.reduce((a, b) =>
    distance(b.head, frame.origin) < distance(a.head, frame.origin) ? b : a,
  );
  return along(head, subtract(tip, head), 0.5);
}

/** Close to the target, and outside the connection's members. */
export function cameraOn(connection: ReportedConnection, shapes: readonly Shape[], target: Vec3): Camera {
  const { frame, screws, members } = connection;
  const spread = greatest(screws, ({ head, tip }) => Math.max(distance(head, target), distance(tip, target)));
  const radius = Math.min(Math.max(1.3 * spread, RADIUS.least), RADIUS.largest);
  const eyes = [2, 4].flatMap((away) =>
    STATIONS.map((station) => along(target, directionOutOf(frame, station), away * radius)),
  );
  const eye = eyes.find((own) => members.every(({ shape }) => !isInBox(own, shapes[shape]!, 50))) ?? eyes[0]!;
  const direction = unit(subtract(target, eye));
  const upward = reject([0, 0, 1], direction);
  return { eye, direction, up: unit(norm(upward) > 0.01 ? upward : reject([0, 1, 0], direction)) };
}
