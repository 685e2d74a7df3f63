import { describe, expect, it } from 'vitest';
import { expectNear } from './measure.js';
import { DEGREES, readCases } from './step-text.js';

const BOX = [100, 20, 30];

describe('curves', () => {
  const ENDS = [
    [0, 0, 0],
    [0, 0, 200],
  ];
  const quarter = (sense) => (t, element) => {
    const curve = t.add(
      `TRIMMEDCURVE(${t.add('CIRCLE(#5,1000.)')},(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(90.)),${sense},.PARAMETER.)`,
    );
    element({ body: curve, identifier: 'Axis' });
  };
  const arcs = [
    ['trimmed circle', quarter('.T.'), 90],
    ['trimmed circle against its sense', quarter('.F.'), 270],
    [
      'indexed arc',
      (t, element) =>
        element({
          body: t.add(
            `INDEXEDPOLYCURVE(${t.add('CARTESIANPOINTLIST2D(((1000.,0.),(600.,800.),(0.,1000.)))')},(IFCARCINDEX((1,2,3))),$)`,
          ),
        }),
      90,
    ],
    [
      'rational spline',
      (t, element) => {
        const controls = [
          [1000, 0],
          [1000, 1000],
          [0, 1000],
        ].map(t.point);
        element({
          body: t.add(
            `RATIONALBSPLINECURVEWITHKNOTS(2,(${controls}),$,.F.,.F.,(3,3),(0.,1.),$,(1.,${Math.SQRT1_2},1.))`,
          ),
        });
      },
      90,
    ],
  ];
  const lines = [
    ['axis', (t, element) => element({ body: t.polyline(ENDS), identifier: 'Axis' })],
    [
      'axis beside a body',
      (t, element) => element({ body: t.box(BOX), shapes: [t.representation(t.polyline(ENDS), 'Axis')] }),
    ],
    ['curve as the body', (t, element) => element({ body: t.add(`GEOMETRICCURVESET((${t.polyline(ENDS)}))`) })],
    [
      'mapped axis',
      (t, element) =>
        element({
          body: t.mapped(
            t.map(
              t.polyline([
                [0, 0, 0],
                [100, 0, 0],
              ]),
            ),
            `3D(#7,$,#4,2.,${t.direction([1, 0, 0])})`,
          ),
          identifier: 'Axis',
        }),
    ],
    [
      'reversed composite curve',
      (t, element) =>
        element({
          body: t.add(
            `COMPOSITECURVE((${t.add(`COMPOSITECURVESEGMENT($,.F.,${t.polyline(ENDS.toReversed())})`)}),.F.)`,
          ),
        }),
    ],
  ];
  const elementOf = readCases([...arcs, ...lines], { angle: DEGREES });

  it.each(lines)('%s', async (name) => {
    const { curves, fault } = await elementOf(name);
    expect(fault).toBeUndefined();
    expectNear(curves, [ENDS]);
  });

  it.each(arcs)('%s', async (name, _, degrees) => {
    const [curve] = (await elementOf(name)).curves;
    expectNear(
      [curve[0], curve.at(-1)],
      [
        [1000, 0, 0],
        [0, 1000, 0],
      ],
    );
    for (const point of curve) expect(Math.hypot(...point)).toBeCloseTo(1000, 3);
    const length = curve.slice(1).reduce((sum, [x, y], at) => sum + Math.hypot(x - curve[at][0], y - curve[at][1]), 0);
    expect(length / ((1000 * Math.PI * degrees) / 180)).toBeCloseTo(1, 3);
  });
});
