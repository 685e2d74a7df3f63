import { beforeAll, expect, it } from 'vitest';
import type { Scene, Screw } from '../../../fixtures/builder/index.js';
import type { ReportedConnection } from '../../../src/report/schema.js';
import { readPack } from '../../../src/rules/read-pack.js';
import { type Case, checkCases } from '../../support/check.js';
import type { RuleCase } from '../../support/rule-cases.js';
import { cos, sin } from './makers.js';

/** The name of a rule or layout, the id that it reports under, and what is tested. */
type Subject = readonly [name: string, rule: string, about: string];
type Outcome = Pick<RuleCase, 'status' | 'required' | 'actual'>;

const caseOf = (given: Case | Scene): Case => ('scene' in given ? given : { scene: given });

export const either = (
  [name, rule, about]: Subject,
  inside: Case | Scene,
  outside: Case | Scene,
  outcome: Outcome = {},
): RuleCase => ({ name, rule, about, inside: caseOf(inside), outside: caseOf(outside), ...outcome });

/** Lengths may miss their limit by 0.5 mm, and angles by 0.5°. */
export const atLeast = (subject: Subject, required: number, make: (value: number) => Case | Scene, more?: Outcome) =>
  either(subject, make(required - 0.4), make(required - 0.6), { required, ...more });

export const atMost = (subject: Subject, required: number, make: (value: number) => Case | Scene) =>
  either(subject, make(required + 0.4), make(required + 0.6), { required });

/** At 99 % and 101 % of the load that uses up a resistance. */
export const resists = (subject: Subject, load: number, make: (load: number) => Case, more?: Outcome) =>
  either(subject, make(0.99 * load), make(1.01 * load), { actual: 1.01, ...more });

export const withScrews = (scene: Scene, change: (screw: Screw) => Partial<Screw>): Scene => ({
  ...scene,
  screws: scene.screws.map((screw) => ({ ...screw, ...change(screw) })),
});

export const shifted = (scene: Scene, y: number, z: number) =>
  withScrews(scene, ({ head }) => ({ head: [head[0], head[1] + y, head[2] + z] }));

/** Leans screws that are driven upwards to an angle to the grain. */
export const leaning = (scene: Scene, angle: number) =>
  withScrews(scene, () => ({ direction: [cos(angle), 0, sin(angle)] }));

export function testCoverage(pack: string, cases: readonly RuleCase[]) {
  it('has a case for every rule and layout that the pack defines', () => {
    const { rules, layouts } = readPack(`src/rules/${pack}`);
    const tested = new Set(cases.map(({ name }) => name));
    expect([...rules, ...layouts].map(({ name }) => name).filter((name) => !tested.has(name))).toEqual([]);
  });
}

export interface Worked extends Case {
  about: string;
  /** Forces in N and slip moduli in N/mm. Under a rule id, a number is its utilisation and a word its status. */
  expected: Record<string, number | string | boolean | null>;
}

function figuresOf({ resistance, stiffness, status }: ReportedConnection): Record<string, unknown> {
  const { screw, bounded, reliable: _, ...design } = resistance!;
  const kilo = { ...screw, ...design, slipAxial: stiffness?.axial, slipLateral: stiffness?.lateral };
  const own = Object.entries(kilo).map(([name, value]) => [name, typeof value === 'number' ? 1000 * value : null]);
  return { ...Object.fromEntries(own), bounded, status };
}

export function testWorked(cases: readonly Worked[]) {
  let found: ReportedConnection[] = [];
  beforeAll(async () => {
    found = await checkCases(cases);
  });
  cases.forEach(({ about, expected }, i) => {
    it(about, () => {
      const { checks } = found[i]!;
      const faults = JSON.stringify(checks.filter(({ status }) => status !== 'pass').map(({ message }) => message));
      for (const [name, value] of Object.entries(expected)) {
        const own = checks.filter(({ rule }) => rule === name);
        const check = own.find(({ status }) => status !== 'pass') ?? own[0];
        const figure = check ? (typeof value === 'number' ? check.actual : check.status) : figuresOf(found[i]!)[name];
        if (typeof value !== 'number' || value === 0) expect(figure, `${name} ${faults}`).toBe(value);
        else expect((figure as number) / value, `${name}: ${figure} for ${value} ${faults}`).toBeCloseTo(1, 2.5);
      }
    });
  });
}
