import { byText, greatest, least } from '../collections.js';
import { type BoxTree, treeAround } from '../geometry/box-tree.js';
import { boundsOf } from '../geometry/oriented-box.js';
import { endOf } from '../geometry/segments.js';
import type { Span } from '../geometry/solid.js';
import { scale, type Vec3 } from '../geometry/vector.js';
import type { ScrewIdentity } from '../identify/identity.js';
import type { Element } from '../ifc/model.js';
import { PANEL_KINDS } from '../project/vocabulary.js';
import type { Member, Screw, Stretch } from './connection.js';
import type { Located } from './members.js';
import { spansAround } from './probe.js';
import type { Rod } from './rods.js';

/** A screw that is in a member for less than this only touches it. */
const SHORTEST_STRETCH = 0.5;
/** Members may overlap by this much before it is in doubt which of them holds the screw. */
const OVERLAP = 1;

export const isStructural = ({ identity: { kind } }: Member): boolean => kind !== 'insulation' && kind !== 'lining';

interface Met {
  readonly member: Member;
  readonly span: Span;
}

/** Finds what lies along a line. */
export class Surroundings {
  private readonly tree: BoxTree;
  private readonly faulty: readonly Element[];
  private readonly faultyTree: BoxTree;

  /** `faulty` are the elements that should be members, and whose bodies are missing in whole or in part. */
  constructor(
    private readonly members: readonly Member[],
    faulty: readonly Element[],
  ) {
    this.tree = treeAround(members, ({ solid }) => boundsOf(solid.box));
    this.faulty = faulty.filter(({ whereabouts }) => whereabouts);
    this.faultyTree = treeAround(this.faulty, ({ whereabouts }) => whereabouts!);
  }

  /** The spans that reach into the line between `from` and `to`, in order. */
  along(origin: Vec3, direction: Vec3, from: number, to: number, diameter: number): Met[] {
    const met: Met[] = [];
    for (const index of this.tree.alongLine(origin, direction, from, to, 0.01)) {
      const member = this.members[index]!;
      for (const span of spansAround(member.solid, origin, direction, diameter)) {
        if (Math.min(span.to, to) - Math.max(span.from, from) >= SHORTEST_STRETCH) met.push({ member, span });
      }
    }
    return met.sort(
      (a, b) =>
        Math.round(a.span.from - b.span.from) ||
        Math.round(a.span.to - b.span.to) ||
        byText(a.member.element.globalId, b.member.element.globalId),
    );
  }

  /** Follows a drawn screw through the members. */
  follow({ element, identity, model }: Located<ScrewIdentity>, rod: Rod): Screw {
    const diameter = identity.diameter ?? rod.diameter;
    const doubts: string[] = element.fault ? [`The screw’s shape is in doubt: ${element.fault}`] : [];
    let { start, direction } = rod;
    const { length } = rod;
    let met = this.along(start, direction, 0, length, diameter);
    const head = rod.headed ? 'start' : headEnd(met, length);
    if (head === 'end') {
      [start, direction] = [endOf(rod), scale(direction, -1)];
      met = this.along(start, direction, 0, length, diameter);
    }
    if (!head) doubts.push('No head is drawn and both ends are as near to a surface, so the head end is a guess');
    for (const index of this.faultyTree.alongLine(start, direction, 0, length, 0)) {
      const { name, globalId, fault } = this.faulty[index]!;
      if (met.some(({ member }) => member.element === this.faulty[index])) continue;
      doubts.push(`"${name || globalId}" lies here and cannot be measured: ${fault}`);
    }
    const path = pathOf(met, length, doubts);
    return { element, model, identity, start, direction, length, diameter, path, doubts };
  }
}

/** With no head drawn, it is the end at or nearest to a free surface; in a tie, the end in a plate or a panel. */
function headEnd(met: readonly Met[], length: number): 'start' | 'end' | undefined {
  const structural = met.filter(({ member }) => isStructural(member));
  if (structural.length === 0) return 'start';
  const atStart = Math.abs(least(structural, ({ span }) => span.from));
  const atEnd = Math.abs(greatest(structural, ({ span }) => span.to) - length);
  if (Math.abs(atStart - atEnd) > 0.5) return atStart < atEnd ? 'start' : 'end';
  const [first, last] = [structural[0]!, structural.at(-1)!].map(
    ({ member: { identity } }) => identity.kind === 'steel' || PANEL_KINDS.some((kind) => kind === identity.kind),
  );
  return first === last ? undefined : first ? 'start' : 'end';
}

function pathOf(met: readonly Met[], length: number, doubts: string[]): Stretch[] {
  const path: Stretch[] = [];
  for (const found of met) {
    if (!isStructural(found.member) || isEnvelope(found, met)) continue;
    const { member, span } = found;
    const { name, fault } = member.element;
    if (fault) doubts.push(`The shape of "${name}" is in doubt: ${fault}`);
    if (span.open) doubts.push(`The mesh of "${name}" is open where the screw meets it`);
    const last = path.at(-1);
    const stretch = stretchOf(found, last?.to ?? 0, length);
    if (last && Math.min(last.to, span.to) - span.from > OVERLAP) {
      doubts.push(`"${last.member.element.name}" and "${name}" overlap along the screw`);
    }
    if (!stretch) continue;
    if (last?.member === member) {
      const hollow = last.hollow + stretch.from - last.to;
      path[path.length - 1] = { ...last, to: stretch.to, left: stretch.left, exit: stretch.exit, hollow };
      continue;
    }
    if (last && stretch.from - last.to >= SHORTEST_STRETCH) {
      for (const layer of met) {
        const between = !isStructural(layer.member) && stretchOf(layer, path.at(-1)!.to, stretch.from);
        if (between) path.push(between);
      }
    }
    path.push(stretch);
  }
  return path;
}

/** Some exporters draw a body of no known material around the members of a wall or a floor. */
function isEnvelope({ member, span }: Met, met: readonly Met[]): boolean {
  if (member.identity.candidates.length > 0) return false;
  const inside = met.filter(
    (other) =>
      other.member.identity.kind && other.span.from >= span.from - OVERLAP && other.span.to <= span.to + OVERLAP,
  );
  return inside.length >= 2;
}

function stretchOf({ member, span }: Met, earliest: number, latest: number): Stretch | undefined {
  const [from, to] = [Math.max(span.from, earliest), Math.min(span.to, latest)];
  if (to - from < SHORTEST_STRETCH) return undefined;
  return { member, from, to, hollow: 0, entered: span.from, left: span.to, entry: span.entry, exit: span.exit };
}
