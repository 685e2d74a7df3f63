import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  globalIdOf,
  IfcWriter,
  type Joint,
  lapJoint,
  move,
  type Options,
  type Scene,
} from '../fixtures/builder/index.js';
import { centred, grid, screwAt } from '../fixtures/builder/joint-parts.js';
import { loft, times } from '../fixtures/builder/polyhedron.js';
import { seeded } from '../fixtures/builder/random.js';
import { type Member, sizeOf } from '../fixtures/builder/scene.js';
import type { Vec3 } from '../src/geometry/vector.js';

export interface BenchModel {
  readonly about: string;
  /** Written one by one, so that only one is in memory. */
  scenes(): Iterable<Scene>;
  readonly options?: Options;
  loads?(): Iterable<string>;
}

export interface BenchFiles {
  readonly model: string;
  readonly config: string;
  readonly loads?: string;
}

const CONFIGURATION = `serviceClass: 1
predrilled: false
coating: electrogalvanised
loadDuration: medium-term
loading: lateral
`;

const SCREWS_IN_JOINT = 4;
const STRENGTH_CLASSES = ['C16', 'C24', 'C30', 'GL24c', 'GL24h', 'GL28c'];
const FAULTY_SHARE = 0.05;

const PRODUCTS = [
  ...[160, 200, 240, 300].map((length) => ({ designation: `ESSVE C-FT 8x${length}` })),
  ...['6x140', '6x180', '8x180', '8x240'].map((size) => ({ designation: `ESSVE C-PT ${size}` })),
  ...['ESCRC 5x120', 'ESCRC 8x200', 'ESCR 6x140', 'ESCRFTC 10x260'].map((name) => ({
    designation: `Simpson Strong-Tie ${name}`,
  })),
  ...['6x160', '8x180'].map((size) => ({
    designation: `SWG WCS ${size}`,
    typeInputs: { threadLength: 70, head: 'countersunk' as const },
  })),
  { designation: 'SWG WCS VG 8x260', typeInputs: { threadLength: 245, head: 'countersunk' as const } },
  ...['8x200', '10x300'].map((size) => ({ designation: `Berner EASYtimber RFN ${size}` })),
  { designation: 'Berner EASYtimber RPN 6x150', typeInputs: { threadLength: 70 } },
];

/** Lap joints of four screws, 50 by 50 to a storey. */
function* joints(count: number, joint: () => Joint = () => ({})): Iterable<Scene> {
  for (let i = 0; i < count; i++) {
    const { head, point, ...rest } = joint();
    const level = Math.floor(i / 2500);
    const storey = `Level ${level + 1}`;
    const scene = lapJoint({
      ...rest,
      head: { ...head, name: `Purlin ${i + 1}`, storey },
      point: { ...point, name: `Beam ${i + 1}`, storey },
    });
    const screws = scene.screws.map((screw) => ({ ...screw, storey }));
    yield move({ ...scene, screws }, [(i % 50) * 3000, (Math.floor(i / 50) % 50) * 3000, level * 3000]);
  }
}

/** Sound under a load in any direction by EN 1995-1-1 Table 8.2 and (8.18), but for one in twenty with a short end. */
function differentJoints(): () => Joint {
  const random = seeded(1);
  const pick = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)]!;
  return () => {
    const screw = pick(PRODUCTS);
    const { diameter: d, length } = sizeOf(screw);
    const diameters = (least: number, most: number): number => Math.ceil(d * (least + (most - least) * random()));
    const side = (): Joint['head'] => ({
      material: pick(STRENGTH_CLASSES),
      end: diameters(15, 25),
      edge: diameters(10, 14),
    });
    const thickness = diameters(10, 12);
    const fault = random() < FAULTY_SHARE ? { end: diameters(5, 9) } : {};
    return {
      screw,
      a1: diameters(12, 18),
      a2: diameters(12, 15),
      crossing: random() < 0.5,
      head: { ...side(), ...fault, thickness },
      point: { ...side(), thickness: Math.max(length - thickness, 10 * d) + diameters(1, 8) },
    };
  };
}

