import {
  BoxGeometry,
  BufferGeometry,
  Color,
  DoubleSide,
  EdgesGeometry,
  Float32BufferAttribute,
  Group,
  InstancedMesh,
  LineBasicMaterial,
  LineSegments,
  Matrix4,
  Mesh,
  MeshLambertMaterial,
  Vector3,
} from 'three';
import { groupBy } from '../../src/collections.js';
import type { Shape } from '../../src/report/schema.js';

const TIMBER = '#d2a565';
const OTHER_KINDS: Readonly<Record<string, string>> = {
  steel: '#6f8799',
  concrete: '#a5a5a0',
  insulation: '#e6d98f',
  lining: '#cfcac0',
};
/** Faces that meet at less than this many degrees are one curved surface, with no edge between them. */
const CREASE = 35;

/** Members, see-through and outlined. */
export class Members extends Group {
  private readonly faces: MeshLambertMaterial[] = [];
  private readonly edges = new LineBasicMaterial({ color: '#7a5c33', transparent: true, depthWrite: false });

  /** Software renderers drop a line that ends behind the camera, so members seen from close by need `edgePieces`. */
  constructor(shapes: readonly Shape[], origin: Vector3, edgePieces = 1) {
    super();
    const outline: number[] = [];
    const box = new BoxGeometry();
    const boxEdges = new EdgesGeometry(box);
    for (const [colour, own] of groupBy(shapes, ({ kind }) => OTHER_KINDS[kind ?? ''] ?? TIMBER)) {
      const material = new MeshLambertMaterial({
        color: new Color(colour),
        transparent: true,
        depthWrite: false,
        side: DoubleSide,
        forceSinglePass: true,
        flatShading: true,
      });
      this.faces.push(material);
      const plain = own.filter(({ mesh }) => !mesh);
      const boxes = new InstancedMesh(box, material, plain.length);
      for (const [index, shape] of plain.entries()) {
        const matrix = placementOf(shape, origin).scale(new Vector3(...shape.size));
        boxes.setMatrixAt(index, matrix);
        append(outline, boxEdges, matrix);
      }
      const triangles: number[] = [];
      for (const shape of own) {
        if (!shape.mesh) continue;
        const cut = geometryOf(shape.mesh.points).setIndex(shape.mesh.triangles);
        const matrix = placementOf(shape, origin);
        append(triangles, cut.toNonIndexed(), matrix);
        append(outline, new EdgesGeometry(cut, CREASE), matrix);
      }
      this.add(boxes, new Mesh(geometryOf(triangles), material));
    }
    this.add(new LineSegments(geometryOf(edgePieces > 1 ? divided(outline, edgePieces) : outline), this.edges));
  }

  setOpacity(faces: number, edges: number): void {
    for (const material of this.faces) material.opacity = faces;
    this.edges.opacity = edges;
  }
}

export const geometryOf = (positions: ArrayLike<number> & Iterable<number>): BufferGeometry =>
  new BufferGeometry().setAttribute('position', new Float32BufferAttribute(positions, 3));

export function placementOf({ axes: [x, y, z], centre }: Shape, origin: Vector3): Matrix4 {
  return new Matrix4()
    .makeBasis(new Vector3(...x), new Vector3(...y), new Vector3(...z))
    .setPosition(new Vector3(...centre).sub(origin));
}

function append(positions: number[], geometry: BufferGeometry, matrix: Matrix4): void {
  const points = geometry.getAttribute('position');
  const point = new Vector3();
  for (let index = 0; index < points.count; index++) {
    point.fromBufferAttribute(points, index).applyMatrix4(matrix);
    positions.push(point.x, point.y, point.z);
  }
}

function divided(segments: readonly number[], pieces: number): number[] {
  const positions: number[] = [];
  for (let index = 0; index < segments.length; index += 6) {
    const [start, end] = [new Vector3().fromArray(segments, index), new Vector3().fromArray(segments, index + 3)];
    const at = (piece: number): Vector3 => start.clone().lerp(end, piece / pieces);
    for (let piece = 0; piece < pieces; piece++) positions.push(...at(piece), ...at(piece + 1));
  }
  return positions;
}
