import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { type Filter, NO_FILTER, ReportIndex } from '../filter.js';
import type { Selection } from '../selection.js';
import type { Status } from '../status.js';
import type { Checker, Result } from '../use-checker.js';
import { Cautions } from './cautions.js';
import { ConnectionList } from './connection-list.js';
import { Detail } from './detail.js';
import { Filters } from './filters.js';
import { FindingList } from './finding-list.js';
import { Notes } from './notes.js';
import { Questions } from './questions.js';
import { Summary } from './summary.js';
import { Tabs } from './tabs.js';
import { Viewer } from './viewer.js';

type Tab = 'Findings' | 'Connections' | 'Questions' | 'Notes';

/** A report: its verdict, its lists, the building, and the connection that is open. */
export function Workspace({ checker, result }: { checker: Checker; result: Result }): VNode {
  const { report } = result;
  const index = useMemo(() => new ReportIndex(report), [report]);
  const [tab, setTab] = useState(() => firstTab(result));
  const [filter, setFilter] = useState<Filter>(NO_FILTER);
  const [selection, setSelection] = useState<Selection>();
  const opener = useRef<Element | null>(null);

  const groups = useMemo(() => index.findings(filter), [index, filter]);
  const connections = useMemo(() => index.connections(filter), [index, filter]);
  // A connection that fails may be listed for a finding that is only for review.
  const differs = tab === 'Findings' && filter.status !== '';
  const listed = useMemo(
    () => new Set(differs ? groups.flatMap((group) => group.connections) : connections),
    [connections, groups, differs],
  );
  const selected = selection && index.byId.get(selection.id);

  const open = (next: Selection): void => {
    opener.current = document.activeElement;
    setSelection(next);
  };
  const close = (): void => {
    setSelection(undefined);
    // On a narrow screen the list can take the focus only once it is shown again.
    requestAnimationFrame(() => (opener.current as HTMLElement | null)?.focus());
  };
  const goTo = (next: Tab): void => {
    setTab(next);
    opener.current = document.getElementById(`tab-${next}`);
    close();
  };
  const chooseStatus = (status: Status): void => {
    setFilter({ ...NO_FILTER, status: filter.status === status ? '' : status });
    setSelection(undefined);
    setTab('Connections');
  };
  const lists = { selection, onSelect: open };
  const filters = <Filters filter={filter} choices={index.choices} onChange={setFilter} />;
  const counts = {
    Findings: groups.length,
    Connections: connections.length,
    Questions: report.questions.length,
    Notes: undefined,
  };

  return (
    <main class="workspace">
      <Summary report={report} chosen={filter.status} onChoose={chooseStatus} />
      <Cautions report={report} onOpen={() => goTo('Notes')} />
      <div class={selected ? 'panes with-detail' : 'panes'}>
        <Tabs<Tab> counts={counts} current={tab} onChange={setTab}>
          {(tab === 'Findings' || tab === 'Connections') && filters}
          {tab === 'Findings' && <FindingList groups={groups} total={report.findings.length} {...lists} />}
          {tab === 'Connections' && (
            <div class="scroll">
              {connections.length === 0 && <p class="empty">No connection to show.</p>}
              <ConnectionList connections={connections} {...lists} />
            </div>
          )}
          {tab === 'Questions' && <Questions checker={checker} result={result} index={index} onSelect={open} />}
          {tab === 'Notes' && <Notes report={report} />}
        </Tabs>
        <Viewer
          report={report}
          listed={listed}
          selected={selected}
          onSelect={open}
          onOverview={() => setSelection(undefined)}
        />
        {selected && (
          <Detail
            checker={checker}
            report={report}
            connection={selected}
            selection={selection}
            onSelect={setSelection}
            onAsk={() => goTo('Questions')}
            onClose={close}
          />
        )}
      </div>
    </main>
  );
}

/** Where the user has most to do. */
function firstTab({ report: { summary, questions, findings } }: Result): Tab {
  if (summary.checked === 0 && questions.length > 0) return 'Questions';
  if (summary.connections === 0) return 'Notes';
  return findings.length > 0 ? 'Findings' : 'Connections';
}
