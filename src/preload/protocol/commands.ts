// Everything that an operator can do at the bench. The window, the command line and the tests all use these.

import type { ActionOf, MachineName } from './catalogue';
import type { PromPart } from './chips';
import type { Messages, NoFields } from './message';
import type { Place, SetMember } from './places';
import type { Station, Tape, TeletypeControls, TerminalName } from './terminals';

export type MachineAction = ActionOf<MachineName>;

/** A program's true bytes, and a name for messages and labels. */
interface NamedImage {
  machine: MachineName;
  name: string;
  image: { readonly segments: readonly { readonly address: number; readonly bytes: Uint8Array }[] };
}

/** The physical cells of a whole chip. */
export interface Eprom {
  readonly name: string;
  readonly cells: Uint8Array;
}

export type MachineCommand = Messages<{
  /** Works one of the controls that are the machine's own. */
  operate: { machine: MachineName; action: MachineAction };
  /** The kit that was on the bench is switched off, and keeps its chips. */
  chooseKit: { board: MachineName };
  /** A kit that is switched on comes onto the bench, and has the teletype, if it can take it, until it is off. */
  setPower: { machine: MachineName; on: boolean };
  reset: { machine: MachineName };
  plugTeletype: { into: MachineName };
  /** Of the line that the teletype's cable plugs into, and of the terminal on it. */
  setBaud: { machine: MachineName; baud: number };
  startMonitor: { machine: MachineName };
  /** Into the machine's own memory for programs, or if it has none, as `fitImage` does. */
  loadImage: NamedImage;
  /** As new chips in the machine's sockets. Those that were there go to the drawer. */
  fitImage: NamedImage;
  /** One larger chip, in place of those in the sockets, which go to the drawer. Null takes it out. */
  fitEprom: { machine: MachineName; eprom: Eprom | null };
  jump: { machine: MachineName; address: number };

  // The debugger's changes are commands like any other, so that history has them.
  setRegister: { machine: MachineName; name: string; value: number };
  /** Only a 4004 has a `code` space apart from its `data`. */
  setMemory: { machine: MachineName; space: 'code' | 'data'; address: number; values: Uint8Array };
  setPort: { machine: MachineName; port: number; value: number };
}>;

export type TerminalCommand = Messages<{
  /** Typed text is sent key for key. */
  type: { terminal: TerminalName; text: string };
  /** In pasted text a line ending is RETURN. */
  paste: { terminal: TerminalName; text: string };
  break: { terminal: TerminalName };
  discardKeys: { terminal: TerminalName };
  tearOffPaper: { terminal: TerminalName };
  setTeletypeMode: { mode: TeletypeControls['mode'] };
}>;

export type TapeCommand = Messages<{
  setReaderLever: { lever: TeletypeControls['readerLever'] };
  mountTape: { reader: Station; tape: Tape | null };
  mountShelvedTape: { reader: Station; id: number };
  windTape: { reader: Station; position: number };
  setPunch: { on: boolean };
  backspacePunch: NoFields;
  tearOffTape: { punch: Station; toReader?: Station };
  shelveTape: { name: string; frames: Uint8Array };
  discardTape: { id: number };
}>;

export type ChipCommand = Messages<{
  /** One with no cells given is blank. */
  addChip: { place: Place; label?: string; part?: PromPart; cells?: Uint8Array };
  moveChip: { id: number; place: Place };
  labelChip: { id: number; label: string; set?: SetMember };
  finishErasing: NoFields;
  discardChip: { id: number };
}>;

export type OperatorCommand = MachineCommand | TerminalCommand | TapeCommand | ChipCommand;

export function operate<Name extends MachineName>(machine: Name, action: ActionOf<Name>): MachineCommand {
  return { type: 'operate', machine, action };
}
