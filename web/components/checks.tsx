import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { drawConnection } from '../../src/report/drawing/draw-connection.js';
import { citation } from '../../src/report/html/markup.js';
import { counted } from '../../src/report/plain-text.js';
import type { Check, Finding, Report, ReportedConnection, ReportedWaiver } from '../../src/report/schema.js';
import { checkOf } from '../filter.js';
import { bySeverity } from '../status.js';
import { StatusIcon } from './status-icon.js';

interface ChecksProps {
  readonly report: Report;
  readonly connection: ReportedConnection;
  /** Its check is the one that is drawn at first. */
  readonly finding?: Finding;
  readonly onAsk: () => void;
}

/** The checks of a connection, worst first, around the drawing of one of them. */
export function Checks({ report, connection, finding, onAsk }: ChecksProps): VNode {
  const checks = connection.checks.toSorted(bySeverity);
  const passing = checks.filter(({ status }) => status === 'pass');
  const open = checks.filter(({ status }) => status !== 'pass');
  const [picked, setPicked] = useState<Check>();
  const first = (finding && checkOf(finding, connection)) ?? open[0];
  const drawn = checks.find((check) => check === picked) ?? first;
  const drawing = useMemo(() => drawConnection(connection, report.shapes, drawn), [connection, report, drawn]);
  const figure = useRef<HTMLElement>(null);

  const draw = (check: Check): void => {
    setPicked(check);
    figure.current!.scrollIntoView({ block: 'nearest' });
  };
  const list = (own: readonly Check[]): VNode | false =>
    own.length > 0 && (
      <ul class="checks">
        {own.map((check, index) => (
          <CheckItem
            key={index}
            check={check}
            waiver={report.waivers[check.waiver ?? -1]}
            onDraw={check.mark && check !== drawn ? () => draw(check) : undefined}
          />
        ))}
      </ul>
    );
  const waitsOn = connection.product
    ? open.some(({ needs }) => needs.length > 0) && 'This connection waits on an answer.'
    : 'No pack knows this screw, so only its geometry is checked.';
  const others = open.filter((check) => check !== first);
  return (
    <>
      {list(first ? [first] : [])}
      {waitsOn && (
        <p class="aside">
          {waitsOn}
          <button type="button" class="quiet" onClick={onAsk}>
            Go to the questions
          </button>
        </p>
      )}
      <Waiver waiver={report.waivers[connection.waiver ?? -1]} />
      <figure ref={figure} class="drawing" dangerouslySetInnerHTML={{ __html: drawing }} />
      {others.length > 0 && <h3>Also found here</h3>}
      {list(others)}
      {passing.length > 0 && (
        <details>
          <summary>{counted(passing.length, 'check passes', 'checks pass')}</summary>
          {list(passing)}
        </details>
      )}
    </>
  );
}

interface CheckItemProps {
  readonly check: Check;
  readonly waiver?: ReportedWaiver;
  readonly onDraw?: () => void;
}

function CheckItem({ check: { status, message, fix, rule, clause }, waiver, onDraw }: CheckItemProps): VNode {
  return (
    <li class={status}>
      <StatusIcon status={status} />
      <div>
        <p class="message">{message}</p>
        {fix && <p>{fix}</p>}
        <Waiver waiver={waiver} />
        <small>
          <code>{rule}</code>
          {citation(clause) && ` · ${clause}`}
        </small>
      </div>
      {onDraw && (
        <button type="button" class="quiet" aria-label={`Draw ${rule}`} onClick={onDraw}>
          Draw
        </button>
      )}
    </li>
  );
}

function Waiver({ waiver }: { waiver?: ReportedWaiver }): VNode | null {
  if (!waiver) return null;
  return (
    <p>
      <span class="tag">{waiver.state === 'applied' ? 'Waived' : 'Waiver lapsed'}</span> {waiver.reason} ({waiver.by})
    </p>
  );
}
