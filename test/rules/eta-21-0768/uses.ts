import { reinforcedHole, reinforcedNotch } from '../../../fixtures/builder/index.js';
import { SWG } from '../swg-and-berner/makers.js';
import { anchored, notchShare, sharedUses, shortShearScrews, type Use } from '../swg-and-berner/reinforcement.js';

const hole = { name: 'hole-resistance', rule: 'reinforcement.hole' };
const screw = SWG.full(8, 280);

/** Annex E: F_t,V / V in a beam of 400 mm. */
export const shearShare = (hd: number) => (hd / (4 * 400)) * (3 - hd ** 2 / 400 ** 2);

/** The edges of a hole of 120 mm are 140 mm from the faces, which leaves 128 mm of thread on the side of the head. */
export const HOLE_RESISTANCE = 2 ** 0.9 * anchored(SWG, 128);
export const ROUND_HOLE = reinforcedHole({ distance: 80, screw });
export const RECTANGULAR_HOLE = reinforcedHole({ distance: 80, screw, shape: 'rectangular' });

export const USES: Use[] = [
  ...sharedUses(SWG),
  shortShearScrews(SWG, 2, 2),
  {
    name: 'notch-resistance',
    rule: 'reinforcement.notch',
    about: 'a notch under an instantaneous load, where the steel breaks',
    scene: reinforcedNotch({ screw: SWG.full(8, 600), notchHeight: 300, distance: 80, beam: { depth: 1000 } }),
    inputs: { loadDuration: 'instantaneous' },
    force: (2 ** 0.9 * SWG.tension) / 1.25 / notchShare(0.7),
  },
  { ...hole, about: 'a rectangular hole', scene: RECTANGULAR_HOLE, force: HOLE_RESISTANCE / shearShare(120) },
  { ...hole, about: 'a round hole', scene: ROUND_HOLE, force: HOLE_RESISTANCE / shearShare(0.7 * 120) },
];
