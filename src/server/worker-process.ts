import { type ChildProcess, fork } from 'node:child_process';
import type { Progress } from '../check/check.js';
import { MEBIBYTE } from '../ifc/limits.js';
import { Problem } from './problem.js';
import type { Job, Outcome, WorkerMessage } from './protocol.js';

/** A worker that holds more than this after a check is ended, which gives the memory back to the system. */
const MOST_IDLE_BYTES = 384 * MEBIBYTE;

/** A process and not a thread, since running out of memory in a thread can end the whole server. */
export class WorkerProcess {
  /** Whether it can take another job. */
  usable = true;
  /** Settles, with the signal or status, once the process has gone. */
  private readonly gone: Promise<string>;
  private readonly child: ChildProcess;

  constructor(script: string) {
    // Outside the terminal's process group, Ctrl-C cannot end a worker that has yet to set its signal handlers.
    const detached = process.platform !== 'win32';
    this.child = fork(script, { detached, execArgv: [], stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
    this.gone = new Promise<string>((resolve) => {
      this.child.on('exit', (status, signal) => resolve(signal ?? `status ${status}`));
      this.child.on('error', (error: NodeJS.ErrnoException) => {
        if (this.child.pid === undefined) resolve(error.code ?? 'no process');
        else void this.stop();
      });
    }).finally(() => {
      this.usable = false;
    });
  }

  /** If it rejects, the process has gone and writes no more files. */
  async run(job: Job, signal: AbortSignal, onProgress: (progress: Progress) => void): Promise<Outcome> {
    const stop = (): void => void this.stop();
    signal.addEventListener('abort', stop);
    try {
      return await new Promise<Outcome>((resolve, reject) => {
        void this.gone.then((cause) => reject(signal.aborted ? signal.reason : crash(cause)));
        this.child.on('message', (message: WorkerMessage) => {
          if (message.type === 'progress') return onProgress(message);
          if (message.type === 'failed' || message.memory > MOST_IDLE_BYTES) stop();
          resolve(message);
        });
        if (this.child.connected) this.child.send(job);
      });
    } finally {
      signal.removeEventListener('abort', stop);
      this.child.removeAllListeners('message');
    }
  }

  async stop(): Promise<void> {
    this.usable = false;
    if (this.child.pid !== undefined) this.child.kill('SIGKILL');
    await this.gone;
  }
}

const crash = (cause: string): Problem =>
  new Problem(503, `The worker stopped during the check (${cause}). If it does so again, the server may lack memory.`);
