import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  cltNarrowFace,
  crossedPairs,
  endGrainJoint,
  globalIdOf,
  inclinedJoint,
  insulatedBatten,
  lapJoint,
  MEMBER_GEOMETRIES,
  type Options,
  onSite,
  panelJoint,
  reinforcedHole,
  reinforcedNotch,
  reinforcedSupport,
  SCHEMAS,
  SCREW_GEOMETRIES,
  sideBySide,
  steelJoint,
  writeIfc,
} from '../../fixtures/builder/index.js';
import { runCheck } from '../../src/check/check.js';
import type { Report } from '../../src/index.js';
import { checkScene, file, loadsFile, STATED } from '../support/check.js';

const JOINTS = [
  { scene: lapJoint({ point: { end: 100 } }), force: [6, 2, 3] },
  { scene: lapJoint({ crossing: true, screw: 'Simpson ESCRC 6x140', a2: 80 }), force: [0, 3, 0] },
  { scene: steelJoint({ screw: 'Berner RFN 8x200', a1: 50 }), force: [12, 0, 0] },
  { scene: panelJoint({ screw: 'ESSVE C-PT 6x80' }) },
  { scene: inclinedJoint(), force: [15, 0, 0] },
  { scene: crossedPairs(), force: [20, 0, 0] },
  { scene: endGrainJoint({ screw: 'ESSVE C-FT 8x260' }), force: [0, 0, 5] },
  { scene: cltNarrowFace({ screw: 'ESSVE C-FT 8x260', columns: 4 }) },
  { scene: insulatedBatten(), force: [3, 0, 0] },
  { scene: reinforcedSupport() },
  { scene: reinforcedNotch({ asOpening: true }) },
  { scene: reinforcedHole({ shape: 'rectangular' }) },
] as const;
const SCENE = sideBySide(...JOINTS.map(({ scene }) => scene));

function checkAs(ifc: Options) {
  let count = 0;
  const loads = JOINTS.flatMap((joint) => {
    const connection = globalIdOf(count);
    count += joint.scene.screws.length;
    if (!('force' in joint)) return [];
    const [Fx, Fy, Fz] = onSite(joint.force, ifc.site).map((part) => part.toFixed(9));
    return [{ connection, Fx: Fx!, Fy: Fy!, Fz: Fz! }];
  });
  return checkScene(SCENE, { ifc, loads, config: { ...STATED, insulationStrength: 0.12, kc90: 1.5 } });
}

/** Statuses as text, and figures in the same order. */
function resultsOf({ connections }: Report) {
  const sorted = connections.toSorted((a, b) => a.id.localeCompare(b.id));
  const checks = sorted.map((own) =>
    own.checks.toSorted((a, b) => `${a.rule}${a.member}`.localeCompare(`${b.rule}${b.member}`)),
  );
  return {
    statuses: sorted.map(({ id, status, screws }, i) => [
      id,
      status,
      screws.length,
      checks[i]!.map((own) => `${own.rule} ${own.status}`),
    ]),
    figures: sorted.flatMap(({ id, resistance, utilisation }, i) =>
      Object.entries({
        ...resistance?.screw,
        axial: resistance?.axialDesign,
        across: resistance?.lateralDesign,
        largest: resistance?.largestForce,
        utilisation,
        ...Object.fromEntries(
          checks[i]!.flatMap((own, k) => [
            [`${own.rule} ${k}`, own.actual],
            [`limit ${k}`, own.required],
          ]),
        ),
      }).map(([name, value]) => [`${id} ${name}`, value ?? -1] as const),
    ),
  };
}

function expectSame(report: Report, reference: Report) {
  const [got, wanted] = [resultsOf(report), resultsOf(reference)];
  expect(got.statuses).toEqual(wanted.statuses);
  const differing = got.figures.filter(
    ([, value], i) => Math.abs(value - wanted.figures[i]![1]) > 0.002 * Math.abs(value) + 0.06,
  );
  expect(differing).toEqual([]);
}

describe('how a model is written changes no result', async () => {
  const reference = await checkAs({});

  it('has passes, fails and loads to compare', () => {
    expect(reference.summary.connections).toBe(JOINTS.length);
    expect(reference.summary.pass).toBeGreaterThan(4);
    expect(reference.summary.fail).toBeGreaterThan(0);
    expect(reference.warnings).toEqual([]);
  });

  it.each(SCREW_GEOMETRIES.map((screws, i) => ({ screws, members: MEMBER_GEOMETRIES[i % MEMBER_GEOMETRIES.length] })))(
    'with $screws screws in $members members',
    async (ifc) => expectSame(await checkAs(ifc), reference),
  );

  it('in any schema, unit, placement, kind of geometry and order', async () => {
    const number = (most: number) => fc.integer({ min: -most, max: most });
    const options = fc.record({
      schema: fc.constantFrom(...SCHEMAS),
      unit: fc.constantFrom('mm', 'cm', 'm', 'inch', 'foot' as const),
      members: fc.constantFrom(...MEMBER_GEOMETRIES),
      screws: fc.constantFrom(...SCREW_GEOMETRIES),
      drillHoles: fc.boolean(),
      shuffle: fc.nat(),
      site: fc.record({
        axis: fc.tuple(number(5), number(5), fc.integer({ min: 1, max: 5 })),
        degrees: number(180),
        offset: fc.tuple(number(2e9), number(2e9), number(1e6)),
      }),
    });
    await fc.assert(
      fc.asyncProperty(options, async (ifc) => expectSame(await checkAs(ifc as Options), reference)),
      { seed: 5, numRuns: Number(process.env.RUNS ?? 8), endOnFailure: true },
    );
  });
});

it('gives the same report whether or not like connections share their assessment', async () => {
  // Few values of each, so that many joints are alike and many differ in one thing only.
  const joint = fc.record({
    screw: fc.constantFrom('ESSVE C-FT 8x200', 'SWG WCS 8x200'),
    a1: fc.constantFrom(60, 120),
    end: fc.constantFrom(100, 200),
    material: fc.constantFrom('C24', 'GL24'),
    Fx: fc.constantFrom(0, 0, 9),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(joint, { minLength: 60, maxLength: 60 }), async (joints) => {
      const scenes = joints.map(({ screw, a1, end, material }) => lapJoint({ screw, a1, point: { end, material } }));
      const options = {
        models: [file('model.ifc', writeIfc(sideBySide(...scenes)))],
        loads: loadsFile(
          joints.flatMap(({ Fx }, i) => (Fx ? [{ connection: globalIdOf(4 * i), case: 'ULS', Fx }] : [])),
        ),
      };
      const [cached, uncached] = [await runCheck(options, false), await runCheck(options, true)];
      expect(new Set(cached.connections.map(({ zones }) => zones)).size).toBeLessThan(joints.length);
      expect(JSON.stringify(cached)).toBe(JSON.stringify(uncached));
    }),
    { seed: 8, numRuns: 2, endOnFailure: true },
  );
});
