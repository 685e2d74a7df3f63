import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { isAddress, isLoopback, parseHost } from './hosts.js';
import { Problem } from './problem.js';
import type { Settings } from './settings.js';

export const SECURITY_HEADERS = {
  'content-security-policy':
    "default-src 'self'; img-src 'self' data: blob:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'cross-origin-opener-policy': 'same-origin',
  'cache-control': 'no-store',
} as const;

/** Keeps out other sites' pages: by their Origin, or by their Host where their name has been pointed at this server. */
export function requireOwnSite(
  { host = '', origin }: IncomingHttpHeaders,
  { host: listening, allowedHosts }: Pick<Settings, 'host' | 'allowedHosts'>,
): void {
  const asked = parseHost(host);
  const isKnown = ({ host, hostname }: URL): boolean =>
    isLoopback(hostname) ||
    // Behind a port mapping the server does not know its own address, and only a name can be pointed elsewhere.
    (!isLoopback(listening) && isAddress(hostname)) ||
    [listening.toLowerCase(), ...allowedHosts].some((known) => known === hostname || known === host);
  if (!asked || !isKnown(asked)) {
    throw new Problem(403, 'The Host header is not a name of this server. Its operator can add one with --allow-host.');
  }
  if (origin === undefined) return;
  const from = parseHost(/^https?:\/\/(.*)$/.exec(origin)?.[1] ?? '')?.host;
  // A proxy may rewrite the Host header, and leave the public name in Origin.
  if (from === undefined || (from !== asked.host && !allowedHosts.includes(from))) {
    throw new Problem(403, 'Requests from the pages of other sites are refused.');
  }
}

/** Digests have one length, so the time taken tells nothing of the token's. */
const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

export function requireToken({ authorization = '' }: IncomingHttpHeaders, token: string | undefined): void {
  if (token === undefined) return;
  const given = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
  if (given === undefined)
    throw new Problem(401, 'This server needs a token, sent as "Authorization: Bearer <token>".');
  if (!timingSafeEqual(digest(given), digest(token))) throw new Problem(401, 'The token is not the right one.');
}
