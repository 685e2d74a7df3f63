import type { VNode } from 'preact';
import { membersOf, ratioText } from '../../src/report/html/markup.js';
import type { Check, Finding, ReportedConnection } from '../../src/report/schema.js';
import { checkOf, productOf } from '../filter.js';
import type { Select, Selection } from '../selection.js';
import { Paged } from './paged.js';
import { Row } from './row.js';
import { StatusIcon } from './status-icon.js';

interface ConnectionListProps {
  readonly connections: readonly ReportedConnection[];
  /** The finding that they share, if they are listed under one. */
  readonly finding?: Finding;
  readonly selection?: Selection;
  readonly onSelect: Select;
}

export function ConnectionList({ connections, finding, selection, onSelect }: ConnectionListProps): VNode {
  const reveal = connections.findIndex(({ id }) => id === selection?.id);
  return (
    <Paged items={connections} label="Connections" size={finding ? 8 : 50} reveal={reveal}>
      {(connection) => {
        const { id, status, storey, screws, utilisation } = connection;
        return (
          <Row
            aria-current={id === selection?.id}
            onClick={() => onSelect({ id, finding: finding?.fingerprint, among: connections })}
          >
            {!finding && <StatusIcon status={status} />}
            <span class="row-text">
              <span class="one-line" title={membersOf(connection)}>
                {membersOf(connection)}
              </span>
              <small class="one-line">
                {id} · {screws.length} × {productOf(connection)}
                {storey && ` · ${storey}`}
              </small>
            </span>
            {hasWaiver(connection) && <span class="tag">Waiver</span>}
            {finding ? <Measure check={checkOf(finding, connection)} /> : <Utilisation ratio={utilisation} />}
          </Row>
        );
      }}
    </Paged>
  );
}

const hasWaiver = ({ waived, checks }: ReportedConnection): boolean => waived || checks.some((check) => check.waived);

function Measure({ check }: { check?: Check }): VNode | null {
  if (!check || check.actual === null) return null;
  const isRatio = check.unit === '' && check.required === 1;
  return <span class="amount">{isRatio ? ratioText(check.actual) : `${+check.actual.toFixed(1)} ${check.unit}`}</span>;
}

function Utilisation({ ratio }: { ratio: number | null }): VNode | null {
  if (ratio === null) return null;
  return (
    <span class="amount" title="Utilisation">
      {ratioText(ratio)}
      <span class={ratio > 1 ? 'bar over' : 'bar'}>
        <span style={{ width: `${100 * Math.min(1, ratio)}%` }} />
      </span>
    </span>
  );
}
