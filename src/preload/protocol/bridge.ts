// The bridge: the window sends requests and gets frames.

import type { MachineName, ViewOf } from './catalogue';
import type { Request } from './requests';
import type { PaperUpdate, TerminalName } from './terminals';
import type { BenchView } from './view';

export const CHANNELS = {
  request: 'intellec:request',
  frame: 'intellec:frame',
  /** The window is listening, and knows nothing yet. */
  ready: 'intellec:ready',
  /** The window has drawn the last frame, and may be sent another. */
  drawn: 'intellec:drawn',
} as const;

export type Reply = { readonly ok: true } | { readonly ok: false; readonly message: string };

/** One message to the window: all that has changed since the last. */
export interface Frame {
  /** True for the first, which has every section of the view. */
  readonly isWhole: boolean;
  readonly view: Partial<BenchView>;
  /** Of each machine's view, the fields that have changed. */
  readonly machines: { readonly [Name in MachineName]?: Partial<ViewOf<Name>> };
  readonly paper: Readonly<Record<TerminalName, PaperUpdate | undefined>>;
}

/** `window.intellec` */
export interface Bridge {
  /** Resolves once the frame that shows the outcome has been sent. */
  send(request: Request): Promise<Reply>;
  /** A whole frame follows, and later ones hold what has changed. Gives the function that unsubscribes. */
  onFrame(listener: (frame: Frame) => void | Promise<void>): () => void;
}
