import { createHash } from 'node:crypto';
import { byText, distinct, gathered, groupBy } from '../collections.js';
import { byUrgency, type Problem, problemsOf } from './problems.js';
import type { Finding, ReportedConnection } from './schema.js';

const AGE = { unchanged: 0, worsened: 2, new: 4 } as const;

export const fingerprintOf = (key: string): string => createHash('sha256').update(key).digest('hex').slice(0, 16);

/** Problems are alike if they break one requirement of one clause. */
const kindOf = ({ status, connection, check }: Problem): string =>
  status === 'not-covered'
    ? `${status}\n${connection.screws[0]!.name}`
    : [status, check.rule, check.title, check.clause, ...check.needs].join('\n');

const ageOf = ({ check }: Problem): number => AGE[check.baseline ?? 'unchanged'] + Number(check.waived === true);

/** Like problems as one finding each, but apart where they differ in being waived or against the baseline. */
export function findingsOf(connections: readonly ReportedConnection[]): Finding[] {
  const found = [...groupBy(gathered(connections, problemsOf), kindOf)].flatMap(([kind, alike]) => {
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
