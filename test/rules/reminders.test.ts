import { expect, it } from 'vitest';
import { lapJoint, panelJoint, sideBySide, steelJoint } from '../../fixtures/builder/index.js';
import { checkScene, STATED } from '../support/check.js';

it('says what the shared pack does not verify, on the connections that it concerns', async () => {
  const scene = sideBySide(
    lapJoint({ head: { name: 'Timber' } }),
    steelJoint({ head: { name: 'Steel' } }),
    panelJoint({ head: { name: 'Plywood', material: 'Plywood' } }),
    lapJoint({ head: { name: 'Stack' }, middle: {} }),
  );
  const report = await checkScene(scene, { config: { ...STATED, serviceClass: 2, loading: 'axial' } });
  const concerned = (subject: RegExp) =>
    report.connections
      .filter(({ notVerified }) => notVerified.some((index) => subject.test(report.notVerified[index]!.text)))
      .map(({ members }) => members[0]!.name)
      .sort();

  // Screws that are loaded along their axes can split a beam too.
  expect(concerned(/^Splitting/)).toEqual(['Plywood', 'Stack', 'Steel', 'Timber']);
  expect(concerned(/steel plate itself/)).toEqual(['Steel']);
  expect(concerned(/plywood is of a type/)).toEqual(['Plywood']);
  expect(concerned(/double shear/)).toEqual(['Stack']);
});
