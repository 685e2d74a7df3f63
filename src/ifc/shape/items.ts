import { NONE, remember } from '../../collections.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Transform } from '../model.js';
import type { Entity, StepFile } from '../step/step-file.js';
import { apply, compose, IDENTITY } from './affine.js';
import { type Curves, isCurve } from './curves.js';
import type { Bores } from './drill-holes.js';
import type { Frames } from './frames.js';
import { reasonOf, requiredChild, requiredRow } from './shape-fault.js';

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
export const isBoolean = (ifcClass: string): boolean => ifcClass.startsWith('IFCBOOLEAN');
export const isHalfSpace = (ifcClass: string): boolean => ifcClass.includes('HALFSPACE');

/** Expands representation items to solids and curves. */
export class Items {
  private readonly maps = new Map<number, Contents>();
  private readonly curveClasses = new Map<string, boolean>();
  private count = 0;

  constructor(
    private readonly step: StepFile,
    private readonly frames: Frames,
    private readonly curves: Curves,
    private readonly bores: Bores,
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
        if (remember(this.curveClasses, ifcClass, () => isCurve(ifcClass))) {
          into.curves.push(this.curves.polyline(this.step.entity(row)).map((point) => apply(transform, point)));
        } else if (!NOT_SOLID.test(ifcClass)) into.solids.push({ row, halfSpaces: NONE, cutters: NONE, transform });
    }
  }

  private expandMapped(item: Entity, outer: Transform, into: Contents, depth: number): void {
    const source = requiredRow(item, 0);
    const contents = remember(this.maps, source, () => {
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
    for (let length = 1; isBoolean(step.classOf(row)); length++) {
      step.checkDepth(root, length, step.limits.booleanDepth);
      const result = step.entity(row);
      if (result.enumeration(0) !== 'DIFFERENCE') break;
      const operand = requiredRow(result, 2);
      if (isHalfSpace(step.classOf(operand))) halfSpaces.push(operand);
      else this.expand([operand], IDENTITY, removed, depth + 1);
      row = requiredRow(result, 1);
    }
    const cutters = removed.solids.filter(
      (cutter) => !this.bores.isDrillHole(cutter.row, compose(transform, cutter.transform)),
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
