// Runs a workload to its HLT on a bare 8080 or 8085 with 64K, which no 8085 machine here has. ARGS: 8080|8085 FILE.

import { readFileSync } from 'node:fs';
import { busOn, RAM_PAGE } from '../../src/main/emulator/cpus/bus';
import { I8080 } from '../../src/main/emulator/cpus/i8080/i8080';
import { I8085 } from '../../src/main/emulator/cpus/i8085/i8085';
import { tuneForFlatOut } from '../../src/main/host/v8-tuning';

const ORIGIN = 0x100;
const [name, file] = process.argv.slice(2);
const memory = new Uint8Array(0x10000);
memory.set(readFileSync(file), ORIGIN);
const bus = busOn(
  { memory, writablePages: new Uint8Array(0x100).fill(RAM_PAGE) },
  { input: () => 0, output: () => {} },
);
const cpu = name === '8085' ? new I8085(bus) : new I8080(bus);
tuneForFlatOut();
cpu.startAt(ORIGIN);
const startMs = performance.now();
while (!cpu.halted) cpu.run(2 ** 16);
console.log(`instructions=${cpu.instructions} ms=${performance.now() - startMs}`);
