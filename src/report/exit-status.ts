import type { Report } from './schema.js';

export const FAIL_LEVELS = ['fail', 'review', 'never'] as const;
export type FailLevel = (typeof FAIL_LEVELS)[number];

/** 0 for nothing at the level, 1 for findings, and 3 where no connection was checked against a pack. */
export function exitStatusOf({ summary }: Report, failOn: FailLevel, allowEmpty: boolean): 0 | 1 | 3 {
  if (failOn !== 'never' && summary.fail > 0) return 1;
  if (summary.checked === 0 && !allowEmpty) return 3;
  return failOn === 'review' && summary.review + summary.notCovered > 0 ? 1 : 0;
}
