import { setMaxListeners } from 'node:events';
import { createRequire } from 'node:module';
import type { Progress } from '../check/check.js';
import { Problem } from './problem.js';
import type { Job } from './protocol.js';
import type { Settings } from './settings.js';
import { WorkerProcess } from './worker-process.js';

/** Runs a bounded number of checks at once, in the order in which their uploads ended. */
export class Pool {
  private readonly idle: WorkerProcess[] = [];
  private readonly busy = new Set<WorkerProcess>();
  /** Each starts one queued check. */
  private readonly queue = new Set<() => void>();
  private readonly stopping = new AbortController();
  private admitted = 0;
  private running = 0;

  constructor(
    private readonly limits: Pick<Settings, 'workers' | 'queue' | 'timeoutSeconds'>,
    private readonly script: string = createRequire(import.meta.url).resolve('#check-worker'),
  ) {
    setMaxListeners(limits.workers + limits.queue, this.draining);
  }

  get load(): { running: number; waiting: number } {
    return { running: this.running, waiting: this.admitted - this.running };
  }

  /** Aborted once no further check will start. */
  get draining(): AbortSignal {
    return this.stopping.signal;
  }

  /** Starts a worker ahead of need. */
  warm(): void {
    if (!this.draining.aborted) this.idle.push(new WorkerProcess(this.script));
  }

  /** Takes a place before the upload is read, so that the disk is bounded too. Returns what gives it back. */
  admit(): () => void {
    this.draining.throwIfAborted();
    if (this.admitted >= this.limits.workers + this.limits.queue) {
      throw new Problem(503, 'Every worker is busy and the queue is full. Try again shortly.');
    }
    this.admitted++;
    return () => void this.admitted--;
  }

  /** Resolves when the job's output is written. */
  async run(job: Job, signal: AbortSignal, onProgress: (progress: Progress) => void): Promise<void> {
    await this.turn(signal);
    const { timeoutSeconds } = this.limits;
    const late = new AbortController();
    const timer = setTimeout(
      () => late.abort(new Problem(504, `The check was stopped at the limit of ${timeoutSeconds} s.`)),
      timeoutSeconds * 1000,
    );
    let worker: WorkerProcess | undefined;
    try {
      signal.throwIfAborted();
      worker = this.take();
      this.busy.add(worker);
      const outcome = await worker.run(job, AbortSignal.any([signal, late.signal]), onProgress);
      if (outcome.type === 'failed') throw Object.assign(new Error(outcome.message), { code: outcome.code });
      if (outcome.type === 'refused') {
        const { code, message, file, place } = outcome;
        throw new Problem(code === 'too-large' ? 413 : 422, message, { file, place });
      }
    } finally {
      clearTimeout(timer);
      if (worker) this.putBack(worker);
      this.running--;
      this.queue.values().next().value?.();
    }
  }

  /** Refuses the checks that have not started, and lets the others finish. */
  drain(): void {
    this.stopping.abort(new Problem(503, 'The server is shutting down. Try again shortly.'));
  }

  /** Ends every worker, whatever it is doing. */
  async close(): Promise<void> {
    this.drain();
    await Promise.all([...this.idle.splice(0), ...this.busy].map((worker) => worker.stop()));
  }

  private take(): WorkerProcess {
    let worker = this.idle.pop();
    while (worker && !worker.usable) worker = this.idle.pop();
    return worker ?? new WorkerProcess(this.script);
  }

  private putBack(worker: WorkerProcess): void {
    this.busy.delete(worker);
    if (worker.usable) this.idle.push(worker);
    else this.warm();
  }

  private turn(cancelled: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const signals = [cancelled, this.draining];
      const leave = (): void => {
        this.queue.delete(start);
        for (const signal of signals) signal.removeEventListener('abort', refuse);
      };
      const start = (): void => {
        leave();
        this.running++;
        resolve();
      };
      const refuse = (): void => {
        leave();
        reject(cancelled.reason ?? this.draining.reason);
      };
      if (signals.some(({ aborted }) => aborted)) return refuse();
      if (this.running < this.limits.workers) return start();
      this.queue.add(start);
      for (const signal of signals) signal.addEventListener('abort', refuse);
    });
  }
}
