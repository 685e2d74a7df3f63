import { assess } from '../assess/assess.js';
import type { Settings, Subject } from '../assess/subject.js';
import { workingOf } from '../assess/working.js';
import { remember } from '../collections.js';
import type { Calculation, ReportedConnection } from '../report/schema.js';
import { settled } from '../rules/selector.js';
import type { Result } from './result.js';

/** A calculation takes some 15 kB, so a report holds those of this many distinct connections, the worst first. */
const MOST_CALCULATIONS = 500;

const ORDER = { fail: 0, review: 1, pass: 2, 'not-covered': 3 } as const;

interface Candidate {
  readonly subject: Subject;
  readonly settings: Settings;
  readonly entries: ReportedConnection[];
}

/** Keeps what is needed to show the working of the connections that matter most. */
export class Calculations {
  private candidates = new Map<Result, Candidate>();

  /** `wanted` is every connection, or some by their id or the GlobalId of a screw. */
  constructor(private readonly wanted: true | readonly string[]) {}

  offer(entry: ReportedConnection, subject: Subject, result: Result, settings: Settings): void {
    const { wanted } = this;
    if (wanted !== true && !wanted.some((name) => isNamed(entry, name))) return;
    remember(this.candidates, result, (): Candidate => ({ subject, settings, entries: [] })).entries.push(entry);
    if (this.candidates.size >= 4 * MOST_CALCULATIONS) this.prune();
  }

  /** Works them out, and gives each connection the index of its own. */
  async finish(): Promise<Calculation[]> {
    this.prune();
    const calculations: Calculation[] = [];
    for (const { subject, settings, entries } of this.candidates.values()) {
      for (const entry of entries) entry.calculation = calculations.length;
      calculations.push(workingOf(await settled(() => assess(subject, settings)), settings));
    }
    return calculations;
  }

  private prune(): void {
    const ranked = [...this.candidates].sort(
      ([a], [b]) => ORDER[a.status] - ORDER[b.status] || (b.utilisation ?? 0) - (a.utilisation ?? 0),
    );
    this.candidates = new Map(ranked.slice(0, MOST_CALCULATIONS));
  }
}

export const isNamed = ({ id, screws }: ReportedConnection, name: string): boolean =>
  id.toLowerCase() === name.toLowerCase() || screws.some(({ globalId }) => globalId === name);
