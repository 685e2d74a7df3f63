import { lexicon, normalise, valuesOf, wordsOf } from './lexicon.js';

export interface SpeciesInfo {
  readonly hardwood: boolean;
  readonly porosity?: 'ring' | 'diffuse';
}

const SOFTWOOD: SpeciesInfo = { hardwood: false };
const RING_POROUS: SpeciesInfo = { hardwood: true, porosity: 'ring' };
const DIFFUSE_POROUS: SpeciesInfo = { hardwood: true, porosity: 'diffuse' };
const HARDWOOD: SpeciesInfo = { hardwood: true };

/** Douglas fir comes before fir and pine, whose names are part of its own. */
const TABLE: Readonly<Record<string, readonly [SpeciesInfo, string]>> = {
  'douglas fir': [
    SOFTWOOD,
    'douglas fir, douglas*, oregon pine, pseudotsuga, daglezja, pin d oregon, sapin de douglas',
  ],
  spruce: [
    SOFTWOOD,
    'spruce, whitewood, picea abies, picea, fichte*, épicéa, gran, vuren*, kuusi, abete rosso, świerk, smrk',
  ],
  pine: [
    SOFTWOOD,
    'pine, pinus, kiefer*, föhre, pin sylvestre, pin maritime, furu, fyr, grenen*, mänty, pino, sosna, borovice',
  ],
  fir: [SOFTWOOD, 'fir, abies, tanne*, weisstanne, sapin, dennen, abete bianco, abeto, jodła, jedle'],
  larch: [
    SOFTWOOD,
    'larch, larix, lärche*, laerche*, mélèze, lärk, lerk, lærk, lariks, lehtikuusi, larice, alerce, modrzew, modřín',
  ],
  cedar: [SOFTWOOD, 'cedar, zeder, cèdre, ceder, cedro'],
  hemlock: [SOFTWOOD, 'hemlock'],
  oak: [RING_POROUS, 'oak, quercus, eiche*, chêne, eik, eiken*, tammi, rovere, quercia, roble, dąb'],
  ash: [RING_POROUS, 'ash, fraxinus, esche, eschenholz, frêne, saarni, frassino, fresno, jesion'],
  chestnut: [RING_POROUS, 'chestnut, castanea, *kastanie, châtaignier, kastanje, castagno, castaño'],
  robinia: [RING_POROUS, 'robinia, robinie, robinier, black locust'],
  elm: [RING_POROUS, 'elm, ulme, orme, olmo'],
  beech: [DIFFUSE_POROUS, 'beech, fagus, *buche, buchen*, hêtre, bøk, beuken*, pyökki, faggio, haya, buk'],
  birch: [DIFFUSE_POROUS, 'birch, betula, birke*, bouleau, björk, berken*, koivu*, betulla, abedul, brzoza'],
  poplar: [DIFFUSE_POROUS, 'poplar, populus, pappel*, peuplier, poppel, populier*, pioppo, chopo, topola'],
  maple: [DIFFUSE_POROUS, 'maple, ahorn, érable, esdoorn, acero'],
  eucalyptus: [DIFFUSE_POROUS, 'eucalyptus, eukalyptus, eucalipto'],
  'other hardwood': [
    HARDWOOD,
    'other hardwood, hardwood, laubholz, hartholz, feuillu*, hardhout, loofhout, lövträ, azobé, bongossi, ekki, iroko, ipe wood, teak, meranti, bangkirai, merbau, walnut',
  ],
};

export const SPECIES: readonly string[] = Object.keys(TABLE);

export const findSpecies = lexicon<string>(Object.fromEntries(SPECIES.map((species) => [species, TABLE[species]![1]])));

/** For one of `SPECIES`. */
export function speciesInfo(species: string): SpeciesInfo {
  return TABLE[species]?.[0] ?? SOFTWOOD;
}

/** The one species that a text names, in any of the languages read. */
export function speciesNamed(text: string): string | undefined {
  const found = valuesOf(findSpecies(wordsOf(normalise(text))));
  return found.length === 1 ? found[0] : undefined;
}
