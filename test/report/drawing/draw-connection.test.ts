import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { globalIdOf, lapJoint, sideBySide, turn } from '../../../fixtures/builder/index.js';
import { FINDING_IMAGE, findingImage } from '../../../scripts/finding-image.js';
import type { Report } from '../../../src/index.js';
import { drawConnection } from '../../../src/report/drawing/draw-connection.js';
import { checkScene } from '../../support/check.js';
import { CONTROL, HOSTILE } from '../../support/gate.js';
import { all, readXml, texts } from '../read-back.js';
import { GALLERY } from './gallery.js';
import { letteringOf } from './lettering.js';

const SCENES = {
  ...GALLERY,
  tilted: turn(GALLERY.endDistance, [0.6, 0.8, 0], 70),
  hostile: lapJoint({ head: { name: 'W'.repeat(400) }, point: { name: HOSTILE, end: 50 } }),
};
type Name = keyof typeof SCENES;
const NAMES = Object.keys(SCENES) as Name[];

let report: Report;
beforeAll(async () => {
  report = await checkScene(sideBySide(...Object.values(SCENES)));
});

function connectionOf(name: Name) {
  const first = NAMES.slice(0, NAMES.indexOf(name)).reduce((count, own) => count + SCENES[own].screws.length, 0);
  return report.connections.find(({ screws }) => screws.some(({ globalId }) => globalId === globalIdOf(first)))!;
}

function drawing(name: Name, rule?: string) {
  const connection = connectionOf(name);
  const check = connection.checks.find((own) => own.rule === rule && own.status !== 'pass');
  expect(check?.rule).toBe(rule);
  return readXml(drawConnection(connection, report.shapes, check));
}

const count = (svg: ReturnType<typeof drawing>, text: string) =>
  texts(svg, 'text').filter((own) => own === text).length;

/** The lengths on the sheet of the single straight lines that are drawn like this. */
const lengths = (svg: ReturnType<typeof drawing>, like: Record<string, string>) =>
  all(svg, 'path')
    .filter(({ attributes }) => Object.entries(like).every(([key, value]) => attributes[key] === value))
    .map(({ attributes }) => attributes.d!.match(/-?[\d.]+/g)!.map(Number))
    .map(([x1, y1, x2, y2]) => Math.hypot(x2! - x1!, y2! - y1!));

describe('the check’s dimension', () => {
  // A loaded end needs 15 d = 120 mm (EN 1995-1-1 Table 8.2).
  test.each(['endDistance', 'tilted'] as const)('is in both views against what it needs, to scale: %s', (name) => {
    const svg = drawing(name, 'distance.end');
    expect([count(svg, 'end 50'), count(svg, 'needs up to 120')]).toEqual([2, 2]);
    const [actual] = lengths(svg, { stroke: '#c0182b', 'stroke-width': '1.6' });
    const required = lengths(svg, { 'stroke-dasharray': '5 2' });
    expect(required.map((length) => length / actual!)).toEqual([expect.closeTo(2.4, 1), expect.closeTo(2.4, 1)]);
  });

  test.each([
    ['inclined', 'spacing.a1', 'a1 = 30', 1],
    ['crossed', 'spacing.cross', 'cross 10', 2],
    ['endGrain', 'distance.edge', 'edge 20', 2],
    ['cltWide', 'spacing.a2', 'a2 = 15', 2],
    ['cltNarrow', 'distance.edge', 'edge 20', 2],
    ['support', 'distance.end', 'end 30', 2],
    ['hundreds', 'distance.edge', 'edge 15', 2],
    ['threeMembers', 'thickness.minimum', 't = 20', 1],
  ] as const)('%s: %s reads "%s"', (name, rule, text, views) => {
    expect(count(drawing(name, rule), text)).toBe(views);
  });
});

test('with no check, it has the spacings, distances, members and screws as they were built', () => {
  const shown = texts(drawing('sound'), 'text');
  expect(shown).toEqual(
    expect.arrayContaining(['PASS', 'a1 = 120', 'a2 = 60', 'end 200', 'edge 100', 't = 80', '4 × C-FT 8x200']),
  );
  expect(shown.filter((text) => /^(Head|Point) \d+, C24$/.test(text))).toHaveLength(2);
});

test('says how many of a large field are shown, and what the screws pass through', () => {
  expect(drawing('hundreds').text).toMatch(/300 × C-FT 8x200, \d\d shown/);
  expect(drawing('insulation').text).toMatch(/Element of insulation.*at 65° to the face/);
  expect(drawing('support').text).toContain('Element of steel');
});

test('a screw in no member is drawn alone', () => {
  expect(texts(drawing('stray', 'geometry.stray'), 'text')).toEqual(expect.arrayContaining(['FAIL', 'length 200']));
});

test('a round hole is cut out of the section', () => {
  const bodies = all(drawing('hole'), 'path').filter(({ attributes }) => attributes.fill === '#f8ecd0');
  const [outline, hole] = bodies
    .at(-1)!
    .attributes.d!.split('M')
    .slice(1)
    .map((loop) => loop.split('L').length)
    .sort((a, b) => a - b);
  expect(outline).toBe(4);
  expect(hole).toBeGreaterThanOrEqual(12);
});

test.each(NAMES)(
  '%s has no labels that overlap or leave the sheet, and no ids or styles, whatever the check',
  (name) => {
    const connection = connectionOf(name);
    const checks = connection.checks.filter(({ mark, status }) => mark || status !== 'pass');
    for (const check of [undefined, ...checks]) {
      const source = drawConnection(connection, report.shapes, check);
      expect(source).not.toMatch(/NaN|Infinity|undefined| (id|style|class|href)=|<style/);
      expect(letteringOf(readXml(source)), check?.message).toEqual({ overlapping: [], outside: [] });
    }
  },
);

test('a hostile name stays text', () => {
  const svg = drawing('hostile', 'distance.end');
  expect(texts(svg, 'text').some((text) => text.startsWith('=HYPERLINK("x")<script>&'))).toBe(true);
  expect(all(svg, 'script')).toEqual([]);
  expect(svg.text).not.toMatch(CONTROL);
});

test('the drawing and the calculation bundle for a browser with no library', async () => {
  const entryPoints = ['src/report/drawing/draw-connection.ts', 'src/report/html/calculation.ts'];
  const { metafile } = await build({
    entryPoints,
    bundle: true,
    platform: 'browser',
    write: false,
    outdir: 'out',
    metafile: true,
  });
  expect(Object.keys(metafile.inputs).filter((path) => !path.startsWith('src/'))).toEqual([]);
});

test('the README’s picture is current; else run tsx scripts/finding-image.ts', async () => {
  expect(readFileSync(FINDING_IMAGE, 'utf8')).toBe(await findingImage());
});
