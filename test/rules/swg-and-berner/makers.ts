// ETA-21/0768 and ETA-24/0475 share most of their provisions. The cases in this folder run for both, with these screws.

import type { ScrewSpec } from '../../../fixtures/builder/joint-parts.js';
import type { Inputs } from '../../../src/project/vocabulary.js';

/** A screw whose head and thread length are stated. */
type Catalogue = (d: number, length: number, inputs?: Inputs) => ScrewSpec;

export interface Maker {
  pack: string;
  partial: Catalogue;
  full: Catalogue;
  wafer: Catalogue;
  /** The rest is for d = 8, in N and mm. */
  fax: number;
  /** Of the countersunk head, and of its washer. */
  head: number;
  washer: number;
  fHead: (diameter: number) => number;
  /** Of the fully threaded screw. */
  core: number;
  fy: number;
  yieldMoment: number;
  tension: number;
  /** The density factor in the clauses on compression and reinforcement. */
  reinforcingDensity: (rhoK: number) => number;
  thickestInsulation: number;
  /** The thickness of insulation from which k1 falls. */
  k1From: number;
}

export const sin = (degrees: number) => Math.sin((degrees * Math.PI) / 180);
export const cos = (degrees: number) => sin(90 - degrees);
export const density = (rhoK: number) => (rhoK / 350) ** 0.8;

/** k_mod / γ_M for a medium-term load in service class 1. */
export const DESIGN = 0.8 / 1.3;

const catalogue =
  (family: string, stated: (d: number, length: number) => Inputs): Catalogue =>
  (d, length, inputs) => ({ designation: `${family} ${d}x${length}`, inputs: { ...stated(d, length), ...inputs } });

/** A length that both ETAs allow. */
const partialThread = (d: number) => (d >= 8 ? 100 : 10 * d);

export const SWG: Maker = {
  pack: 'eta-21-0768',
  partial: catalogue('SWG WCS', (d) => ({ head: 'countersunk', threadLength: partialThread(d) })),
  // The ETA leaves the thread length open, so it is stated as that of Berner's 8 mm screw.
  full: catalogue('SWG WCS VG', (_, length) => ({ head: 'countersunk', threadLength: length - 12 })),
  wafer: catalogue('SWG WCS', (d) => ({ head: 'wafer', threadLength: partialThread(d) })),
  fax: 11,
  head: 14.5,
  washer: 28,
  fHead: () => 9.4,
  core: 5.28,
  fy: 850,
  yieldMoment: 24_000,
  tension: 23_000,
  reinforcingDensity: density,
  thickestInsulation: 300,
  k1From: 200,
};

export const BERNER: Maker = {
  pack: 'eta-24-0475',
  partial: catalogue('Berner EASYtimber RPN', (d) => ({ threadLength: partialThread(d) })),
  full: catalogue('Berner EASYtimber RFN', () => ({})),
  wafer: catalogue('Berner EASYtimber WPN', (d) => ({ threadLength: partialThread(d) })),
  fax: 12,
  head: 14,
  washer: 25,
  fHead: (diameter) => 55 * diameter ** -0.5,
  core: 4.95,
  fy: 1000,
  yieldMoment: 25_000,
  tension: 25_000,
  reinforcingDensity: (rhoK) => Math.min(1, density(rhoK)),
  thickestInsulation: 400,
  k1From: 220,
};

/** Head pull-through in C24, N. */
export const pullThrough = ({ fHead, head }: Maker, diameter = head) => fHead(diameter) * diameter ** 2;

/** κ_c · N_pl,k of the 8 mm screw in timber, N: ETA-21/0768 3.4, and ETA-24/0475 (2.14) to (2.22). */
export function buckling({ core, fy }: Maker, rhoK: number, alpha: number) {
  const plastic = (Math.PI / 4) * core ** 2 * fy;
  const bedding = (0.19 + 0.012 * 8) * rhoK * (alpha / 180 + 0.5);
  const slenderness = Math.sqrt(plastic / Math.sqrt(bedding * 210_000 * (Math.PI / 64) * core ** 4));
  const k = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness ** 2);
  return plastic / (k + Math.sqrt(k ** 2 - slenderness ** 2));
}

/** EN 1995-1-1 (8.9) for the fully threaded 8x200 under a plate of 4 mm, which leaves 196 mm in the timber; N. */
export function underThinPlate({ yieldMoment, tension }: Maker, embedment: number, withdrawal: number) {
  const hinge = 1.15 * Math.sqrt(2 * yieldMoment * embedment * 8);
  return Math.min(0.4 * embedment * 196 * 8, hinge + Math.min(hinge, withdrawal / 4, tension / 4));
}
