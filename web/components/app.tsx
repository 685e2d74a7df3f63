import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { DISCLAIMER } from '../../src/report/plain-text.js';
import { useChecker } from '../use-checker.js';
import { Activity } from './activity.js';
import { Header } from './header.js';
import { Start } from './start.js';
import { TokenDialog } from './token-dialog.js';
import { Workspace } from './workspace.js';

export function App(): VNode {
  const checker = useChecker();
  const { result, tokenRequest } = checker;
  const isDragging = useDrop(checker.add);
  return (
    <div class="page">
      <Header checker={checker} />
      {result ? (
        <>
          <Activity checker={checker} />
          <Workspace key={result.project.models[0]!.name} checker={checker} result={result} />
        </>
      ) : (
        <Start checker={checker} />
      )}
      <footer>{DISCLAIMER}</footer>
      {isDragging && <div class="drop-veil">Drop a model, a configuration or loads</div>}
      {tokenRequest && <TokenDialog {...tokenRequest} />}
    </div>
  );
}

/** Takes files that are dropped anywhere on the page, and tells whether some are over it now. */
function useDrop(onFiles: (files: File[]) => void): boolean {
  const [isDragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type === 'drop') onFiles([...event.dataTransfer.files]);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, onDrag, { signal: listening.signal });
    }
    return () => listening.abort();
  }, [onFiles]);
  return isDragging;
}
