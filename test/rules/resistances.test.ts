// What the shared pack's formulas make of stacks, mixtures and factors. The screws' values are those of ETA-24/0475.
import { beforeAll, describe, expect, it } from 'vitest';
import { type Joint, lapJoint, panelJoint, reinforcedSupport, steelJoint } from '../../fixtures/builder/index.js';
import type { ReportedConnection } from '../../src/report/schema.js';
import { type Case, checkCases, checkScene, STATED } from '../support/check.js';
import { doubleShear, embedment, singleShear } from './yield-model.js';

const screw = 'Berner EASYtimber RPN 8x200';
const DESIGN = 0.8 / 1.3;
/** Head pull-through in C24, (2.12), in N. */
const HEAD = 55 * 14 ** 1.5;
const fh = embedment(350, 8);
const RPN = { d: 8, M: 25_000, fh1: fh, fh2: fh, hold: HEAD };

const along = (joint: Joint, build = lapJoint, inputs?: Case['inputs']): Case => ({
  scene: build({ screw, ...joint }),
  inputs: { threadLength: 80, ...inputs },
  loads: [{ Fx: 5 }],
});
const stack = (head: number, middle: number, material = 'C24') =>
  along({ head: { thickness: head }, middle: { thickness: middle, material } });

/** The second row is of another screw. */
function mixed(designation: string, load: Record<string, number>): Case {
  const { scene, inputs } = along({});
  const screws = scene.screws.map((own, i) => (i < 2 ? own : { ...own, designation }));
  return { scene: { ...scene, screws }, inputs, loads: [load] };
}

const CASES = {
  hinges: stack(70, 60),
  thinMiddle: stack(80, 30),
  shortPoint: stack(80, 96),
  denseMiddle: stack(40, 100, 'GL32h'),
  steelOnTwo: along({ middle: {} }, steelJoint),
  looseHoles: along({}, steelJoint, { closeFit: false }),
  mixedAcross: mixed('Berner EASYtimber RPN 6x200', { Fx: 5 }),
  mixedAlong: mixed('Berner EASYtimber RPN 6x200', { Fz: 2 }),
  twoMakers: mixed('ESSVE C-FT 8x200', { Fz: 2 }),
  withStranger: mixed('Wood screw 8x200', { Fx: 1 }),
  osb: along({}, panelJoint, { serviceClass: 2 }),
  outdoorSteel: along({}, steelJoint, { serviceClass: 3 }),
};

let found: Record<keyof typeof CASES, ReportedConnection>;
beforeAll(async () => {
  const connections = await checkCases(Object.values(CASES));
  found = Object.fromEntries(Object.keys(CASES).map((name, i) => [name, connections[i]])) as typeof found;
});
const resistanceOf = (name: keyof typeof CASES) => found[name].resistance!;

describe('three members, (8.7)', () => {
  it.each([
    ['hinges', { t1: 70, t2: 60 }],
    ['thinMiddle', { t1: 80, t2: 30 }],
    // The point has 24 mm of thread, which also limits the rope effect.
    ['shortPoint', { t1: 24, t2: 96, hold: 12 * 8 * 24 }],
    ['denseMiddle', { t1: 40, t2: 100, fh2: embedment(440, 8) }],
  ] as const)('%s', (name, sizes) => {
    const expected = doubleShear({ ...RPN, ...sizes });
    expect(found[name].members.map(({ role }) => role)).toEqual(['head', 'middle', 'point']);
    expect(resistanceOf(name).screw.lateral).toBeCloseTo(expected, 2);
    expect(found[name].utilisation).toBeCloseTo(5 / (4 * DESIGN * expected), 2);
  });

  it('takes the slip modulus of the first plane', () => {
    expect(found.denseMiddle.stiffness!.lateral).toBeCloseTo((4 * Math.sqrt(420 * 490) ** 1.5 * 8) / 23 / 1000, 1);
  });

  it('is for review with steel on two timbers, which no equation covers', () => {
    const check = found.steelOnTwo.checks.find(({ rule }) => rule === 'capacity.lateral');
    expect(check).toMatchObject({ status: 'review', actual: null });
  });
});

