import { gathered } from '../collections.js';
import type { Pair, Side } from '../connections/connection.js';
import { ANGLE_TOLERANCE, round, roundLength, snapAngle } from '../geometry/rounding.js';
import { along, angleBetween, DEGREE, dot, scale, type Vec3 } from '../geometry/vector.js';
import { numeric } from '../rules/expression.js';
import type { Layout, Limit } from '../rules/pack.js';
import { undecided } from './apply-rules.js';
import { forcesIn } from './facts/load.js';
import { threadCentre } from './facts/screw.js';
import type { MemberScope } from './joint.js';
import type { Outcome, Zone } from './outcome.js';

/** The way the screws push against a member. An unknown way is the worst or the best that there could be. */
type Push = Vec3 | 'none' | 'worst' | 'best';

interface Requirement {
  readonly value: number;
  readonly limit: Limit;
  readonly theta: number;
}

const LOADS_A_SIDE = Math.sin(ANGLE_TOLERANCE * DEGREE);
const UNKNOWN_PUSH = ['worst', 'best'] as const;

/** Spacings and distances in one member, in the scenario in hand. */
export function checkLayout(scope: MemberScope): Outcome[] {
  try {
    const layouts = scope.joint.pack.layouts.select(scope);
    if (layouts.length === 0) return withoutLayout(scope);
    const outcomes = gathered(pushesOn(scope), (push) =>
      bestOf(layouts.map((layout) => outcomesOf(layout, scope, push))),
    );
    if (outcomes.every(({ status }) => status === 'pass')) scope.situation.scenario.settle('loads', 'push');
    return outcomes;
  } catch (error) {
    return [undecided(unchecked(scope), scope, error)];
  }
}

const unchecked = (scope: MemberScope): Parameters<typeof undecided>[0] => ({
  id: 'distance.edge',
  name: 'no-layout',
  for: 'member',
  title: 'Spacings and distances',
  clause: scope.joint.pack.data.document,
});

function withoutLayout(scope: MemberScope): Outcome[] {
  if (!scope.value('isTimber') || (scope.situation.purpose === 'insulation' && scope.pass.role === 'middle')) return [];
  const { id: rule, title, clause } = unchecked(scope);
  const message = 'The pack has no spacings and distances for {member}';
  return [{ rule, member: scope.pass.member, status: 'review', title, clause, unit: '', margin: 0, message }];
}

/** One set must be met whole. The report is against the first that is met, else the one that is missed by least. */
function bestOf(sets: readonly Outcome[][]): Outcome[] {
  const met = sets.find((outcomes) => outcomes.every(({ status }) => status === 'pass'));
  if (met || sets.length === 1) return met ?? sets[0]!;
  const margins = sets.map((outcomes) => Math.min(...outcomes.map(({ margin }) => margin)));
  return sets[margins.indexOf(Math.max(...margins))]!;
}

/** The point-side member takes the force as it is given, and the head-side member its reaction. */
function pushesOn(scope: MemberScope): Push[] {
  const { joint, situation, pass } = scope;
  if (scope.value('loading') === 'axial') return ['none'];
  const { scenario, loads, subject } = situation;
  const directions = new Map<string, Vec3>();
  let unknown = loads.length === 0;
  for (const load of loads) {
    const { lateral, toward } = forcesIn(joint, load);
    if (toward) directions.set(toward.map((part) => round(part, 4)).join(), toward);
    else unknown ||= lateral > 0;
  }
  const pushes: Push[] = unknown ? [scenario.ask('loads', 'push', UNKNOWN_PUSH)] : [];
  if (directions.size === 0) return pushes;
  // With three members, the force may go on to the point-side one or be met by it.
  const last = pass.member > 1;
  const sense =
    pass.member === 0 ? -1 : subject.members.length > 2 && last ? scenario.ask('loads', 'sense', [1, -1]) : 1;
  for (const toward of directions.values()) pushes.push(scale(toward, sense));
  return pushes;
}

function outcomesOf(layout: Layout, scope: MemberScope, push: Push): Outcome[] {
  const { pass, situation } = scope;
  const known = typeof push !== 'string';
  const angles = known ? [snapAngle(angleBetween(push, pass.grain))] : push === 'none' ? [0] : [0, 90];
  const found: Partial<Record<Limit, Requirement>> = {};
  for (const theta of angles) {
    situation.enter(undefined, theta);
    for (const limit in layout.limits) {
      const value = numeric(layout.limits[limit as Limit]!.evaluate(scope));
      const before = found[limit as Limit];
      if (!before || (push === 'best' ? value < before.value : value > before.value)) {
        found[limit as Limit] = { value, limit: limit as Limit, theta };
      }
    }
  }
  const requiredAt = ({ kind, toward }: Side): Requirement => {
    const [free, loaded] = kind === 'end' ? [found.end!, found.loadedEnd] : [found.edge!, found.loadedEdge];
    if (!loaded) return free;
    if (known) return dot(push, toward) > LOADS_A_SIDE ? loaded : free;
    return (push === 'worst' && loaded.value > free.value) || (push === 'best' && loaded.value < free.value)
      ? loaded
      : free;
  };
  return [...spacingOutcomes(layout, scope, found), ...distanceOutcomes(layout, scope, requiredAt)];
}

