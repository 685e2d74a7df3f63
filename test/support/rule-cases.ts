import { beforeAll, expect, it } from 'vitest';
import type { ReportedConnection } from '../../src/report/schema.js';
import { type Case, checkCases, STATED } from './check.js';

/** One rule or layout of a pack, just inside and just outside its limit. */
export interface RuleCase {
  /** Its `name` in the pack. */
  name: string;
  /** The rule id that it reports under. */
  rule: string;
  /** The limit, and where it comes from. */
  about: string;
  inside: Case;
  /** Left out only for a rule that no input can break. */
  outside?: Case;
  /** Of the outside case; default fail. */
  status?: 'fail' | 'review';
  /** Figures of the outside case, from the ETA or a calculation in the test. */
  required?: number;
  actual?: number;
}

/** Declares a test for each case. */
export function testRules(cases: readonly RuleCase[], config: object = STATED) {
  let found: ReportedConnection[] = [];
  beforeAll(async () => {
    found = await checkCases(
      cases.flatMap(({ inside, outside }) => [inside, outside ?? inside]),
      config,
    );
  });
  cases.forEach(({ name, rule, about, outside, status = 'fail', required, actual }, i) => {
    it(`${name}: ${about}`, () => {
      const [within, beyond] = [found[2 * i]!, found[2 * i + 1]!].map(({ checks }) =>
        checks.filter((own) => own.rule === rule),
      );
      expect(within!.filter((own) => own.status !== 'pass')).toEqual([]);
      if (!outside) return expect(within!.map((own) => own.entry)).toContain(name);
      const broken = beyond!.find((own) => own.entry === name && own.status !== 'pass');
      expect(broken?.status, JSON.stringify(beyond)).toBe(status);
      if (required !== undefined) expect(broken!.required).toBeCloseTo(required, 1);
      if (actual !== undefined) expect(broken!.actual).toBeCloseTo(actual, 2);
    });
  });
}
