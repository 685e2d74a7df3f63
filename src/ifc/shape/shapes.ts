import { NONE, remember } from '../../collections.js';
import { scale, type Vec3 } from '../../geometry/vector.js';
import type { PlacedShape, Shape, ShapeFile } from '../meshing/shape-file.js';
import type { Transform } from '../model.js';
import type { StepFile } from '../step/step-file.js';
import { compose, IDENTITY, invert } from './affine.js';
import type { Frames } from './frames.js';
import { isBoolean, isHalfSpace, type Solid } from './items.js';
import { requiredChild, requiredNumber, requiredRow, ShapeFault } from './shape-fault.js';

/** Enters solids in the shape file. */
export class Shapes {
  /** By row, or by the half spaces of a clipped solid. Transforms lead to the coordinates of the definition. */
  private readonly uncut = new Map<number | readonly number[], PlacedShape>();
  private readonly plain = new Map<number, PlacedShape>();

  constructor(
    private readonly step: StepFile,
    private readonly frames: Frames,
    private readonly file: ShapeFile,
  ) {}

  /** The solid's shape with every real cut made. The openings are in the same coordinates as the solid. */
  of(solid: Solid, openings: readonly Solid[]): PlacedShape {
    if (solid.halfSpaces.length + solid.cutters.length + openings.length > 0) return this.cut(solid, openings);
    const { shape, transform } = remember(this.plain, solid.row, () => this.box(solid.row) ?? this.uncutShape(solid));
    return { shape, transform: compose(solid.transform, transform) };
  }

  private cut(solid: Solid, openings: readonly Solid[]): PlacedShape {
    const { shape, transform: position } = this.uncutShape(solid);
    const transform = compose(solid.transform, position);
    const cuts = [...this.cutsIn(position, solid.cutters), ...this.cutsIn(transform, openings)];
    return { shape: cuts.length > 0 ? this.file.cut(shape, cuts) : shape, transform };
  }

  private cutsIn(frame: Transform, cutters: readonly Solid[]): PlacedShape[] {
    const inverse = invert(frame);
    return cutters.map((cutter) => {
      const { shape, transform } = this.cut(cutter, NONE);
      return { shape, transform: compose(inverse, transform) };
    });
  }

  /** The solid if it is a rectangle extruded at right angles. */
  private box(row: number): PlacedShape | undefined {
    const { step, frames } = this;
    if (step.classOf(row) !== 'IFCEXTRUDEDAREASOLID') return undefined;
    const solid = step.entity(row);
    if (step.classOf(requiredRow(solid, 0)) !== 'IFCRECTANGLEPROFILEDEF') return undefined;
    const [x, y, z] = frames.direction(solid.child(2), [0, 0, 1]);
    if (x !== 0 || y !== 0 || z < 0) return undefined;
    const profile = requiredChild(solid, 0);
    const size: Vec3 = [requiredNumber(profile, 3), requiredNumber(profile, 4), requiredNumber(solid, 3)];
    if (Math.min(...size) <= 0) throw new ShapeFault(solid, 'has no volume');
    const transform = compose(frames.frame(solid.rowAt(1)), frames.frame(profile.rowAt(2)));
    return { shape: this.file.box(scale(size, frames.millimetres)), transform };
  }

  private uncutShape({ row, halfSpaces }: Solid): PlacedShape {
    return remember(this.uncut, halfSpaces.length > 0 ? halfSpaces : row, () => {
      if (halfSpaces.length > 0 || this.step.classOf(row) !== 'IFCEXTRUDEDAREASOLID') {
        return { shape: this.file.solid(row, halfSpaces, this.operandsOf(row)), transform: IDENTITY };
      }
      const solid = this.step.entity(row);
      const depth = requiredNumber(solid, 3);
      if (depth === 0) throw new ShapeFault(solid, 'has no depth');
      const transform = this.frames.frame(solid.rowAt(1));
      return { shape: this.file.extrusion(requiredRow(solid, 0), requiredRow(solid, 2), depth), transform };
    });
  }

  private operandsOf(root: number): Shape[] | undefined {
    const { step } = this;
    if (!isBoolean(step.classOf(root))) return undefined;
    const operands: Shape[] = [];
    const rows = new Set([root]);
    for (const row of rows) {
      if (isBoolean(step.classOf(row))) for (const at of [1, 2]) rows.add(requiredRow(step.entity(row), at));
      else if (!isHalfSpace(step.classOf(row))) operands.push(this.file.solid(row, NONE));
    }
    return operands;
  }
}
