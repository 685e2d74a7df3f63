import { gathered, leastBy } from '../collections.js';
import { Missing, numeric } from '../rules/expression.js';
import { FIGURES } from '../rules/pack.js';
import { applyRules } from './apply-rules.js';
import { TRIAL_LOAD } from './checks.js';
import type { Joint } from './joint.js';
import type { Verdict } from './outcome.js';
import type { Choice } from './scenario.js';
import { isReinforcement, type Situation } from './situation.js';
import type { LoadCase } from './subject.js';

export type FigureName = (typeof FIGURES)[number];

/** The least value over the kinds of screw and the unknown inputs, and where it was found. */
export interface Figure {
  readonly value: number;
  /** An input was unknown, so this is the safe side. */
  readonly bounded: boolean;
  readonly joint: number;
  readonly choices: readonly Choice[];
}

/** In N and mm. A figure that cannot be worked out is absent. */
export interface Resistance {
  readonly figures: Partial<Record<FigureName, Figure>>;
  /** The load case whose duration and direction the figures are for. */
  readonly load?: LoadCase;
  /** Of a reinforcement, with no moment. */
  readonly largestForce?: Figure;
}

export function resistanceOf(situation: Situation, verdicts: readonly Verdict[]): Resistance | undefined {
  const { joints, subject, scenario, purpose } = situation;
  const measurable = joints.every(({ product, group }) => product && group.passes.length > 0);
  if (!measurable || subject.members.some(({ candidates }) => candidates.length === 0)) return undefined;
  const governing = leastBy(verdicts, ({ worst }) => (worst.utilisation ? worst.margin : Infinity));
  const load = governing?.worst.utilisation ? governing.worst.derivation?.load : situation.loads[0];
  const reinforcing = isReinforcement(purpose);
  const wanted =
    purpose === 'unknown' ? ['withdrawal', 'tension'] : reinforcing ? ['withdrawal', 'tension', 'slipAxial'] : FIGURES;

  scenario.safeSideOnly = true;
  situation.enter(load);
  const values = leastOver(
    situation,
    wanted.map((name) => (joint) => numeric(joint.value(name))),
  );
  const figures = Object.fromEntries(wanted.map((name, i) => [name, values[i]]));
  const [largestForce] = reinforcing ? leastOver(situation, [(joint) => largestForceOf(joint, load)]) : [];
  scenario.safeSideOnly = false;
  return { figures, load, largestForce };
}

/** The figures share most of their working, so each scenario gives all of them. */
function leastOver(situation: Situation, works: readonly ((joint: Joint) => number)[]): (Figure | undefined)[] {
  const { scenario, joints } = situation;
  const leaves = gathered(joints, (joint) =>
    scenario
      .explore(() => works.map((work) => orMissing(work, joint)))
      .map(({ result, choices }) => ({ result, choices, joint: joint.index })),
  );
  const oneSided = leaves.some(({ choices }) => choices.some(({ count }) => count === 1));
  return works.map((_, i) => {
    if (leaves.some(({ result }) => result[i] === undefined)) return undefined;
    const { result, choices, joint } = leastBy(leaves, (leaf) => leaf.result[i]!)!;
    const varies = leaves.some((leaf) => leaf.joint === joint && leaf.result[i] !== result[i]);
    return { value: result[i]!, bounded: oneSided || varies, joint, choices };
  });
}

function orMissing(work: (joint: Joint) => number, joint: Joint): number | undefined {
  try {
    return work(joint);
  } catch (error) {
    if (error instanceof Missing) return undefined;
    throw error;
  }
}

/** The force at which the reinforcement is fully used. Only for shear is the utilisation not in proportion to it. */
function largestForceOf(joint: Joint, load: LoadCase | undefined): number {
  const utilisationAt = (force: number): number => {
    const trial: LoadCase = {
      ...TRIAL_LOAD,
      duration: load?.duration,
      action: { kind: 'reinforcement', force, moment: 0 },
    };
    joint.situation.enter(trial);
    const outcomes = joint.pack.rules.load.flatMap((selector) => applyRules(selector, joint.point, trial));
    if (outcomes.length === 0 || outcomes.some(({ missing }) => missing))
      throw new Missing('the reinforcement has no resistance');
    return Math.max(...outcomes.map(({ actual }) => actual ?? 0));
  };
  let [low, high] = [0, 100_000];
  while (high - low > 0.0005) {
    const middle = (low + high) / 2;
    if (utilisationAt(middle) < 1) low = middle;
    else high = middle;
  }
  return 1000 * low;
}
