// The formulas of the two ETAs and EN 1995-1-1, written apart from the packs. Forces are in N.

export const sin = (degrees: number) => Math.sin((degrees * Math.PI) / 180);
export const cos = (degrees: number) => Math.cos((degrees * Math.PI) / 180);

/** k_mod / γ_M for a medium-term load in service class 1. */
export const DESIGN = 0.8 / 1.3;

/** Withdrawal of the fully threaded screw of 8 mm, from 30° to the grain of softwood. */
export const withdrawal8 = (thread: number, rho = 350) => 13.1 * 8 * thread * (rho / 350) ** 1.1;

/** Its design resistance to fracture. */
export const FRACTURE_8 = 24_100 / 1.25;

/** Its buckling resistance κ_c · N_pl,k in timber, with a core of 5.1 mm. */
export function buckling8(rho: number, alpha: number) {
  const plastic = ((Math.PI * 5.1 ** 2) / 4) * 950;
  const bedding = ((0.19 + 0.012 * 8) * rho * (90 + alpha)) / 180;
  const slenderness = Math.sqrt(plastic / Math.sqrt((bedding * 210_000 * Math.PI * 5.1 ** 4) / 64));
  const k = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness ** 2);
  return plastic / (k + Math.sqrt(k ** 2 - slenderness ** 2));
}

export const interpolate = (x: number, [x0, y0]: [number, number], [x1, y1]: [number, number]) =>
  y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);

/** EN 1995-1-1 (8.15). */
export const embedment = (d: number, rho = 350) => 0.082 * rho * d ** -0.3;

const withRope = (part: number, axial: number) => part + Math.min(part, axial / 4);

export interface Dowel {
  d: number;
  /** Nmm. */
  my: number;
  /** The least axial resistance, for the rope effect. */
  axial: number;
}

/** EN 1995-1-1 (8.6). */
export function singleShear({ d, my, axial }: Dowel, fh1: number, t1: number, fh2: number, t2: number) {
  const [b, r] = [fh2 / fh1, t2 / t1];
  const hinged = [
    ((fh1 * t1 * d) / (1 + b)) * (Math.sqrt(b + 2 * b ** 2 * (1 + r + r ** 2) + b ** 3 * r ** 2) - b * (1 + r)),
    ((1.05 * fh1 * t1 * d) / (2 + b)) * (Math.sqrt(2 * b * (1 + b) + (4 * b * (2 + b) * my) / (fh1 * d * t1 ** 2)) - b),
    ((1.05 * fh1 * t2 * d) / (1 + 2 * b)) *
      (Math.sqrt(2 * b ** 2 * (1 + b) + (4 * b * (1 + 2 * b) * my) / (fh1 * d * t2 ** 2)) - b),
    1.15 * Math.sqrt((2 * b) / (1 + b)) * Math.sqrt(2 * my * fh1 * d),
  ];
  return Math.min(fh1 * t1 * d, fh2 * t2 * d, ...hinged.map((part) => withRope(part, axial)));
}

/** EN 1995-1-1 (8.9). */
export const thinPlate = ({ d, my, axial }: Dowel, fh: number, t: number) =>
  Math.min(0.4 * fh * t * d, withRope(1.15 * Math.sqrt(2 * my * fh * d), axial));

/** EN 1995-1-1 (8.10). */
export const thickPlate = ({ d, my, axial }: Dowel, fh: number, t: number) =>
  Math.min(
    fh * t * d,
    withRope(fh * t * d * (Math.sqrt(2 + (4 * my) / (fh * d * t ** 2)) - 1), axial),
    withRope(2.3 * Math.sqrt(my * fh * d), axial),
  );

/** The fully threaded screw of 8 mm. */
export const full8 = (axial: number): Dowel => ({ d: 8, my: 20_300, axial });
