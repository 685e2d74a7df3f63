import { round } from '../geometry/rounding.js';
import { along } from '../geometry/vector.js';
import { Missing, numeric } from '../rules/expression.js';
import type { Rule } from '../rules/pack.js';
import type { Selector } from '../rules/selector.js';
import type { Scope } from '../rules/symbols.js';
import type { MemberScope } from './joint.js';
import type { Mark, Outcome } from './outcome.js';
import type { LoadCase } from './subject.js';

/** A resistance of nothing would give an endless ratio, which no report can hold. */
const LARGEST_UTILISATION = 999;

/** The outcomes of the rules of one id that apply. One that cannot be worked out is for review. */
export function applyRules(selector: Selector<Rule, Scope>, scope: MemberScope, load?: LoadCase): Outcome[] {
  let rules: readonly Rule[];
  try {
    rules = selector.select(scope);
  } catch (error) {
    return [undecided(selector.items[0]!, scope, error, load)];
  }
  return rules.map((rule) => {
    try {
      return apply(rule, scope, load);
    } catch (error) {
      return undecided(rule, scope, error, load);
    }
  });
}

export function undecided(
  rule: Pick<Rule, 'id' | 'name' | 'for' | 'title' | 'clause'>,
  scope: MemberScope,
  error: unknown,
  load?: LoadCase,
): Outcome {
  if (!(error instanceof Missing)) throw error;
  const member = rule.for === 'member' ? scope.pass.member : undefined;
  return {
    rule: rule.id,
    name: rule.name,
    member,
    status: 'review',
    title: rule.title,
    clause: rule.clause,
    unit: '',
    margin: 0,
    message: `${rule.title}: not verified, as ${error.message}`,
    missing: true,
    need: error.need ? { input: error.need, about: member === undefined ? '' : `m${member}` } : undefined,
    derivation: { joint: scope.joint.index, scope: scope.index, load, expressions: [] },
  };
}

function apply(rule: Rule, scope: MemberScope, load: LoadCase | undefined): Outcome {
  const value = rule.actual.evaluate(scope);
  let actual: number | undefined;
  let required: number | undefined;
  let holds = value === true;
  let margin = holds ? Infinity : 0;
  if (rule.test === 'utilisation') {
    actual = round(Math.min(Math.abs(numeric(value)), LARGEST_UTILISATION), 4);
    required = 1;
    holds = actual <= 1;
    margin = 1 / actual;
  } else if (rule.limit) {
    const [own, limit] = [numeric(value), numeric(rule.limit.evaluate(scope))];
    const slack = (rule.unit === 'mm' ? scope.tolerance : 0) + 1e-9;
    holds = rule.test === 'atLeast' ? own + slack >= limit : own <= limit + slack;
    margin = (rule.test === 'atLeast' ? own / limit : (limit + 1e-3) / (own + 1e-3)) || 0;
    [actual, required] = [round(own, 3), round(limit, 2)];
  }
  return {
    rule: rule.id,
    name: rule.name,
    member: rule.for === 'member' ? scope.pass.member : undefined,
    status: holds ? 'pass' : rule.otherwise,
    title: rule.title,
    clause: rule.clause,
    actual,
    required,
    unit: rule.unit,
    margin,
    demand: rule.test === 'atLeast' ? 'needs' : 'the limit is',
    utilisation: rule.test === 'utilisation',
    message: holds ? undefined : rule.message?.(scope),
    fix: holds ? undefined : rule.fix?.(scope),
    mark: rule.mark && (!holds || rule.for === 'member') ? markOf(rule.mark, scope) : undefined,
    derivation: {
      joint: scope.joint.index,
      scope: scope.index,
      load,
      expressions: rule.limit ? [rule.actual, rule.limit] : [rule.actual],
    },
  };
}

function markOf(kind: NonNullable<Rule['mark']>, scope: MemberScope): Mark | undefined {
  const { group, scopes, point } = scope.joint;
  const at = (t: number): Mark['from'] => along(group.head, group.direction, t);
  const { pass } = scope;
  switch (kind) {
    case 'thread':
      return { from: at(pass.to - (scope.value('thread') as number)), to: at(pass.to) };
    case 'thickness':
      return pass.face === 'narrow'
        ? undefined
        : { from: at(pass.entered), to: along(at(pass.entered), group.normal, pass.thickness) };
    case 'tip':
      return { from: at(point.pass.to), to: at(group.length) };
    case 'head':
      return { from: at(group.length - (scope.value('length') as number)), to: at(scopes[0]!.pass.entered) };
    case 'clash':
      return group.clash;
    case 'crossing':
      return pass.crossing;
  }
}
