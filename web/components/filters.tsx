import type { VNode } from 'preact';
import { distinct } from '../../src/collections.js';
import { STATUS_NAMES } from '../../src/report/html/markup.js';
import { type Filter, NO_FILTER, type ReportIndex } from '../filter.js';
import { STATUSES, type Status } from '../status.js';

const LABELS = { status: 'Status', rule: 'Rule', storey: 'Storey', product: 'Product' } as const;

interface FiltersProps {
  readonly filter: Filter;
  readonly choices: ReportIndex['choices'];
  readonly onChange: (filter: Filter) => void;
}

export function Filters({ filter, choices, onChange }: FiltersProps): VNode {
  const menu = (field: keyof typeof LABELS, values: readonly string[]): VNode => (
    <select
      aria-label={LABELS[field]}
      class={filter[field] && 'chosen'}
      value={filter[field]}
      onChange={(event) => onChange({ ...filter, [field]: event.currentTarget.value })}
    >
      <option value="">{filter[field] ? 'Any' : LABELS[field]}</option>
      {/* A chosen value stays in the menu when a new report no longer has it. */}
      {distinct([...values, filter[field]].filter(Boolean)).map((value) => (
        <option key={value} value={value}>
          {field === 'status' ? STATUS_NAMES[value as Status] : value}
        </option>
      ))}
    </select>
  );
  return (
    <search class="filters">
      <input
        type="search"
        aria-label="Search"
        placeholder="Search by name, id or GlobalId"
        value={filter.text}
        onInput={(event) => onChange({ ...filter, text: event.currentTarget.value })}
      />
      <button type="button" disabled={!Object.values(filter).some(Boolean)} onClick={() => onChange(NO_FILTER)}>
        Clear
      </button>
      {menu('status', STATUSES)}
      {menu('rule', choices.rule)}
      {menu('storey', choices.storey)}
      {menu('product', choices.product)}
    </search>
  );
}
