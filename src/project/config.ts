import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../errors.js';
import { partialFactors } from '../mechanics/partial-factors.js';
import { CONFIG_VERSION, type Config, configSchema } from './config-schema.js';
import { decodeText } from './decode-text.js';
import { type Path, readValue, ValueError } from './read-value.js';
import { compact } from './spelling.js';
import { readYaml } from './yaml-source.js';

export { type Config, configSchema, type Waiver } from './config-schema.js';

const MAX_MEGABYTES = 2;
const FILE_NAMES = ['timberlint.yaml', 'timberlint.yml', 'timberlint.json'];

/** Reads a configuration file, in YAML or JSON. */
export function parseConfig(file: string, bytes: Uint8Array): Config {
  if (bytes.length > MAX_MEGABYTES * 2 ** 20) {
    throw new InputError(file, `a configuration may be ${MAX_MEGABYTES} MB at most.`, undefined, 'too-large');
  }
  const { value, lineOf } = readYaml(file, decodeText(file, bytes));
  return validate(value, file, (path) => `line ${lineOf(path)}`);
}

/** Reads a configuration that is already an object, as leniently as a file. */
export function configFrom(value: unknown, file = 'configuration'): Config {
  return validate(value, file, (path) => path.join('.') || undefined);
}

/** The nearest configuration file at or above a model, or a folder of models. */
export function findConfig(modelPath: string): string | undefined {
  for (let folder = resolve(modelPath); ; folder = dirname(folder)) {
    const found = FILE_NAMES.map((name) => join(folder, name)).find(isFile);
    if (found || folder === dirname(folder)) return found;
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function validate(value: unknown, file: string, placeOf: (path: Path) => string | undefined): Config {
  try {
    checkVersion(value);
    const config = configSchema.parse(readValue(configSchema, value));
    checkOverrides(config);
    checkFactors(config);
    return config;
  } catch (error) {
    throw error instanceof ValueError ? new InputError(file, error.message, placeOf(error.path)) : error;
  }
}

/** Comes first, as a later format would otherwise be reported by its unknown keys. */
function checkVersion(value: unknown): void {
  const [key, version] = Object.entries(value ?? {}).find(([name]) => compact(name) === 'version') ?? [];
  if (key && typeof version !== 'object' && Number(version) > CONFIG_VERSION) {
    const reason = `this file is in format ${Number(version)}, and this release reads format ${CONFIG_VERSION}. Update timberlint.`;
    throw new ValueError([key], reason);
  }
}

function checkOverrides({ overrides }: Config): void {
  const index = overrides.findIndex(({ where }) => Object.keys(where).length === 0);
  if (index >= 0) throw new ValueError(['overrides', index], 'where needs a storey, name, globalId or connection.');
}

function checkFactors({ annex, factors }: Config): void {
  try {
    partialFactors(annex, factors);
  } catch (error) {
    throw error instanceof InputError ? new ValueError(['annex'], error.reason) : error;
  }
}
