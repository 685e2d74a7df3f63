import { PNG } from 'pngjs';
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { lapJoint, move } from '../../../fixtures/builder/index.js';
import { InputError } from '../../../src/errors.js';
import { cross, distance, dot, norm, subtract, unit, type Vec3 } from '../../../src/geometry/vector.js';
import type { Report } from '../../../src/index.js';
import { renderBcf } from '../../../src/report/bcf/bcf.js';
import { findingsOf } from '../../../src/report/findings.js';
import { checkScene } from '../../support/check.js';
import { ACCEPTED, CONTROL, gated, hostileOf, jointWithEnd, mixedReport } from '../../support/gate.js';
import { all, type Node, readBcf, texts } from '../read-back.js';

const vector = (node: Node, name: string) =>
  all(node, name)[0]!.children.map(({ text }) => Number(text)) as unknown as Vec3;

let report: Report;
let one: Report;
beforeAll(async () => {
  ({ report } = await mixedReport());
  one = { ...report, findings: report.findings.slice(0, 1) };
});
afterEach(() => vi.unstubAllEnvs());

describe.each(['2.1', '3.0'] as const)('BCF %s', (version) => {
  let bcf: ReturnType<typeof readBcf>;
  beforeAll(async () => {
    bcf = readBcf(await renderBcf(report, version));
  });

  test('has a topic for each finding, in a folder of its GUID, with the usual file names', () => {
    expect(bcf.xml('bcf.version').attributes.VersionId).toBe(version);
    expect('extensions.xml' in bcf.files).toBe(version === '3.0');
    expect(bcf.topics.map(({ markup }) => all(markup, 'Topic')[0]!.attributes)).toEqual(
      report.findings.map(({ status, waived }, i) => ({
        Guid: bcf.topics[i]!.folder,
        TopicType: status === 'fail' ? 'Error' : 'Warning',
        TopicStatus: waived ? 'Closed' : 'Open',
      })),
    );
    for (const { folder, markup } of bcf.topics) {
      expect(texts(markup, 'Snapshot')).toEqual(['snapshot.png']);
      expect(bcf.xml(`${folder}/viewpoint.bcfv`).attributes.Guid).toBe(all(markup, 'Viewpoint')[0]!.attributes.Guid);
    }
  });

  test('selects the screws and members', () => {
    const { screws, members } = hostileOf(report);
    const [selection] = all(bcf.xml(`${bcf.topics[0]!.folder}/viewpoint.bcfv`), 'Selection');
    expect(selection!.children.map(({ attributes }) => attributes.IfcGuid).sort()).toEqual(
      [...screws, ...members].map(({ globalId }) => globalId).sort(),
    );
  });

  test('keeps a hostile name as text', () => {
    const { markup } = bcf.topics[0]!;
    for (const name of ['Title', 'Description', 'Comment'])
      expect(texts(markup, name)[0]).toContain('=HYPERLINK("x")<script>&');
    expect(all(markup, 'script')).toEqual([]);
    expect(markup.text).not.toMatch(CONTROL);
  });

  test('has a snapshot within 1500 pixels, with its text', () => {
    const { width, height, data } = PNG.sync.read(Buffer.from(bcf.files[`${bcf.topics[0]!.folder}/snapshot.png`]!));
    expect(Math.max(width, height)).toBeLessThanOrEqual(1500);
    // Right of the status, the top of the sheet holds nothing but the message.
    let dark = 0;
    for (let y = 20; y < 50; y++) for (let x = 200; x < width; x++) dark += Number(data[4 * (y * width + x)]! < 128);
    expect(dark).toBeGreaterThan(1000);
  });
});

test('the camera is close, upright and in metres, far from the origin too', async () => {
  const far = await checkScene(move(jointWithEnd('Far', 50), [500_000_000, 6_500_000_000, 12_000]));
  const { xml, topics } = readBcf(await renderBcf(far, '2.1'));
  const view = xml(`${topics[0]!.folder}/viewpoint.bcfv`);
  // The outer screws are 60 mm from the centre, and the end is 50 mm beyond them, in the shear plane.
  const [start, end] = [vector(view, 'StartPoint'), vector(view, 'EndPoint')];
  expect([start[0], end[0], Math.abs(start[1] - 6_500_000), start[2]]).toEqual(
    [500_000.06, 500_000.11, 0.03, 12].map((value) => expect.closeTo(value, 4)),
  );
  const [eye, direction, up] = [
    vector(view, 'CameraViewPoint'),
    vector(view, 'CameraDirection'),
    vector(view, 'CameraUpVector'),
  ];
  expect(distance(eye, start)).toBeLessThan(1);
  expect(eye[2]).toBeGreaterThan(12.08);
  expect(dot(direction, unit(subtract(start, eye)))).toBeCloseTo(1, 4);
  expect([norm(up), dot(up, direction), cross(direction, up)[2]]).toEqual(
    [1, 0, 0].map((value) => expect.closeTo(value, 4)),
  );
  expect(up[2]).toBeGreaterThan(0);
});

test('a topic keeps its GUID when its connections change, has five viewpoints at most, and lists the rest', async () => {
  const connections = Array.from({ length: 7 }, (_, i) => ({ ...hostileOf(report), id: `C-${i}` }));
  const before = readBcf(await renderBcf({ ...report, findings: findingsOf([hostileOf(report)]) }, '2.1'));
  const { files, topics } = readBcf(
    await renderBcf({ ...report, connections, findings: findingsOf(connections) }, '2.1'),
  );
  const { folder, markup } = topics[0]!;
  expect(folder).toBe(before.topics[0]!.folder);
  const named = all(markup, 'Viewpoints').flatMap((view) => [...texts(view, 'Viewpoint'), ...texts(view, 'Snapshot')]);
  expect(new Set(named.filter((name) => `${folder}/${name}` in files)).size).toBe(10);
  expect(texts(markup, 'Description')[0]).toContain('With no viewpoint here: C-5, C-6.');
});

test('an unknown screw has its topic though its protruding tip is waived', async () => {
  const plain = await checkScene(lapJoint({ screw: 'Acme 8x200', point: { thickness: 100 } }));
  const waived = gated(plain, {
    waivers: [{ rule: 'geometry.protrusion', connection: plain.connections[0]!.id, actual: 20, ...ACCEPTED }],
  });
  const { files, topics } = readBcf(await renderBcf(waived, '3.0'));
  expect(topics.map(({ markup }) => texts(markup, 'Label'))).toEqual([
    ['product.known'],
    ['geometry.protrusion', 'waived'],
  ]);
  expect(topics.every(({ folder }) => `${folder}/snapshot.png` in files)).toBe(true);
});

test('SOURCE_DATE_EPOCH sets the date, and the bytes are then the same', async () => {
  vi.stubEnv('SOURCE_DATE_EPOCH', '86461');
  const bytes = await renderBcf(one, '2.1');
  expect(texts(readBcf(bytes).topics[0]!.markup, 'CreationDate')).toEqual(['1970-01-02T00:01:01Z']);
  expect(Buffer.compare(bytes, await renderBcf(one, '2.1'))).toBe(0);
  vi.stubEnv('SOURCE_DATE_EPOCH', 'yesterday');
  await expect(renderBcf(one, '2.1')).rejects.toThrow(InputError);
});
