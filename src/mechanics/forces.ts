import { ANGLE_TOLERANCE } from '../geometry/rounding.js';
import { along, DEGREE, dot, norm, reject, scale, unit, type Vec3 } from '../geometry/vector.js';

/** Screws that point the same way. The shear plane is z = 0, and z rises towards their points. */
export interface Bundle {
  readonly direction: Vec3;
  /** To the shear plane. */
  readonly gamma: number;
  readonly count: number;
}

/** What one bundle has to carry, in the unit of the force. */
export interface Forces {
  readonly arrangement: 'direct' | 'truss' | 'crossed';
  /** Screws, or crossed pairs, that act together along their axes. */
  readonly n: number;
  readonly direct: number;
  readonly shear: number;
  readonly lift: number;
  readonly lateral: number;
  /** The direction of the lateral force on the point-side member, where it is known. */
  readonly toward?: Vec3;
  readonly gammaOther: number;
}

const NORMAL: Vec3 = [0, 0, 1];
const NEGLIGIBLE = Math.sin(ANGLE_TOLERANCE * DEGREE);

const leanOf = ({ direction }: Bundle): Vec3 => unit(reject(direction, NORMAL));
const worksAsTruss = ({ gamma }: Bundle): boolean => gamma >= 30 && gamma <= 60;
const total = (bundles: readonly Bundle[]): number => bundles.reduce((count, bundle) => count + bundle.count, 0);

export function noForces(n: number): Forces {
  return { arrangement: 'direct', n, direct: 0, shear: 0, lift: 0, lateral: 0, gammaOther: 90 };
}

/** A force within the angular tolerance of a direction has no part across it. */
const significant = (part: number, whole: Vec3): number => (Math.abs(part) <= NEGLIGIBLE * norm(whole) ? 0 : part);

function across(vector: Vec3, whole: Vec3): Pick<Forces, 'lateral' | 'toward'> {
  const lateral = significant(norm(vector), whole);
  return { lateral, toward: lateral > 0 ? unit(vector) : undefined };
}

/** The two bundles, if they lean opposite ways and are all that lean. */
export function opposedPair(bundles: readonly Bundle[]): readonly [Bundle, Bundle] | undefined {
  const [a, b, third] = bundles.filter(({ gamma }) => gamma < 90);
  return a && b && !third && dot(leanOf(a), leanOf(b)) < -0.999 ? [a, b] : undefined;
}

/**
 * Shares out the force from the head-side member. Inclined screws that it pulls work as a
 * truss. Where no truss forms, each screw takes an equal share along and across its own axis.
 */
export function resolveForce(
  force: Vec3,
  own: Bundle,
  bundles: readonly Bundle[],
  takesCompression: () => boolean,
): Forces {
  const idle = noForces(total(bundles));
  const lift = significant(-force[2], force);
  const inPlane = reject(force, NORMAL);
  const shearOn = (bundle: Bundle): number => significant(-dot(inPlane, leanOf(bundle)), force);
  const outOfPlane = (bundle: Bundle): Vec3 => reject(inPlane, leanOf(bundle));

  const pair = opposedPair(bundles);
  const crossed = pair?.every(worksAsTruss) ? pair : undefined;
  if (crossed) {
    const [pulled, pushed] = shearOn(crossed[0]) >= 0 ? crossed : [crossed[1], crossed[0]];
    const bothPulled = Math.max(lift, 0) >= shearOn(pulled) * Math.tan(pulled.gamma * DEGREE);
    if (bothPulled || takesCompression()) {
      const lateral = across(outOfPlane(pulled), force);
      if (!crossed.includes(own)) return { ...idle, ...lateral };
      const n = Math.min(pulled.count, pushed.count);
      const gammaOther = (own === pulled ? pushed : pulled).gamma;
      return { ...idle, ...lateral, arrangement: 'crossed', n, shear: shearOn(own), lift, gammaOther };
    }
  }

  const inclined = bundles.filter(({ gamma }) => gamma < 90);
  const tie = (crossed ?? (inclined.length === 1 ? inclined : [])).find(
    (bundle) => worksAsTruss(bundle) && shearOn(bundle) > 0,
  );
  // The members stay in contact while the screws clamp them harder than the force lifts.
  if (tie && lift <= shearOn(tie) * Math.tan((tie.gamma + ANGLE_TOLERANCE) * DEGREE)) {
    const lateral = across(outOfPlane(tie), force);
    if (own !== tie) return { ...idle, ...lateral };
    return { ...idle, ...lateral, arrangement: 'truss', n: tie.count, shear: shearOn(tie), lift };
  }

  // What presses the members together is carried by contact, and a force that would push the screws is lateral.
  const carried = along(inPlane, NORMAL, -Math.max(lift, 0));
  const direct = Math.max(0, significant(-dot(carried, own.direction), force));
  return { ...idle, direct, lift, ...across(direct > 0 ? reject(carried, own.direction) : carried, force) };
}

/** For a load given along and across the screws. A push along inclined screws slides the members too. */
export function resolveComponents(axial: number, lateral: number, own: Bundle, bundles: readonly Bundle[]): Forces {
  const sliding = own.gamma < 90 ? Math.max(0, -axial) * Math.cos(own.gamma * DEGREE) : 0;
  return { ...noForces(total(bundles)), direct: Math.max(0, axial), lateral: Math.abs(lateral) + sliding };
}

/** Through insulation there is no contact to slide on, so the screws work only as ties and struts. */
export function resolveThroughInsulation(force: Vec3, own: Bundle, bundles: readonly Bundle[]): Forces {
  const pair = opposedPair(bundles);
  const tie = pair?.find((bundle) => bundle === own) ?? bundles.find(({ gamma }) => gamma < 90) ?? own;
  const inPlane = reject(force, NORMAL);
  const lean = tie.gamma < 90 ? leanOf(tie) : scale(unit(inPlane), -1);
  if (own !== tie) return noForces(own.count);
  return {
    ...noForces(pair ? Math.min(pair[0].count, pair[1].count) : own.count),
    ...across(reject(inPlane, lean), force),
    arrangement: pair ? 'crossed' : 'truss',
    shear: significant(-dot(inPlane, lean), force),
    lift: significant(-force[2], force),
    gammaOther: pair?.find((bundle) => bundle !== own)?.gamma ?? 90,
  };
}
