import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { sideBySide, writeIfc } from '../../fixtures/builder/index.js';
import { STATED } from '../support/check.js';
import { MAIN, run, scratchFolders, writeTree } from '../support/command.js';
import { jointWithEnd } from '../support/gate.js';

// The scripts of the GitHub Action and of the GitLab job, on a shallow clone of a local repository.

const folderOf = scratchFolders();
const action = parse(readFileSync('action.yml', 'utf8'));
const has = (program: string, argument: string) => spawnSync(program, [argument]).status === 0;
const ENV = { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };
const git = (cwd: string, ...args: string[]) =>
  execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
    cwd,
    env: ENV,
    encoding: 'utf8',
    stdio: 'pipe',
  }).trim();

const MODEL = 'models/hall $(touch ran).ifc';
const revision = (end: number) => ({
  [MODEL]: writeIfc(sideBySide(jointWithEnd('Old fault', 60), jointWithEnd('Changed', end))),
});

function checkout(first: Record<string, string>, second: Record<string, string>, lfs: boolean) {
  const origin = folderOf({ 'timberlint.json': JSON.stringify(STATED) });
  git(origin, 'init');
  if (lfs) git(origin, 'lfs', 'install', '--local');
  if (lfs) git(origin, 'lfs', 'track', '*.ifc');
  for (const files of [first, second]) {
    writeTree(origin, files);
    git(origin, 'add', '.');
    git(origin, 'commit', '-m', 'Revise the model');
  }
  const cwd = folderOf();
  git(cwd, 'clone', '--depth=1', pathToFileURL(origin).href, '.');
  expect(readFileSync(join(cwd, MODEL), 'utf8')).toMatch(lfs ? /^version https:/ : /^ISO-10303/);
  return { cwd, base: git(origin, 'rev-parse', 'HEAD^') };
}

/** Runs the action's last step, with the inputs put in as the runner does. */
async function runAction(cwd: string, inputs: Record<string, string>) {
  const step = action.runs.steps.at(-1);
  const files = folderOf({ output: '', summary: '' });
  const given = Object.entries<string>(step.env).map(([key, expression]) => {
    const name = /inputs\.([\w-]+)/.exec(expression)![1]!;
    return [key, inputs[name] ?? action.inputs[name].default];
  });
  const env = {
    ...ENV,
    ...Object.fromEntries(given),
    GITHUB_ACTION_PATH: resolve('.'),
    GITHUB_OUTPUT: join(files, 'output'),
    GITHUB_STEP_SUMMARY: join(files, 'summary'),
  };
  const result = await run('bash', ['-c', step.run], { cwd, env });
  const read = (name: string) => readFileSync(join(files, name), 'utf8');
  return { ...result, output: read('output'), summary: read('summary') };
}

function runGitLabJob(cwd: string, base: string, lfs: boolean) {
  const job = parse(/```yaml\n(timberlint:.*?)```/s.exec(readFileSync('docs/ci.md', 'utf8'))![1]!).timberlint;
  const bin = folderOf({ timberlint: `#!/bin/sh\nexec "${process.execPath}" "${MAIN}" "$@"\n` });
  chmodSync(join(bin, 'timberlint'), 0o755);
  const lines = [...job.before_script.filter((line: string) => lfs && line.startsWith('git lfs')), ...job.script];
  const env = { ...ENV, PATH: `${bin}:${process.env.PATH}`, TMPDIR: bin, CI_MERGE_REQUEST_DIFF_BASE_SHA: base };
  return run('bash', ['-eo', 'pipefail', '-c', lines.join('\n')], { cwd, env });
}

test('no input of the action is put into a shell command', () => {
  const commands = action.runs.steps.flatMap((step: { run?: string }) => step.run ?? []);
  expect(commands).toHaveLength(2);
  expect(commands.join()).not.toContain('${{');
});

describe.skipIf(process.platform === 'win32' || !has('git', '--version'))('in a repository', () => {
  const lfs = has('git-lfs', 'version');

  test('the action fails a change that brings a fault, and writes its reports', async () => {
    const { cwd, base } = checkout(revision(200), revision(50), false);
    const result = await runAction(cwd, { base, models: `${MODEL}\n` });
    expect(result, result.stdout + result.stderr).toMatchObject({ status: 1, output: 'status=1\n' });
    expect(result.summary).toContain('1 new, 0 worsened, 1 unchanged');
    const [first] = JSON.parse(readFileSync(join(cwd, 'timberlint-reports/report.sarif'), 'utf8')).runs[0].results;
    expect(decodeURIComponent(first.locations[0].physicalLocation.artifactLocation.uri)).toBe(MODEL);
    expect(git(cwd, 'status', '--short')).toBe('?? timberlint-reports/');
    expect(git(cwd, 'worktree', 'list').split('\n')).toHaveLength(1);
  });

  test('the action counts every finding where the base has no model', async () => {
    const { cwd, base } = checkout({}, revision(200), false);
    const { status, stdout } = await runAction(cwd, { base, models: 'models' });
    expect([status, stdout]).toEqual([1, expect.stringContaining('::warning::The base revision could not be checked')]);
  });

  test('the action stops where the base cannot be fetched', async () => {
    const { cwd } = checkout({}, revision(200), false);
    const result = await runAction(cwd, { base: 'no-such-branch' });
    expect(result, result.stdout + result.stderr).toMatchObject({ status: 2, output: 'status=2\n', summary: '' });
  });

  test.skipIf(!lfs)('the action passes a change that leaves an old fault, in Git LFS', async () => {
    const { cwd, base } = checkout(revision(50), revision(200), true);
    const result = await runAction(cwd, { base });
    expect(result, result.stdout + result.stderr).toMatchObject({
      status: 0,
      summary: expect.stringContaining('1 unchanged, 1 resolved'),
    });
  });

  test.for([false, true])('the GitLab job in the docs compares with the base; Git LFS: %s', async (own, { skip }) => {
    skip(own && !lfs);
    const { cwd, base } = checkout(revision(60), revision(50), own);
    const result = await runGitLabJob(cwd, base, own);
    expect(result, result.stdout + result.stderr).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('0 new, 1 worsened, 1 unchanged'),
    });
    expect(existsSync(join(cwd, 'report.xml'))).toBe(true);
  });
});
