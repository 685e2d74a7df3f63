import type { Inputs } from '../project/vocabulary.js';
import { classesIn, gradeKindIn } from './class-names.js';
import { type Hit, remembered, subjectOf, valuesOf, wordsOf } from './lexicon.js';
import { findMaterialWords, findUses, type MaterialWord } from './material-words.js';
import { findSpecies, speciesInfo } from './species.js';

/** What one name says of a material. */
export interface MaterialReading {
  readonly words: readonly MaterialWord[];
  readonly classes: readonly string[];
  /** Classes that could as well be an element's mark. */
  readonly marks: readonly string[];
  readonly species: readonly string[];
  readonly use?: Inputs['use'];
  /** It names a material and nothing else, as `CLT panel 100` does and `CLT ledger` does not. */
  readonly isPlain?: boolean;
}

const WOOD: readonly MaterialWord[] = ['timber', 'solid', 'glulam', 'lvl', 'clt', 'solid-wood-panel'];
const NOT_WOOD: readonly MaterialWord[] = ['steel', 'concrete', 'insulation', 'lining', 'foreign'];
const PANEL_NOUN = /^(?:panel|plate|platte|element|wall|wand|floor|decke|slab|roof|dach|layers?)$/;
/** LVL before a small number is a level. */
const LEVEL = /(?<![a-z])lvl[ ._-]{0,2}(?:0\d|\d)(?![\dx.,/]| x)/g;

export function isNotWood(word: MaterialWord): boolean {
  return NOT_WOOD.includes(word);
}

const readWords = remembered((words: string) => {
  const [materials, species] = [findMaterialWords(words), findSpecies(words)];
  const nouns = nounsBesides(words, [...materials, ...species]);
  return {
    words: valuesOf(materials),
    species: valuesOf(species),
    use: plainUse(words, nouns),
    isPlain: materials.length > 0 && nouns.every((noun) => PANEL_NOUN.test(noun[0])),
  };
});

function nounsBesides(words: string, hits: readonly Hit<string>[]): RegExpExecArray[] {
  const isHit = (at: number): boolean => hits.some((hit) => hit.start <= at && at < hit.end);
  return [...words.matchAll(/\p{L}{4,}/gu)].filter(({ index }) => !isHit(index));
}

/** A use earns exceptions, so it counts only as the name's last noun: `Roof batten`, but not `Rafter support`. */
function plainUse(words: string, nouns: readonly RegExpExecArray[]): Inputs['use'] {
  const hits = findUses(words);
  const last = hits.at(-1);
  return last && valuesOf(hits).length === 1 && nouns.every(({ index }) => index < last.end) ? last.value : undefined;
}

/** Reads a normalised name. In `Steel plate for CLT`, only the steel counts. */
export function readMaterial(text: string): MaterialReading {
  const subject = subjectOf(text).replace(LEVEL, ' ');
  const { words, species, use, isPlain } = readWords(wordsOf(subject));
  const gradeKind = gradeKindIn(subject);
  const allWords = gradeKind && !words.includes(gradeKind) ? [...words, gradeKind] : words;
  const isWood = words.some((word) => WOOD.includes(word));
  const context = {
    timber: isWood || species.length > 0 || use === 'rafter' || use === 'batten',
    hardwood: species.some((each) => speciesInfo(each).hardwood),
    glulam: words.includes('glulam'),
    particleboard: words.includes('particleboard'),
  };
  // A class may follow the preposition, as in `Glulam to EN 14080, GL28c`.
  const named = gradeKind === 'concrete' ? [] : classesIn(isWood ? text : subject, context);
  const isOther = allWords.some(isNotWood) && !isWood;
  const classes = named.filter(({ markLike }) => !markLike).map(({ name }) => name);
  return {
    words: allWords,
    classes: classes.length === 0 && /bau ?buche/.test(subject) ? ['GL75'] : classes,
    marks: isOther ? [] : named.filter(({ markLike }) => markLike).map(({ name }) => name),
    species: isOther ? [] : species,
    use,
    isPlain,
  };
}
