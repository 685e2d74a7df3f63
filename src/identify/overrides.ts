import type { Element } from '../ifc/model.js';
import type { Override } from '../project/config-schema.js';
import { fits, fitsLoosely, patternIndex } from './patterns.js';

/** Finds the overrides that apply, as positions in the configuration's list. */
export interface OverrideFinder {
  forElement(element: Element): number[];
  /** Those that name this connection, before their other keys are tried. */
  forConnection(connectionId: string, elements: readonly Element[]): number[];
}

export function overrideFinder(overrides: readonly Override[]): OverrideFinder {
  // Each is filed under its most telling key, so that thousands of them cost no more than a few.
  const keys = ['connection', 'globalId', 'name', 'storey'] as const;
  const [byConnection, byGlobalId, byName, byStorey] = keys.map((key) =>
    patternIndex(
      overrides.flatMap(({ where }, index) =>
        keys.find((each) => where[each] !== undefined) === key ? { index, pattern: where[key]!, value: where } : [],
      ),
    ),
  );
  return {
    forElement(element: Element): number[] {
      if (overrides.length === 0) return [];
      return [...byGlobalId!([element.globalId]), ...byName!(namesOf(element)), ...byStorey!([element.storey])]
        .filter(({ value }) => isWhere(element, value))
        .map(({ index }) => index);
    },
    forConnection(connectionId: string, elements: readonly Element[]): number[] {
      const globalIds = elements.map(({ globalId }) => globalId);
      // Letter case tells two GlobalIds apart.
      return byConnection!([connectionId, ...globalIds])
        .filter(({ pattern }) => fitsLoosely(connectionId, pattern) || globalIds.some((id) => fits(id, pattern)))
        .map(({ index }) => index);
    },
  };
}

/** The names by which the configuration may address an element; for one with none, its class. */
export function namesOf({ name, objectType, type, ifcClass }: Element): string[] {
  const names = [name, objectType, type?.name ?? ''].filter((text) => text.trim() !== '');
  return names.length > 0 ? names : [ifcClass];
}

/** Whether an element meets every key of `where` but `connection`. */
export function isWhere(element: Element, { globalId, name, storey }: Override['where']): boolean {
  return (
    (globalId === undefined || fits(element.globalId, globalId)) &&
    (storey === undefined || fitsLoosely(element.storey, storey)) &&
    (name === undefined || namesOf(element).some((text) => fitsLoosely(text, name)))
  );
}
