import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, it } from 'vitest';
import { builtInIds, builtInPack } from '../../src/rules/library.js';

const numbers = builtInIds()
  .map((id) => builtInPack(id).data)
  .filter(({ role }) => role === 'products')
  .map(({ id }) => id.split('-').slice(1).join('\\W?'));
const AN_ETA = new RegExp(`\\b(?:${numbers.join('|')})\\b`);

/** Minifying drops the comments. A message may give a number as an example. */
function namesAnEta(source: string) {
  const { code } = transformSync(source, { loader: 'ts', minifyWhitespace: true, legalComments: 'none' });
  return AN_ETA.test(code.replace(/such as ETA-\d\d\/\d{4}/g, ''));
}

it('tells code that names an ETA from a comment or an example that does', () => {
  expect(namesAnEta(`export const own = (id: string) => id === 'eta-22-0789';`)).toBe(true);
  expect(namesAnEta(`// ETA-22/0789 A.6\nexport const hint = 'a number such as ETA-22/0789';`)).toBe(false);
});

it('no TypeScript in src names an ETA', () => {
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
  expect(files.length).toBeGreaterThan(50);
  expect(files.filter((name) => namesAnEta(readFileSync(join('src', name), 'utf8')))).toEqual([]);
});
