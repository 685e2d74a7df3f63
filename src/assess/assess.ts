import { Missing } from '../rules/expression.js';
import { checksOf } from './checks.js';
import type { Verdict } from './outcome.js';
import { withRemedies } from './remedies.js';
import { type Resistance, resistanceOf } from './resistance.js';
import { Situation } from './situation.js';
import type { Catalogued, Settings, Subject } from './subject.js';

export interface Assessment {
  readonly subject: Subject;
  readonly purpose: Situation['purpose'];
  /** For each group of screws. */
  readonly products: readonly (Catalogued | undefined)[];
  readonly verdicts: readonly Verdict[];
  readonly resistance?: Resistance;
  readonly assumptions: readonly string[];
  /** What the packs call for here and do not verify. */
  readonly reminders: readonly { readonly text: string; readonly clause: string }[];
}

/** Holds one connection against its packs. It must be called within `settled`. */
export function assess(subject: Subject, settings: Settings): Assessment {
  const situation = new Situation(subject, settings);
  const verdicts = checksOf(situation);
  return {
    subject,
    purpose: situation.purpose,
    products: situation.joints.map(({ pack, product }) => product && { pack, product }),
    resistance: resistanceOf(situation, verdicts),
    reminders: remindersOf(situation),
    verdicts: withRemedies(situation, verdicts),
    assumptions: [...situation.assumptions],
  };
}

function remindersOf({ joints, scenario }: Situation): Assessment['reminders'] {
  const found = new Set<Assessment['reminders'][number]>();
  for (const { pack, product, point, group } of joints) {
    if (!product || group.passes.length === 0) continue;
    scenario.explore(() => {
      try {
        for (const reminder of pack.reminders.select(point)) found.add(reminder);
      } catch (error) {
        if (!(error instanceof Missing)) throw error;
      }
    });
  }
  return [...found];
}
