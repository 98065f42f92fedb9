// What the debugger needs of a CPU and the machine around it. It looks on from outside, so a machine that is not
// being watched pays nothing for it.

import type { AccessKind, BusCycle, CpuFamily, Disassembly, Register } from '../../../preload/protocol';
import type { RunOptions } from '../bench/scheduler';

/** Gives the name that an address has in the source, if any. */
export type NameOf = (address: number) => string | undefined;

export interface Call {
  /** Where the call is. */
  readonly caller: number;
  readonly returnsTo: number;
}

export interface CallStack {
  /** There is no RAM for the next call to push to. */
  readonly isMissing: boolean;
  /** The innermost first. */
  calls(): Call[];
  /** The stack as it is, or as it will be once the present routine has returned. */
  mark(of: 'here' | 'caller'): number;
  hasUnwoundTo(mark: number): boolean;
}

export interface WatchedRange {
  /** `reached` is met just before an instruction in the range runs; the others, just after the one that did it. */
  readonly on: 'reached' | 'executed' | AccessKind;
  readonly low: number;
  readonly high: number;
}

export interface Processor {
  readonly family: CpuFamily;
  readonly codeSize: number;
  /** False if code and data are in one and the same space. */
  readonly hasDataSpace: boolean;
  readonly dataSize: number;
  readonly dataBits: number;
  readonly portCount: number;
  readonly pc: number;
  readonly stack: CallStack;
  /** Why it will not run by itself, or null if it will. */
  readonly whyStopped: string | null;
  /** The operator is holding it, and it will go on when they let it. */
  readonly isHeld: boolean;
  /** The bench's time at which its next instruction begins, if it is not stopped. */
  readonly time: number;
  /** Running totals. */
  readonly cycles: number;
  readonly instructions: number;

  /** Pairs and single flags are among them, and are other views of the same bits. */
  registers(): Register[];
  peekCode(address: number): number;
  peekData(address: number): number;
  peekPort(port: number): number;
  /** The program can change the code there. */
  isWritable(address: number): boolean;
  /** Decodes what is at `address`, or `bytes` as if they were. */
  disassemble(address: number, nameOf?: NameOf, bytes?: readonly number[]): Disassembly;
  /** If the CPU is in an idle loop: its length, and until when it is certain to stay there. */
  idleLoop(): { readonly instructions: number; readonly until: number } | null;

  // Each throws an InputError, and changes nothing, if it cannot be done.
  setRegister(name: string, value: number): void;
  setMemory(space: 'code' | 'data', address: number, values: Uint8Array): void;
  setPort(port: number, value: number): void;

  /** Runs the one that begins now, and leaves the bench to follow. False if the CPU has to wait in it. */
  runInstruction(options: RunOptions): boolean;
  /** The same for many instructions, flat out. It stops at `time`, at a timer, or shortly before it would touch a range. */
  runClearOf?(ranges: readonly WatchedRange[], time: number): void;

  // The instruction that `runInstruction` last ran.
  readonly lastAddress: number;
  readonly lastFlow: 'call' | 'return' | null;
  lastTouched(kind: AccessKind, low: number, high: number): boolean;
  lastCycles(): BusCycle[];
}
