import { add, along, subtract, type Vec3 } from '../../geometry/vector.js';
import type { Entity } from '../step/step-file.js';
import { apply, type Box, boxAround, cornersOf } from './affine.js';
import type { Frames } from './frames.js';
import { reasonOf } from './shape-fault.js';

/** Points that roughly enclose a solid which gave no mesh, from the coordinates and sizes in its definition. */
export function roughCorners(solid: Entity, frames: Frames): Vec3[] {
  try {
    if (solid.ifcClass === 'IFCBOUNDINGBOX') {
      const corner = frames.point(solid.child(0) ?? solid);
      const size = (position: number): number => (solid.number(position) ?? 0) * frames.millimetres;
      return cornersOf([corner, add(corner, [size(1), size(2), size(3)])]);
    }
    if (!solid.ifcClass.startsWith('IFCEXTRUDEDAREASOLID')) return cornersOf(reach(solid, frames));
    const [low, high] = reach(solid.child(0) ?? solid, frames);
    const base = cornersOf([
      [low[0], low[1], 0],
      [high[0], high[1], 0],
    ]);
    const direction = frames.direction(solid.child(2), [0, 0, 1]);
    const top = base.map((corner) => along(corner, direction, (solid.number(3) ?? 0) * frames.millimetres));
    const position = frames.frame(solid.rowAt(1));
    return [...base, ...top].map((corner) => apply(position, corner));
  } catch (error) {
    reasonOf(error);
    return [];
  }
}

/** The box around all points that an entity refers to, widened by the largest size among their attributes. */
function reach(root: Entity, frames: Frames): Box {
  const { step } = root;
  const points: Vec3[] = [];
  let size = 0;
  const rows = new Set([root.row]);
  for (const row of rows) {
    const entity = step.entity(row);
    if (entity.ifcClass === 'IFCCARTESIANPOINT') points.push(frames.point(entity));
    else if (entity.ifcClass.startsWith('IFCCARTESIANPOINTLIST')) {
      for (const point of frames.points(entity)) points.push(point);
    }
    entity.values.forEach((value, position) => {
      if (typeof value === 'number') size = Math.max(size, Math.abs(value) * frames.millimetres);
      for (const child of entity.rowsAt(position)) rows.add(child);
    });
  }
  const [low, high] = boxAround(points.length > 0 ? points : [[0, 0, 0]]);
  const margin: Vec3 = [size, size, size];
  return [subtract(low, margin), add(high, margin)];
}
