import { beforeAll, describe, expect, test } from 'vitest';
import { lapJoint, sideBySide } from '../../fixtures/builder/index.js';
import { applyGate } from '../../src/gate/gate.js';
import type { Report } from '../../src/index.js';
import { exitStatusOf } from '../../src/report/exit-status.js';
import { findingsOf } from '../../src/report/findings.js';
import { checkScene } from '../support/check.js';
import { ACCEPTED, connectionOf, endCheckOf, gated, jointWithEnd, unknownScrew } from '../support/gate.js';

let all: Report;
beforeAll(async () => {
  all = await checkScene(
    sideBySide(
      jointWithEnd('A', 60),
      jointWithEnd('Twin', 60),
      lapJoint({ head: { name: 'Upper', end: 70 }, point: { name: 'Both', end: 60 } }),
      lapJoint({ head: { end: 60 }, point: { name: 'Even', end: 60 } }),
      // 200 mm of screw through 80 + 100 mm of timber leaves 20 mm outside.
      lapJoint({ point: { name: 'Thin', thickness: 100 } }),
      lapJoint({ screw: 'Acme 8x200', point: { name: 'Thin, unknown', thickness: 100 } }),
      unknownScrew(),
    ),
  );
});

const only = (...names: string[]) => ({ ...all, connections: names.map((name) => connectionOf(all, name)) });
const waiver = (name: string, more = {}) => ({
  rule: 'distance.end',
  connection: connectionOf(all, name).id,
  ...ACCEPTED,
  ...more,
});
const waive = (name: string, more = {}, gate = {}) => gated(only(name), { waivers: [waiver(name, more)], ...gate });
const waivedValues = (report: Report) =>
  report.connections.flatMap(({ checks }) => checks.filter(({ waived }) => waived).map(({ actual }) => actual));

describe('a waived check', () => {
  test('keeps its status, is marked, and does not fail the run', () => {
    const report = waive('A', { actual: 60 });
    expect(endCheckOf(report, 'A')).toMatchObject({ status: 'fail', waived: true, waiver: 0 });
    expect(report.connections[0]!.status).toBe('fail');
    expect(report.findings).toMatchObject([{ status: 'fail', waived: true }]);
    expect(report.waivers).toEqual([{ ...waiver('A', { actual: 60 }), state: 'applied' }]);
    expect(report.warnings).toEqual([]);
    expect(exitStatusOf(report, 'review', false)).toBe(0);
  });

  test('is found by the GlobalId of any screw', () => {
    const connection = connectionOf(all, 'A').screws[2]!.globalId;
    expect(waivedValues(waive('A', { connection, actual: 60 }))).toEqual([60]);
  });

  test('leaves a like connection failing, even one that shares the check', () => {
    const thin = connectionOf(all, 'Thin');
    const before = structuredClone(thin);
    const report = gated(
      { ...all, connections: [thin, { ...thin, id: 'C-twin' }] },
      { waivers: [waiver('Thin', { rule: 'geometry.protrusion', actual: 20 })] },
    );
    expect(waivedValues(report)).toEqual([20]);
    expect(thin).toEqual(before);
    expect(exitStatusOf(report, 'fail', false)).toBe(1);
  });

  test('is a finding apart, and the open one keeps its fingerprint', () => {
    const [plain] = findingsOf(only('A', 'Twin').connections);
    const [open, waived] = gated(only('A', 'Twin'), { waivers: [waiver('A', { actual: 60 })] }).findings;
    expect(open).toMatchObject({ fingerprint: plain!.fingerprint, connections: [connectionOf(all, 'Twin').id] });
    expect(waived).toMatchObject({ waived: true, connections: [connectionOf(all, 'A').id] });
    expect(waived!.fingerprint).not.toBe(plain!.fingerprint);
    expect(waive('A', { actual: 60 }).findings[0]!.fingerprint).toBe(plain!.fingerprint);
  });
});

