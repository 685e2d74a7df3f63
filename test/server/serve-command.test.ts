import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { formOf, linesOf } from './service.js';

function start(port: number) {
  const folder = mkdtempSync(join(tmpdir(), 'service-test-'));
  // A process group of its own, which is signalled as a whole, as by a terminal.
  const child = spawn(process.execPath, ['dist/cli/main.js', 'serve', '--port', `${port}`], {
    env: { ...process.env, TMPDIR: folder, TIMBERLINT_TOKEN: '' },
    detached: true,
  });
  onTestFinished(() => {
    child.kill('SIGKILL');
    rmSync(folder, { recursive: true });
  });
  return { child, folder, status: once(child, 'exit').then(([status]) => status) };
}

async function startChecking() {
  const server = start(0);
  const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(`${await once(server.child.stdout, 'data')}`)!;
  const body = formOf(['model', 'building.ifc', readFileSync('fixtures/example/building.ifc', 'utf8')]);
  const next = linesOf(await fetch(`${url}/v1/checks?stream=true`, { method: 'POST', body }));
  expect([await next(), await next()]).toMatchObject([{ type: 'queued' }, { type: 'progress' }]);
  return { ...server, next };
}

describe.skipIf(process.platform === 'win32')('timberlint serve', () => {
  it('answers the running check after SIGTERM, and exits with 0', async () => {
    const { child, folder, status, next } = await startChecking();
    process.kill(-child.pid!, 'SIGTERM');
    let line = await next();
    while (line.type === 'progress') line = await next();
    expect(line).toHaveProperty('report.models.0.file', 'building.ifc');
    expect(await status).toBe(0);
    expect(readdirSync(folder)).toEqual([]);
  });

  it('stops at once on a second signal, and still leaves no file', async () => {
    const { child, folder, status } = await startChecking();
    child.kill('SIGTERM');
    child.kill('SIGINT');
    expect(await status).toBe(2);
    expect(readdirSync(folder)).toEqual([]);
  });

  it('says that the port is in use, and exits with 2', async () => {
    const holder = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void holder.close());
    await once(holder, 'listening');
    const { port } = holder.address() as AddressInfo;
    const { child, status } = start(port);
    expect(await text(child.stderr)).toBe(`timberlint: --port: ${port} is in use; give another, or 0 for a free one\n`);
    expect(await status).toBe(2);
  });
});
