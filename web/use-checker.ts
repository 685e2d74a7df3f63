import { useMemo, useState } from 'preact/hooks';
import { renderCalculation } from '../src/report/html/calculation.js';
import type { Report } from '../src/report/schema.js';
import type { Answers } from './answers.js';
import { configurationOf } from './configuration.js';
import { EMPTY_PROJECT, type Project, withFiles, withoutFile } from './project.js';
import { type Job, Service } from './service.js';
import { type Jobs, useJobs } from './use-jobs.js';

/** A report, and exactly what it was made from. Downloads and calculations come from the same. */
export interface Result {
  readonly project: Project;
  readonly report: Report;
  readonly families: readonly string[];
}

export const DOWNLOADS = { xlsx: 'Workbook', bcf: 'BCF', html: 'HTML' } as const;

export interface TokenRequest {
  readonly refused: boolean;
  readonly answer: (token: string | undefined) => void;
}

/** The state of the page, and all that a user can ask of the service. */
export interface Checker extends Pick<Jobs, 'progress' | 'failure' | 'cancel'> {
  /** The files that are shown, with the answers as they stand in the form. */
  readonly project: Project;
  readonly result?: Result;
  readonly tokenRequest?: TokenRequest;
  add(files: readonly File[]): void;
  remove(file: File): void;
  check(changes?: Partial<Project>): void;
  openExample(): void;
  setAnswers(answers: Answers): void;
  startAgain(): void;
  download(format: keyof typeof DOWNLOADS): void;
  downloadConfiguration(): void;
  /** Gets the calculation, as HTML, of a connection that the report holds none for. */
  explain(id: string, onDone: (html: string) => void): void;
}

export function useChecker(): Checker {
  const { run, ...jobs } = useJobs();
  const [{ project, result }, setState] = useState<Pick<Checker, 'project' | 'result'>>({ project: EMPTY_PROJECT });
  const [tokenRequest, setTokenRequest] = useState<TokenRequest>();
  const service = useMemo(
    () =>
      new Service((refused) =>
        new Promise<string | undefined>((answer) => setTokenRequest({ refused, answer })).finally(() =>
          setTokenRequest(undefined),
        ),
      ),
    [],
  );

  const check = async (next: Project, job: Job): Promise<void> => {
    // A report stays on the page, with its own files, until another is ready.
    if (!result || next.models.length === 0) setState({ project: next });
    if (next.models.length === 0) return;
    const families = result?.families ?? (await service.families(job));
    const report = await service.check(next, job);
    job.signal.throwIfAborted();
    setState((latest) => ({
      // Answers that were typed during the check are kept.
      project: next.answers === project.answers ? { ...next, answers: latest.project.answers } : next,
      result: { project: next, report, families },
    }));
  };
  const notChecked = `The check could not be made${result ? ', so the report below is the earlier one' : ''}`;
  /** For work that must not end a check which is under way. */
  const runIfIdle: Jobs['run'] = async (...job) => (jobs.progress ? undefined : run(...job));
  const change = (make: () => Project): void => void run('Sending the files', notChecked, (job) => check(make(), job));

  return {
    ...jobs,
    project,
    result,
    tokenRequest,
    add: (files) => change(() => withFiles(project, files)),
    remove: (file) => change(() => withoutFile(project, file)),
    check: (changes) => change(() => ({ ...project, ...changes })),
    openExample: () =>
      run('Opening the example', notChecked, async (job) =>
        check(withFiles(EMPTY_PROJECT, await service.example(job)), job),
      ),
    setAnswers: (answers) => setState((latest) => ({ ...latest, project: { ...latest.project, answers } })),
    startAgain: () => change(() => EMPTY_PROJECT),
    download: (format) =>
      runIfIdle(`Preparing the download: ${DOWNLOADS[format]}`, 'The download could not be made', async (job) => {
        const stem = result!.project.models[0]!.name.replace(/\.[^.]*$/, '');
        save(await service.render(result!.project, format, job), `${stem}.${format}`);
      }),
    downloadConfiguration: () =>
      runIfIdle('Writing the configuration', 'The configuration could not be written', async () => {
        const file = await configurationOf(project);
        if (file) save(file, 'timberlint.yaml');
      }),
    explain: (id, onDone) =>
      runIfIdle('Working out the calculation', 'The calculation could not be made', async (job) => {
        const report = await service.check(result!.project, job, id);
        onDone(renderCalculation(report, report.connections.find((connection) => connection.id === id)!));
      }),
  };
}

function save(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
