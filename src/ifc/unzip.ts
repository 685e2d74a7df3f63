import { Unzip, type UnzipFileInfo, UnzipInflate, unzipSync } from 'fflate';
import { InputError } from '../errors.js';
import { describeSize } from './limits.js';

/** Deflate expands at most a thousandfold, so one step cannot overshoot the limit by much. */
const STEP_BYTES = 32_768;

/** The one IFC file in an archive. */
export function unzipModel(file: string, archive: Uint8Array, limit: number): Buffer {
  const tooLarge = new InputError(
    file,
    `the model in the archive unzips to more than the limit of ${describeSize(limit)}`,
    undefined,
    'too-large',
  );
  try {
    const entry = chooseEntry(file, listEntries(archive));
    if (entry.originalSize > limit) throw tooLarge;
    const content = inflateEntry(archive, entry.name, limit);
    if (!content) throw tooLarge;
    if (content.length !== entry.originalSize) throw new Error('its size is not the one stated');
    return content;
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(file, `the zip archive is damaged, truncated or encrypted (${(error as Error).message})`);
  }
}

function listEntries(archive: Uint8Array): UnzipFileInfo[] {
  const entries: UnzipFileInfo[] = [];
  unzipSync(archive, {
    filter: (entry) => {
      if (entries.push(entry) > archive.length) throw new Error('its directory has no end');
      return false;
    },
  });
  // macOS adds a resource fork of the same name for each file.
  return entries.filter(({ name }) => !/(^|\/)(__MACOSX\/|\._)/.test(name));
}

function chooseEntry(file: string, entries: readonly UnzipFileInfo[]): UnzipFileInfo {
  const models = entries.filter(({ name }) => /\.ifc$/i.test(name));
  if (models.length > 1) {
    const names = models.slice(0, 5).map(({ name }) => JSON.stringify(name));
    throw new InputError(
      file,
      `the archive holds ${models.length} IFC files (${names.join(', ')}); unzip it and check the folder`,
    );
  }
  const entry = models[0] ?? entries.find(({ name }) => /\.ifcxml$/i.test(name));
  if (!entry) throw new InputError(file, 'the zip archive holds no .ifc file');
  return entry;
}

/** Counts what really comes out, as the stated size may be false. Undefined when that is past the limit. */
function inflateEntry(archive: Uint8Array, name: string, limit: number): Buffer | undefined {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const unzip = new Unzip((entry) => {
    if (entry.name !== name) return;
    entry.ondata = (error, chunk) => {
      if (error) throw error;
      size += chunk.length;
      chunks.push(chunk);
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < archive.length; at += STEP_BYTES) {
    unzip.push(archive.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= archive.length);
    if (size > limit) return undefined;
  }
  return Buffer.concat(chunks);
}
