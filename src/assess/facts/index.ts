import type { FactName } from '../../rules/facts.js';
import { CONNECTION_READERS } from './connection.js';
import { INSULATION_READERS } from './insulation.js';
import { LOAD_READERS } from './load.js';
import { MEMBER_READERS } from './member.js';
import type { Reader } from './reader.js';
import { REINFORCEMENT_READERS } from './reinforcement.js';
import { SCREW_READERS } from './screw.js';

export const FACT_READERS: Readonly<Record<FactName, Reader>> = {
  ...SCREW_READERS,
  ...CONNECTION_READERS,
  ...MEMBER_READERS,
  ...LOAD_READERS,
  ...REINFORCEMENT_READERS,
  ...INSULATION_READERS,
};
