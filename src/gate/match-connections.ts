import { groupBy, leastBy } from '../collections.js';
import { treeAround } from '../geometry/box-tree.js';
import { distance, dot, type Vec3 } from '../geometry/vector.js';
import type { Report, ReportedConnection } from '../report/schema.js';
import type { Baseline, EarlierConnection } from './read-baseline.js';

export type Current = Pick<Report, 'models' | 'connections' | 'shapes'>;

export interface Match {
  readonly earlier: EarlierConnection;
  /** A member's GlobalId in the baseline, by its present one. */
  readonly members: ReadonlyMap<string, string>;
}

/** How far screws may have moved, in mm, for a connection to be known by its place. */
const REACH = 100;
/** By what share a member's length, width or depth may have changed. */
const RESIZING = 0.25;
const PARALLEL = 0.99;

interface Box {
  readonly centre: Vec3;
  readonly size: Vec3;
}

interface Candidate extends Match {
  readonly connection: ReportedConnection;
  /** Lower is surer. */
  readonly rank: number;
  readonly gap: number;
}

const membersKey = ({ members }: Pick<EarlierConnection, 'members'>): string =>
  members
    .map(({ globalId }) => globalId)
    .sort()
    .join();

const lastName = (file = ''): string => file.slice(file.search(/[^\\/]*$/));

/**
 * Pairs each connection with at most one of the baseline: by the GlobalIds of its members, else by place and shape.
 * The id is not enough, as the groups of screws in one member are numbered along it.
 */
export function matchConnections(current: Current, baseline: Baseline): Map<ReportedConnection, Match> {
  const byMembers = groupBy(baseline.connections, membersKey);
  const placed = baseline.connections.filter(({ frame }) => frame);
  const tree = treeAround(placed, ({ frame }) => [frame!.origin]);
  const byScrew = new Map<string, Set<EarlierConnection>>();
  for (const earlier of baseline.connections) {
    if (earlier.members.length > 1) continue;
    for (const { globalId } of earlier.screws) byScrew.set(globalId, (byScrew.get(globalId) ?? new Set()).add(earlier));
  }

  const candidates = current.connections.flatMap((connection) => {
    const { members, screws, frame } = connection;
    const key = membersKey(connection);
    const known = new Set(
      members.length > 1
        ? byMembers.get(key)
        : screws.flatMap(({ globalId }) => [...(byScrew.get(globalId) ?? [])]).filter((own) => membersKey(own) === key),
    );
    const near = tree.alongLine(frame.origin, frame.axes[2], 0, 0, REACH).map((index) => placed[index]!);
    return [...new Set([...known, ...near])].flatMap(
      (earlier) => candidateOf(connection, earlier, known.has(earlier), current, baseline) ?? [],
    );
  });

  const matches = new Map<ReportedConnection, Match>();
  const taken = new Set<EarlierConnection>();
  for (const candidate of candidates.sort((a, b) => a.rank - b.rank || a.gap - b.gap)) {
    if (matches.has(candidate.connection) || taken.has(candidate.earlier)) continue;
    matches.set(candidate.connection, candidate);
    taken.add(candidate.earlier);
  }
  return matches;
}

function candidateOf(
  connection: ReportedConnection,
  earlier: EarlierConnection,
  known: boolean,
  current: Current,
  baseline: Baseline,
): Candidate | undefined {
  const { frame } = connection;
  const gap = earlier.frame ? distance(frame.origin, earlier.frame.origin) : 0;
  const inPlace = earlier.frame && gap <= REACH && Math.abs(dot(frame.axes[2], earlier.frame.axes[2])) >= PARALLEL;
  const members =
    membersKey(connection) === membersKey(earlier)
      ? new Map(connection.members.map(({ globalId }) => [globalId, globalId]))
      : pairMembers(connection, earlier, current, baseline);
  if (!members || !(known || inPlace)) return undefined;
  // A copy of a model has the same GlobalIds and places, so the file counts first.
  const [file, before] = [current.models[connection.screws[0]!.model], baseline.models[earlier.screws[0]!.model]];
  const fileRank = file?.file === before?.file ? 0 : lastName(file?.file) === lastName(before?.file) ? 1 : 2;
  return { connection, earlier, members, gap, rank: 3 * fileRank + (known ? (inPlace ? 0 : 1) : 2) };
}

function pairMembers(
  connection: ReportedConnection,
  earlier: EarlierConnection,
  current: Current,
  baseline: Baseline,
): Map<string, string> | undefined {
  if (connection.members.length !== earlier.members.length) return undefined;
  const free = new Set(earlier.members);
  const pairs = new Map<string, string>();
  for (const { globalId, shape } of connection.members) {
    const unlikeness = (other: EarlierConnection['members'][number]): number =>
      differenceOf(current.shapes[shape]!, baseline.shapes[other.shape ?? -1]);
    const nearest = leastBy(free, unlikeness)!;
    if (unlikeness(nearest) === Infinity) return undefined;
    free.delete(nearest);
    pairs.set(globalId, nearest.globalId);
  }
  return pairs;
}

/** In mm; Infinity for boxes that cannot be one member. */
function differenceOf(box: Box, other: Box | undefined): number {
  if (!other || box.size.some((side, i) => Math.abs(side - other.size[i]!) > RESIZING * Math.max(side, other.size[i]!)))
    return Infinity;
  const [moved, resized] = [distance(box.centre, other.centre), distance(box.size, other.size)];
  return moved <= REACH + resized / 2 ? moved + resized : Infinity;
}
