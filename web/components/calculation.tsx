import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { renderCalculation } from '../../src/report/html/calculation.js';
import type { Report, ReportedConnection } from '../../src/report/schema.js';
import type { Checker } from '../use-checker.js';

interface CalculationProps {
  readonly report: Report;
  readonly connection: ReportedConnection;
  readonly checker: Checker;
}

/** The working. A large report holds it for the worst connections only, and the service is asked for any other. */
export function Calculation({ report, connection, checker }: CalculationProps): VNode {
  const [fetched, setFetched] = useState<{ of: ReportedConnection; html: string }>();
  const held = useMemo(
    () => (connection.calculation === undefined ? undefined : renderCalculation(report, connection)),
    [report, connection],
  );
  const html = held ?? (fetched?.of === connection ? fetched.html : undefined);
  const explain = (): void => checker.explain(connection.id, (own) => setFetched({ of: connection, html: own }));
  return (
    <details open>
      <summary>Calculation</summary>
      {html === undefined ? (
        <div class="actions">
          <button type="button" aria-disabled={checker.progress !== undefined} onClick={explain}>
            Work it out
          </button>
          <small>This checks the model once more.</small>
        </div>
      ) : (
        <div class="working-out" dangerouslySetInnerHTML={{ __html: html }} />
      )}
    </details>
  );
}
