import { along, distance, dot, scale, subtract, type Vec3 } from '../../geometry/vector.js';
import type { Entity } from '../step/step-file.js';
import { Typed } from '../step/values.js';
import { column } from './affine.js';
import { arc, arcThrough, spline, sweepOf } from './chords.js';
import type { Frames } from './frames.js';
import { requiredChild, requiredNumber, ShapeFault } from './shape-fault.js';

const SAME_POINT = 1e-6;
const MAX_DEGREE = 25;
const MAX_POINTS = 100_000;

export const isCurve = (ifcClass: string): boolean =>
  /^IFC(POLYLINE|LINE|CIRCLE|ELLIPSE|EDGE)$|CURVE(WITHKNOTS|2D|3D)?$/.test(ifcClass);

/** Turns curves into polylines, in mm. */
export class Curves {
  constructor(
    private readonly frames: Frames,
    private readonly radians: number,
  ) {}

  polyline(curve: Entity, depth = 0): Vec3[] {
    curve.step.checkDepth(curve.row, depth);
    const points = this.points(curve, depth);
    if (points.length < 2 || !points.every((point) => point.every(Number.isFinite))) {
      throw new ShapeFault(curve, 'does not describe a curve');
    }
    return points.filter((point, at) => at === 0 || distance(point, points[at - 1]!) > SAME_POINT);
  }

  private points(curve: Entity, depth: number): Vec3[] {
    switch (curve.ifcClass) {
      case 'IFCPOLYLINE':
        return curve.children(0).map((point) => this.frames.point(point));
      case 'IFCEDGE':
        return [0, 1].map((end) => this.frames.point(requiredChild(requiredChild(curve, end), 0)));
      case 'IFCLINE':
        return [this.onLine(curve, 0), this.onLine(curve, 1)];
      case 'IFCCIRCLE':
      case 'IFCELLIPSE':
        return arc(...this.conic(curve), 0, 2 * Math.PI);
      case 'IFCINDEXEDPOLYCURVE':
        return this.indexed(curve);
      case 'IFCTRIMMEDCURVE':
        return this.trimmed(curve);
      case 'IFCCOMPOSITECURVE':
        return this.composite(curve, depth);
      case 'IFCBSPLINECURVEWITHKNOTS':
      case 'IFCRATIONALBSPLINECURVEWITHKNOTS':
        return this.spline(curve);
      default:
        throw new ShapeFault(curve, 'is not supported as a curve');
    }
  }

  private composite(curve: Entity, depth: number): Vec3[] {
    let count = 0;
    return curve.children(0).flatMap((segment) => {
      const points = this.polyline(requiredChild(segment, 2), depth + 1);
      count += points.length;
      if (count > MAX_POINTS) throw new ShapeFault(curve, `has more than ${MAX_POINTS} points`);
      return segment.enumeration(1) === 'F' ? points.reverse() : points;
    });
  }

  private indexed(curve: Entity): Vec3[] {
    const points = this.frames.points(requiredChild(curve, 0));
    if (curve.list(1).length === 0) return points;
    return curve.list(1).flatMap((segment) => {
      if (!(segment instanceof Typed && Array.isArray(segment.value))) throw new ShapeFault(curve, 'has a bad segment');
      const through = segment.value.map((index) => points[Number(index) - 1]);
      if (!through.every((point) => point !== undefined)) throw new ShapeFault(curve, 'has an index out of range');
      const isArc = segment.type === 'IFCARCINDEX' && through.length === 3;
      return isArc ? arcThrough(through[0]!, through[1]!, through[2]!) : through;
    });
  }

  private trimmed(curve: Entity): Vec3[] {
    const basis = requiredChild(curve, 0);
    const trims = [this.trim(curve, 1), this.trim(curve, 2)];
    if (basis.ifcClass === 'IFCLINE') {
      return trims.map((trim) => (typeof trim === 'number' ? this.onLine(basis, trim) : trim));
    }
    if (basis.ifcClass !== 'IFCCIRCLE' && basis.ifcClass !== 'IFCELLIPSE') {
      throw new ShapeFault(basis, 'is not supported as a trimmed curve');
    }
    const [centre, x, y] = this.conic(basis);
    const [start, end] = trims.map((trim) => {
      if (typeof trim === 'number') return trim * this.radians;
      const radius = subtract(trim, centre);
      return Math.atan2(dot(radius, y) / dot(y, y), dot(radius, x) / dot(x, x));
    }) as [number, number];
    return arc(centre, x, y, start, curve.enumeration(3) === 'F' ? -sweepOf(start - end) : sweepOf(end - start));
  }

  /** A point where one is given, as it does not depend on the unit of angle; else the parameter. */
  private trim(curve: Entity, position: number): Vec3 | number {
    const [point] = curve.children(position);
    if (point) return this.frames.point(point);
    const [parameter] = curve.list(position);
    return Number(parameter instanceof Typed ? parameter.value : parameter);
  }

  private onLine(line: Entity, parameter: number): Vec3 {
    const vector = requiredChild(line, 1);
    const length = requiredNumber(vector, 1) * this.frames.millimetres;
    const direction = this.frames.direction(vector.child(0), [1, 0, 0]);
    return along(this.frames.point(requiredChild(line, 0)), direction, parameter * length);
  }

  /** The centre and the two semi-axes. */
  private conic(conic: Entity): [Vec3, Vec3, Vec3] {
    const frame = this.frames.frame(conic.rowAt(0));
    const first = requiredNumber(conic, 1);
    const semiAxis = (index: number, length: number): Vec3 =>
      scale(column(frame, index), length * this.frames.millimetres);
    return [column(frame, 3), semiAxis(0, first), semiAxis(1, conic.number(2) ?? first)];
  }

  private spline(curve: Entity): Vec3[] {
    const degree = requiredNumber(curve, 0);
    const controls = curve.children(1).map((point) => this.frames.point(point));
    const repeats = curve.list(5).map((count) => Math.min(Number(count), MAX_DEGREE + 1));
    const knots = curve.list(6).flatMap((knot, at) => Array.from({ length: repeats[at] ?? 0 }, () => Number(knot)));
    const sound = Number.isInteger(degree) && degree >= 1 && degree <= Math.min(MAX_DEGREE, controls.length - 1);
    if (!sound || knots.length !== controls.length + degree + 1) throw new ShapeFault(curve, 'has inconsistent knots');
    return spline(degree, controls, curve.list(8).map(Number), knots);
  }
}
