import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { packDocs } from '../../scripts/pack-docs.js';
import { builtInIds, builtInPack } from '../../src/rules/library.js';
import { FIFTH_PACK } from './altered-pack.js';

const read = (path: string) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');

it.each(Object.entries(packDocs()))('%s is up to date; if not, run `npm run docs`', (path, text) => {
  expect(read(path)).toBe(text);
});

it('every built-in ETA accounts for its clauses', () => {
  const packs = builtInIds().map((id) => builtInPack(id).data);
  expect(
    packs.filter(({ role, provisions }) => role === 'products' && provisions.length === 0).map(({ id }) => id),
  ).toEqual([]);
});

it('docs/packs.md quotes the made-up pack as it is', () => {
  const pack = readdirSync(FIFTH_PACK).map((name) => read(join(FIFTH_PACK, name)));
  const [writing] = read('docs/packs.md').split('## Screws of other makers');
  const excerpts = [...writing!.matchAll(/```yaml\n(.*?)```/gs)].flatMap(([, block]) => block!.split('\n\n'));
  expect(excerpts.length).toBeGreaterThan(0);
  const flush = (yaml: string) => yaml.replace(/^ +/gm, '');
  for (const excerpt of excerpts) expect(flush(pack.join('\n'))).toContain(flush(excerpt));
});
