import { libraryOf } from '../rules/library.js';
import { idsDocument } from '../setup/ids.js';
import { ensureWritable, print, writeFiles } from './output.js';

export async function idsCommand({ output }: { readonly output?: string }): Promise<number> {
  const render = (): string => idsDocument(libraryOf([], 'configuration', undefined).families);
  if (output === undefined) {
    await print(render());
  } else {
    ensureWritable(output);
    await writeFiles([{ path: output, render }]);
  }
  return 0;
}
