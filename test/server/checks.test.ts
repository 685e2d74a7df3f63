import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { globalIdOf, lapJoint, sideBySide, writeIfc } from '../../fixtures/builder/index.js';
import { streamLineSchema } from '../../src/server/api-schema.js';
import { STATED } from '../support/check.js';
import { expectProblem, type Part, serve } from './service.js';

// The second joint's end distance of 30 mm is below the 80 mm (10 d) of an unloaded end, EN 1995-1-1 Table 8.2.
const MODEL: Part = ['model', 'träbjälklag.ifc', writeIfc(sideBySide(lapJoint(), lapJoint({ point: { end: 30 } })))];
const CONFIG: Part = ['config', 'project.json', JSON.stringify(STATED)];
const LOADS: Part = ['loads', 'loads.csv', `connection,axial,lateral\n${globalIdOf(0)},1,1\n`];
const PROJECT = [MODEL, CONFIG, LOADS];

let service: Awaited<ReturnType<typeof serve>>;
let json: string;

beforeAll(async () => {
  service = await serve();
  for (const [, name, content] of PROJECT) writeFileSync(join(service.folder, name), content!);
  json = await (await service.post(PROJECT)).text();
});
afterAll(() => service.stop());

const reportOf = async (parts: Part[], query = '') => (await service.post(parts, query)).json();

describe('POST /v1/checks', () => {
  it('gives the report, with 200 whatever the verdict', () => {
    expect(JSON.parse(json).summary).toMatchObject({ screws: 8, connections: 2, pass: 1, fail: 1, withoutLoads: 1 });
  });

  it('gives the same bytes as the command line, in each kind of format', async () => {
    const inputs = [MODEL[1], '--config', CONFIG[1], '--loads', LOADS[1]];
    const command = (format: string) =>
      spawnSync(process.execPath, [resolve('dist/cli/main.js'), 'check', ...inputs, '--format', format], {
        cwd: service.folder,
        encoding: 'utf8',
      }).stdout;
    expect(json).toBe(command('json'));
    const csv = await service.post(PROJECT, 'format=csv');
    expect(csv.headers.get('content-type')).toBe('text/csv; charset=utf-8');
    expect(Buffer.from(await csv.arrayBuffer()).toString()).toBe(command('csv'));
  });

  it('gives a workbook as a download named after the model', async () => {
    const response = await service.post(PROJECT, 'format=xlsx');
    expect(response.headers.get('content-disposition')).toContain("filename*=UTF-8''tr%C3%A4bj%C3%A4lklag.xlsx");
    const { read } = await import('xlsx');
    const { Sheets } = read(await response.arrayBuffer());
    expect(JSON.stringify(Sheets)).toContain('distance.end');
  });

  it('streams its place in the queue, each stage and then the same report', async () => {
    const response = await service.post(PROJECT, 'stream=true');
    expect(response.headers.get('content-type')).toBe('application/x-ndjson');
    const lines = (await response.text())
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    for (const line of lines) streamLineSchema.parse(line);
    expect([...new Set(lines.map(({ type, stage }) => stage ?? type))]).toEqual(['queued', 'read', 'check', 'report']);
    expect(lines.at(-1)).toEqual({ type: 'report', report: JSON.parse(json) });
  });

  it('adds the working of all connections, or of those named', async () => {
    const worked = async (query: string) =>
      (await reportOf(PROJECT, query)).connections.flatMap(({ id, calculation }) => (calculation >= 0 ? [id] : []));
    const ids = JSON.parse(json).connections.map(({ id }) => id);
    expect(await worked('calculations=true')).toEqual(ids);
    expect(await worked(`explain=${ids[1]}`)).toEqual([ids[1]]);
    expect(await worked(`explain=${ids[0]}&explain=${ids[1]}`)).toEqual(ids);
  });

  it('lets the screws of one model meet the timber of another with federate', async () => {
    const scene = lapJoint();
    const parts: Part[] = [
      ['model', 'timber.ifc', writeIfc({ ...scene, screws: [] })],
      ['model', 'screws.ifc', writeIfc({ ...scene, members: [] })],
      CONFIG,
    ];
    expect((await reportOf(parts, 'federate=true')).summary).toMatchObject({ connections: 1, pass: 1 });
    expect((await reportOf(parts)).summary.pass).toBe(0);
  });

  it('takes a baseline', async () => {
    expect(await reportOf([...PROJECT, ['baseline', 'last.json', json]])).toHaveProperty('baseline.file', 'last.json');
  });

  it('names the file, place and cause of a fault', async () => {
    const loads: Part = ['loads', 'loads.csv', 'connection,axial\nabc,much\n'];
    const problem = await expectProblem(service.post([MODEL, loads]), 422, /much/);
    expect(problem).toMatchObject({ file: 'loads.csv', place: expect.stringMatching(/row 2/) });
    await expectProblem(service.post([['model', 'empty.ifc', '']]), 422, /^empty\.ifc/);
    await expectProblem(service.post([MODEL, ['config', 'big.yaml', '#'.repeat(2 ** 25)]]), 413, /^big\.yaml.*at most/);
  });

  it('ends a stream with the problem', async () => {
    const body = await (await service.post([['model', 'notes.ifc']], 'stream=true')).text();
    const last = JSON.parse(body.trimEnd().split('\n').at(-1)!);
    expect(last).toMatchObject({ type: 'problem', status: 422, file: 'notes.ifc' });
  });
});

describe('the server’s disk', () => {
  it('is not searched for a configuration', async () => {
    writeFileSync(join(service.folder, 'timberlint.yaml'), 'serviceClass: 3\n');
    expect((await reportOf([MODEL])).basis.configuration).toBeNull();
  });

  it.each([resolve('src/rules/eta-22-0789'), 'src/rules/eta-22-0789', '..'])('has no pack at %s', async (folder) => {
    const config: Part = ['config', 'timberlint.json', JSON.stringify({ packs: [folder] })];
    await expectProblem(service.post([MODEL, config]), 422, /may name no folder/);
  });

  it('is named in no answer', async () => {
    const answers = await Promise.all([
      service.post([['model', 'cut.ifc', MODEL[2]!.slice(0, 900)]], 'stream=true'),
      service.post([MODEL, ['config', 'c.yaml', 'a: [']]),
      service.post([MODEL, ['loads', 'l.xlsx', 'PK\x03\x04']]),
      service.post([MODEL, ['baseline', 'b.json', '{']]),
      fetch(`${service.url}/v1/packs`),
      fetch(`${service.url}/openapi.json`),
      fetch(`${service.url}/example/missing.ifc`),
    ]);
    expect(answers.map(({ status }) => status)).toEqual([200, 422, 422, 422, 200, 200, 404]);
    for (const body of [json, ...(await Promise.all(answers.map((answer) => answer.text())))]) {
      for (const path of [join(tmpdir(), 'service-test'), resolve('src'), resolve('dist')]) {
        expect(body).not.toContain(path);
      }
      expect(body).not.toMatch(/upload-\d|node_modules/);
    }
  });
});
