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
/** The bus is idle while the CPU makes an RST of its own. */
export const INTERNAL_RESTART = STATUS_INTA | STATUS_WO;

/** One machine cycle as the bus shows it. */
export const machineCycle = schema(({ z, byte, word }) =>
  z.object({ status: byte, address: word, data: byte }),
);

export type MachineCycle = Readonly<StateOf<typeof machineCycle>>;

export function isMemoryCycle(status: number): boolean {
  return (status & (STATUS_INP | STATUS_OUT | STATUS_INTA | STATUS_HLTA)) === 0;
}

// What a 256-byte page does with a write. 0 ignores it.
export const RAM_PAGE = 1;
/** Its chip is selected by a 2K block and has only eight address lines, so it shows eight times. */
export const REPEATED_RAM_PAGE = 2;
export const BLOCK_BYTES = 0x800;

/** A device among the memory. Its registers are ports, numbered by their addresses, and `memory` shows what they hold. */
export interface MappedDevice {
  answersAt(address: number): boolean;
  /** While a read could change it, every machine cycle has to be seen. */
  readonly readsHaveEffect: boolean;
}

export interface MemoryMap {
  /** The whole address space as the CPU reads it. */
  readonly memory: Uint8Array;
  readonly writablePages: Uint8Array;
  readonly device?: MappedDevice;
}

/** What the CPU is wired to. */
export interface SystemBus extends MemoryMap {
  input(port: number): number;
  output(port: number, data: number): void;
}

export function store({ memory, writablePages }: MemoryMap, address: number, data: number): void {
  const kind = writablePages[address >> 8];
  if (kind === RAM_PAGE) memory[address] = data;
  if (kind !== REPEATED_RAM_PAGE) return;
  const first = address & ~(BLOCK_BYTES - 0x100);
  for (let offset = 0; offset < BLOCK_BYTES; offset += 0x100) memory[first + offset] = data;
}

/** A memory write, to RAM or to a device. */
export function writeOn(bus: SystemBus, address: number, data: number): void {
  if (bus.device?.answersAt(address)) bus.output(address, data);
  else store(bus, address, data);
}

/** The same memory, with other ports. Every bus is made here, so that V8 sees one shape. */
export function busOn(
  { memory, writablePages, device }: MemoryMap,
  { input, output }: { readonly [Port in 'input' | 'output']: SystemBus[Port] },
): SystemBus {
  return { memory, writablePages, device, input, output };
}

/** Stands between the CPU and the bus, for those who must see or stop each machine cycle. */
export interface CycleTap {
  /** The CPU may then read these straight from memory. One that ignores data must ignore operands too. */
  readonly ignoresOpcodes?: boolean;
  readonly ignoresOperands?: boolean;
  readonly ignoresData?: boolean;
  read(address: number, status: number): number;
  write(address: number, data: number, status: number): void;
}
