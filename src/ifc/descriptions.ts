import { NONE, remember } from '../collections.js';
import { isElementClass } from './element-classes.js';
import { Materials } from './materials.js';
import type { Described, Element } from './model.js';
import { converted, Properties } from './properties.js';
import { type Decomposition, Relation } from './relations.js';
import type { Entity, StepFile } from './step/step-file.js';
import type { Units } from './units.js';

type Writable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

/** The positions of attributes that differ between an occurrence and a type. Subtypes' own start at `own`. */
const OCCURRENCE = { objectType: 4, own: 8, nominalDiameter: 8 };
const TYPE = { objectType: 8, own: 9, nominalDiameter: 10 };

/** Reads what the file says of its elements in words and numbers. */
export class Descriptions {
  private readonly properties: Properties;
  private readonly materials: Materials;
  private readonly setsOf: Relation;
  private readonly materialsOf: Relation;
  private readonly typeOf: Relation;
  private readonly containerOf: Relation;
  private readonly known = new Map<number, Described>();
  private readonly storeys = new Map<number, string>();

  constructor(
    private readonly step: StepFile,
    private readonly units: Units,
    private readonly decomposition: Decomposition,
  ) {
    this.properties = new Properties(step, units);
    this.materials = new Materials(step, units, this.properties);
    this.setsOf = new Relation(step, 'IFCRELDEFINESBYPROPERTIES', 4, 5);
    this.materialsOf = new Relation(step, 'IFCRELASSOCIATESMATERIAL', 4, 5);
    this.typeOf = new Relation(step, 'IFCRELDEFINESBYTYPE', 4, 5);
    this.containerOf = new Relation(step, 'IFCRELCONTAINEDINSPATIALSTRUCTURE', 4, 5);
  }

  /** The element with no parts yet. */
  of(entity: Entity, { axes, curves }: Pick<Element, 'axes' | 'curves'>): Writable<Element> {
    const { step } = this;
    const { row } = entity;
    const own = this.described(entity, OCCURRENCE);
    const type = this.typeOf.of(row)[0];
    const whole = this.decomposition.wholeOf(row);
    const parent = whole !== undefined && isElementClass(step.classOf(whole)) ? whole : undefined;
    // Spelt out, so that all elements have one compact layout in memory.
    return {
      globalId: entity.text(0),
      ifcClass: entity.ifcClass,
      line: step.line(row),
      name: own.name,
      description: own.description,
      objectType: own.objectType,
      predefinedType: own.predefinedType,
      materials: own.materials,
      properties: own.properties,
      nominalDiameter: own.nominalDiameter,
      nominalLength: own.nominalLength,
      storey: this.storeyAbove(row, 0),
      type: this.shared(type, TYPE),
      parent: this.shared(parent, OCCURRENCE),
      axes,
      curves,
      parts: NONE,
    };
  }

  private shared(row: number | undefined, layout: typeof TYPE): Described | undefined {
    return row === undefined
      ? undefined
      : remember(this.known, row, () => this.described(this.step.entity(row), layout));
  }

  private described(entity: Entity, layout: typeof TYPE): Described {
    const materials = this.materialsOf.of(entity.row);
    const related = this.setsOf.of(entity.row);
    const described: Writable<Described> = {
      name: entity.text(2),
      description: entity.text(3),
      objectType: entity.text(layout.objectType),
      predefinedType: predefinedType(entity, layout.own),
      materials: this.materials.of(materials.length > 1 ? [...new Set(materials)] : materials),
      properties: this.properties.ofSets(layout === TYPE ? [...entity.rowsAt(5), ...related] : related),
    };
    if (entity.ifcClass.startsWith('IFCMECHANICALFASTENER')) {
      const diameter = entity.number(layout.nominalDiameter);
      const length = entity.number(layout.nominalDiameter + 1);
      if (diameter && diameter > 0) described.nominalDiameter = converted(diameter, this.units.length);
      if (length && length > 0) described.nominalLength = converted(length, this.units.length);
    }
    return described;
  }

  private storeyAbove(row: number, depth: number): string {
    this.step.checkDepth(row, depth);
    const above = this.containerOf.of(row)[0] ?? this.decomposition.hostOf(row);
    if (above === undefined || above === row) return '';
    return remember(this.storeys, above, () => {
      if (this.step.classOf(above) !== 'IFCBUILDINGSTOREY') return this.storeyAbove(above, depth + 1);
      const storey = this.step.entity(above);
      return storey.text(2) || storey.text(7);
    });
  }
}

/** The first enumeration among a subtype's own attributes, but for an assembly, which starts with its place. */
function predefinedType(entity: Entity, own: number): string {
  for (let at = entity.ifcClass === 'IFCELEMENTASSEMBLY' ? own + 1 : own; at < entity.values.length; at++) {
    const name = entity.enumeration(at);
    if (name) return name;
  }
  return '';
}
