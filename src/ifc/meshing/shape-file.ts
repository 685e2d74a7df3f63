import { remember } from '../../collections.js';
import { DEGREE, norm, unit, type Vec3 } from '../../geometry/vector.js';
import type { Transform } from '../model.js';
import { column } from '../shape/affine.js';
import type { StepFile } from '../step/step-file.js';
import { StepWriter } from '../step/step-writer.js';
import type { Units } from '../units.js';

/** A solid in the shape file, and the number of the entity that web-ifc is to mesh for it. */
export interface Shape {
  readonly entity: number;
  /** Its place in the order of meshing. */
  readonly job: number;
  /** Where it is another shape less some cuts: that shape, and the cuts in its coordinates. */
  readonly uncut?: Shape;
  readonly cuts?: readonly PlacedShape[];
  /** Where it is a union or an intersection: the solids in it, as web-ifc passes over any that it cannot mesh. */
  readonly operands?: readonly Shape[];
  /** Where it is a box: the size in mm that the cube of its job is stretched to. */
  readonly size?: Vec3;
}

export interface PlacedShape {
  readonly shape: Shape;
  readonly transform: Transform;
}

export const CUBE_SIZE = 1000;

const real = (value: number): string =>
  String(Number(value.toFixed(12)))
    .toUpperCase()
    .replace(/^(-?\d+)(E|$)/, '$1.$2');

/**
 * The IFC file that web-ifc is given: each distinct solid of the model once, at the origin. So it meshes no shape
 * twice, and never meets the model's text, placements, mapped items or drill holes, where it is slow or goes wrong.
 */
export class ShapeFile {
  readonly shapes: Shape[] = [];
  private readonly writer: StepWriter;
  private readonly byEntity = new Map<number, Shape>();
  private readonly byCuts = new Map<string, Shape>();
  private readonly boxes = new Map<string, Shape>();
  private cube: Shape | undefined;
  private readonly origin: number;
  private readonly context: number;
  private readonly placement: number;
  private products = 0;

  constructor(
    step: StepFile,
    schema: string,
    private readonly units: Units,
  ) {
    const writer = new StepWriter(step, schema);
    this.writer = writer;
    this.origin = writer.add(`IFCAXIS2PLACEMENT3D(#${writer.add('IFCCARTESIANPOINT((0.,0.,0.))')},$,$)`);
    this.placement = writer.add(`IFCLOCALPLACEMENT($,#${this.origin})`);
    this.context = writer.add(`IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#${this.origin},$)`);
    const assignment = writer.add(`IFCUNITASSIGNMENT((#${this.lengthUnit()},#${this.angleUnit()}))`);
    writer.add(`IFCPROJECT('',$,'',$,$,$,$,(#${this.context}),#${assignment})`);
  }

  /** A solid of the model as it stands, less these half spaces. */
  solid(row: number, halfSpaces: readonly number[], operands?: readonly Shape[]): Shape {
    const { writer } = this;
    const clip = (solid: number, halfSpace: number): number =>
      writer.add(`IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#${solid},#${writer.copy(halfSpace)})`);
    return this.shape(halfSpaces.reduce(clip, writer.copy(row)), operands);
  }

  /** An extrusion moved from its position to the origin, where like ones become one. */
  extrusion(profile: number, direction: number, depth: number): Shape {
    const { writer } = this;
    const attributes = `#${writer.copy(profile)},#${this.origin},#${writer.copy(direction)},${real(depth)}`;
    return this.shape(writer.add(`IFCEXTRUDEDAREASOLID(${attributes})`));
  }

  /** Most members are boxes, and many differ only in length, so one cube is meshed for them all. It cannot be cut. */
  box(size: Vec3): Shape {
    if (!this.cube) {
      const { writer } = this;
      const side = real(CUBE_SIZE / this.units.length);
      const position = writer.add(`IFCAXIS2PLACEMENT2D(#${writer.add('IFCCARTESIANPOINT((0.,0.))')},$)`);
      const square = writer.add(`IFCRECTANGLEPROFILEDEF(.AREA.,$,#${position},${side},${side})`);
      const up = writer.add('IFCDIRECTION((0.,0.,1.))');
      this.cube = this.shape(writer.add(`IFCEXTRUDEDAREASOLID(#${square},#${this.origin},#${up},${side})`));
    }
    const { entity, job } = this.cube;
    return remember(this.boxes, `${size[0]} ${size[1]} ${size[2]}`, () => ({ entity, job, size }));
  }

