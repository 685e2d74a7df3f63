import { describe, expect, it } from 'vitest';
import { findingsOf } from '../../src/report/findings.js';
import type { ReportedConnection } from '../../src/report/schema.js';
import { checkOf, type Filter, NO_FILTER, ReportIndex } from '../../web/filter.js';

const check = (rule: string, status: string, margin: number) => ({ rule, status, margin, title: rule, needs: [] });
const connection = (id: string, status: string, storey: string, checks: object[], rest = {}) =>
  ({
    id,
    status,
    storey,
    checks,
    utilisation: null,
    product: { family: 'C-FT', diameter: 8, length: 200 },
    members: [{ name: `Beam ${id}`, globalId: `m${id}` }],
    screws: [{ name: 'Screw A', globalId: `s${id}` }],
    ...rest,
  }) as unknown as ReportedConnection;

const connections = [
  connection('1', 'pass', 'Roof', [check('distance.end', 'pass', 2)], { utilisation: 0.2 }),
  connection('2', 'pass', 'Roof', [], { utilisation: 0.9 }),
  connection('3', 'not-covered', '', [], { product: null }),
  connection('4', 'fail', 'Roof', [check('distance.end', 'fail', 0.9), check('distance.end', 'fail', 0.8)]),
  connection('5', 'fail', 'Ground', [check('distance.end', 'fail', 0.5), check('spacing.a1', 'review', 0.7)]),
];
const findings = findingsOf(connections);
const index = new ReportIndex({ connections, findings });
const ids = (own: readonly ReportedConnection[]) => own.map(({ id }) => id).join('');

describe('filters', () => {
  it.each<[Partial<Filter>, string, string[]]>([
    [{}, '45321', ['distance.end 54', 'spacing.a1 5', 'product.known 3']],
    [{ status: 'review' }, '', ['spacing.a1 5']],
    [{ status: 'pass' }, '21', []],
    [{ rule: 'distance.end' }, '45', ['distance.end 54']],
    [{ storey: 'Roof', product: 'C-FT 8x200' }, '421', ['distance.end 4']],
    [{ storey: 'No storey', product: 'Screw A' }, '3', ['product.known 3']],
    [{ text: ' BEAM 4' }, '4', ['distance.end 4']],
    [{ text: 's2' }, '2', []],
  ])('%j list the connections "%s", worst first', (fields, listed, found) => {
    const filter = { ...NO_FILTER, ...fields };
    expect(ids(index.connections(filter))).toBe(listed);
    expect(index.findings(filter).map((group) => `${group.finding.rule} ${ids(group.connections)}`)).toEqual(found);
  });

  it('give a connection’s own worst check for a finding', () => {
    expect(checkOf(findings[0]!, connections[3]!)?.margin).toBe(0.8);
  });
});
