import type { Settings } from '../assess/subject.js';
import { createIdentifier, type Identifier } from '../identify/identifier.js';
import { type ChosenFactors, partialFactors } from '../mechanics/partial-factors.js';
import { libraryOf } from '../rules/library.js';
import type { Configuration } from './sources.js';

/** One configuration, and what follows from it. */
export interface Project extends Configuration {
  readonly settings: Settings;
  readonly identifier: Identifier;
  readonly factors: ChosenFactors;
}

export function projectOf(configuration: Configuration): Project {
  const { config, file, directory } = configuration;
  const library = libraryOf(config.packs, file ?? 'configuration', directory);
  const factors = partialFactors(config.annex, config.factors);
  return {
    ...configuration,
    factors,
    identifier: createIdentifier(config, library.families),
    settings: { library, factors: factors.values, tolerance: config.tolerance, requireLoads: config.requireLoads },
  };
}
