// Why nothing happens, and what mends it.

import type { Request } from './requests';

/** A button. */
export interface Remedy {
  readonly label: string;
  readonly request: Request;
  /** Sent straight after it. */
  readonly afterwards?: Request;
}

export interface Hint {
  readonly text: string;
  readonly remedy: Remedy;
}

export function remedy(label: string, request: Request): Remedy {
  return { label, request };
}
