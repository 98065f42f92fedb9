// The teletype, the CRT, their paper, and tape.

export const TERMINAL_NAMES = ['teletype', 'crt'] as const;
/** The teletype's reader or punch, or the high-speed one. */
export const STATIONS = ['teletype', 'fast'] as const;
export const TELETYPE_MODES = ['LINE', 'OFF', 'LOCAL'] as const;
export const READER_LEVERS = ['START', 'STOP', 'FREE'] as const;

export type TerminalName = (typeof TERMINAL_NAMES)[number];
export type Station = (typeof STATIONS)[number];

export interface TeletypeControls {
  readonly mode: (typeof TELETYPE_MODES)[number];
  readonly readerLever: (typeof READER_LEVERS)[number];
  readonly punchOn: boolean;
}

/** A line as layers of ink: the first holds each column's first strike, the next its second, and so on. */
export type PaperLine = readonly string[];

export interface PaperUpdate {
  /** True: start a fresh roll with these lines. False: the first replaces the window's last. */
  readonly fresh: boolean;
  readonly lines: readonly PaperLine[];
  readonly column: number;
  readonly strikes: number;
  readonly returns: number;
  readonly bells: number;
}

/** Eight-level tape: a byte for each row, a 1 for each hole. Its frames never change. */
export interface Tape {
  readonly name: string;
  readonly frames: Uint8Array;
}

/** The stretch of a tape around the reader's pins or the punch's die. */
export interface TapeView {
  readonly name: string;
  readonly length: number;
  readonly position: number;
  /** The frames from `nearbyStart` on. */
  readonly nearby: Uint8Array;
  readonly nearbyStart: number;
}

export interface LibraryEntry {
  readonly name: string;
  readonly description: string;
  /** An object tape is read with R; a source tape is text for the editor, the assembler or BASIC. */
  readonly kind: 'object' | 'source';
  /** Unless it is for the 8080. */
  readonly cpu?: string;
}

export const TELETYPE_BAUD = 110;
export const LEAST_BAUD = 50;
export const MOST_BAUD = 115_200;
export const USUAL_BAUDS = [110, 150, 300, 600, 1200, 2400, 4800, 9600, 19_200] as const;

/** A Model 33 cannot keep up with a faster line, so the CRT then takes its printer's place. */
export function terminalAt(baud: number): TerminalName {
  return baud > TELETYPE_BAUD ? 'crt' : 'teletype';
}
