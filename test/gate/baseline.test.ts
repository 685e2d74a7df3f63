import { beforeAll, describe, expect, test } from 'vitest';
import { lapJoint, move, sideBySide } from '../../fixtures/builder/index.js';
import { readBaseline } from '../../src/gate/read-baseline.js';
import { InputError, type Report } from '../../src/index.js';
import { exitStatusOf } from '../../src/report/exit-status.js';
import { findingsOf } from '../../src/report/findings.js';
import type { Check } from '../../src/report/schema.js';
import { checkScene, file } from '../support/check.js';
import { ACCEPTED, connectionOf, endCheckOf, gated, jointWithEnd, unknownScrew } from '../support/gate.js';

/** End distances before and after, and what the finding then is. */
const REVISIONS = [
  ['Same', 60, 60, 'unchanged'],
  ['Within tolerance', 60, 59.6, 'unchanged'],
  ['Better', 60, 70, 'unchanged'],
  ['Now for review', 60, 100, 'unchanged'],
  ['Worse', 60, 59, 'worsened'],
  ['Now failing', 100, 70, 'worsened'],
  ['Broken', 200, 60, 'new'],
  ['Mended', 60, 200, undefined],
] as const;

const first = sideBySide(
  ...REVISIONS.map(([name, end]) => jointWithEnd(name, end)),
  unknownScrew(),
  jointWithEnd('Other member', 60),
  jointWithEnd('Removed', 60),
);
const second = sideBySide(
  ...REVISIONS.map(([name, , end]) => jointWithEnd(name, end)),
  unknownScrew(),
  lapJoint({ head: { name: 'On Other member', end: 60 }, point: { name: 'Other member' } }),
  move(jointWithEnd('Added', 60), [5000, 0, 0]),
);

let before: Report;
const after = {} as Record<'the same' | 'new', Report>;
beforeAll(async () => {
  before = await checkScene(first);
  const baseline = file('base.json', JSON.stringify(before));
  after['the same'] = await checkScene(second, { baseline });
  after.new = await checkScene(second, { baseline, ifc: { salt: 'again', shuffle: 1 } });
});

describe.each(['the same', 'new'] as const)('with %s GlobalIds', (ids) => {
  test.each(REVISIONS)('%s: from %d to %d mm is %s', (name, _before, _after, change) => {
    expect(connectionOf(after[ids], name).id === connectionOf(before, name).id).toBe(ids === 'the same');
    expect(endCheckOf(after[ids], name)?.baseline).toBe(change);
  });

  test('a new fault does not hide behind one that was mended or removed', () => {
    expect(endCheckOf(after[ids], 'Other member').baseline).toBe('new');
    expect(endCheckOf(after[ids], 'Added').baseline).toBe('new');
  });

  test('every finding of both reports is accounted for', () => {
    const { counts, closed } = after[ids].baseline!;
    expect(connectionOf(after[ids], 'Unknown').baseline).toBe('unchanged');
    expect(counts).toEqual({ new: 3, worsened: 2, unchanged: 5, resolved: 2, gone: 1 });
    expect(Object.fromEntries(closed.map(({ connection, state }) => [connection, state]))).toEqual({
      [connectionOf(before, 'Mended').id]: 'resolved',
      [connectionOf(before, 'Other member').id]: 'resolved',
      [connectionOf(before, 'Removed').id]: 'gone',
    });
    expect(exitStatusOf(after[ids], 'fail', false)).toBe(1);
  });
});

test('a model against itself fails nothing, and its findings keep their fingerprints', () => {
  const report = gated(before, { baseline: before });
  expect(exitStatusOf(report, 'review', false)).toBe(0);
  expect(report.findings.map(({ fingerprint }) => fingerprint)).toEqual(before.findings.map((own) => own.fingerprint));
});

test('a finding that is split by the baseline has a fingerprint for each part', () => {
  const parts = after['the same'].findings.filter(({ status }) => status === 'fail');
  expect(parts.map(({ baseline }) => baseline)).toEqual(['worsened', 'new', 'unchanged']);
  expect(new Set(parts.map(({ fingerprint }) => fingerprint)).size).toBe(3);
  expect(parts[2]!.fingerprint).toBe(before.findings[0]!.fingerprint);
});

/** The connection "Same" alone, with its failing check changed. */
function alone(change: Partial<Check> = {}): Report {
  const connections = [{ ...connectionOf(before, 'Same'), checks: [{ ...endCheckOf(before, 'Same'), ...change }] }];
  return { ...before, connections, findings: findingsOf(connections) };
}
const changeOf = (now: Report, baseline: Report) => endCheckOf(gated(now, { baseline }), 'Same').baseline;

