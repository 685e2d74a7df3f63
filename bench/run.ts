import { rmSync, statSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command, InvalidArgumentError } from 'commander';
import { times } from '../fixtures/builder/polyhedron.js';
import { median, summarise, type Timings, table, timeProcess } from './measure.js';
import { type BenchFiles, generate, MODELS } from './models.js';

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const [CLI, BASELINE, FOLDER] = [beside('../dist/cli/main.js'), beside('baseline.mjs'), beside('models')];
const HELP_RUNS = 9;

interface Result {
  readonly name: string;
  readonly files: BenchFiles;
  readonly check: Timings;
  readonly baseline: Timings;
  readonly ratio: number;
}

const seconds = (ms: number | undefined): string => (ms === undefined ? '-' : (ms / 1000).toFixed(2));
const megabytes = (path: string): string => (statSync(path).size / 1e6).toFixed(1);
const memory = ({ peakMemory }: Timings): string => peakMemory?.toFixed(0) ?? '-';

function timeCheck({ model, config, loads }: BenchFiles, ...more: string[]): Timings {
  const inputs = [model, '--config', config, ...(loads ? ['--loads', loads] : [])];
  return timeProcess([CLI, 'check', ...inputs, '--fail-on', 'never', '--timings', ...more]);
}

/** The two take turns, so that a change in the machine's load falls on both. */
function compare(name: string, runs: number): Result {
  console.error(`${name}: ${MODELS[name]!.about}`);
  const files = generate(name, FOLDER);
  const pairs = times(runs, () => ({ check: timeCheck(files), baseline: timeProcess([BASELINE, files.model]) }));
  return {
    name,
    files,
    check: summarise(pairs.map(({ check }) => check)),
    baseline: summarise(pairs.map(({ baseline }) => baseline)),
    ratio: median(pairs.map(({ check, baseline }) => check.total / baseline.total)),
  };
}

function comparisonTable(results: readonly Result[]): string {
  const stages = [...new Set(results.flatMap(({ check }) => Object.keys(check)))].filter(
    (key) => key !== 'total' && key !== 'peakMemory',
  );
  return table(
    [
      'Model',
      'File MB',
      'Check s',
      'Baseline s',
      'Ratio',
      'Check MB',
      'Baseline MB',
      ...stages.map((stage) => `${stage} s`),
    ],
    results.map(({ name, files, check, baseline, ratio }) => [
      name,
      megabytes(files.model),
      seconds(check.total),
      seconds(baseline.total),
      ratio.toFixed(2),
      memory(check),
      memory(baseline),
      ...stages.map((stage) => seconds(check[stage])),
    ]),
  );
}

function outputTable({ name, files, check }: Result, runs: number): string {
  const rows = ['json', 'xlsx', 'html'].map((extension) => {
    console.error(`${name}: writing .${extension}`);
    const output = join(FOLDER, `report.${extension}`);
    const timings = summarise(times(runs, () => timeCheck(files, '--output', output)));
    const size = megabytes(output);
    rmSync(output);
    const share = timings.write === undefined ? '-' : (timings.write / check.total).toFixed(2);
    return [`.${extension}`, size, seconds(timings.write), share, seconds(timings.total), memory(timings)];
  });
  return table([`Output of ${name}`, 'File MB', 'Write s', 'Write / check', 'Whole run s', 'Peak MB'], rows);
}

function growth(results: readonly Result[]): string[] {
  return results.flatMap(({ name, check }) => {
    const tenth = results.find((other) => other.name === `${name}-tenth`);
    return tenth
      ? [`${name}: ten times the screws take ${(check.total / tenth.check.total).toFixed(1)} times as long`]
      : [];
  });
}

function bench(names: readonly string[], { runs, outputs }: { runs: number; outputs: boolean }): void {
  const results = (names.length > 0 ? names : Object.keys(MODELS)).map((name) => compare(name, runs));
  console.log(`\nNode ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}; median of ${runs}\n`);
  console.log(comparisonTable(results));
  for (const line of growth(results)) console.log(line);
  console.log(`--help: ${seconds(summarise(times(HELP_RUNS, () => timeProcess([CLI, '--help']))).total)} s\n`);
  const largest = results.reduce((a, b) => (statSync(b.files.model).size > statSync(a.files.model).size ? b : a));
  if (outputs) console.log(outputTable(largest, runs));
}

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1.');
  return Number(text);
}

const program = new Command('npm run bench --');
program
  .description('Times the whole check against web-ifc alone, on generated models')
  .addArgument(program.createArgument('[models...]', 'default: all').choices(Object.keys(MODELS)))
  .option('--runs <n>', 'runs of each process', count, 3)
  .option('--no-outputs', 'skip writing .json, .xlsx and .html for the largest model')
  .action(bench)
  .parse();
