import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readModel } from '../../src/ifc/read-model.js';
import { identifier, summary } from '../identify/elements.js';

async function identities(name) {
  const { elements } = await readModel(name, readFileSync(`../shared/real/${name}.ifc`));
  const reader = identifier();
  return elements.map((element) => reader.identify(element));
}

describe.skipIf(!existsSync('../shared'))('names in real exports', () => {
  it.each([
    ['cadwork30-glulam-building-ifc4', ['glulam GL24c GL24h']],
    ['cadwork32-two-gl24h-members-georef-ifc4', ['glulam GL24h']],
    ['revit2021-glulam-mass-timber-2x3', ['glulam GL24h', 'solid C24', 'clt C14 C50 ?']],
  ])('%s has %j', async (name, expected) => {
    const members = (await identities(name)).filter(({ role }) => role === 'member');
    expect(members.map(summary)).toEqual(expect.arrayContaining(expected));
  });

  it.each([
    ['geomgym-lvl-module-screws-2x3', 247],
    ['homeskz-timber-house-3storey-hardware-2x3', 0],
    ['tekla2024-steel-bolts-2x3', 0],
  ])('%s has %i screws', async (name, count) => {
    expect((await identities(name)).filter(({ role }) => role === 'screw')).toHaveLength(count);
  });
});
