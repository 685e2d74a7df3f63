import { sum } from '../collections.js';
import { kEf } from '../mechanics/effective-number.js';
import type { InputKey, Source } from '../project/vocabulary.js';
import type { CalculationInput, CalculationStep } from '../report/schema.js';
import { formatValue, type Value } from '../rules/expression.js';
import { FACTS, type FactName, LOAD_FACTS } from '../rules/facts.js';
import { caseOf, type PackSymbol } from '../rules/symbols.js';
import { type MemberScope, VALUE_NAMES } from './joint.js';
import { strongest } from './subject.js';

/** The input that states a fact. */
const STATED_BY: Partial<Record<FactName, InputKey>> = {
  family: 'product',
  d: 'product',
  length: 'product',
  threadLength: 'threadLength',
  headShape: 'head',
  washer: 'washer',
  tip: 'tip',
  coating: 'coating',
  purpose: 'purpose',
  serviceClass: 'serviceClass',
  loading: 'loading',
  kind: 'kind',
  species: 'species',
  predrilled: 'predrilled',
  closeFit: 'closeFit',
  use: 'use',
  h: 'depth',
  b: 'width',
  effectiveDepth: 'effectiveDepth',
  holeHeight: 'holeHeight',
  holeShape: 'holeShape',
  holeCover: 'holeCover',
  loadedEdgeDistance: 'loadedEdgeDistance',
  anchorage: 'anchorage',
  screwsAcross: 'screwsAcross',
  support: 'support',
  bearingLength: 'bearingLength',
  bearingWidth: 'bearingWidth',
  bearingKind: 'bearingKind',
  insulationStrength: 'insulationStrength',
  insulationModulus: 'insulationModulus',
};
const ASSUMED: ReadonlySet<string> = new Set(['washer', 'tip', 'species', 'closeFit']);
const OF_THE_CLASS: ReadonlySet<string> = new Set(['rhoK', 'rhoMean', 'fmK', 'fvK', 'fc90K', 'eMean', 'gMean']);
const FACTORS: ReadonlySet<string> = new Set(['gammaM', 'gammaM1', 'gammaM2', 'gammaMember', 'kcr']);
const ORIGINS: Readonly<Record<Source, string>> = {
  default: 'configuration',
  mapping: 'configuration',
  override: 'configuration',
  name: 'model, from a name',
  type: 'model, on the type',
  element: 'model, on the element',
};
const VALUE_UNITS: Readonly<Record<string, string>> = {
  my: 'Nm',
  ftens: 'kN',
  fax: 'N/mm²',
  faxLvl: 'N/mm²',
  fy: 'N/mm²',
  fHeadDeclared: 'N/mm²',
  rhoA: 'kg/m³',
};
const UNKNOWN = 'unknown; the least favourable value';

/** Notes each input and each formula the first time that it has a value. */
export class Tracer {
  readonly inputs: CalculationInput[] = [];
  private steps: CalculationStep[] = [];
  private readonly seen = new Set<string>();

