import { type NonConformance, numbered } from './non-conformances.js';
import { byUrgency, type Problem, problemsOf } from './problems.js';
import type { Finding, Report } from './schema.js';

/** Gives the worst instance of a finding in each of its first `most` connections, in the finding's order. */
export function instanceFinder({
  connections,
}: Pick<Report, 'connections'>): (finding: Finding, most: number) => NonConformance[] {
  const byId = new Map(connections.map((connection) => [connection.id, connection]));
  return (finding, most) =>
    finding.connections.slice(0, most).flatMap((id) =>
      problemsOf(byId.get(id)!)
        .filter((problem) => belongsTo(problem, finding))
        .sort(byUrgency)
        .slice(0, 1)
        .map(numbered),
    );
}

const belongsTo = ({ status, check }: Problem, finding: Finding): boolean =>
  status === finding.status &&
  check.rule === finding.rule &&
  check.title === finding.title &&
  check.clause === finding.clause &&
  check.needs.join() === finding.needs.join() &&
  check.baseline === finding.baseline &&
  Boolean(check.waived) === Boolean(finding.waived);