  cut(uncut: Shape, cuts: readonly PlacedShape[]): Shape {
    const items = [...new Set(cuts.map((cut) => this.mapped(cut)))];
    return remember(this.byCuts, `${uncut.entity} ${items}`, () => {
      const entity = this.product('IFCBUILDINGELEMENTPROXY', uncut.entity);
      for (const item of items) {
        this.writer.add(`IFCRELVOIDSELEMENT('',$,$,$,#${entity},#${this.product('IFCOPENINGELEMENT', item)})`);
      }
      return this.enter({ entity, job: this.shapes.length, uncut, cuts });
    });
  }

  finish(): Uint8Array {
    return this.writer.finish();
  }

  private shape(entity: number, operands?: readonly Shape[]): Shape {
    return remember(this.byEntity, entity, () => this.enter({ entity, job: this.shapes.length, operands }));
  }

  private enter(shape: Shape): Shape {
    this.shapes.push(shape);
    return shape;
  }

  private body(item: number): number {
    return this.writer.add(`IFCSHAPEREPRESENTATION(#${this.context},'Body','SolidModel',(#${item}))`);
  }

  private product(ifcClass: string, item: number): number {
    const shape = this.writer.add(`IFCPRODUCTDEFINITIONSHAPE($,$,(#${this.body(item)}))`);
    return this.writer.add(`${ifcClass}('${this.products++}',$,$,$,$,#${this.placement},#${shape},$,$)`);
  }

  private mapped({ shape, transform }: PlacedShape): number {
    const { writer } = this;
    const triple = (ifcClass: string, values: readonly number[]): string =>
      `#${writer.add(`${ifcClass}((${values.map(real)}))`)}`;
    const axes: Vec3[] = [0, 1, 2].map((index) => column(transform, index));
    const [x, y, z] = axes.map((axis) => triple('IFCDIRECTION', unit(axis)));
    const [scaleX, scaleY, scaleZ] = axes.map((axis) => real(norm(axis)));
    // To the nanometre, so that like cuts far apart in the model are one.
    const offset = column(transform, 3).map((value) => Number(value.toFixed(6)) / this.units.length);
    const attributes = [x, y, triple('IFCCARTESIANPOINT', offset), scaleX, z, scaleY, scaleZ];
    const operator = writer.add(`IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM(${attributes})`);
    const map = writer.add(`IFCREPRESENTATIONMAP(#${this.origin},#${this.body(shape.entity)})`);
    return writer.add(`IFCMAPPEDITEM(#${map},#${operator})`);
  }

  private lengthUnit(): number {
    const { length } = this.units;
    const metre = this.writer.add(`IFCSIUNIT(*,.LENGTHUNIT.,${length === 1 ? '.MILLI.' : '$'},.METRE.)`);
    if (length === 1 || length === 1000) return metre;
    return this.convertedUnit('LENGTH', 'UNIT', length / 1000, metre);
  }

  private angleUnit(): number {
    const { angle } = this.units;
    const radian = this.writer.add('IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.)');
    if (angle === 1) return radian;
    return this.convertedUnit('PLANEANGLE', Math.abs(angle - DEGREE) < 1e-4 ? 'DEGREE' : 'UNIT', angle, radian);
  }

  private convertedUnit(quantity: string, name: string, factor: number, base: number): number {
    const { writer } = this;
    const exponents = writer.add(`IFCDIMENSIONALEXPONENTS(${quantity === 'LENGTH' ? 1 : 0},0,0,0,0,0,0)`);
    const measure = writer.add(`IFCMEASUREWITHUNIT(IFC${quantity}MEASURE(${real(factor)}),#${base})`);
    return writer.add(`IFCCONVERSIONBASEDUNIT(#${exponents},.${quantity}UNIT.,'${name}',#${measure})`);
  }
}
