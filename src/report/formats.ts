import type { Report } from './schema.js';

/** A whole file, or its pieces in order. */
export type Rendered = string | Uint8Array | Iterable<string | Uint8Array>;

export interface Format {
  /** Lower case, with the dot. The first is the usual one. */
  readonly extensions: readonly string[];
  readonly mediaType: string;
  /** It is not for a terminal. */
  readonly fileOnly?: boolean;
  /** It shows the working, which the check must be asked for. */
  readonly calculations?: boolean;
  /** Each format loads its own libraries, and only when it is used. */
  readonly render: (report: Report) => Promise<Rendered>;
}

export const FORMATS = {
  text: {
    extensions: ['.txt'],
    mediaType: 'text/plain; charset=utf-8',
    render: async (report) => (await import('./text.js')).renderText(report),
  },
  json: {
    extensions: ['.json'],
    mediaType: 'application/json; charset=utf-8',
    render: async (report) => (await import('./json.js')).renderJson(report),
  },
} as const satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;

export const piecesOf = (rendered: Rendered): Iterable<string | Uint8Array> =>
  typeof rendered === 'string' || rendered instanceof Uint8Array ? [rendered] : rendered;
