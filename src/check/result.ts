import type { Assessment } from '../assess/assess.js';
import type { Verdict } from '../assess/outcome.js';
import type { Figure } from '../assess/resistance.js';
import type { Need } from '../assess/scenario.js';
import type { Catalogued } from '../assess/subject.js';
import { fixOf, messageOf } from '../assess/wording.js';
import { byText, distinct, gathered, leastBy, NONE, remember, sum } from '../collections.js';
import { round, roundLength, roundPoint } from '../geometry/rounding.js';
import type { Check, ReportedConnection } from '../report/schema.js';

/** All of a connection's entry that connections which are alike share. */
export interface Result
  extends Pick<
    ReportedConnection,
    'status' | 'purpose' | 'product' | 'resistance' | 'stiffness' | 'utilisation' | 'zones'
  > {
  /** A message holds a placeholder for the name of the member with this index. */
  readonly checks: readonly { readonly check: Check; readonly member?: number }[];
  /** For each group of screws. */
  readonly products: readonly ReportedConnection['product'][];
  readonly needs: readonly Need[];
  readonly assumptions: Assessment['assumptions'];
  readonly reminders: Assessment['reminders'];
}

const productOf = ({ pack, product }: Catalogued): ReportedConnection['product'] => ({
  eta: pack.data.document,
  family: product.family.name,
  diameter: product.diameter,
  length: product.length,
});

/** `plainPasses` holds, by title, the checks that a run's connections share. */
export function resultOf(assessment: Assessment, plainPasses: Map<string, Check[]>): Result {
  const { subject, verdicts, purpose, assumptions, reminders } = assessment;
  const products = assessment.products.map((found) => (found ? productOf(found) : null));
  const { groups } = subject.measured;
  const main = leastBy(products.keys(), (i) =>
    products[i] ? -sum(groups.keys(), (j) => (subject.screws[j] === subject.screws[i] ? groups[j]!.count : 0)) : 0,
  );
  const has = (status: string): boolean => verdicts.some((verdict) => verdict.status === status);
  const named = products.some(Boolean) || subject.screws.some(({ families }) => families.length > 0);
  const ratios = verdicts.filter(({ worst }) => worst.utilisation).map(({ worst }) => worst.actual!);
  const unloaded =
    subject.loads.length === 0 ||
    !assessment.resistance ||
    verdicts.some(({ worst }) => worst.missing || worst.rule === 'capacity.loads');
  const unnamed = named ? [] : subject.screws.map((_, i) => ({ input: 'product', about: `s${i}` }));
  const { resistance, stiffness } = figuresOf(assessment);
  return {
    status: has('fail') ? 'fail' : !named ? 'not-covered' : has('review') ? 'review' : 'pass',
    purpose,
    product: products[main!]!,
    products,
    checks: verdicts.map((verdict) => ({ check: sharedCheckOf(verdict, plainPasses), member: verdict.worst.member })),
    resistance,
    stiffness,
    utilisation: ratios.length > 0 ? Math.max(...ratios) : unloaded || purpose === 'unknown' ? null : 0,
    zones: gathered(verdicts, ({ worst }) => worst.zones).map(({ member, at, toward, depth }) => ({
      member,
      at: roundPoint(at),
      toward,
      depth: roundLength(depth),
    })),
    needs: [...gathered(verdicts, ({ needs }) => needs), ...unnamed],
    assumptions,
    reminders,
  };
}

/** Half of all checks are passes with no figure, or a figure of nothing. One object serves each kind. */
function sharedCheckOf(verdict: Verdict, plainPasses: Map<string, Check[]>): Check {
  const { status, worst, best } = verdict;
  if (status !== 'pass' || worst.actual || worst.mark || worst.utilisation || best) return checkOf(verdict);
  const alike = remember(plainPasses, worst.title, (): Check[] => []);
  const known = alike.find(
    (own) =>
      own.clause === worst.clause &&
      own.entry === worst.name &&
      own.rule === worst.rule &&
      own.required === (worst.required ?? null),
  );
  return known ?? alike[alike.push(checkOf(verdict)) - 1]!;
}

function checkOf(verdict: Verdict): Check {
  const { worst, status, best, needs, choices } = verdict;
  const finite = (value: number | undefined): number | null => (Number.isFinite(value) ? value! : null);
  return {
    rule: worst.rule,
    entry: worst.name,
    title: worst.title,
    member: undefined,
    status,
    actual: finite(worst.actual),
    required: finite(worst.required),
    unit: worst.unit,
    margin: worst.actual === undefined ? null : finite(round(worst.margin, 4)),
    bounded: best || choices.some(({ count }) => count === 1) ? true : undefined,
    case: worst.derivation?.load?.name || undefined,
    clause: worst.clause,
    message: messageOf(verdict),
    fix: fixOf(verdict),
    needs: needs.length > 0 ? distinct(needs.map(({ input }) => input)).sort(byText) : NONE,
    mark: worst.mark && { from: roundPoint(worst.mark.from), to: roundPoint(worst.mark.to) },
  };
}

function figuresOf({ resistance, verdicts, subject }: Assessment): Pick<Result, 'resistance' | 'stiffness'> {
  if (!resistance) return { resistance: null, stiffness: null };
  const { figures, largestForce } = resistance;
  const inKilo = (figure: Figure | undefined, times = 1): number | null =>
    figure ? round((figure.value * times) / 1000, 4) : null;
  const screws = sum(subject.measured.groups, ({ count }) => count);
  const { slipAxial, slipLateral } = figures;
  return {
    resistance: {
      screw: {
        withdrawal: inKilo(figures.withdrawal),
        headSide: inKilo(figures.headSide),
        tension: inKilo(figures.tension),
        lateral: inKilo(figures.lateral),
      },
      axialDesign: inKilo(figures.axialDesign),
      lateralDesign: inKilo(figures.lateralDesign),
      largestForce: largestForce && round(largestForce.value / 1000, 2),
      bounded: [figures.withdrawal, figures.lateral, figures.axialDesign, figures.lateralDesign, largestForce].some(
        (figure) => figure?.bounded,
      ),
      reliable: !verdicts.some(({ status, worst }) => status === 'fail' && !worst.utilisation),
    },
    stiffness: { axial: inKilo(slipAxial, screws), lateral: inKilo(slipLateral, screws) },
  };
}
