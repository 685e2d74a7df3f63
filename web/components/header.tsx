import type { VNode } from 'preact';
import { type Checker, DOWNLOADS } from '../use-checker.js';
import { FileButton, Files } from './files.js';

export function Header({ checker }: { checker: Checker }): VNode {
  return (
    <header class="header">
      <span class="brand">
        <img src="icon.svg" alt="" width={24} height={24} />
        timberlint
      </span>
      {checker.result && (
        <>
          <Files checker={checker} />
          <FileButton class="quiet" onFiles={checker.add}>
            Add files
          </FileButton>
          <button type="button" class="quiet" onClick={checker.startAgain}>
            Start again
          </button>
          <div class="downloads">
            <span class="muted" aria-hidden="true">
              Download
            </span>
            {Object.entries(DOWNLOADS).map(([format, name]) => (
              <button
                type="button"
                key={format}
                aria-disabled={checker.progress !== undefined}
                aria-label={`Download ${name}`}
                onClick={() => checker.download(format as keyof typeof DOWNLOADS)}
              >
                {name}
              </button>
            ))}
          </div>
        </>
      )}
    </header>
  );
}
