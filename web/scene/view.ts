import {
  Box3,
  Color,
  DirectionalLight,
  Fog,
  Group,
  HemisphereLight,
  Scene,
  Sphere,
  Vector3,
  WebGLRenderer,
} from 'three';
import { groupBy } from '../../src/collections.js';
import type { Report, ReportedConnection } from '../../src/report/schema.js';
import type { Band } from './colouring.js';
import { Markers } from './markers.js';
import { Members } from './members.js';
import { cornersOf, endsOf, outlineOf } from './outline.js';
import { replace } from './replace.js';
import { Rig } from './rig.js';
import { Screws } from './screws.js';

/** What stands out in the view. */
export interface Emphasis {
  readonly bands: readonly Band[];
  /** The others are grey. */
  readonly listed: ReadonlySet<ReportedConnection>;
  readonly selected?: ReportedConnection;
}

const OVERVIEW = new Vector3(-0.47, -0.8, 0.37).normalize();
const UNLISTED = new Color('#c4c0b8');
const BACKGROUND = new Color('#f3f1ec');
/** With more markers than this, they are drawn smaller. */
const CROWD = 2000;
const PICK_PIXELS = 12;
/** The least size at which the heads of the open connection are seen. */
const HEAD_PIXELS = 8;
/** Timber that is shown around the screws of a connection, mm. */
const SURROUNDINGS = 100;

/** The building in 3D. It draws a frame only when something has changed. */
export class View {
  private readonly renderer: WebGLRenderer;
  private readonly rig: Rig;
  private readonly scene = new Scene();
  private readonly building = new Group();
  private readonly overlay = new Group();
  private readonly light = new DirectionalLight('white', 1.4);
  private readonly fog = new Fog(BACKGROUND);
  private readonly observer = new ResizeObserver(() => this.resize());
  private readonly pixels = new Vector3();
  /** A site may lie thousands of km from its origin, where the GPU's floats are metres apart. */
  private readonly origin = new Vector3();
  private content?: { shapes: Report['shapes']; members: Members; screws: Screws; connections: Report['connections'] };
  private markers: Markers[] = [];
  private frame = 0;

  /** Undefined where the browser has no WebGL. */
  static on(canvas: HTMLCanvasElement): View | undefined {
    const context = canvas.getContext('webgl2', { antialias: true });
    return context ? new View(canvas, context) : undefined;
  }

  private constructor(
    private readonly canvas: HTMLCanvasElement,
    context: WebGL2RenderingContext,
  ) {
    this.renderer = new WebGLRenderer({ canvas, context });
    this.rig = new Rig(canvas, () => this.redraw());
    const sky = new HemisphereLight('white', '#9b9488', 1.9);
    sky.position.set(0, 0, 1);
    this.scene.background = BACKGROUND;
    this.scene.fog = this.fog;
    this.scene.add(sky, this.light, this.building, this.overlay);
    this.observer.observe(canvas);
    canvas.addEventListener('webglcontextrestored', () => this.redraw());
    this.resize();
  }

  /** The camera stays where it is if the building is the one already shown. */
  show({ shapes, connections }: Report): void {
    const points = outlineOf(shapes, connections);
    const { center, radius } = new Box3().setFromPoints(points).getBoundingSphere(new Sphere());
    const isSame = this.content !== undefined && center.distanceTo(this.origin) < 0.1 * radius;
    if (!isSame) this.origin.copy(center);
    const [members, screws] = [new Members(shapes, this.origin), new Screws(connections, this.origin)];
    this.content = { shapes, connections, members, screws };
    replace(this.building, [members, screws]);
    if (!isSame) this.showAll(false);
  }

