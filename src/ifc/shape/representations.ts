import type { Entity } from '../step/step-file.js';

/** The items of a product's representations, by what they are for. */
export interface Representations {
  readonly body: number[];
  readonly axis: number[];
  readonly box: number[];
  /** The identifiers of those that are of no use, such as `FootPrint`. */
  readonly others: string[];
}

const NOT_BODY = /^(footprint|annotation|profile|clearance|lighting|cog|plan|surveypoints|outline)/;

/** How well a representation serves as the body: the lower the better. */
function bodyRank(representation: Entity, identifier: string): number {
  if (identifier === 'body') return 0;
  if (NOT_BODY.test(identifier) || representation.ifcClass === 'IFCSTYLEDREPRESENTATION') return Infinity;
  return identifier === 'surface' || identifier === 'reference' ? 4 : 2;
}

/** A body may be given again for plans and sections. */
function isDrawing(representation: Entity): boolean {
  const context = representation.child(0);
  return /^plan$/i.test(context?.text(1) ?? '') || /PLAN|SECTION|ELEVATION|SKETCH/.test(context?.enumeration(8) ?? '');
}

/** The `Reference` shape of an opening shows a cut that the element's body already has. */
export function representationsOf(product: Entity, isOpening: boolean): Representations {
  const found: Representations = { body: [], axis: [], box: [], others: [] };
  const representations = product.child(6)?.children(2) ?? [];
  let best = Infinity;
  for (const representation of representations) {
    const identifier = representation.text(1).toLowerCase();
    if (isOpening && identifier === 'reference') continue;
    const kind = identifier === 'body' ? '' : representation.text(2).toLowerCase();
    let items =
      identifier === 'axis' ? found.axis : identifier === 'box' || kind === 'boundingbox' ? found.box : undefined;
    if (!items) {
      const rank =
        bodyRank(representation, identifier) + (representations.length > 1 && isDrawing(representation) ? 1 : 0);
      if (rank === Infinity || rank > best) {
        found.others.push(representation.text(1));
        continue;
      }
      if (rank < best) found.body.length = 0;
      best = rank;
      items = found.body;
    }
    for (const row of representation.rowsAt(3)) items.push(row);
  }
  return found;
}
