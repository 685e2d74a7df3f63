import type { ReportedConnection } from './schema.js';

// What a calculation says alike in the terminal and in HTML.

export const withUnit = (value: string | number, unit: string, space = ' '): string =>
  unit === '' || unit === '°' ? `${value}${unit}` : `${value}${space}${unit}`;

/** For text that wraps. */
export const tiedToUnit = (value: string | number, unit: string): string => withUnit(value, unit, '\u00a0');

/** A symbol with the role of the member that it belongs to. */
export const qualified = (symbol: string, member: number | undefined, { members }: ReportedConnection): string =>
  member === undefined || members.length < 2 ? symbol : `${members[member]!.role}.${symbol}`;

const figures = (values: Record<string, number | null | undefined>, unit: string): string =>
  Object.entries(values)
    .flatMap(([name, value]) => (typeof value === 'number' ? [`${name} ${value.toFixed(2)} ${unit}`] : []))
    .join(', ');

/** Headings with their figures, which are empty where there are none. */
export function resistanceRows({ resistance, stiffness }: ReportedConnection): [string, string][] {
  if (!resistance) return [];
  const { withdrawal, headSide, tension, lateral } = resistance.screw;
  const { axialDesign, lateralDesign, largestForce } = resistance;
  return [
    ['One screw, characteristic', figures({ withdrawal, 'head side': headSide, tension, lateral }, 'kN')],
    [
      'Connection, design',
      figures({ axial: axialDesign, lateral: lateralDesign, 'largest force': largestForce }, 'kN'),
    ],
    ['Slip moduli', figures({ ...stiffness }, 'kN/mm')],
  ];
}
