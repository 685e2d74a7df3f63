import { SPECIES } from '../identify/species.js';
import { COATINGS, HEADS, KINDS, PURPOSES, USES } from '../project/vocabulary.js';
import type { Value } from './expression.js';
import type { FactName } from './facts.js';

/** A number, or one of these values. `never` is the type of `missing(...)`, which fits anywhere. */
export type Type = 'number' | 'never' | readonly Value[];

export const BOOLEAN: Type = [true, false];

const FLAGS = [
  'headListed',
  'washer',
  'coatingListed',
  'doubled',
  'pulled',
  'isTimber',
  'isPanel',
  'hardwood',
  'hasKmod',
  'predrilled',
  'closeFit',
  'behindTimber',
  'buttsOnEnd',
  'crossed',
  'lineLoads',
  'prismatic',
  'fromBothFaces',
  'symmetric',
  'hasPitch',
  'alternating',
] as const satisfies readonly FactName[];

/** The facts that are not numbers, but for `family`, whose values are each pack's own. */
export const FACT_TYPES: Readonly<Partial<Record<FactName, Type>>> = {
  ...Object.fromEntries(FLAGS.map((name) => [name, BOOLEAN])),
  size: ['assessed', 'data-only', 'unlisted'],
  threadKind: ['full', 'partial', 'double'],
  headShape: HEADS,
  tip: ['regular', 'half-cut', 'drill'],
  coating: COATINGS,
  purpose: [...PURPOSES, 'unknown'],
  loading: ['axial', 'lateral'],
  role: ['head', 'middle', 'point'],
  kind: KINDS,
  species: [...SPECIES, 'unknown'],
  porosity: ['ring', 'diffuse'],
  use: USES,
  face: ['side', 'end', 'wide', 'narrow'],
  arrangement: ['direct', 'truss', 'crossed'],
  holeShape: ['rectangular', 'round'],
  support: ['end', 'intermediate'],
  bearingKind: ['steel', 'other'],
};
