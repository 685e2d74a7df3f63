import { along, DEGREE, dot, reject, scale, unit, type Vec3 } from '../../geometry/vector.js';
import {
  type Forces,
  noForces,
  opposedPair,
  resolveComponents,
  resolveForce,
  resolveThroughInsulation,
} from '../../mechanics/forces.js';
import type { Action } from '../../project/load-row.js';
import type { LOAD_FACTS } from '../../rules/facts.js';
import type { Joint } from '../joint.js';
import type { LoadCase } from '../subject.js';
import { given, type Readers } from './reader.js';

const KILO = 1000;
const EVERY_15_DEGREES = Array.from({ length: 12 }, (_, i) => 15 * i);

/** In N. They are kept where no unknown input bears on them. */
export function forcesIn(joint: Joint, load: LoadCase | undefined): Forces {
  const known = joint.forces.get(load);
  if (known) return known;
  const { scenario } = joint.situation;
  const before = scenario.uncertainReads;
  const found = resolve(joint, load);
  if (scenario.uncertainReads === before) joint.forces.set(load, found);
  return found;
}

function resolve(joint: Joint, load: LoadCase | undefined): Forces {
  const { purpose, bundles, bundleOf, screwCount } = joint.situation;
  const own = bundleOf[joint.index]!;
  const action = load?.action;
  if (!action || action.kind === 'reinforcement') return noForces(screwCount);
  if (action.kind === 'components') {
    const forces = resolveComponents(KILO * action.axial, KILO * action.lateral, own, bundles);
    // Insulation gives no contact that could carry a push along the screws.
    return purpose === 'insulation'
      ? { ...forces, direct: KILO * action.axial, lateral: KILO * Math.abs(action.lateral) }
      : forces;
  }
  if (action.kind === 'line') return resolveThroughInsulation(forceOfLineLoads(joint, action), own, bundles);
  const force = scale(action.force, KILO);
  if (purpose === 'insulation') return resolveThroughInsulation(force, own, bundles);
  return resolveForce(force, own, bundles, () =>
    joint.situation.joints.every((other) => other.product && other.value('takesCompression') === true),
  );
}

/** Each screw, or each pair, carries the loads on one pitch of batten. The load along it acts downhill. */
function forceOfLineLoads(joint: Joint, { parallel, perpendicular }: Action & { kind: 'line' }): Vec3 {
  const { subject, bundles, scenario } = joint.situation;
  const pair = opposedPair(bundles);
  const tie = bundles.find(({ gamma }) => gamma < 90) ?? bundles[0]!;
  const length = (joint.value('pitch') as number) * (pair ? Math.min(pair[0].count, pair[1].count) : tie.count);
  const pulling = tie.gamma < 90 ? scale(unit(reject(tie.direction, [0, 0, 1])), -1) : joint.scopes[0]!.pass.grain;
  const { downhill } = subject.measured.insulation!;
  const sense = downhill ? Math.sign(dot(downhill, pulling)) : pair ? scenario.ask('loads', 'sense', [1, -1]) : 1;
  const lengthwise = downhill && Math.abs(dot(downhill, pulling)) < 0.99 ? downhill : scale(pulling, sense);
  return along(scale(lengthwise, parallel * length), [0, 0, 1], perpendicular * length);
}

const forces = (joint: Joint): Forces => forcesIn(joint, joint.situation.state.load);

/** The way the lateral force acts. Where that is unknown: along and across each grain, and with loads every 15°. */
export function lateralDirection(joint: Joint): Vec3 {
  const known = forces(joint).toward;
  if (known) return known;
  const { scenario } = joint.situation;
  const options = scenario.safeSideOnly ? [] : [...EVERY_15_DEGREES];
  for (const { grain } of joint.group.passes) {
    const own = (Math.round(Math.atan2(grain[1], grain[0]) / DEGREE) + 360) % 90;
    if (!options.includes(own)) options.push(own, own + 90);
  }
  const azimuth = scenario.ask('loads', 'direction', options) * DEGREE;
  return [Math.cos(azimuth), Math.sin(azimuth), 0];
}

export const LOAD_READERS: Readers<typeof LOAD_FACTS> = {
  arrangement: ({ joint }) => forces(joint).arrangement,
  n: ({ joint }) => forces(joint).n,
  directForce: ({ joint }) => forces(joint).direct,
  shearForce: ({ joint }) => forces(joint).shear,
  liftForce: ({ joint }) => forces(joint).lift,
  lateralForce: ({ joint }) => forces(joint).lateral,
  gammaOther: ({ joint }) => forces(joint).gammaOther,
  force: ({ situation }) => {
    const action = situation.state.load?.action;
    return action?.kind === 'reinforcement' ? KILO * Math.abs(action.force) : 0;
  },
  moment: ({ situation }) => {
    const action = situation.state.load?.action;
    const moment = action?.kind === 'reinforcement' ? action.moment : 0;
    return KILO * KILO * given(moment, 'the load case gives no moment; write 0 if there is none', 'loads');
  },
  lineLoads: ({ situation }) => situation.state.load?.action.kind === 'line',
  pointLoad: ({ joint, situation }) => {
    const action = situation.state.load?.action;
    if (action?.kind !== 'line') return 0;
    if (action.point !== undefined) return KILO * Math.max(0, action.point);
    situation.assumptions.add('With no pointLoad, the load on one pitch of a counter batten acts at one point');
    return Math.max(0, action.perpendicular) * (joint.value('pitch') as number);
  },
};
