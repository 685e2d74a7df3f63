import { once } from 'node:events';
import { text as textOf } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { describe, expect, it, vi } from 'vitest';
import { isUncut, surfaceOf } from '../../src/ifc/meshing/cut-check.js';
import { volumeOf } from './measure.js';
import { read, Text } from './step-text.js';

vi.mock('../../src/ifc/meshing/mesher.js', async (original) => {
  const { Mesher } = await original();
  const script = fileURLToPath(new URL('unruly-worker.mjs', import.meta.url));
  return { Mesher: Mesher.bind(null, script) };
});

function rods(...depths) {
  const t = new Text();
  for (const depth of depths) t.element({ name: `Rod ${depth}`, body: t.cylinder(8, depth) });
  return t;
}

/** web-ifc needs minutes for so many overlapping round holes. */
function withEndlessPanel(t) {
  const panel = t.element({ name: 'Panel', body: t.box([3000, 3000, 100]) });
  for (let at = 0; at < 3000; at++) {
    t.opening(panel, t.cylinder(200, 400, t.frame([(at * 137) % 3000, at, -100], [Math.sin(at), Math.cos(at), 3])));
  }
  t.element({ name: 'After', body: t.cylinder(10, 50) });
  return t;
}

describe('meshing that goes wrong', () => {
  it('costs only the element that crashes the worker, and is silent', async () => {
    const writes = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, 'write'));
    const { elements } = await read(rods(100, 501, 200, 502, 300));
    const crashed = 'a solid of its body crashed the mesher';
    expect(elements.map(({ fault }) => fault)).toEqual([undefined, crashed, undefined, crashed, undefined]);
    expect(elements.map(({ parts }) => Math.round(volumeOf(parts) / (Math.PI * 16) / 10))).toEqual([10, 0, 20, 0, 30]);
    expect(elements[1].whereabouts).toEqual([
      [-4, -4, 0],
      [4, 4, 501],
    ]);
    for (const write of writes) expect(write).not.toHaveBeenCalled();
  });

  it('is refused after too many crashes, with the name of the element', async () => {
    await expect(read(rods(100, 501), { limits: { stoppedSolids: 0 } })).rejects.toMatchObject({
      code: 'too-large',
      message: expect.stringMatching(/line \d+: #\d+ \(IFCBEAM\) "Rod 501", GlobalId "id\d+", crashed the mesher/),
    });
  });

  it('is stopped when it hangs, and the uncut solid stands in', async () => {
    const { elements } = await read(withEndlessPanel(rods(100)), { limits: { solidSeconds: 2 } });
    expect(elements.map(({ fault }) => fault)).toEqual([undefined, expect.stringMatching(/more than 2 s/), undefined]);
    expect(volumeOf(elements[1].parts) / (3000 * 3000 * 100)).toBeCloseTo(1);
    expect(elements[2].parts).toHaveLength(1);
  });

  it('is refused when the time for the model runs out', async () => {
    await expect(read(withEndlessPanel(rods()), { limits: { meshingSeconds: 0 } })).rejects.toMatchObject({
      code: 'too-large',
      message: expect.stringMatching(/"Panel".*limit of 0 s/),
    });
  });

  it('ends when the caller aborts', async () => {
    const controller = new AbortController();
    const reading = read(withEndlessPanel(rods()), { signal: controller.signal });
    controller.abort();
    await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
  });
});

it('reads inside a worker thread, reports progress and lets the thread end', async () => {
  const script = `const { parentPort, workerData } = require('node:worker_threads');
    const progress = [];
    import(workerData.module)
      .then(({ readModel }) => readModel('a.ifc', workerData.bytes, { onProgress: (...step) => progress.push(step) }))
      .then(({ elements }) => parentPort.postMessage([elements.map(({ parts }) => parts.length), progress.at(-1)]));`;
  const t = rods(100, 200);
  t.element({ body: t.extrude(t.add('PROFILEDEF(.AREA.,$)'), 1) });
  const workerData = {
    module: new URL('../../dist/ifc/read-model.js', import.meta.url).href,
    bytes: Buffer.from(String(t)),
  };
  const worker = new Worker(script, { eval: true, workerData, stdout: true, stderr: true });
  const outcome = await Promise.all([
    once(worker, 'message'),
    once(worker, 'exit'),
    textOf(worker.stdout),
    textOf(worker.stderr),
  ]);
  expect(outcome).toEqual([
    [
      [
        [1, 1, 0],
        [3, 3],
      ],
    ],
    [0],
    '',
    '',
  ]);
});

it('tells a cut that was dropped from one that was made', async () => {
  const t = new Text();
  const cutters = [
    t.box([200, 400, 40]),
    t.box([5000, 5000, 5000], [990, -10, 90]),
    t.box([50, 900, 900], [123, -50, 80]),
    t.cylinder(50, 3000, t.frame([700, 100, -10])),
  ];
  t.element({ body: t.box([1000, 400, 100]) });
  for (const cutter of cutters) {
    t.element({ body: cutter });
    t.opening(t.element({ body: t.box([1000, 400, 100]) }), cutter);
  }
  const [whole, ...rest] = (await read(t)).elements.map(({ parts }) => surfaceOf(parts[0]));
  const verdicts = cutters.map((_, at) => [isUncut(whole, rest[2 * at]), isUncut(rest[2 * at + 1], rest[2 * at])]);
  expect(verdicts).toEqual(cutters.map(() => [true, false]));
});
