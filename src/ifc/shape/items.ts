import { norm, type Vec3 } from '../../geometry/vector.js';
import { cached, NONE } from '../cached.js';
import type { Cut, ShapeFile } from '../meshing/shape-file.js';
import type { Transform } from '../model.js';
import type { Entity, StepFile } from '../step/step-file.js';
import { apply, column, compose, IDENTITY, invert } from './affine.js';
import { type Curves, isCurve } from './curves.js';
import { type Bores, DRILL_HOLE_DIAMETER } from './drill-holes.js';
import type { Frames } from './frames.js';
import { reasonOf, requiredChild, requiredNumber, requiredRow } from './shape-fault.js';

/** A solid where it stands, before any cut is made. */
export interface Solid {
  readonly row: number;
  /** The rows of the half spaces that clip it. */
  readonly halfSpaces: readonly number[];
  /** The solids that its own definition takes away from it, in the coordinates of that definition. */
  readonly cutters: readonly Solid[];
  /** From the coordinates of its definition. */
  readonly transform: Transform;
}

/** What representation items come to once mapped items and sets are expanded. */
export interface Contents {
  readonly solids: Solid[];
  readonly curves: Vec3[][];
  /** Why items were lost. */
  readonly faults: string[];
}

export const emptyContents = (): Contents => ({ solids: [], curves: [], faults: [] });

const NOT_SOLID = /^IFC(CARTESIANPOINT|TEXTLITERAL.*|ANNOTATION.*|LIGHTSOURCE.*|VERTEXPOINT|POINTON.*)$/;
const isHalfSpace = (ifcClass: string): boolean => ifcClass.includes('HALFSPACE');

/** Expands representation items, and enters their solids in the shape file. */
export class Items {
  private readonly maps = new Map<number, Contents>();
  private readonly shapes = new Map<number | readonly number[], Cut>();
  private readonly diameters = new Map<number, number>();
  private readonly curveClasses = new Map<string, boolean>();
  private count = 0;

  constructor(
    private readonly step: StepFile,
    private readonly frames: Frames,
    private readonly curves: Curves,
    private readonly bores: Bores,
    private readonly file: ShapeFile,
  ) {}

  expand(rows: readonly number[], transform: Transform, into: Contents, depth = 0): void {
    for (const row of rows) {
      this.step.checkDepth(row, depth);
      try {
        this.expandItem(row, transform, into, depth);
      } catch (error) {
        into.faults.push(reasonOf(error));
      }
    }
  }

  /** The solid's shape with every real cut made. The openings are in the same coordinates as the solid. */
  shapeOf(solid: Solid, openings: readonly Solid[]): Cut {
    const { shape, transform: position } = this.uncutShape(solid);
    const transform = compose(solid.transform, position);
    if (solid.cutters.length + openings.length === 0) return { shape, transform };
    const cutsIn = (frame: Transform, cutters: readonly Solid[]): Cut[] => {
      const inverse = invert(frame);
      return cutters.map((cutter) => {
        const cut = this.shapeOf(cutter, NONE);
        return { shape: cut.shape, transform: compose(inverse, cut.transform) };
      });
    };
    return {
      shape: this.file.cut(shape, [...cutsIn(position, solid.cutters), ...cutsIn(transform, openings)]),
      transform,
    };
  }

  isDrillHole({ row, transform }: Solid): boolean {
    const diameter = cached(this.diameters, row, () => this.bores.diameter(this.step.entity(row)));
    if (diameter === Infinity) return false;
    const scales = [0, 1, 2].map((axis) => norm(column(transform, axis)));
    if (this.step.classOf(row) === 'IFCEXTRUDEDAREASOLID') {
      // A hole may be a unit cylinder stretched along its axis.
      const position = compose(transform, this.frames.frame(this.step.entity(row).rowAt(1)));
      return diameter * Math.max(norm(column(position, 0)), norm(column(position, 1))) <= DRILL_HOLE_DIAMETER;
    }
    return diameter * Math.max(...scales) <= DRILL_HOLE_DIAMETER;
  }

