import {
  type Camera,
  Color,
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
  Sphere,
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

/** So many screws around the point of view are solid. Any others are too far away to be more than a line. */
const MOST_SOLID = 3000;
const SIDES = 12;
const UP = new Vector3(0, 1, 0);

/** Screws as instances of one head and one shank, and as lines that stay visible from any distance. */
export class Screws extends Group {
  private readonly screws: readonly Screw[];
  private readonly shanks: InstancedMesh;
  private readonly heads: InstancedMesh;
  private readonly lineColours: Float32BufferAttribute;
  /** The solid screws need no new choice while the point of view stays in here. */
  private readonly settled = new Sphere();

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
    // Drawn after the timber, among what is see-through, so that its tint does not dull their colours.
    this.renderOrder = 1;
    const material = new MeshLambertMaterial({ transparent: true });
    const part = (geometry: CylinderGeometry): InstancedMesh => {
      const count = Math.min(MOST_SOLID, this.screws.length);
      return Object.assign(new InstancedMesh(geometry.translate(0, 0.5, 0), material, count), { frustumCulled: false });
    };
    this.shanks = part(new CylinderGeometry(0.5, 0.5, 1, SIDES));
    this.heads = part(new CylinderGeometry(0.5, 1, 1, SIDES));
    this.lineColours = new Float32BufferAttribute(6 * this.screws.length, 3);
    const axes = geometryOf(this.screws.flatMap(({ head, tip }) => [...head, ...tip]));
    axes.setAttribute('color', this.lineColours);
    this.add(
      this.shanks,
      this.heads,
      new LineSegments(axes, new LineBasicMaterial({ vertexColors: true, transparent: true })),
    );
  }

  paint(colourOf: (connection: ReportedConnection) => Color): void {
    for (const [index, { connection }] of this.screws.entries()) {
      const colour = colourOf(connection);
      for (const end of [0, 1]) this.lineColours.setXYZ(2 * index + end, colour.r, colour.g, colour.b);
    }
    this.lineColours.needsUpdate = true;
    this.settled.makeEmpty();
  }

  /** Makes solid the screws that are nearest to a point. */
  focusOn(point: Vector3): void {
    if (!this.settled.isEmpty() && this.settled.containsPoint(point)) return;
    const distances = Float64Array.from(this.screws, ({ head }) => head.distanceTo(point));
    const reach = distances.toSorted()[MOST_SOLID - 1] ?? Infinity;
    const colour = new Color();
    let solid = 0;
    for (const [index, screw] of this.screws.entries()) {
      if (distances[index]! > reach || solid === MOST_SOLID) continue;
      colour.fromBufferAttribute(this.lineColours, 2 * index);
      this.shanks.setMatrixAt(solid, placementOf(screw, screw.head.distanceTo(screw.tip)));
      this.heads.setMatrixAt(solid, placementOf(screw, 0.7 * screw.diameter));
      for (const part of [this.shanks, this.heads]) part.setColorAt(solid, colour);
      solid++;
    }
    for (const { instanceMatrix, instanceColor } of [this.shanks, this.heads]) {
      instanceMatrix.needsUpdate = true;
      if (instanceColor) instanceColor.needsUpdate = true;
    }
    this.settled.set(point, reach / 4);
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
