import { once } from 'node:events';
import { createReadStream, rmSync } from 'node:fs';
import { mkdtemp, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { FORMATS } from '../report/formats.js';
import { type CheckQuery, checkQuerySchema, type StreamLine } from './api-schema.js';
import { dispositionOf } from './disposition.js';
import { SECURITY_HEADERS } from './guards.js';
import type { Pool } from './pool.js';
import { Problem, problemOf, sendProblem } from './problem.js';
import type { Job } from './protocol.js';
import type { Settings } from './settings.js';
import { receiveFiles, requireForm } from './upload.js';

export const NDJSON_TYPE = 'application/x-ndjson';

/** For the log alone, as nobody is left to answer. */
const CLIENT_CLOSED = 499;

/** Takes each request to `POST /v1/checks` from its upload to the removal of its files. */
export class Checks {
  private readonly folders = new Set<string>();
  private readonly underWay = new Set<Promise<unknown>>();

  constructor(
    private readonly settings: Settings,
    private readonly pool: Pool,
    private readonly log: (line: string) => void,
  ) {}

  async handle(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const query = queryOf(request);
    requireForm(request, this.settings);
    if (request.socket.destroyed) return reply.hijack();
    const leave = this.pool.admit();
    const client = closingOf(request, reply);
    const work = Promise.all([this.answer(request, reply, query, client, leave), once(client, 'abort')]);
    this.underWay.add(work);
    await work.finally(() => this.underWay.delete(work));
    return reply;
  }

  /** Resolves when every request in hand is answered and its files are removed. */
  async finished(): Promise<void> {
    await Promise.allSettled(this.underWay);
  }

  /** For a process that is ending with checks still in hand. */
  removeFiles(): void {
    for (const folder of this.folders) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }

  private async answer(
    request: FastifyRequest,
    reply: FastifyReply,
    query: CheckQuery,
    client: AbortSignal,
    leave: () => void,
  ): Promise<void> {
    const start = performance.now();
    let folder: string | undefined;
    let models: string[] = [];
    let problem: Problem | undefined;
    try {
      folder = await mkdtemp(join(this.settings.temporaryFolder, 'timberlint-'));
      this.folders.add(folder);
      if (request.headers.expect?.toLowerCase() === '100-continue') reply.raw.writeContinue();
      const files = await receiveFiles(request, folder, this.settings, [client, this.pool.draining]);
      models = files.filter(({ field }) => field === 'model').map(({ name }) => name);
      const job: Job = { files, query, output: join(folder, 'answer') };
      await (query.stream === 'true' ? this.stream(job, reply, client) : this.download(job, reply, client, models[0]!));
      await this.send(job.output, reply, client);
    } catch (error) {
      problem = problemOf(client.aborted ? client.reason : error, this.log);
    }
    leave();
    if (folder) await this.remove(folder);
    if (problem) refuse(reply, problem);
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    const cause = problem && problem.status >= 500 ? ` ${problem.message}` : '';
    this.log(`check ${problem?.status ?? 200} ${seconds} s ${query.format} ${JSON.stringify(models)}${cause}`);
  }

  private async download(job: Job, reply: FastifyReply, client: AbortSignal, model: string): Promise<void> {
    await this.pool.run(job, client, () => undefined);
    const { size } = await stat(job.output);
    reply.hijack().raw.writeHead(200, {
      ...SECURITY_HEADERS,
      'content-type': FORMATS[job.query.format].mediaType,
      'content-length': size,
      'content-disposition': dispositionOf(model, job.query.format),
    });
  }

  private async stream(job: Job, reply: FastifyReply, client: AbortSignal): Promise<void> {
    // nginx holds lines back unless it is told not to.
    reply.hijack().raw.writeHead(200, { ...SECURITY_HEADERS, 'content-type': NDJSON_TYPE, 'x-accel-buffering': 'no' });
    reply.raw.write(lineOf({ type: 'queued' }));
    await this.pool.run(job, client, ({ stage, file, done, total }) => {
      if (!reply.raw.writableNeedDrain) reply.raw.write(lineOf({ type: 'progress', stage, file, done, total }));
    });
  }

  private async send(path: string, { raw: response }: FastifyReply, client: AbortSignal): Promise<void> {
    const { size } = await stat(path);
    client.throwIfAborted();
    response.setTimeout(this.settings.stallSeconds * 1000);
    const file = createReadStream(path).on('error', (error) => response.destroy(error));
    file.pipe(response);
    await once(client, 'abort');
    file.destroy();
    // A client that knows the length may hang up on the last byte, before the response is ended.
    if (file.bytesRead < size) throw client.reason;
  }

  private async remove(folder: string): Promise<void> {
    try {
      await rm(folder, { recursive: true, force: true, maxRetries: 3 });
      this.folders.delete(folder);
    } catch (error) {
      this.log(`error: ${(error as Error).message}`);
    }
  }
}

/** Aborted when the answer has been sent, or can no longer be. A pipelined one hears of that only from its socket. */
function closingOf({ socket }: FastifyRequest, reply: FastifyReply): AbortSignal {
  const closing = new AbortController();
  const close = (): void => {
    socket.off('close', close);
    closing.abort(new Problem(CLIENT_CLOSED, 'The client closed the connection.'));
  };
  socket.on('close', close);
  reply.raw.on('close', close);
  return closing.signal;
}

const lineOf = (line: StreamLine): string => `${JSON.stringify(line)}\n`;

function refuse(reply: FastifyReply, problem: Problem): void {
  if (reply.raw.destroyed) reply.hijack();
  else if (reply.raw.headersSent) reply.raw.end(lineOf({ type: 'problem', ...problem.details }));
  else sendProblem(reply, problem);
}

function queryOf(request: FastifyRequest): CheckQuery {
  const { data, error } = checkQuerySchema.safeParse({ ...(request.query as object) });
  if (error) {
    const causes = error.issues.map(({ path, message }) =>
      path.length > 0 ? `${String(path[0])}: ${message}` : message,
    );
    throw new Problem(400, `The query cannot be used. ${causes.join('. ')}.`);
  }
  if (data.stream === 'true' && data.format !== 'json') throw new Problem(400, 'Only the format json can be streamed.');
  return data;
}
