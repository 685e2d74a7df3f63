import { Box3, type Fog, MathUtils, Matrix4, PerspectiveCamera, Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { greatest } from '../../src/collections.js';

const FLIGHT_MS = 600;
/** The share of the view that is filled, which leaves room for the legend and the buttons. */
const FILL = 0.84;

/** The camera, and the ways to move it: by hand, and by flying to something. */
export class Rig {
  readonly camera = new PerspectiveCamera(30);
  private readonly controls: OrbitControls;
  private flight = 0;

  constructor(canvas: HTMLCanvasElement, onChange: () => void) {
    this.camera.up.set(0, 0, 1);
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    this.controls.keyRotateSpeed = 12;
    this.controls.listenToKeyEvents(canvas);
    this.controls.addEventListener('change', onChange);
    this.controls.addEventListener('start', () => cancelAnimationFrame(this.flight));
  }

  get target(): Vector3 {
    return this.controls.target;
  }

  /** From the point that it looks at towards the camera. */
  get direction(): Vector3 {
    return this.camera.position.clone().sub(this.controls.target).normalize();
  }

  /** The field of view is that of the shorter side, so that what was in view stays there when the panes move. */
  setAspect(aspect: number): void {
    this.camera.aspect = aspect;
    this.camera.zoom = Math.min(1, aspect);
  }

  /** What lies far behind the point of view fades away, which keeps a close view of a large building clear. */
  fitDepth(fog: Fog): void {
    const distance = this.controls.getDistance();
    fog.near = 2 * Math.max(distance, 1000);
    fog.far = 6 * fog.near;
    this.camera.near = Math.max(1, distance / 20);
    this.camera.far = fog.far;
    this.camera.updateProjectionMatrix();
  }

  zoom(factor: number): void {
    this.camera.position.lerp(this.controls.target, 1 - 1 / factor);
    this.controls.update();
  }

  /** Ends with the points filling the view, seen from a direction. */
  flyTo(points: readonly Vector3[], direction: Vector3, animate: boolean): void {
    cancelAnimationFrame(this.flight);
    const { camera, controls } = this;
    const { target, distance } = this.framing(points, direction);
    const from = { target: controls.target.clone(), distance: controls.getDistance(), direction: this.direction };
    const start = performance.now();
    const isInstant = !animate || matchMedia('(prefers-reduced-motion: reduce)').matches;
    const step = (): void => {
      const share = isInstant ? 1 : MathUtils.smoothstep(performance.now() - start, 0, FLIGHT_MS);
      const heading = new Vector3().lerpVectors(from.direction, direction, share);
      controls.target.lerpVectors(from.target, target, share);
      camera.position.copy(controls.target).add(heading.setLength(MathUtils.lerp(from.distance, distance, share)));
      controls.update();
      if (share < 1) this.flight = requestAnimationFrame(step);
    };
    step();
  }

  private framing(points: readonly Vector3[], direction: Vector3): { target: Vector3; distance: number } {
    const turn = new Matrix4().lookAt(direction, new Vector3(), this.camera.up);
    const inverse = turn.clone().transpose();
    const seen = points.map((point) => point.clone().applyMatrix4(inverse));
    const centre = new Box3().setFromPoints(seen).getCenter(new Vector3());
    const slope = FILL * Math.tan(MathUtils.degToRad(this.camera.getEffectiveFOV() / 2));
    const distance = greatest(seen, (point) => {
      const { x, y, z } = point.sub(centre);
      return z + Math.max(Math.abs(x) / this.camera.aspect, Math.abs(y)) / slope;
    });
    return { target: centre.applyMatrix4(turn), distance };
  }

  dispose(): void {
    cancelAnimationFrame(this.flight);
    this.controls.dispose();
  }
}
