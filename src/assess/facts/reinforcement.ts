import { least, leastBy } from '../../collections.js';
import type { Crack, Reinforcement } from '../../connections/connection.js';
import type { InputKey, Inputs } from '../../project/vocabulary.js';
import type { REINFORCEMENT_FACTS } from '../../rules/facts.js';
import type { MemberScope } from '../joint.js';
import { given, type Reader, type Readers } from './reader.js';
import { threadBetween } from './screw.js';

const measured = ({ situation }: MemberScope): Reinforcement =>
  given(situation.subject.measured.reinforcement, 'the screws are not in one member alone');

type Scalar = { [K in InputKey]-?: NonNullable<Inputs[K]> extends number | string ? K : never }[InputKey];

/** As stated, else as measured, else a question. */
const statedOr =
  (
    key: Scalar,
    what: string,
    measure: (found: Reinforcement, scope: MemberScope) => number | string | undefined,
  ): Reader =>
  (scope) =>
    scope.situation.stated(key)?.value ??
    given(measure(measured(scope), scope), `the model does not show ${what}`, key);

/** The edge that the connection loads is one of two; a stated distance picks it. */
function fastenersOf(scope: MemberScope): NonNullable<Reinforcement['fasteners']>[number] | undefined {
  const { fasteners } = measured(scope);
  const stated = scope.situation.stated('loadedEdgeDistance')?.value;
  if (!fasteners) return undefined;
  if (stated === undefined) return scope.situation.scenario.ask('loadedEdgeDistance', '', fasteners);
  return fasteners.find(({ loadedEdgeDistance }) => Math.abs(loadedEdgeDistance - stated) <= 1);
}

/** A plane at a stated depth below the face that the screws enter. */
function crackAtDepth({ situation }: MemberScope, depth: number | undefined): Crack[] | undefined {
  if (depth === undefined) return undefined;
  const { groups, reinforcement } = situation.subject.measured;
  const each = groups.flatMap(({ passes: [pass], count }, group) =>
    Array.from({ length: count }, () => ({ group, at: pass!.entered + depth })),
  );
  return [each.slice(0, reinforcement!.screwsAcross)];
}

function cracksOf(scope: MemberScope): readonly Crack[] | undefined {
  const { notch, hole, fasteners, depth } = measured(scope);
  const { situation } = scope;
  // With the cut not modelled, the screws may have been driven from either face.
  const fromEitherFace = (level: number | undefined): Crack[] | undefined =>
    level === undefined
      ? undefined
      : crackAtDepth(scope, situation.scenario.ask('anchorage', '', [level, depth - level]));
  switch (situation.purpose) {
    case 'notch':
      return notch?.cracks ?? fromEitherFace(situation.stated('effectiveDepth')?.value);
    case 'hole':
      return hole?.cracks ?? crackAtDepth(scope, situation.stated('holeCover')?.value);
    case 'transverse': {
      const found = fastenersOf(scope);
      return found ? [found.crack] : fromEitherFace(situation.stated('loadedEdgeDistance')?.value);
    }
    case 'dowel-group':
      // The force is that of one dowel, so one row of screws holds it.
      return fasteners?.map(({ crack }) => crack.slice(0, measured(scope).screwsAcross));
    default:
      return undefined;
  }
}

function anchorageOf({ situation }: MemberScope, crack: Crack): number {
  if (crack.length === 0) return 0;
  return least(crack, ({ group, at }) => {
    const joint = situation.joints[group]!;
    const { from, to } = joint.point.pass;
    return Math.min(threadBetween(joint, from, Math.min(at, to)), threadBetween(joint, at, to));
  });
}

const weakestCrack = (scope: MemberScope): Crack | undefined =>
  leastBy(cracksOf(scope) ?? [], (crack) => crack.length * anchorageOf(scope, crack));

const pitchOf = (scope: MemberScope, index: 0 | 1): number =>
  given(measured(scope).pitch, 'the screws do not stand in a row along the grain')[index];

/** With no bearing modelled, the stated one is taken as centred on the screws. */
function overhangsOf(scope: MemberScope): number[] {
  const { bearing, endDistance, extent } = measured(scope);
  if (bearing) return bearing.overhangs.toSorted((a, b) => a - b);
  return [Math.max(0, endDistance - ((scope.value('bearingLength') as number) - extent) / 2), Infinity];
}

export const REINFORCEMENT_READERS: Readers<typeof REINFORCEMENT_FACTS> = {
  h: statedOr('depth', 'the depth', ({ depth }) => depth),
  b: statedOr('width', 'the width', ({ width }) => width),
  prismatic: (scope) => measured(scope).prismatic,
  effectiveDepth: statedOr('effectiveDepth', 'a notch beside the screws', ({ notch }) => notch?.effectiveDepth),
  holeHeight: statedOr('holeHeight', 'a hole beside the screws', ({ hole }) => hole?.height),
  holeShape: statedOr(
    'holeShape',
    'a hole beside the screws',
    ({ hole }) => hole && (hole.round ? 'round' : 'rectangular'),
  ),
  holeCover: statedOr('holeCover', 'a hole beside the screws', ({ hole }) => hole?.cover),
  loadedEdgeDistance: statedOr(
    'loadedEdgeDistance',
    'the fasteners of the connection',
    (_, scope) => fastenersOf(scope)?.loadedEdgeDistance,
  ),
  cutDistance: (scope) => measured(scope).cutDistance ?? 0,
  unheldRows: (scope) => measured(scope).unheldRows,
  headsOffBearing: (scope) => measured(scope).bearing?.headsOff ?? 0,
  anchorage: statedOr('anchorage', 'where the crack plane crosses the screws', (_, scope) => {
    const crack = weakestCrack(scope);
    return crack && anchorageOf(scope, crack);
  }),
  screwsAcross: statedOr(
    'screwsAcross',
    'the rows',
    (found, scope) => weakestCrack(scope)?.length ?? found.screwsAcross,
  ),
  screwsAlong: (scope) => measured(scope).screwsAlong,
  extent: (scope) => measured(scope).extent,
  leastPitch: (scope) => pitchOf(scope, 0),
  largestPitch: (scope) => pitchOf(scope, 1),
  offCentre: (scope) => measured(scope).offCentre,
  endDistance: (scope) => measured(scope).endDistance,
  support: statedOr('support', 'the end', ({ endDistance }, scope) =>
    endDistance < (scope.value('thread') as number) ? 'end' : 'intermediate',
  ),
  bearingLength: statedOr('bearingLength', 'a bearing under the screw heads', ({ bearing }) => bearing?.length),
  bearingWidth: statedOr('bearingWidth', 'a bearing under the screw heads', ({ bearing }) => bearing?.width),
  bearingKind: statedOr('bearingKind', 'what the screw heads bear on', ({ bearing }) =>
    bearing?.steel === undefined ? undefined : bearing.steel ? 'steel' : 'other',
  ),
  overhangNear: (scope) => overhangsOf(scope)[0]!,
  overhangFar: (scope) => overhangsOf(scope)[1]!,
  fromBothFaces: (scope) => measured(scope).opposed !== undefined,
  overlap: (scope) => measured(scope).opposed?.overlap ?? 0,
  symmetric: (scope) => measured(scope).opposed?.symmetric ?? false,
};
