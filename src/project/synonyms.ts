import { compact } from './spelling.js';

function synonyms(table: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(table).flatMap(([word, others]) => others.split(', ').map((other) => [compact(other), word])),
  );
}

/** Other spellings of keys. Case, spaces and punctuation never matter, so they need no entry. */
export const KEY_SYNONYMS = synonyms({
  connections: 'gammaM, γM, connection, gammaM connections, gammaM connection',
  solid: 'gammaM solid, solid timber',
  glulam: 'gammaM glulam',
  lvl: 'gammaM lvl',
  gammaM1: 'γM1',
  gammaM2: 'γM2',
  annex: 'national annex',
  globalId: 'guid',
  storey: 'story',
});

/** Other spellings of the values that are chosen from a list. */
const VALUE_SYNONYMS = synonyms({
  permanent: 'ständig',
  'long-term': 'long, lang',
  'medium-term': 'medium, mittel',
  'short-term': 'short, kurz',
  instantaneous: 'instant, sehr kurz',
  lateral: 'combined',
  electrogalvanised: 'electrogalvanized, electroplated, zinc plated',
  'hot-dip': 'hot-dip galvanised, hot-dip galvanized, hot-dipped, hdg',
  stainless: 'stainless steel, inox, A2, A4',
  'zinc-nickel': 'ZnNi',
  countersunk: 'csk, countersunk head',
  wafer: 'washer head, wafer head',
  hexagonal: 'hex, hexagon, hex head',
  'hexagonal-wafer': 'hex wafer',
  cylinder: 'cylindrical, cylinder head',
  pan: 'pan head',
  drill: 'drill point, drill tip',
  solid: 'solid timber, sawn',
  glulam: 'glued laminated timber, glt',
  clt: 'cross-laminated timber, xlam',
  particleboard: 'chipboard',
  fibreboard: 'fiberboard',
  lining: 'gypsum, plasterboard',
  batten: 'counter batten',
  round: 'circular',
  true: 'yes, y, on, 1, t, ja, oui, wahr',
  false: 'no, n, off, 0, f, nein, nej, non, falsch',
  UK: 'GB, United Kingdom',
  AT: 'Austria',
  DE: 'Germany',
  DK: 'Denmark',
  FI: 'Finland',
  FR: 'France',
  LV: 'Latvia',
  NL: 'Netherlands',
  NO: 'Norway',
  SE: 'Sweden',
});

/** The option that a text spells, directly or by a synonym. */
export function spelt<T extends string>(
  text: string,
  options: readonly T[],
  others: ReadonlyMap<string, string> = VALUE_SYNONYMS,
): T | undefined {
  const typed = compact(text);
  const synonym = others.get(typed);
  return options.find((option) => compact(option) === typed) ?? options.find((option) => option === synonym);
}
