import { distinct } from '../collections.js';
import { classesNamed } from '../mechanics/strength-classes.js';
import type { Source } from '../project/vocabulary.js';
import { type Evidence, type Layer, layersOf, namesIn, type Statement } from './evidence.js';
import { isNotWood, type MaterialReading } from './material-names.js';
import type { MaterialWord } from './material-words.js';

/** What one source says a member is made of. More than one word, or class, means that it contradicts itself. */
export interface Claim {
  readonly source: Source;
  readonly words: readonly MaterialWord[];
  readonly classes: readonly string[];
  readonly species: readonly string[];
  readonly density?: number;
}

const LINEAR_CLASS = /^IFC(?:BEAM|COLUMN|MEMBER)/;
/** Classes of timber that are also written for concrete. */
const ALSO_CONCRETE = /^C(?:16|20|30|35|40|45|50)$/;
/** A layer that is thinner is a membrane or a coat of paint. */
const THINNEST_LAYER = 1;

const listOf = <T>(value: T | undefined): T[] => (value === undefined ? [] : [value]);

export function claimOf({ source, inputs }: Statement): Claim {
  const { kind, strengthClass, species, density } = inputs;
  return { source, words: listOf(kind), classes: listOf(strengthClass), species: listOf(species), density };
}

export function saysWhat({ words, classes }: Pick<Claim, 'words' | 'classes'>): boolean {
  return words.length + classes.length > 0;
}

export function structuralLayers(evidence: Evidence): Layer[] {
  return layersOf(evidence).filter(({ thickness }) => !thickness || thickness >= THINNEST_LAYER);
}

/** What the names of a member, and of one of its materials, say together. */
export function namedClaim(evidence: Evidence, layer: Layer | undefined, isOnlyLayer: boolean): Claim {
  const { own, type, parent, ifcClass } = evidence;
  const holders = layer ? [layer, ...(isOnlyLayer ? [own, type] : [])] : [own, type];
  const materials = [...listOf(layer?.name), ...holders.flatMap(({ properties }) => properties.materials)];
  const material = merged(materials.map((reading) => reading.material).map(withMarksAsClasses));
  const texts = [
    ...namesIn(evidence),
    own.description,
    type.description,
    ...own.properties.products,
    ...type.properties.products,
  ];
  const names = [...(layer?.notes ?? []), ...texts].map((reading) => reading.material);
  // One layer among others is not what the whole is called, unless it is wood and so may be a ply of it.
  const usable = isOnlyLayer || isWood(material) ? names : [];
  let found = refined(material, usable, evidence);
  if (!layer && !saysWhat(found) && ifcClass === 'IFCBUILDINGELEMENTPART') found = merged([parent.name.material]);
  const onlyBare = materials.every((reading) => !saysWhat(reading.material)) && material.classes.length > 0;
  const nearConcrete = /^IFC(?:FOOTING|PILE)/.test(ifcClass) || names.some(({ words }) => words.includes('concrete'));
  if (onlyBare && nearConcrete && material.classes.every((name) => ALSO_CONCRETE.test(name))) {
    found = { ...found, words: ['timber', 'concrete'], classes: [] };
  }
  return { source: 'name', words: settled(found), classes: found.classes, species: found.species };
}

function withMarksAsClasses(reading: MaterialReading): MaterialReading {
  return { ...reading, classes: [...reading.classes, ...reading.marks], marks: [] };
}

function merged(readings: readonly MaterialReading[]): MaterialReading {
  return {
    words: distinct(readings.flatMap(({ words }) => words)),
    classes: distinct(readings.flatMap(({ classes }) => classes)),
    marks: distinct(readings.flatMap(({ marks }) => marks)),
    species: distinct(readings.flatMap(({ species }) => species)),
  };
}

function isWood(reading: MaterialReading): boolean {
  return (saysWhat(reading) || reading.species.length > 0) && !reading.words.some(isNotWood);
}

/** The material speaks first. Names add to it what it leaves open, and any other class that they give. */
function refined(material: MaterialReading, names: readonly MaterialReading[], evidence: Evidence): MaterialReading {
  const woodNames = merged(names.filter((name) => !name.words.some(isNotWood)));
  if (material.words.some(isNotWood))
    return { ...material, classes: distinct([...material.classes, ...woodNames.classes]) };
  const all = merged([material, isWood(material) ? woodNames : merged(names)]);
  if (!isWood(all)) return all;
  // A beam called `CLT ledger` or `OSB bearer` is of its own material; a slab called `CLT 180` is not of glulam.
  const isVague = material.words.every((word) => ['timber', 'solid', 'glulam'].includes(word));
  const isGradedBeam = material.classes.length > 0 && LINEAR_CLASS.test(evidence.ifcClass);
  const kindNames = isGradedBeam ? names.filter((name) => name.isPlain && isWood(name)) : [all];
  const ownMarks = evidence.ifcClass.startsWith('IFCCOLUMN') ? evidence.own.name.material.marks : [];
  const marks = all.marks.filter((mark) => /^(?:C|GL)/.test(mark) && !ownMarks.includes(mark));
  return {
    ...all,
    words: isVague ? merged([material, ...kindNames]).words : material.words,
    classes: all.classes.length > 0 ? all.classes : marks,
  };
}

/** Drops each word that only says less than another word, or than a class. */
function settled({ words, classes, species }: MaterialReading): MaterialWord[] {
  const has = (...others: MaterialWord[]): boolean => others.some((other) => words.includes(other));
  const classKinds = classes.flatMap(classesNamed).map(({ kind }) => kind);
  const isSpecific = (word: MaterialWord): boolean => !['timber', 'foreign', 'steel', 'concrete'].includes(word);
  const kept = words.filter((word) => {
    if (word === 'timber') return !words.some(isSpecific) && (classes.length === 0 || words.length > 1);
    if (word === 'foreign') return !has('insulation', 'lining', 'concrete', 'hardboard', 'mdf', 'cement-particleboard');
    if (word === 'fibreboard') return !has('insulation', 'lining', 'hardboard', 'mdf');
    if (word === 'particleboard') return !has('cement-particleboard', 'osb');
    if (word !== 'solid' && word !== 'glulam') return true;
    if (has('clt', 'solid-wood-panel', 'lvl') || (word === 'solid' && has('glulam'))) return false;
    return classKinds.length === 0 || classKinds.includes(word);
  });
  return kept.length + classes.length === 0 && species.length > 0 ? ['timber'] : kept;
}

/** The claim of a member with several materials. One that nothing identifies leaves the whole unknown. */
export function combined(claims: readonly Claim[]): Claim {
  const words = distinct(claims.flatMap((claim) => (saysWhat(claim) ? claim.words : ['foreign' as const])));
  const classes = distinct(claims.flatMap((claim) => claim.classes));
  const isSoft = classes.length === 0 && words.every((word) => word === 'insulation' || word === 'lining');
  const densities = distinct(claims.map(({ density }) => density));
  return {
    source: claims.some(({ source }) => source === 'name') ? 'name' : 'mapping',
    words:
      isSoft && words.length > 1 ? ['insulation'] : words.filter((word) => word !== 'timber' || words.length === 1),
    // A layer of unknown class could be weaker than all the others.
    classes: claims.every((claim) => claim.classes.length > 0) ? classes : [],
    species: distinct(claims.flatMap(({ species }) => species)),
    density: densities.length === 1 ? densities[0] : undefined,
  };
}
