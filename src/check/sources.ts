import { readdirSync, readFileSync, type Stats, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../errors.js';
import { describeSize, LIMITS } from '../ifc/limits.js';
import { type Config, configFrom, findConfig, parseConfig } from '../project/config.js';

/** A path, or a file that is already in memory. */
export type Source = string | { readonly name: string; readonly bytes: Uint8Array };

export const nameOf = (source: Source): string => (typeof source === 'string' ? source : source.name);

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder, where a file is needed',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
};

/** Turns a failure of the file system into a message about the file. */
export function withFile<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (error instanceof InputError || !code) throw error;
    throw new InputError(path, CAUSES[code] ?? message);
  }
}

export function bytesOf(source: Source): Uint8Array {
  if (typeof source !== 'string') return source.bytes;
  return withFile(source, () => {
    if (statSync(source).size <= LIMITS.fileBytes) return readFileSync(source);
    throw new InputError(
      source,
      `it is larger than the limit of ${describeSize(LIMITS.fileBytes)}`,
      undefined,
      'too-large',
    );
  });
}

const MODEL_FILE = /\.ifc(zip|xml)?$/i;

/** Folders give the models in and below them, in order of name. A file that is named twice is read once. */
export function modelsIn(sources: readonly Source[]): Source[] {
  const seen = new Set<string>();
  const isNew = ({ dev, ino }: Stats): boolean =>
    ino === 0 || (!seen.has(`${dev} ${ino}`) && seen.add(`${dev} ${ino}`).size > 0);
  const walk = (path: string, named: boolean): string[] =>
    withFile(path, () => {
      const stats = statSync(path, { throwIfNoEntry: named || MODEL_FILE.test(path) });
      if (!stats?.isDirectory()) return stats && (named || MODEL_FILE.test(path)) && isNew(stats) ? [path] : [];
      if (!isNew(stats)) return [];
      const names = readdirSync(path).filter((name) => !name.startsWith('.') && name !== 'node_modules');
      return names.sort().flatMap((name) => walk(join(path, name), false));
    });
  const models = sources.flatMap((source): Source[] => (typeof source === 'string' ? walk(source, true) : [source]));
  if (models.length > 0) return models;
  throw new InputError(sources.map(nameOf).join(', ') || 'models', 'there is no .ifc or .ifczip file to check');
}

export interface Configuration {
  readonly config: Config;
  readonly file?: string;
  /** What pack folders are relative to. A configuration that came as bytes has none, and can name no path. */
  readonly directory?: string;
}

/** As given; else the nearest `timberlint.yaml` at or above the model; else empty. */
export function configurationFor(model: Source, given: Source | undefined): Configuration {
  const source = given ?? (typeof model === 'string' ? findConfig(model) : undefined);
  if (source === undefined) return { config: configFrom({}) };
  const file = nameOf(source);
  return {
    config: parseConfig(file, bytesOf(source)),
    file,
    directory: typeof source === 'string' ? dirname(source) : undefined,
  };
}
