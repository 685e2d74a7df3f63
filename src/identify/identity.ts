import type { Material } from '../mechanics/material.js';
import type { Kind, Stated } from '../project/vocabulary.js';

/** What a pack tells the name reader about one product family. */
export interface FamilyName {
  readonly pack: string;
  readonly family: string;
  /** Other spellings of the family. */
  readonly aliases: readonly string[];
  /** Words that name its maker, brand or ETA. */
  readonly makers: readonly string[];
}

/** Elements that are alike share one identity, and `key` numbers it within a run. */
interface Identified {
  readonly key: number;
  /** The name under which the configuration's `materials` or `products` would address it. */
  readonly label: string;
  readonly stated: Stated;
}

export interface ScrewIdentity extends Identified {
  readonly role: 'screw';
  /** None: no pack knows it. Several: the name could be any of them, which is a question. */
  readonly families: readonly FamilyName[];
  /** From the designation, else the nominal sizes, in mm. */
  readonly diameter?: number;
  readonly length?: number;
  /** Where its names or nominal sizes contradict each other, a sentence that says how. */
  readonly conflict?: string;
}

export interface MemberIdentity extends Identified {
  readonly role: 'member';
  readonly kind?: Kind;
  /**
   * What it may be, weakest first: one entry where the class is known, GL24c and GL24h for `GL24`, the weakest and
   * strongest of its kind where only that is known, and none where nothing is.
   */
  readonly candidates: readonly Material[];
  /** False where the kind is unknown, or it is timber with neither a class nor a density. */
  readonly known: boolean;
  /** In English and lower case, such as `douglas fir`; absent where none is stated. */
  readonly species?: string;
}

/** A bolt, dowel or nail (`fastener`), or anything else that is neither checked nor screwed into (`other`). */
export interface IgnoredIdentity extends Identified {
  readonly role: 'fastener' | 'other';
  readonly reason: string;
}

export type Identity = ScrewIdentity | MemberIdentity | IgnoredIdentity;
