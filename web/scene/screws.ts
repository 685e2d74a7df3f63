import {
  type Camera,
  type Color,
  CylinderGeometry,
  Float32BufferAttribute,
  Group,
  InstancedMesh,
  Line3,
  LineBasicMaterial,
  LineSegments,
  Matrix4,
  MeshLambertMaterial,
  Quaternion,
  Vector3,
} from 'three';
import type { ReportedConnection } from '../../src/report/schema.js';
import { geometryOf } from './members.js';

interface Screw {
  readonly connection: ReportedConnection;
  readonly head: Vector3;
  readonly tip: Vector3;
  readonly diameter: number;
}

/** Beyond this many, screws are drawn with fewer sides. */
const MANY = 10_000;
const UP = new Vector3(0, 1, 0);

/** Every screw as an instance of one head and one shank, and as a line that stays visible from any distance. */
export class Screws extends Group {
  private readonly screws: readonly Screw[];
  private readonly parts: readonly InstancedMesh[];
  private readonly lineColours: Float32BufferAttribute;

  constructor(connections: readonly ReportedConnection[], origin: Vector3) {
    super();
    this.screws = connections.flatMap((connection) =>
      connection.screws.map(({ head, tip, diameter }) => ({
        connection,
        head: new Vector3(...head).sub(origin),
        tip: new Vector3(...tip).sub(origin),
        diameter,
      })),
    );
    const sides = this.screws.length > MANY ? 5 : 14;
    // Drawn after the timber, among what is see-through, so that its tint does not dull their colours.
    this.renderOrder = 1;
    const material = new MeshLambertMaterial({ transparent: true });
    const part = (geometry: CylinderGeometry, heightOf: (screw: Screw) => number): InstancedMesh => {
      const mesh = new InstancedMesh(geometry.translate(0, 0.5, 0), material, this.screws.length);
      for (const [index, screw] of this.screws.entries()) mesh.setMatrixAt(index, placementOf(screw, heightOf(screw)));
      return mesh;
    };
    this.parts = [
      part(new CylinderGeometry(0.5, 0.5, 1, sides, 1, true), ({ head, tip }) => head.distanceTo(tip)),
      part(new CylinderGeometry(0.5, 1, 1, sides), ({ diameter }) => 0.7 * diameter),
    ];
    this.lineColours = new Float32BufferAttribute(6 * this.screws.length, 3);
    const axes = geometryOf(this.screws.flatMap(({ head, tip }) => [...head, ...tip]));
    axes.setAttribute('color', this.lineColours);
    this.add(...this.parts, new LineSegments(axes, new LineBasicMaterial({ vertexColors: true, transparent: true })));
  }

  paint(colourOf: (connection: ReportedConnection) => Color): void {
    for (const [index, { connection }] of this.screws.entries()) {
      const colour = colourOf(connection);
      for (const part of this.parts) part.setColorAt(index, colour);
      for (const end of [0, 1]) this.lineColours.setXYZ(2 * index + end, colour.r, colour.g, colour.b);
    }
    for (const { instanceColor } of this.parts) if (instanceColor) instanceColor.needsUpdate = true;
    this.lineColours.needsUpdate = true;
  }

  /**
   * The connection whose screw is nearest to a point of the screen, within `reach` pixels. From afar a screw is
   * thinner than a pixel, so that a ray would miss it. `pixels` is the size of the view.
   */
  nearest(camera: Camera, pointer: Vector3, pixels: Vector3, reach: number): ReportedConnection | undefined {
    const line = new Line3();
    const foot = new Vector3();
    let best: ReportedConnection | undefined;
    let least = reach;
    for (const { connection, head, tip } of this.screws) {
      if (!toScreen(line.start.copy(head), camera, pixels) || !toScreen(line.end.copy(tip), camera, pixels)) continue;
      const distance = (line.distanceSq() > 0 ? line.closestPointToPoint(pointer, true, foot) : line.start).distanceTo(
        pointer,
      );
      if (distance < least) [best, least] = [connection, distance];
    }
    return best;
  }
}

/** Turns a point into pixels from the top left of the view, and tells whether it is in front of the camera. */
export function toScreen(point: Vector3, camera: Camera, pixels: Vector3): boolean {
  const { x, y, z } = point.project(camera);
  point.set(((1 + x) * pixels.x) / 2, ((1 - y) * pixels.y) / 2, 0);
  return Math.abs(z) <= 1;
}

function placementOf({ head, tip, diameter }: Screw, height: number): Matrix4 {
  const turn = new Quaternion().setFromUnitVectors(UP, tip.clone().sub(head).normalize());
  return new Matrix4().compose(head, turn, new Vector3(diameter, height, diameter));
}
