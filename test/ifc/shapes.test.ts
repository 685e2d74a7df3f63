import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { areaOf, boundsOf, expectNear, partsByWebIfc, verticesOf, volumeOf } from './measure.js';
import { DEGREES, INCHES, METRES, read, readCases, real, Text } from './step-text.js';

const BOX = [100, 20, 30];
const TETRAHEDRON = 'CARTESIANPOINTLIST3D(((0.,0.,0.),(10.,0.,0.),(0.,20.,0.),(0.,0.,30.)))';

describe('solids', () => {
  const mappedBox = (operator) => (t, element) => element({ body: t.mapped(t.map(t.box(BOX)), operator(t)) });
  const cases = [
    ['extrusion', (t, element) => element({ body: t.box(BOX, [1, 2, 3]) }), [1, 2, 3, 101, 22, 33]],
    [
      'placement within a turned placement',
      (t, element) => {
        const turned = t.placement(t.frame([1000, 0, 0], [0, 0, 1], [0, 1, 0]));
        element({ body: t.box(BOX), placement: t.placement(t.frame([50, 0, 0]), turned) });
      },
      [980, 50, 0, 1000, 150, 30],
    ],
    [
      'site 6,500 km out',
      (t, element) => element({ body: t.box(BOX), placement: t.placement(t.frame([6.5e9 + 0.25, 0, 0])) }),
      [6.5e9 + 0.25, 0, 0, 6.5e9 + 100.25, 20, 30],
    ],
    [
      'face set with far coordinates',
      (t, element) => {
        const points = t.add(
          'CARTESIANPOINTLIST3D(((6500000000.25,0.,0.),(6500000010.,0.,0.),(6500000001.,20.,0.),(6500000001.,0.,30.)))',
        );
        element({ body: t.add(`TRIANGULATEDFACESET(${points},$,$,((1,3,2),(1,2,4),(2,3,4),(3,1,4)),$)`) });
      },
      [6.5e9 + 0.25, 0, 0, 6.5e9 + 10, 20, 30],
    ],
    [
      'profile with far coordinates',
      (t, element) =>
        element({
          body: t.prism(
            [
              [6.5e9 + 0.25, 0],
              [6.5e9 + 10, 0],
              [6.5e9 + 10, 20],
            ],
            30,
          ),
        }),
      [6.5e9 + 0.25, 0, 0, 6.5e9 + 10, 20, 30],
    ],
    [
      'open face set',
      (t, element) => element({ body: t.add(`TRIANGULATEDFACESET(${t.add(TETRAHEDRON)},$,$,((1,3,2),(1,2,4)),$)`) }),
      [0, 0, 0, 10, 20, 30],
    ],
    ['mirrored mapped item', mappedBox((t) => `3D($,${t.direction([0, -1, 0])},#4,$,$)`), [0, -20, 0, 100, 0, 30]],
    ['scaled mapped item', mappedBox(() => '3D($,$,#4,2.,$)'), [0, 0, 0, 200, 40, 60]],
    ['non-uniform operator', mappedBox(() => '3DNONUNIFORM($,$,#4,2.,$,3.,4.)'), [0, 0, 0, 200, 60, 120]],
    ['non-uniform operator with one scale', mappedBox(() => '3DNONUNIFORM($,$,#4,2.,$,$,$)'), [0, 0, 0, 200, 40, 60]],
    [
      'swept disk',
      (t, element) =>
        element({
          body: t.add(
            `SWEPTDISKSOLID(${t.polyline([
              [0, 0, 0],
              [0, 0, 200],
            ])},4.,$,$,$)`,
          ),
        }),
      [-4, -4, 0, 4, 4, 200],
    ],
    [
      'swept disk on a trimmed line',
      (t, element) => {
        const line = t.add(`LINE(#4,${t.add('VECTOR(#7,1.)')})`);
        const curve = t.add(`TRIMMEDCURVE(${line},(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(200.)),.T.,.PARAMETER.)`);
        element({ body: t.add(`SWEPTDISKSOLID(${curve},4.,$,$,$)`) });
      },
      [-4, -4, 0, 4, 4, 200],
    ],
    [
      'revolved solid',
      (t, element) => {
        const outline = t.polyline([
          [0, 0],
          [4, 10],
          [4, 200],
          [0, 200],
          [0, 0],
        ]);
        const axis = t.add(`AXIS1PLACEMENT(#4,${t.direction([0, 1, 0])})`);
        element({
          body: t.add(`REVOLVEDAREASOLID(${t.add(`ARBITRARYCLOSEDPROFILEDEF(.AREA.,$,${outline})`)},#5,${axis},360.)`),
        });
      },
      [-4, 0, -4, 4, 200, 4],
    ],
    [
      'block',
      (t, element) => element({ body: t.add(`CSGSOLID(${t.add('BLOCK(#5,100.,20.,30.)')})`) }),
      [0, 0, 0, ...BOX],
    ],
    ['cylinder', (t, element) => element({ body: t.add('RIGHTCIRCULARCYLINDER(#5,200.,4.)') }), [-4, -4, 0, 4, 4, 200]],
    [
      'union',
      (t, element) => element({ body: t.add(`BOOLEANRESULT(.UNION.,${t.box(BOX)},${t.box(BOX, [50, 5, 5])})`) }),
      [0, 0, 0, 150, 25, 35],
    ],
    [
      'clipped solid',
      (t, element) => {
        const halfSpace = t.add(`HALFSPACESOLID(${t.add(`PLANE(${t.frame([60, 0, 0], [1, 0, 0], [0, 1, 0])})`)},.F.)`);
        element({ body: t.add(`BOOLEANCLIPPINGRESULT(.DIFFERENCE.,${t.box(BOX)},${halfSpace})`) });
      },
      [0, 0, 0, 60, 20, 30],
    ],
    [
      'body beside a box and a footprint',
      (t, element) =>
        element({
          body: t.box(BOX),
          shapes: ['Box', 'FootPrint', 'Clearance'].map((id) => t.representation(t.box([900, 900, 900]), id)),
        }),
      [0, 0, 0, ...BOX],
    ],
    [
      'body under another identifier',
      (t, element) => element({ body: t.box(BOX), identifier: 'Facetation' }),
      [0, 0, 0, ...BOX],
    ],
    [
      'placement on a grid',
      (t, element) => {
        const axes = [
          [
            [0, 500],
            [9, 500],
          ],
          [
            [700, 0],
            [700, 9],
          ],
        ].map((ends) => t.add(`GRIDAXIS($,${t.polyline(ends)},.T.)`));
        t.add(`GRID('grid',$,$,$,$,${t.placement(t.frame([0, 0, 40]))},$,(${axes[0]}),(${axes[1]}),$,$)`);
        element({
          body: t.box(BOX),
          placement: t.add(`GRIDPLACEMENT(${t.add(`VIRTUALGRIDINTERSECTION((${axes}),(10.,0.))`)},$)`),
        });
      },
      [700, 510, 40, 800, 530, 70],
    ],
  ];
  const elementOf = readCases(cases, { angle: DEGREES });

  it.each(cases)('%s', async (name, _, bounds) => {
    const element = await elementOf(name);
    expect(element.fault).toBeUndefined();
    expectNear(boundsOf(verticesOf(element.parts)), bounds, 0.02);
  });

  it('gives the axes of the placement', async () => {
    expectNear(
      (await elementOf('placement within a turned placement')).axes,
      [
        [0, 1, 0],
        [-1, 0, 0],
        [0, 0, 1],
      ],
      1e-12,
    );
  });

  it('shares one mesh between like solids, mapped or not', async () => {
    const [plain, mapped] = [await elementOf('extrusion'), await elementOf('scaled mapped item')];
    expect(plain.parts[0].mesh).toBe(mapped.parts[0].mesh);
  });
});

