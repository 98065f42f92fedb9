import { describe, expect, test } from 'vitest';
import { requireOwnProgram } from '../../../src/main/host/own-programs';
import { bytesOf, textOf } from '../operator';
import { BLANK_TAPE, ERROR, MODELS, MonitorOperator, pattern, PROMPT } from './monitor-operator';

const READERS = [
  ['K', 'teletype'],
  ['J', 'fast'],
] as const;

function record(address: number, data: number[], type = 0) {
  const bytes = [data.length, address >> 8, address & 0xff, type, ...data];
  const checksum = -bytes.reduce((sum, byte) => sum + byte) & 0xff;
  return `:${Buffer.from([...bytes, checksum])
    .toString('hex')
    .toUpperCase()}`;
}

test('N and E punch 60 NULs, and ignore a number', () => {
  const operator = new MonitorOperator();
  for (const number of ['', '123']) {
    expect(operator.command(`N${number}`)).toBe(BLANK_TAPE);
    expect(operator.command(`E${number}`)).toBe(`:00\r\n${BLANK_TAPE}`);
  }
  // The keys come with bit 7 set, and their echo keeps it.
  expect(operator.punch('E')).toBe(`\xc5\x8d\n:00\r\n${BLANK_TAPE}${PROMPT}`);
});

test('W punches records of 16 bytes from its first address', () => {
  const operator = new MonitorOperator();
  const data = pattern(33);
  operator.poke(0x1f8, data);
  const [first, second] = [record(0x1f8, data.slice(0, 16)), record(0x208, data.slice(16, 32))];
  expect(operator.command('W1F8,1F8')).toBe('\r\n:0101F8000BFB');
  expect(operator.command('W1F8,0')).toBe('\r\n:0101F8000BFB');
  expect(operator.command('W1F8,206')).toBe(`\r\n${record(0x1f8, data.slice(0, 15))}`);
  expect(operator.command('W1F8,207')).toBe(`\r\n${first}`);
  expect(operator.command('W1F8,218')).toBe(`\r\n${first}\r\n${second}\r\n${record(0x218, data.slice(32))}`);
  expect(operator.command('WFF0,FFF')).toBe(`\r\n${record(0xff0, Array(16).fill(0))}`);
});

test('B punches N for a 1, with a new line between groups of four', () => {
  const operator = new MonitorOperator();
  operator.poke(0x101, [0x23, 0xff, 0, 0x80, 1]);
  const four = 'BPPNPPPNNF BNNNNNNNNF BPPPPPPPPF BNPPPPPPPF ';
  expect(operator.command('B101,104')).toBe(BLANK_TAPE + four + BLANK_TAPE);
  expect(operator.command('B101,105')).toBe(`${BLANK_TAPE}${four}\r\nBPPPPPPPNF ${BLANK_TAPE}`);
});

