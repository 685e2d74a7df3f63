import { gathered } from '../collections.js';
import type { Rule } from '../rules/pack.js';
import type { Selector } from '../rules/selector.js';
import type { Scope } from '../rules/symbols.js';
import { applyRules } from './apply-rules.js';
import type { Joint, MemberScope } from './joint.js';
import { checkLayout } from './layout.js';
import { certain, decide, merged, type Outcome, type Verdict, worstOf } from './outcome.js';
import { forReview, ownChecks } from './own-checks.js';
import { isReinforcement, type Situation } from './situation.js';
import type { LoadCase } from './subject.js';

/** Stands in where a reinforcement has no load, to find what could not be worked out if it had one. */
export const TRIAL_LOAD: LoadCase = { name: '', action: { kind: 'reinforcement', force: 1, moment: 0 } };

/** Every check of a connection. */
export function checksOf(situation: Situation): Verdict[] {
  const verdicts = ownChecks(situation);
  for (const joint of situation.joints) if (joint.group.length > 0) verdicts.push(...checksOfJoint(joint));
  return merged(verdicts.map((verdict) => tempered(verdict, situation)));
}

function checksOfJoint(joint: Joint): Verdict[] {
  const { pack, product, situation, point } = joint;
  const each = (selectors: readonly Selector<Rule, Scope>[], scope: MemberScope): Verdict[] =>
    gathered(selectors, (selector) => decide(situation.scenario, () => applyRules(selector, scope)));
  situation.enter(undefined);
  if (!product || joint.group.passes.length === 0) {
    const geometry = each(
      pack.rules.screw.filter(({ items }) => items[0]!.id.startsWith('geometry.')),
      point,
    );
    const { members } = situation.subject;
    const inWood = members.length === 0 || members.some(({ kind }) => kind && kind !== 'steel' && kind !== 'concrete');
    if (inWood || joint.identity.families.length > 0) return geometry;
    // An unknown screw in unknown materials may be no timber screw at all, so nothing about it certainly fails.
    const needs = members.flatMap(({ kind }, i) => (kind ? [] : [{ input: 'strengthClass', about: `m${i}` }]));
    return geometry.map((verdict) => (verdict.status === 'fail' ? { ...verdict, status: 'review', needs } : verdict));
  }
  const verdicts = each(pack.rules.screw, point);
  if (situation.missesItsMember) return verdicts;
  for (const scope of joint.scopes) {
    const own = [...each(pack.rules.member, scope), ...decide(situation.scenario, () => checkLayout(scope))];
    // Of a member whose material is unknown, that one question is all that is asked.
    verdicts.push(...(scope.member.candidates.length > 0 ? own : own.filter(({ status }) => status === 'fail')));
  }
  verdicts.push(...capacityOf(joint));
  const method = `reinforcement.${situation.purpose}`;
  const hasMethod = ({ items }: Selector<Rule, Scope>): boolean => items[0]!.id === method;
  if (isReinforcement(situation.purpose) && !pack.rules.load.some(hasMethod) && !pack.rules.screw.some(hasMethod)) {
    verdicts.push(
      certain(
        forReview(
          method,
          'The pack has a method for this reinforcement',
          `${pack.data.document} has no method for this reinforcement`,
        ),
      ),
    );
  }
  // A size that the ETA lacks has no values, and has failed already.
  return product.size === 'unlisted' ? verdicts.filter(({ worst }) => !worst.missing) : verdicts;
}

function capacityOf(joint: Joint): Verdict[] {
  const { situation, pack, point } = joint;
  const { loads, purpose, scenario } = situation;
  const trial = loads.length === 0 && isReinforcement(purpose);
  if (loads.length === 0 && !trial) return [];
  const unknown = joint.scopes.find(({ member }) => member.candidates.length === 0);
  if (unknown) {
    if (trial) return [];
    const need = { input: 'strengthClass', about: `m${unknown.pass.member}` };
    return decide(scenario, () => [
      forReview(
        'capacity.loads',
        'The loads are checked',
        'The loads cannot be checked until the materials are known',
        { need },
      ),
    ]);
  }
  const verdicts = decide(scenario, () => {
    const worst = new Map<string, Outcome>();
    for (const load of trial ? [TRIAL_LOAD] : loads) {
      situation.enter(load);
      for (const selector of pack.rules.load) {
        for (const outcome of applyRules(selector, point, load)) {
          const before = worst.get(outcome.rule);
          worst.set(outcome.rule, before ? worstOf([before, outcome])! : outcome);
        }
      }
    }
    return [...worst.values()];
  });
  return trial ? verdicts.filter(({ worst }) => worst.missing) : verdicts;
}

/** What does not rest on measurements. */
const UNMEASURED = /^(product|material|durability)\./;
const FOLLOWS_GRAIN = /^(spacing|distance|angle|penetration|count|capacity|reinforcement)\./;

/** A measurement that is in doubt cannot fail a connection, any more than it can pass one. */
function tempered(verdict: Verdict, { subject: { measured, members } }: Situation): Verdict {
  if (verdict.status !== 'fail') return verdict;
  const { rule, member } = verdict.worst;
  if (!UNMEASURED.test(rule) && measured.groups.some(({ doubts }) => doubts.length > 0))
    return { ...verdict, status: 'review' };
  const guessed = measured.members.findIndex(
    ({ grain }, index) =>
      (grain === 'unknown' || grain === 'curved') && (member ?? index) === index && members[index]!.kind !== 'steel',
  );
  if (guessed < 0 || !FOLLOWS_GRAIN.test(rule)) return verdict;
  const needs = measured.members[guessed]!.grain === 'unknown' ? [{ input: 'grain', about: `m${guessed}` }] : [];
  return { ...verdict, status: 'review', needs };
}