  record(scope: MemberScope, symbol: PackSymbol, value: Value): void {
    const stated = symbol.kind === 'fact' && symbol.name in STATED_BY;
    if (typeof value !== 'number' && !stated && symbol.name !== 'arrangement' && symbol.name !== 'face') return;
    if (value === Infinity) return;
    const member = symbol.local ? scope.pass.member : undefined;
    const key = `${symbol.name} ${member} ${value}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    if (symbol.kind === 'formula') this.steps.push(stepOf(scope, symbol, value as number, member));
    else if (symbol.name === 'rowSum') this.steps.push(rowSumStep(scope, value as number));
    else this.inputs.push({ symbol: symbol.name, value: formatValue(value), member, ...describe(scope, symbol) });
  }

  /** The steps since it was last asked. */
  take(): CalculationStep[] {
    const { steps } = this;
    this.steps = [];
    return steps;
  }
}

function stepOf(
  scope: MemberScope,
  symbol: PackSymbol & { kind: 'formula' },
  value: number,
  member?: number,
): CalculationStep {
  const { is, clause } = caseOf(symbol, scope);
  const formula = is.reduce(scope);
  const rivals = /^(?:min|max)\(((?:[\w.]+, )+[\w.]+)\)$/.exec(formula)?.[1]?.split(', ') ?? [];
  const winner = rivals
    .map((name) => name.split('.'))
    .find(([a, b]) => Number.isNaN(Number(a)) && (b ? scope.in(a!).value(b) : scope.value(a!)) === value);
  const governing = winner && scope.joint.pack.symbols.get(winner.at(-1)!);
  return {
    symbol: symbol.name,
    about: symbol.data.about,
    member,
    formula,
    substituted: is.substitute(scope),
    value: formatValue(value),
    unit: symbol.data.unit,
    clause,
    governs:
      governing?.kind === 'formula' && symbol.data.unit === 'N'
        ? `${winner!.join('.')}: ${governing.data.about}`
        : undefined,
  };
}

function rowSumStep(scope: MemberScope, value: number): CalculationStep {
  const { rows } = scope.situation.subject.measured.members[scope.pass.member]!;
  const d = scope.value('d') as number;
  const terms = rows.map(({ count, a1 }) => (count > 1 ? `${count}^${formatValue(kEf(a1 / d))}` : '1'));
  const grouped = [...new Set(terms)].map((term) => `${sum(terms, (own) => Number(own === term))} * ${term}`);
  return {
    symbol: 'rowSum',
    about: 'Effective number of screws in the rows along the grain',
    member: scope.pass.member,
    formula: 'sum of n^kEf over the rows',
    substituted: grouped.join(' + '),
    value: formatValue(value),
    unit: '',
    clause: 'EN 1995-1-1 (8.17), Table 8.1',
  };
}

function describe(scope: MemberScope, symbol: PackSymbol): Pick<CalculationInput, 'about' | 'unit' | 'origin'> {
  if (symbol.kind === 'fact') {
    const [unit, about] = FACTS[symbol.name];
    return { about: about.replaceAll('`', ''), unit, origin: originOf(scope, symbol.name, symbol.local) };
  }
  const about = VALUE_NAMES[symbol.name] ?? 'product value';
  const origin = scope.joint.product!.values.get(symbol.name)!.clause;
  return { about: about[0]!.toUpperCase() + about.slice(1), unit: VALUE_UNITS[symbol.name] ?? 'mm', origin };
}

function originOf(scope: MemberScope, name: FactName, local: boolean): string {
  const { joint, situation } = scope;
  const { product } = joint;
  if (FACTORS.has(name)) return 'the report’s partial factors';
  if (name in LOAD_FACTS || (name === 'loading' && situation.loads.length > 0))
    return situation.loads.length > 0 ? 'loads' : 'no load';
  if (name === 'theta')
    return situation.state.load?.action.kind === 'vector' ||
      situation.loads.some(({ action }) => action.kind === 'vector')
      ? 'loads'
      : UNKNOWN;
  if (name === 'kmodMember') {
    const duration = situation.state.load?.duration ?? situation.stated('loadDuration')?.value;
    return `EN 1995-1-1 Table 3.1, ${duration ?? 'load duration unknown'}`;
  }
  if (OF_THE_CLASS.has(name)) {
    const { candidates, stated } = scope.member;
    const source = (name === 'rhoK' ? stated.density : undefined) ?? stated.strengthClass;
    return candidates.length > 1 ? UNKNOWN : `${candidates[0]?.name}; ${ORIGINS[source?.source ?? 'name']}`;
  }
  const key = STATED_BY[name];
  const statement =
    key &&
    (local
      ? strongest(key, [scope.member, joint.identity])
      : strongest(key, [joint.identity], situation.subject.members));
  if (statement) return ORIGINS[statement.source];
  if (ASSUMED.has(name)) return 'assumed';
  if (key === 'product' || key === 'kind') return ORIGINS.name;
  if (name === 'dh' || name === 'longestThread') return product?.family.clause ?? UNKNOWN;
  if (name === 'threadLength')
    return product?.thread && product.thread.range[0] === product.thread.range[1] ? product.thread.clause : UNKNOWN;
  if (name === 'headShape')
    return product && Object.keys(product.family.heads).length === 1 ? product.family.clause : UNKNOWN;
  const unknown =
    ['coating', 'serviceClass', 'loading', 'predrilled'].includes(name) ||
    (name === 'alpha' && scope.pass.alpha === undefined);
  return unknown ? UNKNOWN : 'model, measured';
}
