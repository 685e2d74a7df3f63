import { ANGLE_TOLERANCE } from '../geometry/rounding.js';
import type { Check } from '../report/schema.js';

export type Figures = Pick<Check, 'status' | 'actual' | 'required'>;

/** Messages round lengths to 0.1 mm and ratios to 0.01, and people copy the value from there. */
const ROUNDING = { length: 0.05, share: 0.005 };

/** By how much a check's value may move and still be the same. `tolerance` is the configuration's, in mm. */
export function slackOf({ unit, actual }: Check, tolerance: number): number {
  const length = Math.max(tolerance, ROUNDING.length);
  const size = Math.abs(actual ?? 0);
  const byUnit: Record<string, number> = { mm: length, 'mm²': 2 * length * Math.sqrt(size), '°': ANGLE_TOLERANCE };
  return (byUnit[unit] ?? ROUNDING.share * size) + 1e-9;
}

/** A check that does not pass lies on the wrong side of its limit, which tells whether more or less is worse. */
export function isWorseThanValue(check: Check, accepted: number, tolerance: number): boolean {
  const { actual, required } = check;
  if (actual === null || required === null) return true;
  const loss = actual === required ? Math.abs(actual - accepted) : Math.sign(actual - required) * (actual - accepted);
  return loss > slackOf(check, tolerance);
}

const shortfallOf = ({ actual, required }: Figures): number | undefined =>
  actual === null || required === null ? undefined : Math.abs(required - actual);

/** A review has become a fail, or the value is further from its limit, whichever of the two has moved. */
export function isWorseThanCheck(check: Check, earlier: Figures, tolerance: number): boolean {
  if (check.status === 'fail' && earlier.status !== 'fail') return true;
  const [now, before] = [shortfallOf(check), shortfallOf(earlier)];
  if (now !== undefined && before !== undefined) return now - before > slackOf(check, tolerance);
  return now !== before && check.status === earlier.status;
}
