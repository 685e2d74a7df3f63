import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { membersOf, STATUS_NAMES, screwsOf, whole } from '../../src/report/html/markup.js';
import type { Report, ReportedConnection } from '../../src/report/schema.js';
import type { Select, Selection } from '../selection.js';
import type { Checker } from '../use-checker.js';
import { Calculation } from './calculation.js';
import { Checks } from './checks.js';
import { Elements, Resistances } from './particulars.js';
import { StatusIcon } from './status-icon.js';

interface DetailProps {
  readonly checker: Checker;
  readonly report: Report;
  readonly connection: ReportedConnection;
  readonly selection: Selection;
  readonly onSelect: Select;
  readonly onAsk: () => void;
  readonly onClose: () => void;
}

/** One connection in full. */
export function Detail({ checker, report, connection, selection, onSelect, onAsk, onClose }: DetailProps): VNode {
  const { id, status, storey, product, purpose, notVerified } = connection;
  const panel = useRef<HTMLElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    // While the user steps through a list, the focus stays on the button.
    if (!panel.current!.contains(document.activeElement)) heading.current!.focus();
  }, [selection]);

  const { among = [] } = selection;
  const position = among.findIndex((own) => own.id === id);
  const stepper = (step: number, name: string, sign: string): VNode => (
    <button
      type="button"
      aria-label={name}
      onClick={() => onSelect({ ...selection, id: among.at((position + step) % among.length)!.id })}
    >
      {sign}
    </button>
  );
  const finding = report.findings.find(({ fingerprint }) => fingerprint === selection.finding);
  return (
    <section ref={panel} class="detail" aria-label="Connection" onKeyDown={({ key }) => key === 'Escape' && onClose()}>
      <header>
        <span class="standing">
          <StatusIcon status={status} decorative /> {STATUS_NAMES[status]} <code>{id}</code>
        </span>
        {among.length > 1 && (
          <span class="stepper">
            {stepper(-1, 'Previous connection', '‹')}
            <small>
              {whole(position + 1)} of {whole(among.length)}
            </small>
            {stepper(1, 'Next connection', '›')}
          </span>
        )}
        <button type="button" onClick={onClose}>
          Close
        </button>
        <h2 ref={heading} tabIndex={-1}>
          {membersOf(connection)}
        </h2>
        <p class="muted">
          {[screwsOf(connection), product?.eta, storey].filter(Boolean).join(' · ')}
          {purpose !== 'connection' && ` · purpose: ${purpose}`}
        </p>
      </header>
      <div class="scroll" key={`${id} ${selection.finding}`}>
        <Checks report={report} connection={connection} finding={finding} onAsk={onAsk} />
        <Resistances connection={connection} />
        {notVerified.length > 0 && (
          <>
            <h3>Not verified</h3>
            <ul class="bullets">
              {notVerified.map((own) => (
                <li key={own}>{report.notVerified[own]!.text}</li>
              ))}
            </ul>
          </>
        )}
        <Elements report={report} connection={connection} />
        {product && <Calculation report={report} connection={connection} checker={checker} />}
      </div>
    </section>
  );
}
