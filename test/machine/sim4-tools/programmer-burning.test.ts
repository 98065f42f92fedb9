import { expect, test } from 'vitest';
import { burnsUntil, nextBurnOf } from '../burn-times';
import { KitOperator } from '../kits/kit-operator';
import { AssemblerOperator } from './assembler-operator';
import { chipWith, FINISHED, ProgrammerOperator, wordOf } from './programmer-operator';

const A5 = wordOf(0xa5);
const failed = (word: string, address: string) => `${word}$$$?${address}${FINISHED}`;

test('a byte burns for 517 ms, and is compared 12 ms later', () => {
  const operator = new ProgrammerOperator(chipWith(10, [0xff]));
  operator.mountTape(A5);
  operator.startTyping('P010010');
  operator.runUntil(() => operator.board.ram[1].port === 2);
  expect(nextBurnOf(operator.board)).toEqual({ control: 2, address: 10, heldMs: 517, settledMs: 12 });
});

test('the fourth failure ends the command, with what was read on the lamps', () => {
  const operator = new ProgrammerOperator(chipWith(0, [0xa5]));
  operator.mountTape(`BNNNNNNNNF${A5}`);
  operator.startTyping('P000001');
  expect(burnsUntil(FINISHED, operator)).toEqual({
    paper: 'P\r\n000\r\n001\r\n\n\nBNNNNNNNNF$$$?000\r\nF\r\n',
    addresses: [0, 0, 0, 0],
  });
  expect([operator.board.ram[2].port, operator.board.ram[3].port]).toEqual([0x5, 0xa]);
  expect(operator.promCells).toEqual(chipWith(0, [0xa5]));
});

test('an empty socket reads all P, and fails to burn', () => {
  const operator = new ProgrammerOperator(null);
  expect(operator.command('L000000')).toBe(`000 BPPPPPPPPF;  ${FINISHED}`);
  expect(operator.command('P010010', A5)).toBe(failed(A5, '010'));
});

test('without PRGM AC nothing burns, and a retry can still succeed', () => {
  const operator = new ProgrammerOperator();
  operator.setCardSwitch('PRGM AC', false);
  expect(operator.command('S000000', A5)).toBe(failed(`${A5}*`, '000'));
  expect(operator.promCells).toEqual(chipWith(0, []));
  operator.mountTape(A5);
  operator.startTyping('P000000');
  operator.runUntilPrinted('$');
  operator.setCardSwitch('PRGM AC', true);
  expect(operator.settle()).toBe(FINISHED);
  expect(operator.promCells).toEqual(chipWith(0, [0xa5]));
});

test.each([
  [{ 'DATA IN': true, 'DATA OUT': true }, true, 0x5a, 0xa5],
  [{ 'DATA IN': true }, false, 0x5a, 0x5a],
  [{ 'DATA OUT': true }, false, 0xa5, 0x5a],
  [{ 'DATA OUT ENABLE': false }, false, 0xa5, 0],
])('with %j, a word is accepted: %s', (switches, isAccepted, pins, listed) => {
  const operator = new ProgrammerOperator();
  for (const [name, on] of Object.entries(switches)) operator.setCardSwitch(name, on);
  expect(operator.command('P000000', A5)).toBe(isAccepted ? A5 + FINISHED : failed(A5, '000'));
  expect(operator.promCells).toEqual(chipWith(0, [pins]));
  expect(operator.command('L000000')).toBe(`000 ${wordOf(listed)};  ${FINISHED}`);
});

test.each([
  ['RESET', [{ type: 'resetKit' }]],
  ['a power cut', [false, true].map((on) => ({ type: 'setKitPower', on }))],
])('%s in the middle of a burn harms no other byte, and S finishes the job', (_, commands) => {
  const operator = new ProgrammerOperator();
  const pins = [0x11, 0x22, 0x44, 0x88];
  const tape = pins.map(wordOf).join('');
  operator.mountTape(tape);
  operator.startTyping('P000003');
  operator.runUntil(() => operator.promCells[1] !== 0);
  expect(operator.board.ram[1].port).toBe(2);
  for (const command of commands) operator.perform(command);
  expect(operator.runFor(2)).toBe('\r\n');
  expect(operator.promCells).toEqual(chipWith(0, pins.slice(0, 2)));
  operator.command('S001003', tape);
  expect(operator.promCells).toEqual(chipWith(0, pins));
});

test("the assembler's tape makes a chip that runs, and a range that is too long waits for more", () => {
  const source = [' NOP', ' FIM 0P 16', ' SRC 0P', ' LDM 9', ' WRR', 'END, JUN END'];
  const { object } = new AssemblerOperator().assemble(source);
  const operator = new ProgrammerOperator();
  expect(operator.command('P000255', object)).toBe(object);
  expect(operator.runFor(10)).toBe('');
  expect([operator.bench.isIdle, operator.board.isRelayClosed]).toEqual([true, true]);
  operator.perform({ type: 'resetKit' });
  expect(operator.runFor(1)).toBe('\r\n');
  const program = [0, 0x20, 16, 0x21, 0xd9, 0xe2, 0x40, 6];
  const pins = program.map((byte) => byte ^ 0xff);
  expect(operator.promCells).toEqual(chipWith(0, pins));

  const kit = new KitOperator('sim4-01');
  const place = { in: 'socket', machine: 'sim4-01', socket: 0 };
  kit.perform({ type: 'addChip', place, cells: Uint8Array.from(operator.promCells) });
  kit.perform({ type: 'resetKit' });
  kit.runOut();
  expect([...kit.bench.machines['sim4-01'].board.outputs]).toEqual([0, 9, 0, 0]);
});