/** 100 ribs of 50 screws each, on one panel. */
function ribbedPanel(): Scene {
  const [along, across] = [centred(50, 74), centred(100, 160)];
  const panel: Member = {
    name: 'Panel',
    material: 'CLT C24',
    ifcClass: 'IfcSlab',
    min: [-8200, -2000, -160],
    max: [8200, 2000, 0],
  };
  const ribs = across.map(
    (x, i): Member => ({ name: `Rib ${i + 1}`, material: 'C24', min: [x - 65, -1950, 0], max: [x + 65, 1950, 60] }),
  );
  const screws = grid(along, across, (y, x) => screwAt('ESSVE C-PT 6x140', [x, y, 60], [0, 0, -1]));
  return { members: [panel, ...ribs], screws };
}

/** A beam of 12,501 cross-sections, 100,004 triangles, under 50 purlins. Its underside ripples, so none is redundant. */
function finelyMeshedBeam(): Scene {
  const sections = times(12_501, (i): Vec3[] => {
    const [x, z] = [2 * i - 12_500, -400 - (i % 2)];
    return [
      [x, -130, z],
      [x, 130, z],
      [x, 130, 0],
      [x, -130, 0],
    ];
  });
  const purlins = centred(50, 480).map((x, i) =>
    move(lapJoint({ crossing: true, a2: 100, head: { name: `Purlin ${i + 1}` } }), [x, 0, 0]),
  );
  return {
    members: [{ name: 'Beam', material: 'GL24h', mesh: loft(sections) }, ...purlins.map(({ members }) => members[0]!)],
    screws: purlins.flatMap(({ screws }) => screws),
  };
}

function* loadRows(connections: number, cases: number): Iterable<string> {
  const random = seeded(2);
  const force = (): string => (8 * random() - 4).toFixed(2);
  yield 'connection,case,Fx,Fy,Fz\n';
  for (let i = 0; i < connections; i++) {
    const id = globalIdOf(i * SCREWS_IN_JOINT);
    for (let k = 1; k <= cases; k++) yield `${id},ULS ${k},${force()},${force()},${force()}\n`;
  }
}

export const MODELS: Readonly<Record<string, BenchModel>> = {
  like: { about: '100,000 screws in 25,000 like connections', scenes: () => joints(25_000) },
  different: {
    about: '100,000 screws in 25,000 different connections',
    scenes: () => joints(25_000, differentJoints()),
  },
  'like-tenth': { about: '10,000 screws in 2,500 like connections', scenes: () => joints(2500) },
  'different-tenth': {
    about: '10,000 screws in 2,500 different connections',
    scenes: () => joints(2500, differentJoints()),
  },
  drilled: {
    about: '4,000 screws, every drill hole an opening',
    scenes: () => joints(1000),
    options: { drillHoles: true },
  },
  panel: { about: '5,000 screws in one CLT panel', scenes: () => [ribbedPanel()] },
  triangles: {
    about: '200 screws in one member of 100,000 triangles',
    scenes: () => [finelyMeshedBeam()],
    options: { members: 'triangulated' },
  },
  threads: {
    about: '10,000 screws with modelled threads',
    scenes: () => joints(2500, differentJoints()),
    options: { screws: 'thread' },
  },
  loads: {
    about: '100,000 rows of loads on 2,500 connections',
    scenes: () => joints(2500),
    loads: () => loadRows(2500, 40),
  },
};

function writeInChunks(path: string, produce: (sink: (text: string) => void) => void): void {
  const file = openSync(path, 'w');
  let chunk = '';
  try {
    produce((text) => {
      chunk += text;
      if (chunk.length < 1 << 16) return;
      writeFileSync(file, chunk);
      chunk = '';
    });
    writeFileSync(file, chunk);
  } finally {
    closeSync(file);
  }
}

export function generate(name: string, folder: string): BenchFiles {
  const { scenes, options, loads } = MODELS[name]!;
  const files = { model: join(folder, `${name}.ifc`), config: join(folder, 'timberlint.yaml') };
  mkdirSync(folder, { recursive: true });
  writeFileSync(files.config, CONFIGURATION);
  writeInChunks(files.model, (sink) => {
    const writer = new IfcWriter(sink, options);
    for (const scene of scenes()) writer.add(scene);
    writer.finish();
  });
  if (!loads) return files;
  const table = join(folder, `${name}.csv`);
  writeInChunks(table, (sink) => {
    for (const row of loads()) sink(row);
  });
  return { ...files, loads: table };
}
