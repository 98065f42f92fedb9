// Everything that passes between the window and the main process. The window sends requests and gets frames.

import type { Frame } from '../../main/host/view/frame';
import type { Request } from '../../main/host/requests/handler';

export type { LabelledChip, Place } from '../../main/emulator/bench/chip-box';
export type { Command, Station, TerminalName } from '../../main/emulator/commands';
export type { SwitchName } from '../../main/emulator/chassis/front-panel';
export type { KeypadKey } from '../../main/emulator/machines/at4004/keypad';
export type { PrintedLine } from '../../main/emulator/machines/busicom/drum-printer';
export type { CalculatorKey } from '../../main/emulator/machines/busicom/keys';
export type { KitFacts, KitName } from '../../main/emulator/kits/catalogue';
export type { PaperLine } from '../../main/emulator/bench/teletype/paper';
export type { ChipFileFormat } from '../../main/formats/chip-file';
export type { ChipName } from '../../main/formats/chip-types';
export type { ChipSum } from '../../main/host/burning/chip-sets';
export type { BurnChoices, BurnTarget } from '../../main/host/burning/burner';
export type { LessonView } from '../../main/host/guide/guide';
export type { ControlName } from '../../main/host/guide/lesson';
export type { LibraryEntry } from '../../main/host/library';
export type { At4004Face, BusicomFace, Sim4Face } from '../../main/host/view/kit-view';
export type { PaperUpdate } from '../../main/host/view/paper-feed';
export type { TapeView } from '../../main/host/view/tape-view';
export type { Notice, View } from '../../main/host/view/view';
export type { InspectionView } from '../../main/host/workbench/debug-view';
export type { LineNote } from '../../main/host/workbench/line-notes';
export type { Frame, Request };

export const CHANNELS = {
  request: 'intellec:request',
  frame: 'intellec:frame',
  /** The window is listening, and knows nothing yet. */
  ready: 'intellec:ready',
  /** The window has drawn the last frame, and may be sent another. */
  drawn: 'intellec:drawn',
} as const;

export type Reply = { readonly ok: true } | { readonly ok: false; readonly message: string };

/** `window.intellec` */
export interface Bridge {
  /** Resolves once the frame that shows the outcome has been sent. */
  send(request: Request): Promise<Reply>;
  /** A whole frame follows, and later ones hold what has changed. Gives the function that unsubscribes. */
  onFrame(listener: (frame: Frame) => void | Promise<void>): () => void;
}
