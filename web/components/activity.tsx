import type { VNode } from 'preact';
import type { Checker } from '../use-checker.js';
import { StatusIcon } from './status-icon.js';

/** What the service is doing, or why it could not. */
export function Activity({ checker: { progress, failure, cancel } }: { checker: Checker }): VNode {
  return (
    <div class="activity">
      <div role="status">
        {progress && (
          <div class="working">
            <span>{progress.label}…</span>
            <progress key={progress.share === undefined} value={progress.share} aria-label="Progress" />
            <button type="button" onClick={cancel}>
              Cancel
            </button>
          </div>
        )}
      </div>
      {failure && (
        <div class="failure" role="alert">
          <StatusIcon status="fail" decorative />
          <div>
            <strong>{failure.title}</strong>
            <p>{failure.cause}</p>
          </div>
          <button type="button" onClick={cancel}>
            Dismiss
          </button>
        </div>
      )}
    </div>
  );
}
