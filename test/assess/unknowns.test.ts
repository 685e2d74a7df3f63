import { describe, expect, it } from 'vitest';
import {
  globalIdOf,
  lapJoint,
  merge,
  reinforcedNotch,
  reinforcedSupport,
  sideBySide,
} from '../../fixtures/builder/index.js';
import { renderExplanation } from '../../src/report/explanation.js';
import type { ReportedConnection } from '../../src/report/schema.js';
import { checkCases, checkScene, STATED } from '../support/check.js';

const worst = ({ checks }: ReportedConnection, rule: string) =>
  checks.filter((own) => own.rule === rule).sort((a, b) => (a.margin ?? 0) - (b.margin ?? 0))[0]!;

describe('with no configuration', async () => {
  // Table 8.2 for d = 8: an end needs 120 at most (loaded), 56 at least (pre-drilled, unloaded); Table A6.4 needs 40.
  const ends = [120, 100, 50, 39].map((end) => lapJoint({ point: { end } }));
  const report = await checkScene(sideBySide(...ends), { config: {} });
  const checks = report.connections.map((connection) => worst(connection, 'distance.end'));

  it('passes what holds in every case, fails what holds in none, and has the rest reviewed', () => {
    expect(checks.map(({ status }) => status)).toEqual(['pass', 'review', 'review', 'fail']);
    expect(checks.map(({ needs }) => needs)).toEqual([[], ['loading', 'loads', 'predrilled'], ['loading'], []]);
  });

  it('asks each question once, the one that most connections wait on first', () => {
    const inputs = report.questions.map(({ input }) => input);
    expect(inputs.toSorted()).toEqual(['coating', 'loading', 'loads', 'predrilled', 'serviceClass']);
    expect(report.questions.map(({ connections }) => connections)).toEqual([4, 4, 2, 1, 1]);
  });

  it('gives resistances on the safe side, and says so', () => {
    // Head side: 13.1 x 8 x 70 = 7336 N. Permanent in service class 3: 4^0.9 x 0.5 / 1.3 x 7336 = 9825 N.
    expect(report.connections[0]!.resistance).toMatchObject({ bounded: true, axialDesign: expect.closeTo(9.825, 2) });
    expect(report.connections[0]!.utilisation).toBeNull();
  });
});

describe('what is not understood never passes', async () => {
  const stranger = { designation: 'Acme Superscrew 8x200' };
  const mixed = lapJoint();
  const [unknownMaterial, shallow, sizeless, among, unsuited, noMoment, unstated, support] = await checkCases([
    { scene: lapJoint({ point: { material: 'XQ-7' } }), loads: [{ Fx: 1 }] },
    { scene: lapJoint({ screw: 'ESSVE C-FT 8x100', point: { material: 'XQ-7' } }) },
    { scene: lapJoint({ screw: { designation: 'ESSVE C-FT or CY-FT 8x200' } }) },
    { scene: { ...mixed, screws: mixed.screws.map((own, i) => (i === 3 ? { ...own, ...stranger } : own)) } },
    { scene: lapJoint(), loads: [{ force: 10 }] },
    { scene: merge(reinforcedNotch()), loads: [{ Fx: 10 }] },
    { scene: reinforcedNotch({ purposeStated: false }) },
    { scene: reinforcedSupport({ purposeStated: false }) },
  ]);

  it('has an unknown material reviewed once, with no resistance', () => {
    expect(unknownMaterial).toMatchObject({ status: 'review', resistance: null, utilisation: null });
    expect(unknownMaterial!.checks.filter(({ status }) => status !== 'pass').map(({ rule }) => rule)).toEqual([
      'material.known',
      'capacity.loads',
    ]);
  });

  it('still fails what no material could mend', () => {
    expect(worst(shallow!, 'penetration.minimum')).toMatchObject({ status: 'fail', actual: 20, required: 32 });
  });

  it('asks which product a name of two is, and for a stranger among known screws', () => {
    for (const connection of [sizeless!, among!]) {
      expect(connection.status).toBe('review');
      expect(worst(connection, 'product.known').needs).toEqual(['product']);
    }
  });

  it('has loads of the wrong kind reviewed', () => {
    for (const connection of [unsuited!, noMoment!]) {
      expect(connection).toMatchObject({ status: 'review', utilisation: null });
      expect(worst(connection, 'capacity.loads').status).toBe('review');
    }
  });

  it('proposes the purpose that the geometry makes plain', () => {
    expect(worst(unstated!, 'reinforcement.purpose').message).toContain('look like notch');
    expect(worst(support!, 'reinforcement.purpose').message).toContain('look like support');
  });

  it('has a connection with no load reviewed where loads are required, and warns of a row that matches nothing', async () => {
    const report = await checkScene(lapJoint(), {
      config: { ...STATED, requireLoads: true },
      loads: [{ connection: 'C-0', Fx: 1 }],
    });
    expect(worst(report.connections[0]!, 'capacity.loads')).toMatchObject({ status: 'review', needs: ['loads'] });
    expect(report.warnings).toEqual([expect.stringContaining('row 2: "C-0" matches no connection')]);
  });
});

