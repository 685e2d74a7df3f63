import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import type { InputError } from '../../errors.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Limits } from '../limits.js';
import type { Mesh } from '../model.js';
import { isWithinReach } from '../shape/affine.js';
import { LOADING, type MeshBatch, type MeshRequest, OPENING } from './protocol.js';

/** A shape's triangles, measured from a point near them so that single precision is enough. */
export interface Meshed {
  readonly mesh: Mesh;
  readonly origin: Vec3;
}

/** For each job its mesh, or what happened instead, such as `gives no mesh`. */
export type Outcome = Meshed | string;

export interface MeshTask {
  readonly text: Uint8Array;
  readonly entities: Int32Array;
  readonly limits: Limits;
  readonly signal: AbortSignal | undefined;
  readonly onProgress: ((done: number, total: number) => void) | undefined;
  /** The error for a model whose meshing is given up at this job. */
  readonly refusal: (job: number, reason: string) => InputError;
}

interface Stop {
  readonly job: number;
  readonly reason: string;
}

const WATCH_MILLISECONDS = 50;

/** Runs web-ifc in a worker, and replaces the worker when a shape hangs or crashes it. */
export class Mesher {
  private worker!: Worker;
  private closed = false;
  /** Settles, with the cause, when the worker dies. */
  private death!: Promise<Error>;

  constructor(private readonly script: string = createRequire(import.meta.url).resolve('#mesh-worker')) {
    this.start();
  }

  async run(task: MeshTask): Promise<Outcome[]> {
    const { entities, limits } = task;
    const outcomes: Outcome[] = [];
    const stops: Stop[] = [];
    const deadline = performance.now() + limits.meshingSeconds * 1000;
    while (outcomes.length < entities.length) {
      const stop = await this.attempt(task, outcomes, deadline);
      if (!stop || this.closed) break;
      if (stops.push(stop) > limits.stoppedSolids) {
        throw task.refusal(stop.job, `${stop.reason}; the limit is ${limits.stoppedSolids} such solids in a model`);
      }
      entities[stop.job] = 0;
      void this.worker.terminate();
      this.start();
    }
    for (const { job, reason } of stops) outcomes[job] = reason;
    return outcomes;
  }

  close(): void {
    this.closed = true;
    void this.worker.terminate();
  }

  private start(): void {
    // Streams of its own, which nobody reads, keep web-ifc's logging from the terminal.
    const worker = new Worker(this.script, { stdout: true, stderr: true, execArgv: [] });
    worker.stdout.resume();
    worker.stderr.resume();
    this.worker = worker;
    this.death = new Promise((resolve) => {
      worker.on('error', resolve);
      worker.on('exit', (code) => resolve(new Error(`The mesh worker ended with code ${code}`)));
    });
  }

  /** Meshes the jobs that have no outcome yet, until all are done or one stops the worker. */
  private attempt(task: MeshTask, outcomes: Outcome[], deadline: number): Promise<Stop | undefined> {
    const { worker, death } = this;
    const { text, entities, limits, signal } = task;
    const current = new Int32Array(new SharedArrayBuffer(4)).fill(LOADING);
    let watchdog: NodeJS.Timeout;
    const attempt = new Promise<Stop | undefined>((resolve, reject) => {
      let seen = { job: LOADING, since: 0 };
      watchdog = setInterval(() => {
        const job = Atomics.load(current, 0);
        const now = performance.now();
        if (job !== seen.job) seen = { job, since: now };
        if (signal?.aborted) reject(signal.reason);
        else if (now > deadline) {
          reject(
            task.refusal(
              Math.max(job, 0),
              `was being meshed when the model's limit of ${limits.meshingSeconds} s ran out`,
            ),
          );
        } else if (job >= 0 && now - seen.since > limits.solidSeconds * 1000) {
          resolve({ job, reason: `took more than ${limits.solidSeconds} s to mesh` });
        }
      }, WATCH_MILLISECONDS);
      void death.then((cause) => {
        const job = Atomics.load(current, 0);
        if (job === LOADING) reject(cause);
        else if (job === OPENING) reject(task.refusal(job, 'is more than the mesher can open'));
        else resolve({ job, reason: 'crashed the mesher' });
      });
      worker.on('message', (batch: MeshBatch) => {
        unpack(batch, outcomes);
        try {
          task.onProgress?.(outcomes.length, entities.length);
        } catch (error) {
          reject(error);
        }
        if (outcomes.length === entities.length) resolve(undefined);
      });
      worker.postMessage({ text, entities, firstJob: outcomes.length, current } satisfies MeshRequest);
    });
    return attempt.finally(() => {
      clearInterval(watchdog);
      worker.removeAllListeners('message');
    });
  }
}

function unpack({ sizes, origins, positions, indices }: MeshBatch, into: Outcome[]): void {
  let position = 0;
  let index = 0;
  for (let job = 0; 2 * job < sizes.length; job++) {
    const mesh: Mesh = {
      positions: positions.subarray(position, position + sizes[2 * job]!),
      indices: indices.subarray(index, index + sizes[2 * job + 1]!),
    };
    position += mesh.positions.length;
    index += mesh.indices.length;
    const origin: Vec3 = [origins[3 * job]!, origins[3 * job + 1]!, origins[3 * job + 2]!];
    into.push(mesh.indices.length > 0 && isWithinReach(mesh.positions) ? { mesh, origin } : 'gives no mesh');
  }
}
