import { assemble } from '../../../src/main/assembler/assemble';
import type { Bench } from '../../../src/main/emulator/bench/bench';
import { Debugger, type Plan } from '../../../src/main/emulator/debug/debugger';
import { ProgramMap } from '../../../src/main/emulator/debug/program-map';
import { Operator } from '../../machine/operator';

/** A program loaded on one of the processors, and stopped before its first instruction. */
export function debugging(text: string, cpu: '8080' | '4004' = '8080') {
  const { bench } = new Operator();
  const assembly = assemble({ name: 'test.asm', text }, { cpu });
  if (assembly.errors.length > 0) throw new Error(JSON.stringify(assembly.errors));
  const { image } = assembly;
  const machine = cpu === '8080' ? 'mod80' : 'sim4-02';
  bench.perform({ type: 'loadImage', machine, name: 'test', image });
  if (cpu === '8080') bench.perform({ type: 'jump', machine, address: image.segments[0].address });
  else bench.perform({ type: 'setPower', machine, on: true });
  const debug = new Debugger(bench);
  debug.choose(machine);
  debug.target.program = new ProgramMap(assembly);
  debug.pause();
  const untilStopped = () => {
    for (let slices = 0; debug.stop === null && slices < 3_000; slices++) debug.runFor(9_973);
    return debug.stop;
  };
  return {
    bench,
    debug,
    at: (name: string) => debug.target.program.symbols.get(name)!,
    where: () => debug.target.program.describe(debug.processor.pc),
    register: (name: string) => debug.processor.registers().find((register) => register.name === name)!.value,
    go: (plan?: Plan) => (debug.resume(plan), untilStopped()),
    step: (...how: Parameters<Debugger['step']>) => (debug.step(...how), untilStopped()),
  };
}

/** Comparing 64K as text is far quicker than byte by byte. */
export function comparable(bench: Bench) {
  bench.catchUp();
  return JSON.stringify(bench.save(), (_key, value) =>
    value instanceof Uint8Array ? Buffer.from(value).toString('hex') : value,
  );
}
