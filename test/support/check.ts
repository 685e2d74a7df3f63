import { globalIdOf, type Options, type Scene, sideBySide, writeIfc } from '../../fixtures/builder/index.js';
import { type CheckOptions, check } from '../../src/index.js';
import type { Inputs } from '../../src/project/vocabulary.js';

/** Every general input stated, so that a test's own subject is all that decides. */
export const STATED = {
  serviceClass: 1,
  predrilled: false,
  coating: 'electrogalvanised',
  loadDuration: 'medium-term',
  loading: 'lateral',
} as const;

const COLUMNS = 'case duration Fx Fy Fz axial lateral force moment qParallel qPerpendicular pointLoad'.split(' ');

/** The cells of one row of loads, but for its connection. */
export type Load = Record<string, number | string>;

export const file = (name: string, text: string) => ({ name, bytes: new TextEncoder().encode(text) });

export const loadsFile = (rows: readonly (Load & { connection: string })[]) =>
  file(
    'loads.csv',
    [['connection', ...COLUMNS], ...rows.map((row) => [row.connection, ...COLUMNS.map((column) => row[column] ?? '')])]
      .map((cells) => cells.join(','))
      .join('\n'),
  );

interface Extras extends Partial<Omit<CheckOptions, 'config' | 'loads'>> {
  config?: object;
  /** A row with no connection is for the scene's first screw. */
  loads?: readonly Load[];
  ifc?: Options;
}

export function checkScene(scene: Scene, { config = STATED, loads, ifc, ...options }: Extras = {}) {
  return check({
    models: [file('model.ifc', writeIfc(scene, ifc))],
    config: file('timberlint.json', JSON.stringify(config)),
    loads: loads?.length ? loadsFile(loads.map((row) => ({ connection: globalIdOf(0), ...row }))) : undefined,
    ...options,
  });
}

export interface Case {
  scene: Scene;
  /** Over the configuration, for the connection of the scene's first screw and for all its members. */
  inputs?: Inputs;
  loads?: readonly Load[];
}

/** Checks many cases in one model, which is far quicker than one by one. Gives the connection of each first screw. */
export async function checkCases(cases: readonly Case[], config: object = STATED) {
  let count = 0;
  const ids = cases.map(({ scene }) => {
    count += scene.screws.length;
    return globalIdOf(count - scene.screws.length);
  });
  const overrides = cases.flatMap(({ inputs }, i) => (inputs ? [{ where: { connection: ids[i] }, ...inputs }] : []));
  const report = await checkScene(sideBySide(...cases.map(({ scene }) => scene)), {
    config: { ...config, overrides },
    loads: cases.flatMap(({ loads = [] }, i) => loads.map((row) => ({ ...row, connection: ids[i]! }))),
  });
  return ids.map((id) => report.connections.find(({ screws }) => screws.some(({ globalId }) => globalId === id))!);
}
