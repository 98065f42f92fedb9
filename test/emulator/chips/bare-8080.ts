import { I8080_CARD } from '../../../src/main/emulator/cpus/i8080/card';
import { I8080 } from '../../../src/main/emulator/cpus/i8080/i8080';
import { CycleStepper } from '../../../src/main/emulator/running/cycle-stepper';

/** An 8080 with 64K of RAM and nothing else. An input port reads as its own number plus one. */
export function bare8080(program: number[] = [], origin = 0) {
  const memory = new Uint8Array(0x10000);
  memory.set(program, origin);
  const outputs: number[][] = [];
  const bus = {
    memory,
    writablePages: new Uint8Array(256).fill(1),
    input: (port: number) => (port + 1) & 0xff,
    output: (port: number, data: number) => void outputs.push([port, data]),
  };
  const lines = {
    interruptRequested: false,
    jammed: 0,
    cyclesAllowed: Infinity,
    ready: () => lines.cyclesAllowed > 0 && lines.cyclesAllowed-- > 0,
    acknowledgeInterrupt: () => {
      lines.interruptRequested = false;
      return lines.jammed;
    },
  };
  const cpu = new I8080(bus);
  cpu.pc = origin;
  return { cpu, memory, outputs, lines, stepper: new CycleStepper(I8080_CARD, cpu, bus, lines) };
}
