// Runs an eight-bit CPU flat out while a debugger watches some addresses. A burst that touches one of them is taken
// back, so the debugger can go through that place an instruction at a time.

import {
  type CycleTap,
  INPUT,
  isMemoryCycle,
  OUTPUT,
  RAM_PAGE,
  STATUS_M1,
  STATUS_MEMR,
  store,
  type SystemBus,
} from '../cpus/bus';
import type { BusCpu, CpuCard } from '../cpus/cpu-card';
import type { WatchedRange } from '../cpus/processor';

/** No instruction writes as often as once in four states, so this bounds the record of writes. */
export const LONGEST_WATCHED_BURST_STATES = 8_192;

// A read is marked with a bit of its cycle's status. An operand may then count as read, which only costs time.
const WRITTEN = 0x01;
const IN_FROM_PORT = 0x02;
const OUT_TO_PORT = 0x04;
const MARKS: Readonly<Record<WatchedRange['on'], number>> = {
  reached: STATUS_M1,
  executed: STATUS_M1,
  read: STATUS_MEMR,
  written: WRITTEN,
  input: IN_FROM_PORT,
  output: OUT_TO_PORT,
};
const READ_MARKS = STATUS_M1 | STATUS_MEMR;

export class WatchedBurst implements CycleTap {
  /** Once this is not 0 the burst will be taken back, so it must do nothing more to a device. */
  touched = 0;
  ignoresOpcodes = false;
  readonly ignoresOperands: boolean;
  ignoresData = false;
  /** By address, and by port. */
  private readonly marks = new Uint8Array(0x10000);
  /** A device among the memory has to see its cycles at the right time, so it is always marked. */
  private readonly deviceMarks: Uint8Array;
  private marked: readonly WatchedRange[] | null = null;
  private readonly memory: Uint8Array;
  private readonly before: BusCpu;
  /** Each is an address, and below it the byte that was there. */
  private readonly overwritten = new Int32Array(LONGEST_WATCHED_BURST_STATES / 2);
  private writes = 0;

  constructor(
    private readonly card: CpuCard,
    private readonly cpu: BusCpu,
    private readonly bus: SystemBus,
  ) {
    this.memory = bus.memory;
    this.ignoresOperands = bus.device === undefined;
    this.before = card.create(bus);
    this.deviceMarks = this.marks.map((_, at) => (bus.device?.answersAt(at) ? READ_MARKS | WRITTEN : 0));
  }

  watch(ranges: readonly WatchedRange[]): void {
    if (ranges === this.marked) return;
    const { marks } = this;
    this.marked = ranges;
    marks.set(this.deviceMarks);
    for (const { on, low, high } of ranges)
      for (let at = Math.max(0, low); at <= high && at < marks.length; at++) marks[at] |= MARKS[on];
    const kinds = ranges.reduce((all, { on }) => all | MARKS[on], this.bus.device ? READ_MARKS : 0);
    this.ignoresOpcodes = !(kinds & STATUS_M1);
    this.ignoresData = !(kinds & STATUS_MEMR);
  }

  /** False if it touched something that is watched, or halted, and so has changed nothing. */
  run(states: number): boolean {
    const { cpu, before, overwritten } = this;
    before.copyFrom(cpu);
    this.writes = 0;
    cpu.run(states, this);
    if (this.touched === 0 && !cpu.halted) return true;
    this.touched = 0;
    cpu.copyFrom(before);
    while (this.writes > 0) {
      const write = overwritten[--this.writes];
      store(this.bus, write >> 8, write & 0xff);
    }
    return false;
  }

  read(address: number, status: number): number {
    if (status === INPUT) return this.bus.input(this.portAt(address, IN_FROM_PORT));
    this.touched |= this.marks[address] & status & READ_MARKS;
    return this.memory[address];
  }

  write(address: number, data: number, status: number): void {
    if (status === OUTPUT) return this.bus.output(this.portAt(address, OUT_TO_PORT), data);
    const { memory } = this;
    this.touched |= isMemoryCycle(status) ? this.marks[address] & WRITTEN : WRITTEN;
    this.overwritten[this.writes++] = (address << 8) | memory[address];
    if (this.bus.writablePages[address >> 8] === RAM_PAGE) memory[address] = data;
    else store(this.bus, address, data);
  }

  private portAt(address: number, mark: number): number {
    const port = this.card.ports.portAt(address);
    this.touched |= this.marks[port] & mark;
    return port;
  }
}
