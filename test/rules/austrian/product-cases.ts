import { lapJoint, reinforcedSupport, type Screw, steelJoint } from '../../../fixtures/builder/index.js';
import type { Inputs } from '../../../src/project/vocabulary.js';
import type { RuleCase } from '../../support/rule-cases.js';
import { between, type Maker, REVIEW } from './maker.js';

const RANGE = 'product.range';
const withScrew = (screw: string, inputs?: Inputs) => ({ scene: lapJoint({ screw, head: { thickness: 10 } }), inputs });

const lengthCase = (size: string, about: string, lengths: [number, number]) =>
  between('length-assessed', RANGE, `${size} ${about} ${lengths[0]} mm`, lengths, (l) => withScrew(`${size}x${l}`));

/** Of a family and diameter, such as `ESSVE C-FT 8`, by Table 1 and l_max. */
export const longest = (size: string, length: number) => lengthCase(size, 'ends at', [length, length + 1]);
export const shortest = (size: string, length: number) => lengthCase(size, 'starts at', [length, length - 1]);

export const diameterCase = (family: string, diameters: [number, number], name = 'diameter-assessed') =>
  between(
    name,
    RANGE,
    `${family} has d = ${diameters[0]}, and not ${diameters[1]}`,
    diameters,
    (d) => withScrew(`${family} ${d}x200`),
    name === 'diameter-assessed' ? {} : REVIEW,
  );

export function productCases({ full, cylinder, partial, wafer }: Maker): RuleCase[] {
  const screw = `${full} 8x200`;
  const sunk = (by: number) => (own: Screw) => ({
    ...own,
    head: [own.head[0], own.head[1], own.head[2] + by * own.direction[2]] as const,
  });
  const coated = (name: string, about: string, values: [Inputs, Inputs], more = {}) =>
    between(name, 'durability.coating', about, values, (inputs) => withScrew(screw, inputs), more);
  return [
    between(
      'head-assessed',
      RANGE,
      'a family has only its own head',
      ['countersunk', 'pan'] as const,
      (head) => withScrew(screw, { head }),
      REVIEW,
    ),
    between(
      'thread-assessed',
      RANGE,
      'a stated thread is no longer than the screw',
      [200, 201],
      (threadLength) => withScrew(`${partial} 8x200`, { threadLength }),
      REVIEW,
    ),
    between(
      'washer-assessed',
      RANGE,
      'the washer is for 90° heads',
      [partial, wafer],
      (family) => withScrew(`${family} 8x200`, { washer: true }),
      REVIEW,
    ),
    between(
      'half-cut-assessed',
      RANGE,
      'only fully threaded screws have the half cut',
      [full, partial],
      (family) => withScrew(`${family} 8x200`, { tip: 'half-cut' }),
      REVIEW,
    ),
    between(
      'cylinder-head-on-steel',
      'geometry.head',
      'a cylinder head has too little contact',
      [full, cylinder],
      (family) => ({ scene: steelJoint({ screw: `${family} 8x200` }) }),
      REVIEW,
    ),
    ...[
      { about: 'a head may be sunk by 2 d', limit: 16, scene: lapJoint({ screw }) },
      { about: 'the heads of a support are flush within 2 mm', limit: 2, scene: reinforcedSupport({ screw }) },
    ].map(({ about, limit, scene }) =>
      between(
        'head-seated',
        'geometry.head',
        about,
        [limit - 0.1, limit + 0.6],
        (by) => ({ scene: { ...scene, screws: scene.screws.map(sunk(by)) } }),
        REVIEW,
      ),
    ),
    {
      name: 'service-class',
      rule: 'durability.service-class',
      about: 'service class 3 is covered',
      inside: withScrew(screw, { serviceClass: 3, coating: 'hot-dip' }),
    },
    coated('coating-listed', 'zinc flake is not listed', [{ coating: 'zinc-nickel' }, { coating: 'zinc-flake' }]),
    coated('thin-coating', '5 µm of zinc serves up to service class 2', [{ serviceClass: 2 }, { serviceClass: 3 }]),
    coated(
      'other-coating',
      'in service class 3 hot-dip serves, and zinc-nickel is a national matter',
      [
        { serviceClass: 3, coating: 'hot-dip' },
        { serviceClass: 3, coating: 'zinc-nickel' },
      ],
      REVIEW,
    ),
  ];
}
