import type { Case } from '../support/check.js';
import type { RuleCase } from '../support/rule-cases.js';

export const [A1, A2, END, EDGE] = ['spacing.a1', 'spacing.a2', 'distance.end', 'distance.edge'] as const;

/** A screw that no ETA pack knows, and made-up values for it. Its effective diameter is 1.1 · 5 = 5.5 mm. */
export const OTHER_SCREW = 'Wood screw 8x200';
export const DECLARED = {
  diameter: 8,
  innerDiameter: 5,
  headDiameter: 15,
  yieldMoment: 20,
  withdrawal: 11,
  headPullThrough: 10,
  tension: 20,
  density: 350,
};

/** One scene at two values: inside the limit, then outside it. */
export const limit = <T>(
  name: string,
  rule: string,
  about: string,
  build: (value: T) => Case,
  [inside, outside]: readonly T[],
  more: Partial<RuleCase> = {},
): RuleCase => ({ name, rule, about, inside: build(inside!), outside: build(outside!), ...more });

/** A length at its limit, and 1 mm short of it. */
export const distance = (name: string, rule: string, about: string, required: number, build: (value: number) => Case) =>
  limit(name, rule, about, build, [required, required - 1], { required, actual: required - 1 });
