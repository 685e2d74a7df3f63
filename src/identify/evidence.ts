import type { Described, IfcMaterial } from '../ifc/model.js';
import type { Inputs, Source, Stated } from '../project/vocabulary.js';
import type { NameReader, Reading } from './name-reader.js';
import type { Pattern } from './patterns.js';
import type { PropertyReader, PropertyReading } from './properties.js';

export interface Statement {
  readonly source: Source;
  readonly inputs: Inputs;
}

/** One material of an element: the whole of it, a layer or a constituent. */
export interface Layer {
  readonly label: string;
  readonly name: Reading;
  readonly notes: readonly Reading[];
  readonly thickness?: number;
  readonly properties: PropertyReading;
  /** The entries of `materials` that its name fits. */
  readonly mappings: readonly Pattern<Inputs>[];
}

/** What an occurrence or a type says, with its texts read. Those that say the same share one, numbered by `id`. */
export interface Description {
  readonly id: number;
  readonly name: Reading;
  readonly objectType: Reading;
  readonly description: Reading;
  readonly predefinedType: string;
  readonly layers: readonly Layer[];
  readonly properties: PropertyReading;
  readonly nominalDiameter?: number;
  readonly nominalLength?: number;
}

/** All that decides an element's identity. */
export interface Evidence {
  readonly ifcClass: string;
  /** An assembly with no body of its own. */
  readonly isContainer: boolean;
  readonly own: Description;
  readonly type: Description;
  readonly parent: Description;
  /** The entries of `materials` and `products` that its own names fit, the most specific first. */
  readonly materials: readonly Pattern<Inputs>[];
  readonly products: readonly Pattern<Inputs>[];
  /** Strongest first. */
  readonly overrides: readonly Inputs[];
  /** Whether an override gives a product to this very element, and not to all of a storey or connection. */
  readonly singledOut: boolean;
  readonly defaults: Inputs;
}

/** Returns a reader of occurrences and types. */
export function describer(
  readName: NameReader,
  properties: PropertyReader,
  findMappings: (names: readonly string[]) => Pattern<Inputs>[],
): (described: Described) => Description {
  const descriptions = new Map<string, Description>();
  const layerSets = new WeakMap<readonly IfcMaterial[], { key: string; layers: Layer[] }>();
  const layerKeys = new Map<string, string>();

  const readLayers = (materials: readonly IfcMaterial[]): { key: string; layers: Layer[] } => {
    const layers = materials.map((material) => ({
      label: material.name.trim(),
      name: readName(material.name),
      notes: material.notes.map(readName),
      thickness: material.thickness,
      properties: properties.read(material.properties),
      mappings: material.name.trim() ? findMappings([material.name]) : [],
    }));
    const content = JSON.stringify(
      layers.map((layer) => [layer.label, ids(layer.notes), layer.thickness, keyOf(layer.properties)]),
    );
    if (!layerKeys.has(content)) layerKeys.set(content, String(layerKeys.size));
    const set = { key: layerKeys.get(content)!, layers };
    layerSets.set(materials, set);
    return set;
  };

  return (described) => {
    const { predefinedType, nominalDiameter, nominalLength, materials } = described;
    const [name, objectType, description] = [described.name, described.objectType, described.description].map(
      readName,
    ) as [Reading, Reading, Reading];
    const set = materials.length === 0 ? { key: '', layers: [] } : (layerSets.get(materials) ?? readLayers(materials));
    const read = properties.read(described.properties);
    const key = `${name.id} ${objectType.id} ${description.id} ${predefinedType} ${nominalDiameter} ${nominalLength} ${set.key} ${keyOf(read)}`;
    const known = descriptions.get(key);
    if (known) return known;
    const id = descriptions.size;
    const made = {
      id,
      name,
      objectType,
      description,
      predefinedType,
      layers: set.layers,
      properties: read,
      nominalDiameter,
      nominalLength,
    };
    descriptions.set(key, made);
    return made;
  };
}

function ids(readings: readonly Reading[]): string {
  return readings.map(({ id }) => id).join();
}

function keyOf({ inputs, products, materials, namesProduct }: PropertyReading): string {
  return `${JSON.stringify(inputs)} ${ids(products)} ${ids(materials)} ${namesProduct}`;
}

/** An occurrence's own materials replace those of its type. */
export function layersOf({ own, type }: Evidence): readonly Layer[] {
  return own.layers.length > 0 ? own.layers : type.layers;
}

export function namesIn({ own, type }: Evidence): Reading[] {
  return [type.name, own.name, own.objectType, type.objectType];
}

/** What overrides and properties state, strongest first. */
export function directStatements({ overrides, own, type, parent }: Evidence): Statement[] {
  // An assembly's service class holds for its parts, but what it is made of need not.
  const { serviceClass, loadDuration, loading, predrilled, purpose } = parent.properties.inputs;
  return [
    ...overrides.map((inputs) => ({ source: 'override' as const, inputs })),
    { source: 'element', inputs: own.properties.inputs },
    { source: 'type', inputs: type.properties.inputs },
    { source: 'type', inputs: { serviceClass, loadDuration, loading, predrilled, purpose } },
  ];
}

export function mappingStatements(patterns: readonly Pattern<Inputs>[]): Statement[] {
  return patterns.map(({ value }) => ({ source: 'mapping', inputs: value }));
}

/** The first statement of each input, with the keys in one order so that equal results compare equal. */
export function strongest(statements: readonly Statement[]): Stated {
  const stated = new Map<string, { value: unknown; source: Source }>();
  for (const { source, inputs } of statements) {
    for (const [key, value] of Object.entries(inputs)) {
      if (value !== undefined && !stated.has(key)) stated.set(key, { value, source });
    }
  }
  return Object.fromEntries([...stated].sort(([a], [b]) => (a < b ? -1 : 1)));
}
