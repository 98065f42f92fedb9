// Between watched places the debugger runs flat out. A plain run sees every instruction, and is the reference.

import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { assemble } from '../../../src/main/assembler/assemble';
import { Debugger } from '../../../src/main/emulator/debug/debugger';
import { finish } from '../../../src/main/emulator/debug/look-back';
import { ProgramMap } from '../../../src/main/emulator/debug/program-map';
import type { Watch } from '../../../src/main/emulator/debug/watch';
import { newBench } from '../../../src/main/host/new-bench';
import { comparable } from './at-the-debugger';

/** Long stretches of work, with a rare write, read, call and transfer at a port, and at last a halt. */
const program = (origin: string, { rare = '', port = '0FFH', input = port }) => `
        ORG   ${origin}
        MVI   E,40
OUTER:  MVI   D,0
INNER:  LXI   H,SUM
        MOV   A,M
        ADD   E
        MOV   M,A
        DCR   D
        JNZ   INNER
        CALL  RARE
        DCR   E
        JNZ   OUTER
LAST:   HLT
RARE:   LXI   H,TALLY
        MOV   B,M
        INR   B
        MOV   M,B
        OUT   ${port}
        IN    ${input}
        ${rare}
        RET
SUM:    DB    0
        DB    0
TALLY:  DB    0`;

const MACHINES = [
  ['mod80', '8080', program('400H', { rare: 'OUT 0' }), 0xff, 0xff],
  ['mod8', '8008', program('400H', { port: '17H', input: '7' }), 0x17, 7],
  // The 8279 is among the memory, and SIM moves a pin with no machine cycle.
  [
    'sdk-85',
    '8085',
    program('2000H', { rare: 'STA 1800H\n MOV A,B\n RRC\n ORI 40H\n SIM', port: '21H' }),
    0x21,
    0x21,
  ],
] as const;

function started(machine, cpu, text) {
  const bench = newBench();
  const assembly = assemble({ name: 'test.asm', text }, { cpu });
  const { image, errors } = assembly;
  const { symbols } = new ProgramMap(assembly);
  expect(errors).toEqual([]);
  bench.perform({ type: 'startMonitor', machine });
  bench.runFor(10_000_000);
  bench.perform({ type: 'loadImage', machine, name: 'test', image });
  bench.perform({ type: 'jump', machine, address: image.segments[0].address });
  const debug = new Debugger(bench);
  debug.choose(machine);
  return { debug, at: (name: string) => symbols.get(name) as number };
}

function runToStop(debug: Debugger, slice: number, plain = false) {
  for (let ticks = 0; debug.stop === null && ticks < 20_000_000; ticks += slice)
    debug.runFor(slice, { plain });
  return debug.stop!.reason;
}

/** The whole bench at each of the first stops. */
function stops(debug: Debugger, slice: number, plain: boolean) {
  return Array.from({ length: 4 }, () => {
    debug.resume({ endsAtHalt: true });
    return [runToStop(debug, slice, plain), comparable(debug.bench)];
  });
}

test.each(MACHINES)(
  'on the %s every kind of watch stops where a plain run does',
  (machine, cpu, text, output, input) => {
    const [fast, plain] = [started(machine, cpu, text), started(machine, cpu, text)];
    const start = fast.debug.bench.save();
    const places: [Watch['on'], number][] = [
      ['reached', fast.at('RARE')],
      ['executed', fast.at('RARE')],
      ['reached', fast.at('LAST')],
      ['read', fast.at('TALLY')],
      ['written', fast.at('TALLY')],
      ['written', fast.at('TALLY') - 1],
      ['output', output],
      ['input', input],
    ];
    const slices = fc.sample(fc.noBias(fc.integer({ min: 3_000, max: 90_000 })), {
      seed: 19,
      numRuns: places.length,
    });
    places.forEach(([on, low], index) => {
      const [ours, reference] = [fast, plain].map(({ debug }) => {
        debug.bench.restore(start);
        debug.timeline.forget();
        debug.target.breakpoints = [{ on, low, high: low, passes: 2 }];
        return stops(debug, slices[index], debug === plain.debug);
      });
      expect(ours.map(([reason]) => reason)).toEqual(reference.map(([reason]) => reason));
      expect(
        ours.map(([, state], stop) => state === reference[stop][1]),
        `${on} ${low}`,
      ).not.toContain(false);
    });
  },
);

test('few instructions go through the debugger, forwards or back, and history holds every moment between', () => {
  const [[machine, cpu, text]] = MACHINES;
  const { debug, at } = started(machine, cpu, text.replace('MVI   E,40', 'MVI   E,0'));
  const { processor, bench } = debug;
  const [stepped, first] = [vi.spyOn(processor, 'runInstruction'), processor.instructions];
  debug.target.breakpoints = [{ on: 'reached', low: at('LAST'), high: at('LAST') }];
  expect(runToStop(debug, 1_000_000)).toBe('watch');
  expect(stepped.mock.calls.length).toBeLessThan((processor.instructions - first) / 50);

  expect(finish(debug.lastWriter(at('TALLY')))).toMatchObject({ address: at('RARE') + 5, value: 0 });
  finish(debug.backTill([{ on: 'written', low: at('TALLY'), high: at('TALLY') }], 200));
  expect([processor.pc, processor.peekData(at('TALLY'))]).toEqual([at('RARE') + 5, 56]);
  expect(bench.now).toBeLessThan(debug.timeline.present!.at);
});
