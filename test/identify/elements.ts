import { createIdentifier } from '../../src/identify/identifier.js';
import { configFrom } from '../../src/project/config.js';

const pack = (id, makers, families) =>
  families.split(',').map((family) => ({ pack: id, family, makers, aliases: family === 'ESCRHD' ? ['HRD'] : [] }));

export const FAMILIES = [
  ...pack('essve', ['ESSVE'], 'C-FT,CY-FT,H-FT,C-PT,W-LF,H-PT,C-FH,CY-DT'),
  ...pack('simpson', ['Simpson', 'Strong-Tie'], 'ESCR,ESCRC,ESCRS,ESCRSW,ESCRHD,ESCRFTC,ESCRFT,ESCRT2R,ESCR-S,ESCRC-S'),
  ...pack('swg', ['SWG'], 'WCS,WCS VG,WCS TT,HOX'),
  ...pack('berner', ['Berner', 'EASYtimber'], 'RPN,WPN,RFN,ZFD'),
];

export const identifier = (config = {}) => createIdentifier(configFrom(config), FAMILIES);

export const material = (name, rest = {}) => ({ name, notes: [], properties: [], ...rest });

export const set = (name, values) => Object.entries(values).map(([key, value]) => ({ set: name, name: key, value }));

export function described({ materials = [], ...rest } = {}) {
  const list = materials.map((each) => (typeof each === 'string' ? material(each) : each));
  return { name: '', description: '', objectType: '', predefinedType: '', properties: [], materials: list, ...rest };
}

export function element(ifcClass, { type, ...rest } = {}) {
  const ofType = typeof type === 'string' ? { name: type } : type;
  return { globalId: 'id', ifcClass, line: 7, storey: '', ...described(rest), type: ofType && described(ofType) };
}

export const beam = (rest) => element('IFCBEAM', { name: 'Beam', ...rest });
export const fastener = (rest) => element('IFCMECHANICALFASTENER', rest);

/** `glulam GL24c GL24h`, with a question mark where the material is not known. */
export function summary({ kind, candidates, known }) {
  return [kind, ...candidates.map(({ name }) => name), known ? '' : '?'].filter(Boolean).join(' ');
}
