import { existsSync, lstatSync, mkdirSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { type Configuration, configurationFor, withFile } from '../check/sources.js';
import { check, InputError, type Report } from '../index.js';
import { type Config, findConfig } from '../project/config.js';
import { counted, printable } from '../report/plain-text.js';
import { builtInIds, libraryOf } from '../rules/library.js';
import { configTemplate } from '../setup/config-template.js';
import { loadsWorkbook } from '../setup/loads-workbook.js';
import { ensureWritable, print, writeFiles } from './output.js';
import { ProgressLine } from './progress.js';

export interface InitFlags {
  readonly directory?: string;
  readonly config?: string;
  readonly force?: boolean;
}

/** A file that the command writes, or one that it finds and leaves alone. */
interface Target {
  readonly path: string;
  readonly write: boolean;
}

export async function initCommand(models: readonly string[], flags: InitFlags): Promise<number> {
  const first = models[0]!;
  const beside = withFile(first, () => statSync(first)).isDirectory() ? first : dirname(first);
  const directory = flags.directory ?? beside;
  // A new configuration would hide one further up, so that counts as being there.
  const existing = findConfig(directory);
  const config: Target =
    existing && !flags.force
      ? { path: existing, write: false }
      : { path: join(directory, 'timberlint.yaml'), write: true };
  const loadsPath = join(directory, 'loads.xlsx');
  const hasLoads = withFile(loadsPath, () => lstatSync(loadsPath, { throwIfNoEntry: false })) !== undefined;
  const loads: Target = { path: loadsPath, write: flags.force || !hasLoads };
  if (!config.write && !loads.write) {
    throw new InputError(
      `${config.path} and ${loads.path}`,
      'both are there already. --force keeps the settings of the first, and writes over its comments and over the loads',
    );
  }
  if (existsSync(directory)) for (const { path, write } of [config, loads]) if (write) ensureWritable(path, models);

  const start = configurationFor(first, flags.config ?? existing);
  const progress = new ProgressLine();
  const report = await check({ models, config: start.file, federate: true, onProgress: progress.update }).finally(() =>
    progress.clear(),
  );
  const { families } = libraryOf(start.config.packs, start.file ?? config.path, start.directory);
  withFile(directory, () => mkdirSync(directory, { recursive: true }));
  await writeFiles(
    [
      { ...config, render: () => configTemplate(report, movedTo(directory, start), families) },
      { ...loads, render: () => loadsWorkbook(report) },
    ].filter(({ write }) => write),
  );

  const used = config.write ? config.path : start.file!;
  const isFound = findConfig(first) === resolve(used);
  const command = [
    ...models,
    ...(models.length > 1 || report.models.length > 1 ? ['--federate'] : []),
    ...(isFound ? [] : ['--config', used]),
  ];
  const lines = [...outcome(report, config, loads, start), '', ...nextSteps(report, used, loads, command)];
  await print(`${lines.map(printable).join('\n')}\n`);
  return 0;
}

/** Folders of packs are relative to the configuration that names them. */
function movedTo(target: string, { config, directory = '.' }: Configuration): Config {
  const moved = (folder: string): string => `./${relative(target, resolve(directory, folder)).replaceAll(sep, '/')}`;
  return { ...config, packs: config.packs.map((entry) => (builtInIds().includes(entry) ? entry : moved(entry))) };
}

function outcome(
  { summary, materials, fasteners, questions }: Report,
  config: Target,
  loads: Target,
  start: Configuration,
): string[] {
  const unknown = [
    counted(materials.filter(({ known }) => !known).length, 'material'),
    counted(fasteners.filter(({ screw, product }) => screw && !product).length, 'kind of screw', 'kinds of screw'),
  ];
  return [
    `Found ${counted(summary.members, 'member')} and ${counted(summary.screws, 'screw')} in ${counted(summary.connections, 'connection')}. Not recognised: ${unknown.join(' and ')}.`,
    config.write
      ? `Wrote ${config.path}, with ${start.file ? `the settings of ${start.file} and ` : ''}${counted(questions.length, 'open question')}.`
      : `Left ${config.path} as it is; ${counted(questions.length, 'question is', 'questions are')} open.`,
    loads.write
      ? `Wrote ${loads.path}, with ${counted(summary.connections, 'row')}.`
      : `Left ${loads.path} as it is; move it away to get a new one.`,
  ];
}

function nextSteps(
  { summary, materials }: Report,
  config: string,
  loads: Target,
  command: readonly string[],
): string[] {
  if (summary.screws === 0) {
    return [
      'There is no screw to check. If the screws are',
      `  - in the model under other names, give each a product in ${config}`,
      '  - in another file, name both files',
      '  - not exported, `timberlint ids` tells the modeller what is needed',
    ];
  }
  const quoted = (word: string): string => (/^[\w./:-]+$/.test(word) ? word : `"${word}"`);
  const mayRegroup = loads.write && materials.some(({ kind }) => kind === null);
  const steps = [
    `Answer what you can in ${config}.`,
    ...(mayRegroup
      ? [
          'Run this again with --force. It keeps your answers and writes a new, empty workbook, as materials can regroup screws.',
        ]
      : []),
    `Fill in ${loads.path}; without loads the detailing is still checked.`,
    ['timberlint', 'check', ...command, '--loads', loads.path, '--output', 'report.xlsx'].map(quoted).join(' '),
  ];
  return ['Next:', ...steps.map((step, index) => `  ${index + 1}. ${step}`)];
}
