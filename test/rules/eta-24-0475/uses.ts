import { dowelGroup, reinforcedNotch } from '../../../fixtures/builder/index.js';
import { BERNER } from '../swg-and-berner/makers.js';
import { anchored, notchShare, sharedUses, shortShearScrews, type Use } from '../swg-and-berner/reinforcement.js';

export const USES: Use[] = [
  ...sharedUses(BERNER),
  shortShearScrews(BERNER, 2, 1),
  {
    name: 'dowel-group-resistance',
    rule: 'reinforcement.dowel-group',
    about: 'a dowel, (4.3), with 110 mm of thread beyond the lower row',
    scene: dowelGroup({ screw: BERNER.full(8, 360) }),
    force: (2 ** 0.9 * anchored(BERNER, 110)) / 0.3,
  },
  {
    name: 'notch-resistance',
    rule: 'reinforcement.notch',
    about: 'a notch with a single screw, which is not halved',
    scene: reinforcedNotch({ screw: BERNER.full(8, 380), rows: 1, notchHeight: 180, beam: { depth: 600 } }),
    force: anchored(BERNER, 168) / notchShare(0.7),
  },
];
