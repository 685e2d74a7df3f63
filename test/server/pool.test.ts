import { readdirSync } from 'node:fs';
import { connect } from 'node:net';
import { describe, expect, it } from 'vitest';
import { eventually, expectProblem, FORM_END, FORM_TYPE, linesOf, partHead, serveScripted } from './service.js';

type Service = Awaited<ReturnType<typeof serveScripted>>;

/** Starts a check, and returns once it is in a worker. */
async function running(service: Service, name: string, init?: RequestInit) {
  const next = linesOf(await service.post([['model', name]], 'stream=true', init));
  await next();
  const { done: pid } = await next();
  return { pid, next, finish: () => process.kill(pid, 'SIGHUP') };
}

const pidOf = async (service: Service, name = 'quick.ifc') =>
  (await (await service.post([['model', name]])).json()).report.pid;

const expectGone = (pid: number) => eventually(() => expect(() => process.kill(pid, 0)).toThrow('ESRCH'));

describe('the pool', () => {
  it('runs no more checks at once than it has workers, and the rest in turn', async () => {
    const service = await serveScripted({ workers: 2 });
    const [first, second] = [await running(service, 'wait.ifc'), await running(service, 'wait.ifc')];
    const third = pidOf(service);
    await service.reaches(2, 1);
    first.finish();
    expect(await third).toBe(first.pid);
    second.finish();
    expect(await second.next()).toMatchObject({ type: 'report' });
    await service.settles();
  });

  it('refuses with 503 when the queue is full, before the upload is sent', async () => {
    const service = await serveScripted({ queue: 0 });
    const check = await running(service, 'wait.ifc');
    const { sent, response } = service.open('POST', '/v1/checks', FORM_TYPE);
    sent.write(partHead('next.ifc'));
    await expectProblem(response, 503, /queue is full/);
    expect((await response).headers.get('retry-after')).toBe('5');
    expect(readdirSync(service.folder)).toHaveLength(1);
    check.finish();
    await service.settles();
    expect(await pidOf(service)).toBe(check.pid);
  });

  it('answers /healthz during a check, and ends the work when the connection closes', async () => {
    const service = await serveScripted();
    const client = new AbortController();
    const { pid } = await running(service, 'spin.ifc', { signal: client.signal });
    await service.reaches(1, 0);
    client.abort();
    await expectGone(pid);
    await service.settles();
    expect(service.log).toEqual([expect.stringMatching(/^check 499/)]);
  });

  it('drops a queued check whose client has gone', async () => {
    const service = await serveScripted();
    const check = await running(service, 'wait.ifc');
    const client = new AbortController();
    await service.post([['model', 'spin.ifc']], 'stream=true', { signal: client.signal });
    await service.reaches(1, 1);
    client.abort();
    await service.reaches(1, 0);
    check.finish();
    expect(await pidOf(service)).toBe(check.pid);
  });

  it('drops each of several requests on a connection that closes', async () => {
    const service = await serveScripted();
    const body = `${partHead('spin.ifc')}content${FORM_END}`;
    const head = `Host: localhost\r\nContent-Type: ${FORM_TYPE['content-type']}\r\nContent-Length: ${body.length}`;
    const socket = connect(Number(new URL(service.url).port), '127.0.0.1');
    socket.write(`POST /v1/checks HTTP/1.1\r\n${head}\r\n\r\n${body}`.repeat(2));
    await service.reaches(1, 1);
    socket.destroy();
    await service.settles();
  });

  it('stops a check at the time limit', async () => {
    const service = await serveScripted({ timeoutSeconds: 0.2 });
    await expectProblem(service.post([['model', 'spin.ifc']]), 504, /limit of 0\.2 s/);
    await service.settles();
  });

  it('replaces a worker that crashes, or is killed while idle', async () => {
    const service = await serveScripted();
    await expectProblem(service.post([['model', 'crash.ifc']]), 503, /worker stopped/);
    const pid = await pidOf(service);
    process.kill(pid, 'SIGKILL');
    await expectGone(pid);
    expect(await pidOf(service)).toBeGreaterThan(0);
    await service.settles();
  });

  it('ends a worker that holds much memory after its check', async () => {
    const service = await serveScripted();
    const pid = await pidOf(service, 'heavy.ifc');
    await expectGone(pid);
    expect(await pidOf(service)).not.toBe(pid);
  });

  it('logs the cause of its own fault, and keeps it from the client', async () => {
    const service = await serveScripted();
    const { detail } = await expectProblem(service.post([['model', 'fault.ifc']]), 500, /fault of the server/);
    expect(detail).not.toContain(service.folder);
    expect(service.log[0]).toContain(`cannot open ${service.folder}`);
  });

  it('gives up on a client that does not take its answer', async () => {
    const service = await serveScripted({ stallSeconds: 1 });
    const response = await service.post([['model', 'long.ifc']]);
    await service.settles();
    await expect(response.text()).rejects.toThrow();
    expect(service.log).toEqual([expect.stringMatching(/^check 499/)]);
  });

  it('finishes the running check when it closes, and refuses those that have not started', async () => {
    const service = await serveScripted();
    const check = await running(service, 'wait.ifc');
    const queued = linesOf(await service.post([['model', 'queued.ifc']], 'stream=true'));
    const arriving = service.open('POST', '/v1/checks', FORM_TYPE);
    arriving.sent.write(partHead('arriving.ifc'));
    await service.reaches(1, 2);
    const closed = service.server.close();
    expect([await queued(), await queued()]).toMatchObject([{ type: 'queued' }, { type: 'problem', status: 503 }]);
    await expectProblem(arriving.response, 503, /shutting down/);
    check.finish();
    expect(await check.next()).toMatchObject({ type: 'report' });
    await closed;
    expect(readdirSync(service.folder)).toEqual([]);
    await expectGone(check.pid);
  });
});
