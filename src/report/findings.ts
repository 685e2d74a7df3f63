import { createHash } from 'node:crypto';
import { byText, distinct, groupBy } from '../collections.js';
import { type NonConformance, notCoveredCheck } from './non-conformances.js';
import type { Check, Finding, ReportedConnection } from './schema.js';

/** A check that does not pass, or a connection that no pack covers. */
export type Problem = Omit<NonConformance, 'number'>;

const ORDER = { fail: 0, review: 1, 'not-covered': 2 } as const;
const AGE = { unchanged: 0, worsened: 2, new: 4 } as const;

export const fingerprintOf = (key: string): string => createHash('sha256').update(key).digest('hex').slice(0, 16);

/** No pack knows its screws. Its status is `fail` all the same if a geometry rule fails. */
export const lacksPack = ({ product, checks }: { product?: unknown; checks: readonly { rule: string }[] }): boolean =>
  product === null && !checks.some(({ rule }) => rule === 'product.known');

export function problemsOf(connection: ReportedConnection): Problem[] {
  const problems: Problem[] = [];
  for (const check of connection.checks)
    if (check.status !== 'pass') problems.push({ status: check.status, connection, check });
  // A waiver of the geometry must not hide that nothing else was checked.
  const failing = problems.some(({ status, check }) => status === 'fail' && !check.waived);
  if (lacksPack(connection) && !failing) {
    const { waiver, waived } = connection;
    problems.push({ status: 'not-covered', connection, check: { ...notCoveredCheck(connection), waiver, waived } });
  }
  return problems;
}

const settledness = ({ waived, baseline }: Check): number => (waived ? 2 : Number(baseline === 'unchanged'));

/** What can fail the run comes first, then what is unchanged, then what is waived; the worst first in each. */
export const byUrgency = (a: Problem, b: Problem): number =>
  settledness(a.check) - settledness(b.check) ||
  ORDER[a.status] - ORDER[b.status] ||
  (a.check.margin ?? 0) - (b.check.margin ?? 0);

/** Problems are alike if they break one requirement of one clause. */
const kindOf = ({ status, connection, check }: Problem): string =>
  status === 'not-covered'
    ? `${status}\n${connection.screws[0]!.name}`
    : [status, check.rule, check.title, check.clause, ...check.needs].join('\n');

const ageOf = ({ check }: Problem): number => AGE[check.baseline ?? 'unchanged'] + Number(check.waived === true);

/** Like problems as one finding each, but apart where they differ in being waived or against the baseline. */
export function findingsOf(connections: readonly ReportedConnection[]): Finding[] {
  const found = [...groupBy(connections.flatMap(problemsOf), kindOf)].flatMap(([kind, alike]) => {
    alike.sort((a, b) => byUrgency(a, b) || byText(a.connection.id, b.connection.id));
    const parts = [...groupBy(alike, ({ check }) => `${check.waived ? 'waived' : ''} ${check.baseline ?? ''}`)];
    // The longest-standing part keeps the fingerprint that the finding has with no waiver and no baseline.
    return parts
      .sort(([, a], [, b]) => ageOf(a[0]!) - ageOf(b[0]!))
      .map(([state, own], i) => ({ worst: own[0]!, finding: findingOf(i === 0 ? kind : `${kind}\n${state}`, own) }));
  });
  return found
    .sort(
      (a, b) =>
        byUrgency(a.worst, b.worst) ||
        b.finding.connections.length - a.finding.connections.length ||
        byText(a.finding.fingerprint, b.finding.fingerprint),
    )
    .map(({ finding }) => finding);
}

function findingOf(key: string, problems: readonly Problem[]): Finding {
  const { status, check } = problems[0]!;
  const { rule, title, clause, message, fix, actual, required, unit, member, needs, waived, baseline } = check;
  return {
    fingerprint: fingerprintOf(key),
    status,
    rule,
    title,
    clause,
    message,
    fix,
    actual,
    required,
    unit,
    member,
    needs,
    waived,
    baseline,
    connections: distinct(problems.map(({ connection }) => connection.id)),
  };
}