  emphasise({ bands, listed, selected }: Emphasis): void {
    if (!this.content) return;
    const { shapes, members, screws } = this.content;
    const bandOf = (connection: ReportedConnection): Band => bands.find(({ holds }) => holds(connection))!;
    const colours = new Map(bands.map((band) => [band, new Color(band.colour)]));
    const paler = new Map([...colours].map(([band, colour]) => [band, colour.clone().lerp(BACKGROUND, 0.6)]));
    screws.paint((own) => {
      if (own !== selected && !listed.has(own)) return UNLISTED;
      return (selected && own !== selected ? paler : colours).get(bandOf(own))!;
    });
    if (selected) {
      const heads = selected.screws.map(({ head }) => ({ connection: selected, at: head }));
      this.markers = [new Markers({ ...bandOf(selected), symbol: undefined, size: HEAD_PIXELS }, heads, this.origin)];
    } else {
      const pins = [...listed].map((connection) => ({ connection, at: connection.frame.origin }));
      const scale = pins.length > CROWD ? 0.55 : 1;
      const byBand = groupBy(pins, ({ connection }) => bandOf(connection));
      this.markers = bands.map(
        (band) => new Markers({ ...band, size: scale * band.size }, byBand.get(band) ?? [], this.origin),
      );
    }
    const joined = new Members(selected?.members.map(({ shape }) => shapes[shape]!) ?? [], this.origin, 12);
    joined.setOpacity(0.16, 0.9);
    if (selected) members.setOpacity(0.018, 0.1);
    else members.setOpacity(0.1, 0.4);
    replace(this.overlay, [joined, ...this.markers]);
    this.redraw();
  }

  showAll(animate = true): void {
    if (this.content) this.fly(outlineOf(this.content.shapes, this.content.connections), OVERVIEW, animate);
  }

  flyTo(connection: ReportedConnection): void {
    const points = cornersOf(new Box3().setFromPoints(endsOf([connection])).expandByScalar(SURROUNDINGS));
    // The heading is kept, so that the user stays oriented, unless the screws would be seen end on.
    const { direction } = this.rig;
    const { head, tip } = connection.screws[0]!;
    const axis = new Vector3(...tip).sub(new Vector3(...head)).normalize();
    const heading = [direction, OVERVIEW, new Vector3(-OVERVIEW.x, OVERVIEW.y, OVERVIEW.z)].find(
      (candidate) => Math.abs(candidate.dot(axis)) < 0.8,
    );
    this.fly(points, heading ?? direction, true);
  }

  zoom(factor: number): void {
    this.rig.zoom(factor);
  }

  /** The connection at a point, in pixels from the top left. */
  pick(x: number, y: number): ReportedConnection | undefined {
    const where = [this.rig.camera, new Vector3(x, y, 0), this.pixels] as const;
    return (
      this.markers.map((markers) => markers.at(...where)).find(Boolean) ??
      this.content?.screws.nearest(...where, PICK_PIXELS)
    );
  }

  dispose(): void {
    cancelAnimationFrame(this.frame);
    this.observer.disconnect();
    this.rig.dispose();
    replace(this.scene, []);
    this.renderer.dispose();
  }

  private fly(points: readonly Vector3[], direction: Vector3, animate: boolean): void {
    // The panes may just have moved.
    this.resize();
    if (points.length > 0)
      this.rig.flyTo(
        points.map((point) => point.sub(this.origin)),
        direction,
        animate,
      );
  }

  private resize(): void {
    const { clientWidth, clientHeight } = this.canvas;
    if (clientWidth * clientHeight === 0 || (clientWidth === this.pixels.x && clientHeight === this.pixels.y)) return;
    this.pixels.set(clientWidth, clientHeight, 0);
    this.renderer.setPixelRatio(Math.min(2, devicePixelRatio));
    this.renderer.setSize(clientWidth, clientHeight, false);
    this.rig.setAspect(clientWidth / clientHeight);
    this.redraw();
  }

  private redraw(): void {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.rig.fitDepth(this.fog);
      this.content?.screws.focusOn(this.rig.target);
      this.light.position.copy(this.rig.direction).add(new Vector3(0.3, 0, 0.6));
      this.renderer.render(this.scene, this.rig.camera);
    });
  }
}
