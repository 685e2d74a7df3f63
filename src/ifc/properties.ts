import { NONE, remember } from '../collections.js';
import type { Property, PropertyValue } from './model.js';
import type { Entity, StepFile } from './step/step-file.js';
import { Enumeration, Typed, type Value } from './step/values.js';
import { type Units, unitWorth } from './units.js';

/** Unit conversion leaves noise in the last digits: 0.2362204724 in is 6 mm. */
export const converted = (value: number, worth: number): number =>
  worth === 1 ? value : Number((value * worth).toPrecision(9));

function quantityOf(measure: string): keyof Units | undefined {
  if (measure.endsWith('LENGTHMEASURE')) return 'length';
  if (measure === 'IFCMASSDENSITYMEASURE') return 'density';
  return measure === 'IFCPRESSUREMEASURE' ? 'pressure' : undefined;
}

/** Reads property sets, each once. Quantities are left out, as exporters get them wrong. */
export class Properties {
  private readonly sets = new Map<number, readonly Property[]>();

  constructor(
    private readonly step: StepFile,
    private readonly units: Units,
  ) {}

  ofSets(rows: readonly number[]): readonly Property[] {
    if (rows.length === 0) return NONE;
    return rows.length === 1 ? this.ofSet(rows[0]!) : rows.flatMap((row) => this.ofSet(row));
  }

  /** The members of a complex property count as members of the set. */
  inSet(set: string, rows: readonly number[]): Property[] {
    const properties: Property[] = [];
    const members = new Set(rows);
    for (const row of members) {
      const property = this.step.entity(row);
      if (property.ifcClass === 'IFCCOMPLEXPROPERTY') for (const member of property.rowsAt(3)) members.add(member);
      const value = this.valueOf(property);
      if (value !== undefined) properties.push({ set, name: property.text(0), value });
    }
    return properties;
  }

  private ofSet(row: number): readonly Property[] {
    if (this.step.classOf(row) !== 'IFCPROPERTYSET') return NONE;
    return remember(this.sets, row, () => {
      const set = this.step.entity(row);
      return this.inSet(set.text(2), set.rowsAt(4));
    });
  }

  private valueOf(property: Entity): PropertyValue | undefined {
    switch (property.ifcClass) {
      case 'IFCPROPERTYSINGLEVALUE':
        return this.simple(property.values[2], property.child(3));
      case 'IFCPROPERTYLISTVALUE':
        return this.several(property.list(2), property.child(3));
      case 'IFCPROPERTYENUMERATEDVALUE': {
        const chosen = this.several(property.list(2), property.child(3)?.child(2));
        return chosen?.length === 1 ? chosen[0] : chosen;
      }
      default:
        return undefined;
    }
  }

  private several(values: readonly Value[], unit: Entity | undefined): (string | number)[] | undefined {
    const items = values.flatMap((value) => this.simple(value, unit) ?? []);
    return items.length > 0 ? items.map((item) => (typeof item === 'boolean' ? String(item) : item)) : undefined;
  }

  private simple(given: Value | undefined, unit: Entity | undefined): string | number | boolean | undefined {
    const value = given instanceof Typed ? given.value : given;
    if (typeof value === 'string') return value;
    if (value instanceof Enumeration) return /^[TF]/.test(value.name) ? value.name.startsWith('T') : undefined;
    if (typeof value !== 'number') return undefined;
    const stated = unit?.enumeration(1).replace(/(.*)UNIT$/, 'IFC$1MEASURE');
    const quantity = quantityOf(stated ?? (given instanceof Typed ? given.type : ''));
    if (!quantity) return value;
    return converted(value, unit ? unitWorth(unit, quantity) : this.units[quantity]);
  }
}
