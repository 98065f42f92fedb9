// A kit follows the bench's clock, and neither its slices, its sleep nor a save changes what it does.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bench } from '../../../src/main/emulator/bench/bench';
import type { BenchState } from '../../../src/main/emulator/bench/bench-state';
import type { Command } from '../../../src/main/emulator/bench/perform';
import { BusicomBoard } from '../../../src/main/emulator/machines/busicom/board';
import { operate } from '../../../src/preload/protocol';
import { commandFor } from '../../released';
import { bytesOf } from '../operator';
import { KitOperator } from './kit-operator';
import { ANSWER, PRINTS_KEYS } from './programs';

type Script = [Command, number][];

const ON_ANY_KIT: Command[] = [
  { type: 'resetKit' },
  { type: 'type', terminal: 'teletype', text: 'AB' },
  { type: 'paste', terminal: 'teletype', text: 'H1,2\r' },
  { type: 'break', terminal: 'teletype' },
];

const CASES: [Parameters<typeof started>[0], string, Command[]][] = [
  [
    'sim4-02',
    ANSWER,
    [
      { type: 'plugTeletype', into: 'intellec' },
      { type: 'plugTeletype', into: 'kit' },
      { type: 'setKitTest', on: true },
      { type: 'setKitTest', on: false },
      { type: 'mountTape', reader: 'teletype', tape: { name: 'tape', frames: bytesOf('XY') } },
      { type: 'addChip', place: { in: 'kit', board: 'sim4-02', socket: 1 } },
    ],
  ],
  [
    '4289',
    ANSWER,
    [
      operate('4289', { type: 'fitCpu', cpu: '4040' }),
      operate('4289', { type: 'fitCpu', cpu: '4004' }),
      operate('4289', { type: 'setSerialOut', pin: { chip: 'ram', port: 0, bit: 0, isInverted: true } }),
      { type: 'setBaud', machine: '4289', baud: 300 },
      { type: 'paste', terminal: 'crt', text: 'ab' },
      { type: 'fitEprom', machine: '4289', eprom: { name: 'NOPs', cells: new Uint8Array(1024) } },
      { type: 'mountTape', reader: 'teletype', tape: { name: 'tape', frames: bytesOf('XY') } },
    ],
  ],
  [
    'busicom',
    PRINTS_KEYS,
    [{ type: 'pressCalculatorKeys', keys: ['7', '+'] }, { type: 'tearOffCalculatorPaper' }],
  ],
  [
    'at4004',
    PRINTS_KEYS,
    [
      { type: 'pressKeypad', keys: ['2ND', '0', '7'] },
      { type: 'pressKeypad', keys: ['GTO', 'E', '0', '0', '1', '2'] },
    ],
  ],
];

function started(board: 'sim4-02' | '4289' | 'busicom' | 'at4004', program: string) {
  return new KitOperator(board, program, { withIntellec: true }).bench.save();
}

function played(from: BenchState, script: Script, sliceTicks = Infinity) {
  const bench = new Bench();
  bench.restore(from);
  for (const [command, states] of script) {
    bench.perform(commandFor(bench, command));
    for (const end = bench.now + states; bench.now < end; bench.forecast())
      bench.runFor(Math.min(sliceTicks, end - bench.now));
  }
  return bench.save();
}

const comparable = (state: BenchState) =>
  JSON.stringify(state, (_key, value) =>
    value instanceof Uint8Array ? Buffer.from(value).toString('hex') : value,
  );

test.each(CASES)('the %s ends the same in slices, and when saved on the way', (board, program, commands) => {
  const start = started(board, program);
  const step = fc.tuple(
    fc.constantFrom(...commands, ...commands, ...ON_ANY_KIT),
    fc.integer({ min: 1, max: 4_000_000 }),
  );
  const script = fc.array(step, { minLength: 2, maxLength: 4 });
  fc.assert(
    fc.property(script, script, fc.integer({ min: 30_000, max: 400_000 }), (before, after, sliceTicks) => {
      const resumed = played(structuredClone(played(start, before, sliceTicks)), after, sliceTicks);
      expect(comparable(resumed)).toBe(comparable(played(start, [...before, ...after])));
    }),
    { seed: 4004, numRuns: 10 },
  );
});

test('a board that has slept is where one that ran every cycle would be', () => {
  const operator = new KitOperator('busicom', PRINTS_KEYS);
  const board = operator.bench.machines.busicom.board;
  const plain = new BusicomBoard();
  plain.load(board.program);
  plain.restore(board.save());
  operator.runOut();
  operator.runFor(12.345);
  operator.bench.catchUp();
  plain.runUntil(operator.kit.runner.cycle);
  expect(board.save()).toEqual(plain.save());
});
