/** Entity numbers up to this are looked up in an array; the rare larger ones in a map. */
const DENSE_IDS = 1 << 26;
/** Fewer than most entities take, so that the arrays seldom have to grow. */
const BYTES_PER_ENTITY = 32;

export function grown(array: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(Math.max(length, array.length * 2));
  larger.set(array);
  return larger;
}

/** Where each entity stands in the text. Rows count the entities in the order of the file. */
export class EntityIndex {
  count = 0;
  /** By row: the offset of its `#`, the offset of its opening bracket, and its class in `classNames`. */
  starts: Int32Array;
  opens: Int32Array;
  classes: Int32Array;
  readonly classNames: string[] = [];

  private denseRows: Int32Array;
  private readonly sparseRows = new Map<number, number>();
  private readonly classByHash = new Map<number, number>();
  private readonly classByName = new Map<string, number>();

  constructor(textLength: number) {
    const capacity = 2 ** Math.ceil(Math.log2(1 + textLength / BYTES_PER_ENTITY));
    this.starts = new Int32Array(capacity);
    this.opens = new Int32Array(capacity);
    this.classes = new Int32Array(capacity);
    this.denseRows = new Int32Array(Math.min(capacity, DENSE_IDS));
  }

  /** -1 if the file has no such entity. */
  rowOf(id: number): number {
    if (id < this.denseRows.length) return this.denseRows[id]! - 1;
    return this.sparseRows.get(id) ?? -1;
  }

  add(id: number, start: number, open: number, classCode: number): void {
    const row = this.count++;
    if (row === this.starts.length) {
      this.starts = grown(this.starts, 0);
      this.opens = grown(this.opens, 0);
      this.classes = grown(this.classes, 0);
    }
    this.starts[row] = start;
    this.opens[row] = open;
    this.classes[row] = classCode;
    if (id >= DENSE_IDS) this.sparseRows.set(id, row);
    else {
      if (id >= this.denseRows.length) this.denseRows = grown(this.denseRows, 2 ** Math.ceil(Math.log2(id + 1)));
      this.denseRows[id] = row + 1;
    }
  }

  /** The code of the class named in this stretch of text. No string is made for a name already seen. */
  classCode(text: Buffer, start: number, end: number): number {
    let hash = 0;
    for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + text[at]!) & 0x3fffffff;
    const known = this.classByHash.get(hash);
    if (known !== undefined && spells(this.classNames[known]!, text, start, end)) return known;
    const name = text.toString('latin1', start, end).toUpperCase();
    const code = this.classByName.get(name) ?? this.classNames.push(name) - 1;
    this.classByName.set(name, code);
    this.classByHash.set(hash, code);
    return code;
  }
}

function spells(name: string, text: Buffer, start: number, end: number): boolean {
  if (name.length !== end - start) return false;
  for (let at = start; at < end; at++) if ((name.charCodeAt(at - start) | 32) !== (text[at]! | 32)) return false;
  return true;
}
