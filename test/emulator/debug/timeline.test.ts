import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Command } from '../../../src/main/emulator/bench/perform';
import { TICKS_PER_SECOND } from '../../../src/main/emulator/bench/scheduler';
import { Debugger } from '../../../src/main/emulator/debug/debugger';
import { finish } from '../../../src/main/emulator/debug/look-back';
import { Timeline } from '../../../src/main/emulator/debug/timeline';
import { libraryTape } from '../../../src/main/host/library';
import { ownProgram } from '../../../src/main/host/own-programs';
import { Operator } from '../../machine/operator';
import { commandFor } from '../../released';
import { comparable } from './at-the-debugger';

function furnished() {
  const operator = new Operator();
  operator.insertProm();
  operator.set('PRGM PROM PWR');
  operator.setPunch(true);
  operator.perform({ type: 'mountTape', reader: 'teletype', tape: libraryTape('hello')! });
  operator.perform({ type: 'fitKitProgram', name: 'calculator', image: ownProgram('calculator')!.image });
  return operator.bench;
}

const command = fc.oneof(
  fc.record({
    type: fc.constantFrom('type', 'paste'),
    terminal: fc.constant('teletype'),
    text: fc.constantFrom('R\r', 'P3800,3810,0\r', 'F100,1FF,A5\r', 'D0,5\r', '12*34='),
  }),
  fc.constantFrom<Command>(
    { type: 'press', name: 'RESET' },
    { type: 'backspacePunch' },
    { type: 'tearOffPaper', terminal: 'teletype' },
    { type: 'addChip', place: { in: 'programmer' } },
    { type: 'setKitPower', on: true },
    { type: 'setKitPower', on: true },
    { type: 'setKitPower', on: false },
    { type: 'setRegister', machine: 'mod80', name: 'D', value: 7 },
  ),
) as fc.Arbitrary<Command>;
const script = fc.array(fc.tuple(command, fc.integer({ min: 1, max: 3 * TICKS_PER_SECOND })), {
  minLength: 4,
  maxLength: 8,
});

test('run, rewind and replay: memory, paper, tapes, chips and kits are as they were at every moment', () => {
  fc.assert(
    fc.property(script, fc.nat(), (steps, pick) => {
      const bench = furnished();
      const timeline = new Timeline(bench);
      const moments = steps.map(([action, states]) => {
        timeline.perform(commandFor(timeline.bench, action));
        timeline.runUntil(bench.now + states);
        const moment = { at: bench.now, state: comparable(bench) };
        timeline.runUntil(bench.now + 1);
        return moment;
      });
      const earlier = moments[pick % moments.length];
      timeline.goTo(earlier.at);
      expect(comparable(bench)).toBe(earlier.state);
      timeline.runUntil(moments.at(-1)!.at);
      expect(comparable(bench)).toBe(moments.at(-1)!.state);
    }),
    { seed: 1977, numRuns: 25 },
  );
});

test.each(['mod80', 'sim4-02'] as const)('watching the %s changes nothing', (processor) => {
  fc.assert(
    fc.property(script, (steps) => {
      const [watched, plain] = [true, false].map((isWatched) => {
        const debug = new Debugger(furnished());
        debug.choose(processor);
        if (isWatched)
          debug.target.breakpoints = [{ on: 'written', low: 0, high: 0xffff, condition: () => false }];
        for (const [action, states] of steps) {
          debug.timeline.perform(commandFor(debug.bench, action));
          debug.runFor(states);
        }
        return comparable(debug.bench);
      });
      expect(watched).toBe(plain);
    }),
    { seed: 4004, numRuns: 6 },
  );
});

test('a new command after going back takes the place of the recorded future', () => {
  const debug = new Debugger(furnished());
  const { timeline, bench } = debug;
  const type = (text: string) => {
    timeline.perform({ type: 'paste', terminal: 'teletype', text });
    timeline.runUntil(bench.now + 5 * TICKS_PER_SECOND);
  };
  type('H1,');
  type('2\r');
  timeline.goTo(bench.now - 7 * TICKS_PER_SECOND);
  expect(timeline.isReplaying).toBe(true);
  type('1\r');
  finish(debug.stepBack('instruction'));
  expect([timeline.isReplaying, bench.teletype.paper.text()]).toEqual([
    false,
    expect.stringMatching(/MONITOR\n\.H1,1\n0002 0000\n\.$/),
  ]);
});

test('history keeps well over a minute of work, and does not grow for ever', () => {
  const timeline = new Timeline(furnished());
  const { bench } = timeline;
  for (let seconds = 0; seconds < 600; seconds++) {
    timeline.perform({ type: 'paste', terminal: 'teletype', text: 'H1,2\r' });
    timeline.runUntil(bench.now + TICKS_PER_SECOND);
  }
  const [end, state] = [bench.now, comparable(bench)];
  expect((end - timeline.earliest) / TICKS_PER_SECOND).toBeCloseTo(180, -1);
  timeline.goTo(timeline.earliest);
  timeline.runUntil(end);
  expect(comparable(bench)).toBe(state);
});
