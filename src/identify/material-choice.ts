import { distinct } from '../collections.js';
import type { Material } from '../mechanics/material.js';
import { classesNamed, classKindOf, rangeOf, weakestFirst } from '../mechanics/strength-classes.js';
import { type Kind, SOURCES, type Source, type Stated, TIMBER_KINDS } from '../project/vocabulary.js';
import type { MemberIdentity } from './identity.js';
import { type Claim, saysWhat } from './material-claims.js';
import { isNotWood } from './material-names.js';
import { speciesInfo } from './species.js';

export interface Choice extends Pick<MemberIdentity, 'kind' | 'candidates' | 'known' | 'species'> {
  readonly stated: Pick<Stated, 'kind' | 'strengthClass' | 'species' | 'density'>;
  /** Where the sources contradict each other, how. */
  readonly doubt?: string;
}

const UNKNOWN: Choice = { candidates: [], known: false, stated: {} };
/** EN 338 assigns these hardwoods to the C classes. */
const GRADED_AS_SOFTWOOD = ['poplar', 'chestnut'];
const COMMON_SOFTWOODS = ['spruce', 'pine', 'fir'];

const isTimber = (kind: Kind): boolean => (TIMBER_KINDS as readonly Kind[]).includes(kind);
const isHardwood = (species: string): boolean => speciesInfo(species).hardwood;
const kindIn = ({ words }: Claim): Kind | undefined =>
  words.length === 1 && words[0] !== 'timber' && words[0] !== 'foreign' ? words[0] : undefined;
const materialsIn = ({ classes }: Claim): Material[] => weakestFirst(distinct(classes.flatMap(classesNamed)));
const suits = (kind: Kind, material: Material): boolean => material.kind === classKindOf(kind);

/** Chooses from claims, strongest first. A weaker one adds only what the stronger ones leave open. */
export function chooseMaterial(claims: readonly Claim[]): Choice {
  const first = claims.find(saysWhat) ?? bareSpecies(claims);
  if (!first) return UNKNOWN;
  if (first.words.length > 1 || first.words[0] === 'foreign') return UNKNOWN;
  const weaker = claims.slice(claims.indexOf(first) + 1);
  const ownKind = kindIn(first);
  if (ownKind && isNotWood(ownKind) && first.classes.length > 0) return { ...UNKNOWN, doubt: misfit(ownKind, first) };

  const kindClaim = ownKind ? first : weaker.find((claim) => refinesKind(first, claim));
  const statedKind = kindClaim && kindIn(kindClaim);
  const speciesClaim = claims.find(({ species }) => species.length > 0);
  const classClaim =
    first.classes.length > 0 ? first : weaker.find((claim) => addsClass(claim, statedKind, speciesClaim));
  const named = classClaim ? narrowed(classClaim, weaker) : [];
  const classes = named.filter((material) => !statedKind || suits(statedKind, material));
  const kind = statedKind ?? classes[0]?.kind ?? kindOfUnlisted(classClaim);
  const stated = { kind: { value: kind, source: (kindClaim ?? classClaim ?? first).source } };
  if (classes.length < named.length) {
    const candidates = weakestFirst([
      ...rangeOf(kind),
      ...(isTimber(kind) ? named.filter((each) => isTimber(each.kind)) : []),
    ]);
    return { kind, candidates, known: false, stated, doubt: misfit(kind, classClaim!) };
  }
  const isListed = classClaim?.classes.every((name) => classesNamed(name).length > 0) ?? false;
  const graded = isListed ? classes.map((material) => (statedKind ? { ...material, kind } : material)) : [];
  const base = {
    kind,
    graded,
    source: classClaim?.source,
    stated: { ...stated, ...classStatement(graded, classClaim) },
  };
  return withDensity(withSpecies(base, speciesClaim), base, claims);
}

interface Base {
  readonly kind: Kind;
  /** Empty where no class is known. */
  readonly graded: readonly Material[];
  readonly source?: Source;
  readonly stated: Choice['stated'];
}

function misfit(kind: Kind, { classes }: Claim): string {
  return `it is said to be ${kind}, but also ${classes.join(' and ')}`;
}

/** A species says that a member is timber, unless it is only the species of whatever is timber. */
function bareSpecies(claims: readonly Claim[]): Claim | undefined {
  return claims.find(({ species, source }) => species.length > 0 && source !== 'default');
}

/** `CLT` in a name refines a stated C24. The top level refines only timber of no class. */
function refinesKind(first: Claim, claim: Claim): boolean {
  const kind = kindIn(claim);
  if (!kind) return false;
  if (first.classes.length === 0) return isTimber(kind);
  return claim.source !== 'default' && materialsIn(first).every((material) => suits(kind, material));
}

function addsClass(claim: Claim, kind: Kind | undefined, speciesClaim: Claim | undefined): boolean {
  if (claim.classes.length === 0 || claim.words.length > 1) return false;
  const isOtherWood = (material: Material): boolean =>
    claim.source === 'default' &&
    speciesClaim?.source !== 'default' &&
    (speciesClaim?.species.some((species) => isHardwood(species) !== material.hardwood) ?? false);
  return materialsIn(claim).every((each) => (kind ? suits(kind, each) : isTimber(each.kind)) && !isOtherWood(each));
}

