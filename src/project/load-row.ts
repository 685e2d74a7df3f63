import type { Vec3 } from '../geometry/vector.js';
import type { Duration } from './vocabulary.js';

/** Design values in kN, kNm and kN/m. */
export type Action =
  /** From the head-side member onto the screws, along the model's axes. */
  | { readonly kind: 'vector'; readonly force: Vec3 }
  /** Along the screws, tension positive, and across them in an unknown direction. */
  | { readonly kind: 'components'; readonly axial: number; readonly lateral: number }
  /** `moment` is absent where its cell is blank. */
  | { readonly kind: 'reinforcement'; readonly force: number; readonly moment?: number }
  /** On a counter batten: along it, towards the rafter, and one point load towards the rafter. */
  | { readonly kind: 'line'; readonly parallel: number; readonly perpendicular: number; readonly point?: number };

export interface LoadRow {
  /** As the user's spreadsheet numbers it. */
  readonly row: number;
  /** The sheet that the row is on, where the loads are a workbook. */
  readonly sheet?: string;
  /** A connection id, or the GlobalId of one of its screws. */
  readonly connection: string;
  readonly case: string;
  readonly duration?: Duration;
  readonly model?: string;
  readonly action: Action;
}

export interface Loads {
  readonly file: string;
  readonly rows: readonly LoadRow[];
  readonly warnings: readonly string[];
}
