// The bus of an eight-bit machine, and the status word of each kind of machine cycle on it. The words are the
// 8080's, which tell apart the most kinds; another CPU's card gives the nearest.
// MCS-80/85 Family User's Manual, chapter 4, "Machine Cycle Identification".

import { schema, type StateOf } from '../schema';

export const STATUS_INTA = 0x01;
/** Low during a memory write or an output. */
export const STATUS_WO = 0x02;
export const STATUS_STACK = 0x04;
export const STATUS_HLTA = 0x08;
export const STATUS_OUT = 0x10;
export const STATUS_M1 = 0x20;
export const STATUS_INP = 0x40;
export const STATUS_MEMR = 0x80;

export const FETCH = STATUS_MEMR | STATUS_M1 | STATUS_WO;
export const MEMORY_READ = STATUS_MEMR | STATUS_WO;
export const MEMORY_WRITE = 0;
export const STACK_READ = MEMORY_READ | STATUS_STACK;
export const STACK_WRITE = MEMORY_WRITE | STATUS_STACK;
export const INPUT = STATUS_INP | STATUS_WO;
export const OUTPUT = STATUS_OUT;
export const INTERRUPT_ACKNOWLEDGE = STATUS_INTA | STATUS_M1 | STATUS_WO;
export const HALT_ACKNOWLEDGE = STATUS_MEMR | STATUS_HLTA | STATUS_WO;
export const INTERRUPT_ACKNOWLEDGE_WHILE_HALTED = INTERRUPT_ACKNOWLEDGE | STATUS_HLTA;

/** One machine cycle as the bus shows it. A port's number is on both halves of the address. */
export const machineCycle = schema(({ z, byte, word }) =>
  z.object({ status: byte, address: word, data: byte }),
);

export type MachineCycle = Readonly<StateOf<typeof machineCycle>>;

export function isMemoryCycle(status: number): boolean {
  return (status & (STATUS_INP | STATUS_OUT | STATUS_INTA | STATUS_HLTA)) === 0;
}

/** What the CPU is wired to. */
export interface SystemBus {
  /** All 64K as the CPU reads it. Reading memory has no side effects. */
  readonly memory: Uint8Array;
  /** Non-zero for each 256-byte page that takes writes. */
  readonly writablePages: Uint8Array;
  input(port: number): number;
  output(port: number, data: number): void;
}

/** Stands between the CPU and the bus, for those who must see or stop each machine cycle. */
export interface CycleTap {
  read(address: number, status: number): number;
  write(address: number, data: number, status: number): void;
}
