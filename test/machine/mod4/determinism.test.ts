// The reader, the programmer and the search all reach outside a board that lags, and none may depend on by how much.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bench } from '../../../src/main/emulator/bench/bench';
import { newBench } from '../../../src/main/host/new-bench';
import { operate, programmerPlaceOf } from '../../../src/preload/protocol';
import { bytesOf } from '../operator';

const MACHINE = 'mod40';
const paste = (text: string) => ({ type: 'paste', terminal: 'teletype', text });
const set = (name: string) => [true, false].map((on) => operate(MACHINE, { type: 'setSwitch', name, on }));
const press = (name: string) => operate(MACHINE, { type: 'press', name });

const COMMANDS = [
  ...['J\rR\r', 'I0,3\rP0,1,0\r', 'T100\r'].flatMap((keys) => [paste(keys), paste(keys)]),
  ...['PRGM PROM PWR', 'RUN', 'STOP', 'MODE'].flatMap(set),
  ...['RESET', 'RAM', 'MON', 'INCR', 'SINGLE STEP'].map(press),
  {
    type: 'mountTape',
    reader: 'fast',
    tape: { name: 'tape', frames: bytesOf(':02000000D5E148\r\n:00\r\n') },
  },
  { type: 'addChip', place: programmerPlaceOf(MACHINE) },
];

function played(from, script, sliceTicks = Infinity) {
  const bench = new Bench();
  bench.restore(from);
  for (const [command, ticks] of script) {
    bench.perform(command);
    for (const end = bench.now + ticks; bench.now < end;) {
      bench.runFor(Math.min(sliceTicks, end - bench.now));
      if (sliceTicks !== Infinity) bench.machines[MACHINE].view(true);
    }
  }
  bench.catchUp();
  return bench.save();
}

test('an Intellec 4 ends the same in slices, when it is looked at, and when it is saved on the way', () => {
  const bench = newBench(MACHINE);
  bench.perform({ type: 'startMonitor', machine: MACHINE });
  bench.perform({ type: 'addChip', place: programmerPlaceOf(MACHINE) });
  bench.perform(set('PRGM PROM PWR')[0]);
  const start = bench.save();
  const script = fc.array(
    fc.tuple(
      fc.constantFrom(...COMMANDS),
      fc.integer({ min: 1, max: 6_000_000 }).map((ticks) => 6_000_001 - ticks),
    ),
    {
      minLength: 3,
      maxLength: 5,
    },
  );
  fc.assert(
    fc.property(script, script, fc.integer({ min: 20_000, max: 300_000 }), (before, after, sliceTicks) => {
      const resumed = played(structuredClone(played(start, before, sliceTicks)), after, sliceTicks);
      expect(resumed).toEqual(played(start, [...before, ...after]));
    }),
    { seed: 4040, numRuns: 25 },
  );
});
