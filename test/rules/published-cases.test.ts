// Figures that others have published, in kN. Each block names its source. Several rows are thinner or shorter than an
// ETA allows: they test the formulas, and are not designs.
import { beforeAll, describe, expect, it } from 'vitest';
import {
  cltNarrowFace,
  crossedPairs,
  type Joint,
  lapJoint,
  panelJoint,
  steelJoint,
} from '../../fixtures/builder/index.js';
import type { ReportedConnection } from '../../src/report/schema.js';
import { type Case, checkCases, STATED } from '../support/check.js';
import { type Given, workOut } from './formulas.js';

const BERNER = 'eta-24-0475';
const COS_45 = Math.SQRT1_2;
/** k_mod / γ_M for a medium-term load. */
const DESIGN = 0.8 / 1.3;

const near = (actual: number | null | undefined, published: number, within = 0.01) =>
  expect(Math.abs(actual! - published), `${actual} against ${published}`).toBeLessThanOrEqual(within);

/** Gathers scenes as the tests are declared, and checks them all in one model. */
function model(config: object) {
  const cases: Case[] = [];
  let found: ReportedConnection[] = [];
  beforeAll(async () => {
    found = await checkCases(cases, config);
  });
  return (own: Case) => {
    const index = cases.push(own) - 1;
    return () => found[index]!;
  };
}
const connection = model({ ...STATED, packs: ['plain-en-1995'] });

/** The characteristic resistances of one screw. */
function oneScrew(build: typeof lapJoint, joint: Joint, inputs?: Case['inputs']) {
  const found = connection({ scene: build({ rows: 1, columns: 1, ...joint }), inputs });
  return () => found().resistance!.screw;
}

const berner = (family: string, d: number, length: number) => `Berner EASYtimber ${family} ${d}x${length}`;

/** Two members of solid timber, not pre-drilled, with the screw at right angles to the grain. */
const TIMBER: Given = {
  ...{ purpose: 'connection', members: 2, kind: 'solid', isTimber: true, isPanel: false, face: 'side' },
  ...{ rhoK: 350, predrilled: false, alpha: 90, tension: Infinity },
};

