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
  csv: {
    extensions: ['.csv'],
    mediaType: 'text/csv; charset=utf-8',
    render: async (report) => (await import('./csv.js')).renderCsv(report),
  },
  markdown: {
    extensions: ['.md', '.markdown'],
    mediaType: 'text/markdown; charset=utf-8',
    render: async (report) => (await import('./markdown.js')).renderMarkdown(report),
  },
  sarif: {
    extensions: ['.sarif'],
    mediaType: 'application/sarif+json',
    render: async (report) => (await import('./sarif.js')).renderSarif(report),
  },
  junit: {
    extensions: ['.xml'],
    mediaType: 'application/xml; charset=utf-8',
    render: async (report) => (await import('./junit.js')).renderJunit(report),
  },
  xlsx: {
    extensions: ['.xlsx'],
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    fileOnly: true,
    render: async (report) => (await import('./workbook/workbook.js')).renderWorkbook(report),
  },
  html: {
    extensions: ['.html', '.htm'],
    mediaType: 'text/html; charset=utf-8',
    fileOnly: true,
    calculations: true,
    render: async (report) => (await import('./html/html.js')).renderHtml(report),
  },
  bcf: {
    extensions: ['.bcf', '.bcfzip'],
    mediaType: 'application/octet-stream',
    fileOnly: true,
    render: async (report) => (await import('./bcf/bcf.js')).renderBcf(report, '2.1'),
  },
  bcf3: {
    extensions: [],
    mediaType: 'application/octet-stream',
    fileOnly: true,
    render: async (report) => (await import('./bcf/bcf.js')).renderBcf(report, '3.0'),
  },
} as const satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;

export const piecesOf = (rendered: Rendered): Iterable<string | Uint8Array> =>
  typeof rendered === 'string' || rendered instanceof Uint8Array ? [rendered] : rendered;
