import { readdir, readFile } from 'node:fs/promises';
import { extname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const PAGE = fileURLToPath(new URL('../../dist/web/', import.meta.url));
const EXAMPLE = fileURLToPath(new URL('../../fixtures/example/', import.meta.url));

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.csv': 'text/csv; charset=utf-8',
  '.yaml': 'application/yaml',
  '.json': 'application/json',
  '.map': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
  '.ifc': 'application/x-step',
};

/** A file of the page or the example. The address is matched against what is there, and never made into a path. */
export async function staticFile(address: string): Promise<{ mediaType: string; bytes: Buffer } | undefined> {
  const inExample = /^example\/(.*)$/.exec(address)?.[1];
  const [folder, wanted] = inExample === undefined ? [PAGE, address || 'index.html'] : [EXAMPLE, inExample];
  const entries = await readdir(folder, { recursive: true, withFileTypes: true }).catch(() => []);
  const path = entries
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .find((file) => relative(folder, file).replaceAll(sep, '/') === wanted);
  if (path === undefined) return undefined;
  return { mediaType: MEDIA_TYPES[extname(path)] ?? 'application/octet-stream', bytes: await readFile(path) };
}
