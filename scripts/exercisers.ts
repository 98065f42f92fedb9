// Runs the public 8080 and 8085 exercisers from a folder that the user names: npm run exercisers -- FOLDER [NAME…]

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { I8080, REGISTER } from '../src/main/emulator/cpus/i8080/i8080';
import { I8085 } from '../src/main/emulator/cpus/i8085/i8085';
import { tuneForFlatOut } from '../src/main/host/v8-tuning';

interface Exerciser {
  readonly name: string;
  readonly success: RegExp;
  readonly Cpu?: typeof I8085;
  /** Where other emulators agree on them. */
  readonly instructions?: number;
  readonly states?: number;
}

const MOST_STATES = 50e9;

// The programs check neither timing nor length, so the totals are compared as well.
const EXERCISERS: readonly Exerciser[] = [
  { name: 'TST8080', success: /CPU IS OPERATIONAL/, instructions: 651, states: 4_924 },
  { name: '8080PRE', success: /8080 Preliminary tests complete/, instructions: 1_061, states: 7_817 },
  { name: 'CPUTEST', success: /CPU TESTS OK/, instructions: 33_971_311, states: 255_653_383 },
  { name: '8080EXM', success: /(PASS[^P]*){25}/, instructions: 2_919_050_698, states: 23_803_381_171 },
  { name: '8085EXM', success: /(PASS[^P]*){25}/, Cpu: I8085 },
];

/** The least of CP/M that they need: OUT 0 at the warm start, and OUT 1 with RET for the two print calls. */
function runUnderCpm(
  program: Uint8Array,
  { Cpu, states = MOST_STATES }: Exerciser,
): { printed: string; cpu: I8080 } {
  const memory = new Uint8Array(0x10000);
  memory.set(program, 0x100);
  memory.set([0xd3, 0x00], 0);
  memory.set([0xd3, 0x01, 0xc9], 5);
  let printed = '';
  let finished = false;
  const output = (port: number): void => {
    const text = cpu.pair(REGISTER.D);
    if (port === 0) finished = true;
    else if (cpu.registers[REGISTER.C] === 2) printed += String.fromCharCode(cpu.registers[REGISTER.E]);
    else printed += String.fromCharCode(...memory.subarray(text, memory.indexOf('$'.charCodeAt(0), text)));
  };
  const cpu = new (Cpu ?? I8080)({
    memory,
    writablePages: new Uint8Array(256).fill(1),
    input: () => 0,
    output,
  });
  cpu.pc = 0x100;
  tuneForFlatOut();
  while (!finished && !cpu.halted && cpu.states < 2 * states) cpu.run(100_000);
  return { printed, cpu };
}

function passes(exerciser: Exerciser, folder: string): boolean {
  const { name, success, instructions, states } = exerciser;
  const path = join(folder, `${name}.COM`);
  if (!existsSync(path)) {
    console.error(`${path}: error: no such file`);
    return false;
  }
  const started = performance.now();
  const { printed, cpu } = runUnderCpm(readFileSync(path), exerciser);
  const megahertz = cpu.states / (performance.now() - started) / 1000;
  const hasRightTotals = states === undefined || (cpu.instructions === instructions && cpu.states === states);
  const passed = success.test(printed) && hasRightTotals;
  const totals = `instructions=${cpu.instructions} states=${cpu.states}`;
  console.log(`${name} ${passed ? 'passed' : 'FAILED'}: ${totals} (${megahertz.toFixed(0)} MHz)`);
  if (!passed) console.log(`expected instructions=${instructions} states=${states}; it printed:\n${printed}`);
  return passed;
}

const [folder, ...names] = process.argv.slice(2);
const chosen = EXERCISERS.filter(({ name }) => names.length === 0 || names.includes(name));
if (folder === undefined || chosen.length < names.length) {
  console.error(`usage: npm run exercisers -- FOLDER [${EXERCISERS.map(({ name }) => name).join('] [')}]`);
  process.exitCode = 2;
} else {
  process.exitCode = chosen.filter((exerciser) => !passes(exerciser, folder)).length === 0 ? 0 : 1;
}