/** GL24 becomes GL24h where the same or a weaker source says so. Two different classes are never narrowed. */
function narrowed(claim: Claim, weaker: readonly Claim[]): Material[] {
  const materials = materialsIn(claim);
  const isOneClass = claim.classes.some((name) => classesNamed(name).length === materials.length);
  if (!isOneClass || materials.length < 2) return materials;
  const exact = [claim, ...weaker]
    .map(({ classes }) => classes.filter((name) => classesNamed(name).length === 1).flatMap(classesNamed))
    .find((named) => named.length > 0);
  return exact?.every((material) => materials.includes(material)) ? weakestFirst(exact) : materials;
}

/** The kind of a class that the tables lack, such as GL36h; with no class at all, timber is taken as solid. */
function kindOfUnlisted(claim: Claim | undefined): Kind {
  const name = claim?.classes[0] ?? '';
  if (name.startsWith('LVL') || name.startsWith('GL7')) return 'lvl';
  return name.startsWith('GL') ? 'glulam' : 'solid';
}

function classStatement(graded: readonly Material[], claim: Claim | undefined): Choice['stated'] {
  if (!claim || graded.length === 0 || (graded.length > 1 && claim.classes.length > 1)) return {};
  return { strengthClass: { value: graded.length === 1 ? graded[0]!.name : claim.classes[0]!, source: claim.source } };
}

function withSpecies({ kind, graded, source, stated }: Base, claim: Claim | undefined): Choice {
  const candidates = graded.length > 0 ? graded : rangeOf(kind);
  const isOneKind = candidates.every((material) => material.kind === kind);
  const plain = { kind, candidates, known: isOneKind && (graded.length > 0 || !isTimber(kind)), stated };
  if (!claim || !isTimber(kind)) {
    const isBirchPlywood = kind === 'plywood' && claim?.source !== 'default' && claim?.species.join() === 'birch';
    return isBirchPlywood ? { ...plain, candidates: candidates.slice(-1) } : plain;
  }
  const woods = distinct(claim.species.map(isHardwood));
  const species = woods.length === 1 ? oneSpecies(claim.species) : undefined;
  const named = species ? { species, stated: { ...stated, species: { value: species, source: claim.source } } } : {};
  const ranges = weakestFirst(woods.flatMap((hardwood) => rangeOf(kind, hardwood)));
  if (graded.length === 0) return { ...plain, ...named, candidates: ranges };
  if (woods.length === 1 && graded.every(({ hardwood }) => hardwood === woods[0])) return { ...plain, ...named };
  // A hardwood that a weaker name gives is still too risky to drop; a softwood, or the top level's species, is not.
  const isWeaker = SOURCES.indexOf(claim.source) < SOURCES.indexOf(source!);
  if (isWeaker && (claim.source === 'default' || !woods.includes(true))) return plain;
  if (species && GRADED_AS_SOFTWOOD.includes(species)) {
    return { ...plain, ...named, candidates: graded.map((material) => ({ ...material, hardwood: true })) };
  }
  const doubt = `${graded.map(({ name }) => name).join(' or ')} is not a class of ${claim.species.join(' or ')}`;
  return { ...plain, ...named, candidates: weakestFirst([...graded, ...ranges]), known: false, doubt };
}

/** `Spruce/fir` is a group that the assumption of spruce covers; larch or Douglas fir in a group governs. */
function oneSpecies(names: readonly string[]): string | undefined {
  const specific = names.filter((name) => name !== 'other hardwood');
  if (specific.length === 1) return specific[0];
  if (names.every(isHardwood)) return 'other hardwood';
  return names.includes('douglas fir') ? 'douglas fir' : names.find((name) => !COMMON_SOFTWOODS.includes(name));
}

/** A density replaces that of a class from the same or a weaker source. The top level's is for timber only. */
function withDensity(choice: Choice, { kind, graded, source }: Base, claims: readonly Claim[]): Choice {
  const claim = claims.find(({ density }) => density !== undefined);
  if (!claim || isNotWood(kind) || (claim.source === 'default' && !isTimber(kind))) return choice;
  if (graded.length > 0 && SOURCES.indexOf(claim.source) < SOURCES.indexOf(source!)) return choice;
  const rhoK = claim.density!;
  const stated = { ...choice.stated, density: { value: rhoK, source: claim.source } };
  const hasValues = graded.length > 0 || (!isTimber(kind) && kind !== 'plywood');
  if (hasValues || choice.doubt) {
    const candidates = choice.candidates.map((each) => ({
      ...each,
      rhoK,
      rhoMean: (each.rhoMean ?? 0) >= rhoK ? each.rhoMean : undefined,
    }));
    return { ...choice, stated, candidates };
  }
  const woods = distinct(choice.candidates.map(({ hardwood }) => hardwood));
  return {
    ...choice,
    stated,
    known: true,
    candidates: woods.map((hardwood) => ({ name: kind, kind, hardwood, rhoK })),
  };
}
