import { extname } from 'node:path';
import { check, InputError } from '../index.js';
import { findConfig } from '../project/config.js';
import { exitStatusOf, type FailLevel } from '../report/exit-status.js';
import { FORMATS, type Format, type FormatName } from '../report/formats.js';
import { counted, printable } from '../report/plain-text.js';
import { ensureWritable, print, writeFiles } from './output.js';
import { ProgressLine } from './progress.js';

export interface CheckFlags {
  readonly config?: string;
  readonly loads?: string;
  readonly baseline?: string;
  readonly bcfVersion: '2.1' | '3.0';
  readonly format: FormatName;
  readonly output?: readonly string[];
  readonly failOn: FailLevel;
  readonly federate?: boolean;
  readonly allowEmpty?: boolean;
  readonly timings?: boolean;
}

const MOST_WARNINGS = 20;

function formatOf(path: string, { bcfVersion }: CheckFlags): Format {
  const formats: readonly Format[] = Object.values(FORMATS);
  const found = formats.find(({ extensions }) => extensions.includes(extname(path).toLowerCase()));
  if (found) return found === FORMATS.bcf && bcfVersion === '3.0' ? FORMATS.bcf3 : found;
  throw new InputError(
    path,
    `the extension picks the format; use one of ${formats.flatMap(({ extensions }) => extensions).join(' ')}`,
  );
}

function warn(warnings: readonly string[]): void {
  for (const warning of warnings.slice(0, MOST_WARNINGS)) console.error(`timberlint: warning: ${printable(warning)}`);
  const rest = warnings.length - MOST_WARNINGS;
  if (rest > 0) console.error(`timberlint: ${counted(rest, 'more warning')}; the JSON report lists them all`);
}

export async function checkCommand(models: readonly string[], flags: CheckFlags): Promise<number> {
  const { config, loads, baseline, federate } = flags;
  const outputs = (flags.output ?? []).map((path) => ({ path, format: formatOf(path, flags) }));
  // The baseline is not among them: it is read whole first, and the new report may take its place.
  const inputs = [...models, loads ?? [], ...models.map((model) => config ?? findConfig(model) ?? [])].flat();
  for (const { path } of outputs) ensureWritable(path, inputs);

  const progress = new ProgressLine();
  const calculations = outputs.some(({ format }) => format.calculations);
  const options = { models, config, loads, baseline, federate, calculations, onProgress: progress.update };
  const report = await check(options).finally(() => progress.clear());
  progress.enter('write');
  await writeFiles(outputs.map(({ path, format }) => ({ path, render: () => format.render(report) })));
  await print(await FORMATS[flags.format].render(report));
  if (flags.format !== 'text') warn(report.warnings);

  const status = exitStatusOf(report, flags.failOn, flags.allowEmpty ?? false);
  if (status === 3) console.error('timberlint: no connection was checked against a pack; --allow-empty accepts that');
  if (flags.timings) console.error(`timings ${progress.timings()}`);
  return status;
}
