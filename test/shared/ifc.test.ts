import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readModel } from '../../src/ifc/read-model.js';
import { areaOf, boundsOf, expectNear, partsByWebIfc, verticesOf } from '../ifc/measure.js';

const available = existsSync('../shared');
const modelsIn = (folder) =>
  available
    ? readdirSync(folder, { recursive: true })
        .filter((name) => /\.ifc(zip)?$/.test(name))
        .map((name) => `${folder}/${name}`)
    : [];

const REFUSED = /thousands-separators|\/(empty|lfs-pointer|truncated)\//;
const real = modelsIn('../shared/real');
const exports = modelsIn('../shared/acceptance/exports');
const models = new Map();
const read = (file) => models.get(file) ?? models.set(file, readModel(file, readFileSync(file))).get(file);
const elementsOf = async (name) => (await read(real.find((file) => file.includes(name)))).elements;

describe.skipIf(!available)('models from other tools', () => {
  it.each(real.filter((file) => !REFUSED.test(file)))('%s has the bodies that web-ifc alone gives it', async (file) => {
    const [{ elements, warnings }, expected] = await Promise.all([read(file), partsByWebIfc(readFileSync(file))]);
    expect([...warnings, ...elements.flatMap(({ fault }) => fault ?? [])]).toEqual([]);
    for (const { globalId, parts } of elements) {
      const [ours, theirs] = [verticesOf(parts), verticesOf(expected.get(globalId) ?? [])];
      expect(ours.length > 0).toBe(theirs.length > 0);
      if (ours.length === 0) continue;
      expectNear(boundsOf(ours), boundsOf(theirs), 0.05);
      expect(areaOf(ours) / areaOf(theirs)).toBeCloseTo(1, 2);
    }
  });

  it.each(exports)('%s gives every element a body', async (file) => {
    const { elements } = await read(file);
    expect(elements.length).toBeGreaterThan(0);
    expect(elements.filter(({ parts, fault }) => fault || parts.length === 0)).toEqual([]);
  });

  it.each([
    ['real/cadwork32-layered-wall-thousands-separators-ifc4.ifc', /thousands separators/],
    ['acceptance/core/empty/model.ifc', /is empty/],
    ['acceptance/core/lfs-pointer/model.ifc', /git lfs pull/],
    ['acceptance/core/truncated/model.ifc', /is truncated/],
  ])('%s is refused', (file, message) => expect(read(`../shared/${file}`)).rejects.toThrow(message));

  it('finds the fasteners, types and storeys that the files are known to hold', async () => {
    const count = async (name, ifcClass) =>
      (await elementsOf(name)).filter((element) => element.ifcClass === ifcClass).length;
    expect(await count('geomgym', 'IFCFASTENER')).toBe(247);
    expect(await count('homeskz', 'IFCMECHANICALFASTENER')).toBe(337);
    expect((await elementsOf('georef')).map(({ storey, materials }) => [storey !== '', materials[0].name])).toEqual(
      Array(2).fill([true, expect.stringContaining('GL24 h')]),
    );
    expect(
      (await elementsOf('revit2021')).some(({ type }) => type?.name.includes('GL24h') && type.materials.length > 0),
    ).toBe(true);
  });
});
