import type { Answers } from './answers.js';

/** Everything that one check is made from. The service keeps none of it, so it is sent again with each request. */
export interface Project {
  readonly models: readonly File[];
  readonly config?: File;
  readonly loads?: File;
  readonly federate: boolean;
  readonly answers: Answers;
}

export const EMPTY_PROJECT: Project = { models: [], federate: false, answers: new Map() };

export const EXTENSIONS = {
  // The service has advice for ifcXML and XLS, so they are let through to it.
  models: ['.ifc', '.ifczip', '.zip', '.ifcxml'],
  config: ['.yaml', '.yml', '.json'],
  loads: ['.csv', '.tsv', '.txt', '.xlsx', '.xls'],
} as const;

const isOneOf = (extensions: readonly string[], { name }: File): boolean =>
  extensions.some((extension) => name.toLowerCase().endsWith(extension));

/**
 * The project with more files. A new export of one of its models takes that model's place. Any other model starts a
 * new project, because what was stated for one building must not decide another.
 */
export function withFiles(project: Project, files: readonly File[]): Project {
  const stranger = files.find((file) => !isOneOf(Object.values(EXTENSIONS).flat(), file));
  if (stranger) {
    throw new Error(
      `"${stranger.name}" is not a model (.ifc, .ifczip), a configuration (.yaml, .json) or a table of loads (.csv, .xlsx).`,
    );
  }
  const models = files.filter((file) => isOneOf(EXTENSIONS.models, file));
  const isKnown = ({ name }: File): boolean => project.models.some((model) => model.name === name);
  const base = project.models.length === 0 || models.every(isKnown) ? project : EMPTY_PROJECT;
  const replaced = base.models.map((model) => models.find(({ name }) => name === model.name) ?? model);
  const config = onlyOne(files, EXTENSIONS.config, 'configurations');
  return {
    ...base,
    models: replaced.length > 0 ? replaced : models,
    config: config ?? base.config,
    loads: onlyOne(files, EXTENSIONS.loads, 'tables of loads') ?? base.loads,
    // Answers are changes to the configuration that they were given with.
    answers: config ? EMPTY_PROJECT.answers : base.answers,
  };
}

function onlyOne(files: readonly File[], extensions: readonly string[], what: string): File | undefined {
  const [first, second] = files.filter((file) => isOneOf(extensions, file));
  if (first && second) throw new Error(`"${first.name}" and "${second.name}" are both ${what}. Choose one of them.`);
  return first;
}

export const withoutFile = (project: Project, file: File): Project => ({
  ...project,
  models: project.models.filter((model) => model !== file),
  config: project.config === file ? undefined : project.config,
  loads: project.loads === file ? undefined : project.loads,
});

export const filesOf = ({ models, config, loads }: Project): File[] =>
  [...models, config, loads].filter((file) => file !== undefined);
