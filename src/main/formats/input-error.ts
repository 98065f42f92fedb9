/** Bad input. Its message is complete and meant for the user: it is shown as it is, with no stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** An error in the form that editors and `make` understand: `FILE:LINE: error: cause`. */
export function fileError(file: string, cause: string, line?: number): InputError {
  return new InputError(`${line === undefined ? file : `${file}:${line}`}: error: ${cause}`);
}