const WORDING: Readonly<Record<Limit, readonly [rule: string, title: string, demand: string]>> = {
  a1: ['spacing.a1', 'Spacing along the grain', 'a1 needs'],
  a2: ['spacing.a2', 'Spacing across the grain', 'a2 needs'],
  area: ['spacing.area', 'Area a1·a2', 'needs'],
  end: ['distance.end', 'End distance', 'the end needs'],
  loadedEnd: ['distance.end', 'End distance', 'a loaded end needs'],
  edge: ['distance.edge', 'Edge distance', 'the edge needs'],
  loadedEdge: ['distance.edge', 'Edge distance', 'a loaded edge needs'],
};

function outcomeOf(
  layout: Layout,
  scope: MemberScope,
  { value, limit, theta }: Requirement,
  actual: number,
  mark: Outcome['mark'],
  zones?: Zone[],
  reached = actual + scope.tolerance,
): Outcome {
  const [rule, title, demand] = WORDING[limit];
  const area = limit === 'area';
  return {
    rule,
    name: layout.name,
    member: scope.pass.member,
    status: reached + 1e-9 >= value ? 'pass' : 'fail',
    title,
    clause: layout.clause,
    actual: roundLength(actual),
    required: roundLength(value),
    unit: area ? 'mm²' : 'mm',
    margin: actual / value,
    demand,
    diameter: area ? undefined : (scope.value('d') as number),
    mark,
    zones,
    derivation: { joint: scope.joint.index, scope: scope.index, theta, expressions: [layout.limits[limit]!] },
  };
}

/** A pair is sound if either spacing reaches its limit, and counts under the one that comes nearer to it. */
function spacingOutcomes(
  layout: Layout,
  scope: MemberScope,
  { a1, a2, area }: Partial<Record<Limit, Requirement>>,
): Outcome[] {
  if (!a1 || !a2) return [];
  const { tolerance } = scope;
  let inLine: Pair | undefined;
  let abreast: Pair | undefined;
  for (const pair of scope.pass.pairs) {
    const [longEnough, wideEnough] = [pair.along + tolerance >= a1.value, pair.across + tolerance >= a2.value];
    if (longEnough === wideEnough ? pair.along / a1.value > pair.across / a2.value : longEnough) {
      if (!inLine || pair.along < inLine.along) inLine = pair;
    } else if (!abreast || pair.across < abreast.across) abreast = pair;
  }
  const outcomes: Outcome[] = [];
  if (inLine) outcomes.push(outcomeOf(layout, scope, a1, inLine.along, inLine));
  if (abreast) outcomes.push(outcomeOf(layout, scope, a2, abreast.across, abreast));
  if (area && inLine && abreast) {
    const reached = (inLine.along + tolerance) * (abreast.across + tolerance);
    outcomes.push(outcomeOf(layout, scope, area, inLine.along * abreast.across, inLine, undefined, reached));
  }
  return outcomes;
}

function distanceOutcomes(layout: Layout, scope: MemberScope, requiredAt: (side: Side) => Requirement): Outcome[] {
  const { pass, joint } = scope;
  const measured = pass.sides.map((side) => {
    const sloping = layout.from === 'thread-centre' && side.profile.length > 1;
    const at = sloping ? threadCentre(joint, pass.from, pass.to) : side.at;
    const distance = sloping ? interpolate(side.profile, (at - pass.from) / (pass.to - pass.from)) : side.distance;
    const from = along(side.screw, joint.group.direction, at);
    return { side, distance, from, to: along(from, side.toward, distance), required: requiredAt(side) };
  });
  const outcomes: Outcome[] = [];
  for (const kind of ['end', 'edge']) {
    let worst: (typeof measured)[number] | undefined;
    const zones: Zone[] = [];
    for (const own of measured) {
      if (own.side.kind !== kind) continue;
      zones.push({ member: pass.member, at: own.to, toward: own.side.toward, depth: own.required.value });
      if (!worst || own.distance / own.required.value < worst.distance / worst.required.value - 1e-9) worst = own;
    }
    if (worst) outcomes.push(outcomeOf(layout, scope, worst.required, worst.distance, worst, zones));
  }
  return outcomes;
}

/** Where the surface steps between two samples, the nearer one holds. */
function interpolate(profile: readonly number[], share: number): number {
  const position = share * (profile.length - 1);
  const index = Math.min(Math.floor(position), profile.length - 2);
  const [before, after] = [profile[index]!, profile[index + 1]!];
  const neighbour = index > 0 ? before - profile[index - 1]! : (profile[index + 2] ?? 2 * after - before) - after;
  const even = Math.abs(after - before - neighbour) < 0.5;
  return even ? before + (after - before) * (position - index) : Math.min(before, after);
}
