import { spawnSync } from 'node:child_process';

/** `total` and each stage in ms, and `peakMemory` in MB. */
export type Timings = Readonly<Record<string, number>> & { readonly total: number };

/** Times a whole Node process, and adds what its `timings` line on standard error says. */
export function timeProcess(args: readonly string[]): Timings {
  const start = performance.now();
  const { status, signal, stderr, error } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 1 << 28 });
  const total = performance.now() - start;
  if (status !== 0)
    throw new Error(`node ${args.join(' ')} ended with ${signal ?? status}\n${error?.message ?? stderr}`);
  return { ...JSON.parse(/^timings (.*)$/m.exec(stderr)?.[1] ?? '{}'), total };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)]! + sorted[Math.floor(sorted.length / 2)]!) / 2;
}

/** The median of each time, and the highest peak of memory. */
export function summarise(runs: readonly Timings[]): Timings {
  const figures = Object.keys(runs[0]!).map((key) => {
    const values = runs.map((run) => run[key]!);
    return [key, key === 'peakMemory' ? Math.max(...values) : median(values)];
  });
  return Object.fromEntries(figures);
}

/** A Markdown table that also lines up in a terminal. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = header.map((title, i) => Math.max(3, title.length, ...rows.map((row) => row[i]!.length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]!) : cell.padStart(widths[i]!))).join(' | ')} |\n`;
  return [header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('');
}
