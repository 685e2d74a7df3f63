import type { Check, ReportedConnection } from './schema.js';

/** One thing to put right: a check that does not pass, or a connection that no pack covers. */
export interface Problem {
  readonly status: 'fail' | 'review' | 'not-covered';
  readonly connection: ReportedConnection;
  readonly check: Check;
}

const ORDER = { fail: 0, review: 1, 'not-covered': 2 } as const;

/** What a connection that no pack covers has in place of a check. */
export const notCoveredCheck = ({ screws, waiver, waived, baseline }: ReportedConnection): Check => ({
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
  waiver,
  waived,
  baseline,
});

/** No pack knows its screws. Its status is `fail` all the same if a geometry rule fails. */
export const lacksPack = ({ product, checks }: { product?: unknown; checks: readonly { rule: string }[] }): boolean =>
  product === null && !checks.some(({ rule }) => rule === 'product.known');

export function problemsOf(connection: ReportedConnection): Problem[] {
  const problems: Problem[] = [];
  for (const check of connection.checks)
    if (check.status !== 'pass') problems.push({ status: check.status, connection, check });
  // A waiver of the geometry must not hide that nothing else was checked.
  const failing = problems.some(({ status, check }) => status === 'fail' && !check.waived);
  if (lacksPack(connection) && !failing)
    problems.push({ status: 'not-covered', connection, check: notCoveredCheck(connection) });
  return problems;
}

const settledness = ({ waived, baseline }: Check): number => (waived ? 2 : Number(baseline === 'unchanged'));

/** What can fail the run comes first, then what is unchanged, then what is waived; the worst first in each. */
export const byUrgency = (a: Problem, b: Problem): number =>
  settledness(a.check) - settledness(b.check) ||
  ORDER[a.status] - ORDER[b.status] ||
  (a.check.margin ?? 0) - (b.check.margin ?? 0);