describe('faults', () => {
  const unmeshable = (t) => t.extrude(t.add("PROFILEDEF(.AREA.,'unknown')"), 500);
  const far = (t) => t.placement(t.frame([1000, 0, 0]));
  const cases = [
    ['no mesh', (t, element) => element({ body: unmeshable(t), placement: far(t) }), /gives no mesh/, 0],
    ['one item of two lost', (t, element) => element({ body: [t.box(BOX), unmeshable(t)] }), /gives no mesh/, 1],
    ['no depth', (t, element) => element({ body: t.box([100, 20, 0]) }), /no depth/, 0],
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

describe.each([
  ['millimetres', {}, 1],
  ['metres', { length: METRES }, 1000],
  ['inches', { length: INCHES }, 25.4],
])('cuts in %s', (_, settings, worth) => {
  const u = (...lengths) => lengths.map((length) => length / worth);
  const beam = (t) => t.box(u(1000, 400, 100));
  const whole = 1000 * 400 * 100;
  const through = (t) => t.frame(u(500, 200, -10));
  const bore = (t, diameter) => t.cylinder(...u(diameter, 120), through(t));
  const ring = (sides, radius) =>
    Array.from({ length: sides }, (_, at) =>
      u(...[Math.cos, Math.sin].map((f) => radius * f((2 * Math.PI * at) / sides))),
    );
  const voided = (cutter) => (t, element) => t.opening(element({ body: beam(t) }), cutter(t));
  const notch = (t) => t.box(u(200, 400, 40));
  const cases = [
    ['notch', voided(notch), 200 * 400 * 40],
    ['square hole of 20 mm', voided((t) => t.box(u(20, 20, 120), u(500, 200, -10))), 20 * 20 * 100],
    ['round hole of 31 mm', voided((t) => bore(t, 31)), Math.PI * 15.5 ** 2 * 100],
    ['round hole of 200 mm', voided((t) => bore(t, 200)), Math.PI * 100 ** 2 * 100],
    ['drill hole of 30 mm', voided((t) => bore(t, 30)), 0],
    ['octagonal drill hole', voided((t) => t.prism(ring(8, 5), ...u(120), through(t))), 0],
    ['mapped drill hole', voided((t) => t.mapped(t.map(bore(t, 8)))), 0],
    [
      'meshed drill hole',
      voided((t) => {
        const points = [-10, 110].flatMap((z) =>
          ring(8, 5).map(([x, y]) => `(${[x + 500 / worth, y + 200 / worth, z / worth].map(real)})`),
        );
        const sides = [1, 2, 3, 4, 5, 6, 7, 8].map((a) => [a, (a % 8) + 1, (a % 8) + 9, a + 8]);
        const faces = [...sides, [8, 7, 6, 5, 4, 3, 2, 1], [9, 10, 11, 12, 13, 14, 15, 16]].map((face) =>
          t.add(`INDEXEDPOLYGONALFACE((${face}))`),
        );
        return t.add(`POLYGONALFACESET(${t.add(`CARTESIANPOINTLIST3D((${points}))`)},$,(${faces}),$)`);
      }),
      0,
    ],
    [
      'small circle scaled up to a real hole',
      voided((t) => t.mapped(t.map(t.cylinder(...u(10, 12))), `3D($,$,${t.point(u(500, 200, -10))},10.,$)`)),
      Math.PI * 50 ** 2 * 100,
    ],
    [
      'mirrored opening',
      voided((t) => t.mapped(t.map(notch(t)), `3D(${t.direction([-1, 0, 0])},$,${t.point(u(300, 0, 0))},$,$)`)),
      200 * 400 * 40,
    ],
    [
      'notch between drill holes in a boolean',
      (t, element) =>
        element({
          body: [bore(t, 8), notch(t), bore(t, 12)].reduce(
            (a, b) => t.add(`BOOLEANRESULT(.DIFFERENCE.,${a},${b})`),
            beam(t),
          ),
        }),
      200 * 400 * 40,
    ],
    ['opening that misses', voided((t) => t.box(u(50, 50, 50), u(2000, 0, 0))), 0],
    [
      'reference opening',
      (t, element) => t.opening(element({ body: beam(t) }), notch(t), { identifier: 'Reference' }),
      0,
    ],
    [
      'opening of the wall that it is a part of',
      (t, element) => {
        const wall = t.element({ ifcClass: 'WALL' });
        t.opening(wall, notch(t));
        t.relate('AGGREGATES', wall, `(${element({ body: beam(t) })})`);
      },
      200 * 400 * 40,
    ],
  ];
  const elementOf = readCases(cases, settings);

  it.each(cases)('%s', async (name, _, removed) => {
    const { parts, fault } = await elementOf(name);
    expect(fault).toBeUndefined();
    // A polygon of 48 sides has 0.3 % less area than its circle.
    expect(Math.abs(whole - volumeOf(parts) - removed)).toBeLessThan(0.004 * removed + 100);
  });

  it('keeps a hole of 200 mm within 0.5 mm of its size', async () => {
    const rim = verticesOf((await elementOf('round hole of 200 mm')).parts).filter(
      ([x, y]) => Math.hypot(x - 500, y - 200) < 101,
    );
    const angles = rim.map(([x, y]) => Math.atan2(y - 200, x - 500)).sort((a, b) => a - b);
    const widestChord = Math.max(...angles.slice(1).map((angle, at) => angle - angles[at]));
    expect(200 * Math.cos(widestChord / 2)).toBeGreaterThan(199.5);
  });
});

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

it('places shared solids exactly where web-ifc alone puts them', async () => {
  const number = (min, max) => fc.integer({ min, max });
  const frame = fc
    .tuple(fc.array(number(-500, 500), { minLength: 3, maxLength: 3 }), number(1, 89), number(0, 359))
    .map(([at, ...angles]) => {
      const [a, b] = angles.map((angle) => (angle * Math.PI) / 180);
      return [at, [Math.sin(a) * Math.cos(b), Math.sin(a) * Math.sin(b), Math.cos(a)], [-Math.sin(b), Math.cos(b), 0]];
    });
  const sample = fc.record({
    frames: fc.array(frame, { minLength: 5, maxLength: 5 }),
    scale: number(1, 3),
    notched: fc.boolean(),
  });
  const t = new Text();
  for (const { frames, scale, notched } of fc.sample(sample, { seed: 7, numRuns: 40 })) {
    const [parent, own, position, origin, [at, z, x]] = frames;
    const placement = t.placement(t.frame(...own), t.placement(t.frame(...parent)));
    const y = [z[1] * x[2] - z[2] * x[1], z[2] * x[0] - z[0] * x[2], z[0] * x[1] - z[1] * x[0]].map((v) =>
      scale === 2 ? -v : v,
    );
    const map = t.map([t.cylinder(8, 200, t.frame(...position)), t.box(BOX)], t.frame(...origin));
    const body = notched
      ? t.box(BOX)
      : t.mapped(map, `3D(${t.direction(x)},${t.direction(y)},${t.point(at)},${scale}.,${t.direction(z)})`);
    const element = t.element({ body, placement });
    if (notched)
      t.opening(element, t.box([20, 40, 20]), { placement: t.placement(t.frame([10 * scale, -5, 15]), placement) });
  }
  const bytes = Buffer.from(String(t));
  const [{ elements }, expected] = await Promise.all([read(bytes), partsByWebIfc(bytes)]);
  expect(elements).toHaveLength(40);
  for (const { globalId, parts, fault } of elements) {
    const [ours, theirs] = [verticesOf(parts), verticesOf(expected.get(globalId))];
    expect(fault).toBeUndefined();
    expectNear(boundsOf(ours), boundsOf(theirs));
    expect(areaOf(ours) / areaOf(theirs)).toBeCloseTo(1, 4);
  }
});
