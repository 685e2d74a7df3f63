import { cached, NONE } from './cached.js';
import type { StepFile } from './step/step-file.js';

/** What the relationships of one class tie to each object. Positions are those of its two attributes. */
export class Relation {
  private readonly targets = new Map<number, readonly number[]>();
  private readonly merged = new Map<number, number[]>();

  constructor(step: StepFile, ifcClass: string, objects: number, target: number) {
    for (const relationship of step.all(ifcClass)) {
      const targets = relationship.rowsAt(target);
      for (const object of relationship.rowsAt(objects)) this.add(object, targets);
    }
  }

  of(row: number): readonly number[] {
    return this.targets.get(row) ?? NONE;
  }

  /** Objects share the list of their one relationship until a second one names them. */
  private add(object: number, targets: readonly number[]): void {
    const earlier = this.targets.get(object);
    if (!earlier) {
      this.targets.set(object, targets);
      return;
    }
    const own = cached(this.merged, object, () => [...earlier]);
    for (const target of targets) own.push(target);
    this.targets.set(object, own);
  }
}

/** Which object each one is a part of. */
export class Decomposition {
  private readonly aggregates: Relation;
  private readonly nests: Relation;
  private readonly wholes = new Set<number | undefined>();

  constructor(step: StepFile) {
    this.aggregates = new Relation(step, 'IFCRELAGGREGATES', 5, 4);
    this.nests = new Relation(step, 'IFCRELNESTS', 5, 4);
    for (const relationship of step.all('IFCRELAGGREGATES')) this.wholes.add(relationship.rowAt(4));
  }

  wholeOf(row: number): number | undefined {
    return this.aggregates.of(row)[0];
  }

  /** The whole, or else the host that the object is attached to. */
  hostOf(row: number): number | undefined {
    return this.wholeOf(row) ?? this.nests.of(row)[0];
  }

  hasParts(row: number): boolean {
    return this.wholes.has(row);
  }
}
