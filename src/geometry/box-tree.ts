import type { Vec3 } from './vector.js';

const LEAF_SIZE = 4;

/** The line in hand, kept unboxed for the inner loop: origin, direction, from, to and margin. */
const LINE = new Float64Array(9);

function meetsLine(boxes: Float64Array, at: number): boolean {
  let near = LINE[6]!;
  let far = LINE[7]!;
  for (let axis = 0; axis < 3; axis++) {
    const low = boxes[at + axis]! - LINE[8]! - LINE[axis]!;
    const high = boxes[at + axis + 3]! + LINE[8]! - LINE[axis]!;
    const step = LINE[axis + 3]!;
    if (step === 0) {
      if (low > 0 || high < 0) return false;
      continue;
    }
    near = Math.max(near, (step > 0 ? low : high) / step);
    far = Math.min(far, (step > 0 ? high : low) / step);
    if (near > far) return false;
  }
  return true;
}

/** A static bounding-volume hierarchy in doubles, over boxes given as min x, y, z and max x, y, z. */
export class BoxTree {
  private readonly order: Uint32Array;
  /** Node i has the children 2i + 1 and 2i + 2, which halve its range of `order`. */
  private readonly nodes: Float64Array;

  constructor(private readonly boxes: Float64Array) {
    const count = boxes.length / 6;
    this.order = new Uint32Array(count).map((_, index) => index);
    const levels = Math.max(0, Math.ceil(Math.log2(count / LEAF_SIZE)));
    this.nodes = new Float64Array(6 * 2 ** (levels + 1));
    if (count > 0) this.build(0, 0, count);
  }

  /** The boxes that the line from `origin` along `direction` meets between `from` and `to`, within `margin`. */
  alongLine(origin: Vec3, direction: Vec3, from: number, to: number, margin: number): number[] {
    const found: number[] = [];
    LINE.set(origin);
    LINE.set(direction, 3);
    LINE[6] = from;
    LINE[7] = to;
    LINE[8] = margin;
    if (this.order.length > 0) this.visit(0, 0, this.order.length, found);
    return found;
  }

  private visit(node: number, start: number, end: number, found: number[]): void {
    if (!meetsLine(this.nodes, node * 6)) return;
    if (end - start > LEAF_SIZE) {
      const middle = (start + end) >>> 1;
      this.visit(2 * node + 1, start, middle, found);
      this.visit(2 * node + 2, middle, end, found);
      return;
    }
    for (let i = start; i < end; i++) if (meetsLine(this.boxes, this.order[i]! * 6)) found.push(this.order[i]!);
  }

  private build(node: number, start: number, end: number): void {
    const { boxes, nodes, order } = this;
    let widest = 0;
    let widestSpread = -1;
    for (let axis = 0; axis < 3; axis++) {
      let low = Infinity;
      let high = -Infinity;
      let lowestCentre = Infinity;
      let highestCentre = -Infinity;
      for (let i = start; i < end; i++) {
        const min = boxes[order[i]! * 6 + axis]!;
        const max = boxes[order[i]! * 6 + axis + 3]!;
        if (min < low) low = min;
        if (max > high) high = max;
        if (min + max < lowestCentre) lowestCentre = min + max;
        if (min + max > highestCentre) highestCentre = min + max;
      }
      nodes[node * 6 + axis] = low;
      nodes[node * 6 + axis + 3] = high;
      if (highestCentre - lowestCentre > widestSpread) {
        widest = axis;
        widestSpread = highestCentre - lowestCentre;
      }
    }
    if (end - start <= LEAF_SIZE) return;
    const middle = (start + end) >>> 1;
    this.partition(start, end - 1, middle, widest);
    this.build(2 * node + 1, start, middle);
    this.build(2 * node + 2, middle, end);
  }

  /** Quickselect: leaves the boxes with the lower centres before `middle`. */
  private partition(first: number, last: number, middle: number, axis: number): void {
    const { boxes, order } = this;
    const centre = (i: number): number => boxes[order[i]! * 6 + axis]! + boxes[order[i]! * 6 + axis + 3]!;
    let left = first;
    let right = last;
    while (left < right) {
      const pivot = centre((left + right) >>> 1);
      let i = left;
      let j = right;
      while (i <= j) {
        while (centre(i) < pivot) i++;
        while (centre(j) > pivot) j--;
        if (i > j) break;
        const swapped = order[i]!;
        order[i++] = order[j]!;
        order[j--] = swapped;
      }
      if (middle <= j) right = j;
      else if (middle >= i) left = i;
      else return;
    }
  }
}

/** Indexes items by the box around their points. */
export function treeAround<T>(items: readonly T[], points: (item: T) => readonly Vec3[]): BoxTree {
  const boxes = new Float64Array(items.length * 6);
  items.forEach((item, index) => {
    boxes.fill(Infinity, index * 6, index * 6 + 3).fill(-Infinity, index * 6 + 3, index * 6 + 6);
    for (const point of points(item)) {
      for (let axis = 0; axis < 3; axis++) {
        boxes[index * 6 + axis] = Math.min(boxes[index * 6 + axis]!, point[axis]!);
        boxes[index * 6 + axis + 3] = Math.max(boxes[index * 6 + axis + 3]!, point[axis]!);
      }
    }
  });
  return new BoxTree(boxes);
}
