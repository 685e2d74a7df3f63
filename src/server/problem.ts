import { STATUS_CODES } from 'node:http';
import type { FastifyReply } from 'fastify';
import type { ProblemDetails } from './api-schema.js';

export const PROBLEM_TYPE = 'application/problem+json';
const RETRY_SECONDS = 5;

/** A refusal whose cause the client may be told. */
export class Problem extends Error {
  override readonly name = 'Problem';

  constructor(
    readonly status: number,
    detail: string,
    readonly where: Pick<ProblemDetails, 'file' | 'place'> = {},
  ) {
    super(detail);
  }

  /** As RFC 9457 has it. With no `type`, the title is that of the status. */
  get details(): ProblemDetails {
    return { title: STATUS_CODES[this.status] ?? 'Error', status: this.status, detail: this.message, ...this.where };
  }
}

/** The text of an unforeseen error may hold a path on the server, so it goes to the log and not to the client. */
export function problemOf(error: unknown, log: (line: string) => void): Problem {
  if (error instanceof Problem) return error;
  const { code, statusCode = 500, message } = error as { code?: string; statusCode?: number; message?: string };
  if (code?.startsWith('FST_') && statusCode < 500) return new Problem(statusCode, `${message}.`);
  log(`error: ${message ?? error}`);
  return code === 'ENOSPC'
    ? new Problem(507, 'The server has no room for temporary files.')
    : new Problem(500, 'The check could not finish, through a fault of the server. Its log has the cause.');
}

export function sendProblem(reply: FastifyReply, problem: Problem): FastifyReply {
  if (problem.status === 401) reply.header('www-authenticate', 'Bearer');
  if (problem.status === 503) reply.header('retry-after', RETRY_SECONDS);
  return reply.code(problem.status).type(PROBLEM_TYPE).send(JSON.stringify(problem.details));
}
