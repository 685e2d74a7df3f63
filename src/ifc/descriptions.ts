import { cached } from './cached.js';
import { isElementClass } from './element-classes.js';
import { Materials } from './materials.js';
import type { Described, Element } from './model.js';
import { converted, Properties } from './properties.js';
import { type Decomposition, Relation } from './relations.js';
import type { Entity, StepFile } from './step/step-file.js';
import type { Units } from './units.js';

export type Writable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

/** An element but for its geometry. */
export type Description = Omit<Element, 'axes' | 'curves' | 'parts' | 'fault' | 'whereabouts'>;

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
  private readonly types = new Map<number, Described>();
  private readonly parents = new Map<number, Described>();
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

  of(element: Entity): Description {
    const { step } = this;
    const { row } = element;
    const description = this.described(element, OCCURRENCE) as Writable<Description>;
    description.globalId = element.text(0);
    description.ifcClass = element.ifcClass;
    description.line = step.line(row);
    description.storey = this.storeyAbove(row, 0);
    const type = this.typeOf.of(row)[0];
    if (type !== undefined) description.type = cached(this.types, type, () => this.described(step.entity(type), TYPE));
    const whole = this.decomposition.wholeOf(row);
    if (whole !== undefined && isElementClass(step.classOf(whole))) {
      description.parent = cached(this.parents, whole, () => this.described(step.entity(whole), OCCURRENCE));
    }
    return description;
  }

  private described(entity: Entity, layout: typeof TYPE): Described {
    const related = this.setsOf.of(entity.row);
    const described: Writable<Described> = {
      name: entity.text(2),
      description: entity.text(3),
      objectType: entity.text(layout.objectType),
      predefinedType: predefinedType(entity, layout.own),
      materials: this.materials.of(this.materialsOf.of(entity.row)),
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
    return cached(this.storeys, above, () => {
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
