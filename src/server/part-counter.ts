/**
 * Counts the parts of a multipart body by their delimiters. The parser skips, without a word, a part whose headers it
 * cannot read, and a model that is left out must not look like a model with no findings.
 */
export class PartCounter {
  private readonly delimiter: Buffer;
  /** The end of what came before, in which a delimiter may have begun. */
  private tail: Buffer = Buffer.from('\r\n');
  private delimiters = 0;

  constructor(contentType: string) {
    const [, quoted, bare] = /;\s*boundary=(?:"([^"]*)"|([^;\s]*))/i.exec(contentType) ?? [];
    this.delimiter = Buffer.from(`\r\n--${quoted ?? bare}`);
  }

  /** The last delimiter closes the body. */
  get parts(): number {
    return Math.max(0, this.delimiters - 1);
  }

  add(chunk: Buffer): void {
    const { delimiter } = this;
    const bytes = Buffer.concat([this.tail, chunk]);
    for (let at = bytes.indexOf(delimiter); at >= 0; at = bytes.indexOf(delimiter, at + 1)) this.delimiters++;
    this.tail = bytes.subarray(1 - delimiter.length);
  }
}
