import { type Attributes, element, textElement } from '../report/xml.js';

// The elements of IDS 1.0, each as a list of lines.

export type Lines = readonly string[];

/** One value, one of several, or a pattern of XML Schema. */
export type Constraint = string | readonly (string | number)[] | { readonly pattern: string };

export function block(name: string, attributes: Attributes, ...children: readonly Lines[]): Lines {
  const lines = children.flat().map((line) => `\n  ${line}`);
  return element(name, attributes, ...lines, ...(lines.length > 0 ? ['\n'] : [])).split('\n');
}

function constrained(name: string, constraint: Constraint | undefined): Lines {
  if (constraint === undefined) return [];
  if (typeof constraint === 'string') return [element(name, {}, textElement('simpleValue', constraint))];
  const isPattern = 'pattern' in constraint;
  const facets = isPattern
    ? [element('xs:pattern', { value: constraint.pattern })]
    : constraint.map((value) => element('xs:enumeration', { value }));
  const base = !isPattern && typeof constraint[0] === 'number' ? 'xs:integer' : 'xs:string';
  return block(name, {}, block('xs:restriction', { base }, facets));
}

export const entity = (classes: Constraint, predefinedType?: string): Lines =>
  block('entity', {}, constrained('name', classes), constrained('predefinedType', predefinedType));

export const attribute = (name: string, value?: Constraint, attributes: Attributes = {}): Lines =>
  block('attribute', attributes, constrained('name', name), constrained('value', value));

export const material = (value?: Constraint, attributes: Attributes = {}): Lines =>
  block('material', attributes, constrained('value', value));

export const property = (set: string, name: string, value: Constraint | undefined, attributes: Attributes): Lines =>
  block(
    'property',
    attributes,
    constrained('propertySet', set),
    constrained('baseName', name),
    constrained('value', value),
  );

export interface Specification {
  readonly name: string;
  readonly description: string;
  readonly ifcVersion: string;
  /** The model must have such an element. */
  readonly required?: boolean;
  readonly appliesTo: readonly Lines[];
  readonly requires: readonly Lines[];
}

export const specification = ({ required, appliesTo, requires, ...attributes }: Specification): Lines =>
  block(
    'specification',
    attributes,
    block('applicability', { minOccurs: required ? 1 : 0, maxOccurs: 'unbounded' }, ...appliesTo),
    block('requirements', {}, ...requires),
  );
