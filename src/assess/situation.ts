import { sum } from '../collections.js';
import type { Measured } from '../connections/connection.js';
import { dot, scale } from '../geometry/vector.js';
import type { Bundle } from '../mechanics/forces.js';
import { type InputKey, type Purpose, REINFORCEMENTS, type Stated } from '../project/vocabulary.js';
import { Joint } from './joint.js';
import { Scenario } from './scenario.js';
import { catalogue, type LoadCase, type Settings, type Subject, strongest } from './subject.js';
import type { Tracer } from './tracer.js';

export const isReinforcement = (purpose: string | undefined): boolean => REINFORCEMENTS.some((own) => own === purpose);

/** One assessment of one connection: what is fixed, and the scenario and load case that it is in at the moment. */
export class Situation {
  readonly scenario = new Scenario();
  readonly joints: readonly Joint[];
  readonly purpose: Purpose | 'unknown';
  /** The load cases that suit the purpose. */
  readonly loads: readonly LoadCase[];
  readonly screwCount: number;
  /** For each group of screws, the bundle of those that point its way. */
  readonly bundleOf: readonly Bundle[];
  readonly bundles: readonly Bundle[];
  readonly assumptions = new Set<string>();
  private current: { load?: LoadCase; theta?: number } = {};

  constructor(
    readonly subject: Subject,
    readonly settings: Settings,
    readonly tracer?: Tracer,
  ) {
    const { measured, screws, loads } = subject;
    this.purpose = purposeOf(measured, this.stated('purpose')?.value);
    this.loads = loads.filter(({ action }) => suits(this.purpose, action.kind));
    this.screwCount = sum(measured.groups, ({ count }) => count);
    this.bundleOf = bundlesOf(measured);
    this.bundles = [...new Set(this.bundleOf)];
    this.joints = measured.groups.map(
      (group, index) => new Joint(this, index, catalogue(screws[index]!, group.length, settings.library)),
    );
  }

  /** An input of the whole connection, which any of its screws or members may carry. */
  stated<K extends InputKey>(key: K): Stated[K] {
    return strongest(key, this.subject.screws, this.subject.members, this.subject.layers);
  }

  /** Screws that run through their one member and out of it are no reinforcement: they miss the member they are for. */
  get missesItsMember(): boolean {
    const { groups, members } = this.subject.measured;
    const { tolerance } = this.settings;
    return (
      this.purpose === 'unknown' &&
      members.length === 1 &&
      groups.every(({ passes, length }) => length - passes.at(-1)!.to > tolerance)
    );
  }

  /** `theta` stands in for the angle between force and grain, in every member. */
  enter(load: LoadCase | undefined, theta?: number): void {
    if (load === this.current.load && theta === this.current.theta) return;
    this.current = { load, theta };
    this.scenario.epoch++;
  }

  get state(): { readonly load?: LoadCase; readonly theta?: number } {
    this.scenario.uncertainReads++;
    return this.current;
  }
}

function purposeOf({ members, insulation }: Measured, stated: Purpose | undefined): Purpose | 'unknown' {
  if (members.length < 2) return members.length === 1 && isReinforcement(stated) ? stated! : 'unknown';
  if (insulation && (insulation.modelled || stated === 'insulation')) return 'insulation';
  return stated === 'jointed-beam' ? stated : 'connection';
}

function suits(purpose: string, kind: LoadCase['action']['kind']): boolean {
  if (purpose === 'unknown') return false;
  if (isReinforcement(purpose)) return kind === 'reinforcement';
  return kind === 'vector' || kind === 'components' || (kind === 'line' && purpose === 'insulation');
}

/** A screw that is driven from the other side acts along the same line as one driven from this side. */
function bundlesOf({ groups }: Measured): Bundle[] {
  const directions = groups.map(({ direction }) => (direction[2] < 0 ? scale(direction, -1) : direction));
  const firstLike = directions.map((own) => directions.findIndex((other) => dot(own, other) > 0.9994));
  const bundles = groups.map((_, i): Bundle => {
    const like = groups.filter((__, j) => firstLike[j] === i);
    const gamma = like[0]?.passes.at(-1)?.gamma ?? 90;
    return { direction: directions[i]!, gamma, count: sum(like, ({ count }) => count) };
  });
  return firstLike.map((index) => bundles[index]!);
}
