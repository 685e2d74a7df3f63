import { counted } from '../report/plain-text.js';
import { lacksPack, problemsOf } from '../report/problems.js';
import type { Change, Check, Report, ReportedConnection } from '../report/schema.js';
import type { Fault } from './fault.js';
import { type Current, type Match, matchConnections } from './match-connections.js';
import type { Baseline, EarlierCheck, EarlierConnection } from './read-baseline.js';
import { isWorseThanCheck } from './worsening.js';

type Comparison = NonNullable<Report['baseline']>;

export interface Leftovers {
  readonly closed: Comparison['closed'];
  readonly warnings: string[];
}

/** Gives each fault its counterpart in the baseline, and returns the baseline's findings that have none. */
export function findEarlier(
  current: Current,
  faults: ReadonlyMap<ReportedConnection, readonly Fault[]>,
  baseline: Baseline,
): Leftovers {
  const successors = new Map<
    EarlierConnection,
    { connection: ReportedConnection; match: Match; left: Set<EarlierCheck> }
  >();
  for (const [connection, match] of matchConnections(current, baseline)) {
    const { earlier, members } = match;
    const left = new Set(checksOf(earlier));
    for (const fault of faults.get(connection)!) {
      const member = members.get(fault.check.member ?? '');
      const same = [...left].find((check) => check.member === member && isSameRequirement(fault.check, check));
      if (!same) continue;
      left.delete(same);
      fault.earlier = { ...same, terms: baseline.waivers[same.waiver ?? -1] };
    }
    successors.set(earlier, { connection, match, left });
  }

  const closed: Comparison['closed'] = [];
  let unchecked = 0;
  for (const earlier of baseline.connections) {
    const successor = successors.get(earlier);
    for (const check of successor?.left ?? checksOf(earlier)) {
      const { rule, message } = check;
      if (successor && isUnchecked(check, successor.match, successor.connection)) unchecked++;
      else if (earlier.status === 'not-covered' || earlier.checks.includes(check))
        closed.push({ connection: earlier.id, rule, message, state: successor ? 'resolved' : 'gone' });
    }
  }
  const warning = `${counted(unchecked, 'finding')} of the baseline can no longer be checked, for want of loads or of a known product or material, and may still be there.`;
  return { closed, warnings: unchecked > 0 ? [warning] : [] };
}

function checksOf(earlier: EarlierConnection): EarlierCheck[] {
  const { checks, screws, waiver } = earlier;
  if (earlier.status !== 'not-covered' && !lacksPack(earlier)) return checks;
  const message = `No pack knew "${screws[0]!.name}".`;
  return [...checks, { rule: 'product.known', status: 'review', actual: null, required: null, message, waiver }];
}

/** One rule id may stand for several requirements. Another pack or release may change either name of one, but hardly both. */
const isSameRequirement = (check: Check, { rule, entry, title }: EarlierCheck): boolean =>
  check.rule === rule && (entry === undefined || entry === check.entry || title === check.title);

/** A finding is not resolved by taking away what it was worked out from. */
function isUnchecked({ rule, member }: EarlierCheck, { earlier, members }: Match, now: ReportedConnection): boolean {
  const checks = now.checks.filter((own) => members.get(own.member ?? '') === member);
  if (rule.startsWith('geometry.') || rule === 'product.known' || checks.some((own) => own.rule === rule)) return false;
  const unknown = (member ? checks : now.checks).some((own) => own.rule === 'material.known' && own.status !== 'pass');
  return unknown || now.product === null || (now.loadCases === 0 && earlier.loadCases > 0);
}

export function changeOf({ check, earlier, tolerance, marks }: Fault): Change {
  if (!earlier) return 'new';
  // A waiver that expires by date has expired in a baseline made today as well, which must not excuse it.
  const lostWaiver = !marks.waived && (marks.waiver !== undefined || earlier.waiver !== undefined);
  return lostWaiver || isWorseThanCheck(check, earlier, tolerance) ? 'worsened' : 'unchanged';
}

export function comparisonOf(
  file: string,
  connections: readonly ReportedConnection[],
  closed: Comparison['closed'],
): Comparison {
  const counts = { new: 0, worsened: 0, unchanged: 0, resolved: 0, gone: 0 };
  for (const { check } of connections.flatMap(problemsOf)) counts[check.baseline!]++;
  for (const { state } of closed) counts[state]++;
  return { file, counts, closed };
}
