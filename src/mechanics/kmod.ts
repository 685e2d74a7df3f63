import { DURATIONS, type Duration } from '../project/vocabulary.js';
import type { Material } from './material.js';

/** From permanent to instantaneous. */
type ByDuration = readonly (number | undefined)[];

const TIMBER: ByDuration = [0.6, 0.7, 0.8, 0.9, 1.1];
const TIMBER_OUTDOORS: ByDuration = [0.5, 0.55, 0.65, 0.7, 0.9];
const BOARD: ByDuration = [0.3, 0.45, 0.65, 0.85, 1.1];
const BOARD_HUMID: ByDuration = [0.2, 0.3, 0.45, 0.6, 0.8];
const HEAVY_DUTY_BOARD: ByDuration = [0.4, 0.5, 0.7, 0.9, 1.1];
const HEAVY_DUTY_BOARD_HUMID: ByDuration = [0.3, 0.4, 0.55, 0.7, 0.9];
const MEDIUM_BOARD: ByDuration = [0.2, 0.4, 0.6, 0.8, 1.1];
const MEDIUM_BOARD_HUMID: ByDuration = [undefined, undefined, undefined, 0.45, 0.8];

const AS_TIMBER = new Set(['solid', 'glulam', 'lvl', 'clt', 'plywood', 'solid-wood-panel']);
const TIMBER_ROWS = [TIMBER, TIMBER, TIMBER_OUTDOORS];

/** One row for each service class in which the grade may be used. */
const PANEL_ROWS = new Map<string, readonly ByDuration[]>([
  ['OSB/2', [BOARD]],
  ['OSB/3', [HEAVY_DUTY_BOARD, HEAVY_DUTY_BOARD_HUMID]],
  ['OSB/4', [HEAVY_DUTY_BOARD, HEAVY_DUTY_BOARD_HUMID]],
  ['P4', [BOARD]],
  ['P5', [BOARD, BOARD_HUMID]],
  ['P6', [HEAVY_DUTY_BOARD]],
  ['P7', [HEAVY_DUTY_BOARD, HEAVY_DUTY_BOARD_HUMID]],
  ['HB.LA', [BOARD]],
  ['HB.HLA', [BOARD, BOARD_HUMID]],
  ['MBH.LA', [MEDIUM_BOARD]],
  ['MBH.HLS', [MEDIUM_BOARD, MEDIUM_BOARD_HUMID]],
  ['MDF.LA', [MEDIUM_BOARD]],
  ['MDF.HLS', [MEDIUM_BOARD, MEDIUM_BOARD_HUMID]],
]);

/** EN 1995-1-1 Table 3.1; undefined where it has no value. CLT and solid wood panels count as solid timber. */
export function kmod(material: Material, serviceClass: 1 | 2 | 3, duration: Duration): number | undefined {
  const rows = AS_TIMBER.has(material.kind) ? TIMBER_ROWS : PANEL_ROWS.get(material.name);
  return rows?.[serviceClass - 1]?.[DURATIONS.indexOf(duration)];
}
