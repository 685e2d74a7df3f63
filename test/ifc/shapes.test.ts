import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { areaOf, boundsOf, expectNear, partsByWebIfc, verticesOf } from './measure.js';
import { DEGREES, read, readCases, Text } from './step-text.js';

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
