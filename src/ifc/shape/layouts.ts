import { NONE, remember } from '../../collections.js';
import type { Vec3 } from '../../geometry/vector.js';
import { isElementClass } from '../element-classes.js';
import type { PlacedShape, ShapeFile } from '../meshing/shape-file.js';
import type { Element, Transform } from '../model.js';
import { type Decomposition, Relation } from '../relations.js';
import type { Entity, StepFile } from '../step/step-file.js';
import type { Units } from '../units.js';
import { apply, type Box, boxAround, column, IDENTITY, isWithinReach } from './affine.js';
import { Curves } from './curves.js';
import { Bores } from './drill-holes.js';
import { Frames } from './frames.js';
import { type Contents, emptyContents, Items, type Solid } from './items.js';
import { Placements } from './placements.js';
import { representationsOf } from './representations.js';
import { reasonOf } from './shape-fault.js';
import { Shapes } from './shapes.js';
import { roughCorners } from './whereabouts.js';

/** An element's geometry before meshing: which shapes stand where. */
export interface Layout extends Pick<Element, 'axes' | 'curves'> {
  readonly row: number;
  readonly shapes: readonly PlacedShape[];
  readonly fault: string | undefined;
}

const RECENT_AXES = 8;

/** Parts of an assembly that its openings do not cut. */
const UNCUT_PARTS = /FASTENER|ACCESSORY|DOOR|WINDOW/;

/** Works out where each element's solids and curves lie, in model coordinates. */
export class Layouts {
  readonly warnings: string[] = [];
  private readonly frames: Frames;
  private readonly placements: Placements;
  private readonly bores: Bores;
  private readonly items: Items;
  private readonly shapes: Shapes;
  private readonly recentAxes: Element['axes'][] = [];
  private readonly openingsOf: Relation;
  private readonly projectionsOf: Relation;
  private readonly inheritedOpenings = new Map<number, Contents>();

  constructor(
    private readonly step: StepFile,
    units: Units,
    private readonly decomposition: Decomposition,
    file: ShapeFile,
  ) {
    this.frames = new Frames(step, units.length);
    const curves = new Curves(this.frames, units.angle);
    this.placements = new Placements(step, this.frames, curves);
    this.bores = new Bores(step, this.frames, curves);
    this.items = new Items(step, this.frames, curves, this.bores);
    this.shapes = new Shapes(step, this.frames, file);
    this.openingsOf = new Relation(step, 'IFCRELVOIDSELEMENT', 4, 5);
    this.projectionsOf = new Relation(step, 'IFCRELPROJECTSELEMENT', 4, 5);
  }

  of(element: Entity): Layout {
    const { row } = element;
    let placement: Transform;
    try {
      placement = this.placements.of(element);
    } catch (error) {
      const fault = `its placement cannot be read: ${reasonOf(error)}`;
      return {
        row,
        axes: this.axesOf(IDENTITY),
        curves: NONE,
        shapes: NONE,
        fault: element.values[6] ? fault : undefined,
      };
    }
    const representations = representationsOf(element, false);
    const body = emptyContents();
    this.items.expand(representations.body, placement, body);
    for (const projection of this.projectionsOf.of(row)) this.addFeature(projection, body);
    const axis = emptyContents();
    this.items.expand(representations.axis, placement, axis);
    const drawnCurves = axis.curves.length > 0 || body.solids.length > 0 ? axis.curves : body.curves;
    const curves = drawnCurves.every((curve) => curve.every(isWithinReach)) ? drawnCurves : NONE;
    const shapes = body.solids.length > 0 ? this.cutShapes(element, body) : NONE;

    let fault = body.faults.length > 0 ? `its body cannot be read whole: ${body.faults[0]}` : undefined;
    if (shapes.length + curves.length === 0 && element.values[6] && !this.decomposition.hasParts(row)) {
      const drawn = representations.box.length > 0 ? 'Box' : representations.others[0];
      fault ??= axis.faults[0] ?? (drawn ? `it has no body, only a ${drawn} representation` : 'its body is empty');
    } else if (axis.faults.length > 0) this.warnings.push(`An axis was not read: ${axis.faults[0]}.`);
    return { row, axes: this.axesOf(placement), curves: curves.length > 0 ? curves : NONE, shapes, fault };
  }