describe('remedies', async () => {
  const loads = [{ Fx: 1 }];
  const [movable, boxedIn, drillable, tight, short, noRoom] = await checkCases([
    { scene: lapJoint({ point: { end: 70 }, head: { end: 300 } }), loads },
    { scene: lapJoint({ point: { end: 70 }, head: { end: 130 } }), loads },
    { scene: lapJoint({ point: { end: 100 }, head: { end: 130 } }), loads },
    { scene: lapJoint({ a1: 30 }), loads },
    { scene: lapJoint({ screw: 'ESSVE C-FT 8x100' }) },
    { scene: lapJoint({ screw: 'ESSVE C-FT 8x100', point: { thickness: 35 } }) },
  ]);

  it('offers a move only where the other member has room for it', () => {
    // A loaded end needs 15 d = 120 mm, or 12 d = 96 mm pre-drilled.
    expect(worst(movable!, 'distance.end').fix).toBe('Move the screws 50 mm away from the end.');
    expect(worst(boxedIn!, 'distance.end').fix).toBe(
      'It falls short by 50 mm, and no simple change was found that passes.',
    );
    expect(worst(drillable!, 'distance.end').fix).toBe('Pre-drill the timber.');
  });

  it('offers the spacing of 12 d', () => {
    expect(worst(tight!, 'spacing.a1').fix).toBe('Spread the screws to 96 mm along the grain.');
  });

  it('offers the next length that gives 4 d of thread, unless its tip would stick out', () => {
    expect(worst(short!, 'penetration.minimum').fix).toBe('Use C-FT 8x120.');
    expect(worst(noRoom!, 'penetration.minimum').fix).not.toContain('Use');
  });
});

describe('the working', async () => {
  const report = await checkScene(lapJoint(), {
    loads: [{ case: 'ULS 1', Fx: 5, Fz: 3 }],
    calculations: [globalIdOf(0)],
  });
  const [calculation] = report.calculations!;
  const text = renderExplanation(report, report.connections[0]!);

  it('can be followed with a pocket calculator', () => {
    const steps = calculation!.sections
      .flatMap((section) => section.steps)
      .filter(({ unit, symbol }) => unit && symbol !== 'holds' && symbol !== 'fHead');
    // fHead is read from a table.
    expect(steps.length).toBeGreaterThan(25);
    const radians = Math.PI / 180;
    const keys = {
      min: Math.min,
      max: Math.max,
      sqrt: Math.sqrt,
      sin: (x: number) => Math.sin(x * radians),
      cos: (x: number) => Math.cos(x * radians),
    };
    for (const { symbol, substituted, value } of steps) {
      const keyed = new Function(...Object.keys(keys), `return ${substituted.replaceAll('^', '**')}`)(
        ...Object.values(keys),
      );
      expect(Math.abs(keyed - Number(value)), `${symbol} = ${substituted}`).toBeLessThanOrEqual(
        0.0005 * Math.abs(keyed),
      );
    }
  });

  it('says where each input came from', () => {
    const origin = (symbol: string) => calculation!.inputs.find((input) => input.symbol === symbol)!.origin;
    expect(['serviceClass', 'thread', 'washer', 'fax', 'lateralForce'].map(origin)).toEqual([
      'configuration',
      'model, measured',
      'assumed',
      'ETA-22/0789 Table A6.1',
      'loads',
    ]);
  });

  it('shows formula, values, clause and the governing mode', () => {
    // 13.1 x 8 x 120 = 12576 N.
    expect(text).toMatch(
      /\[ETA-22\/0789 A\.6\.1\.3\]\n +point\.withdrawal = faxCalc \* d \* lef\n += 13\.1 \* 8 \* 120 = 12576 N/,
    );
    expect(text).toContain('governed by modeF: Mode f, two hinges');
    expect(text).toMatch(/PASS capacity\.combined: .* in "ULS 1"/);
  });
});
