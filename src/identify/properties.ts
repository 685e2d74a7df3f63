import type { Property } from '../ifc/model.js';
import type { Config } from '../project/config.js';
import { isBlank, readKey, readValue, ValueError } from '../project/read-value.js';
import { compact, quote } from '../project/spelling.js';
import { type InputKey, type Inputs, inputsSchema } from '../project/vocabulary.js';
import { remembered } from './lexicon.js';
import type { NameReader, Reading } from './name-reader.js';

/** What the properties of one element, type or material say. */
export interface PropertyReading {
  readonly inputs: Inputs;
  /** Values that may name a product or its maker. */
  readonly products: readonly Reading[];
  /** Values that may name a material or its class. */
  readonly materials: readonly Reading[];
  /** Whether the set `Timberlint` gave the product. */
  readonly namesProduct: boolean;
}

/** Where an input is read from, strongest first. */
const PLACES = ['own', 'mapped', 'standard'] as const;

interface Meaning {
  readonly inputs: readonly { readonly key: InputKey; readonly place: 'mapped' | 'standard' }[];
  readonly own: boolean;
  readonly text?: 'products' | 'materials';
}

const INPUT_KEYS = Object.keys(inputsSchema.shape) as InputKey[];
const STANDARD_PLACES = new Map<string, InputKey>([
  ['psetmaterialwoodspecies', 'species'],
  ['psetmaterialwoodstrengthgrade', 'strengthClass'],
  ['psetmechanicalfastenerboltthreadlength', 'threadLength'],
  ['psetmechanicalfastenerboltheadshape', 'head'],
]);
const PRODUCT_PROPERTY =
  /^(?:type|typ|typename|family|familyname|familyandtype|name|model|modelreference|modellabel|reference|description|designation|bezeichnung|benennung|manufacturer|hersteller|fabrikat|fabricant|tillverkare|brand)$|^(?:product|produkt|produit|article|artikel|bolt|screw|fastener|schrauben?)(?:name|type|typ|standard|code|bezeichnung)?$/;
const MATERIAL_PROPERTY =
  /^(?:structural|timber|wood)?(?:material|materialname|materiau|materiaal|werkstoff|baustoff|grade|species)$|strengthclass|strengthgrade|festigkeitsklasse|holzart|holzgute|hallfasthetsklass|sterkteklasse|classederesistance|lujuusluokka/;

const NOTHING: PropertyReading = { inputs: {}, products: [], materials: [], namesProduct: false };

export interface PropertyReader {
  /** Throws a ValueError for a fault in the set `Timberlint`. */
  read(properties: readonly Property[]): PropertyReading;
  warnings(): string[];
}

export function propertyReader(mappings: Config['properties'], readName: NameReader): PropertyReader {
  const mapped = (Object.entries(mappings) as [InputKey, string][]).map(([key, path]) => ({ key, path }));
  const met = new Set<InputKey>();
  const unreadable = new Map<string, string>();

  const meaningOf = remembered((set: string) =>
    remembered((name: string): Meaning => {
      const [short, full] = [compact(name), compact(set + name)];
      const keys = mapped.filter(({ path }) => [short, full].includes(compact(path))).map(({ key }) => key);
      for (const key of keys) met.add(key);
      const standard = STANDARD_PLACES.get(full);
      const inputs: Meaning['inputs'] = [
        ...keys.map((key) => ({ key, place: 'mapped' as const })),
        ...(standard ? [{ key: standard, place: 'standard' as const }] : []),
      ];
      // A property that holds the class may hold the kind and species too, as in `CLT 140 C24`.
      const isMaterial = MATERIAL_PROPERTY.test(short) || inputs.some(({ key }) => key === 'strengthClass');
      const text = isMaterial ? 'materials' : PRODUCT_PROPERTY.test(short) ? 'products' : undefined;
      return { inputs, own: /^(?:e?pset)?timberlint$/.test(compact(set)), text };
    }),
  );

  /** An exporter's value may be more than the input, such as `KVH C24` for a class. */
  const leniently = (key: InputKey, { set, name, value }: Property): Inputs => {
    try {
      return { [key]: readInput(key, value) };
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      const named = namedInput(key, readName(String(value)));
      const path = `${set}.${name}`;
      if (!named && !unreadable.has(path)) {
        unreadable.set(path, `The property ${quote(path)} is not used where it cannot be read: ${error.message}`);
      }
      return named ?? {};
    }
  };

  const read = (properties: readonly Property[]): PropertyReading => {
    let found: (Record<(typeof PLACES)[number], Inputs> & Record<'products' | 'materials', Reading[]>) | undefined;
    for (const property of properties) {
      const { inputs, own, text } = meaningOf(property.set)(property.name);
      if ((!own && !text && inputs.length === 0) || isBlank(property.value)) continue;
      found ??= { own: {}, mapped: {}, standard: {}, products: [], materials: [] };
      if (own) {
        const key = readKey(property.name, INPUT_KEYS, []) as InputKey;
        Object.assign(found.own, { [key]: readInput(key, property.value) });
      } else if (text && typeof property.value === 'string') found[text].push(readName(property.value));
      for (const { key, place } of inputs) Object.assign(found[place], leniently(key, property));
    }
    if (!found) return NOTHING;
    const { products, materials } = found;
    const inputs = Object.assign({}, ...PLACES.map((place) => found[place]).reverse());
    return { inputs, products, materials, namesProduct: found.own.product !== undefined };
  };

  const warnings = (): string[] => [
    ...mapped
      .filter(({ key }) => !met.has(key))
      .map(({ key, path }) => `properties: no element has the property ${quote(path)}, given for ${key}.`),
    ...unreadable.values(),
  ];
  return { read, warnings };
}

function readInput(key: InputKey, value: Property['value']): unknown {
  // An enumerated property is a list, even of one value.
  const single = key !== 'layers' && typeof value === 'object' && value.length === 1 ? value[0] : value;
  return readValue(inputsSchema.shape[key], single, key);
}

function namedInput(key: InputKey, { material, product }: Reading): Inputs | undefined {
  const found: Partial<Record<InputKey, readonly unknown[]>> = {
    strengthClass: [...material.classes, ...material.marks],
    kind: material.words,
    use: [material.use],
    coating: [product.features.coating],
    head: [product.features.head],
    tip: [product.features.tip],
  };
  const [value, another] = found[key] ?? [];
  if (value === undefined || another !== undefined) return undefined;
  try {
    return { [key]: readInput(key, String(value)) };
  } catch {
    return undefined;
  }
}
