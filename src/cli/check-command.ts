import { extname } from 'node:path';
import { check, InputError } from '../index.js';
import { exitStatusOf, type FailLevel } from '../report/exit-status.js';
import { FORMATS, type Format, type FormatName } from '../report/formats.js';
import { ensureWritable, print, writeFiles } from './output.js';
import { ProgressLine } from './progress.js';

export interface CheckFlags {
  readonly config?: string;
  readonly loads?: string;
  readonly format: FormatName;
  readonly output?: readonly string[];
  readonly failOn: FailLevel;
  readonly federate?: boolean;
  readonly allowEmpty?: boolean;
  readonly timings?: boolean;
}

function formatOf(path: string): Format {
  const formats: readonly Format[] = Object.values(FORMATS);
  const found = formats.find(({ extensions }) => extensions.includes(extname(path).toLowerCase()));
  if (found) return found;
  throw new InputError(
    path,
    `the extension picks the format; use one of ${formats.flatMap(({ extensions }) => extensions).join(' ')}`,
  );
}

export async function checkCommand(models: readonly string[], flags: CheckFlags): Promise<number> {
  const { config, loads, federate } = flags;
  const outputs = (flags.output ?? []).map((path) => ({ path, format: formatOf(path) }));
  for (const { path } of outputs) ensureWritable(path, [...models, config ?? [], loads ?? []].flat());

  const progress = new ProgressLine();
  const calculations = outputs.some(({ format }) => format.calculations);
  const report = await check({ models, config, loads, federate, calculations, onProgress: progress.update }).finally(
    () => progress.clear(),
  );
  progress.enter('write');
  await writeFiles(outputs.map(({ path, format }) => ({ path, render: () => format.render(report) })));
  await print(await FORMATS[flags.format].render(report));

  const status = exitStatusOf(report, flags.failOn, flags.allowEmpty ?? false);
  if (status === 3) console.error('timberlint: no connection was checked against a pack; --allow-empty accepts that');
  if (flags.timings) console.error(`timings ${progress.timings()}`);
  return status;
}
