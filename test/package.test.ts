import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { FORMATS } from '../src/report/formats.js';
import { run, scratchFolders } from './support/command.js';

// Slow, and it needs the registry. It installs the last commit, not the working tree.

const folderOf = scratchFolders();

async function succeed(cwd: string, program: string, ...args: string[]) {
  const { status, stdout, stderr } = await run(program, args, { cwd });
  expect(status, `${program} ${args.join(' ')}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

const QUIET = ['--no-audit', '--no-fund', '--prefer-offline'];

async function tarball() {
  const clone = folderOf();
  await succeed(clone, 'git', 'clone', '--quiet', resolve('.'), '.');
  await succeed(clone, 'npm', 'ci', '--include=dev', '--ignore-scripts', ...QUIET);
  await succeed(clone, 'npm', 'pack');
  return join(clone, readdirSync(clone).find((name) => name.endsWith('.tgz'))!);
}

const CONSUMER = {
  'package.json': '{ "private": true, "type": "module" }',
  'tsconfig.json': JSON.stringify({ compilerOptions: { strict: true, module: 'nodenext', target: 'es2023' } }),
  'use.ts': `
    import { check, InputError, type Report } from 'timberlint';
    const report: Report = await check({ models: ['node_modules/timberlint/fixtures/example/building.ifc'] });
    // @ts-expect-error A count is a number, so the types are not just any.
    const screws: string = report.summary.screws;
    console.log(screws, InputError.name);`,
};

describe.skipIf(process.env.TIMBERLINT_PACKAGE_TEST !== '1')('installed outside the checkout', () => {
  test.each([
    ['npm pack', tarball],
    ['a git URL', async () => `git+${pathToFileURL(resolve('.')).href}`],
  ])('from %s, it checks the example and imports with types', { timeout: 900_000 }, async (_name, sourceOf) => {
    const cwd = folderOf(CONSUMER);
    await succeed(cwd, 'npm', 'install', ...QUIET, await sourceOf());
    const installed = join(cwd, 'node_modules/timberlint');
    const example = join(installed, 'fixtures/example');
    const outputs = Object.values(FORMATS).flatMap(({ extensions }) =>
      extensions.slice(0, 1).map((own) => `report${own}`),
    );

    const args = ['check', example, '--loads', join(example, 'loads.csv'), ...outputs.map((own) => `--output=${own}`)];
    const { status, stderr } = await run(join(cwd, 'node_modules/.bin/timberlint'), args, { cwd });
    expect([status, stderr]).toEqual([1, '']);
    expect(readdirSync(cwd)).toEqual(expect.arrayContaining(outputs));
    const { connections, summary } = JSON.parse(readFileSync(join(cwd, 'report.json'), 'utf8'));
    expect(new Set(connections.map(({ product }) => product.eta))).toEqual(
      new Set(['ETA-22/0789', 'ETA-13/0796', 'ETA-21/0768', 'ETA-24/0475']),
    );
    expect(existsSync(join(installed, 'dist/report.schema.json'))).toBe(true);

    await succeed(cwd, resolve('node_modules/.bin/tsc'));
    expect(await succeed(cwd, process.execPath, 'use.js')).toBe(`${summary.screws} InputError\n`);
  });
});
