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
import { withFile } from '../check/sources.js';
import { InputError } from '../errors.js';
import { piecesOf, type Rendered } from '../report/formats.js';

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

/** Writes every file beside its place first, so that a failure leaves the earlier ones whole. */
export async function writeFiles(
  files: readonly { path: string; render: () => Promise<Rendered> | Rendered }[],
): Promise<void> {
  const drafts = new Map<string, string>();
  const discard = (): void => {
    for (const draft of drafts.keys()) rmSync(draft, { force: true });
  };
  process.once('exit', discard);
  try {
    for (const { path, render } of files) {
      const rendered = await render();
      withFile(path, () => {
        const target = targetOf(path);
        drafts.set(draftOf(target), target);
        const descriptor = openSync(draftOf(target), 'w');
        try {
          for (const piece of piecesOf(rendered)) writeFileSync(descriptor, piece);
        } finally {
          closeSync(descriptor);
        }
      });
    }
    for (const [draft, target] of drafts) withFile(target, () => renameSync(draft, target));
  } finally {
    discard();
    process.off('exit', discard);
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
