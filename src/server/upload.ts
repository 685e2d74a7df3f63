import { once } from 'node:events';
import { stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { addAbortSignal } from 'node:stream';
import type { Multipart } from '@fastify/multipart';
import type { FastifyRequest } from 'fastify';
import { describeSize } from '../ifc/limits.js';
import { shortened } from '../report/plain-text.js';
import { checkFormSchema, type FormField } from './api-schema.js';
import { PartCounter } from './part-counter.js';
import { Problem } from './problem.js';
import type { UploadedFile } from './protocol.js';
import type { Settings } from './settings.js';

const MOST_FILES = 200;
const LONGEST_NAME = 255;
const FIELDS: readonly string[] = Object.keys(checkFormSchema.shape);

const tooLarge = (limit: number): Problem =>
  new Problem(413, `The upload is larger than this server's limit of ${describeSize(limit)}.`);

/** Refuses what can be refused on the headers alone. */
export function requireForm(request: FastifyRequest, { maxUploadBytes }: Settings): void {
  if (!request.isMultipart())
    throw new Problem(415, 'Send the files as multipart/form-data, with the IFC file as "model".');
  if (Number(request.headers['content-length']) > maxUploadBytes) throw tooLarge(maxUploadBytes);
}

/** Streams each file of the form into the folder. When it settles, nothing is still being written. */
export async function receiveFiles(
  request: FastifyRequest,
  folder: string,
  { maxUploadBytes, stallSeconds }: Settings,
  cancellations: readonly AbortSignal[],
): Promise<UploadedFile[]> {
  const stop = new AbortController();
  const cancel = (): void => stop.abort(cancellations.find(({ aborted }) => aborted)!.reason);
  for (const signal of cancellations) signal.throwIfAborted();
  for (const signal of cancellations) signal.addEventListener('abort', cancel);
  const stall = setTimeout(
    () => stop.abort(new Problem(408, `Nothing of the upload arrived for ${stallSeconds} s.`)),
    stallSeconds * 1000,
  );
  const counter = new PartCounter(request.headers['content-type']!);
  let received = 0;
  const watch = (chunk: Buffer): void => {
    stall.refresh();
    counter.add(chunk);
    received += chunk.length;
    if (received > maxUploadBytes) stop.abort(tooLarge(maxUploadBytes));
  };
  request.raw.on('data', watch);
  try {
    const parts = request.parts({ limits: { fileSize: Infinity, fieldSize: 0 } });
    const { files, seen } = await saveParts(parts, folder, stop.signal);
    if (seen < counter.parts)
      throw new Problem(400, 'A part of the form has a Content-Disposition that cannot be read.');
    if (!files.some(({ field }) => field === 'model')) throw new Problem(400, 'The form has no file named "model".');
    return files;
  } catch (error) {
    stop.signal.throwIfAborted();
    if (error instanceof Problem || (error as NodeJS.ErrnoException).syscall) throw error;
    throw new Problem(400, `The form cannot be read: ${(error as Error).message}.`);
  } finally {
    clearTimeout(stall);
    for (const signal of cancellations) signal.removeEventListener('abort', cancel);
    // A browser reads no answer until it has sent everything, so what is left is discarded, not cut off.
    request.raw.off('data', watch).unpipe().resume();
  }
}

async function saveParts(
  parts: AsyncIterator<Multipart>,
  folder: string,
  signal: AbortSignal,
): Promise<{ files: UploadedFile[]; seen: number }> {
  const files: UploadedFile[] = [];
  const aborted = once(signal, 'abort').then(() => undefined);
  for (let seen = 0; ; seen++) {
    const next = await Promise.race([parts.next(), aborted]);
    signal.throwIfAborted();
    if (!next || next.done) return { files, seen };
    const part = next.value;
    const field = fieldOf(part);
    if (part.type !== 'file') throw new Problem(400, `"${field}" must be a file, as in curl -F ${field}=@FILE.`);
    if (seen >= MOST_FILES) throw new Problem(413, `An upload may have ${MOST_FILES} files at most.`);
    // Browsers and curl send a quotation mark in a name as %22.
    const name = part.filename?.replaceAll('%22', '"') || field;
    if (name.length > LONGEST_NAME)
      throw new Problem(400, `A file's name may have ${LONGEST_NAME} characters at most.`);
    const path = join(folder, `upload-${seen}`);
    await writeFile(path, addAbortSignal(signal, part.file));
    // This is how a form sends a file input that was left empty.
    if (!part.filename && (await stat(path)).size === 0) continue;
    requireNew({ field, name, path }, files);
    files.push({ field, name, path });
  }
}

function fieldOf({ fieldname = '' }: Multipart): FormField {
  if (FIELDS.includes(fieldname)) return fieldname as FormField;
  throw new Problem(400, `"${shortened(fieldname, 40)}" is not a field of the form; these are ${FIELDS.join(', ')}.`);
}

function requireNew({ field, name }: UploadedFile, earlier: readonly UploadedFile[]): void {
  const others = earlier.filter((file) => file.field === field);
  if (field !== 'model' && others.length > 0) throw new Problem(400, `The form may have only one "${field}".`);
  if (others.some((file) => file.name === name)) {
    throw new Problem(400, `Two models are named "${name}", so the report could not tell them apart.`, { file: name });
  }
}
