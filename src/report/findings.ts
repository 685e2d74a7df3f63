import { createHash } from 'node:crypto';
import { byText, distinct, groupBy, remember } from '../collections.js';
import type { Check, Finding, ReportedConnection } from './schema.js';

const ORDER = { fail: 0, review: 1, 'not-covered': 2 } as const;

const fingerprintOf = (key: string): string => createHash('sha256').update(key).digest('hex').slice(0, 16);

/** Like problems as one finding each, worst first. They are alike if they break one requirement of one clause. */
export function findingsOf(connections: readonly ReportedConnection[]): Finding[] {
  const groups = new Map<string, { id: string; check: Check }[]>();
  for (const { id, checks } of connections) {
    for (const check of checks) {
      if (check.status === 'pass') continue;
      const key = [check.status, check.rule, check.title, check.clause, ...check.needs].join('\n');
      remember(groups, key, () => []).push({ id, check });
    }
  }
  const found = [...groups].map(([key, instances]) => {
    instances.sort((a, b) => (a.check.margin ?? 0) - (b.check.margin ?? 0) || byText(a.id, b.id));
    const { status, rule, title, clause, message, fix, actual, required, unit, member, needs, margin } =
      instances[0]!.check;
    const ids = distinct(instances.map(({ id }) => id));
    const finding: Finding = {
      fingerprint: fingerprintOf(key),
      status: status as Finding['status'],
      rule,
      title,
      clause,
      message,
      fix,
      actual,
      required,
      unit,
      member,
      needs,
      connections: ids,
    };
    return { finding, margin: margin ?? 0 };
  });
  return [...found, ...notCovered(connections).map((finding) => ({ finding, margin: 0 }))]
    .sort(
      (a, b) =>
        ORDER[a.finding.status] - ORDER[b.finding.status] ||
        a.margin - b.margin ||
        b.finding.connections.length - a.finding.connections.length ||
        byText(a.finding.fingerprint, b.finding.fingerprint),
    )
    .map(({ finding }) => finding);
}

function notCovered(connections: readonly ReportedConnection[]): Finding[] {
  const uncovered = connections.filter(({ status }) => status === 'not-covered');
  return [...groupBy(uncovered, ({ screws }) => screws[0]!.name)].map(([name, own]) => ({
    fingerprint: fingerprintOf(`not-covered\n${name}`),
    status: 'not-covered',
    rule: 'product.known',
    title: 'A pack knows the screw',
    clause: 'timberlint',
    message: `No pack knows "${name}", so only its geometry is checked.`,
    fix: 'Name its product under `products`, or give its declared values for the pack plain-en-1995.',
    actual: null,
    required: null,
    unit: '',
    needs: ['product'],
    connections: own.map(({ id }) => id),
  }));
}
