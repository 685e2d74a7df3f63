import { NONE } from '../collections.js';
/** An unknown input. `about` tells apart the members (`m0`) and screws (`s0`) that it can be asked of. */
export interface Need {
  readonly input: string;
  readonly about: string;
}

export interface Choice extends Need {
  readonly index: number;
  readonly count: number;
}

export interface Leaf<T> {
  readonly choices: readonly Choice[];
  readonly result: T;
}

/** Runs work once for every combination of the unknown inputs that it reads, and no others. */
export class Scenario {
  /** Changes whenever an uncertain value may have. */
  epoch = 1;
  /** Counts reads of uncertain values. A result that left it unchanged holds in every scenario. */
  uncertainReads = 0;
  /** Only the least favourable result is wanted, so an input whose effect is known to be one way is not varied. */
  safeSideOnly = false;
  private trail: Choice[] = [];

  /** One of the possible values. With `ordered`, the first is the least favourable for every resistance. */
  ask<T>(input: string, about: string, options: readonly T[], ordered = false): T {
    if (options.length === 1) return options[0]!;
    this.uncertainReads++;
    for (const choice of this.trail) {
      if (choice.input === input && choice.about === about) return options[choice.index] ?? options[0]!;
    }
    this.trail.push({ input, about, index: 0, count: ordered && this.safeSideOnly ? 1 : options.length });
    return options[0]!;
  }

  /** The first value of this input was the worst for the work in hand and has passed, so the others need no trying. */
  settle(input: string, about: string): void {
    const at = this.trail.findIndex((choice) => choice.input === input && choice.about === about);
    // An input that was asked later has further values to try under this one.
    if (at === this.trail.length - 1 && this.trail[at]?.index === 0)
      this.trail[at] = { input, about, index: 0, count: 1 };
  }

  explore<T>(work: () => T): Leaf<T>[] {
    const leaves: Leaf<T>[] = [];
    this.trail = [];
    do {
      this.epoch++;
      const result = work();
      leaves.push({ choices: this.trail.length > 0 ? [...this.trail] : NONE, result });
    } while (this.advance());
    return leaves;
  }

  /** Returns to one leaf, to show its working. */
  replay(choices: readonly Choice[]): void {
    this.trail = [...choices];
    this.epoch++;
  }

  private advance(): boolean {
    for (let last = this.trail.pop(); last; last = this.trail.pop()) {
      if (last.index + 1 < last.count) {
        this.trail.push({ input: last.input, about: last.about, index: last.index + 1, count: last.count });
        return true;
      }
    }
    return false;
  }
}

/** The inputs that make a difference: two leaves that differ in nothing else have different results. */
export function decidingInputs<T>(leaves: readonly Leaf<T>[], differ: (a: T, b: T) => boolean): Need[] {
  const found = new Map<string, Need>();
  leaves.forEach((leaf, i) => {
    for (let j = i + 1; j < leaves.length; j++) {
      if (!differ(leaf.result, leaves[j]!.result)) continue;
      const changed = onlyDifference(leaf.choices, leaves[j]!.choices);
      if (changed) found.set(`${changed.input} ${changed.about}`, changed);
    }
  });
  return [...found.values()];
}

function onlyDifference(first: readonly Choice[], second: readonly Choice[]): Need | undefined {
  let changed: Choice | undefined;
  for (const a of first) {
    const b = second.find(({ input, about }) => input === a.input && about === a.about);
    if (!b || b.index === a.index) continue;
    if (changed) return undefined;
    changed = a;
  }
  return changed && { input: changed.input, about: changed.about };
}
