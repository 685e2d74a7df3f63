import { describe, expect, it } from 'vitest';
import { expectNear } from './measure.js';
import { readCases } from './step-text.js';

const BOX = [100, 20, 30];

describe('faults', () => {
  const unmeshable = (t) => t.extrude(t.add("PROFILEDEF(.AREA.,'unknown')"), 500);
  const far = (t) => t.placement(t.frame([1000, 0, 0]));
  const cases = [
    ['no mesh', (t, element) => element({ body: unmeshable(t), placement: far(t) }), /gives no mesh/, 0],
    ['one item of two lost', (t, element) => element({ body: [t.box(BOX), unmeshable(t)] }), /gives no mesh/, 1],
    ['no depth', (t, element) => element({ body: t.box([100, 20, 0]) }), /no depth/, 0],
    ['impossible position', (t, element) => element({ body: t.box(BOX, [1e30, 0, 0]) }), /impossible/, 0],
    ['no items', (_, element) => element({ body: [] }), /body is empty/, 0],
    [
      'only a box',
      (t, element) => element({ body: t.add('BOUNDINGBOX(#4,100.,20.,30.)'), identifier: 'Box', placement: far(t) }),
      /only a Box/,
      0,
    ],
    [
      'scale of zero',
      (t, element) => element({ body: t.mapped(t.map(t.box(BOX)), '3D($,$,#4,0.,$)') }),
      /scale of zero/,
      0,
    ],
    [
      'parallel axes',
      (t, element) => element({ body: t.box(BOX), placement: t.placement(t.frame([0, 0, 0], [1, 0, 0], [1, 0, 0])) }),
      /parallel axes/,
      0,
    ],
    [
      'opening with no mesh',
      (t, element) => t.opening(element({ body: t.box(BOX) }), unmeshable(t)),
      /opening or cut/,
      1,
    ],
    [
      'opening that takes everything',
      (t, element) => t.opening(element({ body: t.box(BOX) }), t.box([200, 200, 200], [-9, -9, -9])),
      /leave nothing/,
      0,
    ],
    [
      'union that loses an operand',
      (t, element) => element({ body: t.add(`BOOLEANRESULT(.UNION.,${t.box(BOX)},${unmeshable(t)})`) }),
      /gives no mesh/,
      1,
    ],
  ];
  const elementOf = readCases([...cases, ['assembly', (_, element) => element({ ifcClass: 'ELEMENTASSEMBLY' })]]);

  it.each(cases)('%s', async (name, _, fault, parts) => {
    const element = await elementOf(name);
    expect(element.fault).toMatch(fault);
    expect(element.parts).toHaveLength(parts);
  });

  it('says where an element with no mesh lies', async () => {
    expectNear((await elementOf('no mesh')).whereabouts, [
      [1000, 0, 0],
      [1000, 0, 500],
    ]);
    expectNear((await elementOf('only a box')).whereabouts, [
      [1000, 0, 0],
      [1100, 20, 30],
    ]);
  });

  it('finds no fault in an element with no representation', async () => {
    const assembly = await elementOf('assembly');
    expect([assembly.parts, assembly.fault]).toEqual([[], undefined]);
  });
});
