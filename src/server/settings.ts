import { availableParallelism, tmpdir } from 'node:os';
import { InputError } from '../errors.js';
import { MEBIBYTE } from '../ifc/limits.js';
import { isLoopback, parseHost, unbracketed } from './hosts.js';

export interface ServeFlags {
  readonly port: string;
  readonly host: string;
  readonly token?: string;
  /** False with `--no-auth`. */
  readonly auth?: boolean;
  readonly allowHost?: readonly string[];
  readonly workers?: string;
  readonly queue?: string;
  readonly timeout?: string;
  readonly maxUpload?: string;
}

export interface Settings {
  readonly port: number;
  readonly host: string;
  readonly token?: string;
  /** In lower case, each with its port if it was given one. */
  readonly allowedHosts: readonly string[];
  readonly workers: number;
  readonly queue: number;
  readonly timeoutSeconds: number;
  readonly maxUploadBytes: number;
  /** How long a client may send nothing of its upload, or take nothing of its answer. */
  readonly stallSeconds: number;
  /** Where each upload gets a folder of its own. */
  readonly temporaryFolder: string;
}

/** Throws an InputError that names the flag at fault. */
export function settingsOf(flags: ServeFlags, environment: NodeJS.ProcessEnv): Settings {
  if (flags.host.trim() === '') throw new InputError('--host', 'it needs an address, such as 127.0.0.1');
  const host = flags.host.toLowerCase() === 'localhost' ? '127.0.0.1' : unbracketed(flags.host);
  return {
    port: wholeNumber('--port', flags.port, 0, 65_535),
    host,
    token: tokenOf(flags, environment, host),
    allowedHosts: (flags.allowHost ?? []).map(allowedHost),
    workers: wholeNumber('--workers', flags.workers ?? `${Math.min(4, availableParallelism())}`, 1, 256),
    queue: wholeNumber('--queue', flags.queue ?? '16', 0, 10_000),
    timeoutSeconds: amount('--timeout', flags.timeout ?? '300', 86_400),
    maxUploadBytes: Math.ceil(amount('--max-upload', flags.maxUpload ?? '256', 2047) * MEBIBYTE),
    stallSeconds: 60,
    temporaryFolder: tmpdir(),
  };
}

function tokenOf(
  { token: given, auth = true }: ServeFlags,
  environment: NodeJS.ProcessEnv,
  host: string,
): string | undefined {
  const token = given ?? (environment.TIMBERLINT_TOKEN || undefined);
  const origin = given === undefined ? 'TIMBERLINT_TOKEN' : '--token';
  if (token === undefined) {
    if (!auth || isLoopback(host)) return undefined;
    throw new InputError(
      '--host',
      `${host} can be reached from other machines, so it needs --token or TIMBERLINT_TOKEN; --no-auth opens it to all`,
    );
  }
  if (!auth) throw new InputError('--no-auth', `${origin} sets a token; leave out one of the two`);
  if (!/^[!-~]+$/.test(token))
    throw new InputError(origin, 'a token is ASCII letters, digits and signs, with no space');
  return token;
}

function allowedHost(text: string): string {
  const url = parseHost(text);
  if (url) return url.host;
  throw new InputError('--allow-host', `"${text}" is not a host name, such as timberlint.example.org`);
}

function wholeNumber(flag: string, text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new InputError(flag, `"${text}" is not a whole number from ${least} to ${most}`);
}

function amount(flag: string, text: string, most: number): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0 && Number(text) <= most) return Number(text);
  throw new InputError(flag, `"${text}" is not a number above 0 and up to ${most}`);
}
