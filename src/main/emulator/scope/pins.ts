// What a machine offers the scope. Probes only ever go on a spare bench that replays the history.

export const CAUSES = ['instruction', 'device', 'operator'] as const;

export type Cause = (typeof CAUSES)[number];

/** A character that a UART has on its line, or a BREAK. */
export interface LineFrame {
  readonly startedAt: number;
  readonly byte: number;
}

interface Named {
  readonly name: string;
  /** What is wired to it. */
  readonly note?: string;
}

/** One pin, or all the pins of a port. */
export interface LevelPin extends Named {
  readonly bits: number;
  /** It is a serial line, with mark as 1. */
  readonly baud?: number;
  /** It is driven from outside, so no instruction makes its edges. */
  readonly isExternal?: boolean;
  /** Changes nothing. It may give UNKNOWN_LEVEL. */
  readonly read: () => number;
}

/** A UART deals in whole characters, so the scope works out the levels of its line. */
export interface UartPin extends Named {
  readonly bits: 1;
  readonly baud: number;
  frame(): LineFrame | null;
}

export type Pin = LevelPin | UartPin;

/** Hears that pins may have changed, and reads them. An instruction's edges come at its end. */
export type Probe = (at: number, cause: Cause) => void;

export interface Pins {
  /** Those of most interest first. */
  readonly list: readonly Pin[];
  /** While there is a probe, nothing that moves a pin is skipped. Null takes it off. */
  attach(probe: Probe | null): void;
  /** Brings the pins up to the bench's time, and gives the moment for which they then stand. */
  settle(): number;
}
