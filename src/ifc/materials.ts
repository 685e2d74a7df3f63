import { NONE, remember } from '../collections.js';
import type { IfcMaterial, Property } from './model.js';
import { converted, type Properties } from './properties.js';
import type { Entity, StepFile } from './step/step-file.js';
import type { Units } from './units.js';

/** The positions of an entity's attributes: what it is made of, and its names. */
interface Layout {
  readonly content: number;
  readonly notes: readonly number[];
}

const LAYER: Layout = { content: 0, notes: [3, 4, 5] };
const PIECE: Layout = { content: 2, notes: [0, 1] };
const WRAPPER: Layout = { content: 0, notes: [] };

const LAYOUTS = new Map<string, Layout>([
  ['IFCMATERIALLIST', WRAPPER],
  ['IFCMATERIALLAYERSETUSAGE', WRAPPER],
  ['IFCMATERIALLAYERSET', { content: 0, notes: [1, 2] }],
  ['IFCMATERIALLAYER', LAYER],
  ['IFCMATERIALLAYERWITHOFFSETS', LAYER],
  ['IFCMATERIALPROFILESETUSAGE', WRAPPER],
  ['IFCMATERIALPROFILESETUSAGETAPERING', WRAPPER],
  ['IFCMATERIALPROFILESET', PIECE],
  ['IFCMATERIALPROFILE', { content: 2, notes: [0, 1, 5] }],
  ['IFCMATERIALPROFILEWITHOFFSETS', { content: 2, notes: [0, 1, 5] }],
  ['IFCMATERIALCONSTITUENTSET', PIECE],
  ['IFCMATERIALCONSTITUENT', { content: 2, notes: [0, 1, 4] }],
]);

/** A usage holds a set, which holds layers, which hold materials. */
const DEPTH = 4;

const texts = (entity: Entity, positions: readonly number[]): string[] =>
  positions.map((position) => entity.text(position)).filter((text) => text !== '');

/** Flattens every kind of material association to a list of materials. */
export class Materials {
  private readonly lists = new Map<number, readonly IfcMaterial[]>();
  private readonly propertiesByRow = new Map<number, readonly Property[]>();

  constructor(
    private readonly step: StepFile,
    private readonly units: Units,
    properties: Properties,
  ) {
    for (const set of step.all('IFCMATERIALPROPERTIES')) {
      this.attach(set.rowAt(3), properties.inSet(set.text(0), set.rowsAt(2)));
    }
    for (const set of step.all('IFCEXTENDEDMATERIALPROPERTIES')) {
      this.attach(set.rowAt(0), properties.inSet(set.text(3), set.rowsAt(1)));
    }
    for (const set of step.all('IFCGENERALMATERIALPROPERTIES')) {
      const density = set.number(3);
      if (density === undefined) continue;
      const value = converted(density, units.density);
      this.attach(set.rowAt(0), [{ set: 'Pset_MaterialCommon', name: 'MassDensity', value }]);
    }
  }

  of(rows: readonly number[], depth = 1): readonly IfcMaterial[] {
    if (rows.length === 0) return NONE;
    const lists = rows.map((row) => remember(this.lists, row, () => this.read(this.step.entity(row), depth)));
    return lists.length === 1 ? lists[0]! : lists.flat();
  }

  private attach(row: number | undefined, properties: readonly Property[]): void {
    if (row !== undefined) this.propertiesByRow.set(row, [...(this.propertiesByRow.get(row) ?? []), ...properties]);
  }

  private read(entity: Entity, depth: number): readonly IfcMaterial[] {
    this.step.checkDepth(entity.row, depth, DEPTH);
    const properties = this.propertiesByRow.get(entity.row) ?? NONE;
    if (entity.ifcClass === 'IFCMATERIAL') return [{ name: entity.text(0), notes: texts(entity, [1, 2]), properties }];
    const layout = LAYOUTS.get(entity.ifcClass);
    if (!layout) return NONE;
    const content = this.of(entity.rowsAt(layout.content), depth + 1);
    if (layout === WRAPPER) return content;
    const notes = texts(entity, layout.notes);
    const thickness = layout === LAYER ? entity.number(1) : undefined;
    // A layer may have a name and a thickness but no material.
    return (content.length > 0 ? content : [{ name: '', notes: NONE, properties: NONE }]).map((material) => ({
      ...material,
      notes: [...material.notes, ...notes],
      properties: [...material.properties, ...properties],
      ...(thickness !== undefined && { thickness: converted(thickness, this.units.length) }),
    }));
  }
}
