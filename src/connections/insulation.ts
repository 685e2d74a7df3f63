import { greatest, sum } from '../collections.js';
import { roundDirection, roundLength } from '../geometry/rounding.js';
import { directionIn, type Frame } from '../geometry/transform.js';
import { dot, scale, subtract } from '../geometry/vector.js';
import type { Insulation } from './connection.js';
import type { Seated } from './measure.js';
import { runsOf, stepsOf } from './neighbours.js';

/** With `stated`, whatever lies between batten and rafter is insulation, whether or not it is modelled. */
export function measureInsulation(screws: readonly Seated[], frame: Frame, stated: boolean): Insulation | undefined {
  const thickness = greatest(screws, ({ screw, seats }) => {
    const layers = screw.path.filter(({ member }) => member.identity.kind === 'insulation');
    const between = sum(seats.slice(1).entries(), ([i, seat]) => seat.stretch.from - seats[i]!.stretch.to);
    const length = layers.length > 0 ? sum(layers, ({ from, to }) => to - from) : stated ? between : 0;
    return length * dot(screw.direction, seats.at(-1)?.stretch.entry ?? screw.direction);
  });
  if (!(thickness > 0)) return undefined;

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
    thickness: roundLength(thickness),
    pitch: steps.length > 0 ? roundLength(greatest(steps, (step) => step)) : undefined,
    downhill: sloping ? roundDirection(directionIn(frame, scale(lengthwise, -Math.sign(lengthwise[2])))) : undefined,
  };
}
