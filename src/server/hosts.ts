import { BlockList, isIP, isIPv6 } from 'node:net';

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8);
LOOPBACK.addAddress('::1', 'ipv6');

export const unbracketed = (host: string): string => host.replace(/^\[(.*)\]$/, '$1');

export const isAddress = (host: string): boolean => isIP(unbracketed(host)) !== 0;

/** No other name counts, whatever it resolves to today. */
export function isLoopback(host: string): boolean {
  const address = unbracketed(host);
  return host === 'localhost' || (isAddress(host) && LOOPBACK.check(address, isIPv6(address) ? 'ipv6' : 'ipv4'));
}

/** A name or address with an optional port, as in a Host header, and nothing more. */
export function parseHost(text: string): URL | undefined {
  const isHost = /^([\w.-]+|\[[\da-f:.]+\])(:\d+)?$/i.test(text) && URL.canParse(`http://${text}`);
  return isHost ? new URL(`http://${text}`) : undefined;
}
