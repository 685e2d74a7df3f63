import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { ensureWritable, writeFiles } from '../../src/cli/output.js';
import { scratchFolders } from '../support/command.js';

const folderOf = scratchFolders();
const contentsOf = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

test('a format that fails halfway leaves every earlier report whole', async () => {
  const earlier = { 'a.txt': 'earlier a', 'b.txt': 'earlier b' };
  const folder = folderOf(earlier);
  function* broken() {
    yield 'half';
    throw new Error('out of ink');
  }
  const files = [
    { path: join(folder, 'a.txt'), render: () => 'new' },
    { path: join(folder, 'b.txt'), render: broken },
  ];
  await expect(writeFiles(files)).rejects.toThrow('out of ink');
  expect(contentsOf(folder)).toEqual(earlier);
});

test('a folder is no output', () => {
  expect(() => ensureWritable(folderOf())).toThrow('not a plain file');
});

describe.skipIf(process.platform === 'win32')('on POSIX', () => {
  test.each(['SIGINT', 'SIGTERM'] as const)(
    '%s while writing leaves the report whole, and no draft',
    async (signal) => {
      const folder = folderOf({ 'a.txt': 'earlier' });
      const script = `
      import { writeFiles } from ${JSON.stringify(pathToFileURL('dist/cli/output.js').href)};
      function* render() { yield 'start'; console.log('writing'); for (let i = 0; i < 1e7; i++) yield '.'; }
      await writeFiles([{ path: 'a.txt', render }]);`;
      const child = spawn(process.execPath, ['--input-type=module', '--eval', script], { cwd: folder });
      await once(child.stdout, 'data');
      expect(readdirSync(folder)).toHaveLength(2);
      child.kill(signal);
      expect(await once(child, 'exit')).toEqual([null, signal]);
      expect(contentsOf(folder)).toEqual({ 'a.txt': 'earlier' });
    },
  );

  test('a link stays a link, and a private report stays private', async () => {
    const folder = folderOf({ 'a.txt': 'earlier' });
    const link = join(folder, 'link.txt');
    chmodSync(join(folder, 'a.txt'), 0o600);
    symlinkSync('a.txt', link);
    await writeFiles([{ path: link, render: () => 'new' }]);
    expect(contentsOf(folder)).toEqual({ 'a.txt': 'new', 'link.txt': 'new' });
    expect([lstatSync(link).isSymbolicLink(), statSync(link).mode & 0o777]).toEqual([true, 0o600]);
  });
});
