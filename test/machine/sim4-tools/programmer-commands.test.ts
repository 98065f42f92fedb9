import { describe, expect, test } from 'vitest';
import { readBnpf } from '../../../src/main/formats/bnpf';
import { bytesOf } from '../operator';
import { chipWith, FINISHED, PROGRAMMER, ProgrammerOperator, wordOf } from './programmer-operator';

const RUBOUT = '\x7f';
const tapeOf = (pins: number[]) => pins.map(wordOf).join(' ');

test('it fits three PROMs, and begins with a NOP', () => {
  const { segments } = PROGRAMMER.image;
  expect([segments[0].address, segments[0].bytes[0]]).toEqual([0, 0]);
  expect(Math.max(...segments.map(({ address, bytes }) => address + bytes.length))).toBeLessThanOrEqual(768);
});

describe.each(['sim4-01', 'sim4-02'] as const)('%s', (model) => {
  test('it starts with a new line, and idles', () => {
    const operator = new ProgrammerOperator(undefined, model);
    operator.runFor(1);
    expect([operator.printed, operator.bench.isIdle]).toEqual(['\r\n', true]);
  });

  test('P burns a tape, and reads no further than its last word', () => {
    const operator = new ProgrammerOperator(undefined, model);
    operator.mountTape('BPNPNNPNPF BNNNNNNNPF BPPPPPPPPF');
    expect(operator.type('P000001')).toBe('P\r\n000\r\n001\r\n\n\nBPNPNNPNPF BNNNNNNNPF\r\nF\r\n');
    expect(operator.promCells).toEqual(chipWith(0, [0xa5, 0x01]));
  });

  test('L lists four words to a line, and leaves the last on the lamps', () => {
    const operator = new ProgrammerOperator(chipWith(98, [0xa5, 1, 0, 0xff, 0xc3]), model);
    const line = '098 BPNPNNPNPF;  099 BNNNNNNNPF;  100 BNNNNNNNNF;  101 BPPPPPPPPF;\r\n\n';
    expect(operator.command('L098101')).toBe(line + FINISHED);
    expect(operator.command('L098102')).toBe(`${line}102 BPPNNNNPPF;  ${FINISHED}`);
    expect([operator.board.ram[2].port, operator.board.ram[3].port]).toEqual([0x3, 0xc]);
  });
});

test('an unknown command, or an address that is not digits, gets ?', () => {
  const operator = new ProgrammerOperator();
  for (const key of 'AB0 \r\x10') expect(operator.type(key)).toBe(`${key}?\r\n`);
  for (const key of '/:A \r') expect(operator.type(`P0${key}`)).toBe(`P\r\n0${key}?\r\n`);
  expect(operator.type('S00025O')).toBe('S\r\n000\r\n25O?\r\n');
  expect(operator.command('L000000')).toBe(`000 BNNNNNNNNF;  ${FINISHED}`);
});

test('words may be typed', () => {
  const operator = new ProgrammerOperator();
  operator.command('P129130');
  expect(operator.type('BPNPNNPNPF\rBNNNNNNNPF')).toBe(`BPNPNNPNPF\rBNNNNNNNPF${FINISHED}`);
  expect(operator.promCells).toEqual(chipWith(129, [0xa5, 1]));
});

test.each([
  ['BNNPBPPNNNNNNF', 0xc0],
  ['BPPPPPPPPBNNNNNNNPF', 0x01],
  [`BNPPNN${RUBOUT}PNPN${RUBOUT}${RUBOUT}NNF`, 0x68],
  [`BPNNNNNNP${RUBOUT}NF`, 0x80],
  [`\0${RUBOUT}F 12: PN\r\nBNNNNNNPPF`, 0x03],
])('%j burns %i', (tape, pins) => {
  const operator = new ProgrammerOperator();
  expect(operator.command('P000000', tape)).toBe(tape + FINISHED);
  expect(operator.promCells).toEqual(chipWith(0, [pins]));
});

test.each(['BPPX', 'BPPPPPPPF', 'BPPPPPPPPP', 'BPPPPPPPPN', 'BPPPPPPPP ', 'BPP\r', `BP${RUBOUT}${RUBOUT}`])(
  '%j is a format error, and burns nothing',
  (word) => {
    const operator = new ProgrammerOperator();
    const paper = operator.command('P007009', `${wordOf(5)}${word}${wordOf(6)}`);
    expect(paper).toBe(`${wordOf(5)}${word}\r\nFE 008${FINISHED}`);
    expect(operator.promCells).toEqual(chipWith(7, [5]));
  },
);

test('S skips the words before its first address, afresh each time', () => {
  const operator = new ProgrammerOperator();
  const tape = tapeOf([1, 2, 3, 4, 5, 6]);
  expect(operator.command('S003004', tape)).toBe(`${tapeOf([1, 2, 3, 4])}* ${wordOf(5)}${FINISHED}`);
  expect(operator.command('S000000', tape)).toBe(`${wordOf(1)}*${FINISHED}`);
  expect(operator.promCells).toEqual(chipWith(0, [1, 0, 0, 4, 5]));
});

test('S checks the words that it skips', () => {
  const tape = `${wordOf(1)}BPPF`;
  expect(new ProgrammerOperator().command('S005006', tape)).toBe(`${tape}\r\nFE 001${FINISHED}`);
});

test("S finds a tape's second page", () => {
  const operator = new ProgrammerOperator();
  operator.command('S256257', tapeOf([...Array(256).fill(0xff), 1, 2, 3]));
  expect(operator.promCells).toEqual(chipWith(0, [1, 2]));
});

test('addresses wrap after 255, but are printed as they are counted', () => {
  const operator = new ProgrammerOperator();
  operator.command('P255001', tapeOf([1, 2, 3, 4]));
  expect(operator.promCells).toEqual(chipWith(255, [1, 2, 3]));
  expect(operator.command('L255000')).toBe(`255 ${wordOf(1)};  256 ${wordOf(2)};  ${FINISHED}`);
});

test('a punched listing is a tape that copies the whole chip', () => {
  const cells = Array.from({ length: 256 }, (_, index) => (index * 37 + 11) & 0xff);
  const original = new ProgrammerOperator(cells);
  original.setPunch(true);
  original.command('L000255');
  const tape = original.tearOffTape();
  expect(readBnpf('copy', bytesOf(tape)).image.segments).toEqual([
    { address: 0, bytes: Uint8Array.from(cells) },
  ]);
  const copy = new ProgrammerOperator();
  expect(copy.command('P000255', tape).endsWith(`255 ${wordOf(cells[255])}${FINISHED}`)).toBe(true);
  expect(copy.promCells).toEqual(cells);
});
