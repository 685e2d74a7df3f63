import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, it, vi } from 'vitest';
import { lapJoint, reinforcedNotch, sideBySide, writeIfc } from '../../fixtures/builder/index.js';
import { InputError } from '../../src/errors.js';
import { read } from './step-text.js';

vi.mock('../../src/ifc/meshing/mesher.js', () => import('./idle-mesher.js'));

const TEXTS = [
  writeIfc(lapJoint(), { unit: 'inch', drillHoles: true, members: 'mapped' }),
  writeIfc(sideBySide(lapJoint(), reinforcedNotch()), { screws: 'axis', members: 'polygonal' }),
];
const RUNS = { seed: 1, numRuns: 400 };
const place = fc.nat(1e6);

async function expectModelOrInputError(content) {
  const outcome = await read(content).catch((error) => error);
  if (outcome instanceof Error && !(outcome instanceof InputError)) throw outcome;
  expect(outcome.file).toBe('test.ifc');
}

it('answers any change of characters with a model or an InputError', async () => {
  const scrap = fc.oneof(
    fc.constantFrom(..."'(),;#=$*.\\\n", '/*', '\\S\\', '\\X2\\', '1E999', 'ENDSEC;'),
    fc.string({ unit: 'binary', maxLength: 4 }),
  );
  const edits = fc.array(fc.tuple(place, fc.nat(12), scrap), { minLength: 1, maxLength: 3 });
  const edit = (text, [at, removed, added]) =>
    text.slice(0, at % text.length) + added + text.slice((at % text.length) + removed);
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...TEXTS), edits, (text, all) => expectModelOrInputError(all.reduce(edit, text))),
    RUNS,
  );
});

it('answers any change of attributes with a model or an InputError', async () => {
  const value = fc.oneof(
    fc.nat(150).map((id) => `#${id + 1}`),
    fc.constantFrom('$', '0.', '-1.', '1.E300', "'x'", '()', '(#1,#9)', '.T.', 'IFCLABEL(())'),
  );
  const edits = fc.array(fc.tuple(place, value), { minLength: 1, maxLength: 6 });
  const edit = (text, [at, added]) => {
    const attributes = [...text.matchAll(/(?<=[(,])(#\d+|\$|-?\d+\.\d*)(?=[,)])/g)];
    const { index, 0: old } = attributes[at % attributes.length];
    return text.slice(0, index) + added + text.slice(index + old.length);
  };
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...TEXTS), edits, (text, all) => expectModelOrInputError(all.reduce(edit, text))),
    RUNS,
  );
});

it('answers any change of an archive with a model or an InputError', async () => {
  const archive = zipSync({ 'a.ifc': Buffer.from(TEXTS[0]) });
  // The headers are at both ends.
  const changed = fc.tuple(fc.integer({ min: -80, max: 80 }), fc.nat(255)).map(([at, byte]) => archive.with(at, byte));
  await fc.assert(fc.asyncProperty(changed, expectModelOrInputError), RUNS);
});
