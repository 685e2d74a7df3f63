import { lapJoint, sideBySide } from '../../fixtures/builder/index.js';
import { applyGate } from '../../src/gate/gate.js';
import { readBaseline } from '../../src/gate/read-baseline.js';
import type { Report } from '../../src/index.js';
import type { Waiver } from '../../src/project/config.js';
import { findingsOf } from '../../src/report/findings.js';
import { checkScene } from './check.js';

/**
 * A lap joint whose point-side member has this name and end distance. With 8 mm screws in C24 that is not pre-drilled,
 * an unloaded end needs 10 d = 80 mm and a loaded one 15 d = 120 mm (EN 1995-1-1 Table 8.2). With no load given,
 * less than 80 mm fails, and less than 120 mm is for review.
 */
export const jointWithEnd = (name: string, end: number) =>
  lapJoint({ head: { name: `On ${name}` }, point: { name, end } });

export const unknownScrew = () => lapJoint({ screw: 'Acme 8x200', point: { name: 'Unknown' } });

export const connectionOf = (report: Report, name: string) =>
  report.connections.find(({ members }) => members.some((member) => member.name === name))!;

export const endCheckOf = (report: Report, name: string) =>
  connectionOf(report, name).checks.find(({ rule, status }) => rule === 'distance.end' && status !== 'pass')!;

export const ACCEPTED = { reason: 'Reinforced', by: 'Engineer of record' };

interface Gate {
  waivers?: Waiver[];
  baseline?: object;
  today?: string;
  tolerance?: number;
}

/** The report as it would be with these waivers and this baseline, which is quicker than checking again. */
export function gated(report: Report, { waivers = [], baseline, today = '2027-01-01', tolerance = 0.5 }: Gate): Report {
  const scope = { config: { waivers, tolerance } };
  const earlier = baseline && readBaseline('base.json', Buffer.from(JSON.stringify(baseline)));
  const gate = applyGate(
    report,
    report.models.map(() => scope),
    earlier,
    today,
  );
  return { ...report, ...gate, findings: findingsOf(gate.connections) };
}

export const HOSTILE =
  '=HYPERLINK("x")<script>&\u001b[31m\u0007\u202e\n| @team #12 GH-7 [a](http://example.com) www.example.com `b` \\| {0} ]]>';

/** One connection of each kind: new and failing, waived, unchanged, worsened to review, not covered, and passing. */
export async function mixedReport() {
  const scene = sideBySide(
    jointWithEnd(HOSTILE, 50),
    jointWithEnd('Waived', 60),
    jointWithEnd('Old', 70),
    jointWithEnd('Doubtful', 100),
    unknownScrew(),
    jointWithEnd('Sound', 200),
  );
  const plain = await checkScene(scene, { calculations: true });
  const baseline = structuredClone(plain);
  connectionOf(baseline, 'Doubtful').checks = connectionOf(baseline, 'Doubtful').checks.map((check) =>
    check.actual === 100 && check.rule === 'distance.end' ? { ...check, actual: 110 } : check,
  );
  baseline.connections = baseline.connections.filter(({ id }) => id !== hostileOf(plain).id);
  const waivers = [
    { rule: 'distance.end', connection: connectionOf(plain, 'Waived').id, actual: 60, reason: HOSTILE, by: '@boss' },
    { rule: 'spacing.a1', connection: HOSTILE, ...ACCEPTED },
  ];
  return { plain, report: gated(plain, { baseline, waivers }) };
}

export const hostileOf = (report: Report) =>
  report.connections.find(({ members }) => members.some(({ name }) => name.startsWith('=HYPERLINK')))!;

/** Any control character but the line feed, or a mark that reverses the text. */
export const CONTROL = /(?!\n)[\p{Cc}\u202e]/u;

/** More of everything than a short format can show, and all of it long and full of markup. */
export function crowded(report: Report, count: number): Report {
  const many = <T>(make: (i: number) => T, length = 60) => Array.from({ length }, (_, i) => make(i));
  const long = '@#'.repeat(1000);
  const model = hostileOf(report);
  const failing = model.checks.find(({ status }) => status === 'fail')!;
  const connections = many((i) => {
    const check = { ...failing, rule: `made.up-${i % 40}`, message: long, fix: long, clause: long };
    const state = [{}, { status: 'review' as const }, { baseline: 'unchanged' as const }][i % 3];
    return { ...model, id: `C-${i}`, checks: [{ ...check, ...state }] };
  }, count);
  return {
    ...report,
    connections,
    findings: findingsOf(connections),
    questions: many(() => ({ ...report.questions[0]!, question: long, line: long })),
    waivers: many(() => ({ ...report.waivers[0]!, reason: long })),
    warnings: many(() => long),
    baseline: {
      ...report.baseline!,
      closed: many(() => ({ connection: long, rule: long, message: long, state: 'gone' as const })),
    },
  };
}
