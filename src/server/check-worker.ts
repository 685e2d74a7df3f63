import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { check, InputError, type Progress, type Report, type Source } from '../index.js';
import { FORMATS, type Format, piecesOf } from '../report/formats.js';
import { renderJson } from '../report/json.js';
import { libraryOf } from '../rules/library.js';
import type { FormField } from './api-schema.js';
import type { Job, Outcome, WorkerMessage } from './protocol.js';

// A child process of the server. It runs one check at a time.

const PROGRESS_MILLISECONDS = 100;

const send = (message: WorkerMessage): void => void process.send!(message);

/** Passes on the start of each stage, and a few steps a second within it. */
function progressSender(): (progress: Progress) => void {
  let last = { stage: '', file: '', time: 0 };
  return ({ stage, file, done, total }) => {
    const time = performance.now();
    if (stage === last.stage && file === last.file && time - last.time < PROGRESS_MILLISECONDS) return;
    last = { stage, file, time };
    send({ type: 'progress', stage, file, done, total });
  };
}

function* reportLine(report: Report): Generator<string> {
  yield '{"type":"report","report":';
  for (const piece of renderJson(report)) yield piece.replaceAll('\n', '');
  yield '}\n';
}

async function run({ files, query, output }: Job): Promise<void> {
  // As bytes, not paths: no configuration is then looked up on this disk, and an uploaded one can name no folder.
  const sources = (wanted: FormField): Source[] =>
    files.filter(({ field }) => field === wanted).map(({ name, path }) => ({ name, bytes: readFileSync(path) }));
  const format: Format = FORMATS[query.format];
  const report = await check({
    models: sources('model'),
    config: sources('config')[0],
    loads: sources('loads')[0],
    baseline: sources('baseline')[0],
    federate: query.federate === 'true',
    calculations: query.explain ?? (query.calculations === 'true' || format.calculations),
    onProgress: progressSender(),
  });
  await writeFile(output, query.stream === 'true' ? reportLine(report) : piecesOf(await format.render(report)));
}

function failure(error: NodeJS.ErrnoException): Outcome {
  if (!(error instanceof InputError)) return { type: 'failed', message: String(error), code: error.code };
  return { type: 'refused', message: error.message, file: error.file, place: error.place, code: error.code };
}

// A service manager may signal every process of the service, and the server wants running checks to finish.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
process.on('disconnect', () => process.exit());
process.on('message', async (job: Job) => {
  const outcome = await run(job).then((): Outcome => ({ type: 'written' }), failure);
  send({ ...outcome, memory: process.memoryUsage.rss() });
});

// The packs are compiled while the worker waits for its first job.
libraryOf([], 'configuration', undefined);
