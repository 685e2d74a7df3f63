import { remember } from '../collections.js';
import { InputError } from '../errors.js';
import { readBaseline } from '../gate/read-baseline.js';
import type { Model } from '../ifc/model.js';
import { readModel } from '../ifc/read-model.js';
import { readLoads } from '../project/loads.js';
import type { Report } from '../report/schema.js';
import { assemble } from './assemble.js';
import { Calculations } from './calculations.js';
import { LoadBook } from './load-book.js';
import { type Project, projectOf } from './project.js';
import { Run } from './run.js';
import { bytesOf, configurationFor, modelsIn, nameOf, type Source } from './sources.js';

export interface Progress {
  readonly stage: 'read' | 'check' | 'report';
  /** The model in hand. */
  readonly file: string;
  readonly done: number;
  readonly total: number;
}

export interface CheckOptions {
  /** IFC files, or folders of them. */
  readonly models: readonly Source[];
  /** YAML or JSON. For a model given by its path, the default is the nearest `timberlint.yaml` at or above it. */
  readonly config?: Source;
  /** CSV or XLSX. */
  readonly loads?: Source;
  /** An earlier JSON report. Each finding is then marked as new, worsened or unchanged. */
  readonly baseline?: Source;
  /** The models are parts of one building. */
  readonly federate?: boolean;
  /** Adds the working: of the distinct connections, the worst first, or of those named by id or a screw's GlobalId. */
  readonly calculations?: boolean | readonly string[];
  readonly onProgress?: (progress: Progress) => void;
  readonly signal?: AbortSignal;
}

/** Checks every screwed connection of the models. It rejects with an `InputError` where an input cannot be read. */
export function check(options: CheckOptions): Promise<Report> {
  return runCheck(options, false);
}

export async function runCheck(options: CheckOptions, uncached: boolean): Promise<Report> {
  const { federate, onProgress, signal } = options;
  const sources = modelsIn(options.models);
  const files = sources.map(nameOf);
  const configurations = sources.map((source) => configurationFor(source, options.config));
  if (federate && configurations.some(({ file }) => file !== configurations[0]!.file)) {
    throw new InputError(files.join(', '), 'these models have different configurations; name one with --config');
  }
  const loads =
    options.loads === undefined ? undefined : await readLoads(nameOf(options.loads), bytesOf(options.loads));
  const baseline =
    options.baseline === undefined ? undefined : readBaseline(nameOf(options.baseline), bytesOf(options.baseline));
  const book = new LoadBook(loads);
  const calculations = options.calculations ? new Calculations(options.calculations) : undefined;

  let file = files[0]!;
  const progress = (stage: Progress['stage']) => (done: number, total: number) =>
    onProgress?.({ stage, file, done, total });
  const run = new Run(files, book, {
    uncached,
    signal,
    onProgress: progress('check'),
    onEntry:
      calculations && ((entry, subject, result, { settings }) => calculations.offer(entry, subject, result, settings)),
  });
  const projects = new Map<string | undefined, Project>();
  const models: Report['models'] = [];
  const warnings: string[] = [];
  let building: Model[] = [];
  for (const [index, source] of sources.entries()) {
    file = files[index]!;
    progress('read')(0, 1);
    const configuration = configurations[index]!;
    // The packs are compiled while the mesher starts.
    const [model, project] = await Promise.all([
      readModel(file, bytesOf(source), { signal, onProgress: progress('read') }),
      Promise.resolve().then(() => remember(projects, configuration.file, () => projectOf(configuration))),
    ]);
    models.push({ file, sha256: model.sha256, schema: model.schema });
    warnings.push(...model.warnings);
    building.push(model);
    if (federate && index < sources.length - 1) continue;
    progress('check')(0, 1);
    await run.add(building, index + 1 - building.length, project);
    building = [];
  }
  progress('report')(0, 1);
  return assemble({
    run,
    models,
    projectOfModel: configurations.map((configuration) => projects.get(configuration.file)!),
    baseline,
    loads: loads?.file ?? null,
    warnings: [...warnings, ...book.warnings()],
    calculations: await calculations?.finish(),
  });
}
