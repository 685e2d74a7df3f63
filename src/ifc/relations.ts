import { NONE, remember } from '../collections.js';
import type { StepFile } from './step/step-file.js';

/** What the relationships of one class tie to each object. Positions are those of its two attributes. */
export class Relation {
  /** Objects share the list of their one relationship until a second one names them. */
  private readonly lists: (readonly number[])[] = [NONE];
  private readonly listByRow: Int32Array;

  constructor(step: StepFile, ifcClass: string, objects: number, target: number) {
    const relationships = step.rowsOf(ifcClass);
    this.listByRow = new Int32Array(relationships.length > 0 ? step.index.count : 0);
    const merged = new Map<number, number[]>();
    for (const row of relationships) {
      const relationship = step.entity(row);
      const targets = relationship.rowsAt(target);
      const list = this.lists.push(targets) - 1;
      for (const object of relationship.rowsAt(objects)) {
        if (this.listByRow[object] === 0) this.listByRow[object] = list;
        else {
          const own = remember(merged, object, () => [...this.of(object)]);
          for (const one of targets) own.push(one);
        }
      }
    }
    for (const [object, own] of merged) this.listByRow[object] = this.lists.push(own) - 1;
  }

  of(row: number): readonly number[] {
    return row < this.listByRow.length ? this.lists[this.listByRow[row]!]! : NONE;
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