// Klimas Wkręt-met, "Screws for Wooden Constructions", 19.09.2023, as transcribed in github.com/RA-Engenharia/orcapro.
// Its WKCS, WKFC and WKFS have the same parameters as RPN, ZFN and RFN of ETA-24/0475.
describe('Klimas catalogue', () => {
  const RPN: Record<number, { my: number; fax: number; dh: number; osb: number }> = {
    3: { my: 1.5, fax: 13, dh: 6, osb: 9 },
    3.5: { my: 2, fax: 13, dh: 7, osb: 9 },
    4: { my: 3.5, fax: 13, dh: 8, osb: 12 },
    4.5: { my: 5, fax: 13, dh: 9, osb: 12 },
    5: { my: 6, fax: 12, dh: 10, osb: 15 },
    6: { my: 10, fax: 12, dh: 12, osb: 15 },
    8: { my: 25, fax: 12, dh: 14, osb: 18 },
    10: { my: 43, fax: 11, dh: 18, osb: 22 },
  };
  /** The pack's formulas with a head side that the test supplies. */
  const withHead = (source: string, d: number, length: number, t1: number, headSide: number) => {
    const sides = { head: { penetration: t1 }, point: { penetration: length - t1, thread: length - t1 } };
    return workOut(BERNER, source, { ...TIMBER, ...RPN[d], d, headSide }, sides);
  };

  describe.each([
    // d, L, thread, t1, withdrawal, head, on timber, on OSB, thin plate, thick plate
    [3, 40, 22, 18, 0.86, 0.81, 0.68, 0.52, 0.71, 0.92],
    [3.5, 50, 30, 20, 1.37, 1.02, 0.84, 0.61, 0.95, 1.2],
    [4, 30, 17, 13, 0.88, 1.24, 0.7, 0.73, 0.85, 1.22],
    [4, 70, 40, 30, 2.08, 1.24, 1.15, 0.85, 1.36, 1.7],
    [4.5, 80, 50, 30, 2.93, 1.49, 1.4, 1, 1.77, 2.21],
    [5, 40, 22, 18, 1.32, 1.74, 1.07, 1.11, 1.33, 1.85],
    [5, 100, 60, 40, 3.6, 1.74, 1.62, 1.21, 2.09, 2.58],
    [6, 50, 30, 20, 2.16, 2.29, 1.62, 1.55, 1.89, 2.69],
    [6, 60, 30, 30, 2.16, 2.29, 1.79, 1.55, 2.17, 2.85],
    [6, 120, 75, 45, 5.4, 2.29, 2.2, 1.55, 2.98, 3.66],
    [8, 80, 50, 30, 4.8, 2.88, 2.77, 2.44, 3.74, 5.23],
    [8, 120, 80, 40, 7.68, 2.88, 3.05, 2.44, 4.77, 5.95],
    [8, 200, 100, 100, 9.6, 2.88, 3.57, 2.44, 5.25, 6.43],
    [10, 120, 80, 40, 8.8, 4.2, 4.07, 3.89, 6.24, 7.92],
    [10, 160, 100, 60, 11, 4.2, 4.78, 3.89, 6.79, 8.47],
    [10, 200, 100, 100, 11, 4.2, 5.09, 3.89, 6.79, 8.47],
  ])('pages 52-55, countersunk %d x %d', (d, length, threadLength, t1, withdrawal, head, timber, osb, thin, thick) => {
    const under = (build: typeof lapJoint, thickness: number) =>
      oneScrew(build, { screw: berner('RPN', d, length), head: { thickness } }, { threadLength });
    const [onTimber, onOsb] = [under(lapJoint, t1), under(panelJoint, RPN[d]!.osb)];
    const [onThin, onThick] = [under(steelJoint, d / 2), under(steelJoint, d)];

    it('in withdrawal, and under OSB and steel', () => {
      near(onTimber().withdrawal, withdrawal);
      near(onOsb().lateral, osb);
      near(onThin().lateral, thin);
      near(onThick().lateral, thick);
    });

    if (t1 > 20) {
      it('under timber', () => {
        near(onTimber().headSide, head);
        near(onTimber().lateral, timber);
      });
    } else {
      // ETA-24/0475 A.2.3.3 has a head parameter only for timber over 20 mm thick. The catalogue uses it below that.
      it('under thin timber, where the pack counts no head and so no rope effect', () => {
        expect(onTimber().headSide).toBe(0);
        expect(onTimber().lateral).toBeLessThan(timber);
        const catalogueHead = 55 * RPN[d]!.dh ** 1.5;
        near(catalogueHead / 1000, head);
        near(withHead('lateral', d, length, t1, catalogueHead) / 1000, timber);
      });
    }
  });

  describe.each([
    // d, L, t1, lateral, whole thread, half the thread, half at 45° times cos 45°
    [6, 80, 44, 2.3, 5.18, 2.59, 1.83],
    [6, 160, 84, 3.3, 10.94, 5.47, 3.87],
    [6, 300, 154, 3.86, 21.02, 10.51, 7.43],
    [8, 120, 66, 4.08, 10.37, 5.18, 3.67],
    [8, 200, 106, 5.11, 18.05, 9.02, 6.38],
    [8, 300, 156, 5.7, 27.65, 13.82, 9.78],
    [10, 300, 157.5, 7.96, 31.35, 15.68, 11.08],
    [10, 400, 207.5, 8.09, 42.35, 21.18, 14.97],
  ])('pages 98-99, full thread %d x %d', (d, length, t1, lateral, whole, half, inclined) => {
    const screw = berner('ZFN', d, length);
    const square = oneScrew(lapJoint, { screw, head: { thickness: t1 } });
    const sunk = oneScrew(steelJoint, { screw, head: { thickness: 4 } });
    const leaning = oneScrew(lapJoint, { screw, angle: 45, head: { thickness: t1 * COS_45 } });
    it('in timber', () => {
      near(square().lateral, lateral);
      near(sunk().withdrawal, whole);
      near(square().withdrawal, half);
      near(square().headSide, half);
      near(leaning().withdrawal! * COS_45, inclined);
    });
  });

  describe.each([
    [8, 120, 5.44, 6.63, 7.33],
    [8, 160, 5.7, 7.59, 10.05],
    [8, 200, 5.7, 8.07, 12.76],
    [10, 300, 8.09, 11.44, 22.17],
  ])('pages 116-117, full thread %d x %d', (d, length, thin, thick, inclined) => {
    const under = (thickness: number, angle = 90) =>
      oneScrew(steelJoint, { screw: berner('RFN', d, length), angle, head: { thickness } });
    const [onThin, onThick, leaning] = [under(d / 2), under(d), under(6, 45)];
    it('under steel', () => {
      near(onThin().lateral, thin);
      near(onThick().lateral, thick);
      near(leaning().withdrawal! * COS_45, inclined);
    });
  });

  describe('pages 100-101, crossed pairs at 45°', () => {
    // With this factor, buckling governs in place of withdrawal.
    const slender = model({ ...STATED, factors: { gammaM1: 2 } });

    describe.each([
      // d, L, thread in each member, f_tens, pairs, withdrawal, buckling, steel
      [6, 200, 96, 16, 1, 9.78, 9.22, 22.63],
      [6, 200, 96, 16, 2, 18.24, 17.21, 42.22],
      [6, 200, 96, 16, 3, 26.39, 24.89, 61.09],
      [8, 300, 144, 25, 1, 19.55, 15.58, 35.36],
      [8, 300, 144, 25, 2, 36.48, 29.08, 65.98],
      [8, 300, 144, 25, 3, 52.79, 42.07, 95.46],
      [10, 400, 192.5, 36, 1, 29.95, 23.35, 50.91],
      [10, 400, 192.5, 36, 2, 55.88, 43.57, 95],
      [10, 400, 192.5, 36, 3, 80.85, 63.04, 137.46],
    ])('%d x %d', (d, length, lef, ftens, pairs, withdrawal, buckling, steel) => {
      const head = { thickness: (length - lef) * COS_45, end: 400 };
      const scene = crossedPairs({ screw: berner('ZFN', d, length), rows: pairs, columns: 1, a2: 120, head });
      const pulled = connection({ scene, loads: [{ Fx: 10 * withdrawal * DESIGN }] });
      const buckled = slender({ scene, loads: [{ Fx: (10 * buckling) / 2 }] });
      it(`${pairs} of them`, () => {
        // Ten times the resistance is applied, for a further digit of the utilisation.
        near((withdrawal * 10) / pulled().utilisation!, withdrawal);
        near((buckling * 10) / buckled().utilisation!, buckling);
        const given = { purpose: 'connection', arrangement: 'crossed', gamma: 45, n: pairs, ftens };
        near(workOut(BERNER, 'nef * 2 * cos(gamma) * tension / 1000', given), steel);
      });
    });
  });

  const LVL = { material: 'LVL 48 P' };

  describe.each([
    // d, L, thread, t1, LVL on LVL, LVL on timber, timber on LVL, withdrawal from the face and the edge, head
    [5, 80, 50, 30, 1.82, 1.71, 1.63, 3.75, 2.5, 1.74],
    [6, 100, 60, 40, 2.48, 2.33, 2.32, 4.68, 3.12, 2.29],
    [8, 120, 80, 40, 3.7, 3.51, 3.18, 8.32, 5.55, 2.88],
    [10, 160, 100, 60, 5.79, 5.4, 4.99, 13, 8.67, 4.2],
  ])('pages 58-59, countersunk %d x %d', (d, length, threadLength, thickness, both, over, under, face, edge, head) => {
    const joint = (top: object, point: object) =>
      oneScrew(lapJoint, { screw: berner('RPN', d, length), head: { ...top, thickness }, point }, { threadLength });
    const [inBoth, inHead, inPoint] = [joint(LVL, LVL), joint(LVL, {}), joint({}, LVL)];
    const inEdge = joint({}, { ...LVL, thickness: 300, edge: 35, farEdge: 35 });
    it('in LVL', () => {
      near(inBoth().lateral, both);
      near(inHead().lateral, over);
      near(inPoint().lateral, under);
      near(inBoth().withdrawal, face);
      near(inEdge().withdrawal, edge);
      near(inBoth().headSide, head);
    });
  });

  describe.each([
    [8, 200, 106, 5.78, 5.53],
    [6, 80, 44, 2.83, 1.59],
  ])('page 104, full thread %d x %d', (d, length, t1, lateral, inclined) => {
    const joint = (angle: number, thickness: number) =>
      oneScrew(lapJoint, { screw: berner('ZFN', d, length), angle, head: { ...LVL, thickness }, point: LVL });
    const [square, leaning] = [joint(90, t1), joint(45, t1 * COS_45)];
    it('in LVL', () => {
      near(square().lateral, lateral);
      near(leaning().withdrawal! * COS_45, inclined);
    });
  });

  describe('pages 56-57, into the narrow face of CLT', () => {
    for (const [d, length, threadLength, thickness, lateral, withdrawal] of [
      [8, 120, 80, 40, 2.65, 5.45],
      [8, 140, 100, 40, 2.66, 6.66],
      [8, 200, 100, 100, 2.98, 6.66],
      [10, 200, 100, 100, 4.02, 7.96],
    ] as const) {
      const head = { material: 'CLT C24', thickness, farEdge: 500 };
      const screw = oneScrew(cltNarrowFace, { screw: berner('RPN', d, length), head }, { threadLength });
      it(`countersunk ${d} x ${length}`, () => {
        near(screw().lateral, lateral);
        near(screw().withdrawal, withdrawal);
      });
    }
    for (const [d, length, withdrawal] of [
      [8, 120, 7.14],
      [8, 300, 17.26],
      [10, 300, 20.44],
    ] as const) {
      const head = { material: 'S355', thickness: 8 };
      const screw = oneScrew(cltNarrowFace, { screw: berner('ZFN', d, length), head });
      it(`full thread ${d} x ${length}`, () => near(screw().withdrawal, withdrawal));
    }
  });

  // The catalogue multiplies the parameter of the bare head by the area of the washer. ETA-24/0475 (2.12) has one d_h
  // in both places, so the pack puts the washer's diameter in both, which gives less.
  describe.each([
    // d, thread, t1, washer, the catalogue's head and lateral, the pack's head
    [6, 75, 45, 20, 6.35, 2.98, 4.92],
    [8, 80, 40, 25, 9.19, 4.25, 6.88],
    [10, 80, 40, 32, 13.27, 5.22, 9.96],
  ])('pages 52-55, countersunk %d x 120', (d, threadLength, t1, washer, head, lateral, safer) => {
    const joint = { screw: berner('RPN', d, 120), head: { thickness: t1 } };
    const screw = oneScrew(lapJoint, joint, { threadLength, washer: true });
    it('with a washer', () => {
      near((55 * washer ** 1.5) / 1000, safer);
      near(screw().headSide, safer);
      expect(screw().lateral).toBeLessThanOrEqual(lateral + 0.01);
      near(withHead('lateral', d, 120, t1, 1000 * head) / 1000, lateral);
    });
  });

  describe('page 48, least spacings', () => {
    const required = ({ checks, members }: ReportedConnection, rule: string) =>
      checks.find((own) => own.rule === rule && own.member === members[1]!.globalId)?.required;
    const limits = (found: ReportedConnection) =>
      ['spacing.a1', 'spacing.a2', 'distance.end', 'distance.edge'].map((rule) => required(found, rule));

    for (const [d, material, predrilled, force, a1, a2, loadedEnd, end, loadedEdge, edge] of [
      [4, 'C24', false, 'Fx', 40, 20, 60, 40, 20, 20],
      [4, 'C24', false, 'Fy', 20, 20, 40, 40, 28, 20],
      [8, 'C24', false, 'Fx', 96, 40, 120, 80, 40, 40],
      [8, 'C24', false, 'Fy', 40, 40, 80, 80, 80, 40],
      [4, 'C24', true, 'Fx', 20, 12, 48, 28, 12, 12],
      [4, 'C24', true, 'Fy', 16, 16, 28, 28, 20, 12],
      [8, 'C24', true, 'Fx', 40, 24, 96, 56, 24, 24],
      [8, 'C24', true, 'Fy', 32, 32, 56, 56, 56, 24],
      [8, 'GL28h', false, 'Fx', 120, 56, 160, 120, 56, 56],
      [8, 'GL28h', false, 'Fy', 56, 56, 120, 120, 96, 56],
    ] as const) {
      const [screw, thickness] = d === 4 ? [berner('RPN', 4, 70), 30] : [berner('RPN', 8, 200), 100];
      const scene = lapJoint({ screw, a1, a2, head: { thickness }, point: { material, farEdge: 400 } });
      const pushed = (sense: number) => connection({ scene, inputs: { predrilled }, loads: [{ [force]: sense }] });
      const [towards, away] = [pushed(1), pushed(-1)];
      it(`d ${d} in ${material}, ${predrilled ? '' : 'not '}pre-drilled, under ${force}`, () => {
        expect(limits(towards())).toEqual([a1, a2, loadedEnd, loadedEdge]);
        expect(limits(away())).toEqual([a1, a2, end, edge]);
      });
    }

    const axial = connection({ scene: lapJoint({ screw: berner('ZFN', 8, 200) }), inputs: { loading: 'axial' } });
    it('d 8 under axial load', () => expect(limits(axial())).toEqual([56, 40, 80, 32]));

    // The catalogue's 12 mm is 1.5 d. ETA-24/0475 has no such figure, and ETA-22/0789 has.
    const crossed = (screw: string) => connection({ scene: crossedPairs({ screw, cross: 12 }), loads: [{ Fx: 1 }] });
    const [essve, easytimber] = [crossed('ESSVE C-FT 8x240'), crossed(berner('ZFN', 8, 240))];
    it('a crossed pair of d 8, where the ETA allows it', () => {
      const status = ({ checks }: ReportedConnection) => checks.find(({ rule }) => rule === 'spacing.cross')?.status;
      expect(required(essve(), 'spacing.cross')).toBe(12);
      expect([status(essve()), status(easytimber())]).toEqual(['pass', 'review']);
    });
  });
});

