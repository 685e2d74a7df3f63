import { round } from '../geometry/rounding.js';
import { MEMBER } from '../rules/pack.js';
import type { Outcome, Verdict } from './outcome.js';

function quantity(value: number, unit: string): string {
  const shown = round(value, unit === 'mm' || unit === 'mm²' || unit === '°' ? 1 : 3);
  return unit === '' || unit === '°' ? `${shown}${unit}` : `${shown} ${unit}`;
}

/** An excess is never rounded down to 1.00. */
const ratio = (value: number): string => (value > 1 && value < 1.005 ? value.toFixed(4) : value.toFixed(2));

function limitOf({ required, unit, diameter }: Outcome): string {
  const multiple = diameter && round(required! / diameter, 2);
  return quantity(required!, unit) + (multiple ? ` (${multiple} d)` : '');
}

/** The sentence of a check, with a placeholder for the member's name. */
export function messageOf({ worst, best, status, choices }: Verdict): string {
  const { title, actual, unit, member, message, derivation } = worst;
  if (message)
    return status === 'review' && worst.status === 'fail' && choices.length > 0
      ? `If what is not stated proves unfavourable: ${message}.`
      : `${message}.`;
  if (actual === undefined) return worst.status === 'pass' ? `${title}.` : `Not met: ${title}.`;
  if (worst.utilisation) {
    const name = derivation?.load?.name;
    return `${title} ${ratio(actual)}${name ? ` in "${name}"` : ''}${best ? ` at worst, and ${ratio(best.actual!)} at best` : ''}.`;
  }
  const measured = `${title} ${quantity(actual, unit)}${member === undefined ? '' : ` in ${MEMBER}`}`;
  if (!best) return `${measured}; ${worst.demand} ${limitOf(worst)}.`;
  const other = best.actual === actual ? limitOf(best) : `${quantity(best.actual!, unit)} against ${limitOf(best)}`;
  return `${measured}; ${worst.demand} ${limitOf(worst)} at worst, and at best ${other}.`;
}

/** A remedy that the rules have passed; else the pack's advice; else what is lacking. */
export function fixOf({ status, remedy, worst, needs }: Verdict): string {
  if (status === 'pass') return '';
  if (remedy) return remedy;
  const inputs = [...new Set(needs.map(({ input }) => input))];
  if (inputs.length > 0) {
    const stated = inputs.filter((input) => input !== 'loads');
    const parts = [
      stated.length > 0 && `state ${stated.join(', ')}`,
      inputs.includes('loads') && 'give the loads with their directions',
    ];
    const text = parts.filter(Boolean).join(', and ');
    return `${text[0]!.toUpperCase()}${text.slice(1)}.`;
  }
  if (worst.fix) return worst.fix;
  const { actual, required, unit, utilisation } = worst;
  if (worst.missing) return 'Verify this by other means.';
  if (actual === undefined || required === undefined) return `Change the design so that this holds: ${worst.title}.`;
  if (utilisation) return `The resistance must rise, or the load fall, by a factor of ${ratio(actual)}.`;
  const lacking = quantity(Math.abs(required - actual), unit);
  if (actual > required) return `Bring it down by ${lacking}.`;
  return `It falls short by ${lacking}${worst.mark ? ', and no simple change was found that passes' : ''}.`;
}
