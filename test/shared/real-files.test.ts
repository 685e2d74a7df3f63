import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { groupBy } from '../../src/collections.js';
import { check } from '../../src/index.js';

const REAL = '../shared/real';
const MODULE = `${REAL}/geomgym-lvl-module-screws-2x3.ifc`;

describe.skipIf(!existsSync(REAL))('files from real exporters', () => {
  it('measures the 247 screws of the LVL module', async () => {
    const { connections } = await check({ models: [MODULE], config: `${REAL}/lvl-module.timberlint.yaml` });
    const screws = connections.flatMap((connection) => connection.screws);
    const paths = groupBy(
      screws,
      ({ name, path }) => `${name.split(' ')[1]}: ${path.map(({ length }) => length.toFixed(1)).join(' ')}`,
    );
    const count = (key: string) => paths.get(key)?.length;
    expect(screws).toHaveLength(247);
    // The lengths were measured independently, with rays around each axis.
    expect(count('4.5x60: 18.0 37.0')).toBe(176);
    expect(count('5x120: 45.0')).toBe(32);
    expect(count('3.5x50: 18.0 27.0')).toBe(3);
    // Each stud has a tenon 22.4 long over half its width, so every second screw leaves the rail that much sooner.
    expect([count('5x80: 45.0 30.1'), count('5x80: 22.6 52.5')]).toEqual([16, 16]);
  });

  it('checks nothing in the others, and fails nothing', async () => {
    const others = readdirSync(REAL).filter((name) => name.endsWith('.ifc') && !name.includes('thousands'));
    const { summary, models } = await check({ models: others.map((name) => `${REAL}/${name}`) });
    expect(models).toHaveLength(12);
    expect(summary).toMatchObject({ checked: 0, fail: 0, pass: 0 });
  });
});
