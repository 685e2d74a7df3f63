import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { lapJoint, sideBySide, writeIfc } from '../../fixtures/builder/index.js';
import { check } from '../../src/index.js';
import { file, STATED } from '../support/check.js';
import { emptyFolder, FIFTH_PACK } from './altered-pack.js';

it('checks screws against a pack in a folder that the configuration names', async () => {
  const screw = 'Fictus FXP 8x160';
  const scene = sideBySide(lapJoint({ screw }), lapJoint({ screw, head: { thickness: 39 }, point: { name: 'Deep' } }));
  const config = join(emptyFolder(), 'timberlint.json');
  writeFileSync(config, JSON.stringify({ ...STATED, packs: [FIFTH_PACK] }));

  const report = await check({ models: [file('model.ifc', writeIfc(scene))], config });

  expect(report.basis.packs.map(({ id }) => id)).toContain('eta-99-0001');
  const [thin, sound] = [true, false].map(
    (deep) => report.connections.find(({ members }) => (members[1]!.name === 'Deep') === deep)!,
  );
  expect(sound).toMatchObject({ status: 'pass', product: { eta: 'ETA-99/0001', family: 'FXP', diameter: 8 } });
  const { withdrawal, headSide, tension } = sound!.resistance!.screw;
  expect(withdrawal).toBeCloseTo((11 * 8 * 80) / 1000, 2);
  // A 15 mm head lies halfway between the rows of 14 and 11 N/mm².
  expect(headSide).toBeCloseTo((12.5 * 15 ** 2) / 1000, 2);
  expect(tension).toBe(22);
  expect(thin!.checks.filter(({ status }) => status !== 'pass')).toMatchObject([
    { rule: 'thickness.minimum', status: 'fail', actual: 39, required: 40, clause: 'ETA-99/0001 3.3' },
  ]);
});