describe('a waiver lapses', () => {
  test.each([
    ['A', 'distance.end', 60.5, 0.5, 'applied'],
    ['A', 'distance.end', 60.6, 0.5, 'worsened'],
    ['A', 'distance.end', 60.2, 0, 'worsened'],
    ['A', 'distance.end', 40, 0.5, 'applied'],
    ['Thin', 'geometry.protrusion', 19.5, 0.5, 'applied'],
    ['Thin', 'geometry.protrusion', 19.4, 0.5, 'worsened'],
    ['Thin', 'geometry.protrusion', 30, 0.5, 'applied'],
  ])('by value: %s, %s accepted at %d with a tolerance of %d is %s', (name, rule, actual, tolerance, state) => {
    const report = waive(name, { rule, actual }, { tolerance });
    expect(report.waivers[0]!.state).toBe(state);
    expect(exitStatusOf(report, 'fail', false)).toBe(state === 'applied' ? 0 : 1);
  });

  test.each([
    [1.334, 'applied'],
    [1.35, 'worsened'],
    [null, 'worsened'],
  ])('by utilisation: 1.33 as printed, and now %s, is %s', (actual, state) => {
    const check = { ...endCheckOf(all, 'A'), rule: 'capacity.axial', actual, required: 1, unit: '' };
    const connections = [{ ...connectionOf(all, 'A'), checks: [check] }];
    const waivers = [waiver('A', { rule: 'capacity.axial', actual: 1.33 })];
    expect(gated({ ...all, connections }, { waivers }).waivers[0]!.state).toBe(state);
  });

  test('after its last day', () => {
    const on = (today: string) => waive('A', { actual: 60, until: '2027-06-30' }, { today });
    expect(on('2027-06-30').waivers[0]!.state).toBe('applied');
    const late = on('2027-07-01');
    expect(late.waivers[0]!.state).toBe('expired');
    expect(late.warnings).toEqual([expect.stringContaining('held until 2027-06-30')]);
    expect(exitStatusOf(late, 'fail', false)).toBe(1);
  });

  test('but its renewal holds, in either order', () => {
    const waivers = [waiver('A', { actual: 60, until: '2020-01-01' }), waiver('A', { actual: 60 })];
    expect(endCheckOf(gated(only('A'), { waivers }), 'A')).toMatchObject({ waived: true, waiver: 1 });
    expect(endCheckOf(gated(only('A'), { waivers: waivers.toReversed() }), 'A')).toMatchObject({ waiver: 0 });
  });
});

describe('a waiver covers one fault', () => {
  test.each([{ rule: 'distance.edge' }, { connection: 'C-0000000000' }, { member: 'another' }])(
    'and is stale with %o',
    (change) => {
      const report = waive('A', change);
      expect(report.waivers[0]!.state).toBe('stale');
      expect(report.warnings).toEqual([expect.stringContaining('is stale')]);
      expect(waivedValues(report)).toEqual([]);
    },
  );

  test('the one with its value, though the other is milder', () => {
    expect(waivedValues(waive('Both', { actual: 60 }))).toEqual([60]);
  });

  test('the one in its member', () => {
    const member = connectionOf(all, 'Both').members.find(({ name }) => name === 'Upper')!.globalId;
    expect(waivedValues(waive('Both', { member, actual: 60 }))).toEqual([70]);
  });

  test('none, if it could be either', () => {
    const report = waive('Both');
    expect(waivedValues(report)).toEqual([]);
    expect(report.warnings).toEqual([expect.stringContaining('Give its member')]);
  });

  test('which may show alike in both members', () => {
    expect(waivedValues(waive('Even', { actual: 60 }))).toEqual([60, 60]);
  });

  test('and says what to add where it is too loose to tell', () => {
    expect(waive('A').warnings).toEqual([expect.stringContaining('Add actual: 60')]);
    expect(waive('A', { actual: 40 }).warnings).toEqual([expect.stringContaining(endCheckOf(all, 'A').member!)]);
  });

  test('in the models of its own configuration', () => {
    const a = connectionOf(all, 'A');
    const copy = { ...a, id: 'C-copy', screws: a.screws.map((screw) => ({ ...screw, model: 1 })) };
    const waivers = [waiver('A', { connection: a.screws[0]!.globalId, actual: 60 })];
    const scopes = [{ config: { waivers: [], tolerance: 0.5 } }, { config: { waivers, tolerance: 0.5 } }];
    const { connections } = applyGate({ ...all, connections: [a, copy] }, scopes, undefined);
    expect(connections.map(({ checks }) => checks.some(({ waived }) => waived))).toEqual([false, true]);
  });
});

describe('a connection that no pack covers', () => {
  test('is waived under product.known', () => {
    expect(exitStatusOf(gated(only('Unknown'), {}), 'review', false)).toBe(1);
    const report = waive('Unknown', { rule: 'product.known' });
    expect(report.connections[0]).toMatchObject({ status: 'not-covered', waived: true, waiver: 0 });
    expect(report.findings).toMatchObject([{ status: 'not-covered', waived: true }]);
    expect(exitStatusOf(report, 'review', false)).toBe(0);
  });

  test('is not hidden by a waiver of its geometry', () => {
    const report = waive('Thin, unknown', { rule: 'geometry.protrusion', actual: 20 });
    expect(report.findings.map(({ status }) => status)).toEqual(['not-covered', 'fail']);
    expect([exitStatusOf(report, 'fail', false), exitStatusOf(report, 'review', false)]).toEqual([0, 1]);
  });
});
