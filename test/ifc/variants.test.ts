import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  lapJoint,
  MEMBER_GEOMETRIES,
  MM_PER_UNIT,
  reinforcedHole,
  reinforcedNotch,
  SCHEMAS,
  sideBySide,
  writeIfc,
} from '../../fixtures/builder/index.js';
import { boundsOf, expectNear, verticesOf, volumeOf } from './measure.js';
import { read } from './step-text.js';

it('reads the same bodies whatever the schema, unit, site, kind of geometry and order', async () => {
  const scene = sideBySide(lapJoint(), reinforcedNotch(), reinforcedHole());
  const plain = await read(writeIfc(scene));
  const variant = fc.record({
    schema: fc.constantFrom(...SCHEMAS),
    unit: fc.constantFrom(...Object.keys(MM_PER_UNIT)),
    screws: fc.constantFrom('mapped', 'unmapped'),
    site: fc.record({ offset: fc.tuple(fc.nat(2e9), fc.nat(2e9), fc.nat(1e6)) }),
    drillHoles: fc.boolean(),
    shuffle: fc.nat(),
  });
  const variants = fc.sample(variant, { seed: 3, numRuns: MEMBER_GEOMETRIES.length });
  for (const [at, options] of variants.entries()) {
    const { elements } = await read(writeIfc(scene, { ...options, members: MEMBER_GEOMETRIES[at] }));
    expect(elements).toHaveLength(plain.elements.length);
    for (const { globalId, name, parts, fault } of elements) {
      const expected = plain.elements.find((element) => element.globalId === globalId);
      const moved = boundsOf(verticesOf(expected.parts)).map((value, axis) => value + options.site.offset[axis % 3]);
      expect([name, fault]).toEqual([expected.name, undefined]);
      expectNear(boundsOf(verticesOf(parts)), moved, 0.05);
      expect(volumeOf(parts) / volumeOf(expected.parts)).toBeCloseTo(1, 3);
    }
  }
});
