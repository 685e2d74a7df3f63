import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { initWasm, Resvg } from '@resvg/resvg-wasm';

/** BCF asks for no more than 1500 pixels each way. */
const ZOOM = 1.4;
const FONT_FILES = ['400Regular/Arimo_400Regular.ttf', '700Bold/Arimo_700Bold.ttf'];

const packaged = (file: string): Promise<Uint8Array> => readFile(createRequire(import.meta.url).resolve(file));

let fonts: Promise<Uint8Array[]> | undefined;

async function start(): Promise<Uint8Array[]> {
  await initWasm(packaged('@resvg/resvg-wasm/index_bg.wasm'));
  return Promise.all(FONT_FILES.map((file) => packaged(`@expo-google-fonts/arimo/${file}`)));
}

/** A drawing as a PNG. It brings its own font, so it is the same on every machine. */
export async function snapshotOf(svg: string): Promise<Uint8Array> {
  fonts ??= start();
  const font = { fontBuffers: await fonts };
  const drawing = new Resvg(svg, { font, fitTo: { mode: 'zoom', value: ZOOM } });
  const image = drawing.render();
  try {
    return image.asPng();
  } finally {
    image.free();
    drawing.free();
  }
}
