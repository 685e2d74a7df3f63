import type { ButtonHTMLAttributes, VNode } from 'preact';

/** An entry of a list. The up and down arrows move between the rows of a panel. */
export function Row(props: ButtonHTMLAttributes<HTMLButtonElement>): VNode {
  return <button type="button" class="row" onKeyDown={moveFocus} {...props} />;
}

function moveFocus(event: KeyboardEvent): void {
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const row = event.currentTarget as HTMLElement;
  const rows = [...row.closest('[role=tabpanel]')!.querySelectorAll<HTMLElement>('.row')];
  rows[rows.indexOf(row) + step]?.focus();
}
