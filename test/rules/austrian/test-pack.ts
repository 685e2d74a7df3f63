import { describe, expect, it } from 'vitest';
import { readPack } from '../../../src/rules/read-pack.js';
import { type RuleCase, testRules } from '../../support/rule-cases.js';
import { insulationCases } from './insulation-cases.js';
import { layoutCases } from './layout-cases.js';
import type { Maker } from './maker.js';
import { memberCases } from './member-cases.js';
import { productCases } from './product-cases.js';
import { reinforcementCases } from './reinforcement-cases.js';
import { insulationLoadCases } from './worked-insulation.js';
import { reinforcementLoadCases } from './worked-reinforcement.js';

const SHARED = [
  productCases,
  memberCases,
  layoutCases,
  reinforcementCases,
  reinforcementLoadCases,
  insulationCases,
  insulationLoadCases,
];

/** Tests the shared cases and the pack's own. `testedApart` names what the caller tests in another way. */
export function testPack(maker: Maker, own: readonly RuleCase[], testedApart: readonly string[] = []) {
  const cases = [...SHARED.flatMap((casesOf) => casesOf(maker)), ...own];
  const { rules, layouts, reminders, provisions } = readPack(`src/rules/${maker.pack}`);

  describe('just inside and just outside each limit', () => testRules(cases));

  it('has a case for every rule and layout of the pack', () => {
    const tested = [...cases.map(({ name }) => name), ...testedApart];
    expect([...rules, ...layouts].map(({ name }) => name).filter((name) => !tested.includes(name))).toEqual([]);
  });

  it('traces every rule, layout and reminder to a provision', () => {
    const traced = provisions.flatMap(({ by }) => by);
    const names = [...rules, ...layouts, ...reminders].map(({ name }) => name);
    expect(names.filter((name) => !traced.includes(name))).toEqual([]);
  });
}
