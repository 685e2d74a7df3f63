import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv/dist/2020.js';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { globalIdOf, writeIfc } from '../../fixtures/builder/index.js';
import { STATED } from '../support/check.js';
import { MAIN, run, scratchFolders, writeTree } from '../support/command.js';
import { ACCEPTED, CONTROL, HOSTILE, jointWithEnd, unknownScrew } from '../support/gate.js';

const folderOf = scratchFolders();
const check = (cwd: string, ...args: string[]) => run(process.execPath, [MAIN, 'check', ...args], { cwd });
const reportOf = async (cwd: string, ...args: string[]) =>
  JSON.parse((await check(cwd, ...args, '--format', 'json')).stdout);

const config = (more = {}) => JSON.stringify({ ...STATED, ...more });
const model = (end: number, name = 'Beam') => writeIfc(jointWithEnd(name, end));
const SOUND = model(200);

test('the example gives its findings, a report that fits the shipped schema, and the same bytes twice', async () => {
  const args = ['fixtures/example/building.ifc', '--loads', 'fixtures/example/loads.csv'];
  const output = join(folderOf(), 'report.json');
  const [text, json] = await Promise.all([
    check('.', ...args, '--output', output),
    check('.', ...args, '--format', 'json'),
  ]);
  expect([text.status, text.stderr, json.status]).toEqual([1, '', 1]);
  expect(text.stdout).toMatch(/\d+ screws in \d+ connections/);
  expect(text.stdout).toContain('End distance 40 mm in "Wall rail A-R1"');
  expect(readFileSync(output, 'utf8') === json.stdout).toBe(true);

  const report = JSON.parse(json.stdout);
  const validate = new Ajv({ strict: false }).compile(JSON.parse(readFileSync('dist/report.schema.json', 'utf8')));
  validate({ ...report, summary: { ...report.summary, addedLater: 1 } });
  expect(validate.errors).toBeNull();
  expect(validate({ ...report, summary: { ...report.summary, fail: 'many' } })).toBe(false);
});

