// Speed changes how long a thing takes, and never its result.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bench } from '../../src/main/emulator/bench/bench';
import type { BenchState } from '../../src/main/emulator/bench/bench-state';
import type { Command } from '../../src/main/emulator/bench/perform';
import type { RunOptions } from '../../src/main/emulator/bench/scheduler';
import { comparable } from '../emulator/debug/at-the-debugger';
import { commandFor } from '../released';
import { assembled, bytesOf, Operator } from './operator';

const PROGRAMS = assembled(`
        ORG  100H     ; counts down in a pair while it polls, then shows the count
PAIR:   LXI  D,3000
P1:     IN   1
        ANI  1
        JZ   P2
        DCX  D
        MOV  A,D
        ORA  E
        JNZ  P1
P2:     IN   0
        MOV  A,E
        OUT  0FFH
        JMP  PAIR
        ORG  200H     ; the same in one register, through a return
ONE:    CALL O1
        INR  B
        IN   0
        JMP  ONE
O1:     IN   1
        ANI  1
        RZ
        DCR  C
        RZ
        JMP  O1
        ORG  300H     ; only memory changes
        LXI  H,400H
M1:     INR  M
        XRA  A
        IN   1
        JMP  M1
        ORG  340H
        EI
        HLT
        JMP  $`);

const TAPE = { name: 'tape', frames: bytesOf(':01050000AA50\r\n:00000001FF') };

const command = fc.oneof(
  fc.record({
    type: fc.constantFrom('type', 'paste'),
    terminal: fc.constant('teletype'),
    text: fc.constantFrom(
      'G100\r',
      'G200\r',
      'G300\r',
      'G340\r',
      'R\r',
      'AR=P\rR\r',
      'P100,103,0\r',
      'AP=P\rN\r',
      'D0,1\r',
      'K',
    ),
  }),
  fc.constantFrom<Command>(
    { type: 'mountTape', reader: 'teletype', tape: TAPE },
    { type: 'mountTape', reader: 'fast', tape: TAPE },
    { type: 'press', name: 'INT' },
    { type: 'press', name: 'RESET' },
    { type: 'press', name: 'STEP/CONT' },
    { type: 'break', terminal: 'teletype' },
    { type: 'setSwitch', name: 'WAIT', on: true },
    { type: 'setSwitch', name: 'WAIT', on: false },
  ),
);
const steps = fc.array(fc.tuple(command, fc.integer({ min: 1, max: 1_500_000 })), {
  minLength: 3,
  maxLength: 7,
});
type Steps = [Command, number][];

const START = (() => {
  const operator = new Operator();
  operator.load(PROGRAMS);
  operator.insertProm();
  operator.set('PRGM PROM PWR');
  operator.setPunch(true);
  operator.setSwitches(0xcf);
  return operator.bench.save();
})();

function played(from: BenchState, script: Steps, options: RunOptions = {}, sliceTicks = Infinity) {
  const bench = new Bench();
  bench.restore(from);
  for (const [action, states] of script) {
    bench.perform(commandFor(bench, action));
    for (const end = bench.now + states; bench.now < end;)
      bench.runFor(Math.min(sliceTicks, end - bench.now), options);
  }
  return bench;
}

test('skipping idle loops, in slices of any size, ends where plain running does', () => {
  fc.assert(
    fc.property(steps, fc.integer({ min: 1_000, max: 400_000 }), (script, sliceTicks) => {
      const plain = played(START, script as Steps, { plain: true });
      expect(comparable(played(START, script as Steps, {}, sliceTicks))).toBe(comparable(plain));
    }),
    { seed: 1974, numRuns: 40 },
  );
});

test('and the lamps have shone exactly as long', () => {
  fc.assert(
    fc.property(steps, (script) => {
      const [plain, skipping] = [true, false].map((flag) =>
        played(START, script as Steps, { plain: flag, lamps: true }),
      );
      expect(skipping.machines.mod80.lamps.take()).toEqual(plain.machines.mod80.lamps.take());
      expect(comparable(skipping)).toBe(comparable(played(START, script as Steps)));
    }),
    { seed: 1702, numRuns: 8 },
  );
});

test('a bench saved at any moment carries on the same', () => {
  fc.assert(
    fc.property(steps, steps, (before, after) => {
      const resumed = played(played(START, before as Steps).save(), after as Steps);
      expect(comparable(resumed)).toBe(comparable(played(START, [...before, ...after] as Steps)));
    }),
    { seed: 8080, numRuns: 40 },
  );
});
