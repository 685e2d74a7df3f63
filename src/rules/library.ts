import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { remember } from '../collections.js';
import { InputError } from '../errors.js';
import type { FamilyName } from '../identify/identity.js';
import { compilePack, type Pack } from './pack.js';
import { readPack } from './read-pack.js';

/** The packs are data and are not compiled, so they are read from the source tree, which the package includes. */
const BUILT_IN = fileURLToPath(new URL('../../src/rules/', import.meta.url));
const SHARED = 'en-1995-1-1';

const loaded = new Map<string, Pack>();

export const builtInIds = (): string[] =>
  readdirSync(BUILT_IN)
    .filter((name) => existsSync(join(BUILT_IN, name, 'pack.yaml')))
    .sort();

export const builtInPack = (id: string): Pack => remember(loaded, id, () => loadPack(join(BUILT_IN, id)));

/** Reads, validates and compiles the pack in a folder. */
export function loadPack(folder: string): Pack {
  const data = readPack(folder);
  if (data.extends && !builtInIds().includes(data.extends)) {
    throw new InputError(
      folder,
      `${data.extends} is not a built-in pack; these are ${builtInIds().join(', ')}`,
      'extends',
    );
  }
  return compilePack(folder, data, data.extends ? builtInPack(data.extends) : undefined);
}

/** The packs of one run. */
export interface Library {
  readonly packs: readonly Pack[];
  /** Its geometry rules hold for screws that no pack knows. */
  readonly shared: Pack;
  readonly families: readonly FamilyName[];
}

/**
 * Every built-in ETA, and what the configuration's `packs` adds: a built-in pack by its id, or a folder relative to
 * `directory`. With no directory, folders are refused. A folder's pack replaces a built-in one of the same id.
 */
export function libraryOf(entries: readonly string[], configFile: string, directory: string | undefined): Library {
  const added = entries.map((entry) => {
    if (builtInIds().includes(entry)) return builtInPack(entry);
    if (directory !== undefined) return loadPack(resolve(directory, entry));
    throw new InputError(
      configFile,
      `"${entry}" is not a built-in pack, and this configuration may name no folder`,
      'packs',
    );
  });
  const standard = builtInIds()
    .map(builtInPack)
    .filter(({ data }) => data.role === 'products');
  const packs = [...new Map([...standard, ...added].map((pack) => [pack.data.id, pack])).values()];
  return {
    packs: packs.filter(({ data }) => data.role !== 'shared'),
    shared: builtInPack(SHARED),
    families: packs.flatMap(({ data }) =>
      data.role === 'products'
        ? data.families.map(({ name, aliases }) => ({ pack: data.id, family: name, aliases, makers: data.makers }))
        : [],
    ),
  };
}
