import fc from 'fast-check';
import { assemble } from '../../src/main/assembler/assemble';
import { Console } from '../../src/main/emulator/debug/console/console';
import { Debugger } from '../../src/main/emulator/debug/debugger';
import { fileError } from '../../src/main/formats/input-error';
import { sourceOf } from '../../src/main/host/assemble-file';
import { newBench } from '../../src/main/host/new-bench';
import { factsOf, MACHINE_NAMES, type MachineName } from '../../src/preload/protocol';
import { anyMutations, mutated } from './mutations';
import { checkMessage, type FuzzTarget, type Outcome, unlessRefused } from './target';

/** A script may loop for ever, so it is given only so long. */
const [MOST_TURNS, TICKS_PER_TURN] = [100, 500];

/** `v` stands for a value, `r` for a range, `e` for an event and `s` for more statements. */
const FORMS =
  `BYTE r|BYTE r = v, v|WORD r = v|PORT r|PORT v = v|CHARACTER r = 'AB', v|PC = v|A = v|PC, A, BYTE v|REGISTER|FLAG
NESTING|DISASSEMBLE r|SEARCH r FOR v|SEARCH DOUBLE r WITH MASK v FOR v|EVALUATE v SYMBOLIC|EVALUATE v|BOOL v|WRITE 'AT ', v, BOOL v
ASSERT v, 'NO'|SUFFIX = Q|BASE = Y|DEFINE .K = v|.N = v|REMOVE .N|SYMBOL|LOAD program|LOAD program AT v|INCLUDE inner|INCLUDE self
GO|GO FROM v TILL e|GO TILL e OR e|GO TILL BR0|BR0 = e WHEN v|STEP|STEP OVER COUNT v|STEP OUT|STEP LINE FROM v TILL v|BACK|BACK LINE COUNT v
BACK TILL e|PRINT -v|PRINT ALL|WHO v|HELP|EXIT|:M v, v|MACRO M|DIRECTORY MACRO|REMOVE MACRO|; a note`.split(
    /[|\n]/,
  );
const BLOCKS = [
  'COUNT v\ns\nEND',
  'REPEAT\ns\nUNTIL v\nEND',
  'IF v\ns\nORIF v\ns\nELSE\ns\nEND',
  'DEFINE MACRO M\nWRITE %0\ns\nEM\n:M v',
];
const TERMS =
  `0 1 2 3 10 0FF 100 400 0FFF 1000 3800 0FFFF 77Q 101Y 63T 4K 'A' TRUE PC A CY HALTED .START .N #1 0 1 2 SP HL R0`.split(
    ' ',
  );
const OPERATORS = '+ - * / MOD MASK = <> < >= AND OR XOR'.split(' ');
const EVENTS = 'EXECUTED READ WRITTEN INPUT OUTPUT REACHED'.split(' ');

const anyScript = fc.letrec<Record<string, string>>((tie) => {
  const filledIn = (form: string) =>
    fc
      .tuple(...form.split(/\b([vres])\b/).map((part, index) => (index % 2 ? tie(part) : fc.constant(part))))
      .map((parts) => parts.join(''));
  const any = (forms: string[]) => fc.oneof(...forms.map(filledIn));
  const compound = [
    '(v)',
    '-v',
    '(NOT v)',
    '(BYTE v)',
    '(WORD v)',
    '(PORT v)',
    ...OPERATORS.map((name) => `v ${name} v`),
  ];
  return {
    v: fc.oneof({ maxDepth: 2 }, { weight: 3, arbitrary: fc.constantFrom(...TERMS) }, any(compound)),
    r: any(['v', 'v TO v', 'v LENGTH v']),
    e: any(EVENTS.map((event) => `r ${event}`)),
    s: fc
      .array(
        fc.oneof(
          { maxDepth: 2, depthIdentifier: 'blocks' },
          { weight: 6, arbitrary: any(FORMS) },
          any(BLOCKS),
        ),
        {
          minLength: 1,
          maxLength: 4,
        },
      )
      .map((statements) => statements.join('\n')),
  };
}).s;

const SCRIPTS = new Map([
  ['inner', 'REGISTER'],
  ['self', 'INCLUDE self'],
]);

/** Its files are texts in memory. */
function consoleOn(machine: MachineName) {
  const bench = newBench();
  if (factsOf(machine).kind === 'kit') bench.perform({ type: 'chooseKit', board: machine });
  bench.perform({ type: 'setPower', machine, on: true });
  const debug = new Debugger(bench);
  debug.choose(machine);
  debug.pause();
  const facts = assemble({ name: 'program', text: 'START: DB 0,0,0\n' }, { cpu: factsOf(machine).cpu });
  const program = { name: 'program', image: facts.image, facts };
  const console = new Console(debug, {
    print: (line) => checkMessage(`printed: ${line}`),
    readProgram: () => program,
    readScript(name) {
      if (!SCRIPTS.has(name)) throw fileError(name, 'no such file');
      return { name, text: SCRIPTS.get(name) };
    },
  });
  console.learnSymbols(program);
  return { console, debug };
}

interface FuzzedScript {
  readonly machine: MachineName;
  readonly bytes: Uint8Array;
}

function check({ machine, bytes }: FuzzedScript): Outcome {
  const { console, debug } = consoleOn(machine);
  const work = console.runScript(sourceOf('x', bytes));
  const drive = (): Outcome => {
    for (let turn = 0; turn < MOST_TURNS && !work.next().done; turn++) debug.runFor(TICKS_PER_TURN);
    work.return();
    return 'result';
  };
  return unlessRefused(/^(x|inner|self):\d+: error: /, drive) ?? 'error';
}

export const CONSOLE_TARGET: FuzzTarget<FuzzedScript> = {
  name: 'console',
  inputs: (mostBytes) =>
    fc
      .tuple(
        fc.constantFrom(...MACHINE_NAMES),
        anyScript,
        anyMutations(
          mostBytes,
          [...TERMS, ...OPERATORS, ...EVENTS, '%0', 'END', '..', '__proto__'],
          [
            ['-', ''],
            ['NOT ', ''],
            ['BYTE ', ''],
            ['1+', ''],
            ['IF 1\n', 'END\n'],
            ['COUNT 2\n', 'END\n'],
          ],
        ),
      )
      .map(([machine, script, mutations]) => ({
        machine,
        bytes: mutated(`DEFINE .N = 1\n${script}\n`, mutations, mostBytes),
      })),
  check,
};
