import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { counted } from '../../src/report/plain-text.js';
import { EXTENSIONS, filesOf } from '../project.js';
import type { Checker } from '../use-checker.js';

/** What the check is made from. */
export function Files({ checker }: { checker: Checker }): VNode {
  const { project, result } = checker;
  const answers = result?.project.answers.size ?? 0;
  return (
    <div class="files">
      <ul aria-label="Files">
        {filesOf(project).map((file) => (
          <li key={file} class="chip">
            <span title={file.name}>{file.name}</span>
            <button type="button" aria-label={`Remove ${file.name}`} onClick={() => checker.remove(file)}>
              ×
            </button>
          </li>
        ))}
      </ul>
      {answers > 0 && <span class="muted">+ {counted(answers, 'answer')}</span>}
      {project.models.length > 1 && (
        <label title="Screws in one file meet timber in another">
          <input
            type="checkbox"
            checked={project.federate}
            onChange={() => checker.check({ federate: !project.federate })}
          />{' '}
          Parts of one building
        </label>
      )}
    </div>
  );
}

interface FileButtonProps {
  readonly class?: string;
  readonly extensions?: readonly string[];
  readonly onFiles: (files: File[]) => void;
  readonly children: ComponentChildren;
}

export function FileButton({ extensions, onFiles, ...button }: FileButtonProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const take = (): void => {
    const files = [...input.current!.files!];
    // Choosing the same file again, once it has been edited, must count as a change.
    input.current!.value = '';
    if (files.length > 0) onFiles(files);
  };
  const accept = (extensions ?? Object.values(EXTENSIONS).flat()).join();
  return (
    <>
      <button type="button" onClick={() => input.current!.click()} {...button} />
      <input ref={input} type="file" multiple hidden accept={accept} onChange={take} />
    </>
  );
}
