import { createHash } from 'node:crypto';
import type { Check, Report, ReportedConnection } from './schema.js';

/** One thing to put right: a check that does not pass, or a connection that no pack covers. */
export interface NonConformance {
  /** The same in every report, while its connection, rule and member stay the same. */
  readonly number: string;
  readonly status: 'fail' | 'review' | 'not-covered';
  readonly connection: ReportedConnection;
  readonly check: Check;
}

const ORDER = { fail: 0, review: 1, 'not-covered': 2 } as const;

/** What a connection that no pack covers has in place of a check. */
export const notCoveredCheck = ({ screws, baseline }: ReportedConnection): Check => ({
  rule: 'product.known',
  title: 'A pack knows the screw',
  status: 'review',
  actual: null,
  required: null,
  unit: '',
  margin: null,
  clause: 'timberlint',
  message: `No pack knows "${screws[0]!.name}", so only its geometry is checked.`,
  fix: 'Name its product under `products`, or give its declared values for the pack plain-en-1995.',
  needs: ['product'],
  baseline,
});

/** Worst first. */
export function nonConformancesOf({ connections }: Pick<Report, 'connections'>): NonConformance[] {
  const found: NonConformance[] = [];
  for (const connection of connections) {
    const add = (status: NonConformance['status'], check: Check): void => {
      const hash = createHash('sha256').update(`${connection.id} ${check.rule} ${check.member ?? ''}`);
      found.push({ number: `NC-${hash.digest('hex').slice(0, 10).toUpperCase()}`, status, connection, check });
    };
    if (connection.status === 'not-covered') add('not-covered', notCoveredCheck(connection));
    for (const check of connection.checks) if (check.status !== 'pass') add(check.status, check);
  }
  return found.sort((a, b) => ORDER[a.status] - ORDER[b.status] || (a.check.margin ?? 0) - (b.check.margin ?? 0));
}
