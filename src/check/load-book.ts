import { basename } from 'node:path';
import type { LoadCase } from '../assess/subject.js';
import { distinct, groupBy } from '../collections.js';
import type { Connection } from '../connections/connection.js';
import { roundDirection } from '../geometry/rounding.js';
import { directionIn } from '../geometry/transform.js';
import type { LoadRow, Loads } from '../project/load-row.js';

const MOST_ROW_WARNINGS = 20;

/** Hands each connection its rows, and knows afterwards which rows found none. */
export class LoadBook {
  private readonly rows: Map<string, LoadRow[]>;
  private readonly uses = new Map<LoadRow, number>();

  constructor(private readonly loads: Loads | undefined) {
    this.rows = groupBy(loads?.rows ?? [], ({ connection }) => keyOf(connection));
  }

  /** `files` are the models that the connection's elements come from. */
  casesOf({ id, screws, frame }: Connection, files: () => readonly string[]): LoadCase[] {
    if (this.rows.size === 0) return [];
    const keys = distinct([
      keyOf(id),
      ...screws.flatMap((screw) => [screw, ...(screw.copies ?? [])]).map(({ element }) => element.globalId),
    ]);
    const rows = keys
      .flatMap((key) => this.rows.get(key) ?? [])
      .filter(({ model }) => !model || files().some((file) => isNamed(file, model)));
    return rows
      .sort((a, b) => a.row - b.row)
      .map((row) => {
        this.uses.set(row, (this.uses.get(row) ?? 0) + 1);
        const { action } = row;
        return {
          name: row.case,
          duration: row.duration,
          action:
            action.kind === 'vector'
              ? { kind: 'vector', force: roundDirection(directionIn(frame, action.force), 6) }
              : action,
        };
      });
  }

  warnings(): string[] {
    if (!this.loads) return [];
    const { file, rows, warnings } = this.loads;
    const listed = (own: readonly LoadRow[], what: string): string[] => [
      ...own.slice(0, MOST_ROW_WARNINGS).map(({ row, connection }) => `${file}, row ${row}: "${connection}" ${what}`),
      ...(own.length > MOST_ROW_WARNINGS
        ? [
            `${file}: so it is with rows ${own
              .slice(MOST_ROW_WARNINGS)
              .map(({ row }) => row)
              .join(', ')}`,
          ]
        : []),
    ];
    return [
      ...warnings,
      ...listed(
        rows.filter((row) => !this.uses.has(row)),
        'matches no connection, so its load is not checked',
      ),
      ...listed(
        rows.filter((row) => this.uses.get(row)! > 1),
        'matches several connections, and each takes the whole load',
      ),
    ];
  }
}

/** Letter case matters in a GlobalId, and not in a connection id. */
const keyOf = (text: string): string => (/^c-[0-9a-f]{10}(-\d+)?$/i.test(text) ? text.toLowerCase() : text);

function isNamed(file: string, name: string): boolean {
  const [path, wanted] = [file, name].map((text) => text.replaceAll('\\', '/').toLowerCase());
  return path === wanted || path!.endsWith(`/${wanted}`) || basename(path!).replace(/\.ifc(zip)?$/, '') === wanted;
}
