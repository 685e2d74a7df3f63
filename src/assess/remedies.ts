import { scale, subtract, unit } from '../geometry/vector.js';
import { checksOf } from './checks.js';
import { SEVERITY, type Verdict } from './outcome.js';
import { Situation } from './situation.js';
import type { Subject } from './subject.js';
import { lengthened, predrilled, rearranged } from './variations.js';

const HELPED_BY_PREDRILLING =
  /^(spacing\.a[12]|distance\.|thickness\.|material\.(species|predrilling)|capacity\.(lateral|combined))/;
const HELPED_BY_LENGTH = /^(penetration\.|capacity\.(axial|lateral|combined)|insulation\.capacity)/;
/** Screws come in steps of 10 mm up to 100 mm, and of 20 mm beyond. */
const nextLength = (length: number): number => {
  const step = length < 100 ? 10 : 20;
  return (Math.floor(length / step) + 1) * step;
};
const MOST_LENGTHS = 8;

const keyOf = ({ worst }: Verdict): string => `${worst.rule} ${worst.member}`;

/** Adds to each failed check the changes that mend it. Each is tried on a copy of the connection first. */
export function withRemedies(situation: Situation, verdicts: readonly Verdict[]): readonly Verdict[] {
  if (!verdicts.some(({ status }) => status === 'fail') || !situation.joints.every(({ product }) => product))
    return verdicts;
  const { subject, settings } = situation;
  const before = new Map(verdicts.map((verdict) => [keyOf(verdict), verdict.status]));
  const tried = new Map<string, readonly Verdict[] | undefined>();

  /** The check passes after the change, and no other is worse for it. */
  const mends = (target: Verdict, name: string, change: () => Subject | undefined): boolean => {
    if (!tried.has(name)) {
      const changed = change();
      tried.set(name, changed && checksOf(new Situation(changed, settings)));
    }
    const limitOf = (own: Verdict): number =>
      keyOf(own) === keyOf(target) ? 0 : SEVERITY[before.get(keyOf(own)) ?? 'pass'];
    return tried.get(name)?.every((own) => SEVERITY[own.status] <= limitOf(own)) ?? false;
  };

  return verdicts.map((verdict) => {
    if (verdict.status !== 'fail') return verdict;
    const { rule } = verdict.worst;
    const remedies = [
      rearrangement(verdict, subject, mends),
      HELPED_BY_PREDRILLING.test(rule) && mends(verdict, 'predrill', () => predrilled(subject))
        ? 'pre-drill the timber'
        : undefined,
      HELPED_BY_LENGTH.test(rule) ? longerScrew(verdict, situation, mends) : undefined,
    ].filter((remedy) => remedy !== undefined);
    const text = remedies.join(', or ');
    return text ? { ...verdict, remedy: `${text[0]!.toUpperCase()}${text.slice(1)}.` } : verdict;
  });
}

type Mends = (target: Verdict, name: string, change: () => Subject | undefined) => boolean;

function rearrangement(verdict: Verdict, subject: Subject, mends: Mends): string | undefined {
  const { rule, mark, actual, required, member } = verdict.worst;
  if (!mark || actual === undefined || required === undefined || actual <= 0) return undefined;
  const direction = unit(subtract(mark.to, mark.from));
  if (rule === 'distance.end' || rule === 'distance.edge') {
    const step = Math.ceil(required - actual);
    const moved = (): Subject | undefined => rearranged(subject, scale(direction, -step), direction, 1);
    return mends(verdict, keyOf(verdict), moved)
      ? `move the screws ${step} mm away from the ${rule.slice(9)}`
      : undefined;
  }
  if (rule !== 'spacing.a1' && rule !== 'spacing.a2') return undefined;
  const { grain } = subject.measured.groups.flatMap(({ passes }) => passes).find((pass) => pass.member === member)!;
  const axis = rule === 'spacing.a1' ? grain : ([-grain[1], grain[0], 0] as const);
  const spacing = Math.ceil(required);
  const spread = (): Subject | undefined => rearranged(subject, [0, 0, 0], axis, spacing / actual);
  const way = rule === 'spacing.a1' ? 'along' : 'across';
  return mends(verdict, keyOf(verdict), spread) ? `spread the screws to ${spacing} mm ${way} the grain` : undefined;
}

function longerScrew(verdict: Verdict, { subject, joints }: Situation, mends: Mends): string | undefined {
  const product = joints[0]!.product!;
  if (joints.some((joint) => joint.identity !== joints[0]!.identity)) return undefined;
  const { rule, actual = 0, required = 0 } = verdict.worst;
  const longest = product.values.get('maxLength')?.value ?? 0;
  let length = nextLength(product.length + (rule === 'penetration.minimum' ? Math.max(0, required - actual - 1) : 0));
  for (let tries = 0; tries < MOST_LENGTHS && length <= longest; tries++, length = nextLength(length)) {
    const extra = length - product.length;
    if (mends(verdict, `length ${length}`, () => lengthened(subject, extra, product.family.thread === 'full'))) {
      return `use ${product.family.name} ${product.diameter}x${length}`;
    }
  }
  return undefined;
}
