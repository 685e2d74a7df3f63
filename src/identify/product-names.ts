import type { Inputs } from '../project/vocabulary.js';
import { familyFinder, type NamedFamilies, SIZE_MARK } from './family-names.js';
import { DENIAL, findCoatings, findHeads, findThings, findTips, HEAD_PHRASES, type Thing } from './fastener-words.js';
import type { FamilyName } from './identity.js';
import { type Hit, remembered, subjectOf, valuesOf, wordsOf } from './lexicon.js';
import { type FoundSize, looseSizesIn, type Size, sizesIn } from './screw-size.js';

/** What one name says of a fastener. */
export interface ProductReading extends NamedFamilies {
  readonly thing?: Thing;
  readonly sizes: readonly Size[];
  readonly features: Pick<Inputs, 'coating' | 'head' | 'tip'>;
}

const METRIC_THREAD = /(?<![a-z\d])m ?(?:6|8|10|12|14|16|20|22|24|27|30|36)(?!\d)/;
const WOOD_SCREW = /wood|timber|holz|bois|hout|tras|lag |coach/;
/** Anywhere else in a name, A2 or A4 is as likely a grid or a detail. */
const STAINLESS_AFTER_SIZE = /^[ ,-]{0,3}a[24](?![a-z\d])/;

const readFeatures = remembered((words: string): ProductReading['features'] => {
  const stated = words.replace(DENIAL, '');
  const only = <T>(hits: readonly Hit<T>[]): T | undefined =>
    valuesOf(hits).length === 1 ? hits[0]!.value : undefined;
  return { coating: only(findCoatings(stated)), head: only(findHeads(stated)), tip: only(findTips(stated)) };
});

/** The first thing named, but of a run such as `plate screw` or `screw plate` the last. `Screws beam 4` are screws. */
const readThing = remembered((words: string): Thing | undefined => {
  const hits = findThings(words.replace(HEAD_PHRASES, ' headed'));
  const isModifier = (hit: Hit<Thing>, next?: Hit<Thing>): boolean =>
    next?.start === hit.end && (hit.value !== 'screw' || next.value !== 'member');
  const first = hits.find((hit, index) => !isModifier(hit, hits[index + 1]));
  return first?.value;
});

/** Returns a reader of normalised names. */
export function productReader(families: readonly FamilyName[]): (text: string) => ProductReading {
  const findFamilies = familyFinder(families);
  return (text) => {
    const strict = sizesIn(text);
    const named = findFamilies(withoutSizes(text, strict));
    const mayBeLoose = strict.length === 0 && (named.families.length > 0 || text.includes('⌀'));
    const sizes = mayBeLoose ? looseSizesIn(text) : strict;
    const features = readFeatures(wordsOf(text));
    const isStainless = sizes.some(({ end }) => STAINLESS_AFTER_SIZE.test(text.slice(end)));
    // A size or a number parts two nouns: in `screw 8x200 plate` the plate is only where it sits.
    const thing = readThing(wordsOf(subjectOf(text).replace(/\d+|[:,;(]| - /g, ' x ')));
    const isDesignation = named.families.length > 0 && sizes.some(({ end }) => end <= subjectOf(text).length);
    const isBolt = thing === 'screw' && METRIC_THREAD.test(text) && !WOOD_SCREW.test(text);
    return {
      ...named,
      thing: isBolt ? 'bolt' : thing === 'member' && isDesignation ? 'screw' : thing,
      sizes: sizes.map(({ diameter, length, threadLength }) => ({ diameter, length, threadLength })),
      features: isStainless && !features.coating ? { ...features, coating: 'stainless' } : features,
    };
  };
}

function withoutSizes(text: string, sizes: readonly FoundSize[]): string {
  return sizes.reduceRight((rest, { start, end }) => `${rest.slice(0, start)} ${SIZE_MARK} ${rest.slice(end)}`, text);
}
