// A 4004 or a 4040 with nothing around it but memory, and a log of what it does on the bus.

import { I4004 } from '../../../src/main/emulator/cpus/i4004/i4004';
import { type I4004Bus, RPM, WPM } from '../../../src/main/emulator/cpus/i4004/bus';
import { I4040 } from '../../../src/main/emulator/cpus/i4004/i4040';
import { I4289 } from '../../../src/main/emulator/chips/i4289';

/** Bytes in hex, by the address at which they begin. */
export type Code = string | Record<number, string>;

class BareBus implements I4004Bus {
  readonly rom = new Uint8Array(0x2000);
  readonly programRam = new Uint8Array(256);
  readonly interface4289 = new I4289(this.programRam, 'low');
  readonly fetched: number[] = [];
  readonly selected: number[] = [];
  testPin = false;
  data = 0;

  constructor(code: Code) {
    for (const [address, text] of Object.entries(typeof code === 'string' ? { 0: code } : code))
      this.rom.set(Buffer.from(text.replaceAll(' ', ''), 'hex'), Number(address));
  }

  fetch(address: number) {
    this.fetched.push(address);
    return this.rom[address];
  }

  test() {
    return this.testPin;
  }

  select(_ramCode: number, address: number) {
    this.selected.push((this.interface4289.address = address));
  }

  read(_ramCode: number, operation: number) {
    return operation === RPM ? this.interface4289.read() : this.data;
  }

  write(_ramCode: number, operation: number, data: number) {
    if (operation === WPM) this.interface4289.write(data);
  }
}

function bare<Cpu extends I4004>(kind: new (bus: I4004Bus) => Cpu, code: Code, start: Partial<Cpu>) {
  const bus = new BareBus(code);
  const cpu = Object.assign(new kind(bus), start);
  const run = (instructions = 1) => {
    for (let count = 0; count < instructions; count++) cpu.step();
    return cpu;
  };
  return { bus, cpu, run };
}

export const bare4004 = (code: Code, start: Partial<I4004> = {}) => bare(I4004, code, start);
export const bare4040 = (code: Code, start: Partial<I4040> = {}) => bare(I4040, code, start);