describe('identity', () => {
  test('a higher limit is a worsening, though the value is the same', () => {
    expect(changeOf(alone({ required: 150 }), alone())).toBe('worsened');
  });

  test('another requirement under the same rule id is new', () => {
    expect(changeOf(alone({ entry: 'other', title: 'Other' }), alone())).toBe('new');
    expect(changeOf(alone({ title: 'Reworded' }), alone())).toBe('unchanged');
  });

  test('a copy of a model is new, and the original is not', () => {
    const [own] = alone().connections;
    const copy = { ...own!, screws: own!.screws.map((screw) => ({ ...screw, model: 1 })) };
    const models = [{ ...before.models[0]!, file: 'copy.ifc' }, before.models[0]!];
    const { connections } = gated({ ...before, models, connections: [own!, copy] }, { baseline: alone() });
    expect(connections.map(({ checks }) => checks[0]!.baseline)).toEqual(['new', 'unchanged']);
  });

  test('groups of screws in one member are told apart by screws and place, not by their number', () => {
    const [own] = alone().connections;
    const members = own!.members.filter(({ globalId }) => globalId === own!.checks[0]!.member);
    const group = (id: string, x: number) => ({
      ...own!,
      id,
      members,
      screws: [{ ...own!.screws[0]!, globalId: `at ${x}` }],
      frame: { ...own!.frame, origin: [x, 0, 0] as const },
    });
    const baseline = { ...before, connections: [group('C-1', 0)] };
    const { connections } = gated({ ...before, connections: [group('C-1', -900), group('C-1-2', 0)] }, { baseline });
    expect(connections.map(({ checks }) => checks[0]!.baseline)).toEqual(['new', 'unchanged']);
  });

  test('a finding is not resolved by leaving out the loads', () => {
    const baseline = alone({ rule: 'capacity.axial', member: undefined });
    baseline.connections[0]!.loadCases = 1;
    const report = gated({ ...before, connections: [{ ...connectionOf(before, 'Same'), checks: [] }] }, { baseline });
    expect(report.baseline!.closed).toEqual([]);
    expect(report.warnings).toEqual([expect.stringContaining('1 finding of the baseline can no longer be checked')]);
  });
});

describe('a finding that was waived in the baseline', () => {
  const waiver = (more = {}) => ({
    rule: 'distance.end',
    connection: connectionOf(before, 'Same').id,
    ...ACCEPTED,
    ...more,
  });
  const status = (report: Report) => exitStatusOf(report, 'fail', false);

  test('fails once its waiver is removed', () => {
    const waivers = [waiver({ actual: 60 })];
    const baseline = gated(alone(), { waivers });
    expect(status(gated(alone(), { baseline, waivers }))).toBe(0);
    expect(status(gated(alone(), { baseline }))).toBe(1);
  });

  test.each(['2026-01-01', '2027-01-01'])('fails once its waiver expires, with a baseline made on %s', (today) => {
    const waivers = [waiver({ actual: 60, until: '2026-06-30' })];
    expect(status(gated(alone(), { baseline: gated(alone(), { waivers, today }), waivers }))).toBe(1);
  });

  test('fails when a review becomes a fail, until the waiver is written anew', () => {
    const waivers = [waiver({ actual: 60 })];
    const baseline = gated(alone({ status: 'review' }), { waivers });
    const report = gated(alone(), { baseline, waivers });
    expect([report.waivers[0]!.state, status(report)]).toEqual(['worsened', 1]);
    expect(status(gated(alone(), { baseline, waivers: [waiver({ actual: 60, reason: 'Seen again' })] }))).toBe(0);
  });

  test('fails when it worsens under a waiver with no value', () => {
    const waivers = [waiver()];
    expect(status(gated(alone({ actual: 50 }), { baseline: gated(alone(), { waivers }), waivers }))).toBe(1);
  });
});

describe('reading a baseline', () => {
  const read = (bytes: string | Uint8Array) => readBaseline('base.json', Buffer.from(bytes));

  test('a byte-order mark, UTF-16 and indenting change nothing', () => {
    const text = `\ufeff${JSON.stringify(alone(), null, 2).replaceAll('\n', '\r\n')}`;
    const clean = read(JSON.stringify(alone()));
    expect(clean.connections[0]!.checks).toMatchObject([{ rule: 'distance.end', actual: 60 }]);
    for (const bytes of [text, Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()])
      expect(read(bytes)).toEqual(clean);
  });

  test('only the fields that are compared are needed, and others are passed over', () => {
    const { id, status, members, screws, checks } = alone().connections[0]!;
    const { rule, member, actual, required } = checks[0]!;
    const connection = {
      id,
      status,
      members: members.map(({ globalId }) => ({ globalId })),
      screws: screws.map(({ globalId }) => ({ globalId })),
      checks: [{ rule, member, status, actual, required, later: true }],
    };
    const baseline = { schemaVersion: 1, models: [], connections: [connection], later: {} };
    expect(gated(alone(), { baseline }).baseline!.counts).toMatchObject({ new: 0, unchanged: 1 });
  });

  test.each([
    ['', 'it is empty'],
    ['ISO-10303-21;', 'not a JSON object'],
    ['version https://git-lfs.github.com/spec/v1\n', 'Git LFS pointer'],
    ['{"schemaVersion": 1, "connections": [{"id"', 'cut short'],
    ['{"version": "2.1.0", "runs": []}', 'no schemaVersion'],
    ['{"schemaVersion": 2}', 'schemaVersion 2, and this release reads up to 1'],
    ['{"schemaVersion": 1, "models": [], "connections": [{"id": 4}]}', 'connections[0].id'],
  ])('%j is refused: %s', (text, cause) => {
    expect(() => read(text)).toThrow(InputError);
    expect(() => read(text)).toThrow(cause);
  });
});
