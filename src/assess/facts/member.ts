import { least, sum } from '../../collections.js';
import { roundLength, snapAngle } from '../../geometry/rounding.js';
import { angleBetween, dot } from '../../geometry/vector.js';
import { speciesInfo } from '../../identify/species.js';
import { effectiveBolts, effectiveNails } from '../../mechanics/effective-number.js';
import { kmod } from '../../mechanics/kmod.js';
import type { Material } from '../../mechanics/material.js';
import { rangeOf } from '../../mechanics/strength-classes.js';
import { type Kind, PANEL_KINDS, TIMBER_KINDS } from '../../project/vocabulary.js';
import type { MEMBER_FACTS } from '../../rules/facts.js';
import type { MemberScope } from '../joint.js';
import { strongest } from '../subject.js';
import { lateralDirection } from './load.js';
import { given, type Reader, type Readers } from './reader.js';
import { threadBetween } from './screw.js';

const TIMBERS: ReadonlySet<Kind> = new Set(TIMBER_KINDS);
const PANELS: ReadonlySet<Kind> = new Set(PANEL_KINDS);

/** What a member of unknown material may be, as far as it changes what certainly fails. */
const ANY_TIMBER = [...rangeOf('solid'), rangeOf('clt')[0]!];
const ANYTHING = [...ANY_TIMBER, rangeOf('osb').at(-1)!, ...rangeOf('steel')];

function askOf<T>(scope: MemberScope, input: string, options: readonly T[], ordered = false): T {
  return scope.situation.scenario.ask(input, `m${scope.pass.member}`, options, ordered);
}

function materialOf(scope: MemberScope): Material {
  const { candidates } = scope.member;
  const unknown = scope.pass.role === 'point' ? ANY_TIMBER : ANYTHING;
  return askOf(scope, 'strengthClass', candidates.length > 0 ? candidates : unknown, candidates.length > 0);
}

const kindOf = (scope: MemberScope): Kind => scope.member.kind ?? materialOf(scope).kind;

const property =
  (key: Exclude<keyof Material, 'name' | 'kind' | 'hardwood'>, what: string): Reader =>
  (scope) =>
    given(
      materialOf(scope)[key],
      `the ${what} of the material is not known`,
      key === 'rhoK' ? 'density' : 'strengthClass',
    );

const rowsOf = ({ situation, pass }: MemberScope): readonly { count: number; a1: number }[] =>
  situation.subject.measured.members[pass.member]!.rows;

const nearest = ({ pass }: MemberScope, kind: string): number =>
  least(pass.sides, (side) => (side.kind === kind ? side.distance : Infinity));

