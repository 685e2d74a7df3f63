import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { filesOf } from '../project.js';
import type { Checker } from '../use-checker.js';
import { Activity } from './activity.js';
import { FileButton, Files } from './files.js';

export function Start({ checker }: { checker: Checker }): VNode {
  const { project, progress } = checker;
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current!.focus(), []);
  return (
    <main class="start">
      <h1 ref={heading} tabIndex={-1}>
        Check the screws in a timber model
      </h1>
      <p class="lead">Every screwed connection in an IFC file, held against the screw’s ETA and Eurocode 5.</p>
      <section class="drop-zone" aria-label="Files to check">
        <img src="joint.svg" alt="" width={176} height={104} />
        <h2>Drop an IFC model here</h2>
        <p class="muted">With its configuration (.yaml) and loads (.csv, .xlsx), if you have them.</p>
        <div class="actions">
          <FileButton class="primary" onFiles={checker.add}>
            Choose files
          </FileButton>
          <button type="button" onClick={checker.openExample}>
            Open the example
          </button>
        </div>
        {filesOf(project).length > 0 && (
          <div class="actions">
            <Files checker={checker} />
            {project.models.length === 0 && <span class="muted">Now add the model.</span>}
            {project.models.length > 0 && !progress && (
              <button type="button" class="quiet" onClick={() => checker.check()}>
                Try again
              </button>
            )}
          </div>
        )}
      </section>
      <Activity checker={checker} />
      {filesOf(project).length === 0 && (
        <dl class="promises">
          <div>
            <dt>No setup</dt>
            <dd>What the model does not say becomes a short list of questions.</dd>
          </div>
          <div>
            <dt>The working is shown</dt>
            <dd>Each connection comes with its clauses, a drawing and the calculation.</dd>
          </div>
          <div>
            <dt>Nothing is kept</dt>
            <dd>The service checks the files and deletes them. The report stays in this tab.</dd>
          </div>
        </dl>
      )}
    </main>
  );
}
