import { describe, expect, it } from 'vitest';
import { verticesOf, volumeOf } from './measure.js';
import { INCHES, METRES, readCases, real } from './step-text.js';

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
    [
      'countersunk drill hole',
      voided((t) => {
        const outline = t.polyline([u(0, 0), u(8, 0), u(4, 5), u(4, 200), u(0, 200), u(0, 0)]);
        const profile = t.add(`ARBITRARYCLOSEDPROFILEDEF(.AREA.,$,${outline})`);
        const axis = t.add(`AXIS1PLACEMENT(#4,${t.direction([0, 1, 0])})`);
        return t.add(`REVOLVEDAREASOLID(${profile},${t.frame(u(500, 0, 50))},${axis},${2 * Math.PI})`);
      }),
      0,
    ],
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