// Rothoblaas HBS PLATE data sheet, pages 215-218, in a transcription. Its ETA-11/0030 has the formulas of ETA-24/0475.
describe('Rothoblaas HBS PLATE', () => {
  const hbs = (d: number): Given => ({ ...TIMBER, d, rhoK: 385, fax: 11.7, my: { 8: 33.4, 10: 45, 12: 65 }[d]! });

  it.each<[number, number, number, number, Record<number, number>]>([
    // d, L, thread, angle to the grain, resistance by plate thickness. The sheet's other cells are up to 3 % higher than
    // 8.2.3 gives.
    [8, 60, 52, 90, { 2: 3.14, 3: 3.09, 4: 3.03 }],
    [8, 100, 75, 90, { 2: 5.31, 3: 5.25, 4: 5.2, 8: 6.78 }],
    [8, 160, 130, 90, { 2: 6.74, 3: 6.74, 4: 6.74, 5: 7.1, 6: 7.46, 8: 8.17 }],
    [10, 120, 95, 90, { 3: 7.34, 4: 7.34, 5: 7.28, 10: 9.14 }],
    [12, 200, 160, 90, { 4: 11.12, 5: 11.12, 6: 11.12, 8: 12.05, 10: 12.99, 12: 13.92 }],
    [8, 100, 75, 0, { 2: 2.12, 3: 2.1, 4: 2.08 }],
    [8, 160, 130, 0, { 2: 3.17, 3: 3.17, 4: 3.17, 5: 3.4, 6: 3.62, 8: 4.08 }],
  ])('%d x %d with %d of thread at %d°, under thin, thick and intermediate plates', (d, length, thread, alpha, row) => {
    for (const [plate, published] of Object.entries(row)) {
      const t = Number(plate);
      const sides = { head: { kind: 'steel', t, closeFit: true }, point: { penetration: length - t, thread, alpha } };
      near(workOut(BERNER, 'lateral / 1000', hbs(d), sides), published);
    }
  });

  it.each([
    // L, thread, t1, lateral and withdrawal at 90° and then at 0° in the point-side member
    [100, 75, 25, 4.49, 11.36, 2.99, 3.41],
    [160, 120, 40, 4.97, 18.18, 4.15, 5.45],
  ])('12 x %d in timber', (length, thread, t1, ...published) => {
    const headSide = workOut('plain-en-1995', 'pullThrough', { ...hbs(12), fHeadDeclared: 10.5, dh: 18.5, rhoA: 350 });
    near(headSide / 1000, 3.88);
    const figures = [90, 0].flatMap((alpha) => {
      const sides = { head: { penetration: t1 }, point: { penetration: length - t1, thread, alpha } };
      return ['lateral', 'withdrawal'].map((name) => workOut(BERNER, name, { ...hbs(12), headSide }, sides) / 1000);
    });
    for (const [i, figure] of figures.entries()) near(figure, published[i]!);
  });

  describe.each([
    [2, [1.41, 1.48, 1.55, 1.62, 1.68, 1.74, 1.8, 1.85, 1.9, 1.95, 2]],
    [5, [2.24, 2.49, 2.77, 3.09, 3.34, 3.62, 3.93, 4.17, 4.43, 4.71, 5]],
  ])('a row of %d screws', (columns, published) => {
    const rows = published.map((_, i) => {
      const scene = lapJoint({ screw: berner('ZFN', 8, 200), rows: 1, columns, a1: (4 + i) * 8 });
      return connection({ scene, loads: [{ Fx: 1 }] });
    });
    it('has its effective number at 4 d to 14 d', () => {
      for (const [i, row] of rows.entries()) {
        const { lateralDesign, screw } = row().resistance!;
        near(lateralDesign! / (DESIGN * screw.lateral!), published[i]!);
      }
    });
  });
});

