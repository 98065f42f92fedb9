// What the debugger needs of a CPU and the machine around it. It looks on from outside, so a machine that is not
// being watched pays nothing for it.

import type { RunOptions } from '../chassis/chassis';

export type ProcessorName = 'intellec' | 'kit';

export interface Register {
  readonly name: string;
  readonly bits: number;
  readonly value: number;
}

export interface Disassembly {
  readonly address: number;
  readonly bytes: readonly number[];
  readonly text: string;
}

/** Gives the name that an address has in the source, if any. */
export type NameOf = (address: number) => string | undefined;

/** `read` and `written` are of data memory, so an instruction's own bytes do not count. */
export type AccessKind = 'read' | 'written' | 'input' | 'output';

export interface BusCycle {
  readonly kind: AccessKind | 'fetch' | 'operand' | 'interrupt' | 'halt';
  readonly address: number;
  readonly data: number;
}

export interface Frame {
  /** Where the call is. */
  readonly caller: number;
  readonly returnsTo: number;
}

export interface Processor {
  readonly family: '8080' | '4004';
  /** The sizes of the two address spaces, which on the 8080 are one and the same. */
  readonly codeSize: number;
  readonly dataSize: number;
  readonly dataBits: number;
  readonly pc: number;
  /** Why it will not run by itself, or null if it will. */
  readonly whyStopped: string | null;

  /** Pairs and single flags are among them, and are other views of the same bits. */
  registers(): Register[];
  peekCode(address: number): number;
  peekData(address: number): number;
  peekPort(port: number): number;
  /** Decodes what is at `address`, or `bytes` as if they were. */
  disassemble(address: number, nameOf?: NameOf, bytes?: readonly number[]): Disassembly;
  /** The innermost first. */
  callStack(): Frame[];

  /** The stack as it is, or as it will be once the present routine has returned. */
  stackMark(of: 'here' | 'caller'): number;
  hasUnwoundTo(mark: number): boolean;

  /** Runs the bench until one instruction is done, which gives true, or until `limit`. */
  advance(limit: number, options?: RunOptions): boolean;
  /** If the CPU is in an idle loop: its length, and until when it is certain to stay there. */
  idleLoop(): { readonly instructions: number; readonly until: number } | null;

  // The instruction that `advance` last ran.
  readonly lastAddress: number;
  readonly lastFlow: 'call' | 'return' | null;
  lastTouched(kind: AccessKind, low: number, high: number): boolean;
  lastCycles(): BusCycle[];
}
