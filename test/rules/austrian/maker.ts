import type { Joint } from '../../../fixtures/builder/index.js';
import type { Inputs } from '../../../src/project/vocabulary.js';
import type { Case } from '../../support/check.js';
import type { RuleCase } from '../../support/rule-cases.js';

/** The Austrian institute issued both ETA-22/0789 and ETA-13/0796. These families have the same values in both. */
export interface Maker {
  pack: string;
  /** Fully threaded, with a countersunk and with a cylinder head. */
  full: string;
  cylinder: string;
  /** Partly threaded, with a countersunk and with a wafer head. */
  partial: string;
  wafer: string;
  /** Of like dimensions, but not of like values. */
  double: string;
  /** The tip that earns the spacings of pre-drilled nails. */
  relievingTip: Inputs['tip'];
}

export const ESSVE: Maker = {
  pack: 'eta-22-0789',
  full: 'ESSVE C-FT',
  cylinder: 'ESSVE CY-FT',
  partial: 'ESSVE C-PT',
  wafer: 'ESSVE W-LF',
  double: 'ESSVE CY-DT',
  relievingTip: 'half-cut',
};

export const SIMPSON: Maker = {
  pack: 'eta-13-0796',
  full: 'Simpson ESCRFTC',
  cylinder: 'Simpson ESCRFT',
  partial: 'Simpson ESCRS',
  wafer: 'Simpson ESCRSW',
  double: 'Simpson ESCRT2R',
  relievingTip: 'drill',
};

export const AXIAL = { loading: 'axial' } as const;
export const PREDRILLED = { predrilled: true } as const;
export const STEEL: Joint['head'] = { material: 'S355', ifcClass: 'IfcPlate', thickness: 8 };

/** A case made from one value: inside with the first, outside with the second. */
export const between = <T>(
  name: string,
  rule: string,
  about: string,
  [inside, outside]: readonly [T, T],
  build: (value: T) => Case,
  more: Partial<RuleCase> = {},
): RuleCase => ({ name, rule, about, inside: build(inside), outside: build(outside), ...more });

/** A least length, which may fall short by 0.5 mm. */
export const atLeast = (
  name: string,
  rule: string,
  about: string,
  required: number,
  build: (length: number) => Case,
  more: Partial<RuleCase> = {},
) => between(name, rule, about, [required - 0.4, required - 0.6], build, { required, ...more });

/** A greatest length, which may be passed by 0.5 mm. */
export const atMost = (name: string, rule: string, about: string, required: number, build: (length: number) => Case) =>
  between(name, rule, about, [required + 0.4, required + 0.6], build, { required });

export const REVIEW = { status: 'review' } as const;