describe('LVL Handbook Europe 2025, example 9.6', () => {
  // The last four values do not enter the result.
  const declared = {
    ...{ diameter: 5, withdrawal: 10, density: 350 },
    ...{ innerDiameter: 3.2, headDiameter: 10, yieldMoment: 6, headPullThrough: 10, tension: 8 },
  };
  const pair = connection({
    scene: steelJoint({ screw: 'Wood screw 5x60', rows: 1 }),
    inputs: { declared, threadLength: 45, loadDuration: 'permanent' },
  });
  it('two screws in withdrawal', () => {
    near(pair().resistance!.screw.withdrawal, 2.25);
    near(pair().resistance!.axialDesign, 1.9, 0.05);
    near(pair().resistance!.axialDesign, (2 ** 0.9 * 2.25 * 0.6) / 1.3, 0.001);
  });
});

describe('C. Mense, master’s thesis, Berliner Hochschule für Technik, 2022', () => {
  const given = { ...TIMBER, d: 6, fax: 11.5, my: 9.4937, thread: 140 };

  it('withdrawal at 15°', () => near(workOut(BERNER, 'withdrawal', { ...given, alpha: 15 }), 5152, 0.5));

  // The thesis pairs that withdrawal with the embedment strength at 90°, rounded.
  it.each(Object.entries({ A: 10062, B: 14086.8, C: 6407.6, D: 4908.7, E: 6289.3, F: 2877.5 }))(
    'mode %s is %d N',
    (mode, published) => {
      const sides = { head: { penetration: 100 }, point: { penetration: 140 } };
      near(workOut(BERNER, 'fh', given), 16.77, 0.005);
      near(workOut(BERNER, `mode${mode}`, { ...given, fh: 16.77, ropeHold: 5152 }, sides), published, 0.1);
    },
  );
});

