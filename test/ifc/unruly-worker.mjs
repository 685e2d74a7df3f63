// The real mesh worker, on a web-ifc that is noisy and goes wrong on extrusions of certain depths.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { prototype } = require('web-ifc').IfcAPI;
const stream = prototype.StreamMeshes;

prototype.StreamMeshes = function (model, entities, collect) {
  const depth = this.GetLine(model, entities[0]).Depth?.value;
  console.log('noise');
  console.error('noise');
  if (depth === 501) throw new WebAssembly.RuntimeError('memory access out of bounds');
  if (depth === 502) process.exit(1);
  stream.call(this, model, entities, collect);
};

await import(require.resolve('#mesh-worker'));
