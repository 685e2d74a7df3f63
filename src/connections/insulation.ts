import { greatest, sum } from '../collections.js';
import { roundDirection, roundLength } from '../geometry/rounding.js';
import { directionIn, type Frame } from '../geometry/transform.js';
import { dot, scale, subtract } from '../geometry/vector.js';
import type { Insulation } from './connection.js';
import type { Seated } from './measure.js';
import { runsOf, stepsOf } from './neighbours.js';

/** Less than this between two members is a gap, and no insulation that was left out of the model. */
const THINNEST_UNMODELLED = 10;

/** Where no insulation is modelled, it is what lies between batten and rafter, for screws with that stated purpose. */
export function measureInsulation(screws: readonly Seated[], frame: Frame): Insulation | undefined {
  const normalTo = ({ screw, seats }: Seated): number => dot(screw.direction, seats.at(-1)!.stretch.entry);
  const modelled = greatest(
    screws,
    (seated) =>
      normalTo(seated) *
      sum(seated.screw.path, ({ member, from, to }) => (member.identity.kind === 'insulation' ? to - from : 0)),
  );
  const between = (seated: Seated): number =>
    normalTo(seated) *
    sum(seated.seats.entries(), ([i, { stretch }]) => stretch.from - (seated.seats[i - 1]?.stretch.to ?? stretch.from));
  const thickness = modelled || greatest(screws, between);
  if (!modelled && thickness < THINNEST_UNMODELLED) return undefined;

  const grain = screws[0]!.seats.at(-1)!.stance.grain;
  const batten = screws[0]!.seats[0]!;
  const lengthwise = batten.stance.face === 'side' ? batten.stance.grain : grain;
  const leaning = runsOf(screws, ({ screw }) => dot(screw.direction, lengthwise), 0.05);
  // Screws at right angles among inclined ones only anchor against suction, and do not shorten the span.
  const inclined = leaning.filter(([first]) => Math.abs(dot(first!.screw.direction, lengthwise)) > 0.05);
  const steps = (inclined.length > 0 ? inclined : leaning).flatMap((like) =>
    stepsOf(like.map(({ screw }) => dot(subtract(screw.start, frame.origin), lengthwise))),
  );
  const sloping = Math.abs(lengthwise[2]) > 0.02;
  return {
    modelled: modelled > 0,
    thickness: roundLength(thickness),
    pitch: steps.length > 0 ? roundLength(greatest(steps, (step) => step)) : undefined,
    downhill: sloping ? roundDirection(directionIn(frame, scale(lengthwise, -Math.sign(lengthwise[2])))) : undefined,
  };
}
