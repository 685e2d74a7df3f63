import type { VNode } from 'preact';
import type { Blank } from '../answers.js';
import { choicesFor } from '../choices.js';

/** The value of a menu that stands for several connections with different answers. */
const MIXED = '*';

interface AnswerFieldProps {
  readonly blank: Blank;
  readonly label: string;
  /** Undefined where the field stands for several answers that differ. */
  readonly value: string | undefined;
  readonly onChange: (value: string) => void;
}

export function AnswerField({ blank, label, value, onChange }: AnswerFieldProps): VNode {
  const choices = choicesFor(blank);
  if (!choices) {
    const hint = blank.input === 'product' ? 'Type a maker and a family, and pick one' : 'Not answered';
    return (
      <input
        type="text"
        aria-label={label}
        autocomplete="off"
        spellcheck={false}
        list={blank.input === 'product' ? 'families' : undefined}
        placeholder={value === undefined ? 'Differs by connection' : hint}
        value={value ?? ''}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    );
  }
  return (
    <select
      aria-label={label}
      class={value === '' ? 'unanswered' : undefined}
      value={value ?? MIXED}
      onChange={(event) => onChange(event.currentTarget.value)}
    >
      <option value="">Not answered</option>
      {value === undefined && (
        <option value={MIXED} disabled>
          Differs by connection
        </option>
      )}
      {Object.entries(choices).map(([choice, words]) => (
        <option key={choice} value={choice}>
          {choice === blank.question.proposal ? `${words} (suggested)` : words}
        </option>
      ))}
    </select>
  );
}

/** What the fields for a product offer as the user types. */
export function Suggestions({ families }: { families: readonly string[] }): VNode {
  return (
    <datalist id="families">
      {families.map((family) => (
        <option key={family} value={family} />
      ))}
    </datalist>
  );
}
