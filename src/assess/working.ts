import type { Calculation, CalculationStep } from '../report/schema.js';
import { formatValue, Missing } from '../rules/expression.js';
import type { Assessment } from './assess.js';
import type { Verdict } from './outcome.js';
import type { Figure, FigureName } from './resistance.js';
import { Situation } from './situation.js';
import type { Settings } from './subject.js';
import { Tracer } from './tracer.js';

const HEADINGS: Readonly<Record<FigureName, string>> = {
  withdrawal: 'Withdrawal on the point side, one screw',
  headSide: 'Head side, one screw',
  tension: 'Tension, one screw',
  lateral: 'Lateral resistance, one screw',
  axialDesign: 'Design resistance along the screws',
  lateralDesign: 'Design resistance across the screws',
  slipAxial: 'Axial slip modulus, one screw',
  slipLateral: 'Lateral slip modulus, one screw',
};

/** Works each result out again, in the scenario that governed it, and notes every step. */
export function workingOf({ subject, verdicts, resistance }: Assessment, settings: Settings): Calculation {
  const tracer = new Tracer();
  const situation = new Situation(subject, settings, tracer);
  const sections: Calculation['sections'] = [];

  situation.scenario.safeSideOnly = true;
  for (const [name, figure] of Object.entries(resistance?.figures ?? {}) as [FigureName, Figure | undefined][]) {
    if (!figure) continue;
    situation.scenario.replay(figure.choices);
    situation.enter(resistance!.load);
    situation.joints[figure.joint]!.value(name);
    const steps = tracer.take();
    if (steps.length > 0) sections.push({ title: HEADINGS[name], steps });
  }
  situation.scenario.safeSideOnly = false;

  verdicts.forEach((verdict, check) => {
    const own = stepsOf(verdict, situation);
    sections.push({ title: verdict.worst.title, check, steps: [...tracer.take(), ...own] });
  });
  return { inputs: tracer.inputs, sections };
}

function stepsOf({ worst, choices }: Verdict, situation: Situation): CalculationStep[] {
  const { derivation, member, unit, clause } = worst;
  if (!derivation) return [];
  const scope = situation.joints[derivation.joint]!.scopes[derivation.scope]!;
  situation.scenario.replay(choices);
  situation.enter(derivation.load, derivation.theta);
  try {
    return derivation.expressions.flatMap((expression, i): CalculationStep[] => {
      const value = formatValue(expression.evaluate(scope));
      // A bare name has been shown already, as an input or a step.
      const formula = expression.reduce(scope);
      if (/^[\w.]+$/.test(formula)) return [];
      const last = i === derivation.expressions.length - 1;
      const symbol = worst.utilisation
        ? 'utilisation'
        : worst.actual === undefined
          ? 'holds'
          : last
            ? 'limit'
            : 'actual';
      return [
        {
          symbol,
          about: '',
          member,
          formula,
          substituted: expression.substitute(scope),
          value,
          unit,
          clause,
        },
      ];
    });
  } catch (error) {
    if (error instanceof Missing) return [];
    throw error;
  }
}
