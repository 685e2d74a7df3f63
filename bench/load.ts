import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { lapJoint, writeIfc } from '../fixtures/builder/index.js';
import { times } from '../fixtures/builder/polyhedron.js';
import type { Report } from '../src/index.js';
import { median, table } from './measure.js';

// Starts a server of its own on loopback, loads it, and exits with 1 if it misbehaves. docs/service.md has the method.

const CLI = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
const UPLOADS = 200;
const CLIENTS = 16;
/** Fewer places than clients, so that the queue fills. */
const POOL = ['--workers', '2', '--queue', '10'];
const KILL_AT = 100;
const MOST_TRIES = 100;
const MOST_GROWTH = 1.25;
const CONFIG = JSON.stringify({ serviceClass: 1, predrilled: false, loading: 'lateral' });

interface Sample {
  readonly quarter: number;
  readonly server: number;
  readonly workers: number;
  readonly health: number;
}

const folder = mkdtempSync(join(tmpdir(), 'load-run-'));
const server = spawn(process.execPath, [CLI, 'serve', '--host', '127.0.0.1', '--port', '0', ...POOL], {
  env: { ...process.env, TMPDIR: folder, TIMBERLINT_TOKEN: '' },
  stdio: ['ignore', 'pipe', 'ignore'],
});
process.once('exit', () => {
  server.kill();
  rmSync(folder, { recursive: true, force: true });
});
const [url] = /http:\S+/.exec(`${await once(server.stdout, 'data')}`)!;

const tally = { good: 0, correct: 0, broken: 0, refused: 0, aborted: 0, queueFull: 0, workerStopped: 0 };
const faults: string[] = [];
const samples: Sample[] = [];
let taken = 0;

/** The server and its workers, with the memory of each in MB. */
function processes(): { pid: number; memory: number }[] {
  return execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number))
    .filter(([pid, parent]) => pid === server.pid || parent === server.pid)
    .map(([pid, , kilobytes]) => ({ pid: pid!, memory: kilobytes! / 1000 }));
}

/** No two uploads have the same end distance, so a report shows whose it is. */
function modelOf(index: number): { name: string; text: string; screws: number; end: number } {
  const [end, columns] = [30 + index, 2 + (index % 3)];
  const text = writeIfc(lapJoint({ rows: 2, columns, head: { end: 400 }, point: { end } }));
  return { name: `model-${index}.ifc`, text, screws: 2 * columns, end };
}

function post(name: string, text: string, query = ''): Promise<Response> {
  const body = new FormData();
  body.append('model', new Blob([text]), name);
  body.append('config', new Blob([CONFIG]), 'timberlint.json');
  return fetch(`${url}/v1/checks${query}`, { method: 'POST', body });
}

/** Tries again after each 503, when the server says to. */
async function patiently(send: () => Promise<Response>): Promise<Response> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const response = await send();
    if (response.status !== 503) return response;
    const { detail } = (await response.json()) as { detail: string };
    tally[detail.includes('queue is full') ? 'queueFull' : 'workerStopped']++;
    await sleep(1000 * Number(response.headers.get('retry-after')));
  }
  throw new Error(`An upload was refused ${MOST_TRIES} times`);
}

async function good(index: number): Promise<void> {
  const { name, text, screws, end } = modelOf(index);
  const response = await patiently(() => post(name, text));
  const report = (await response.json()) as Report;
  const isOwn =
    response.ok &&
    report.models[0]?.file === name &&
    report.models[0].sha256 === createHash('sha256').update(text).digest('hex') &&
    report.summary.screws === screws &&
    report.connections[0]?.checks.some(({ rule, actual }) => rule === 'distance.end' && actual === end);
  tally.good++;
  if (isOwn) tally.correct++;
  else faults.push(`${name} got ${response.status}, and not its own report`);
}

