import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { type IncomingMessage, type OutgoingHttpHeaders, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, vi } from 'vitest';
import { Pool } from '../../src/server/pool.js';
import { startServer } from '../../src/server/server.js';
import { type Settings, settingsOf } from '../../src/server/settings.js';

const SCRIPTED = fileURLToPath(new URL('scripted-worker.mjs', import.meta.url));

/** Field, file name and content. */
export type Part = readonly [string, string, string?];

export function formOf(...parts: Part[]) {
  const form = new FormData();
  for (const [field, name, content = 'content'] of parts) form.append(field, new Blob([content]), name);
  return form;
}

export const FORM_TYPE = { 'content-type': 'multipart/form-data; boundary=cut' };
export const partHead = (name: string, field = 'model') =>
  `--cut\r\nContent-Disposition: form-data; name="${field}"; filename="${name}"\r\n\r\n`;
export const FORM_END = '\r\n--cut--\r\n';

export const eventually = (assertion: () => unknown) => vi.waitFor(assertion, { timeout: 60_000, interval: 20 });

/** A server on a free loopback port, with a temporary folder of its own. */
export async function serve(changes: Partial<Settings> = {}, script?: string) {
  const folder = mkdtempSync(join(tmpdir(), 'service-test-'));
  const defaults = settingsOf({ port: '0', host: '127.0.0.1', workers: '1' }, {});
  const settings = { ...defaults, temporaryFolder: folder, ...changes };
  const log: string[] = [];
  const server = await startServer(settings, (line) => log.push(line), new Pool(settings, script));
  const { url } = server;
  const load = async () => (await fetch(`${url}/healthz`)).json();
  return {
    url,
    folder,
    log,
    server,
    post: (parts: Part[], query = '', init: RequestInit = {}) =>
      fetch(`${url}/v1/checks?${query}`, { method: 'POST', body: formOf(...parts), ...init }),
    /** For what fetch does not allow: a Host header, or a body that is left unfinished. */
    open(method: string, path: string, headers: OutgoingHttpHeaders = {}) {
      const sent = request(url, { method, path, headers, agent: false });
      const answer = new Promise<IncomingMessage>((resolve, reject) =>
        sent.on('response', resolve).on('error', reject),
      );
      const response = answer.then(
        async (got) => new Response(await text(got), { status: got.statusCode, headers: got.headers as never }),
      );
      response.catch(() => undefined);
      return { sent, response };
    },
    reaches: (running: number, waiting: number) =>
      eventually(async () => expect(await load()).toMatchObject({ running, waiting })),
    async settles() {
      await this.reaches(0, 0);
      await eventually(() => expect(readdirSync(folder)).toEqual([]));
    },
    async stop() {
      await server.close();
      rmSync(folder, { recursive: true });
    },
  };
}

/** With the scripted worker, for the length of one test. */
export async function serveScripted(changes: Partial<Settings> = {}) {
  const service = await serve(changes, SCRIPTED);
  onTestFinished(service.stop);
  return service;
}

/** Gives the next line of a streamed answer each time it is called. */
export function linesOf(response: Response) {
  const lines = createInterface(Readable.fromWeb(response.body as never)).on('error', () => undefined);
  const iterator = lines[Symbol.asyncIterator]();
  return async () => JSON.parse((await iterator.next()).value ?? 'null');
}

export async function expectProblem(answer: Response | Promise<Response>, status: number, detail: string | RegExp) {
  const response = await answer;
  const problem = await response.json();
  expect(problem).toMatchObject({ status, title: expect.any(String), detail: expect.stringMatching(detail) });
  expect(response.status).toBe(status);
  expect(response.headers.get('content-type')).toMatch(/^application\/problem\+json/);
  return problem;
}
