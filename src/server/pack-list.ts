import { builtInIds, builtInPack } from '../rules/library.js';
import { type PackList, packListSchema } from './api-schema.js';

/** The built-in packs. Parsing drops all that the list does not show. */
export function packList(): PackList {
  const packs = builtInIds()
    .map((id) => builtInPack(id).data)
    .map((data) => ({ ...data, rules: [...new Set(data.rules.map(({ id }) => id))].sort() }));
  return packListSchema.parse({ packs });
}