  private uncutShape({ row, halfSpaces }: Solid): Cut {
    return cached(this.shapes, halfSpaces.length > 0 ? halfSpaces : row, () => {
      if (halfSpaces.length > 0 || this.step.classOf(row) !== 'IFCEXTRUDEDAREASOLID') {
        return { shape: this.file.solid(row, halfSpaces), transform: IDENTITY };
      }
      const solid = this.step.entity(row);
      const transform = this.frames.frame(solid.rowAt(1));
      return {
        shape: this.file.extrusion(requiredRow(solid, 0), requiredRow(solid, 2), requiredNumber(solid, 3)),
        transform,
      };
    });
  }

  private expandItem(row: number, transform: Transform, into: Contents, depth: number): void {
    const ifcClass = this.step.classOf(row);
    this.tally(row, 1);
    switch (ifcClass) {
      case 'IFCMAPPEDITEM':
        this.expandMapped(this.step.entity(row), transform, into, depth);
        break;
      case 'IFCGEOMETRICSET':
      case 'IFCGEOMETRICCURVESET':
      case 'IFCCSGSOLID':
        this.expand(this.step.entity(row).rowsAt(0), transform, into, depth + 1);
        break;
      case 'IFCBOOLEANRESULT':
      case 'IFCBOOLEANCLIPPINGRESULT':
        this.expandBoolean(row, transform, into, depth);
        break;
      default:
        if (cached(this.curveClasses, ifcClass, () => isCurve(ifcClass))) {
          into.curves.push(this.curves.polyline(this.step.entity(row)).map((point) => apply(transform, point)));
        } else if (!NOT_SOLID.test(ifcClass)) into.solids.push({ row, halfSpaces: NONE, cutters: NONE, transform });
    }
  }

  private expandMapped(item: Entity, outer: Transform, into: Contents, depth: number): void {
    const source = requiredRow(item, 0);
    const contents = cached(this.maps, source, () => {
      const map = this.step.entity(source);
      const mapped = emptyContents();
      this.expand(requiredChild(map, 1).rowsAt(3), this.frames.frame(map.rowAt(0)), mapped, depth + 1);
      return mapped;
    });
    this.tally(item.row, contents.solids.length + contents.curves.length);
    const transform = compose(outer, this.frames.frame(item.rowAt(1)));
    for (const { row, halfSpaces, cutters, transform: inner } of contents.solids) {
      into.solids.push({ row, halfSpaces, cutters, transform: compose(transform, inner) });
    }
    for (const curve of contents.curves) into.curves.push(curve.map((point) => apply(transform, point)));
    if (contents.faults.length > 0) into.faults.push(contents.faults[0]!);
  }

  /** Takes a chain of differences apart, so that drill holes can be left out and the other cuts verified. */
  private expandBoolean(root: number, transform: Transform, into: Contents, depth: number): void {
    const { step } = this;
    const halfSpaces: number[] = [];
    const removed = emptyContents();
    let row = root;
    for (let length = 1; step.classOf(row).startsWith('IFCBOOLEAN'); length++) {
      step.checkDepth(root, length, step.limits.booleanDepth);
      const result = step.entity(row);
      if (result.enumeration(0) !== 'DIFFERENCE') break;
      const operand = requiredRow(result, 2);
      if (isHalfSpace(step.classOf(operand))) halfSpaces.push(operand);
      else this.expand([operand], IDENTITY, removed, depth + 1);
      row = requiredRow(result, 1);
    }
    const cutters = removed.solids.filter(
      (cutter) => !this.isDrillHole({ ...cutter, transform: compose(transform, cutter.transform) }),
    );
    into.solids.push({ row, halfSpaces: halfSpaces.reverse(), cutters, transform });
    if (removed.faults.length > 0) into.faults.push(removed.faults[0]!);
  }

  private tally(row: number, items: number): void {
    this.count += items;
    const limit = this.step.limits.items;
    if (this.count > limit) throw this.step.error(row, `takes the model past ${limit} solids and curves`, 'too-large');
  }
}
