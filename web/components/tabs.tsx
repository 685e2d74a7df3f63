import type { ComponentChildren, VNode } from 'preact';
import { whole } from '../../src/report/html/markup.js';

interface TabsProps<Name extends string> {
  /** The tabs in order, each with the number to show beside its name. */
  readonly counts: Readonly<Record<Name, number | undefined>>;
  readonly current: Name;
  readonly onChange: (name: Name) => void;
  readonly children: ComponentChildren;
}

export function Tabs<Name extends string>({ counts, current, onChange, children }: TabsProps<Name>): VNode {
  const names = Object.keys(counts) as Name[];
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (!step) return;
    const next = names.at((names.indexOf(current) + step) % names.length)!;
    onChange(next);
    document.getElementById(`tab-${next}`)!.focus();
  };
  return (
    <div class="lists">
      <div role="tablist" aria-label="Report" onKeyDown={onKeyDown}>
        {names.map((name) => (
          <button
            type="button"
            role="tab"
            key={name}
            id={`tab-${name}`}
            aria-selected={name === current}
            aria-controls="tab-panel"
            tabIndex={name === current ? 0 : -1}
            onClick={() => onChange(name)}
          >
            {name} {counts[name] !== undefined && <span class="count">{whole(counts[name])}</span>}
          </button>
        ))}
      </div>
      <div role="tabpanel" id="tab-panel" aria-labelledby={`tab-${current}`}>
        {children}
      </div>
    </div>
  );
}
