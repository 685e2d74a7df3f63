import type { VNode } from 'preact';
import { counted } from '../../src/report/plain-text.js';
import type { Report } from '../../src/report/schema.js';
import { StatusIcon } from './status-icon.js';

/** Warnings and waivers change what the verdict means, so they are announced beside it. */
export function Cautions({ report, onOpen }: { report: Report; onOpen: () => void }): VNode | null {
  const { warnings, waivers } = report;
  if (warnings.length + waivers.length === 0) return null;
  const applied = waivers.filter(({ state }) => state === 'applied').length;
  const counts = [
    applied > 0 && `${counted(applied, 'waiver')} applied`,
    applied < waivers.length && `${counted(waivers.length - applied, 'waiver')} not applied`,
    warnings.length > 0 && counted(warnings.length, 'warning'),
  ];
  return (
    <div class="cautions">
      <StatusIcon status="review" decorative />
      <p>
        <strong>{counts.filter(Boolean).join(', ')}.</strong> {warnings[0]}
      </p>
      <button type="button" class="quiet" onClick={onOpen}>
        Read the notes
      </button>
    </div>
  );
}
