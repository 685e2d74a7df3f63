import { once } from 'node:events';
import {
  accessSync,
  closeSync,
  constants,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { withFile } from '../check/sources.js';
import { InputError } from '../errors.js';
import { piecesOf, type Rendered } from '../report/formats.js';

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const draftOf = (path: string): string => join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);

/** A link is written through, not replaced. */
const targetOf = (path: string): string =>
  statSync(path, { throwIfNoEntry: false }) ? realpathSync(path) : resolve(path);

/** Throws if the file could not be written, or is one of the run's own inputs. */
export function ensureWritable(path: string, inputs: readonly string[] = []): void {
  withFile(path, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) throw new InputError(path, 'it cannot be written, as it is not a plain file');
    if (existing && inputs.some((input) => targetOf(input) === targetOf(path))) {
      throw new InputError(path, 'it is an input of this run, and is not written over');
    }
    if (!statSync(dirname(path), { throwIfNoEntry: false })?.isDirectory()) {
      throw new InputError(path, `it cannot be written, as there is no folder ${dirname(path)}`);
    }
    if (existing) accessSync(path, constants.W_OK);
    const draft = draftOf(targetOf(path));
    closeSync(openSync(draft, 'w'));
    rmSync(draft);
  });
}

/** Runs `discard` if the process ends or is interrupted, until the function that it returns is called. */
function onEnding(discard: () => void): () => void {
  const release = (): void => {
    process.off('exit', discard);
    for (const signal of INTERRUPTS) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    discard();
    release();
    process.kill(process.pid, signal);
  };
  process.on('exit', discard);
  for (const signal of INTERRUPTS) process.on(signal, interrupt);
  return release;
}

/** A signal is heard only while the event loop polls, which the second of two turns is sure to follow. */
async function hearInterrupts(): Promise<void> {
  await setImmediate();
  await setImmediate();
}

async function writeDraft(path: string, target: string, rendered: Rendered): Promise<void> {
  const mode = statSync(target, { throwIfNoEntry: false })?.mode;
  const descriptor = withFile(path, () => openSync(draftOf(target), 'w', mode));
  try {
    for (const piece of piecesOf(rendered)) {
      withFile(path, () => writeFileSync(descriptor, piece));
      await hearInterrupts();
    }
  } finally {
    withFile(path, () => closeSync(descriptor));
  }
}

/** Writes every file beside its place first, so that a failure or Ctrl-C leaves the earlier ones whole. */
export async function writeFiles(
  files: readonly { path: string; render: () => Promise<Rendered> | Rendered }[],
): Promise<void> {
  const targets = new Set<string>();
  const discard = (): void => {
    for (const target of targets) rmSync(draftOf(target), { force: true });
  };
  const release = onEnding(discard);
  try {
    for (const { path, render } of files) {
      const rendered = await render();
      const target = withFile(path, () => targetOf(path));
      targets.add(target);
      await writeDraft(path, target, rendered);
    }
    for (const target of targets) withFile(target, () => renameSync(draftOf(target), target));
  } finally {
    discard();
    release();
  }
}

/** A reader that has gone, such as `head`, ends the output and not the run. */
export async function print(rendered: Rendered): Promise<void> {
  const { stdout } = process;
  for (const piece of piecesOf(rendered)) {
    if (stdout.destroyed) return;
    if (!stdout.write(piece)) await once(stdout, 'drain').catch(() => undefined);
  }
}
