import { quote } from '../project/spelling.js';
import type { Inputs, Stated } from '../project/vocabulary.js';
import {
  directStatements,
  type Evidence,
  type Layer,
  mappingStatements,
  namesIn,
  type Statement,
  strongest,
} from './evidence.js';
import type { MemberIdentity } from './identity.js';
import { chooseMaterial } from './material-choice.js';
import { type Claim, claimOf, combined, namedClaim, saysWhat, structuralLayers } from './material-claims.js';

/** What the top level says of timber does not make these timber. */
const SELDOM_TIMBER = /^IFC(?:DISCRETEACCESSORY|(?:MECHANICAL)?FASTENER|FOOTING|PILE|COVERING|BEARING|VIBRATION)/;
const PREDEFINED_USES: Readonly<Record<string, Inputs['use']>> = { RAFTER: 'rafter', PURLIN: 'purlin' };

export function identifyMember(
  evidence: Evidence,
  label: string,
  warn: (message: string) => void,
): Omit<MemberIdentity, 'key'> {
  const layers = structuralLayers(evidence);
  const direct = directStatements(evidence);
  const byName = mappingStatements(evidence.materials);
  const general: Statement = { source: 'default', inputs: evidence.defaults };
  const isOneMaterial = new Set(layers.map((layer) => layer.label)).size <= 1;
  const claims = [
    ...direct.map(claimOf),
    ...(isOneMaterial ? singleClaims(evidence, layers[0], byName) : layeredClaims(evidence, layers, byName)),
  ];
  const takesDefault = claims.some(saysWhat) || !SELDOM_TIMBER.test(evidence.ifcClass);
  const {
    stated: ofMaterial,
    doubt,
    ...material
  } = chooseMaterial(takesDefault ? [...claims, claimOf(general)] : claims);
  if (doubt) warn(`The material of ${quote(label)} is in doubt: ${doubt}. State both under "materials".`);

  const named = { use: useOf(evidence), layers: material.kind === 'clt' ? pliesOf(layers) : undefined };
  const statements = [
    ...direct,
    ...layers.flatMap(layerStatements),
    ...byName,
    { source: 'name' as const, inputs: named },
    general,
  ];
  const {
    kind: _kind,
    strengthClass: _class,
    species: _species,
    density: _density,
    ...others
  }: Stated = strongest(statements);
  return { role: 'member', label, stated: { ...others, ...ofMaterial }, ...material };
}

function layerStatements(layer: Layer): Statement[] {
  return [{ source: 'type', inputs: layer.properties.inputs }, ...mappingStatements(layer.mappings)];
}

function singleClaims(evidence: Evidence, layer: Layer | undefined, byName: readonly Statement[]): Claim[] {
  const statements = [...(layer ? layerStatements(layer) : []), ...byName];
  return [...statements.map(claimOf), ...insulatingCovering(evidence, namedClaim(evidence, layer, true))];
}

function insulatingCovering({ own, type }: Evidence, named: Claim): Claim[] {
  const isInsulation = !saysWhat(named) && [own, type].some(({ predefinedType }) => predefinedType === 'INSULATION');
  return [isInsulation ? { ...named, words: ['insulation'] } : named];
}

/** Each material is identified alone, so that an entry for one layer does not speak for the whole build-up. */
function layeredClaims(evidence: Evidence, layers: readonly Layer[], byName: readonly Statement[]): Claim[] {
  const claims = layers.map((layer): Claim => {
    const named = namedClaim(evidence, layer, false);
    const statements = layerStatements(layer).map(claimOf);
    if (!statements.some((claim) => saysWhat(claim) || claim.species.length > 0 || claim.density)) return named;
    const { kind, strengthClass, species, density } = chooseMaterial([...statements, named]).stated;
    const inputs = {
      kind: kind?.value,
      strengthClass: strengthClass?.value,
      species: species?.value,
      density: density?.value,
    };
    return claimOf({ source: 'mapping', inputs });
  });
  return [...byName.map(claimOf), combined(claims)];
}

function useOf(evidence: Evidence): Inputs['use'] {
  const predefined = [evidence.own, evidence.type].map(({ predefinedType }) => PREDEFINED_USES[predefinedType]);
  const uses = new Set([...predefined, ...namesIn(evidence).map(({ material }) => material.use)]);
  uses.delete(undefined);
  return uses.size === 1 ? [...uses][0] : undefined;
}

function pliesOf(layers: readonly Layer[]): number[] | undefined {
  const isPly = ({ thickness, name }: Layer): boolean =>
    Boolean(thickness) && !name.material.words.some((word) => word === 'insulation' || word === 'lining');
  return layers.length >= 3 && layers.every(isPly) ? layers.map(({ thickness }) => thickness!) : undefined;
}
