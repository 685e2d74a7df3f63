import { Box3, Vector3 } from 'three';
import type { ReportedConnection, Shape } from '../../src/report/schema.js';
import { placementOf } from './members.js';

// Points that a view must hold, in the model's own coordinates.

export const cornersOf = ({ min, max }: Box3): Vector3[] =>
  [min.x, max.x].flatMap((x) => [min.y, max.y].flatMap((y) => [min.z, max.z].map((z) => new Vector3(x, y, z))));

export const endsOf = (connections: readonly ReportedConnection[]): Vector3[] =>
  connections.flatMap(({ screws }) => screws.flatMap(({ head, tip }) => [new Vector3(...head), new Vector3(...tip)]));

export function outlineOf(shapes: readonly Shape[], connections: readonly ReportedConnection[]): Vector3[] {
  const zero = new Vector3();
  const corners = shapes.flatMap((shape) => {
    const placement = placementOf(shape, zero);
    const box = new Box3().setFromCenterAndSize(zero, new Vector3(...shape.size));
    return cornersOf(box).map((corner) => corner.applyMatrix4(placement));
  });
  return corners.concat(endsOf(connections));
}
