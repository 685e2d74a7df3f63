import { lacksPack, notCoveredCheck } from '../report/problems.js';
import type { Check, ReportedConnection } from '../report/schema.js';
import type { EarlierCheck, WaiverTerms } from './read-baseline.js';

/** A check that does not pass, while the gate judges it. Like connections share their checks, so marks are kept here. */
export interface Fault {
  readonly connection: ReportedConnection;
  readonly check: Check;
  /** Of its model's configuration, in mm. */
  readonly tolerance: number;
  /** The same fault in the baseline, with the waiver that named it there. */
  earlier?: EarlierCheck & { readonly terms?: WaiverTerms };
  readonly marks: Pick<Check, 'waiver' | 'waived' | 'baseline'>;
}

export function faultsOf(connection: ReportedConnection, tolerance: number): Fault[] {
  const checks = connection.checks.filter(({ status }) => status !== 'pass');
  if (lacksPack(connection)) checks.push(notCoveredCheck(connection));
  return checks.map((check) => ({ connection, check, tolerance, marks: {} }));
}

/** A copy of the connection with the marks on its checks. That it is not covered is marked on the connection itself. */
export function marked(connection: ReportedConnection, faults: readonly Fault[]): ReportedConnection {
  if (faults.length === 0) return connection;
  const checks = connection.checks.map((check) => {
    const fault = faults.find((own) => own.check === check);
    return fault ? { ...check, ...fault.marks } : check;
  });
  return { ...connection, checks, ...faults.find(({ check }) => !connection.checks.includes(check))?.marks };
}
