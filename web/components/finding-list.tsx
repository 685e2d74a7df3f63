import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../src/report/plain-text.js';
import { checkOf, type FindingGroup } from '../filter.js';
import type { Select, Selection } from '../selection.js';
import { ConnectionList } from './connection-list.js';
import { Paged } from './paged.js';
import { Row } from './row.js';
import { StatusIcon } from './status-icon.js';

interface FindingListProps {
  readonly groups: readonly FindingGroup[];
  /** Before filtering. */
  readonly total: number;
  readonly selection?: Selection;
  readonly onSelect: Select;
}

/** Picking a finding opens its worst connection, and lists the others under it. */
export function FindingList({ groups, total, selection, onSelect }: FindingListProps): VNode {
  const [unfolded, setUnfolded] = useState(selection?.finding);
  if (groups.length === 0) {
    return <p class="empty">{total === 0 ? 'There are no findings.' : 'No finding matches the filters.'}</p>;
  }
  return (
    <div class="scroll findings">
      <Paged items={groups} label="Findings">
        {({ finding, connections }) => {
          const { fingerprint, status, rule, waived } = finding;
          const worst = connections[0]!;
          const isMany = connections.length > 1;
          const pick = (): void => {
            const isFolding = isMany && unfolded === fingerprint && selection?.finding === fingerprint;
            setUnfolded(isFolding ? undefined : fingerprint);
            if (!isFolding) onSelect({ id: worst.id, finding: fingerprint, among: connections });
          };
          return (
            <>
              <Row
                aria-current={selection?.finding === fingerprint}
                aria-expanded={isMany ? unfolded === fingerprint : undefined}
                onClick={pick}
              >
                <StatusIcon status={status} />
                <span class="row-text">
                  <span>{(checkOf(finding, worst) ?? finding).message}</span>
                  <small>
                    {waived && <span class="tag">Waived</span>} <code>{rule}</code> ·{' '}
                    {isMany ? counted(connections.length, 'connection') : worst.storey || worst.id}
                  </small>
                </span>
                {isMany && <span class="fold" />}
              </Row>
              {isMany && unfolded === fingerprint && (
                <ConnectionList connections={connections} finding={finding} selection={selection} onSelect={onSelect} />
              )}
            </>
          );
        }}
      </Paged>
    </div>
  );
}
