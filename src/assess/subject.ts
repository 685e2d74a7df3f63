import type { Measured } from '../connections/connection.js';
import type { MemberIdentity, ScrewIdentity } from '../identify/identity.js';
import type { PartialFactors } from '../mechanics/partial-factors.js';
import type { Action } from '../project/load-row.js';
import { DURATIONS, type Duration, type InputKey, SOURCES, type Source, type Stated } from '../project/vocabulary.js';
import type { Library } from '../rules/library.js';
import type { Pack } from '../rules/pack.js';
import { declaredProduct, type Product, productOf } from '../rules/product.js';

/** In kN, with a vector in the connection's frame. */
export interface LoadCase {
  readonly name: string;
  readonly duration?: Duration;
  readonly action: Action;
}

/** One connection as it is assessed. It holds nothing of where the connection is, or what its elements are called. */
export interface Subject {
  readonly measured: Measured;
  /** One for each group of screws. */
  readonly screws: readonly ScrewIdentity[];
  readonly members: readonly MemberIdentity[];
  /** The insulation and linings between the members. */
  readonly layers: readonly MemberIdentity[];
  readonly loads: readonly LoadCase[];
}

export interface Settings {
  readonly library: Library;
  readonly factors: PartialFactors;
  readonly tolerance: number;
  readonly requireLoads: boolean;
}

export interface Catalogued {
  readonly pack: Pack;
  readonly product: Product;
}

const catalogued = new WeakMap<ScrewIdentity, Catalogued | undefined>();

/** The pack and size of a screw. There is none where no pack knows it, or its name leaves the product open. */
export function catalogue(identity: ScrewIdentity, drawnLength: number, library: Library): Catalogued | undefined {
  if (catalogued.has(identity)) return catalogued.get(identity);
  const found = lookUp(identity, identity.length ?? Math.round(drawnLength), library);
  if (identity.length !== undefined) catalogued.set(identity, found);
  return found;
}

function lookUp(
  { families, diameter, stated }: ScrewIdentity,
  length: number,
  { packs }: Library,
): Catalogued | undefined {
  const [name, another] = families;
  if (!name) {
    const pack = packs.find(({ data }) => data.role === 'declared');
    const declared = stated.declared?.value;
    return pack && declared && { pack, product: declaredProduct(pack.data, declared, declared.length ?? length) };
  }
  if (another || diameter === undefined) return undefined;
  const pack = packs.find(({ data }) => data.id === name.pack)!;
  const named = pack.data.families.find((family) => family.name === name.family)!;
  const variant = stated.coating?.value === 'stainless' ? named.stainless : undefined;
  const family = pack.data.families.find((other) => other.name === variant) ?? named;
  return { pack, product: productOf(pack.data, family, diameter, length) };
}

/** Of equally strong statements, the one that is lowest here holds, as it is the most onerous. */
const ONEROUS_FIRST: Partial<Record<InputKey, readonly unknown[]>> = {
  serviceClass: [3, 2, 1],
  loadDuration: DURATIONS,
  loading: ['lateral', 'axial'],
};

/** The strongest statement of an input on any of these elements. */
export function strongest<K extends InputKey>(
  key: K,
  ...owners: readonly (readonly { stated: Stated }[])[]
): Stated[K] {
  let found: Stated[K] | undefined;
  for (const own of owners) {
    for (const { stated } of own) {
      const statement = stated[key];
      if (statement && (!found || rank(key, statement) < rank(key, found))) found = statement;
    }
  }
  return found as Stated[K];
}

const rank = (key: InputKey, { source, value }: { source: Source; value: unknown }): number =>
  (ONEROUS_FIRST[key]?.indexOf(value) ?? 0) - 10 * SOURCES.indexOf(source);
