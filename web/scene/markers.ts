import { type Camera, CanvasTexture, Group, Points, PointsMaterial, SRGBColorSpace, Vector3 } from 'three';
import type { Vec3 } from '../../src/geometry/vector.js';
import type { ReportedConnection } from '../../src/report/schema.js';
import { SYMBOLS } from '../status.js';
import type { Band } from './colouring.js';
import { geometryOf } from './members.js';
import { toScreen } from './screws.js';

const TEXTURE_SIZE = 64;

/** A point of the model that stands for a connection. */
interface Pin {
  readonly connection: ReportedConnection;
  readonly at: Vec3;
}

/** Signs of constant size on the screen, so that no connection is lost in a whole building. */
export class Markers extends Group {
  private readonly places: readonly Vector3[];

  constructor(
    private readonly band: Band,
    private readonly pins: readonly Pin[],
    origin: Vector3,
  ) {
    super();
    this.places = pins.map(({ at }) => new Vector3(...at).sub(origin));
    const material = new PointsMaterial({
      map: textureOf(band),
      size: band.size,
      sizeAttenuation: false,
      transparent: true,
      depthTest: false,
    });
    this.renderOrder = band.size;
    this.add(new Points(geometryOf(this.places.flatMap((place) => [...place])), material));
  }

  /** The connection whose marker covers a point of the screen. */
  at(camera: Camera, pointer: Vector3, pixels: Vector3): ReportedConnection | undefined {
    const point = new Vector3();
    let best: ReportedConnection | undefined;
    let least = this.band.size / 2 + 1;
    for (const [index, place] of this.places.entries()) {
      if (toScreen(point.copy(place), camera, pixels) && point.distanceTo(pointer) < least) {
        [best, least] = [this.pins[index]!.connection, point.distanceTo(pointer)];
      }
    }
    return best;
  }
}

function textureOf({ colour, symbol }: Band): CanvasTexture {
  const canvas = Object.assign(document.createElement('canvas'), { width: TEXTURE_SIZE, height: TEXTURE_SIZE });
  const pen = Object.assign(canvas.getContext('2d')!, {
    fillStyle: colour,
    strokeStyle: 'white',
    lineWidth: 1.8,
    lineCap: 'round',
  });
  pen.scale(TEXTURE_SIZE / 16, TEXTURE_SIZE / 16);
  pen.fill(new Path2D(SYMBOLS[symbol ?? 'pass'].outline));
  if (symbol) pen.stroke(new Path2D(SYMBOLS[symbol].sign));
  return Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace });
}
