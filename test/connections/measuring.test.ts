import { describe, expect, it } from 'vitest';
import { lapJoint, type Member, merge, type Scene, type Screw } from '../../fixtures/builder/index.js';
import type { ReportedConnection } from '../../src/report/schema.js';
import { type Case, checkCases } from '../support/check.js';

const screw = (
  x: number,
  y: number,
  z: number,
  direction: Screw['direction'] = [0, 0, -1],
  designation = 'ESSVE C-FT 8x200',
): Screw => ({
  designation,
  head: [x, y, z],
  direction,
});
const timber = (name: string, min: Screw['head'], max: Screw['head'], more: Partial<Member> = {}) =>
  ({ name, material: 'C24', min, max, ...more }) as Member;

/** Two screws through an 80 mm member into one that is 200 wide, 160 deep and ends 200 beyond them. */
const HEAD = timber('Head', [-1000, -100, 0], [1000, 100, 80]);
const POINT = timber('Point', [-1000, -100, -160], [320, 100, 0]);
const PAIR = [screw(0, 0, 80), screw(120, 0, 80)];
const withPoint = (point: Member | Partial<Member>): Scene => ({
  members: [HEAD, { ...POINT, ...point } as Member],
  screws: PAIR,
});

function boxMesh([x0, y0, z0]: number[], [x1, y1, z1]: number[], without?: number) {
  const points = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => [i & 1 ? x1 : x0, i & 2 ? y1 : y0, i & 4 ? z1 : z0] as never);
  const faces = [
    [0, 2, 3, 1],
    [4, 5, 7, 6],
    [0, 1, 5, 4],
    [2, 6, 7, 3],
    [0, 4, 6, 2],
    [1, 3, 7, 5],
  ];
  return { points, faces: faces.filter((_, i) => i !== without) };
}

/** The point-side member with a square hole of this size cut into its mesh around each screw. */
function holed(size: number): Scene {
  const half = size / 2;
  return withPoint({
    openings: PAIR.map(({ head: [x] }) => ({ min: [x - half, -half, -170], max: [x + half, half, 10] })),
  } as Partial<Member>);
}

const CASES = {
  plain: { scene: withPoint({}) },
  holed: { scene: holed(10) },
  housing: { scene: withPoint({ openings: [{ min: [-50, 30, -90], max: [50, 110, -60] }] } as Partial<Member>) },
  slot: { scene: withPoint({ openings: [{ min: [-1100, 25, -170], max: [200, 35, 10] }] } as Partial<Member>) },
  openBox: {
    scene: {
      members: [HEAD, { name: 'Point', material: 'C24', mesh: boxMesh([-1000, -100, -160], [320, 100, 0], 5) }],
      screws: PAIR,
    },
  },
  studs: {
    scene: {
      members: [
        timber('Rail', [-300, -300, 0], [900, 300, 80]),
        {
          name: 'Studs',
          material: 'C24',
          solids: [0, 600].map((x) => ({ min: [x - 45, -1000, -160], max: [x + 45, 1000, 0] })),
        } as Member,
      ],
      screws: [screw(0, -60, 80), screw(0, 60, 80), screw(600, -60, 80), screw(600, 60, 80)],
    },
  },
  twoLengths: {
    scene: {
      members: [
        HEAD,
        {
          name: 'Point',
          material: 'C24',
          solids: [
            { min: [-1000, -100, -160], max: [60, 100, 0] },
            { min: [60, -100, -160], max: [720, 100, 0] },
          ],
        } as Member,
      ],
      screws: PAIR,
    },
  },
  doubled: { scene: { members: [HEAD, POINT], screws: [...PAIR, ...PAIR] } },
  gap: { scene: withPoint({ max: [320, 100, -6] } as Partial<Member>) },
  lining: {
    scene: merge(withPoint({ max: [320, 100, -12.5] } as Partial<Member>), {
      members: [timber('Board', [-1000, -100, -12.5], [320, 100, 0], { material: 'Gypsum board' })],
    }),
  },
  overlap: { scene: withPoint({ max: [320, 100, 30] } as Partial<Member>) },
  envelope: {
    scene: merge(withPoint({}), {
      members: [timber('Hull', [-1100, -150, -160], [1100, 150, 80], { material: 'XQ-1' })],
    }),
  },
  drawnShort: { scene: { members: [HEAD, POINT], screws: PAIR.map((own) => ({ ...own, drawnLength: 160 })) } },
  // The tips stop 40 mm, or 30 mm, short of the far face; 4 d is 32 mm.
  opposed: { scene: opposed(160) },
  opposedDeep: { scene: opposed(150) },
  arch: { scene: arch(false) },
  archWithAxis: { scene: arch(true) },
  cube: {
    scene: {
      members: [HEAD, { name: 'Block', material: 'C24', mesh: boxMesh([-130, -170, -300], [250, 170, 0]) }],
      screws: PAIR,
    },
  },
  wideLap: { scene: lapJoint({ rows: 8, columns: 8, a1: 100, a2: 45 }) },
} satisfies Record<string, Case>;

function opposed(depth: number): Scene {
  return {
    members: [
      HEAD,
      timber('Point', [-1000, -100, -depth], [400, 100, 0]),
      timber('Under', [-1000, -100, -depth - 80], [1000, 100, -depth]),
    ],
    screws: [...PAIR, screw(20, 0, -depth - 80, [0, 0, 1]), screw(140, 0, -depth - 80, [0, 0, 1])],
  };
}

