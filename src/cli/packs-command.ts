import { existsSync } from 'node:fs';
import { InputError } from '../errors.js';
import { describePack } from '../rules/describe.js';
import { renderPack, renderPackList, renderValid } from '../rules/describe-text.js';
import { builtInIds, builtInPack, loadPack } from '../rules/library.js';
import type { Pack } from '../rules/pack.js';
import { print } from './output.js';

export async function packsCommand(id?: string): Promise<number> {
  if (id === undefined) await print(renderPackList(builtInIds().map(builtInPack).map(describePack)));
  else await print(renderPack(describePack(packNamed(id))));
  return 0;
}

/** An invalid pack throws an InputError that lists its problems. */
export async function validateCommand(folder: string): Promise<number> {
  await print(renderValid(describePack(loadPack(folder))));
  return 0;
}

/** A built-in pack also answers to its document's number, such as ETA-22/0789. */
function packNamed(name: string): Pack {
  const ids = builtInIds();
  const id = name.toLowerCase().replace(/[ /]/g, '-');
  if (ids.includes(id)) return builtInPack(id);
  if (existsSync(name)) return loadPack(name);
  throw new InputError(name, `it is neither a folder nor a built-in pack; these are ${ids.join(', ')}`);
}
