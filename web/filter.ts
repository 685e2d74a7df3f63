import { byText, distinct, leastBy } from '../src/collections.js';
import type { Check, Finding, Report, ReportedConnection } from '../src/report/schema.js';
import { byStatus } from './status.js';

/** An empty field lets everything through. */
export interface Filter {
  readonly status: string;
  readonly rule: string;
  readonly storey: string;
  readonly product: string;
  readonly text: string;
}

export const NO_FILTER: Filter = { status: '', rule: '', storey: '', product: '', text: '' };

/** A finding, with those of its connections that a filter lets through. */
export interface FindingGroup {
  readonly finding: Finding;
  readonly connections: readonly ReportedConnection[];
}

const storeyOf = ({ storey }: ReportedConnection): string => storey || 'No storey';

export const productOf = ({ product, screws }: ReportedConnection): string =>
  product ? `${product.family} ${product.diameter}x${product.length}` : screws[0]?.name || 'Unnamed screw';

/** The check by which a connection belongs to a finding. One that is not covered has none. */
export const checkOf = (finding: Finding, { checks }: ReportedConnection): Check | undefined =>
  leastBy(
    checks.filter(
      ({ status, rule, title, clause, needs, waived }) =>
        status === finding.status &&
        rule === finding.rule &&
        title === finding.title &&
        clause === finding.clause &&
        !waived === !finding.waived &&
        needs.join() === finding.needs.join(),
    ),
    ({ margin }) => margin ?? 0,
  );

/** A report's findings and connections, ready to be filtered again at every key press. */
export class ReportIndex {
  readonly byId: ReadonlyMap<string, ReportedConnection>;
  readonly choices: Readonly<Record<'rule' | 'storey' | 'product', readonly string[]>>;
  private readonly worstFirst: readonly ReportedConnection[];
  private readonly groups: readonly FindingGroup[];
  private readonly words: ReadonlyMap<ReportedConnection, string>;

  constructor({ connections, findings }: Pick<Report, 'connections' | 'findings'>) {
    this.byId = new Map(connections.map((connection) => [connection.id, connection]));
    this.worstFirst = connections.toSorted((a, b) => byStatus(a, b) || (b.utilisation ?? -1) - (a.utilisation ?? -1));
    this.groups = findings.map((finding) => ({ finding, connections: this.named(finding.connections) }));
    this.words = new Map(connections.map((connection) => [connection, wordsOf(connection)]));
    const sorted = (texts: string[]): string[] =>
      distinct(texts).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }) || byText(a, b));
    this.choices = {
      rule: sorted(findings.map(({ rule }) => rule)),
      storey: sorted(connections.map(storeyOf)),
      product: sorted(connections.map(productOf)),
    };
  }

  named(ids: readonly string[]): ReportedConnection[] {
    return ids.flatMap((id) => this.byId.get(id) ?? []);
  }

  findings(filter: Filter): FindingGroup[] {
    const matches = this.matcher(filter);
    return this.groups
      .filter(({ finding }) => allows(filter.status, finding.status) && allows(filter.rule, finding.rule))
      .map(({ finding, connections }) => ({ finding, connections: connections.filter(matches) }))
      .filter(({ connections }) => connections.length > 0);
  }

  /** Worst first. With a rule, those that have a finding under it. */
  connections(filter: Filter): ReportedConnection[] {
    const matches = this.matcher(filter);
    const underRule = new Set(
      this.groups.flatMap(({ finding, connections }) => (finding.rule === filter.rule ? connections : [])),
    );
    return this.worstFirst.filter(
      (own) => allows(filter.status, own.status) && (filter.rule === '' || underRule.has(own)) && matches(own),
    );
  }

  private matcher({ storey, product, text }: Filter): (connection: ReportedConnection) => boolean {
    const sought = text.trim().toLowerCase();
    return (connection) =>
      allows(storey, storeyOf(connection)) &&
      allows(product, productOf(connection)) &&
      this.words.get(connection)!.includes(sought);
  }
}

const allows = (wanted: string, value: string): boolean => wanted === '' || wanted === value;

const wordsOf = ({ id, members, screws }: ReportedConnection): string =>
  [id, ...[...members, ...screws].flatMap(({ name, globalId }) => [name, globalId])].join('\n').toLowerCase();
