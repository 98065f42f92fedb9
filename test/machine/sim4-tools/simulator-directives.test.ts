import { expect, test } from 'vitest';
import { BELL, PROMPT, ramRegister, SIMULATOR, SimulatorBoard, simulatorAfter } from './simulator-board';

const columns = (values: number[]) => values.map((value) => String(value).padStart(3)).join('');
const zeros = (count: number) => new Array<number>(count).fill(0);

test('it fits nine PROMs, begins with NOP, and prompts', () => {
  const { address, bytes } = SIMULATOR.segments.at(-1);
  expect(address + bytes.length).toBeLessThanOrEqual(9 * 256);
  expect(SIMULATOR.segments[0].bytes[0]).toBe(0);
  expect(new SimulatorBoard().printed()).toBe(PROMPT);
});

test.each([
  ['"13\r', '000000001101'],
  ['"4095 ', '111111111111'],
  ['"4097,', '000000000001'],
  ['"BNPNF', '000000000101'],
  ['=B1101\r', '  13'],
  ['=5-6\r', '4095'],
  ['=1000+2000-B11+D7\r', '3004'],
  ['=-1\r', '4095'],
  ['=4095+1\r', '   0'],
  ['=1\x7f0\x009\r', ' 109'],
])('%j gives %j', (keys, answer) => {
  expect(simulatorAfter().answer(keys)).toBe(`\r\n${answer}`);
});

test('any other printing character is no directive, and the rest are ignored', () => {
  const board = simulatorAfter();
  for (let code = 0x21; code < 0x60; code++) {
    const key = String.fromCharCode(code);
    if (!'"=QZIPMDACXSLERBWOTN'.includes(key)) expect(board.answer(key)).toBe(`?${BELL}`);
  }
  expect(board.type('\0\x7f\x1ba')).toBe('\0\x7f\x1ba');
  expect(board.answer('\r')).toBe('');
});

test.each(['A2', 'L1G', 'L1;', 'L1*', 'L1B', 'L1Q', 'L\x10'])('%j is refused', (keys) => {
  const board = simulatorAfter('A1\rL7\r');
  expect(board.answer(keys)).toBe(`?${BELL}`);
  expect([board.shown('A'), board.shown('L')]).toEqual(['0001', '7']);
});

test.each([
  ['A', '1011', '1011'],
  ['A', 'D21', '0101'],
  ['A', 'NPPN', '1001'],
  ['C', '11', '1'],
  ['S', '6', '2'],
  ['L', '4000', '4000'],
  ['B', 'B1111', '15'],
  ['W', '4100', '4'],
  ['R', '110010100101', '10010100101'],
  ['O', '1011', '1011'],
])('%s set to %s reads %s', (directive, typed, shown) => {
  const board = simulatorAfter('Q62,0,9\r');
  expect(board.answer(`${directive}${typed}\r`)).toBe('');
  expect(board.answer(`${directive}\r`)).toBe('');
  expect(board.type(`${directive},`)).toMatch(new RegExp(`^${directive}, +${shown} $`));
  expect(board.answer('1\x18')).toBe(`^${BELL}`);
  expect(board.shown(directive)).toBe(shown);
  board.type(`${directive} 0\r`);
  expect(Number(board.shown(directive))).toBe(0);
});

test('X shows and sets one register, a pair, or shows all', () => {
  const board = simulatorAfter('Q0,0,9\rX3 20\rX7,171\rX2/18\rX0.255\rX1 3\r');
  expect(board.shown('X3')).toBe('4');
  expect(board.shown('X14')).toBe('10');
  expect(board.shown('X7', ',')).toBe('171');
  expect(board.answer('X ')).toBe(columns([15, 3, 0, 4, 1, 2, ...zeros(8), 10, 11]));
});

const EVERYTHING =
  'A101\rC1\rL1\rS1\rL22\rS3\rL4095\rS2\rL291\rR10010100101\rB258\rW772\rO10\rX0,18\rX7,52\r';

test('E shows everything, and it is all where the manual puts it', () => {
  const board = simulatorAfter(`Q59,256,275\r${EVERYTHING}`);
  expect(board.answer('E')).toBe(
    `\r\n 1 0101    2    1   22  291 4095 10010100101\r\n${columns([1, 2, ...zeros(12), 3, 4])}`,
  );
  const cells = Array.from({ length: 12 }, (_, cell) =>
    board
      .register(59 + cell)
      .slice(cell === 2 ? 17 : 16)
      .map((nibble) => nibble.toString(16))
      .join(''),
  );
  expect(cells.join(' ')).toBe('5100 2113 102 1304 2001 4016 a123 5fff 1200 0000 0000 0034');
});

test('Z clears all but the program, its limits and the options', () => {
  const board = simulatorAfter('Q62,100,116\r');
  for (let number = 0; number < 64; number++) ramRegister(board, number).fill(9, 0, number < 62 ? 20 : 17);
  board.answer('Z');
  const nines = new Array(16).fill(9);
  expect(board.register(62)).toEqual([...nines, 0, 0, 6, 4]);
  expect(board.register(63)).toEqual([...nines, 9, 0, 7, 4]);
  expect(board.register(0)).toEqual([...nines, 0, 0, 0, 0]);
  for (let number = 1; number < 62; number++) expect(board.register(number)).toEqual(zeros(20));
});

