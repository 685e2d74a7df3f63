import { useRef, useState } from 'preact/hooks';
import type { Job, Progress } from './service.js';

export interface Failure {
  /** What could not be done. */
  readonly title: string;
  readonly cause: string;
}

export interface Jobs {
  readonly progress?: Progress;
  readonly failure?: Failure;
  /** Starts a job in place of any that is running. `label` says what it does, and `title` heads its failure. */
  run(label: string, title: string, work: (job: Job) => Promise<void>): Promise<void>;
  /** Ends the running job, and clears the last failure. */
  cancel(): void;
}

/** The page does one thing at a time, so that a late answer can never replace a newer one. */
export function useJobs(): Jobs {
  const [state, setState] = useState<Pick<Jobs, 'progress' | 'failure'>>({});
  const running = useRef<AbortController | undefined>(undefined);
  return {
    ...state,
    async run(label: string, title: string, work: (job: Job) => Promise<void>): Promise<void> {
      running.current?.abort();
      running.current = new AbortController();
      const { signal } = running.current;
      const show = (next: typeof state): void => {
        if (!signal.aborted) setState(next);
      };
      show({ progress: { label } });
      try {
        await work({ signal, onProgress: (progress) => show({ progress }) });
        show({});
      } catch (error) {
        show({ failure: { title, cause: error instanceof Error ? error.message : String(error) } });
      }
    },
    cancel(): void {
      running.current?.abort();
      setState({});
    },
  };
}
