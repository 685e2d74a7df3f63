import type { Element } from '../ifc/model.js';
import { type Evidence, layersOf } from './evidence.js';
import type { NameReader } from './name-reader.js';
import type { Role } from './role.js';

/** The broadest name that the configuration can address an element by without taking in unlike ones. */
export function labelOf(element: Element, evidence: Evidence, { role }: Role, readName: NameReader): string {
  const layers = role === 'member' ? layersOf(evidence) : [];
  const material = layers[0]?.label;
  if (material && layers.every(({ label }) => label === material) && !typeSaysMore(evidence)) return material;
  const typeName = element.type?.name.trim() || element.objectType.trim();
  const hasOwnSize = evidence.own.name.product.sizes.length > evidence.type.name.product.sizes.length;
  if (typeName && !(role === 'screw' && hasOwnSize)) return typeName;
  return patternFor(element.name.trim(), readName) || material || element.ifcClass;
}

/** One material, such as `Glue Laminated Timber`, may serve types that are GL24h, C24 and CLT. */
function typeSaysMore(evidence: Evidence): boolean {
  const { words, classes, marks } = layersOf(evidence)[0]!.name.material;
  const type = evidence.type.name.material;
  const namesPanel = type.words.includes('clt') && !words.includes('clt');
  return namesPanel || (type.classes.length > 0 && classes.length + marks.length === 0);
}

/** A pattern for a name and those that differ from it only in a final number: `Beam *` for `Beam 12`. */
function patternFor(name: string, read: NameReader): string {
  let end = name.length;
  while (end > 0 && '0123456789'.includes(name[end - 1]!)) end--;
  const stem = name.slice(0, end);
  const isCounter = end < name.length && /\p{L}/u.test(stem) && /(?:[ :#_-]|\p{L}{3})$/u.test(stem.slice(-3));
  return isCounter && read(stem) === read(name) ? `${stem}*` : name;
}
