import { remember } from '../../collections.js';
import { add, along, cross, scale, subtract, unit, type Vec3 } from '../../geometry/vector.js';
import type { Transform } from '../model.js';
import type { Entity, StepFile } from '../step/step-file.js';
import { compose, fromAxes, IDENTITY } from './affine.js';
import type { Curves } from './curves.js';
import type { Frames } from './frames.js';
import { requiredChild, requiredRow, ShapeFault } from './shape-fault.js';

const UP: Vec3 = [0, 0, 1];

/** Resolves object placements to model coordinates. */
export class Placements {
  private readonly parents = new Map<number, Transform>();
  private gridsByAxis: Map<number, Entity> | undefined;

  constructor(
    private readonly step: StepFile,
    private readonly frames: Frames,
    private readonly curves: Curves,
  ) {}

  of(product: Entity): Transform {
    const placement = product.child(5);
    return placement ? this.resolve(placement, 0) : IDENTITY;
  }

  private resolve(placement: Entity, depth: number): Transform {
    this.step.checkDepth(placement.row, depth);
    if (placement.ifcClass === 'IFCGRIDPLACEMENT') return this.onGrid(placement, depth);
    // A placement along an alignment is read by the Cartesian position that goes with it.
    const local = placement.ifcClass === 'IFCLINEARPLACEMENT' ? placement.rowAt(2) : requiredRow(placement, 1);
    if (local === undefined) throw new ShapeFault(placement, 'has no Cartesian position');
    return compose(this.parent(placement.rowAt(0), depth), this.frames.frame(local));
  }

  private parent(row: number | undefined, depth: number): Transform {
    if (row === undefined) return IDENTITY;
    return remember(this.parents, row, () => this.resolve(this.step.entity(row), depth + 1));
  }

  private onGrid(placement: Entity, depth: number): Transform {
    // IFC4X3 puts an attribute before these two.
    const first = placement.values.length - 2;
    const location = requiredChild(placement, first);
    const origin = this.intersection(location);
    const towards = placement.child(first + 1);
    const [dx, dy] =
      towards?.ifcClass === location.ifcClass
        ? subtract(this.intersection(towards), origin)
        : this.frames.direction(towards, [1, 0, 0]);
    const x = unit([dx, dy, 0]);
    const grid = this.gridOf(location.rowsAt(0)[0]!);
    if (!grid) throw new ShapeFault(placement, 'lies on no grid');
    return compose(this.parent(grid.rowAt(5), depth), fromAxes(x, cross(UP, x), UP, origin));
  }

  private intersection(location: Entity): Vec3 {
    const offsets = location.list(1).map((offset) => Number(offset) * this.frames.millimetres);
    const [a, b] = location.children(0).map((axis, at) => {
      const points = this.curves.polyline(requiredChild(axis, 1));
      if (points.length !== 2) throw new ShapeFault(axis, 'is not straight');
      const direction = scale(unit(subtract(points[1]!, points[0]!)), axis.enumeration(2) === 'F' ? -1 : 1);
      return { direction, point: along(points[0]!, cross(UP, direction), offsets[at] ?? 0) };
    });
    const t =
      a && b ? cross(subtract(b.point, a.point), b.direction)[2] / cross(a.direction, b.direction)[2] : Number.NaN;
    if (!a || !Number.isFinite(t)) throw new ShapeFault(location, 'has axes that do not cross');
    return add(along(a.point, a.direction, t), scale(UP, offsets[2] ?? 0));
  }

  private gridOf(axis: number): Entity | undefined {
    this.gridsByAxis ??= new Map(
      [...this.step.all('IFCGRID')].flatMap((grid) =>
        [7, 8, 9].flatMap((position) => grid.rowsAt(position)).map((row) => [row, grid] as const),
      ),
    );
    return this.gridsByAxis.get(axis);
  }
}
