/** A fault in something that the user supplied. The message is complete: it is shown with no stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly file: string,
    readonly reason: string,
    /** Where in the file, such as `line 12` or `row 4, column Fx`. */
    readonly place?: string,
    /** `too-large` marks an input that is past a stated limit. */
    readonly code: 'invalid' | 'too-large' = 'invalid',
  ) {
    super(place ? `${file}, ${place}: ${reason}` : `${file}: ${reason}`);
  }
}
