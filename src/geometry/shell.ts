import { groupBy, remember } from '../collections.js';
import type { Mesh } from '../ifc/model.js';
import { DisjointSets } from './disjoint-sets.js';
import type { Vec3 } from './vector.js';

/** A connected piece of a mesh, in the mesh's own coordinates. */
export interface Shell {
  readonly points: readonly Vec3[];
  readonly triangles: readonly Vec3[];
}

const cache = new WeakMap<Mesh, Shell[]>();

/** Splits a mesh into the pieces that share no vertex, such as the studs of a wall or the screws of a group. */
export const shellsOf = (mesh: Mesh): readonly Shell[] => remember(cache, mesh, () => split(mesh));

function split(mesh: Mesh): Shell[] {
  const { points, numbers } = weld(mesh.positions);
  const corners = mesh.indices.map((index) => numbers[index]!);
  const kept: number[] = [];
  const sets = new DisjointSets(points.length);
  for (let i = 0; i + 2 < corners.length; i += 3) {
    if (corners[i] === corners[i + 1] || corners[i + 1] === corners[i + 2] || corners[i] === corners[i + 2]) continue;
    kept.push(i);
    sets.join(corners[i]!, corners[i + 1]!);
    sets.join(corners[i]!, corners[i + 2]!);
  }
  // A point is in one shell only, so one table renumbers them all.
  const renumbered = new Int32Array(points.length).fill(-1);
  const number = (corner: number, used: Vec3[]): number => {
    const index = corners[corner]!;
    if (renumbered[index]! < 0) renumbered[index] = used.push(points[index]!) - 1;
    return renumbered[index]!;
  };
  return [...groupBy(kept, (i) => sets.find(corners[i]!)).values()].map((own) => {
    const used: Vec3[] = [];
    return {
      triangles: own.map((i): Vec3 => [number(i, used), number(i + 1, used), number(i + 2, used)]),
      points: used,
    };
  });
}

/** Meshers repeat a vertex for each face that it is in. */
function weld(positions: Float32Array): { points: Vec3[]; numbers: Uint32Array } {
  let extent = 0;
  for (let i = 0; i < positions.length; i++) extent = Math.max(extent, Math.abs(positions[i]!));
  const cells = 2 ** 19 / (extent || 1);
  const count = positions.length / 3;
  const mask = 2 ** Math.ceil(Math.log2(count * 2 + 2)) - 1;
  const table = new Int32Array(mask + 1).fill(-1);
  const grid: number[] = [];
  const points: Vec3[] = [];
  const numbers = new Uint32Array(count);
  for (let i = 0; i < count; i++) {
    const x = Math.round(positions[i * 3]! * cells);
    const y = Math.round(positions[i * 3 + 1]! * cells);
    const z = Math.round(positions[i * 3 + 2]! * cells);
    const hash = Math.imul(x, 73856093) ^ Math.imul(y, 19349663) ^ Math.imul(z, 83492791);
    let slot = (hash ^ (hash >>> 15)) & mask;
    for (let at = table[slot]!; at >= 0; at = table[slot]!) {
      if (grid[at * 3] === x && grid[at * 3 + 1] === y && grid[at * 3 + 2] === z) break;
      slot = (slot + 1) & mask;
    }
    if (table[slot]! < 0) {
      table[slot] = points.push([positions[i * 3]!, positions[i * 3 + 1]!, positions[i * 3 + 2]!]) - 1;
      grid.push(x, y, z);
    }
    numbers[i] = table[slot]!;
  }
  return { points, numbers };
}
