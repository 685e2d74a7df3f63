import { createHash } from 'node:crypto';
import { gathered } from '../collections.js';
import { byUrgency, type Problem, problemsOf } from './problems.js';
import type { Report } from './schema.js';

export interface NonConformance extends Problem {
  /** The same in every report, while its connection, rule and member stay the same. */
  readonly number: string;
}

export function numbered({ status, connection, check }: Problem): NonConformance {
  const hash = createHash('sha256').update(`${connection.id} ${check.rule} ${check.member ?? ''}`);
  return { number: `NC-${hash.digest('hex').slice(0, 10).toUpperCase()}`, status, connection, check };
}

/** The most urgent first. */
export const nonConformancesOf = ({ connections }: Pick<Report, 'connections'>): NonConformance[] =>
  gathered(connections, problemsOf).sort(byUrgency).map(numbered);
