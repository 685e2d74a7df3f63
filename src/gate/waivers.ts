import { distinct, groupBy, remember } from '../collections.js';
import type { Waiver } from '../project/config.js';
import type { ReportedWaiver } from '../report/schema.js';
import type { Fault } from './fault.js';
import type { WaiverTerms } from './read-baseline.js';
import { isWorseThanCheck, isWorseThanValue, slackOf } from './worsening.js';

interface Ruling {
  readonly state: ReportedWaiver['state'];
  readonly faults: readonly Fault[];
  /** Completes the sentence "The waiver of …". */
  readonly warning?: string;
}

export interface Rulings {
  readonly waivers: ReportedWaiver[];
  readonly warnings: string[];
}

/** Marks the faults that the waivers of one configuration name, and adds each waiver with its state to `rulings`. */
export function applyWaivers(
  waivers: readonly Waiver[],
  faults: readonly Fault[],
  today: string,
  rulings: Rulings,
): void {
  const rules = new Set(waivers.map(({ rule }) => rule));
  const byName = new Map<string, Fault[]>();
  for (const fault of faults) {
    if (!rules.has(fault.check.rule)) continue;
    const { id, screws } = fault.connection;
    for (const name of distinct([id, ...screws.map(({ globalId }) => globalId)]))
      remember(byName, `${fault.check.rule} ${name}`, () => []).push(fault);
  }
  for (const waiver of waivers) {
    const { rule, connection, member } = waiver;
    const named = (byName.get(`${rule} ${connection}`) ?? []).filter(({ check }) => !member || check.member === member);
    const { state, faults: own, warning } = rulingOn(waiver, named, today);
    // Where a lapsed waiver stands beside its renewal, the renewal counts.
    for (const { marks } of own.filter((fault) => !fault.marks.waived)) {
      marks.waiver = rulings.waivers.length;
      if (state === 'applied') marks.waived = true;
    }
    rulings.waivers.push({ ...waiver, state });
    if (warning) rulings.warnings.push(`The waiver of ${rule} in ${connection} ${warning}.`);
  }
}

function rulingOn(waiver: Waiver, named: readonly Fault[], today: string): Ruling {
  const stale = (warning: string): Ruling => ({ state: 'stale', faults: [], warning });
  if (named.length === 0) return stale('is stale: it matches no finding. Remove it, or correct what it names');
  const ids = distinct(named.map(({ connection }) => connection.id));
  if (ids.length > 1)
    return stale(`is not applied, as that GlobalId is in ${ids.length} connections. Give an id, such as ${ids[0]}`);
  const faults = meantBy(waiver, named);
  if (!faults) {
    const choices = named.map(({ check }) => `${check.member ?? 'none'} (${check.actual ?? check.status})`);
    return stale(`is not applied, as it fits findings that differ. Give its member: ${choices.join(' or ')}`);
  }
  if (waiver.until !== undefined && today > waiver.until)
    return { state: 'expired', faults, warning: `has lapsed: it held until ${waiver.until}` };
  const worsening = faults.map((fault) => worseningOf(waiver, fault)).find(Boolean);
  if (worsening) return { state: 'worsened', faults, warning: `has lapsed: ${worsening}` };
  return { state: 'applied', faults, warning: doubtOf(waiver, faults) };
}

const hasValue = ({ check, tolerance }: Fault, value: number): boolean =>
  check.actual !== null && Math.abs(check.actual - value) <= slackOf(check, tolerance);

/** One spacing often fails in both members, and is one fault. Faults that differ each need their own waiver. */
function meantBy({ actual }: Waiver, named: readonly Fault[]): readonly Fault[] | undefined {
  const accepted = actual === undefined ? [] : named.filter((fault) => hasValue(fault, actual));
  const faults = accepted.length > 0 ? accepted : named;
  const value = faults[0]!.check.actual;
  const alike =
    groupBy(faults, ({ check }) => `${check.status} ${check.title}`).size === 1 &&
    faults.every((fault) => (value === null ? fault.check.actual === null : hasValue(fault, value)));
  return alike ? faults : undefined;
}

/** A redirect in PowerShell may have garbled all but ASCII in the baseline. */
const termsOf = ({ actual, reason, until }: WaiverTerms): string =>
  JSON.stringify([actual, reason.replace(/[^ -~]/g, ''), until]);

function worseningOf(waiver: Waiver, { check, earlier, tolerance }: Fault): string | undefined {
  if (waiver.actual !== undefined && isWorseThanValue(check, waiver.actual, tolerance)) {
    const now = check.actual === null ? 'the finding has no value' : `it is now ${check.actual}`;
    return `${waiver.actual} was accepted, and ${now}`;
  }
  // A waiver records neither status nor limit; the baseline does, if the waiver stood there in the same terms.
  if (!earlier?.terms || termsOf(earlier.terms) !== termsOf(waiver)) return undefined;
  if (check.status === 'fail' && earlier.status !== 'fail') return 'the finding was for review, and now fails';
  const accepted = { ...earlier, actual: waiver.actual ?? earlier.actual };
  return isWorseThanCheck(check, accepted, tolerance) ? 'the finding is worse than in the baseline' : undefined;
}

/** Where a waiver is too loose to tell its own fault from another, the user is told what to add. */
function doubtOf({ actual, member }: Waiver, faults: readonly Fault[]): string | undefined {
  const fault = faults[0]!;
  const { check } = fault;
  if (actual === undefined && check.actual !== null)
    return `has no value, so it would cover a worse one too. Add actual: ${check.actual}`;
  if (member !== undefined || check.member === undefined) return undefined;
  if (actual === undefined)
    return faults.length > 1 ? `covers ${faults.length} members. Write one for each, with its member` : undefined;
  if (hasValue(fault, actual)) return undefined;
  return `accepted ${actual}, and now covers ${check.actual}. If that is the same fault, add member: ${check.member}`;
}
