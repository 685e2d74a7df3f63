import { groupBy, leastBy, NONE } from '../collections.js';
import type { Vec3 } from '../geometry/vector.js';
import type { Expression } from '../rules/expression.js';
import type { Scope } from '../rules/symbols.js';
import { type Choice, decidingInputs, type Leaf, type Need, type Scenario } from './scenario.js';
import type { LoadCase } from './subject.js';

export type Status = 'pass' | 'review' | 'fail';

export const SEVERITY: Readonly<Record<Status, number>> = { pass: 0, review: 1, fail: 2 };

/** A dimension in the connection's frame. */
export interface Mark {
  readonly from: Vec3;
  readonly to: Vec3;
}

/** A strip along an end or an edge that the screws must keep out of. */
export interface Zone {
  readonly member: number;
  readonly at: Vec3;
  readonly toward: Vec3;
  readonly depth: number;
}

/** Where and how an outcome was reached, so that its working can be shown later. */
export interface Derivation {
  readonly joint: number;
  readonly scope: number;
  readonly load?: LoadCase;
  readonly theta?: number;
  readonly expressions: readonly Expression<Scope>[];
}

/** One rule in one scenario. Its texts hold a placeholder for the member's name. */
export interface Outcome {
  readonly rule: string;
  /** The pack's name for the rule or layout. */
  readonly name?: string;
  readonly member?: number;
  readonly status: Status;
  readonly title: string;
  readonly clause: string;
  readonly actual?: number;
  readonly required?: number;
  readonly unit: string;
  /** 1 at the limit, and lower on the wrong side of it. */
  readonly margin: number;
  /** How the limit is worded, as in "a loaded end needs". */
  readonly demand?: string;
  /** The diameter, where the limit is a multiple of it. */
  readonly diameter?: number;
  readonly utilisation?: boolean;
  /** In place of the usual sentence. */
  readonly message?: string;
  readonly fix?: string;
  /** It could not be worked out. */
  readonly missing?: boolean;
  readonly need?: Need;
  readonly mark?: Mark;
  readonly zones?: readonly Zone[];
  readonly derivation?: Derivation;
}

/** One rule over all scenarios, shown by its worst outcome. */
export interface Verdict {
  readonly status: Status;
  readonly worst: Outcome;
  /** The most favourable outcome, where its figures differ. */
  readonly best?: Outcome;
  readonly needs: readonly Need[];
  readonly choices: readonly Choice[];
  /** A remedy that the rules have passed. */
  readonly remedy?: string;
}

const isWorse = (a: Outcome, b: Outcome): boolean =>
  a.status === b.status ? a.margin < b.margin - 1e-9 : SEVERITY[a.status] > SEVERITY[b.status];

export function worstOf(outcomes: readonly Outcome[]): Outcome | undefined {
  let worst = outcomes[0];
  for (const outcome of outcomes) if (isWorse(outcome, worst!)) worst = outcome;
  return worst;
}

export function certain(outcome: Outcome, choices: readonly Choice[] = NONE): Verdict {
  return { status: outcome.status, worst: outcome, needs: outcome.need ? [outcome.need] : NONE, choices };
}

/** A rule passes if it holds for every value of what is unknown, fails if it holds for none, and is else for review. */
export function decide(scenario: Scenario, work: () => readonly Outcome[]): Verdict[] {
  const leaves = scenario.explore(work);
  if (leaves.length === 1) {
    const { result, choices } = leaves[0]!;
    const worst = result.filter((own) => !result.some((other) => other.rule === own.rule && isWorse(other, own)));
    return worst
      .filter((own, i) => worst.findIndex(({ rule }) => rule === own.rule) === i)
      .map((outcome) => certain(outcome, choices));
  }
  const rules = new Set<string>();
  for (const { result } of leaves) for (const { rule } of result) rules.add(rule);
  return [...rules].map((rule) => verdictOf(rule, leaves));
}

/** A pair that is too close fails under a1 in one scenario and under a2 in another, and fails all the same. */
const isSpacing = (rule: string): boolean => rule === 'spacing.a1' || rule === 'spacing.a2' || rule === 'spacing.area';

function verdictOf(rule: string, all: readonly Leaf<readonly Outcome[]>[]): Verdict {
  const leaves = all.map(({ choices, result }) => ({
    choices,
    result: worstOf(result.filter((own) => own.rule === rule)),
  }));
  let worst = leaves.find(({ result }) => result)!;
  let best = worst.result!;
  let passes = 0;
  let fails = 0;
  for (const leaf of leaves) {
    const { result } = leaf;
    if (!result || result.status === 'pass') passes++;
    else if (result.status === 'fail') fails++;
    if (result && isWorse(result, worst.result!)) worst = leaf;
    if (result && isWorse(best, result)) best = result;
  }
  const outcome = worst.result!;
  const alwaysTooClose =
    fails > 0 &&
    isSpacing(rule) &&
    all.every(({ result }) => result.some((own) => own.status === 'fail' && isSpacing(own.rule)));
  const status = passes === leaves.length ? 'pass' : fails === leaves.length || alwaysTooClose ? 'fail' : 'review';
  const varies = best.actual !== outcome.actual || best.required !== outcome.required;
  const needs = status === 'review' ? needsOf(leaves) : NONE;
  return { status, worst: outcome, best: varies && !best.missing ? best : undefined, needs, choices: worst.choices };
}

function needsOf(leaves: readonly Leaf<Outcome | undefined>[]): Need[] {
  const deciding = decidingInputs(leaves, (a, b) => (a?.status ?? 'pass') !== (b?.status ?? 'pass'));
  return distinctNeeds([...deciding, ...leaves.flatMap(({ result }) => result?.need ?? [])]);
}

const distinctNeeds = (needs: readonly Need[]): Need[] =>
  [...groupBy(needs, ({ input, about }) => `${input} ${about}`).values()].map(([first]) => first!);

/** One verdict for each rule in each member: the worst. */
export function merged(verdicts: readonly Verdict[]): Verdict[] {
  const firstOf = ({ rule, member }: Outcome): number =>
    verdicts.findIndex(({ worst }) => worst.rule === rule && worst.member === member);
  return [...groupBy(verdicts, ({ worst }) => firstOf(worst)).values()].map((same) => {
    if (same.length === 1) return same[0]!;
    const worst = leastBy(same, ({ status, worst: { margin } }) => Math.min(margin, 1e3) - 1e4 * SEVERITY[status])!;
    return worst.status === 'review' ? { ...worst, needs: distinctNeeds(same.flatMap(({ needs }) => needs)) } : worst;
  });
}
