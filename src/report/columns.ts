import { distinct, remember } from '../collections.js';
import type { NonConformance } from './non-conformances.js';
import type { Report, ReportedConnection } from './schema.js';

export type Value = string | number | null | undefined;

const MOST_SCREW_IDS = 100;

export const RESULT_NAMES = { fail: 'Fail', review: 'Review', 'not-covered': 'Not covered', pass: 'Pass' } as const;

/** From head to point. */
export const memberNames = ({ members }: ReportedConnection): string =>
  members.map(({ name, material }) => (material && material !== name ? `${name} (${material})` : name)).join(' → ');

export const memberIds = ({ members }: ReportedConnection): string => members.map(({ globalId }) => globalId).join(' ');

export const screwNames = ({ screws }: ReportedConnection): string =>
  distinct(screws.map(({ name }) => name)).join(', ');

export const modelFiles = ({ screws, members }: ReportedConnection, { models }: Report): string =>
  distinct([...screws, ...members].map(({ model }) => models[model]!.file)).join(', ');

function screwIds({ screws }: ReportedConnection): string {
  const ids = distinct(screws.map(({ globalId }) => globalId));
  const rest = ids.length - MOST_SCREW_IDS;
  return ids.slice(0, MOST_SCREW_IDS).join(' ') + (rest > 0 ? ` and ${rest} more` : '');
}

export const WAIVER_STATES = {
  applied: 'Waived',
  expired: 'Expired',
  worsened: 'Lapsed, as the value is worse',
  stale: 'Stale, as it matches no finding',
} as const;

function waiverText(row: NonConformance, { waivers }: Report): string {
  const waiver = waivers[row.check.waiver ?? -1];
  if (!waiver) return '';
  return `${WAIVER_STATES[waiver.state]}: ${waiver.reason} (${waiver.by}${waiver.until ? `, until ${waiver.until}` : ''})`;
}

function note({ check }: NonConformance): string {
  const notes = [
    check.needs.length > 0 && `Waits on ${check.needs.join(', ')}.`,
    check.bounded && check.actual !== null && 'Safe-side figures.',
    check.case && `Load case ${check.case}.`,
  ];
  return notes.filter(Boolean).join(' ');
}

/** The columns of the non-conformance list by heading, in order, for the workbook and for CSV. */
export function nonConformanceColumns(report: Report) {
  const once = (textOf: (connection: ReportedConnection, report: Report) => string) => {
    const texts = new Map<ReportedConnection, string>();
    return ({ connection }: NonConformance): string => remember(texts, connection, () => textOf(connection, report));
  };
  return {
    Number: ({ number }) => number,
    Result: ({ status }) => RESULT_NAMES[status],
    Baseline: ({ check }) => check.baseline,
    Storey: ({ connection }) => connection.storey,
    Connection: ({ connection }) => connection.id,
    Members: once(memberNames),
    Product: once(screwNames),
    Rule: ({ check }) => check.rule,
    Finding: ({ check }) => check.message,
    Actual: ({ check }) => check.actual,
    Required: ({ check }) => check.required,
    Unit: ({ check }) => (check.actual === null && check.required === null ? '' : check.unit),
    Clause: ({ check }) => check.clause,
    'What to change': ({ check }) => check.fix,
    Note: note,
    Waiver: (row) => waiverText(row, report),
    Model: once(modelFiles),
    'GlobalId at fault': ({ check }) => check.member,
    'Member GlobalIds': once(memberIds),
    'Screw GlobalIds': once(screwIds),
  } satisfies Record<string, (row: NonConformance) => Value>;
}
