import { createRequire } from 'node:module';
import { parentPort } from 'node:worker_threads';
import type * as WebIfc from 'web-ifc';
import { type MeshBatch, type MeshRequest, OPENING } from './meshing/protocol.js';

// `import` would first scan the library's six megabytes for their exports.
const { IfcAPI, LogLevel } = createRequire(import.meta.url)('web-ifc') as typeof WebIfc;

const SETTINGS: WebIfc.LoaderSettings = {
  // This gives 48 sides, which keep a hole of 200 mm within 0.5 mm of its size.
  CIRCLE_SEGMENTS: 49,
  // Past this many openings web-ifc joins them before cutting, which is several times slower.
  BOOLEAN_UNION_THRESHOLD: 65_535,
};
const BATCH_MILLISECONDS = 50;
/** A vertex of web-ifc is a position and a normal. */
const STRIDE = 6;

/** Within this many metres of the origin, single precision is good to a micrometre. */
const NEAR = 8;

const originFor = (centre: number[]): number[] => (Math.hypot(...centre) < NEAR ? [0, 0, 0] : centre);

/** Gathers meshes, converted from web-ifc's metres with Y up to mm with Z up. */
class Batch {
  private readonly sizes: number[] = [];
  private readonly origins: number[] = [];
  private readonly positions: number[] = [];
  private readonly indices: number[] = [];
  readonly due = performance.now() + BATCH_MILLISECONDS;

  mesh(model: number, entity: number): void {
    const [positions, indices] = [this.positions.length, this.indices.length];
    let origin: number[] | undefined;
    const collect = ({ geometries }: WebIfc.FlatMesh): void => {
      for (let at = 0, count = geometries.size(); at < count; at++) {
        const { geometryExpressID, flatTransformation } = geometries.get(at);
        origin ??= originFor(flatTransformation.slice(12, 15));
        const geometry = api.GetGeometry(model, geometryExpressID);
        this.append(geometry, flatTransformation, origin, (this.positions.length - positions) / 3);
        geometry.delete();
      }
      (geometries as unknown as WebIfc.IfcGeometry).delete();
    };
    if (entity !== 0) api.StreamMeshes(model, [entity], collect);
    const [x = 0, y = 0, z = 0] = origin ?? [];
    this.origins.push(1000 * x, -1000 * z, 1000 * y);
    this.sizes.push(this.positions.length - positions, this.indices.length - indices);
  }

  send(): void {
    const batch: MeshBatch = {
      sizes: new Uint32Array(this.sizes),
      origins: new Float64Array(this.origins),
      positions: new Float32Array(this.positions),
      indices: new Uint32Array(this.indices),
    };
    parentPort!.postMessage(
      batch,
      Object.values(batch).map((array) => array.buffer),
    );
  }

  private append(geometry: WebIfc.IfcGeometry, m: readonly number[], origin: readonly number[], base: number): void {
    const { positions, indices } = this;
    const [vertexStart, indexStart] = [geometry.GetVertexData() / 4, geometry.GetIndexData() / 4];
    const [vertexEnd, indexEnd] = [
      vertexStart + geometry.GetVertexDataSize(),
      indexStart + geometry.GetIndexDataSize(),
    ];
    const { HEAPF32: floats, HEAPU32: integers } = api.wasmModule as { HEAPF32: Float32Array; HEAPU32: Uint32Array };
    for (let at = vertexStart; at < vertexEnd; at += STRIDE) {
      const x = floats[at]!;
      const y = floats[at + 1]!;
      const z = floats[at + 2]!;
      positions.push(
        1000 * (m[0]! * x + m[4]! * y + m[8]! * z + (m[12]! - origin[0]!)),
        -1000 * (m[2]! * x + m[6]! * y + m[10]! * z + (m[14]! - origin[2]!)),
        1000 * (m[1]! * x + m[5]! * y + m[9]! * z + (m[13]! - origin[1]!)),
      );
    }
    for (let at = indexStart; at < indexEnd; at++) indices.push(base + integers[at]!);
  }
}

const api = new IfcAPI();
await api.Init();
api.SetLogLevel(LogLevel.LOG_LEVEL_OFF);

parentPort!.once('message', ({ text, entities, firstJob, current }: MeshRequest) => {
  Atomics.store(current, 0, OPENING);
  const model = api.OpenModel(text, SETTINGS);
  if (model < 0) throw new Error('web-ifc could not open the geometry');
  let batch = new Batch();
  for (let job = firstJob; job < entities.length; job++) {
    Atomics.store(current, 0, job);
    batch.mesh(model, entities[job]!);
    if (job === entities.length - 1 || performance.now() > batch.due) {
      batch.send();
      batch = new Batch();
    }
  }
});
