import { type AddressInfo, isIPv6 } from 'node:net';
import type { Duplex } from 'node:stream';
import multipart from '@fastify/multipart';
import Fastify, { type FastifyInstance } from 'fastify';
import { printable } from '../report/plain-text.js';
import { VERSION } from '../version.js';
import type { Health, PackList } from './api-schema.js';
import { Checks } from './checks.js';
import { requireOwnSite, requireToken, SECURITY_HEADERS } from './guards.js';
import { openApiDocument } from './openapi.js';
import { packList } from './pack-list.js';
import { Pool } from './pool.js';
import { PROBLEM_TYPE, Problem, problemOf, sendProblem } from './problem.js';
import type { Settings } from './settings.js';
import { staticFile } from './static-files.js';

/** The longest that a whole upload may take, however steadily it arrives. */
const UPLOAD_MILLISECONDS = 15 * 60_000;

export interface Server {
  readonly url: string;
  /** Takes no more requests, and resolves when the running checks are answered. */
  close(): Promise<void>;
}

export async function startServer(
  settings: Settings,
  writeLog: (line: string) => void,
  pool: Pool = new Pool(settings),
): Promise<Server> {
  const log = (line: string): void => writeLog(printable(line));
  const checks = new Checks(settings, pool, log);
  const app = createApp(settings, log);
  await addRoutes(app, settings, pool, checks);
  await app.listen({ host: settings.host, port: settings.port });
  pool.warm();
  const abandon = (): void => {
    void pool.close();
    checks.removeFiles();
  };
  process.once('exit', abandon);

  const { address, port } = app.server.address() as AddressInfo;
  return {
    url: `http://${isIPv6(address) ? `[${address}]` : address}:${port}`,
    async close(): Promise<void> {
      pool.drain();
      app.server.close();
      await checks.finished();
      await Promise.all([app.close(), pool.close()]);
      process.off('exit', abandon);
    },
  };
}

/** Fastify with the guards in place, and with a problem for each error that it or Node would answer by itself. */
function createApp(settings: Settings, log: (line: string) => void): FastifyInstance {
  const app = Fastify({
    http: { requireHostHeader: false },
    requestTimeout: UPLOAD_MILLISECONDS,
    forceCloseConnections: true,
    return503OnClosing: false,
    clientErrorHandler: refuseMalformed,
    frameworkErrors: (error, _request, reply) => sendProblem(reply.headers(SECURITY_HEADERS), problemOf(error, log)),
  });
  // A client that asks before it sends is told to go on only once it has a place in the queue.
  app.server.on('checkContinue', app.routing).on('checkExpectation', app.routing);
  app.addHook('onRequest', async (request, reply) => {
    reply.headers(SECURITY_HEADERS);
    requireOwnSite(request.headers, settings);
  });
  app.setErrorHandler((error, _request, reply) => sendProblem(reply, problemOf(error, log)));
  app.setNotFoundHandler(({ method }) => {
    throw new Problem(404, `There is nothing to ${method} here. /openapi.json describes the API.`);
  });
  // No body is read but a form, and that by its route.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_request, _body, done) => done(null));
  return app;
}

async function addRoutes(app: FastifyInstance, settings: Settings, pool: Pool, checks: Checks): Promise<void> {
  await app.register(async (api) => {
    let packs: PackList | undefined;
    api.addHook('onRequest', async ({ headers }) => requireToken(headers, settings.token));
    await api.register(multipart);
    api.post('/v1/checks', (request, reply) => checks.handle(request, reply));
    api.get('/v1/packs', async () => (packs ??= packList()));
  });
  app.get('/healthz', async (): Promise<Health> => {
    pool.draining.throwIfAborted();
    return { status: 'ok', version: VERSION, ...pool.load };
  });
  const document = openApiDocument(settings.token !== undefined);
  app.get('/openapi.json', async () => document);
  app.get<{ Params: { '*': string } }>('/*', async (request, reply) => {
    const file = await staticFile(request.params['*']);
    return file ? reply.type(file.mediaType).send(file.bytes) : reply.callNotFound();
  });
}

function refuseMalformed({ code }: { code: string }, socket: Duplex): void {
  const { details } =
    code === 'ERR_HTTP_REQUEST_TIMEOUT'
      ? new Problem(408, 'The request took too long to arrive.')
      : code === 'HPE_HEADER_OVERFLOW'
        ? new Problem(431, 'The address and the headers are too long.')
        : new Problem(400, 'The request is not valid HTTP.');
  const body = JSON.stringify(details);
  const head = [
    `HTTP/1.1 ${details.status} ${details.title}`,
    `Content-Type: ${PROBLEM_TYPE}`,
    `Content-Length: ${Buffer.byteLength(body)}`,
    'Connection: close',
  ];
  if (socket.writable) socket.write(`${head.join('\r\n')}\r\n\r\n${body}`);
  socket.destroy();
}
