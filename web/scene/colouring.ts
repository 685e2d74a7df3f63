import { STATUS_NAMES } from '../../src/report/html/markup.js';
import type { ReportedConnection } from '../../src/report/schema.js';
import { STATUSES, type Status, SYMBOLS } from '../status.js';

export type Colouring = 'status' | 'utilisation';

/** One entry of the legend, and how the connections under it are drawn. */
export interface Band {
  readonly name: string;
  readonly colour: string;
  /** Without one, its connections are marked by a dot. */
  readonly symbol?: Status;
  /** Of its marker, in pixels. It grows with the need for attention, for those who cannot tell the colours apart. */
  readonly size: number;
  readonly holds: (connection: ReportedConnection) => boolean;
}

const over =
  (limit: number): Band['holds'] =>
  ({ utilisation }) =>
    utilisation !== null && utilisation > limit;

/** A connection is in the first band that holds it. */
export const BANDS: Readonly<Record<Colouring, readonly Band[]>> = {
  status: STATUSES.map((status) => ({
    name: STATUS_NAMES[status],
    colour: SYMBOLS[status].colour,
    ...(status === 'pass' ? { size: 6 } : { size: 16, symbol: status }),
    holds: (connection) => connection.status === status,
  })),
  utilisation: [
    { name: 'Over 1', colour: SYMBOLS.fail.colour, symbol: 'fail', size: 16, holds: over(1) },
    { name: '0.8 to 1', colour: '#16306e', size: 13, holds: over(0.8) },
    { name: '0.5 to 0.8', colour: '#2f74b8', size: 10, holds: over(0.5) },
    { name: 'Up to 0.5', colour: '#62b0cf', size: 7, holds: over(-1) },
    { name: 'Not worked out', colour: '#8d8a84', size: 5, holds: () => true },
  ],
};