describe('tests of github.com/AnthonyPrst/ourocode, commit c3e8363', () => {
  // The tensile strength does not enter the result.
  const declared = {
    ...{ diameter: 6, innerDiameter: 4.95 / 1.1, headDiameter: 10, yieldMoment: 11.5145 },
    ...{ withdrawal: 10, headPullThrough: 15, density: 380, tension: 12 },
  };
  const [head, point] = [{ material: 'GL24h', thickness: 100 }, { material: 'GL24h' }];
  const group = connection({
    scene: lapJoint({ screw: 'Wood screw 6x174', a1: 60, head, point }),
    inputs: { declared, threadLength: 80 },
    loads: [{ Fx: 1 }],
  });
  it('two rows of two screws in GL24h', () => {
    near(group().resistance!.lateralDesign, 7.55323 * DESIGN, 0.001);
    near(group().resistance!.axialDesign, 5.27821 * DESIGN, 0.001);
  });
});

// The packs look these up. The buckling curve gives them too, for a pinned bar 20 mm longer than the free length.
describe('the ETAs’ tables of buckling over a free length', () => {
  const curve = (d1: number, fy: number, free: number) => {
    const nCritical = (Math.PI ** 2 * 210_000 * ((Math.PI * d1 ** 4) / 64)) / (free + 20) ** 2;
    return workOut(BERNER, 'buckling / 1000', { d1, fy, nCritical });
  };

  it.each([
    [6, 3.8, [4.396, 1.232, 0.398, 0.194]],
    [8, 5.2, [11.681, 4.008, 1.347, 0.663]],
    [10, 6.2, [19.024, 7.621, 2.652, 1.318]],
    [12, 6.9, [25.125, 11.154, 3.992, 1.997]],
    [16, 10.7, [71.392, 46.825, 20.582, 10.776]],
  ])('ETA-13/0796 Table A10.2, d %d, which was worked with f_y,k = 900', (d, d1, published) => {
    for (const [i, free] of [35, 100, 200, 300].entries()) {
      expect(workOut('eta-13-0796', `freeBuckling(${free}, ${d})`)).toBe(published[i]);
      near(curve(d1, 900, free), published[i]!, 0.001);
    }
  });

  // These inner diameters were fitted to the tables, so the curve is no independent test here.
  it.each([
    [BERNER, 6, 3.9, 1000, [1.37, 0.44]],
    [BERNER, 8, 5, 1000, [3.52, 1.17]],
    [BERNER, 10, 6.2, 1000, [7.78, 2.68]],
    ['eta-21-0768', 6, 3.825, 850, [1.26, 0.41]],
    ['eta-21-0768', 8, 5.275, 850, [4.2, 1.43]],
    ['eta-21-0768', 10, 6.45, 850, [8.67, 3.07]],
  ])('%s, d %d', (pack, d, d1, fy, published) => {
    for (const [i, free] of [100, 200].entries()) {
      expect(workOut(pack, `freeBuckling(${free}, ${d})`) / (pack === BERNER ? 1000 : 1)).toBe(published[i]);
      near(curve(d1, fy, free), published[i]!, 0.015);
    }
  });
});
