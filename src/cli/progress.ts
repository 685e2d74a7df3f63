import type { Progress } from '../index.js';
import { printable, shortened } from '../report/plain-text.js';

const VERBS = { read: 'Reading', check: 'Checking', report: 'Reporting on' } as const;
/** A run that is over by then shows nothing. */
const QUIET_MS = 1000;
const REDRAW_MS = 100;

/** Shows a long run's progress on a terminal, stays quiet anywhere else, and times the stages. */
export class ProgressLine {
  private readonly visible = process.stderr.isTTY === true && !process.env.CI;
  private readonly times: Record<string, number> = {};
  private stage = 'start';
  private since = 0;
  private drawn = 0;

  readonly update = ({ stage, file, done, total }: Progress): void => {
    this.enter(stage);
    const now = performance.now();
    if (!this.visible || now < QUIET_MS || now - this.drawn < REDRAW_MS) return;
    this.drawn = now;
    const text = `${VERBS[stage]} ${printable(file)}${done > 0 ? ` ${Math.floor((100 * done) / total)} %` : ''}`;
    process.stderr.write(`\r\x1b[K${shortened(text, (process.stderr.columns || 80) - 1)}`);
  };

  enter(stage: string): void {
    const now = performance.now();
    this.times[this.stage] = (this.times[this.stage] ?? 0) + now - this.since;
    [this.stage, this.since] = [stage, now];
  }

  clear(): void {
    if (this.drawn > 0) process.stderr.write('\r\x1b[K');
  }

  /** Milliseconds in each stage, and the peak memory in MB. */
  timings(): string {
    this.enter('end');
    const stages = Object.entries(this.times).map(([stage, time]) => [stage, Math.round(time)]);
    return JSON.stringify({
      ...Object.fromEntries(stages),
      peakMemory: Math.round(process.resourceUsage().maxRSS / 1024),
    });
  }
}
