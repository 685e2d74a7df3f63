import { distinct } from '../collections.js';
import type { Config } from '../project/config.js';
import type { Report, ReportedConnection } from '../report/schema.js';
import { changeOf, comparisonOf, findEarlier } from './baseline.js';
import { faultsOf, marked } from './fault.js';
import type { Current } from './match-connections.js';
import type { Baseline } from './read-baseline.js';
import { applyWaivers, type Rulings } from './waivers.js';

/** Models with one configuration share one of these. */
interface Scope {
  readonly config: Pick<Config, 'waivers' | 'tolerance'>;
}

/**
 * Marks what is waived, and what is new, worsened or unchanged. No status changes, and nothing given is altered.
 * `today` is the date in UTC, so that a waiver expires everywhere at once.
 */
export function applyGate(
  current: Current,
  scopeOfModel: readonly Scope[],
  baseline: Baseline | undefined,
  today: string = new Date().toISOString().slice(0, 10),
): Pick<Report, 'connections' | 'waivers' | 'baseline' | 'warnings'> {
  const scopes = distinct(scopeOfModel).filter(({ config }) => config.waivers.length > 0);
  if (scopes.length === 0 && !baseline) return { connections: current.connections, waivers: [], warnings: [] };

  const scopeOf = ({ screws }: ReportedConnection): Scope => scopeOfModel[screws[0]!.model]!;
  const faults = new Map(current.connections.map((own) => [own, faultsOf(own, scopeOf(own).config.tolerance)]));
  const all = [...faults.values()].flat();
  const leftovers = baseline && findEarlier(current, faults, baseline);
  const rulings: Rulings = { waivers: [], warnings: [] };
  for (const scope of scopes) {
    const own = all.filter(({ connection }) => scopeOf(connection) === scope);
    applyWaivers(scope.config.waivers, own, today, rulings);
  }
  if (baseline) for (const fault of all) fault.marks.baseline = changeOf(fault);

  const connections = [...faults].map(([connection, own]) => marked(connection, own));
  return {
    connections,
    waivers: rulings.waivers,
    baseline: leftovers && comparisonOf(baseline.file, connections, leftovers.closed),
    warnings: [...rulings.warnings, ...(leftovers?.warnings ?? [])],
  };
}