describe('bad input gives exit 2 and the cause, and leaves the files as they were', () => {
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 12345\n`;
  const loads = `connection,axial\n${globalIdOf(0)},heavy\n`;
  test.each([
    ['a truncated model', { 'a.ifc': SOUND.slice(0, SOUND.length / 2) }, [], /a\.ifc.*(truncated|cut|incomplete)/i],
    ['an empty model', { 'a.ifc': '' }, [], /a\.ifc.*empty/],
    ['no IFC', { 'a.ifc': 'Minutes of the meeting' }, [], /a\.ifc.*not an IFC/i],
    ['a Git LFS pointer', { 'a.ifc': pointer }, [], /a\.ifc.*LFS/],
    ['a missing model', {}, ['b.ifc'], /b\.ifc.*no such file/],
    ['a wrong key', { 'timberlint.yaml': 'servceClass: 1' }, [], /timberlint\.yaml, line 1.*serviceClass/],
    ['a wrong load', { 'loads.csv': loads }, ['--loads', 'loads.csv'], /loads\.csv, row 2.*heavy/],
    ['a wrong baseline', {}, ['--baseline', 'a.ifc'], /a\.ifc.*not a JSON report/],
    ['an unknown flag', {}, ['--strict'], /unknown option '--strict'/],
    ['an unknown extension', {}, ['--output', 'report.doc'], /report\.doc.*extension/],
    ['an output in no folder, before the model', { 'a.ifc': '' }, ['--output', 'no/r.json'], /no\/r\.json.*no folder/],
    ['an output over an input', { 'timberlint.json': '{}' }, ['--output', 'timberlint.json'], /is an input/],
  ])('%s', async (_name, files, args, cause) => {
    const folder = folderOf({ 'a.ifc': SOUND, 'earlier.json': 'earlier', ...files });
    const before = readdirSync(folder);
    const { status, stdout, stderr } = await check(
      folder,
      'a.ifc',
      ...args,
      '--output=earlier.json',
      '--output=new.md',
    );
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(cause);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(readdirSync(folder)).toEqual(before);
    expect(readFileSync(join(folder, 'earlier.json'), 'utf8')).toBe('earlier');
  });
});

describe('exit status', () => {
  const folder = folderOf({
    'timberlint.json': config(),
    'sound.ifc': SOUND,
    'review.ifc': model(100),
    'fail.ifc': model(60),
    'unknown.ifc': writeIfc(unknownScrew()),
  });
  test.each([
    ['sound.ifc --fail-on review', 0],
    ['review.ifc', 0],
    ['review.ifc --fail-on review', 1],
    ['fail.ifc --fail-on never', 0],
    ['unknown.ifc --allow-empty', 0],
    ['unknown.ifc --allow-empty --fail-on review', 1],
  ])('%s gives %d', async (args, status) => {
    expect((await check(folder, ...args.split(' '))).status).toBe(status);
  });

  test('is 3 where nothing was checked, and the report is written', async () => {
    const { status, stderr } = await check(folder, 'unknown.ifc', '--fail-on', 'never', '--output', 'empty.json');
    expect([status, stderr]).toEqual([3, expect.stringContaining('--allow-empty')]);
    expect(JSON.parse(readFileSync(join(folder, 'empty.json'), 'utf8')).summary).toMatchObject({ notCovered: 1 });
  });
});

describe('timberlint check', () => {
  test('reads a folder, each model with its nearest configuration and its waivers', async () => {
    const waiver = { rule: 'distance.end', connection: globalIdOf(0), actual: 60, ...ACCEPTED };
    const folder = folderOf({
      'timberlint.json': config({ waivers: [{ ...waiver, until: '2020-01-01' }] }),
      'models/a/hall.ifc': model(60),
      'models/b/timberlint.json': config({ waivers: [waiver] }),
      'models/b/deep/hall.ifc': model(60),
      'models/notes.txt': 'No model',
    });
    const { status, stdout, stderr } = await check(folder, 'models', '--format', 'json');
    const { models, connections, waivers } = JSON.parse(stdout);
    expect(models.map(({ file }) => file)).toEqual([join('models/a/hall.ifc'), join('models/b/deep/hall.ifc')]);
    expect(connections.map(({ checks }) => checks.some(({ waived }) => waived))).toEqual([false, true]);
    expect(waivers.map(({ state }) => state)).toEqual(['expired', 'applied']);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/warning: .*held until 2020-01-01/)]);
  });

  test('joins screws and timber from separate files only with --federate', async () => {
    const { members, screws } = jointWithEnd('Beam', 200);
    const folder = folderOf({
      'timberlint.json': config(),
      'screws.ifc': writeIfc({ members: [], screws }),
      'timber.ifc': writeIfc({ members, screws: [] }),
    });
    expect((await reportOf(folder, '.', '--federate')).summary).toMatchObject({ screws: 4, connections: 1, pass: 1 });
    expect((await reportOf(folder, '.')).summary.pass).toBe(0);
  });

  test('replaces its own baseline, and fails only on a worsening', async () => {
    const folder = folderOf({ 'timberlint.json': config(), 'a.ifc': model(60) });
    expect((await check(folder, 'a.ifc', '--output', 'base.json')).status).toBe(1);
    const again = () => check(folder, 'a.ifc', '--baseline', 'base.json', '--output', 'base.json');
    writeTree(folder, { 'a.ifc': model(70) });
    expect(await again()).toMatchObject({ status: 0, stdout: expect.stringContaining('0 worsened, 1 unchanged') });
    writeTree(folder, { 'a.ifc': model(65) });
    expect(await again()).toMatchObject({ status: 1, stdout: expect.stringContaining('1 worsened, 0 unchanged') });
  });

  test('writes the version of BCF that is asked for', async () => {
    const folder = folderOf({ 'a.ifc': model(50) });
    await check(folder, 'a.ifc', '--output', 'a.bcf', '--bcf-version', '3.0');
    expect(strFromU8(unzipSync(readFileSync(join(folder, 'a.bcf')))['bcf.version']!)).toContain('VersionId="3.0"');
  });

  test('sends no control character to the terminal, in a result, a warning or an error', async () => {
    const waivers = [{ rule: HOSTILE, connection: HOSTILE, ...ACCEPTED }];
    const folder = folderOf({ 'a.ifc': model(60, HOSTILE), 'timberlint.json': config({ waivers }) });
    const { stdout, stderr } = await check(folder, 'a.ifc', '--format', 'junit', '--output', 'a.txt');
    const explained = await run(process.execPath, [MAIN, 'explain', 'a.ifc', globalIdOf(0)], { cwd: folder });
    const refused = await check(folder, HOSTILE);
    expect(stdout).not.toMatch(CONTROL);
    for (const text of [stderr, readFileSync(join(folder, 'a.txt'), 'utf8'), explained.stdout, refused.stderr]) {
      expect(text).toContain('=HYPERLINK("x")<script>&');
      expect(text).not.toMatch(CONTROL);
    }
  });
});
