import { remember } from '../../collections.js';
import {
  add,
  cross,
  DEGREE,
  distance,
  dot,
  norm,
  perpendicular,
  reject,
  scale,
  subtract,
  unit,
  type Vec3,
} from '../../geometry/vector.js';
import type { Transform } from '../model.js';
import type { Entity, StepFile } from '../step/step-file.js';
import { boxAround, column, compose } from './affine.js';
import type { Curves } from './curves.js';
import type { Frames } from './frames.js';
import { reasonOf, requiredChild, requiredNumber } from './shape-fault.js';

/** A round hole up to this size is for a fastener, and is no edge of the member. In mm, with room for rounding. */
const DRILL_HOLE_DIAMETER = 30.001;

/** A polygon stands for a circle if it has at least six evenly spread corners, all at about one radius. */
const WIDEST_GAP = 61 * DEGREE;
const ROUNDNESS = 0.9;
const MAX_VERTICES = 512;

/** Tells round bores from other cuts. */
export class Bores {
  private readonly diameters = new Map<number, number>();

  constructor(
    private readonly step: StepFile,
    private readonly frames: Frames,
    private readonly curves: Curves,
  ) {}

  isDrillHole(row: number, transform: Transform): boolean {
    try {
      const solid = this.step.entity(row);
      const diameter = remember(this.diameters, row, () => this.diameter(solid));
      // An extruded hole may be a unit cylinder stretched along its axis.
      const extruded = solid.ifcClass === 'IFCEXTRUDEDAREASOLID';
      const frame = extruded ? compose(transform, this.frames.frame(solid.rowAt(1))) : transform;
      return (extruded ? [0, 1] : [0, 1, 2]).every(
        (axis) => diameter * norm(column(frame, axis)) <= DRILL_HOLE_DIAMETER,
      );
    } catch (error) {
      // What cannot be read here is treated as a real cut.
      reasonOf(error);
      return false;
    }
  }

  /** The greatest in mm of a round solid, or of a prism that stands for one. Infinite for any other. */
  private diameter(solid: Entity): number {
    switch (solid.ifcClass) {
      case 'IFCEXTRUDEDAREASOLID':
        return this.ofProfile(requiredChild(solid, 0));
      case 'IFCEXTRUDEDAREASOLIDTAPERED':
        return Math.max(this.ofProfile(requiredChild(solid, 0)), this.ofProfile(requiredChild(solid, 4)));
      case 'IFCREVOLVEDAREASOLID':
        return this.ofRevolution(requiredChild(solid, 0), requiredChild(solid, 2));
      case 'IFCRIGHTCIRCULARCONE':
      case 'IFCRIGHTCIRCULARCYLINDER':
        return this.twice(solid, 2);
      case 'IFCSWEPTDISKSOLID':
        return this.curves.polyline(requiredChild(solid, 0)).length === 2 ? this.twice(solid, 1) : Infinity;
      case 'IFCTRIANGULATEDFACESET':
      case 'IFCPOLYGONALFACESET':
        return prismDiameter(this.frames.points(requiredChild(solid, 0)));
      case 'IFCFACETEDBREP': {
        const faces = requiredChild(solid, 0).children(0);
        const loops = faces.flatMap((face) => face.children(0)).map((bound) => requiredChild(bound, 0));
        const rows = new Set(loops.flatMap((loop) => loop.rowsAt(0)));
        return prismDiameter([...rows].map((row) => this.frames.point(this.step.entity(row))));
      }
      default:
        return Infinity;
    }
  }

  private ofProfile(profile: Entity): number {
    if (profile.ifcClass === 'IFCCIRCLEPROFILEDEF') return this.twice(profile, 3);
    if (profile.ifcClass !== 'IFCARBITRARYCLOSEDPROFILEDEF') return Infinity;
    const outline = requiredChild(profile, 2);
    if (outline.ifcClass === 'IFCCIRCLE') return this.twice(outline, 1);
    const points = this.curves.polyline(outline);
    const [low, high] = boxAround(points);
    return roundDiameter(points, scale(add(low, high), 0.5), [0, 0, 1]);
  }

  private ofRevolution(profile: Entity, axis: Entity): number {
    if (profile.ifcClass !== 'IFCARBITRARYCLOSEDPROFILEDEF') return Infinity;
    const origin = this.frames.point(requiredChild(axis, 0));
    const direction = this.frames.direction(axis.child(1), [0, 0, 1]);
    const outline = this.curves.polyline(requiredChild(profile, 2));
    return 2 * outline.reduce((widest, point) => Math.max(widest, norm(reject(subtract(point, origin), direction))), 0);
  }

  private twice(entity: Entity, radius: number): number {
    return 2 * requiredNumber(entity, radius) * this.frames.millimetres;
  }
}

function prismDiameter(vertices: readonly Vec3[]): number {
  const points = [...new Map(vertices.map((vertex) => [vertex.join(), vertex])).values()];
  if (points.length < 12 || points.length > MAX_VERTICES) return Infinity;
  const centre = scale(points.reduce(add), 1 / points.length);
  // The rim is farthest from the centre. From a point on it, the axis is along an edge or normal to the rim.
  const start = points.reduce((far, point) => (distance(point, centre) > distance(far, centre) ? point : far));
  const [, a, b] = points.map((point) => subtract(point, start)).sort((p, q) => norm(p) - norm(q)) as [
    Vec3,
    Vec3,
    Vec3,
  ];
  const axes = [a, b, cross(a, b)].map(unit).filter((axis) => norm(axis) > 0);
  const diameters = axes.map((axis) => {
    // The ends may be fans about a vertex on the axis.
    const rim = points.filter((point) => norm(reject(subtract(point, centre), axis)) > 0.01);
    return roundDiameter(rim, centre, axis);
  });
  return Math.min(...diameters);
}

function roundDiameter(points: readonly Vec3[], centre: Vec3, axis: Vec3): number {
  const x = perpendicular(axis);
  const y = cross(axis, x);
  const spokes = points.map((point) => reject(subtract(point, centre), axis));
  const radius = spokes.reduce((longest, spoke) => Math.max(longest, norm(spoke)), 0);
  const angles = spokes.map((spoke) => Math.atan2(dot(spoke, y), dot(spoke, x))).sort((a, b) => a - b);
  const even = angles.every((angle, at) => (angles[at + 1] ?? angles[0]! + 2 * Math.PI) - angle <= WIDEST_GAP);
  return radius > 0 && even && spokes.every((spoke) => norm(spoke) >= ROUNDNESS * radius) ? 2 * radius : Infinity;
}