it('takes a thick plate with loose holes as a thin one, (8.9)', () => {
  const hinge = 1.15 * Math.sqrt(2 * 25_000 * fh * 8);
  expect(resistanceOf('looseHoles').screw.lateral).toBeCloseTo((hinge + (12 * 8 * 80) / 4) / 1000, 2);
});

describe('different screws in one connection', () => {
  const headOf6 = 55 * 12 ** 1.5;

  it('are all as weak as the weakest', () => {
    const fh6 = embedment(350, 6);
    const lateral = singleShear({ d: 6, M: 10_000, fh1: fh6, fh2: fh6, t1: 80, t2: 120, hold: headOf6 });
    expect(found.mixedAcross.screws).toHaveLength(4);
    expect(resistanceOf('mixedAcross').lateralDesign).toBeCloseTo(4 * DESIGN * lateral, 2);
    expect(found.mixedAlong.utilisation).toBeCloseTo(2000 / (4 ** 0.9 * DESIGN * headOf6), 2);
  });

  it('may be of two makers', () => {
    expect(found.twoMakers.screws).toHaveLength(4);
    // ESSVE's 15 mm head has 12.4 N/mm² in ETA-22/0789, and is the weaker.
    expect(found.twoMakers.utilisation).toBeCloseTo(2000 / (4 ** 0.9 * DESIGN * 12.4 * 15 ** 2), 3);
  });

  it('do not pass if no pack knows one of them', () => {
    expect(found.withStranger.status).toBe('review');
    expect(found.withStranger.checks).toContainEqual(
      expect.objectContaining({ rule: 'product.known', status: 'review' }),
    );
  });
});

describe('k_mod', () => {
  const kmodOf = (name: keyof typeof CASES) =>
    (1.3 * resistanceOf(name).lateralDesign!) / (4 * resistanceOf(name).screw.lateral!);

  it('of OSB/3 on timber in service class 2 is the root of their product, (2.6)', () => {
    expect(kmodOf('osb')).toBeCloseTo(Math.sqrt(0.55 * 0.8), 2);
  });

  it('under steel is the timber’s', () => expect(kmodOf('outdoorSteel')).toBeCloseTo(0.65, 2));
});

describe('partial factors', () => {
  // Its 388 mm of thread hold 37.2 kN, and its steel 25 kN.
  const scene = steelJoint({ screw: 'Berner EASYtimber RFN 8x400' });
  const timber = 0.8 * 12 * 8 * 0.388;

  it.each([
    ['recommended', {}, 1.3, 25 / 1.25],
    ['stated for connections, over an annex', { annex: 'DK', factors: { connections: 1.6 } }, 1.6, timber / 1.6],
    ['stated for steel', { factors: { gammaM2: 1.35 } }, 1.3, 25 / 1.35],
  ])('%s', async (_, factors, gammaM, oneScrew) => {
    const { connections } = await checkScene(scene, { config: { ...STATED, ...factors }, loads: [{ Fx: 1 }] });
    const { screw, lateralDesign, axialDesign } = connections[0]!.resistance!;
    expect(lateralDesign).toBeCloseTo((4 * 0.8 * screw.lateral!) / gammaM, 2);
    expect(axialDesign).toBeCloseTo(4 ** 0.9 * oneScrew, 2);
  });

  it('of an annex enter the strength of a member', async () => {
    // The contact face governs this support, and only its timber part, k_c,90 b l_ef f_c,90,d, has γ_M of glulam.
    const largestForce = async (annex?: string) => {
      const config = { ...STATED, kc90: 1.75, annex };
      const { connections } = await checkScene(reinforcedSupport({ screw: 'Berner EASYtimber RFN 8x300', end: 1000 }), {
        config,
      });
      return connections[0]!.resistance!.largestForce!;
    };
    const contact = (gammaM: number) => (1.75 * 160 * (200 + 2 * 30) * 0.8 * 2.5) / gammaM / 1000;
    expect((await largestForce('NO')) - (await largestForce())).toBeCloseTo(contact(1.15) - contact(1.25), 1);
  });
});
