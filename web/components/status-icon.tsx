import type { VNode } from 'preact';
import { STATUS_NAMES } from '../../src/report/html/markup.js';
import { type Status, SYMBOLS } from '../status.js';

/** `decorative` is for an icon that stands beside words which say the same. */
export function StatusIcon({ status, decorative }: { status: Status; decorative?: boolean }): VNode {
  const { colour, outline, sign } = SYMBOLS[status];
  return (
    <svg class="icon" viewBox="0 0 16 16" role="img" aria-label={STATUS_NAMES[status]} aria-hidden={decorative}>
      <path d={outline} fill={colour} />
      <path d={sign} fill="none" stroke="white" stroke-width="1.7" stroke-linecap="round" stroke-linejoin="round" />
    </svg>
  );
}
