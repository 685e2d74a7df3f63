import { cross, dot, norm, reject, scale, unit, type Vec3 } from '../../geometry/vector.js';
import type { Transform } from '../model.js';
import type { Entity, StepFile } from '../step/step-file.js';
import type { Value } from '../step/values.js';
import { fromAxes, IDENTITY } from './affine.js';
import { requiredChild, ShapeFault } from './shape-fault.js';

const X: Vec3 = [1, 0, 0];
const Y: Vec3 = [0, 1, 0];
const Z: Vec3 = [0, 0, 1];
const TINY = 1e-9;
/** Exporters refer to a few frames and directions again and again, and to most others once. */
const RECENT = 1024;

/** Reads points, directions and coordinate systems, in mm. */
export class Frames {
  private readonly recentRows = new Int32Array(RECENT).fill(-1);
  private readonly recent: Transform[] = new Array(RECENT).fill(IDENTITY);

  constructor(
    private readonly step: StepFile,
    readonly millimetres: number,
  ) {}

  point(point: Entity): Vec3 {
    if (point.ifcClass !== 'IFCCARTESIANPOINT') throw new ShapeFault(point, 'is not supported as a point');
    return coordinates(point, point.values[0], this.millimetres);
  }

  /** The points of an `IfcCartesianPointList`. */
  points(list: Entity): Vec3[] {
    return list.list(0).map((value) => coordinates(list, value, this.millimetres));
  }

  direction(direction: Entity | undefined, otherwise: Vec3): Vec3 {
    if (!direction) return otherwise;
    const ratios = coordinates(direction, direction.values[0], 1);
    const length = norm(ratios);
    if (length === 0) throw new ShapeFault(direction, 'has no length');
    return length === 1 ? ratios : scale(ratios, 1 / length);
  }

  /** An axis placement or a transformation operator. */
  frame(row: number | undefined): Transform {
    if (row === undefined) return IDENTITY;
    const slot = row % RECENT;
    if (this.recentRows[slot] !== row) {
      const entity = this.step.entity(row);
      const frame = entity.ifcClass.includes('OPERATOR') ? this.operator(entity) : this.axisPlacement(entity);
      this.recent[slot] = frame.every((value, at) => value === IDENTITY[at]) ? IDENTITY : frame;
      this.recentRows[slot] = row;
    }
    return this.recent[slot]!;
  }

  private axisPlacement(placement: Entity): number[] {
    const flat = placement.ifcClass === 'IFCAXIS2PLACEMENT2D';
    if (!flat && placement.ifcClass !== 'IFCAXIS2PLACEMENT3D') {
      throw new ShapeFault(placement, 'is not supported as a coordinate system');
    }
    const z = flat ? Z : this.direction(placement.child(1), Z);
    const x = this.firstAxis(placement, z, placement.child(flat ? 1 : 2));
    return fromAxes(x, cross(z, x), z, this.point(requiredChild(placement, 0)));
  }

  /** IfcBaseAxis. A non-uniform operator's second and third scales default to its first. */
  private operator(operator: Entity): number[] {
    const flat = operator.ifcClass.includes('2D');
    const z = flat ? Z : this.direction(operator.child(4), Z);
    const x = this.firstAxis(operator, z, operator.child(0));
    const rightHanded = cross(z, x);
    const mirrored = dot(rightHanded, this.direction(operator.child(1), flat ? rightHanded : Y)) < -TINY;
    const scaleX = operator.number(3) ?? 1;
    const scaleY = operator.number(flat ? 4 : 5) ?? scaleX;
    const scaleZ = operator.number(6) ?? scaleX;
    if (scaleX * scaleY * scaleZ === 0) throw new ShapeFault(operator, 'has a scale of zero');
    const origin = this.point(requiredChild(operator, 2));
    return fromAxes(scale(x, scaleX), scale(rightHanded, mirrored ? -scaleY : scaleY), scale(z, scaleZ), origin);
  }

  /** IfcFirstProjAxis. */
  private firstAxis(owner: Entity, z: Vec3, stated: Entity | undefined): Vec3 {
    const x = reject(this.direction(stated, X), z);
    if (norm(x) > TINY) return unit(x);
    if (stated) throw new ShapeFault(owner, 'has parallel axes');
    return Y;
  }
}

function coordinates(owner: Entity, value: Value | undefined, factor: number): Vec3 {
  if (Array.isArray(value) && value.length <= 3) {
    const [x, y] = value;
    const z = value.length === 3 ? value[2] : 0;
    if (typeof x === 'number' && typeof y === 'number' && typeof z === 'number') {
      return [x * factor, y * factor, z * factor];
    }
  }
  throw new ShapeFault(owner, 'does not have two or three coordinates');
}
