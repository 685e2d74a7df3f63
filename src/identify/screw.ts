import { quote } from '../project/spelling.js';
import type { Inputs } from '../project/vocabulary.js';
import {
  directStatements,
  type Evidence,
  layersOf,
  mappingStatements,
  namesIn,
  type Statement,
  strongest,
} from './evidence.js';
import type { FamilyName, ScrewIdentity } from './identity.js';
import type { NameReader } from './name-reader.js';
import type { ProductReading } from './product-names.js';
import { isScrewDiameter, type Size } from './screw-size.js';

export interface ScrewContext {
  readonly families: readonly FamilyName[];
  readonly readName: NameReader;
  warn(message: string): void;
}

/** What several texts say together. */
interface Designation {
  readonly families: readonly FamilyName[];
  readonly makers: readonly string[];
  readonly sizes: readonly Size[];
  readonly inputs: Inputs;
}

const sizeText = ({ diameter, length }: Partial<Size>): string => `${diameter ?? '?'}x${length ?? '?'}`;
const isSameSize = (a: Size, b: Size): boolean => a.diameter === b.diameter && a.length === b.length;

export function identifyScrew(evidence: Evidence, label: string, context: ScrewContext): Omit<ScrewIdentity, 'key'> {
  const designate = (product: string): Designation => together([context.readName(product).product], context.families);
  const statements = [...directStatements(evidence), ...mappingStatements(evidence.products)];
  const named = together(textsOf(evidence), context.families);
  const nominal = nominalSize(evidence);

  const { product: fallback, ...defaults } = evidence.defaults;
  const usable = fallback !== undefined && isOpenTo(designate(fallback), named, nominal) ? fallback : undefined;
  const general: Statement = { source: 'default', inputs: { ...defaults, product: usable } };
  const giver = [...statements, general].find(({ inputs }) => inputs.product !== undefined);
  const given = giver && designate(giver.inputs.product!);
  const { families } = given ?? named;
  const size = given?.sizes[0] ?? named.sizes[0];
  const resizes = size !== undefined && named.sizes.some((other) => !isSameSize(other, size));
  const isConfigured = (giver?.source === 'mapping' || giver?.source === 'override') && given!.sizes.length > 0;
  if (isConfigured && (resizes || differs(size!, nominal))) {
    const modelled = sizeText(resizes ? named.sizes[0]! : nominal);
    context.warn(`${quote(label)} is ${modelled} in the model, but the configuration makes it ${sizeText(size!)}.`);
  }

  // What the names say of a head or a thread does not carry over to a product that replaces them.
  const isReplaced = given && (resizes || named.families.some((family) => !families.includes(family)));
  const product =
    !given && families.length === 1 ? `${families[0]!.family} ${size ? sizeText(size) : ''}`.trim() : undefined;
  const stated = strongest(
    [
      ...statements,
      { source: 'name' as const, inputs: isReplaced ? {} : { ...named.inputs, product } },
      general,
    ].flatMap((statement) => (statement === giver ? [statement, { ...giver, inputs: given!.inputs }] : [statement])),
  );
  const declared = families.length === 0 ? stated.declared?.value : undefined;
  return {
    role: 'screw',
    label,
    stated,
    families,
    diameter: size?.diameter ?? nominal.diameter ?? declared?.diameter,
    length: size?.length ?? declared?.length ?? nominal.length,
    conflict: size && !isConfigured ? conflictOf(size, named.sizes, nominal) : undefined,
  };
}

/** The texts that describe the screw. A description or a property gives a size only where no name does. */
function textsOf(evidence: Evidence): ProductReading[] {
  const { own, type } = evidence;
  const names = namesIn(evidence).map(({ product }) => product);
  const notes = [
    own.description,
    type.description,
    ...own.properties.products,
    ...type.properties.products,
    ...layersOf(evidence).map(({ name }) => name),
  ].map(({ product }) => product);
  const texts = [...names, ...notes];
  const isAboutScrew = ({ families, thing }: ProductReading): boolean => families.length > 0 || thing === 'screw';
  const hasSize = texts.some((text) => isAboutScrew(text) && text.sizes.length > 0);
  const counts = (text: ProductReading): boolean =>
    isAboutScrew(text) || (text.thing !== 'part' && text.thing !== 'member' && (!hasSize || names.includes(text)));
  return texts
    .map((text) => (counts(text) ? text : { ...text, sizes: [] }))
    .sort((a, b) => Math.sign(b.families.length) - Math.sign(a.families.length));
}

function together(texts: readonly ProductReading[], all: readonly FamilyName[]): Designation {
  const makers = texts.flatMap((text) => text.makers);
  const found = texts.map((text) => text.families).filter((indices) => indices.length > 0);
  // An exact spelling in one text settles an ambiguous one in another.
  const common = found[0]?.filter((index) => found.every((indices) => indices.includes(index))) ?? [];
  const families = (common.length > 0 ? common : [...new Set(found.flat())])
    .map((index) => all[index]!)
    .filter(({ pack }) => makers.length === 0 || makers.includes(pack));
  const sizes = texts.flatMap((text) => text.sizes);
  const agreed = <T>(values: readonly (T | undefined)[]): T | undefined => {
    const distinct = new Set(values.filter((value) => value !== undefined));
    return distinct.size === 1 ? [...distinct][0] : undefined;
  };
  const inputs = {
    coating: agreed(texts.map(({ features }) => features.coating)),
    head: agreed(texts.map(({ features }) => features.head)),
    tip: agreed(texts.map(({ features }) => features.tip)),
    threadLength: agreed(sizes.map(({ threadLength }) => threadLength)),
  };
  return { families, makers, sizes, inputs };
}

/** The top-level product fills in only for a screw that names no other family, maker or size. */
function isOpenTo(fallback: Designation, named: Designation, nominal: Partial<Size>): boolean {
  const [size] = fallback.sizes;
  const packs = [...fallback.families.map(({ pack }) => pack), ...fallback.makers];
  if (named.families.length > 0 || named.makers.some((maker) => !packs.includes(maker))) return false;
  return !size || (named.sizes.every((other) => isSameSize(other, size)) && !differs(size, nominal));
}

/** Sizes in another unit than the file's, or left at zero, are no sizes. */
function nominalSize({ own, type }: Evidence): Partial<Size> {
  const tenths = (value = 0): number => Math.round(value * 10) / 10;
  return {
    diameter: [own.nominalDiameter, type.nominalDiameter].map((value) => tenths(value)).find(isScrewDiameter),
    length: [own.nominalLength, type.nominalLength]
      .map((value) => tenths(value))
      .find((length) => length >= 10 && length <= 5000),
  };
}

function differs(size: Size, { diameter = size.diameter, length = size.length }: Partial<Size>): boolean {
  return Math.abs(diameter - size.diameter) > 0.25 || Math.abs(length - size.length) > 1;
}

function conflictOf(size: Size, named: readonly Size[], nominal: Partial<Size>): string | undefined {
  const other = named.find((each) => !isSameSize(each, size));
  if (other) return `It is named both ${sizeText(size)} and ${sizeText(other)}.`;
  if (!differs(size, nominal)) return undefined;
  const { diameter = size.diameter, length = size.length } = nominal;
  return `It is named ${sizeText(size)}, but its nominal size is ${sizeText({ diameter, length })}.`;
}
