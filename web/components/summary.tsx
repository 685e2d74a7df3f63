import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { STATUS_NAMES, whole } from '../../src/report/html/markup.js';
import type { Report } from '../../src/report/schema.js';
import { STATUSES, type Status } from '../status.js';
import { verdictOf } from '../verdict.js';
import { StatusIcon } from './status-icon.js';

interface SummaryProps {
  readonly report: Report;
  /** The status that the lists are filtered by. */
  readonly chosen: string;
  readonly onChoose: (status: Status) => void;
}

export function Summary({ report, chosen, onChoose }: SummaryProps): VNode {
  const { status, headline, detail } = verdictOf(report);
  const { fail, review, notCovered, pass } = report.summary;
  const counts = { fail, review, 'not-covered': notCovered, pass };
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that started the check has gone, and a screen reader should begin with the verdict.
  useEffect(() => heading.current!.focus(), []);
  return (
    <section class="summary" aria-label="Verdict">
      <StatusIcon status={status} decorative />
      <div class="headline" aria-live="polite">
        <h1 ref={heading} tabIndex={-1}>
          {headline}
        </h1>
        <p class="muted">{detail}</p>
      </div>
      <div class="counts">
        {STATUSES.map((own) => (
          <button
            type="button"
            key={own}
            disabled={counts[own] === 0}
            aria-pressed={chosen === own}
            onClick={() => onChoose(own)}
          >
            <strong>{whole(counts[own])}</strong>{' '}
            <span>
              <StatusIcon status={own} decorative /> {STATUS_NAMES[own]}
            </span>
          </button>
        ))}
      </div>
    </section>
  );
}
