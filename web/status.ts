import type { Check, ReportedConnection } from '../src/report/schema.js';

export type Status = ReportedConnection['status'];

/** Worst first. */
export const STATUSES = ['fail', 'review', 'not-covered', 'pass'] as const satisfies readonly Status[];

/**
 * Each status has its own outline and sign, on a grid of 16, so that it reads without colour.
 * The colours are brighter than those of the printed reports, to stand out against timber.
 */
export const SYMBOLS: Readonly<Record<Status, { colour: string; outline: string; sign: string }>> = {
  fail: { colour: '#c2332b', outline: 'M1.5 1.5h13v13h-13z', sign: 'm5.3 5.3 5.4 5.4m0-5.4-5.4 5.4' },
  review: { colour: '#c47a00', outline: 'M8 .6 15.8 14.6H.2z', sign: 'M8 6v3.6M8 12.2v.1' },
  'not-covered': { colour: '#6b5fa8', outline: 'M8 0l8 8-8 8-8-8z', sign: 'M5 8h6' },
  pass: { colour: '#24805c', outline: 'M8 1a7 7 0 1 0 0 14A7 7 0 0 0 8 1z', sign: 'm4.8 8.2 2.2 2.2 4.2-4.6' },
};

export const byStatus = (a: { status: Status }, b: { status: Status }): number =>
  STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status);

/** Worst first, and of two alike the one nearer to its limit. */
export const bySeverity = (a: Check, b: Check): number =>
  byStatus(a, b) || (a.margin ?? Number.MAX_VALUE) - (b.margin ?? Number.MAX_VALUE);
