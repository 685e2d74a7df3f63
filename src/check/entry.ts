import type { Connection, Member } from '../connections/connection.js';
import { roundDirection, roundLength, roundPoint } from '../geometry/rounding.js';
import { endOf } from '../geometry/segments.js';
import { pointIn } from '../geometry/transform.js';
import type { ScrewIdentity } from '../identify/identity.js';
import { type Kind, TIMBER_KINDS } from '../project/vocabulary.js';
import type { ReportedConnection, Shape } from '../report/schema.js';
import { MEMBER } from '../rules/pack.js';
import type { Result } from './result.js';

/** A member with more triangles is reported as its box. */
const MOST_TRIANGLES = 3000;

const GRAINED: ReadonlySet<Kind | undefined> = new Set([...TIMBER_KINDS, 'plywood', 'solid-wood-panel', undefined]);

const designationOf = ({ family, diameter, length }: NonNullable<ReportedConnection['product']>): string =>
  `${family} ${diameter}x${length}`;

/** `firstShape` is the index, among the report's shapes, of the first member of the connection's building. */
export function entryOf(
  connection: Connection,
  result: Result,
  firstShape: number,
  loadCases: number,
  notVerified: readonly number[],
): ReportedConnection {
  const { id, members, screws, frame, measured, identities } = connection;
  const names = new Map<ScrewIdentity, string>();
  identities.forEach((identity, i) => {
    const product = result.products[i];
    names.set(identity, product && identity.families.length > 0 ? designationOf(product) : identity.label);
  });
  const quoted = members.map(({ element }) => `"${element.name || element.globalId}"`);
  return {
    id,
    status: result.status,
    purpose: result.purpose,
    storey: [screws[0]!, ...members].find(({ element }) => element.storey)?.element.storey ?? '',
    product: result.product,
    members: members.map(({ element, identity, model, index }, i) => ({
      globalId: element.globalId,
      name: element.name,
      role: measured.members[i]!.role,
      material: identity.known && identity.candidates.length === 1 ? identity.candidates[0]!.name : identity.label,
      model,
      line: element.line,
      shape: firstShape + index,
    })),
    screws: screws.map((screw) => ({
      globalId: screw.element.globalId,
      name: names.get(screw.identity)!,
      model: screw.model,
      line: screw.element.line,
      head: roundPoint(screw.start),
      tip: roundPoint(endOf(screw)),
      diameter: roundLength(screw.diameter),
      path: screw.path.map(({ member, from, to, hollow }) => ({
        member: member.element.globalId,
        length: roundLength(to - from - hollow),
      })),
    })),
    checks: result.checks.map(({ check, member }) =>
      member === undefined
        ? check
        : {
            ...check,
            member: members[member]!.element.globalId,
            message: named(check.message, quoted[member]!),
          },
    ),
    resistance: result.resistance,
    stiffness: result.stiffness,
    utilisation: result.utilisation,
    loadCases,
    notVerified,
    frame: {
      origin: roundPoint(frame.origin),
      axes: [roundDirection(frame.axes[0], 6), roundDirection(frame.axes[1], 6), roundDirection(frame.axes[2], 6)],
    },
    zones: result.zones,
  };
}

function named(message: string, name: string): string {
  const at = message.indexOf(MEMBER);
  return at < 0 ? message : message.slice(0, at) + name + message.slice(at + MEMBER.length);
}

/** Only a member that holds screws is worth its mesh. */
export function shapeOf({ element, identity, solid, grain, model }: Member, screwed: boolean): Shape {
  const { centre, axes, size } = solid.box;
  const wood = GRAINED.has(identity.kind);
  return {
    model,
    globalId: element.globalId,
    kind: identity.kind ?? null,
    centre: roundPoint(centre),
    axes: [roundDirection(axes[0], 6), roundDirection(axes[1], 6), roundDirection(axes[2], 6)],
    size: roundPoint(size),
    grain:
      wood && grain.source !== 'unknown' && grain.source !== 'curved' ? roundDirection(grain.direction) : undefined,
    mesh: screwed && !solid.plain ? meshOf(solid) : undefined,
  };
}

function meshOf({ shells, box }: Member['solid']): Shape['mesh'] {
  if (shells.reduce((count, shell) => count + shell.triangles.length, 0) > MOST_TRIANGLES) return undefined;
  const frame = { origin: box.centre, axes: box.axes };
  const mesh = { points: [] as number[], triangles: [] as number[] };
  for (const { points, triangles } of shells) {
    const first = mesh.points.length / 3;
    for (const point of points) mesh.points.push(...roundPoint(pointIn(frame, point)));
    for (const [a, b, c] of triangles) mesh.triangles.push(first + a, first + b, first + c);
  }
  return mesh;
}
