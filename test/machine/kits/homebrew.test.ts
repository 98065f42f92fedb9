import { describe, expect, test } from 'vitest';
import { pinNamed } from '../../../src/main/emulator/machines/homebrew/serial-pins';
import { withoutGaps } from '../../../src/main/formats/image-builder';
import { nameOfPin, operate } from '../../../src/preload/protocol';
import { KitOperator } from './kit-operator';
import { assembled4004, fastEcho, lines } from './programs';

const END = '\nHERE: JUN HERE';

function board(source: string, { input = 'test', output = 'ram0.0', baud = 110, cpu = '4004' } = {}) {
  const operator = new KitOperator('4289', source);
  const act = (action: object) => operator.bench.perform(operate('4289', action));
  act({ type: 'setSerialIn', pin: pinNamed(input, 'input') });
  act({ type: 'setSerialOut', pin: pinNamed(output, 'output') });
  act({ type: 'fitCpu', cpu });
  operator.perform({ type: 'setBaud', machine: '4289', baud });
  const machine = operator.bench.machines['4289'];
  const advice = () => (operator.runOut(), machine.serialPorts.teletype.advice({ isFinal: true }));
  return { operator, act, machine, advice };
}

test.each(['test', '/test', 'rom15.3', '/ram12.0'])('%s names a pin', (name) => {
  expect(nameOfPin((pinNamed(name, 'input') ?? pinNamed(name, 'output'))!)).toBe(name);
});

test('a port may be a hexadecimal letter, and nothing else passes for a pin', () => {
  expect(pinNamed('ROMF.1', 'output')).toMatchObject({ port: 15, bit: 1 });
  const inputs = ['', 'ram0.0', 'rom16.0', 'rom0.4', 'rom0', '//test', 'test0.0'];
  expect(
    [...inputs.map((name) => pinNamed(name, 'input')), pinNamed('test', 'output')].filter(Boolean),
  ).toEqual([]);
});

describe('at 2400 baud the CRT is the terminal, with lower case', () => {
  test.each([
    ['test', 'ram0.0'],
    ['/test', 'ram7.2'],
    ['rom3.1', '/rom9.3'],
    ['/rom15.3', 'rom15.0'],
  ])('in on %s and out on %s', (input, output) => {
    const { operator, advice } = board(fastEcho(input, output), { input, output, baud: 2400 });
    operator.startTyping('Hi, 4004', 'crt');
    expect([advice(), operator.crtText, operator.bench.teletype.paper.text()]).toEqual([
      null,
      'ready>Hi, 4004',
      '',
    ]);
  });

  test('and a tape goes down the line as soon as it is mounted, for there is no relay', () => {
    const { operator } = board(fastEcho('test', 'ram0.0'), { baud: 2400 });
    operator.runOut();
    operator.mountTape('t');
    operator.runOut();
    expect(operator.crtText).toBe('ready>t');
  });

  test('but one that was left on the reader stays there', () => {
    const operator = new KitOperator('sim4-02');
    operator.mountTape('left over');
    operator.perform({ type: 'setPower', machine: '4289', on: true });
    expect([
      operator.bench.teletype.controls.readerLever,
      operator.bench.teletype.reader.loaded.position,
    ]).toEqual(['STOP', 0]);
  });
});

describe('when nothing legible comes', () => {
  test.each([
    ['ram0.0', 110],
    ['ram0.0', 9600],
    ['/ram0.0', 2400],
    ['rom2.1', 2400],
  ])('on %s at %i baud, the pin and the rate that have text are named', (output, baud) => {
    const { text, better } = board(fastEcho('test', 'ram0.0'), { output, baud }).advice()!;
    expect(text).toBe(
      `nothing legible came on ${output} at ${baud} baud, but ram0.0 carries text at 2400 baud`,
    );
    expect([nameOfPin(better!.pin), better!.baud]).toEqual(['ram0.0', 2400]);
  });

  test('and no pin has text, the pulses are described, and the inputs that are read', () => {
    const source = lines(`FIM P0,20H| SRC P0| LDM 0\nLOOP: WRR| CMA| ISZ R2,LOOP\nWAIT: JCN TZ,WAIT`);
    expect(board(source).advice()).toEqual({
      text: expect.stringMatching(
        /^nothing legible came on ram0.0 at 110 baud: rom2.0 changed 15 times, with a shortest pulse of 43 µs, .*; the program reads test$/,
      ),
      isPressing: false,
    });
  });

  test('or keys go to a pin that is never read, that is said', () => {
    const { advice } = board(fastEcho('rom1.0', 'ram0.0'), { baud: 2400 });
    expect(advice()?.text).toBe('the keys go to test, which the program has not read; it reads rom1');
  });
});

