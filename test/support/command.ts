import { type ExecFileOptions, execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll } from 'vitest';

export const MAIN = resolve('dist/cli/main.js');

/** Runs a program to its end, whatever its exit status. */
export function run(program: string, args: readonly string[], options: ExecFileOptions = {}) {
  return new Promise<{ status: number | string; stdout: string; stderr: string }>((done) => {
    execFile(program, args, { maxBuffer: 2 ** 26, ...options, encoding: 'utf8' }, (error, stdout, stderr) =>
      done({ status: error ? (error.code ?? error.signal ?? -1) : 0, stdout, stderr }),
    );
  });
}

export function writeTree(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Gives a function that makes folders of files, which are removed after the tests of the calling file. */
export function scratchFolders() {
  const folders: string[] = [];
  afterAll(() => {
    for (const folder of folders) rmSync(folder, { recursive: true, force: true });
  });
  return (files: Record<string, string | Uint8Array> = {}) => {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'timberlint test ')));
    folders.push(folder);
    writeTree(folder, files);
    return folder;
  };
}
