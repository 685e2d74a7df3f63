import { gathered, groupBy, leastBy, sum } from '../collections.js';
import { treeAround } from '../geometry/box-tree.js';
import { DisjointSets } from '../geometry/disjoint-sets.js';
import { alignedBox, boundsOf, halfExtent, type OrientedBox } from '../geometry/oriented-box.js';
import { shellsOf } from '../geometry/shell.js';
import { type PlacedShell, placedBox, Solid } from '../geometry/solid.js';
import { dot, subtract } from '../geometry/vector.js';
import type { MemberIdentity } from '../identify/identity.js';
import type { Element } from '../ifc/model.js';
import type { Member } from './connection.js';
import { grainReader } from './grain.js';

export interface Located<Identity> {
  readonly element: Element;
  readonly identity: Identity;
  readonly model: number;
}

const TOUCHING = 0.1;

export function membersOf(elements: readonly Located<MemberIdentity>[]): Member[] {
  const bodies = gathered(elements, ({ element, identity, model }) =>
    solidsOf(element, identity).map((solid, body) => ({ element, identity, model, body, solid })),
  );
  const grainOf = grainReader(bodies);
  return bodies.map((found, index) => ({
    index,
    element: found.element,
    model: found.model,
    body: found.body,
    identity: found.identity,
    solid: found.solid,
    grain: grainOf(found),
  }));
}

/** Each solid is measured alone, but for those that are plainly layers or lengths of one body. */
function solidsOf(element: Element, identity: MemberIdentity): Solid[] {
  const [only, second] = element.parts;
  const local = only && !second && alignedBox(only.mesh);
  const whole = local && placedBox(local, only.transform);
  if (whole) return [new Solid([], whole)];

  const shells: PlacedShell[] = [];
  for (const { mesh, transform } of element.parts)
    for (const shell of shellsOf(mesh)) shells.push({ shell, transform });
  const pieces = shells.map((shell) => new Solid([shell]));
  if (pieces.length < 2) return pieces;
  if (pieces.some(({ box }) => box.size[2] < TOUCHING)) return [new Solid([loose(pieces)])];

  const sets = new DisjointSets(pieces.length);
  const tree = treeAround(pieces, ({ box }) => boundsOf(box));
  pieces.forEach(({ box }, i) => {
    for (const j of tree.alongLine(box.centre, box.axes[0], -box.size[0] / 2, box.size[0] / 2, box.size[1] + 1)) {
      if (j > i && oneBody(box, pieces[j]!.box, identity)) sets.join(i, j);
    }
  });
  return [...groupBy(pieces, (_, i) => sets.find(i)).values()].map((own) =>
    own.length === 1 ? own[0]! : new Solid(own.flatMap(({ parts }) => parts)),
  );
}

/** A surface model whose faces share no vertices is one shell all the same. */
function loose(pieces: readonly Solid[]): PlacedShell {
  const shells = pieces.flatMap((piece) => piece.shells);
  let first = 0;
  const triangles = shells.flatMap((shell) => {
    const offset = first;
    first += shell.points.length;
    return shell.triangles.map(([a, b, c]) => [a + offset, b + offset, c + offset] as const);
  });
  return {
    shell: { points: shells.flatMap(({ points }) => points), triangles },
    transform: [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0],
  };
}

function oneBody(a: OrientedBox, b: OrientedBox, { kind }: MemberIdentity): boolean {
  const apart = [...a.axes, ...b.axes].map((axis) => ({
    axis,
    gap: Math.abs(dot(subtract(a.centre, b.centre), axis)) - halfExtent(a, axis) - halfExtent(b, axis),
  }));
  const contact = leastBy(apart, ({ gap }) => -gap)!;
  if (contact.gap > TOUCHING) return false;
  if (kind === 'steel' || kind === 'clt' || contact.gap < -1) return true;
  const long = [a, b].filter(({ size }) => size[0] >= 2 * size[1]);
  if (long.length === 2 && Math.abs(dot(a.axes[0], b.axes[0])) < 0.99) return false;
  const endToEnd = sum(long, ({ axes }) => Math.abs(dot(axes[0], contact.axis))) > 0.99;
  return endToEnd || kind === 'glulam';
}