  /** A box that roughly holds the element, from its definition alone. */
  whereabouts(element: Entity): Box | undefined {
    try {
      const placement = this.placements.of(element);
      const { body, box, axis } = representationsOf(element, false);
      const contents = emptyContents();
      this.items.expand([...body, ...box, ...axis], placement, contents);
      const corners = contents.solids.flatMap(({ row, transform }): Vec3[] =>
        roughCorners(this.step.entity(row), this.frames).map((corner) => apply(transform, corner)),
      );
      const points = [...corners, ...contents.curves.flat()];
      return points.length > 0 && points.every(isWithinReach) ? boxAround(points) : undefined;
    } catch (error) {
      reasonOf(error);
      return undefined;
    }
  }

  /** Neighbours in the file mostly lie the same way, and share one object. */
  private axesOf(placement: Transform): Element['axes'] {
    const { recentAxes } = this;
    const same = (axis: Vec3, at: number): boolean =>
      axis[0] === placement[3 * at] && axis[1] === placement[3 * at + 1] && axis[2] === placement[3 * at + 2];
    const known = recentAxes.find((axes) => axes.every(same));
    if (known) return known;
    const axes = [column(placement, 0), column(placement, 1), column(placement, 2)] as const;
    if (recentAxes.unshift(axes) > RECENT_AXES) recentAxes.pop();
    return axes;
  }

  private cutShapes(element: Entity, body: Contents): PlacedShape[] {
    const openings = this.realOpenings(element.row, element.ifcClass, 0);
    if (openings && openings.faults.length > 0) body.faults.push(openings.faults[0]!);
    const shapes: PlacedShape[] = [];
    for (const solid of body.solids) {
      try {
        shapes.push(this.shapes.of(solid, openings?.solids ?? NONE));
      } catch (error) {
        body.faults.push(reasonOf(error));
      }
    }
    // A copy has no spare room, which counts when there are 100,000 of them.
    return shapes.slice();
  }

  /** An element's own openings but for drill holes, and those of a whole that is drawn only by its parts. */
  private realOpenings(row: number, ifcClass: string, depth: number): Contents | undefined {
    const { step } = this;
    step.checkDepth(row, depth);
    const whole = this.decomposition.wholeOf(row);
    const inherits =
      whole !== undefined && whole !== row && isElementClass(step.classOf(whole)) && !UNCUT_PARTS.test(ifcClass);
    const inherited = inherits
      ? remember(this.inheritedOpenings, whole, () => this.openingsForParts(whole, depth))
      : undefined;
    const rows = this.openingsOf.of(row);
    if (rows.length === 0) return inherited;
    const own = emptyContents();
    for (const opening of rows) this.addFeature(opening, own);
    const solids: Solid[] = own.solids.filter((solid) => !this.bores.isDrillHole(solid.row, solid.transform));
    return {
      solids: [...solids, ...(inherited?.solids ?? [])],
      curves: [],
      faults: [...own.faults, ...(inherited?.faults ?? [])],
    };
  }

  private openingsForParts(whole: number, depth: number): Contents {
    const hasBody = representationsOf(this.step.entity(whole), false).body.length > 0;
    return (hasBody ? undefined : this.realOpenings(whole, '', depth + 1)) ?? emptyContents();
  }

  private addFeature(row: number, into: Contents): void {
    const feature = this.step.entity(row);
    const { body, box } = representationsOf(feature, true);
    try {
      if (body.length > 0) this.items.expand(body, this.placements.of(feature), into);
      else if (box.length > 0) into.faults.push(`${this.step.label(row)} has no body`);
    } catch (error) {
      into.faults.push(reasonOf(error));
    }
  }
}