test('each of the sixteen ROM ports has switches and lamps, and each of the sixteen 4002s a port', () => {
  const { operator, act, machine } = board(
    lines('NOP\nLOOP: FIM P0,0F0H| SRC P0| RDR| WRR| LDM 4| DCL| SRC P0| RDR| WMP| JUN LOOP'),
  );
  act({ type: 'setInput', port: 15, value: 9 });
  operator.runOut();
  expect([machine.view().romOutputs[15], machine.view().ramOutputs[15]]).toEqual([9, 9]);
});

test('a 4040 runs its own instructions, which a 4004 passes over', () => {
  const accumulatorOn = (cpu: string) => {
    const { operator, machine } = board(lines(`LDM 5| XCH R4| LDM 2| OR4${END}`), { cpu });
    operator.runOut();
    return machine.board.cpu.accumulator;
  };
  expect([accumulatorOn('4004'), accumulatorOn('4040')]).toEqual([2, 7]);
});

test('page F is RAM that WPM writes, low half first, and that the 4002s do not hear; RPM reads it, or a chip there', () => {
  const STORE = `FIM P0,10H| SRC P0| LDM 7| WPM| LDM 12| WPM| JMS 0F10H| XCH R5| RPM| XCH R3| RPM| XCH R2| JUN HERE${END}`;
  const after = (source: string) => {
    const { operator, machine } = board(lines(source), { cpu: '4040' });
    operator.runOut();
    const { cpu, ram } = machine.board;
    return [cpu.registers[5], cpu.pair(2), ram[0].characters[20], machine.diagnosis];
  };
  expect(after(STORE)).toEqual([7, 0xc7, 0, null]);
  expect(after(`${STORE}| ORG 0F10H| BBL 3`)).toEqual([3, 0xc3, 0, null]);
});

test('one larger EPROM takes the place of the 1702As, until a 1702A is put in again', () => {
  const { operator, machine } = board(lines(`LDM 1${END}`));
  const cells = new Uint8Array(4096).fill(0xff);
  cells.set(withoutGaps(assembled4004(lines(`JUN 900H| ORG 900H| LDM 2${END}`)), 0xff).bytes);
  const afterReset = () => (
    operator.perform({ type: 'resetKit' }),
    operator.runOut(),
    machine.board.cpu.accumulator
  );
  operator.perform({ type: 'fitEprom', machine: '4289', eprom: { name: 'mine', cells } });
  const withEprom = operator.bench.save();
  expect([afterReset(), machine.view().eprom?.part]).toEqual([2, '2732']);
  operator.perform({ type: 'moveChip', id: 9, place: { in: 'socket', machine: '4289', socket: 0 } });
  expect([afterReset(), machine.view().eprom]).toEqual([1, null]);
  operator.bench.restore(withEprom);
  expect(afterReset()).toBe(2);
});

test('two chips that have changed places are said to have, and not to be inverted', () => {
  const { operator, machine } = board(lines('JMS 100H\nHERE: JUN HERE| ORG 100H| LDM 1| WRR| BBL 0'));
  for (const [id, socket] of [
    [9, 2],
    [10, 0],
    [9, 1],
  ])
    operator.perform({ type: 'moveChip', id, place: { in: 'socket', machine: '4289', socket } });
  expect([machine.diagnosis, machine.invertedSockets]).toEqual([expect.stringContaining('wrong order'), []]);
});
