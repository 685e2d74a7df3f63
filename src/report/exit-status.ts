import type { Finding, Report } from './schema.js';

export const FAIL_LEVELS = ['fail', 'review', 'never'] as const;
export type FailLevel = (typeof FAIL_LEVELS)[number];

/** Whether a finding or a check can fail the run: it is neither waived nor as it was in the baseline. */
export const isOpen = ({ waived, baseline }: Pick<Finding, 'waived' | 'baseline'>): boolean =>
  !waived && baseline !== 'unchanged';

/** 0 for nothing at the level, 1 for findings, and 3 where no connection was checked against a pack. */
export function exitStatusOf({ summary, findings }: Report, failOn: FailLevel, allowEmpty: boolean): 0 | 1 | 3 {
  const open = findings.filter(isOpen);
  if (failOn !== 'never' && open.some(({ status }) => status === 'fail')) return 1;
  if (summary.checked === 0 && !allowEmpty) return 3;
  return failOn === 'review' && open.length > 0 ? 1 : 0;
}
