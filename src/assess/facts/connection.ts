import type { CONNECTION_FACTS } from '../../rules/facts.js';
import type { Joint } from '../joint.js';
import { forcesIn } from './load.js';
import type { Readers } from './reader.js';

const joins = ({ situation: { purpose } }: Joint): boolean => purpose === 'connection' || purpose === 'jointed-beam';

export const CONNECTION_READERS: Readers<typeof CONNECTION_FACTS> = {
  purpose: ({ situation }) => situation.purpose,
  members: ({ joint }) => joint.group.passes.length,
  screws: ({ situation }) => situation.screwCount,
  serviceClass: ({ situation }) =>
    situation.stated('serviceClass')?.value ?? situation.scenario.ask('serviceClass', '', [3, 2, 1], true),
  loading: ({ joint, situation }) => {
    if (!joins(joint)) return 'axial';
    const { loads, scenario } = situation;
    if (loads.length > 0) return loads.some((load) => forcesIn(joint, load).lateral > 0) ? 'lateral' : 'axial';
    return situation.stated('loading')?.value ?? scenario.ask('loading', '', ['lateral', 'axial']);
  },
  pulled: ({ joint, situation }) => {
    const { loads, scenario } = situation;
    if (!joins(joint)) return true;
    if (loads.length === 0)
      return joint.value('loading') === 'axial' || scenario.ask('loads', 'tension', [true, false]);
    return loads
      .map((load) => forcesIn(joint, load))
      .some(({ direct, arrangement }) => direct > 0 || arrangement !== 'direct');
  },
  gammaM: ({ situation }) => situation.settings.factors.connections,
  gammaM1: ({ situation }) => situation.settings.factors.gammaM1,
  gammaM2: ({ situation }) => situation.settings.factors.gammaM2,
};
