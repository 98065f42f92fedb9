import type { Remedy } from '../../preload/protocol';
import { InputError } from '../formats/input-error';

/** Bad input for which the window can offer a button. */
export class Refusal extends InputError {
  constructor(
    message: string,
    readonly remedy: Remedy,
  ) {
    super(message);
  }
}
