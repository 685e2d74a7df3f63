import { Missing, type Value } from '../../rules/expression.js';
import type { MemberScope } from '../joint.js';

export type Reader = (scope: MemberScope) => Value;
export type Readers<Facts> = Readonly<Record<keyof Facts, Reader>>;

/** The value, which must be there. `need` is the input that would supply it. */
export function given<T>(value: T | undefined, absence: string, need?: string): T {
  if (value === undefined) throw new Missing(absence, need);
  return value;
}
