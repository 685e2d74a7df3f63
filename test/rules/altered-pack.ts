import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const FIFTH_PACK = fileURLToPath(new URL('fifth-pack', import.meta.url));

export type Edit = [file: 'pack' | 'rules', from: string | RegExp, to: string];

export function emptyFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'timberlint-pack-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A copy of the made-up pack with some edits, which lasts as long as the test. */
export function alteredPack(...edits: Edit[]) {
  const folder = emptyFolder();
  cpSync(FIFTH_PACK, folder, { recursive: true });
  for (const [file, from, to] of edits) {
    const path = join(folder, `${file}.yaml`);
    const before = readFileSync(path, 'utf8');
    const after = before.replace(from, to);
    if (after === before) throw new Error(`${file}.yaml does not hold ${from}`);
    writeFileSync(path, after);
  }
  return folder;
}
