import { groupBy } from '../collections.js';
import { type NonConformance, nonConformancesOf } from './non-conformances.js';
import type { Finding, Report } from './schema.js';

/** Gives the worst instance of a finding in each of its connections, in the finding's order. */
export function instanceFinder(report: Pick<Report, 'connections'>): (finding: Finding) => NonConformance[] {
  const byConnection = groupBy(nonConformancesOf(report), ({ connection }) => connection.id);
  return (finding) =>
    finding.connections.flatMap((id, i) => {
      const alike = (byConnection.get(id) ?? []).filter((own) => belongsTo(own, finding));
      return alike.find(({ check }) => i === 0 && check.member === finding.member) ?? alike[0] ?? [];
    });
}

const belongsTo = ({ status, check }: NonConformance, finding: Finding): boolean =>
  status === finding.status &&
  check.rule === finding.rule &&
  check.title === finding.title &&
  check.clause === finding.clause &&
  check.needs.join() === finding.needs.join() &&
  check.baseline === finding.baseline &&
  Boolean(check.waived) === Boolean(finding.waived);
