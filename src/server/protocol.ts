import type { Progress } from '../check/check.js';
import type { InputError } from '../errors.js';
import type { CheckQuery, FormField } from './api-schema.js';

export interface UploadedFile {
  readonly field: FormField;
  /** As the client gave it. It is text, and never part of a path. */
  readonly name: string;
  readonly path: string;
}

export interface Job {
  readonly files: readonly UploadedFile[];
  readonly query: CheckQuery;
  /** Where the worker writes the answer, so that no report is ever held by the server's own process. */
  readonly output: string;
}

export type Outcome =
  | { readonly type: 'written' }
  | ({ readonly type: 'refused' } & Pick<InputError, 'message' | 'file' | 'place' | 'code'>)
  | { readonly type: 'failed'; readonly message: string; readonly code?: string };

/** `memory` is what the worker holds after the job, in bytes. */
export type WorkerMessage = ({ readonly type: 'progress' } & Progress) | (Outcome & { readonly memory: number });
