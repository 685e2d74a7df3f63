import { sum } from '../src/collections.js';
import type { Report } from '../src/report/schema.js';
import type { PackList, ProblemDetails, StreamLine } from '../src/server/api-schema.js';
import { configurationOf } from './configuration.js';
import { filesOf, type Project } from './project.js';

export interface Progress {
  readonly label: string;
  /** From 0 to 1, where it is known. */
  readonly share?: number;
}

/** One piece of work for the service, which the user can watch and cancel. */
export interface Job {
  readonly signal: AbortSignal;
  readonly onProgress: (progress: Progress) => void;
}

const VERBS = { read: 'Reading', check: 'Checking', report: 'Reporting on' } as const;
/** Each file's name on the page. The model's is one that a user's own will not have, and so take the place of. */
const EXAMPLE = {
  'building.ifc': 'example-building.ifc',
  'timberlint.yaml': 'timberlint.yaml',
  'loads.csv': 'loads.csv',
};
const MOST_RETRIES = 5;
/** Chromium holds no longer string. */
const LONGEST_LINE = 2 ** 29 - 24;

/** The page's side of the HTTP API. Addresses are relative, so that the page also works under a proxy's prefix. */
export class Service {
  private token?: string;

  /** `askToken` is told whether a token was refused, and gives undefined if the user has none. */
  constructor(private readonly askToken: (refused: boolean) => Promise<string | undefined>) {}

  async example(job: Job): Promise<File[]> {
    return Promise.all(
      Object.entries(EXAMPLE).map(
        async ([path, name]) => new File([await (await this.send(`example/${path}`, job)).blob()], name),
      ),
    );
  }

  /** The screw families that the packs know, each with its maker. */
  async families(job: Job): Promise<string[]> {
    const { packs }: PackList = await (await this.send('v1/packs', job)).json();
    return packs
      .filter(({ role }) => role === 'products')
      .flatMap(({ makers: [maker = ''], families }) => families.map(({ name }) => `${maker} ${name}`.trim()));
  }

  /** With the calculation of one connection if it is named, and else of the worst ones. */
  async check(project: Project, job: Job, explain?: string): Promise<Report> {
    const query = { stream: 'true', ...(explain ? { explain } : { calculations: 'true' }) };
    for await (const line of linesOf(await this.post(project, query, job))) {
      const event = JSON.parse(line) as StreamLine;
      if (event.type === 'report') return event.report;
      if (event.type === 'problem') throw new Error(event.detail);
      if (event.type === 'queued') job.onProgress({ label: 'Waiting for the service' });
      if (event.type === 'progress') {
        const { stage, file, done, total } = event;
        job.onProgress({ label: `${VERBS[stage]} ${file}`, share: done > 0 ? done / total : undefined });
      }
    }
    throw new Error('The service stopped before the check was finished.');
  }

  async render(project: Project, format: string, job: Job): Promise<Blob> {
    return (await this.post(project, { format }, job)).blob();
  }

  private async post(project: Project, query: Record<string, string>, job: Job): Promise<Response> {
    await Promise.all(filesOf(project).map(requireReadable));
    const body = new FormData();
    for (const model of project.models) body.append('model', model);
    const config = await configurationOf(project);
    if (config) body.append('config', config);
    if (project.loads) body.append('loads', project.loads);
    const search = new URLSearchParams(project.federate ? { ...query, federate: 'true' } : query);
    return this.send(`v1/checks?${search}`, job, body);
  }

  private async send(path: string, { signal, onProgress }: Job, body?: FormData): Promise<Response> {
    for (let retries = 0; ; ) {
      const headers: HeadersInit = this.token ? { authorization: `Bearer ${this.token}` } : {};
      const response = await fetch(path, { method: body ? 'POST' : 'GET', body, headers, signal }).catch(() => {
        throw new Error('The service does not answer. Check that "timberlint serve" is still running.');
      });
      if (response.ok) return response;
      const { detail }: Partial<ProblemDetails> = await response.json().catch(() => ({}));
      if (response.status === 401) {
        this.token = await this.askToken(this.token !== undefined);
        if (this.token === undefined) throw new Error('The service checks nothing without its token.');
      } else if (response.status === 503 && retries++ < MOST_RETRIES) {
        const seconds = Number(response.headers.get('retry-after')) || 5;
        onProgress({ label: `The service is busy. Trying again in ${seconds} s` });
        await new Promise((resolve) => setTimeout(resolve, 1000 * seconds));
      } else throw new Error(detail ?? `The service answered with status ${response.status}.`);
    }
  }
}

/** A browser refuses to read a file that was saved again after it was chosen. */
async function requireReadable(file: File): Promise<void> {
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch {
    throw new Error(`"${file.name}" has changed or moved since it was chosen, or is a folder. Add it again.`);
  }
}

/** A report is one very long line, so its pieces are joined only once. A line that is cut short is not given. */
async function* linesOf({ body }: Response): AsyncGenerator<string> {
  const reader = body!.pipeThrough(new TextDecoderStream()).getReader();
  const next = async (): Promise<string | undefined> => (await reader.read().catch(() => undefined))?.value;
  let pieces: string[] = [];
  for (let text = await next(); text !== undefined; text = await next()) {
    const [first = '', ...rest] = text.split('\n');
    pieces.push(first);
    for (const start of rest) {
      if (sum(pieces, ({ length }) => length) > LONGEST_LINE) {
        throw new Error('The report is too large for a browser. Use "timberlint check", or check the model in parts.');
      }
      const line = pieces.join('');
      pieces = [start];
      if (line) yield line;
    }
  }
}
