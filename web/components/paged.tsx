import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { whole } from '../../src/report/html/markup.js';

interface PagedProps<T> {
  readonly items: readonly T[];
  readonly label: string;
  readonly size?: number;
  /** The index of an item whose page is to be shown. */
  readonly reveal?: number;
  readonly children: (item: T) => ComponentChildren;
}

/** A list of any length, of which one page is in the document. */
export function Paged<T>({ items, label, size = 50, reveal = -1, children }: PagedProps<T>): VNode {
  const [page, setPage] = useState(0);
  const list = useRef<HTMLUListElement>(null);
  useLayoutEffect(() => setPage(0), [items.length]);
  useLayoutEffect(() => {
    if (reveal >= 0) setPage(Math.floor(reveal / size));
  }, [reveal, size]);
  const [first, end] = [page * size, Math.min(items.length, (page + 1) * size)];
  const turn = (step: number, name: string, isPossible: boolean): VNode => (
    // A disabled button would drop the focus.
    <button
      type="button"
      class="quiet"
      aria-disabled={!isPossible}
      onClick={() => {
        if (!isPossible) return;
        setPage(page + step);
        list.current!.firstElementChild!.scrollIntoView({ block: 'nearest' });
      }}
    >
      {name}
    </button>
  );
  return (
    <div class="paged">
      <ul ref={list} aria-label={label}>
        {items.slice(first, end).map((item, index) => (
          <li key={first + index}>{children(item)}</li>
        ))}
      </ul>
      {items.length > size && (
        <nav aria-label={`Pages of ${label.toLowerCase()}`}>
          {turn(-1, 'Previous', page > 0)}
          <span class="muted">
            {whole(first + 1)}–{whole(end)} of {whole(items.length)}
          </span>
          {turn(1, 'Next', end < items.length)}
        </nav>
      )}
    </div>
  );
}
