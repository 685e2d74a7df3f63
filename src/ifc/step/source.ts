import { InputError } from '../../errors.js';
import { CARRIAGE_RETURN, LINE_FEED } from './characters.js';

/** The text of a STEP file, and the means to point at a place in it. */
export class Source {
  private offset = 0;
  private line = 1;

  constructor(
    readonly file: string,
    readonly text: Buffer,
  ) {}

  /** Quick when asked in the order of the file. */
  lineAt(offset: number): number {
    const { text } = this;
    const onward = offset >= this.offset;
    let line = onward ? this.line : 1;
    for (let at = onward ? this.offset : 0; at < offset; at++) {
      const byte = text[at]!;
      if (byte > CARRIAGE_RETURN) continue;
      if (byte === LINE_FEED || (byte === CARRIAGE_RETURN && text[at + 1] !== LINE_FEED)) line++;
    }
    this.offset = offset;
    this.line = line;
    return line;
  }

  error(offset: number, reason: string, code?: InputError['code']): InputError {
    return new InputError(this.file, reason, `line ${this.lineAt(offset)}`, code);
  }

  /** For text that is not what the syntax allows at this place. */
  unexpected(offset: number, expected: string): InputError {
    const found = this.text.toString('latin1', offset, offset + 24).split(/[\r\n]/)[0]!;
    return this.error(offset, `expected ${expected} but found "${found.replace(/[^ -~]/g, '?')}"`);
  }
}
