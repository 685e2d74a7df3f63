import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { remember } from '../../../src/collections.js';
import { textElement } from '../../../src/report/xml.js';
import type { Node } from '../read-back.js';

const packaged = (file: string) => readFileSync(createRequire(import.meta.url).resolve(file));
await initWasm(packaged('@resvg/resvg-wasm/index_bg.wasm'));
const fontBuffers = ['400Regular', '700Bold'].map((face) =>
  packaged(`@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`),
);

const widths = new Map<string, number>();

/** As the font really sets it, where the drawing only estimates. All digits are equally wide. */
function widthOf(text: string, weight = 'normal') {
  const line = textElement('text', text.replace(/\d/g, '0'), { y: 20, 'font-size': 13, 'font-weight': weight });
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="2000" height="40">${line}</svg>`;
  return remember(widths, line, () => new Resvg(svg, { font: { fontBuffers } }).getBBox()!.width);
}

function boxesIn(
  node: Node,
  x = 0,
  y = 0,
): { text: string; left: number; right: number; top: number; bottom: number }[] {
  const { transform = '', 'text-anchor': anchor, 'font-weight': weight } = node.attributes;
  const [a = 0, b = 0, c = 0] = transform.match(/-?[\d.]+/g)?.map(Number) ?? [];
  if (node.name !== 'text') return node.children.flatMap((child) => boxesIn(child, x + a, y + b));
  const { text } = node;
  const width = widthOf(text, weight);
  if (transform)
    return [{ text, left: x + b - 6, right: x + b + 7, top: y + c - width / 2, bottom: y + c + width / 2 }];
  const [left, baseline] = [x + Number(node.attributes.x) - (anchor ? width / 2 : 0), y + Number(node.attributes.y)];
  return [{ text, left, right: left + width, top: baseline - 10, bottom: baseline + 3 }];
}

/** The texts of a drawing that lie on each other or off the sheet. */
export function letteringOf(svg: Node) {
  const boxes = boxesIn(svg);
  const [width, height] = [Number(svg.attributes.width), Number(svg.attributes.height)];
  return {
    overlapping: boxes.flatMap((a, i) =>
      boxes
        .slice(0, i)
        .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
        .map((b) => `${a.text} on ${b.text}`),
    ),
    outside: boxes
      .filter((box) => box.left < 0 || box.top < 0 || box.right > width || box.bottom > height)
      .map(({ text }) => text),
  };
}
