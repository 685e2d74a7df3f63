import type { Pass, ScrewGroup } from '../connections/connection.js';
import type { MemberIdentity, ScrewIdentity } from '../identify/identity.js';
import type { Forces } from '../mechanics/forces.js';
import type { InputKey } from '../project/vocabulary.js';
import { Missing, type Value } from '../rules/expression.js';
import type { Pack } from '../rules/pack.js';
import type { Product } from '../rules/product.js';
import { caseOf, type PackSymbol, type Scope } from '../rules/symbols.js';
import { FACT_READERS } from './facts/index.js';
import type { Situation } from './situation.js';
import { type Catalogued, type LoadCase, strongest } from './subject.js';

/** One group of like screws, with a scope for each member that they pass through. */
export class Joint {
  readonly pack: Pack;
  readonly product?: Product;
  readonly group: ScrewGroup;
  readonly identity: ScrewIdentity;
  /** A screw in no member has one scope all the same. */
  readonly scopes: readonly MemberScope[];
  readonly point: MemberScope;
  readonly forces = new Map<LoadCase | undefined, Forces>();

  constructor(
    readonly situation: Situation,
    readonly index: number,
    catalogued: Catalogued | undefined,
  ) {
    this.pack = catalogued?.pack ?? situation.settings.library.shared;
    this.product = catalogued?.product;
    this.group = situation.subject.measured.groups[index]!;
    this.identity = situation.subject.screws[index]!;
    const { passes } = this.group;
    this.scopes = passes.length > 0 ? passes.map((_, i) => new MemberScope(this, i)) : [new MemberScope(this, 0)];
    this.point = this.scopes.at(-1)!;
  }

  /** A value of the screw as a whole, by name. */
  value(name: string): Value {
    return this.point.value(name);
  }
}

const CERTAIN = -1;

export class MemberScope implements Scope {
  readonly situation: Situation;
  readonly tolerance: number;
  private readonly values: Value[];
  /** The epoch in which each value was worked out, or CERTAIN if it holds in all of them. */
  private readonly epochs: number[];

  constructor(
    readonly joint: Joint,
    readonly index: number,
  ) {
    this.situation = joint.situation;
    this.tolerance = this.situation.settings.tolerance;
    this.values = new Array(joint.pack.symbols.count);
    this.epochs = new Array(joint.pack.symbols.count);
  }

  get pass(): Pass {
    const pass = this.joint.group.passes[this.index];
    if (!pass) throw new Missing('the screw is in no member');
    return pass;
  }

  get member(): MemberIdentity {
    return this.situation.subject.members[this.pass.member]!;
  }

  value(name: string): Value {
    return this.read(this.joint.pack.symbols.get(name)!);
  }

  read(symbol: PackSymbol): Value {
    if (!symbol.local && this !== this.joint.point) return this.joint.point.read(symbol);
    const { scenario, tracer } = this.situation;
    const epoch = this.epochs[symbol.slot];
    if (epoch === CERTAIN) return this.values[symbol.slot]!;
    if (epoch === scenario.epoch) {
      scenario.uncertainReads++;
      return this.values[symbol.slot]!;
    }
    const before = scenario.uncertainReads;
    const value = this.work(symbol);
    if (Number.isNaN(value)) throw new Missing(`${symbol.name} has no value here`);
    this.values[symbol.slot] = value;
    this.epochs[symbol.slot] = scenario.uncertainReads === before ? CERTAIN : scenario.epoch;
    tracer?.record(this, symbol, value);
    return value;
  }

  in(role: string): MemberScope {
    const { scopes } = this.joint;
    if (role === 'middle' && scopes.length < 3) throw new Missing('there is no middle member');
    return role === 'head' ? scopes[0]! : role === 'middle' ? scopes[1]! : this.joint.point;
  }

  bounded(input: string, worse: number, better: number): number {
    const stated = strongest(input as InputKey, [this.joint.identity], this.situation.subject.members);
    if (typeof stated?.value === 'number') return stated.value;
    return worse === better ? worse : this.situation.scenario.ask(input, `s${this.joint.index}`, [worse, better], true);
  }

  private work(symbol: PackSymbol): Value {
    if (symbol.kind === 'fact') return FACT_READERS[symbol.name](this);
    if (symbol.kind === 'formula') return caseOf(symbol, this).is.evaluate(this);
    const { product, pack } = this.joint;
    const found = product?.values.get(symbol.name);
    if (found) return found.value;
    throw new Missing(`${pack.data.document} gives no ${VALUE_NAMES[symbol.name] ?? symbol.name} for this screw`);
  }
}

/** What the usual product values are, and their units. */
export const VALUE_NAMES: Readonly<Record<string, string>> = {
  my: 'yield moment',
  ftens: 'tensile strength',
  fax: 'withdrawal parameter',
  faxLvl: 'withdrawal parameter in LVL',
  fy: 'yield strength',
  d1: 'inner thread diameter',
  ds: 'shank diameter',
  dWasher: 'washer diameter',
  minLength: 'least length',
  maxLength: 'greatest length',
};
