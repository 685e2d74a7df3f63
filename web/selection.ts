import type { Finding } from '../src/report/schema.js';

/** The connection that is open. It is named by its id, so that it stays open when the model is checked again. */
export interface Selection {
  readonly id: string;
  /** The finding that it was opened for. */
  readonly finding?: Finding['fingerprint'];
  /** The list that it was opened from, for stepping through. */
  readonly among?: readonly { readonly id: string }[];
}

export type Select = (selection: Selection) => void;
