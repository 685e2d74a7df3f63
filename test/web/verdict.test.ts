import { expect, it } from 'vitest';
import { verdictOf } from '../../web/verdict.js';

const PASSING = { members: 6, screws: 12, connections: 3, checked: 3, pass: 3, fail: 0, review: 0, notCovered: 0 };

it.each([
  [{}, 'pass', 'All 3 connections pass'],
  [{ withoutLoads: 1 }, 'pass', 'All 3 connections pass on detailing'],
  [{ pass: 1, fail: 1, review: 1 }, 'fail', '1 connection fails'],
  [{ pass: 1, review: 1, notCovered: 1, checked: 2 }, 'review', '2 connections are not decided'],
  [{ pass: 2, notCovered: 1, checked: 2 }, 'not-covered', '1 connection is not decided'],
  [{ pass: 0, notCovered: 3, checked: 0 }, 'not-covered', 'Nothing was checked against an ETA'],
  [{ pass: 0, fail: 2, notCovered: 1, checked: 0 }, 'fail', '2 connections fail on geometry alone'],
  [{ pass: 0, screws: 0, connections: 0, checked: 0 }, 'not-covered', 'Nothing was checked'],
])('the verdict on %j is %s: %s', (counts, status, headline) => {
  expect(verdictOf({ summary: { ...PASSING, withoutLoads: 0, ...counts } })).toMatchObject({ status, headline });
});
