import { expect } from 'vitest';
import { cross, dot, norm, subtract } from '../../src/geometry/vector.js';

export const verticesOf = (parts) =>
  parts.flatMap(({ mesh: { positions: p, indices }, transform: t }) =>
    Array.from(indices, (i) =>
      [0, 1, 2].map((k) => t[k] * p[3 * i] + t[k + 3] * p[3 * i + 1] + t[k + 6] * p[3 * i + 2] + t[k + 9]),
    ),
  );

/** The lowest x, y and z, then the highest. */
export const boundsOf = (points) =>
  [Math.min, Math.max].flatMap((pick) =>
    [0, 1, 2].map((k) => points.reduce((best, point) => pick(best, point[k]), points[0][k])),
  );

function sumOverTriangles(vertices, term) {
  let sum = 0;
  for (let at = 0; at < vertices.length; at += 3)
    sum += term(...vertices.slice(at, at + 3).map((p) => subtract(p, vertices[0])));
  return sum;
}

export const areaOf = (vertices) =>
  sumOverTriangles(vertices, (a, b, c) => norm(cross(subtract(b, a), subtract(c, a))) / 2);

export const volumeOf = (parts) =>
  parts.reduce(
    (sum, part) => sum + Math.abs(sumOverTriangles(verticesOf([part]), (a, b, c) => dot(a, cross(b, c)) / 6)),
    0,
  );

export function expectNear(actual, expected, tolerance = 0.01) {
  const wanted = expected.flat(2);
  expect(actual.flat(2).map((value, at) => (Math.abs(value - wanted[at]) <= tolerance ? wanted[at] : value))).toEqual(
    wanted,
  );
}

/** The same parts by web-ifc alone, which resolves placements, mapped items and openings itself. By GlobalId. */
export async function partsByWebIfc(bytes) {
  const { IfcAPI, LogLevel } = (await import('node:module')).createRequire(import.meta.url)('web-ifc');
  const api = new IfcAPI();
  await api.Init();
  api.SetLogLevel(LogLevel.LOG_LEVEL_OFF);
  const model = api.OpenModel(bytes, { CIRCLE_SEGMENTS: 49 });
  const parts = new Map();
  api.StreamAllMeshes(model, ({ expressID, geometries }) => {
    const own = Array.from({ length: geometries.size() }, (_, at) => {
      const { geometryExpressID, flatTransformation: m } = geometries.get(at);
      const shape = api.GetGeometry(model, geometryExpressID);
      const positions = api
        .GetVertexArray(shape.GetVertexData(), shape.GetVertexDataSize())
        .filter((_, i) => i % 6 < 3);
      const indices = api.GetIndexArray(shape.GetIndexData(), shape.GetIndexDataSize());
      return {
        mesh: { positions, indices },
        transform: [0, 4, 8, 12].flatMap((c) => [1000 * m[c], -1000 * m[c + 2], 1000 * m[c + 1]]),
      };
    });
    parts.set(api.GetRawLineData(model, expressID).arguments[0].value, own);
  });
  return parts;
}
