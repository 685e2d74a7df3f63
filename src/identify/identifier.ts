import { remember } from '../collections.js';
import { InputError } from '../errors.js';
import type { Described, Element } from '../ifc/model.js';
import type { Config } from '../project/config.js';
import { ValueError } from '../project/read-value.js';
import { quote } from '../project/spelling.js';
import { type Inputs, inputsSchema } from '../project/vocabulary.js';
import { type Description, describer, type Evidence, layersOf } from './evidence.js';
import type { FamilyName, Identity } from './identity.js';
import { labelOf } from './label.js';
import { identifyMember } from './member.js';
import { nameReader } from './name-reader.js';
import { isWhere, namesOf, overrideFinder } from './overrides.js';
import { type Pattern, patternIndex } from './patterns.js';
import { propertyReader } from './properties.js';
import { type Role, roleOf } from './role.js';
import { identifyScrew } from './screw.js';

export interface Identifier {
  /** `file` names the model in the InputError for a faulty `Timberlint` property. */
  identify(element: Element, file?: string): Identity;
  /**
   * With the overrides for one connection applied; the same object where none applies. `elements` are the connection's
   * screws, and may include its members.
   */
  forConnection<T extends Identity>(identity: T, connectionId: string, elements: readonly Element[]): T;
  /** Entries of the configuration that matched nothing so far, and what could not be read. */
  warnings(): string[];
}

/** Elements with the same evidence, whose identities differ at most in their labels. */
interface Case {
  readonly evidence: Evidence;
  readonly role: Role;
  readonly overrides: readonly number[];
  readonly byLabel: Map<string, Identity>;
}

const UNDESCRIBED: Described = {
  name: '',
  description: '',
  objectType: '',
  predefinedType: '',
  materials: [],
  properties: [],
};
const MAX_DOUBTS = 50;

export function createIdentifier(config: Config, families: readonly FamilyName[]): Identifier {
  const readName = nameReader(families);
  const properties = propertyReader(config.properties, readName);
  const [materials, products] = [patternsOf(config.materials), patternsOf(config.products)];
  const [findMaterials, findProducts] = [patternIndex(materials), patternIndex(products)];
  const findOverrides = overrideFinder(config.overrides);
  const describe = describer(readName, properties, findMaterials);
  const defaults: Inputs = Object.fromEntries(Object.entries(config).filter(([key]) => key in inputsSchema.shape));
  const hasConnectionOverrides = config.overrides.some(({ where }) => where.connection !== undefined);

  const shared = new WeakMap<Described, Description>();
  const cases = new Map<string, Case>();
  const identities = new Map<string, Identity>();
  const origins = new Map<Identity, Case>();
  const variants = new Map<string, Identity>();
  const used = new Set<object>();
  const doubts = new Set<string>();
  const warn = (message: string): unknown => doubts.add(message);

  const describeShared = (described: Described = UNDESCRIBED): Description =>
    remember(shared, described, () => describe(described));

  /** A later override is the stronger. */
  const inputsOf = (overrides: readonly number[]): Inputs[] =>
    overrides
      .toSorted((a, b) => b - a)
      .map((index) => {
        used.add(config.overrides[index]!);
        const { where: _where, ...inputs } = config.overrides[index]!;
        return inputs;
      });

  const caseOf = (element: Element): Case => {
    const [own, type, parent] = [describe(element), describeShared(element.type), describeShared(element.parent)];
    const names = namesOf(element);
    const found = { materials: findMaterials(names), products: findProducts(names) };
    const overrides = findOverrides.forElement(element);
    const isContainer = element.ifcClass === 'IFCELEMENTASSEMBLY' && element.parts.length === 0 && !element.fault;
    const key = `${element.ifcClass} ${isContainer}  ${own.id} ${type.id} ${parent.id} ${indices(found.materials)} ${indices(found.products)} ${overrides}`;
    const known = cases.get(key);
    if (known) return known;
    const singledOut = overrides.some((index) => {
      const { where, product } = config.overrides[index]!;
      return product !== undefined && (where.globalId ?? where.name ?? '*') !== '*';
    });
    const evidence = {
      ifcClass: element.ifcClass,
      isContainer,
      own,
      type,
      parent,
      ...found,
      overrides: inputsOf(overrides),
      singledOut,
      defaults,
    };
    const made = { evidence, role: roleOf(evidence), overrides, byLabel: new Map() };
    const ofMember = [...found.materials, ...layersOf(evidence).flatMap(({ mappings }) => mappings)];
    for (const pattern of made.role.role === 'screw' ? found.products : ofMember) used.add(pattern);
    cases.set(key, made);
    return made;
  };

  const identityOf = (origin: Case, label: string): Identity => {
    const { evidence, role } = origin;
    const content =
      'reason' in role
        ? { ...role, label, stated: {} }
        : role.role === 'screw'
          ? identifyScrew(evidence, label, { families, readName, warn })
          : identifyMember(evidence, label, warn);
    const text = JSON.stringify(content);
    const known = identities.get(text);
    if (known) return known;
    const identity = { key: identities.size, ...content };
    identities.set(text, identity);
    origins.set(identity, origin);
    return identity;
  };

  const identify = (element: Element, file = 'model'): Identity => {
    try {
      const origin = caseOf(element);
      const label = labelOf(element, origin.evidence, origin.role, readName);
      return remember(origin.byLabel, label, () => identityOf(origin, label));
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      const reason = `in the property set Timberlint of ${quote(element.name)} (${element.globalId}) or its type: ${error.message}`;
      throw new InputError(file, reason, `line ${element.line}`);
    }
  };

  const forConnection = <T extends Identity>(identity: T, connectionId: string, elements: readonly Element[]): T => {
    const named = hasConnectionOverrides ? findOverrides.forConnection(connectionId, elements) : [];
    const origin = origins.get(identity);
    if (named.length === 0 || !origin) return identity;
    const own = elements.filter((element) => identify(element) === identity);
    const applying = named.filter((index) => {
      const { connection: _connection, ...where } = config.overrides[index]!.where;
      return Object.keys(where).length === 0 || (own.length > 0 ? own : elements).some((each) => isWhere(each, where));
    });
    if (applying.length === 0) return identity;
    return remember(variants, `${identity.key} ${applying}`, () => {
      const overrides = [...origin.overrides, ...applying];
      const evidence = { ...origin.evidence, overrides: inputsOf(overrides) };
      return identityOf({ ...origin, evidence, overrides }, identity.label);
    }) as T;
  };

  const warnings = (): string[] => {
    const unused = <T extends object>(entries: readonly T[]): T[] => entries.filter((entry) => !used.has(entry));
    const surplus = doubts.size - MAX_DOUBTS;
    return [
      ...unused(materials).map(({ pattern }) => `materials: ${quote(pattern)} matches no member.`),
      ...unused(products).map(({ pattern }) => `products: ${quote(pattern)} matches no screw.`),
      ...unused(config.overrides).map(({ where }) => `overrides: where ${JSON.stringify(where)} matches nothing.`),
      ...properties.warnings(),
      ...[...doubts].slice(0, MAX_DOUBTS),
      ...(surplus > 0 ? [`${surplus} more names are in doubt like these.`] : []),
    ];
  };

  return { identify, forConnection, warnings };
}

function patternsOf(section: Readonly<Record<string, Inputs>>): Pattern<Inputs>[] {
  return Object.entries(section).map(([pattern, value], index) => ({ index, pattern, value }));
}

function indices(patterns: readonly Pattern<Inputs>[]): string {
  return patterns.map(({ index }) => index).join();
}
