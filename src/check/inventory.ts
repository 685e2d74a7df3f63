import { byText, remember } from '../collections.js';
import type { Identity } from '../identify/identity.js';
import type { Report, ReportedConnection } from '../report/schema.js';

/** Counts the materials and fasteners of the models, by the names that the configuration would know them by. */
export class Inventory {
  private readonly materialCounts = new Map<string, Report['materials'][number]>();
  private readonly fastenerCounts = new Map<string, Report['fasteners'][number]>();

  addElement(identity: Identity): void {
    if (identity.role === 'fastener') this.addFastener(identity.label, false, null, 1);
    if (identity.role !== 'member') return;
    const { label: name, kind, known, candidates } = identity;
    const entry = remember(this.materialCounts, `${name}\n${kind}\n${candidates[0]?.name}`, () => ({
      name,
      members: 0,
      kind: kind ?? null,
      classes: known ? candidates.map((material) => material.name) : [],
      known,
    }));
    entry.members++;
  }

  addFastener(name: string, screw: boolean, product: ReportedConnection['product'], count: number): void {
    const key = `${name}\n${screw}\n${product?.family}\n${product?.diameter}\n${product?.length}`;
    remember(this.fastenerCounts, key, () => ({ name, count: 0, screw, product })).count += count;
  }

  lists(): Pick<Report, 'materials' | 'fasteners'> {
    return {
      materials: [...this.materialCounts.values()].sort((a, b) => b.members - a.members || byText(a.name, b.name)),
      fasteners: [...this.fastenerCounts.values()].sort((a, b) => b.count - a.count || byText(a.name, b.name)),
    };
  }
}
