// What each machine says of itself to both processes.

import type { SocketChip } from './chips';
import type { CpuName } from './cpus';
import type { TerminalName } from './terminals';

/** In positive logic a 1 is a high pin, BNPF's P. In negative logic it is a low pin, N. */
export type Polarity = 'positive' | 'negative';

/** A kind of board that programs are burned for. Several machines may share one. */
export interface TargetFacts {
  /** As `--target` takes it. */
  readonly name: string;
  /** On the Burn page. */
  readonly title: string;
  /** To follow "for". */
  readonly boards: string;
  /** Null for a board that has no PROM socket, into which a program is keyed. */
  readonly polarity: Polarity | null;
  /** The first is the one that a source is taken to be for. */
  readonly cpus: readonly CpuName[];
  /** What its sockets are made for, if that is not the 1702A. */
  readonly chip?: SocketChip;
  readonly takesOnly1702As?: boolean;
  /** A clause for anyone who burns for it. */
  readonly caution?: string;
  /** A caution for a program that begins with a two-byte instruction. */
  readonly twoByteStartCaution?: string;
  /** One of its boards has fewer sockets than the others. */
  readonly smallerBoard?: { readonly sockets: number; readonly caution: string };
}

export interface SocketFacts {
  readonly count: number;
  /** Each holds one of its target's chips, from this address up. */
  readonly firstAddress: number;
  /** The card that they are on, if they are on one. Such sockets go by address, and others by number. */
  readonly card?: string;
  /** One larger chip can take the place of them all. */
  readonly takesEprom?: boolean;
}

/** Sockets that hold a monitor from address 0, apart from those for programs, after which they are numbered. */
export interface MonitorBankFacts {
  readonly name: string;
  readonly count: number;
  /** One with their polarity. */
  readonly target: TargetFacts;
}

export interface MachineFacts {
  /** To follow "the". */
  readonly title: string;
  /** In the list of machines, if it says more than the title. */
  readonly fullTitle?: string;
  /** A computer is always on the bench. Of the kits, one is at a time. */
  readonly kind: 'computer' | 'kit';
  readonly cpu: CpuName;
  readonly target: TargetFacts;
  /** The target is named for other boards, and what it says of their sockets and their reset does not hold here. */
  readonly borrowsTarget?: boolean;
  readonly sockets: SocketFacts;
  /** The terminals that it has a serial line for. */
  readonly terminals: readonly TerminalName[];
  readonly hasProgrammer?: boolean;
  /** It works the fast reader and punch. */
  readonly hasFastTape?: boolean | 'reader only';
  /** It is delivered with a monitor, in the sockets from this address up. */
  readonly monitorAddress?: number;
  /** How many it takes, if not all the rest. */
  readonly monitorSockets?: number;
  /** Or in a bank of its own. */
  readonly monitorBank?: MonitorBankFacts;
}

/** A machine's facts, with the types of what its controls send and what its face shows. */
export interface MachineProtocol<Action, View, Target extends TargetFacts> extends MachineFacts {
  readonly target: Target;
  /** Never present: it only carries the types. */
  readonly types?: { readonly action: Action; readonly view: View };
}
