import type { Inputs } from '../project/vocabulary.js';
import { type Evidence, layersOf, namesIn } from './evidence.js';
import type { Thing } from './fastener-words.js';
import type { IgnoredIdentity } from './identity.js';
import type { Reading } from './name-reader.js';
import type { Pattern } from './patterns.js';

export type Role = { readonly role: 'screw' | 'member' } | Pick<IgnoredIdentity, 'role' | 'reason'>;

const FASTENER_CLASS = /^IFC(?:MECHANICAL)?FASTENER$/;
const ACCESSORY_CLASS =
  /^IFC(?:DISCRETEACCESSORY|BUILDINGELEMENTPROXY|BUILDINGELEMENT|BUILDINGELEMENTCOMPONENT|ELEMENTCOMPONENT|PROXY|ELEMENTASSEMBLY)$/;
const MEMBER_CLASS =
  /^IFC(?:BEAM|COLUMN|MEMBER|PLATE|SLAB|WALL|ROOF|COVERING|BUILDINGELEMENTPART|BUILTELEMENT|STAIR|RAMP|FOOTING|PILE|CURTAINWALL|RAILING|CHIMNEY|SHADINGDEVICE|BEARING|DEEPFOUNDATION|VIBRATION)/;

const PREDEFINED: Readonly<Record<string, Thing>> = {
  SCREW: 'screw',
  BOLT: 'bolt',
  RIVET: 'bolt',
  STUDSHEARCONNECTOR: 'bolt',
  SHEARCONNECTOR: 'bolt',
  ANCHORBOLT: 'anchor',
  DOWEL: 'dowel',
  NAIL: 'nail',
  STAPLE: 'nail',
  NAILPLATE: 'part',
  ANCHORPLATE: 'part',
  BRACKET: 'part',
  SHOE: 'part',
  WELD: 'other',
  GLUE: 'other',
  MORTAR: 'other',
  PROVISIONFORVOID: 'other',
  PROVISIONFORSPACE: 'other',
};

const SCREW: Role = { role: 'screw' };
const MEMBER: Role = { role: 'member' };
const UNNAMED: Role = {
  role: 'fastener',
  reason: 'Nothing says what kind of fastener it is. If it is a screw, name it under "products" in the configuration.',
};

const isHeld = (thing: Thing): boolean => thing === 'part' || thing === 'member';
const isSpecific = ({ pattern }: Pattern<Inputs>): boolean => /[^*\s]/.test(pattern);
const givesProduct = (inputs: Inputs): boolean => inputs.product !== undefined || inputs.declared !== undefined;

export function roleOf(evidence: Evidence): Role {
  const { ifcClass, own, type, products, singledOut } = evidence;
  if (evidence.isContainer) return { role: 'other', reason: 'An assembly, whose parts are read one by one.' };
  const isFastener = FASTENER_CLASS.test(ifcClass);
  const specific = products.filter(isSpecific);
  const isNamed = singledOut || own.properties.namesProduct || type.properties.namesProduct;
  if (!isFastener && !ACCESSORY_CLASS.test(ifcClass)) {
    if (isScrewInAnotherClass(evidence, isNamed)) return SCREW;
    return MEMBER_CLASS.test(ifcClass) ? MEMBER : { role: 'other', reason: 'Not a structural element or a fastener.' };
  }
  if (isNamed || specific.some(({ value }) => givesProduct(value))) return SCREW;
  const thing = thingOf(evidence, isFastener);
  if (thing === 'screw') return SCREW;
  if (evidence.materials.some((entry) => isSpecific(entry) && entry.value.kind)) return MEMBER;
  if (thing && isHeld(thing)) return MEMBER;
  if (thing === 'other') return { role: 'other', reason: 'A weld, washer, nut, hole or the like.' };
  if (thing) return { role: 'fastener', reason: `${thing === 'anchor' ? 'An' : 'A'} ${thing}, not a screw.` };
  if (specific.length > 0 && !isBuildingMaterial(evidence)) return SCREW;
  if (!isFastener) return MEMBER;
  const general = [own.properties.inputs, type.properties.inputs, ...evidence.overrides, evidence.defaults];
  return [...general, ...products.map(({ value }) => value)].some(givesProduct) ? SCREW : UNNAMED;
}

/** Some exporters write every solid as a member or a part. It takes more than a word to make one a screw. */
function isScrewInAnotherClass(evidence: Evidence, isNamed: boolean): boolean {
  if (isBuildingMaterial(evidence)) return false;
  const isMapped = evidence.products.some(({ value }) => givesProduct(value));
  return namesIn(evidence).some((reading) => {
    const { sizes, thing, families } = reading.product;
    return (thing === 'screw' || (!thing && families.length > 0)) && (sizes.length > 0 || isMapped || isNamed);
  });
}

function thingOf(evidence: Evidence, isFastener: boolean): Thing | undefined {
  const { own, type } = evidence;
  const named = (reading: Reading): Thing | undefined => thingNamed(reading, isFastener);
  const names = namesIn(evidence).flatMap((reading) => named(reading) ?? []);
  const predefined = [own, type].flatMap(({ predefinedType }) => PREDEFINED[predefinedType] ?? []);
  if (!isFastener && isBuildingMaterial(evidence) && !predefined.includes('screw')) {
    // Some exporters give a screw the material of the timber around it.
    const isSized = namesIn(evidence).some((reading) => named(reading) === 'screw' && reading.product.sizes.length > 0);
    return isSized ? 'screw' : (predefined[0] ?? 'member');
  }
  if (names.includes('screw')) return 'screw';
  if (names.includes('other')) return 'other';
  if (predefined.includes('screw')) return 'screw';
  const notes = [
    own.description,
    type.description,
    ...layersOf(evidence).map(({ name }) => name),
    ...own.properties.products,
    ...type.properties.products,
  ].flatMap((reading) => named(reading) ?? []);
  // A bracket's notes may list its screws, but a fastener's name may only say which beam it is in.
  if (!isFastener && [...names, ...predefined].some(isHeld)) return 'part';
  if (notes.includes('screw')) return 'screw';
  const things = [...predefined, ...names, ...notes];
  return isFastener ? (things.find((thing) => !isHeld(thing)) ?? predefined[0]) : things[0];
}

/** A family's few letters need a size or a maker beside them, unless the element is a fastener anyway. */
function thingNamed({ product }: Reading, isFastener: boolean): Thing | undefined {
  const { thing, families, sizes, makers } = product;
  const isDesignation = families.length > 0 && (isFastener || sizes.length > 0 || makers.length > 0);
  if (!isDesignation || thing === 'other' || (thing && isHeld(thing) && !isFastener)) return thing;
  return 'screw';
}

/** Whether its material is one that no screw is made of. */
function isBuildingMaterial(evidence: Evidence): boolean {
  return layersOf(evidence).some(({ name: { material, product } }) => {
    if (product.thing === 'screw' || product.families.length > 0 || material.words.includes('steel')) return false;
    const { words, classes, marks, species } = material;
    return words.some((word) => word !== 'foreign') || classes.length + marks.length + species.length > 0;
  });
}