async function broken(index: number): Promise<void> {
  const { name, text } = modelOf(index);
  const response = await patiently(() => post(name, index % 20 < 10 ? text.slice(0, text.length / 2) : 'not a model'));
  const { file } = (await response.json()) as { file?: string };
  tally.broken++;
  if (response.status === 422 && file === name) tally.refused++;
  else faults.push(`${name} is broken, and got ${response.status}`);
}

async function abortedInUpload(index: number): Promise<void> {
  const { name, text } = modelOf(index);
  const headers = { 'content-type': 'multipart/form-data; boundary=cut' };
  const sent = request(`${url}/v1/checks`, { method: 'POST', headers }).on('error', () => undefined);
  sent.write(`--cut\r\nContent-Disposition: form-data; name="model"; filename="${name}"\r\n\r\n${text.slice(0, 2000)}`);
  await sleep(200);
  sent.destroy();
  tally.aborted++;
}

/** Hangs up at the first line of this type. */
async function abortedAt(type: 'queued' | 'progress', index: number): Promise<void> {
  const { name, text } = modelOf(index);
  const response = await patiently(() => post(name, text, '?stream=true'));
  for await (const lines of response.body!.pipeThrough(new TextDecoderStream())) {
    if (lines.includes(`"type":"${type}"`)) break;
  }
  tally.aborted++;
}

function upload(index: number): Promise<void> {
  if (index % 10 === 3) return broken(index);
  if (index % 30 === 7) return abortedInUpload(index);
  if (index % 30 === 17) return abortedAt('queued', index);
  return index % 30 === 27 ? abortedAt('progress', index) : good(index);
}

async function client(): Promise<void> {
  while (taken < UPLOADS) {
    const index = taken++;
    if (index === KILL_AT) process.kill(processes().find(({ pid }) => pid !== server.pid)!.pid, 'SIGKILL');
    await upload(index);
  }
}

async function sample(): Promise<void> {
  const start = performance.now();
  const response = await fetch(`${url}/healthz`);
  await response.text();
  const health = performance.now() - start;
  if (!response.ok) faults.push(`/healthz gave ${response.status}`);
  const all = processes();
  const own = all.find(({ pid }) => pid === server.pid)!.memory;
  const workers = all.reduce((sum, { memory }) => sum + memory, 0) - own;
  samples.push({ quarter: Math.min(3, Math.floor((4 * taken) / UPLOADS)), server: own, workers, health });
}

const start = performance.now();
const clients = Promise.all(times(CLIENTS, client));
do await sample();
while (!(await Promise.race([clients, sleep(500)])));
const seconds = (performance.now() - start) / 1000;

await sleep(1000);
const left = readdirSync(folder).length;
server.kill('SIGTERM');
const [status] = await once(server, 'exit');

const peaks = (of: 'server' | 'workers'): number[] =>
  times(4, (quarter) => Math.round(Math.max(...samples.filter((s) => s.quarter === quarter).map((s) => s[of]))));
for (const of of ['server', 'workers'] as const) {
  const [first, second, , last] = peaks(of);
  if (last! > MOST_GROWTH * Math.max(first!, second!)) faults.push(`The memory of the ${of} grew`);
}
if (left > 0) faults.push('Temporary files were left');
if (status !== 0) faults.push(`The server ended with ${status}`);

const health = samples.map((s) => s.health);
console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
console.log(
  table(
    ['Figure', 'Value'],
    [
      ['Good uploads with their own correct report', `${tally.correct} of ${tally.good}`],
      ['Broken files refused with 422', `${tally.refused} of ${tally.broken}`],
      ['Requests aborted', `${tally.aborted}`],
      ['503s: queue full, worker killed', `${tally.queueFull}, ${tally.workerStopped}`],
      ['Temporary files left', `${left}`],
      ['Server’s peak memory in each quarter, MB', peaks('server').join(', ')],
      ['Workers’ peak memory in each quarter, MB', peaks('workers').join(', ')],
      ['`/healthz`, median and slowest, ms', `${median(health).toFixed(0)}, ${Math.max(...health).toFixed(0)}`],
      ['Whole run, s', seconds.toFixed(0)],
    ],
  ),
);
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
