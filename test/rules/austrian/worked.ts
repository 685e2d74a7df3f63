import { beforeAll, expect, it } from 'vitest';
import type { ReportedConnection } from '../../../src/report/schema.js';
import { type Case, checkCases } from '../../support/check.js';

/** In N and N/mm. A null is a figure that the ETA has no value for. */
function figuresOf({ resistance, stiffness, utilisation }: ReportedConnection) {
  const inN = (kN: number | null | undefined) => (typeof kN === 'number' ? 1000 * kN : null);
  return {
    withdrawal: inN(resistance?.screw.withdrawal),
    headSide: inN(resistance?.screw.headSide),
    tension: inN(resistance?.screw.tension),
    lateral: inN(resistance?.screw.lateral),
    axialDesign: inN(resistance?.axialDesign),
    lateralDesign: inN(resistance?.lateralDesign),
    largestForce: inN(resistance?.largestForce),
    axialSlip: inN(stiffness?.axial),
    lateralSlip: inN(stiffness?.lateral),
    utilisation,
  };
}

export interface Worked extends Case {
  about: string;
  expected: Partial<ReturnType<typeof figuresOf>>;
  status?: ReportedConnection['status'];
}

/** Gives a function that declares a test for each calculation. All of them share one model, and agree within 0.1 %. */
export function workedTests() {
  const all: Worked[] = [];
  let found: ReportedConnection[] = [];
  beforeAll(async () => {
    found = await checkCases(all);
  });
  return (cases: readonly Worked[]) => {
    for (const own of cases) {
      const index = all.push(own) - 1;
      it(own.about, () => expectWorked(found[index]!, own));
    }
  };
}

function expectWorked(connection: ReportedConnection, { expected, status }: Worked) {
  const near = Object.entries(expected).map(([key, value]) => [
    key,
    value ? expect.closeTo(value, -Math.log10(0.002 * value)) : value,
  ]);
  expect(figuresOf(connection)).toMatchObject(Object.fromEntries(near));
  const open = connection.checks.filter((check) => check.status !== 'pass');
  if (status) expect(connection.status, open.map(({ message }) => message).join('\n')).toBe(status);
}
