import { SPECIES } from '../src/identify/species.js';
import { STRENGTH_CLASSES } from '../src/mechanics/strength-classes.js';
import type { Kind, Purpose } from '../src/project/vocabulary.js';
import type { Blank } from './answers.js';

/** Values as the configuration spells them, each with its words in a menu. */
type Choices = Readonly<Record<string, string>>;

const KINDS: Readonly<Record<Kind, string>> = {
  solid: 'Solid timber',
  glulam: 'Glulam',
  lvl: 'LVL',
  clt: 'CLT',
  osb: 'OSB',
  plywood: 'Plywood',
  particleboard: 'Particleboard',
  hardboard: 'Hardboard',
  fibreboard: 'Fibreboard',
  mdf: 'MDF',
  'cement-particleboard': 'Cement-bonded particleboard',
  'solid-wood-panel': 'Solid wood panel',
  steel: 'Steel',
  concrete: 'Concrete',
  insulation: 'Insulation',
  lining: 'Lining, such as plasterboard',
};

const PURPOSES: Readonly<Record<Purpose, string>> = {
  support: 'Reinforcing a support',
  notch: 'Reinforcing a notch',
  hole: 'Reinforcing a hole',
  transverse: 'Reinforcing a transverse connection',
  'dowel-group': 'Reinforcing a dowel group',
  shear: 'Reinforcing for shear',
  connection: 'Connecting members',
  'jointed-beam': 'Joining the parts of a beam',
  insulation: 'Fixing through insulation',
};

const asSpelt = (values: readonly unknown[]): Choices => Object.fromEntries(values.map((value) => [value, `${value}`]));

const BY_INPUT: Readonly<Record<string, Choices>> = {
  serviceClass: { 1: '1: heated, indoors', 2: '2: under cover, unheated', 3: '3: exposed to the weather' },
  predrilled: { false: 'No', true: 'Yes' },
  loading: { lateral: 'No, laterally or both', axial: 'Yes, only axially' },
  strengthClass: asSpelt(STRENGTH_CLASSES.map(({ name }) => name)),
  species: asSpelt(SPECIES),
  kind: KINDS,
  purpose: PURPOSES,
};

/** Undefined where the answer is typed. */
export const choicesFor = ({ input, question: { choices } }: Blank): Choices | undefined =>
  BY_INPUT[input] ?? (choices && asSpelt(choices));
