// EN 1995-1-1 8.2.2 in N and mm, written apart from the packs.

export interface Dowel {
  d: number;
  /** Yield moment. */
  M: number;
  fh1: number;
  fh2: number;
  t1: number;
  t2: number;
  /** The axial resistance that gives the rope effect. */
  hold: number;
}

/** (8.15) */
export const embedment = (rhoK: number, d: number) => 0.082 * rhoK * d ** -0.3;

function modes({ d, M, fh1, fh2, t1, t2, hold }: Dowel) {
  const [B, r] = [fh2 / fh1, t2 / t1];
  const roped = (part: number) => part + Math.min(hold / 4, part);
  const rootC = Math.sqrt(B + 2 * B ** 2 * (1 + r + r ** 2) + B ** 3 * r ** 2);
  const rootD = Math.sqrt(2 * B * (1 + B) + (4 * B * (2 + B) * M) / (fh1 * d * t1 ** 2));
  const rootE = Math.sqrt(2 * B ** 2 * (1 + B) + (4 * B * (1 + 2 * B) * M) / (fh1 * d * t2 ** 2));
  return {
    a: fh1 * t1 * d,
    b: fh2 * t2 * d,
    c: roped(((fh1 * t1 * d) / (1 + B)) * (rootC - B * (1 + r))),
    d: roped(((1.05 * fh1 * t1 * d) / (2 + B)) * (rootD - B)),
    e: roped(((1.05 * fh1 * t2 * d) / (1 + 2 * B)) * (rootE - B)),
    f: roped(1.15 * Math.sqrt((2 * B) / (1 + B)) * Math.sqrt(2 * M * fh1 * d)),
  };
}

/** (8.6), in kN. */
export const singleShear = (dowel: Dowel) => Math.min(...Object.values(modes(dowel))) / 1000;

/** (8.7), in kN. */
export function doubleShear(dowel: Dowel) {
  const { a, b, d, f } = modes(dowel);
  return Math.min(a, b / 2, d, f) / 1000;
}
