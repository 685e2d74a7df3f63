// Bundles the page in web/ into dist/web.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'esbuild';

const { outputFiles, metafile } = await build({
  entryPoints: [{ in: 'web/main.tsx', out: 'page' }, 'web/page.css', 'web/index.html', 'web/*.svg'],
  loader: { '.html': 'copy', '.svg': 'copy' },
  outdir: 'dist/web',
  bundle: true,
  format: 'esm',
  target: 'es2023',
  minify: true,
  legalComments: 'none',
  metafile: true,
  write: false,
});

/** The whole licence of each library in the bundle, as their terms ask. */
function licences() {
  const inputs = Object.keys(metafile.outputs['dist/web/page.js'].inputs);
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  return [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file ? readFileSync(`${folder}/${file}`, 'utf8') : `Licence: ${license}\n`;
    return `\n/*! ${name} ${version}\n\n${text.replaceAll('*/', '* /')}*/\n`;
  });
}

for (const { path, text } of outputFiles) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, path.endsWith('page.js') ? text + licences().join('') : text);
}