export const MEMBER_READERS: Readers<typeof MEMBER_FACTS> = {
  role: ({ pass }) => pass.role,
  kind: kindOf,
  isTimber: (scope) => TIMBERS.has(kindOf(scope)),
  isPanel: (scope) => PANELS.has(kindOf(scope)),
  hardwood: (scope) => scope.member.candidates.some(({ hardwood }) => hardwood) && materialOf(scope).hardwood,
  species: (scope) => {
    if (scope.member.species) return scope.member.species;
    if (scope.value('hardwood')) return 'unknown';
    scope.situation.assumptions.add('Softwood is spruce');
    return 'spruce';
  },
  porosity: (scope) => {
    const { species } = scope.member;
    return (species && speciesInfo(species).porosity) || askOf(scope, 'species', ['ring', 'diffuse']);
  },
  rhoK: property('rhoK', 'density'),
  rhoMean: property('rhoMean', 'mean density'),
  fmK: property('bending', 'bending strength'),
  fvK: property('shear', 'shear strength'),
  fc90K: (scope) => {
    const flat = kindOf(scope) === 'lvl' && (scope.value('beta') as number) > 0;
    return property(flat ? 'compression90Flat' : 'compression90', 'compressive strength')(scope);
  },
  eMean: property('elasticModulus', 'modulus of elasticity'),
  gMean: property('shearModulus', 'shear modulus'),
  gammaMember: (scope) => {
    const kind = kindOf(scope);
    return scope.situation.settings.factors[kind === 'glulam' || kind === 'lvl' ? kind : 'solid'];
  },
  kcr: (scope) => {
    const { factors } = scope.situation.settings;
    const kind = kindOf(scope);
    if (kind === 'lvl') return 1;
    const product = kind === 'glulam' ? factors.kcrTimesShearGlulam : factors.kcrTimesShearSolid;
    if (product !== undefined) return Math.min(1, product / (scope.value('fvK') as number));
    return kind === 'glulam' ? factors.kcrGlulam : factors.kcrSolid;
  },
  kmodMember: (scope) => {
    const { situation } = scope;
    const duration =
      situation.state.load?.duration ??
      situation.stated('loadDuration')?.value ??
      situation.scenario.ask('loadDuration', '', ['permanent', 'instantaneous'] as const, true);
    const material = materialOf(scope);
    const value = kmod(material, scope.value('serviceClass') as 1 | 2 | 3, duration);
    return given(
      value,
      `EN 1995-1-1 Table 3.1 has no k_mod for ${material.name} in this service class and load duration`,
    );
  },
  hasKmod: (scope) => kmod(materialOf(scope), scope.value('serviceClass') as 1 | 2 | 3, 'instantaneous') !== undefined,
  predrilled: ({ member, joint, situation }) =>
    strongest('predrilled', [member, joint.identity])?.value ?? situation.scenario.ask('predrilled', '', [false, true]),
  closeFit: ({ member, joint, situation }) => {
    const stated = strongest('closeFit', [member, joint.identity])?.value;
    if (stated === undefined) situation.assumptions.add('The holes of a thick steel plate fit the screws closely');
    return stated ?? true;
  },
  use: ({ member }) => member.stated.use?.value ?? 'other',
  fixings: ({ situation, pass }) => situation.subject.measured.members[pass.member]!.fixings,
  behindTimber: ({ joint, index }) => joint.scopes.slice(0, index).some((before) => before.value('isTimber')),
  face: (scope) => {
    const { face } = scope.pass;
    // A member that was measured as timber of unknown kind may be CLT.
    return kindOf(scope) === 'clt' && (face === 'side' || face === 'end') ? 'wide' : face;
  },
  t: ({ pass }) => pass.thickness,
  width: ({ pass }) => pass.width,
  depthInPlane: ({ pass, joint }) => {
    if (pass.face !== 'end') return pass.thickness;
    const inPlane = pass.sides.filter(({ toward }) => Math.abs(dot(toward, joint.group.direction)) > 0.5);
    return sum(inPlane, ({ distance }) => distance);
  },
  buttsOnEnd: ({ pass, joint }) => angleBetween(pass.grain, joint.group.normal) < 1,
  penetration: ({ pass }) => roundLength(pass.to - pass.from - pass.hollow),
  thread: ({ pass, joint }) => Math.max(0, threadBetween(joint, pass.from, pass.to) - pass.hollow),
  alpha: (scope) => scope.pass.alpha ?? askOf(scope, 'layers', [0, 90]),
  beta: (scope) => {
    const { pass, member, situation } = scope;
    if (pass.beta === undefined) return askOf(scope, 'veneerNormal', [0, 90]);
    if (!member.stated.veneerNormal) situation.assumptions.add('The veneers of LVL lie in its widest face');
    return pass.beta;
  },
  gamma: ({ joint }) => joint.point.pass.gamma,
  theta: ({ situation, joint, pass }) =>
    situation.state.theta ?? snapAngle(angleBetween(lateralDirection(joint), pass.grain)),
  layerCount: ({ member }) => member.stated.layers?.value.length ?? 0,
  layersCrossed: ({ pass, joint }) => {
    const bounds = [pass.from, ...(pass.gluelines ?? []), pass.to];
    const d = joint.value('d') as number;
    // A layer that the thread only just enters does not count.
    return Math.max(1, bounds.slice(1).filter((end, i) => threadBetween(joint, bounds[i]!, end) >= d).length);
  },
  a1Least: ({ pass, joint }) =>
    least(pass.pairs, ({ along, across }) => (across < Math.max(along, joint.group.diameter) ? along : Infinity)),
  endLeast: (scope) => nearest(scope, 'end'),
  edgeLeast: (scope) => nearest(scope, 'edge'),
  rows: (scope) => rowsOf(scope).length,
  rowSum: (scope) => sum(rowsOf(scope), ({ count, a1 }) => effectiveNails(count, a1, scope.value('d') as number)),
  boltRowSum: (scope) => sum(rowsOf(scope), ({ count, a1 }) => effectiveBolts(count, a1, scope.value('d') as number)),
  crossed: ({ pass }) => pass.crossing !== undefined,
  crossSpacing: ({ pass }) => pass.crossing?.across ?? Infinity,
};
