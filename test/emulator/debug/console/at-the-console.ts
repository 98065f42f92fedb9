import { assemble } from '../../../../src/main/assembler/assemble';
import { Console, type Work } from '../../../../src/main/emulator/debug/console/console';
import { fileError } from '../../../../src/main/formats/input-error';
import { debugging } from '../at-the-debugger';

/** A console on a program that is stopped before its first instruction, with these files at hand. */
export function atTheConsole(source = ' ORG 1000H\n HLT', cpu: '8080' | '4004' = '8080') {
  const machine = debugging(source, cpu);
  const files: Record<string, string> = {};
  const printed: string[] = [];
  const readScript = (name: string) => {
    if (!Object.hasOwn(files, name)) throw fileError(name, 'no such file');
    return { name, text: files[name] };
  };
  const console = new Console(machine.debug, {
    print: (line) => printed.push(line),
    readScript,
    readProgram(name) {
      const facts = assemble(readScript(name), { cpu });
      return { name, image: facts.image, facts };
    },
  });
  /** False if the work was abandoned. */
  const drive = (work: Work, mostTurns: number, states = 9_973) => {
    for (let turn = 0; turn < mostTurns; turn++) {
      if (work.next().done) return true;
      machine.debug.runFor(states);
    }
    work.return();
    return false;
  };
  const printing = (work: Work) => {
    printed.length = 0;
    if (!drive(work, 20_000)) throw new Error('the work did not end');
    return [...printed];
  };
  return {
    ...machine,
    console,
    files,
    printed,
    drive,
    run: (...lines: string[]) => printing(console.runScript({ name: 'test.ice', text: lines.join('\n') })),
    enter: (line: string) => printing(console.enter(line)),
  };
}
