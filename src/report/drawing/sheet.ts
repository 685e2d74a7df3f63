import { least } from '../../collections.js';
import type { Vec3 } from '../../geometry/vector.js';
import { distanceToEdge, overlap, type Point, type Rect, type Region, rectAround } from './plane.js';
import { flat, type View } from './views.js';

/** One view at one scale, in pixels. It keeps track of what is drawn, so that each label finds a free place. */
export class Sheet {
  readonly window: Rect;
  private readonly labels: Rect[] = [];
  private readonly lines: (readonly [Point, Point])[] = [];

  constructor(
    readonly view: View,
    readonly scale: number,
  ) {
    this.window = { min: this.scaled(view.window.min), max: this.scaled(view.window.max) };
  }

  scaled([x, y]: Point): Point {
    return [x * this.scale, y * this.scale];
  }

  at(point: Vec3): Point {
    return this.scaled(flat(this.view, point));
  }

  region(region: Region): Region {
    return region.map((loop) => loop.map((point) => this.scaled(point)));
  }

  /** No label may lie here afterwards. */
  take(room: Rect): void {
    this.labels.push(room);
  }

  isFree(room: Rect): boolean {
    return !this.labels.some((taken) => overlap(taken, room));
  }

  /** Labels keep off this line where they can. */
  avoid(from: Point, to: Point): void {
    this.lines.push([from, to]);
  }

  clearance(point: Point): number {
    return least(this.lines, (line) => distanceToEdge(point, line[0], line[1]));
  }

  get bounds(): Rect {
    return rectAround([...[this.window, ...this.labels].flatMap(({ min, max }) => [min, max]), ...this.lines.flat()]);
  }
}