test.each([511, 2048, 4095])('Z keeps all the main characters for a program that ends at %i', (last) => {
  const board = simulatorAfter(`Q1,0,${last}\rM0,15,7,\rZ`);
  expect(board.register(0)[15]).toBe(7);
});

test.each([
  ['Q\r', '', '16    5  127', '1', '1'],
  ['Q3\r', `\r\n?${BELL}`, '16    5  127', '1', '1'],
  ['Q3,4,\r', `\r\n?${BELL}`, '16    5  127', '1', '1'],
  ['Q3,,', `\r\n?${BELL}`, '16    5  127', '1', '1'],
  ['Q3,4,5\x1b', `^${BELL}`, '16    5  127', '1', '1'],
  ['Q16, 5, 127\r', '', '16    5  127', '1', '0'],
  ['Q16,6,127\r', '', '16    6  127', '0', '0'],
  ['Q16,5,383\r', '', '16    5  383', '0', '0'],
  ['Q17,5,127\r', '', '17    5  127', '0', '0'],
  ['Q64,224,351\r', '', '16  224  351', '1', '0'],
  ['Q256,224,351\r', '', '16  224  351', '1', '0'],
])('%j answers %j, and leaves Q %s, C %s and O %s', (keys, answer, limits, carry, options) => {
  const board = simulatorAfter('Q16,5,127\rC1\rO1\r');
  expect(board.answer(keys)).toBe(answer);
  expect(board.shown('Q')).toBe(limits);
  expect(board.shown('C')).toBe(carry);
  expect(board.shown('O')).toBe(`000${options}`);
});

test('Q takes new values after showing the old', () => {
  expect(simulatorAfter('Q 63,4000,4095\r').shown('Q')).toBe('63 4000 4095');
});

test('M fills main or status characters across registers, and D prints them', () => {
  const board = simulatorAfter('Q16,0,7\rM63,14,1,2 3,20\r15,\rM63,18,5,6,7,8,9,10,\r');
  expect(board.answer('M1,0,11,12\x18')).toBe(`^${BELL}`);
  expect(board.answer('D63, 3\r').split('\r\n')).toEqual([
    '',
    `  63:${columns([...zeros(14), 1, 2, 0, 0, 5, 6])}`,
    `   0:${columns([3, 4, 15, ...zeros(13), 7, 8, 9, 10])}`,
    `   1:${columns([11, ...zeros(19)])}`,
  ]);
  expect(board.answer('D5,0\r')).toBe('');
});

test('I stores words from n or from SOH, and drops those outside Q', () => {
  const board = simulatorAfter('Q15,8,19\r');
  expect(board.answer('I7,1,10010, \r\nD52\r\x01 15:BPNPNPNNPF 1111000\x0119\x02101 1 F')).toBe('');
  expect(board.register(15).slice(0, 16)).toEqual([1, 2, 3, 4, ...zeros(10), 5, 6]);
  expect(board.register(16).slice(0, 16)).toEqual([7, 8, 0, 0, 0, 0, 0, 5, ...zeros(8)]);
  expect(board.shown('L')).toBe('21');
});

test.each([
  ['I\r1 10 11\x1b', '^'],
  ['IBPPPPPPPNF BPPPPPPNPF\x01  2:&', '?'],
  ['I0 1 10 BPPPPPPNNB', '?'],
  ['I0 1 10 4', '?'],
])('%j keeps the earlier words and stops with %s', (keys, stop) => {
  const board = simulatorAfter('Q0,0,7\r');
  expect(board.answer(keys)).toBe(stop + BELL);
  expect(board.register(0).slice(0, 6)).toEqual([0, 1, 0, 2, 0, 0]);
});

const BLANK_TAPE = '\0'.repeat(40);

test('a new Q moves the program, and P punches it at its new addresses', () => {
  const board = simulatorAfter('Q0,0,255\rI0 0 11101011 11111111 1 10000000 FQ0,1,256\r');
  expect(board.answer('P1,5\r')).toBe(
    `${BLANK_TAPE}\r\n\x01   1:BPPPPPPPPF BNNNPNPNNF BNNNNNNNNF BPPPPPPPNF \r\n\x01   5:BNPPPPPPPF \r\nF${BLANK_TAPE}`,
  );
  expect([board.shown('L'), board.shown('B')]).toEqual(['6', '5']);
});

test('P punches no F after too little, and nothing for a range that runs backward', () => {
  const board = simulatorAfter('Q0,4094,4094\r');
  expect(board.answer('P4094,4095\r')).toBe(`${BLANK_TAPE}\r\n\x014094:BPPPPPPPPF >${BELL}`);
  expect(board.answer('P5,4\r')).toBe(`\r\n?${BELL}`);
});
