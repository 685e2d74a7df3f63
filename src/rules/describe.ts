import { byText } from '../collections.js';
import type { Pack } from './pack.js';
import type { FamilyData, LayoutData, PackData } from './pack-schema.js';
import { productOf } from './product.js';

export interface DescribedProduct {
  readonly family: string;
  readonly thread: string;
  readonly heads: readonly string[];
  readonly clause: string;
  /** In mm. A length that the ETA does not give is absent. */
  readonly sizes: readonly { diameter: number; minLength?: number; maxLength?: number }[];
}

export interface DescribedRule {
  readonly id: string;
  /** Its name in the pack. */
  readonly name: string;
  readonly title: string;
  readonly clause: string;
}

/** What a pack covers, with all that it inherits. */
export interface PackDescription extends Pick<PackData, 'id' | 'document' | 'edition' | 'title' | 'role'> {
  readonly products: readonly DescribedProduct[];
  /** In order of id. A layout has one for each id that it reports under. */
  readonly rules: readonly DescribedRule[];
  readonly notVerified: readonly { text: string; clause: string }[];
}

const LAYOUT_RULES = [
  ['a1', 'spacing.a1', 'Spacing along the grain'],
  ['a2', 'spacing.a2', 'Spacing across the grain'],
  ['area', 'spacing.area', 'Area a1·a2'],
  ['end', 'distance.end', 'End distance'],
  ['edge', 'distance.edge', 'Edge distance'],
] as const;

export function describePack({ data }: Pack): PackDescription {
  const { id, document, edition, title, role } = data;
  const rules = [
    ...data.rules.map(({ id, name, title, clause }) => ({ id, name, title, clause })),
    ...data.layouts.flatMap(rulesOfLayout),
  ];
  return {
    id,
    document,
    edition,
    title,
    role,
    products: role === 'products' ? data.families.map((family) => describeFamily(data, family)) : [],
    rules: rules.sort((a, b) => byText(a.id, b.id)),
    notVerified: data.reminders.map(({ text, clause }) => ({ text, clause })),
  };
}

function rulesOfLayout(layout: LayoutData): DescribedRule[] {
  const { name, clause } = layout;
  return LAYOUT_RULES.flatMap(([limit, id, title]) => (layout[limit] === undefined ? [] : { id, name, title, clause }));
}

function describeFamily(data: PackData, family: FamilyData): DescribedProduct {
  const sizes = family.diameters.map((diameter) => {
    const { values } = productOf(data, family, diameter, 0);
    return { diameter, minLength: values.get('minLength')?.value, maxLength: values.get('maxLength')?.value };
  });
  return { family: family.name, thread: family.thread, heads: Object.keys(family.heads), clause: family.clause, sizes };
}
