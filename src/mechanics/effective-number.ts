/** EN 1995-1-1 Table 8.1, as [a1 / d, k_ef]. Below 7 d it is the line for pre-drilled holes. */
const K_EF = [
  [4, 0.5],
  [7, 0.7],
  [10, 0.85],
  [14, 1],
] as const;

/** The table has no value below 4 d, where a row counts as one screw. */
export function kEf(spacingInDiameters: number): number {
  const index = K_EF.findIndex(([spacing]) => spacing >= spacingInDiameters);
  if (index < 0) return 1;
  if (index === 0) return spacingInDiameters > 3.9 ? K_EF[0][1] : 0;
  const [[x0, y0], [x1, y1]] = [K_EF[index - 1]!, K_EF[index]!];
  return y0 + ((y1 - y0) * (spacingInDiameters - x0)) / (x1 - x0);
}

/** EN 1995-1-1 (8.17), for one row along the grain. */
export const effectiveNails = (count: number, a1: number, d: number): number => count ** kEf(a1 / d);

/** EN 1995-1-1 (8.34), for one row along the grain. */
export const effectiveBolts = (count: number, a1: number, d: number): number =>
  count === 1 ? 1 : Math.min(count, count ** 0.9 * (a1 / (13 * d)) ** 0.25);
