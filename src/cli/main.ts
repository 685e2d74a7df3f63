#!/usr/bin/env node
import { Command, CommanderError, Option } from 'commander';
import { InputError } from '../errors.js';
import { FAIL_LEVELS } from '../report/exit-status.js';
import { FORMATS, type Format } from '../report/formats.js';
import { printable } from '../report/plain-text.js';
import { VERSION } from '../version.js';

// Each command loads its own code, so that --help answers at once.

const COULD_NOT_FINISH = 2;

const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const formats: [string, Format][] = Object.entries(FORMATS);

async function finish(status: Promise<number>): Promise<void> {
  process.exitCode = await status;
}

const program = new Command('timberlint')
  .description('Checks the screwed timber connections of IFC models against their ETA and Eurocode 5.')
  .version(VERSION)
  .exitOverride()
  .configureOutput({ outputError: (text, write) => write(text.split('\n').map(printable).join('\n')) });

program
  .command('check')
  .description('check models, and report findings and utilisations')
  .argument('<models...>', 'IFC files, or folders of them')
  .option('--config <file>', 'YAML or JSON (default: the nearest timberlint.yaml at or above the model)')
  .option('--loads <file>', 'design loads, as CSV or XLSX')
  .addOption(
    new Option('--format <name>', 'what goes to standard output')
      .choices(formats.filter(([, { fileOnly }]) => !fileOnly).map(([name]) => name))
      .default('text'),
  )
  .option(
    '--output <file>',
    `repeatable; the extension picks the format: ${formats.flatMap(([, { extensions }]) => extensions[0] ?? []).join(' ')}`,
    repeatable,
  )
  .addOption(new Option('--fail-on <level>', 'the status that gives exit 1').choices(FAIL_LEVELS).default('fail'))
  .option('--baseline <file>', 'an earlier JSON report: only new or worsened findings fail the run')
  .addOption(new Option('--bcf-version <version>', 'of a .bcf output').choices(['2.1', '3.0']).default('2.1'))
  .option('--federate', 'the files are parts of one building')
  .option('--allow-empty', 'exit 0, not 3, where no connection is checked against a pack')
  .option('--timings', 'print the time of each stage and the peak memory on standard error')
  .addHelpText('after', '\nExit status: 0 nothing found; 1 findings; 2 bad input; 3 no connection checked.')
  .action(async (models, flags) => finish((await import('./check-command.js')).checkCommand(models, flags)));

program
  .command('explain')
  .description('print the whole calculation of one connection')
  .argument('<model>', 'an IFC file')
  .argument('<connection>', 'its id, or the GlobalId of one of its screws')
  .option('--config <file>', 'as for check')
  .option('--loads <file>', 'as for check')
  .option('--federate <file>', 'repeatable; another part of the same building', repeatable)
  .action(async (model, name, flags) =>
    finish((await import('./explain-command.js')).explainCommand(model, name, flags)),
  );

program
  .command('init')
  .description('write a configuration and a loads workbook for a model')
  .argument('<models...>', 'an IFC file; several are taken as parts of one building')
  .option('--directory <folder>', 'where to write them (default: beside the model)')
  .option('--config <file>', 'a configuration to start from, as for check')
  .option('--force', 'write over files that are there')
  .action(async (models, flags) => finish((await import('./init-command.js')).initCommand(models, flags)));

program
  .command('ids')
  .description('write an IDS 1.0 file that tells a modeller what to export')
  .option('--output <file>', 'in place of standard output')
  .action(async (flags) => finish((await import('./ids-command.js')).idsCommand(flags)));

program
  .command('packs')
  .description('list the packs, or the products and rules of one')
  .argument('[id]', 'a built-in pack, or a folder')
  .action(async (id) => finish((await import('./packs-command.js')).packsCommand(id)))
  .command('validate')
  .description('check a pack')
  .argument('<folder>', 'the folder of its YAML or JSON files')
  .action(async (folder) => finish((await import('./packs-command.js')).validateCommand(folder)));

program
  .command('serve')
  .description('start the upload page and the HTTP API')
  .option('--port <number>', 'the port; 0 picks a free one', '8080')
  .option('--host <address>', 'the address to listen on', '127.0.0.1')
  .option('--token <secret>', 'needed beyond loopback (default: TIMBERLINT_TOKEN)')
  .option('--no-auth', 'listen beyond loopback with no token')
  .option('--allow-host <name>', 'repeatable; a further Host header to accept', repeatable)
  .option('--workers <number>', 'checks that run at once')
  .option('--queue <number>', 'uploads that may wait for a worker')
  .option('--timeout <seconds>', 'the longest that one check may take')
  .option('--max-upload <megabytes>', 'the largest upload')
  .action(async (flags) => finish((await import('./serve-command.js')).serveCommand(flags)));

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : COULD_NOT_FINISH;
    return;
  }
  const message =
    error instanceof InputError ? error.message : `the run could not finish: ${(error as Error)?.message ?? error}`;
  console.error(`timberlint: ${message.split('\n').map(printable).join('\n')}`);
  if (process.env.TIMBERLINT_DEBUG) console.error(error);
  process.exit(COULD_NOT_FINISH);
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') fail(error);
});
process.on('uncaughtException', fail);
await program.parseAsync().catch(fail);