/** A cleat on the side of an arch of 6 m radius, 20° from the crown, with its screws in line along the grain there. */
function arch(axis: boolean): Scene {
  const at = (degrees: number) =>
    screw(
      6000 * Math.sin((degrees * Math.PI) / 180),
      -160,
      6000 * Math.cos((degrees * Math.PI) / 180) - 6000,
      [0, 1, 0],
    );
  const [cos, sin] = [Math.cos(Math.PI / 9), Math.sin(Math.PI / 9)];
  const [x, , z] = at(20).head;
  return {
    members: [
      {
        name: 'Cleat',
        material: 'C24',
        origin: [x - 500 * cos - 100 * sin, -160, z + 500 * sin - 100 * cos],
        x: [cos, 0, -sin],
        y: [0, 1, 0],
        size: [1000, 80, 200],
      },
      {
        name: 'Arch',
        material: 'GL24h',
        axis,
        arch: { crown: [0, 0, 0], radius: 6000, sweep: 70, width: 160, depth: 400 },
      },
    ],
    screws: [at(19.4), at(20.6)],
  };
}

describe('measuring', async () => {
  const checked = await checkCases(Object.values(CASES));
  const found = Object.fromEntries(Object.keys(CASES).map((name, i) => [name, checked[i]!])) as Record<
    keyof typeof CASES,
    ReportedConnection
  >;
  const inPoint = ({ checks, members }: ReportedConnection, rule: string) =>
    checks.find((own) => own.rule === rule && own.member === members.at(-1)!.globalId);
  const open = ({ checks }: ReportedConnection) =>
    checks.filter(({ status }) => status !== 'pass').map(({ rule, status }) => `${rule} ${status}`);

  it.each(['plain', 'holed', 'openBox', 'envelope'] as const)('takes the drawn sizes of the %s member', (name) => {
    const connection = found[name];
    expect(open(connection)).toEqual([]);
    expect(connection.screws.map(({ path }) => path.map(({ length }) => length))).toEqual([
      [80, 120],
      [80, 120],
    ]);
    const rules = ['spacing.a1', 'distance.end', 'distance.edge', 'thickness.minimum', 'penetration.minimum'];
    expect(rules.map((rule) => inPoint(connection, rule)?.actual)).toEqual([120, 200, 100, 160, 120]);
  });

  it('takes a housing as an edge, at whatever depth the screw passes it', () => {
    expect(inPoint(found.housing, 'distance.edge')).toMatchObject({ status: 'fail', actual: 30 });
  });

  it('takes a narrow slot as an edge, though it is no wider than a drill hole', () => {
    expect(inPoint(found.slot, 'distance.edge')).toMatchObject({ status: 'fail', actual: 25 });
  });

  it('measures each stud of one element alone', () => {
    expect(found.studs.screws).toHaveLength(2);
    expect(inPoint(found.studs, 'distance.edge')?.actual).toBe(45);
    expect(inPoint(found.studs, 'spacing.a1')?.actual).toBe(120);
  });

  it('joins solids that lie end to end in one element', () => {
    expect(found.twoLengths.screws).toHaveLength(2);
    expect(inPoint(found.twoLengths, 'distance.end')?.actual).toBe(600);
  });

  it('counts screws that are drawn twice once, and says so', () => {
    expect(found.doubled.screws).toHaveLength(2);
    expect(open(found.doubled)).toEqual(['geometry.clash review']);
  });

  it.each([
    ['gap', 'geometry.gap'],
    ['lining', 'geometry.gap'],
    ['overlap', 'geometry.readable'],
    ['drawnShort', 'geometry.length'],
  ] as const)('has the %s case reviewed under %s', (name, rule) => {
    expect(found[name].status).toBe('review');
    expect(open(found[name])).toContain(`${rule} review`);
  });

  it('lists a lining between two members in the path', () => {
    expect(found.lining.screws[0]!.path.map(({ length }) => length)).toEqual([80, 12.5, 107.5]);
    expect(found.lining.members).toHaveLength(2);
  });

  it('lets screws from opposite faces overlap only if each stops more than 4 d short', () => {
    expect(open(found.opposed)).toEqual([]);
    expect(inPoint(found.opposedDeep, 'spacing.a1')).toMatchObject({ status: 'fail', actual: 20 });
  });

  it('follows the grain of a curved member along its axis, and asks where it has none', () => {
    expect(open(found.archWithAxis)).toEqual([]);
    // 1.2° of a 6 m radius.
    expect(inPoint(found.archWithAxis, 'spacing.a1')?.actual).toBeCloseTo(125.6, 0);
    expect(open(found.arch)).toContain('material.grain review');
  });

  it('finds the least spacings among many screws', () => {
    expect(found.wideLap.screws).toHaveLength(64);
    expect(['spacing.a1', 'spacing.a2'].map((rule) => inPoint(found.wideLap, rule)?.actual)).toEqual([100, 45]);
  });

  it('asks for the grain of a block that does not show it', async () => {
    const [alone] = await checkCases([
      { scene: { ...CASES.cube.scene, members: [{ ...HEAD, material: 'S355' }, CASES.cube.scene.members[1]!] } },
    ]);
    expect(alone!.checks.find(({ rule }) => rule === 'material.grain')).toMatchObject({
      status: 'review',
      needs: ['grain'],
    });
  });
});
