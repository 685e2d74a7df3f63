import { round } from '../../geometry/rounding.js';
import { type Attributes, element, textElement } from '../xml.js';
import { chordsOf, onto, type Point, type Rect, type Region, rectAt } from './plane.js';

export const INK = '#1f2933';
export const PENCIL = '#5f6b76';
export const PAPER = '#fff';
export const STATUS_COLOURS = {
  fail: '#c0182b',
  review: '#a35a00',
  pass: '#1a7340',
  'not-covered': '#52606d',
} as const;

/** All of these have the same widths. */
export const FONTS = 'Arimo, Arial, Liberation Sans, Helvetica, sans-serif';
export const FONT_SIZE = 13;

const pair = ([x, y]: Point): string => `${round(x, 1)} ${round(y, 1)}`;

const path = (lines: Region, end: string, attributes: Attributes): string =>
  lines.length === 0
    ? ''
    : element('path', { d: lines.map((line) => `M${line.map(pair).join('L')}${end}`).join(''), ...attributes });

export const stroke = (lines: Region, colour: string, width: number, dashes?: string): string =>
  path(lines, '', { fill: 'none', stroke: colour, 'stroke-width': width, 'stroke-dasharray': dashes });

export const fill = (region: Region, colour: string, attributes?: Attributes): string =>
  path(region, 'Z', { fill: colour, ...attributes });

export const circle = ([x, y]: Point, radius: number, attributes: Attributes): string =>
  element('circle', { cx: round(x, 1), cy: round(y, 1), r: round(radius, 1), ...attributes });

export function box({ min, max }: Rect, attributes: Attributes): string {
  const [x, y, width, height] = [...min, max[0] - min[0], max[1] - min[1]].map((value) => round(value, 1));
  return element('rect', { x, y, width, height, ...attributes });
}

export const shifted = (by: Point, markup: string): string =>
  element('g', { transform: `translate(${pair(by)})` }, markup);

/** Lines at 45°. A pattern would need an id, and ids collide where many drawings share a page. */
export function hatch(region: Region, pitch: number, colour: string, rising = true): string {
  const way: Point = [rising ? Math.SQRT1_2 : -Math.SQRT1_2, Math.SQRT1_2];
  const levels = region.flat().map((point) => onto(point, way) / pitch);
  const lines: Point[][] = [];
  for (let i = Math.ceil(Math.min(...levels)), last = Math.max(...levels); i < last; i++) {
    lines.push(...chordsOf(region, way, i * pitch));
  }
  return stroke(lines, colour, 0.5);
}

/** In ems, on the generous side, so that no layout depends on a font being at hand. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ .,:;!'/\\|()[\]fijltI]/, 0.29],
  [/["r°-]/, 0.38],
  [/[mwMW@%]/, 0.92],
  [/[a-z\d$#?_]/, 0.56],
  [/[ -\u052f]/, 0.76],
];

export function widthOf(text: string, bold = false): number {
  let ems = 0;
  for (const letter of text) ems += WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? 1.05;
  return ems * FONT_SIZE * (bold ? 1.08 : 1);
}

export interface Lettering {
  readonly colour?: string;
  readonly bold?: boolean;
  readonly centred?: boolean;
  /** It reads from the foot of the sheet up. */
  readonly upright?: boolean;
}

/** `at` is at half the height of the letters. */
export function write(text: string, at: Point, { colour, bold, centred, upright }: Lettering = {}): string {
  return textElement('text', text, {
    x: round(at[0], 1),
    y: round(at[1] + 0.35 * FONT_SIZE, 1),
    fill: colour ?? INK,
    'font-weight': bold ? 'bold' : undefined,
    'text-anchor': centred ? 'middle' : undefined,
    transform: upright ? `rotate(-90 ${pair(at)})` : undefined,
  });
}

export function roomFor(text: string, at: Point, { bold, upright }: Lettering): Rect {
  const [length, height] = [widthOf(text, bold) + 4, FONT_SIZE + 1];
  return upright ? rectAt(at, height, length) : rectAt(at, length, height);
}

/** Centred, on a blank that hides any line behind it. */
export const label = (text: string, at: Point, lettering: Lettering): string =>
  box(roomFor(text, at, lettering), { fill: PAPER, rx: 2 }) + write(text, at, { ...lettering, centred: true });