describe.each(READERS)('after %s, on the %s reader', (letter, reader) => {
  function ready(tape: string | Uint8Array, model: (typeof MODELS)[number] = 'mod4') {
    const operator = new MonitorOperator(model);
    expect(operator.command(`${letter}7`)).toBe('');
    operator.mountTape(tape, reader);
    return operator;
  }
  const echo = (text: string) =>
    reader === 'teletype' ? textOf(bytesOf(text).map((frame) => frame & 0x7f)) : '';

  test.each(MODELS)('R reads what W and E punched, on the %s', (model) => {
    const writer = new MonitorOperator(model);
    writer.poke(0xef0, pattern(40));
    const tape = writer.punch('N', 'WEF0,F17', 'E');
    const operator = ready(tape, model);
    expect(operator.command('R5')).toBe(echo(tape.slice(0, tape.lastIndexOf(':00') + 3)));
    expect(operator.peek(0, 4096)).toEqual(writer.peek(0, 4096));
  });

  test('L reads what B punched, at another address', () => {
    const writer = new MonitorOperator();
    writer.poke(0, pattern(9));
    const tape = writer.punch('B0,8').slice('B0,8'.length);
    const operator = ready(tape);
    expect(operator.command('LFC,104')).toBe(echo(tape.slice(0, tape.lastIndexOf('F') + 1)));
    expect(operator.peek(0xfb, 11)).toEqual([0, ...pattern(9), 0]);
  });

  test('R takes long records, and ignores the type, the top digit and parity', () => {
    const text = `${record(0x7ff0, pattern(255), 3)} ${record(0x300, pattern(32))}:00`;
    const operator = ready(bytesOf(text).map((frame) => frame | 0x80));
    expect(operator.command('R')).toBe(echo(text));
    expect(operator.peek(0xff0, 256)).toEqual([...pattern(255), 0]);
    expect(operator.peek(0x300, 33)).toEqual([...pattern(32), 0]);
  });

  test.each(['A559', 'A568'])('R stores a record before it finds the checksum wrong: %s', (end) => {
    const operator = ready(`:01020000${end}\r\n${record(0x201, [1])}:00`);
    expect(operator.command('R')).toBe(`${echo(`:01020000${end}`)}*`);
    expect(operator.peek(0x200, 2)).toEqual([0xa5, 0]);
  });

  test('R stops at what is not a digit', () => {
    const operator = ready(':02020000A5G000');
    expect(operator.command('R')).toBe(`${echo(':02020000A5G')}*`);
    expect(operator.peek(0x200, 2)).toEqual([0xa5, 0]);
  });

  test('L checks eight letters, and not the ninth', () => {
    const operator = ready('12 F BPPNPPPNNB BNNNNNNNFBPPPPPPPNF');
    expect(operator.command('L0,2')).toBe(`${echo('12 F BPPNPPPNNB BNNNNNNNF')}*`);
    expect(operator.peek(0, 3)).toEqual([0x23, 0, 0]);
  });

  test('a tape that runs out is waited for, and the next carries on', () => {
    const operator = ready(':0102');
    expect(operator.type('R\r')).toBe(`R\r\n${echo(':0102')}`);
    expect(operator.runFor(100)).toBe('');
    expect(operator.bench.isIdle).toBe(true);
    operator.mountTape('0000A558:00', reader);
    expect(operator.runFor(0.1) + operator.settle()).toBe(echo('0000A558:00') + PROMPT);
    expect(operator.peek(0x200)).toEqual([0xa5]);
  });

  test.each(['SYSTEM', 'CPU'] as const)('a reset at %s ends the wait, and selects K', (mode) => {
    const operator = ready('');
    operator.type('R\r');
    expect(operator.reset(mode)).toBe(PROMPT);
    operator.mountTape(':00');
    expect(operator.runFor(1)).toBe('');
    expect(operator.command('R')).toBe(':00');
  });
});

test('the choice of reader outlasts errors and writes to every place in a page, until K', () => {
  const operator = new MonitorOperator();
  operator.mountTape(':00');
  operator.mountTape(':00', 'fast');
  operator.command('J');
  operator.command('M100,1FF,0');
  expect(operator.type('X')).toBe(`X${ERROR}`);
  expect(operator.command('R')).toBe('');
  operator.command('K');
  operator.command('I0,FF');
  expect(operator.command('R')).toBe(':00');
});

test('the echo of a tape keeps all eight bits, so the punch makes a copy', () => {
  const operator = new MonitorOperator();
  const frames = String.fromCharCode(...pattern(256).filter((frame) => (frame & 0x7f) !== 0x3a));
  operator.mountTape(`${frames}:00`);
  expect(operator.punch('R')).toBe(`\xd2\x8d\n${frames}:00${PROMPT}`);
});

test.each(MODELS)("the library's greeting loads, and the RAM switch runs it on the %s", (model) => {
  const operator = new MonitorOperator(model);
  operator.mountTape(requireOwnProgram('greeting').object);
  expect(operator.command('R')).toMatch(/:00$/);
  operator.act({ type: 'press', name: 'RAM' });
  expect(operator.runFor(3)).toBe('\r\nHELLO FROM A 4004\r\n');
  operator.act({ type: 'press', name: 'MON' });
  expect(operator.runFor(1)).toBe(PROMPT);
});
