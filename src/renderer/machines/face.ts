// What the window needs to show a machine.

import type { JSX } from 'react';
import type { ActionOf, MachineName, ViewOf } from '../../preload/protocol';

export interface FaceProps<Name extends MachineName = MachineName> {
  readonly machine: Name;
}

export interface Face<Name extends MachineName> {
  /** It is drawn only once the machine's view has come. */
  readonly Outside: (props: FaceProps<Name>) => JSX.Element;
  /** What no lamp on it shows, beside a kit. */
  readonly Inside?: (props: FaceProps<Name>) => JSX.Element;
  /** For a computer: the least height at which it is legible in a pane of this width. */
  legibleHeightPx?(widthPx: number): number;
  /** For a computer: the positions of its rockers, each of which clicks when it moves. */
  rockersIn?(view: ViewOf<Name>): readonly (number | boolean)[];
  /** What an action will change in its view, so that a switch need not wait a frame to move. */
  anticipate?(view: ViewOf<Name>, action: ActionOf<Name>): Partial<ViewOf<Name>>;
}
