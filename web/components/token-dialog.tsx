import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { TokenRequest } from '../use-checker.js';

export function TokenDialog({ refused, answer }: TokenRequest): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [token, setToken] = useState('');
  useLayoutEffect(() => dialog.current!.showModal(), []);
  const submit = (event: Event): void => {
    event.preventDefault();
    answer(token.trim());
  };
  return (
    <dialog ref={dialog} aria-labelledby="token-title" onClose={() => answer(undefined)}>
      <form onSubmit={submit}>
        <h2 id="token-title">This service needs a token</h2>
        <p class="muted">
          {refused ? 'That token was refused.' : 'Whoever runs the service has it. The page does not store it.'}
        </p>
        <label>
          Token
          <input
            type="password"
            autocomplete="off"
            required
            pattern=" *[!-~]+ *"
            title="Letters, digits and signs, with no space"
            value={token}
            onInput={(event) => setToken(event.currentTarget.value)}
          />
        </label>
        <div class="actions">
          <button type="submit" class="primary">
            Continue
          </button>
          <button type="button" onClick={() => dialog.current!.close()}>
            Cancel
          </button>
        </div>
      </form>
    </dialog>
  );
}
