/** What the reader accepts. Input past one of these is refused with the code `too-large`. */
export interface Limits {
  /** Size of the file as given. */
  readonly fileBytes: number;
  /** Size of the model inside an `.ifczip`. */
  readonly unzippedBytes: number;
  /** Brackets within brackets in one entity. */
  readonly bracketDepth: number;
  /** Entities within entities: placements, mapped items, curves, units, assemblies. A cycle is past any depth. */
  readonly nestingDepth: number;
  /** Boolean cuts made one after another in one solid. */
  readonly booleanDepth: number;
  /** Solids and curves in the whole model, once mapped items are expanded. */
  readonly items: number;
  /** Time to mesh one solid. Past it the element has a fault, and the rest is still read. */
  readonly solidSeconds: number;
  /** Solids that may hang or crash the mesher before the file is refused. */
  readonly stoppedSolids: number;
  /** Time to mesh the whole model. */
  readonly meshingSeconds: number;
}

export const MEBIBYTE = 2 ** 20;

export const LIMITS: Limits = {
  fileBytes: 1024 * MEBIBYTE,
  unzippedBytes: 1024 * MEBIBYTE,
  bracketDepth: 32,
  nestingDepth: 500,
  booleanDepth: 50_000,
  items: 5_000_000,
  solidSeconds: 30,
  stoppedSolids: 3,
  meshingSeconds: 900,
};

export const describeSize = (bytes: number): string =>
  bytes < MEBIBYTE ? `${bytes} bytes` : `${Math.round(bytes / MEBIBYTE)} MiB`;
