import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hexByte, hexWord } from '../../src/main/formats/hex-digits';
import { parseImageFile } from '../../src/main/formats/image-file';
import { EDITOR_FORMS, SEEDED, TAPE_FORMS, anyDamage, bytes, segment, unlessRefused } from './samples';

/** As a user's file is read: its format is found from its contents. */
function read(text: string | Uint8Array) {
  const warnings: string[] = [];
  const file = typeof text === 'string' ? bytes(text) : text;
  const { image, format, addressed } = parseImageFile('x.txt', file, { warn: (line) => warnings.push(line) });
  return { segments: image.segments, format, addressed, warnings };
}

const SIX = [0xd5, 0x40, 0x00, 0x31, 0x32, 0x0a];
const dump = (address: number, values = SIX) => ({
  segments: [segment(address, ...values)],
  format: 'dump',
  addressed: true,
  warnings: [],
});

describe('lines with addresses', () => {
  test.each([
    ['xxd', '00003100: d540 0031 320a                           .@.12.\n'],
    ['xxd -e', '00003100: 310040d5     0a32                    .@.12.\n'],
    ['xxd -b', '00003100: 11010101 01000000 00000000  .@.\n00003103: 00110001 00110010 00001010  12.\n'],
    ['hexdump -C', '00003100  d5 40 00 31 32 0a      |.@.12.|\n00003106\n'],
    ['od -Ax -tx1z', '003100 d5 40 00 31  >.@.1<\n003104 32 0a        >2.<\n003106\n'],
    ['od -Ad -tu1', '0012544 213  64   0\n0012547  49  50  10\n0012550\n'],
    ["the monitor's D", 'INTELLEC 8 MONITOR\n.F100,102,0\n.D3100,3105\n3100 D5 40 00 31 32 0A\n.'],
    ['split octal', '061.000 325 100 000 061\n061.004 062 012\n'],
    ['a heading', 'Offset(h) 00 01 02 03 04 05 06 07 Text\n\n00003100  D5 40 00 31 32 0A  \xd5@.12.\n'],
    ['a dash and comments', '; boot\n3100: D5 40-00 ; 12 34\n3103: 31 32 0A // end\n'],
    ['a spreadsheet', 'Address;Data;;\n"0x3100";"0xD5";"0x40";"0x00"\n"0x3103";"0x31";"0x32";"0x0A"\n;;;\n'],
    ['colours', '00003100: \x1b[1;31md5\x1b[0m40 0031 320a  \x1b[1;31m.\x1b[0m@.12.\n'],
    ['TI-TXT', '@3100\nD5 40 00\n31 32 0A\nq\n'],
    ['ASCII-Hex', '\x02 $A3100,\nD5 40 00 31 32 0A \x03\n$S0182,\n'],
  ])('%s', (_, text) => expect(read(text)).toEqual(dump(0x3100)));

  test.each([...EDITOR_FORMS.slice(0, -1), ...TAPE_FORMS])('a file with %s reads the same', (_, write) => {
    expect(read(write('3100 D5 40 00 31\n3104 32 0A\n'))).toEqual(dump(0x3100));
  });

  test('a column of characters is no data, even if it looks like numbers or records', () => {
    expect(read('00000000: 3132 2033 34     12 34\n')).toEqual(dump(0, [...bytes('12 34')]));
    const record = [...bytes(':00000001FF')];
    expect(read(`0000  ${record.map(hexByte).join(' ')}  |:00000001FF|\n`)).toEqual(dump(0, record));
  });

  test("od's addresses are octal, and hexdump's hexadecimal", () => {
    const eight = '325 100 000 061 062 012 377 377';
    expect(read(`0030400 ${eight}\n0030410\n`)).toEqual(dump(0x3100, [...SIX, 255, 255]));
    expect(read(`0003100 ${eight}\n0003108\n`)).toEqual(dump(0x3100, [...SIX, 255, 255]));
  });

  test('a code page in the column is no parity, which would make line ends and comments of it', () => {
    const text = '0000  8A 9A BB A0 FF 41  \x8a\x9a\xbb\xa0\xffA\r\n0006  42  B\r\n';
    expect(read(text)).toEqual(dump(0, [0x8a, 0x9a, 0xbb, 0xa0, 0xff, 0x41, 0x42]));
  });

  test('a * repeats the line before it up to the next address', () => {
    expect(read('0000 0A 0B\n*\n0006 0C\n0007\n')).toEqual(dump(0, [10, 11, 10, 11, 10, 11, 12]));
    expect(read('0000 0A 0B\n*\n0005\n')).toEqual(dump(0, [10, 11, 10, 11, 10]));
  });

  test("srec_cat's blanks are holes", () => {
    const { segments } = read('00003100:       D5 40       31 32  #  U@  12\n');
    expect(segments).toEqual([segment(0x3102, 0xd5, 0x40), segment(0x3106, 0x31, 0x32)]);
  });

  test('two dumps on one paper may leave a gap, and a row of 00 01 02 is no heading', () => {
    const { segments, warnings } = read('.DE000,E007\nE000 00 01 02 03 04 05 06 07\n.DE020,E020\nE020 FF\n.');
    expect([segments, warnings]).toEqual([
      [segment(0xe000, 0, 1, 2, 3, 4, 5, 6, 7), segment(0xe020, 0xff)],
      [],
    ]);
  });
});

test.each([
  ['commas', 'D5, 40, 00,\n31, 32, 0A,\n'],
  ['blanks, under a title', 'Chip 3, read twice\n\nd5 40 00\t31 32 0a'],
  ['semicolons', 'D5;40;00\n31; 32; 0A\n'],
  ['one to a line', 'D5\n40\n00\n31\n32\n0A\n'],
  ['xxd -p', 'd540003132\n0a\n'],
  [
    'xxd -i',
    'unsigned char a_bin[] = {\n  0xd5, 0x40, 0x00, 0x31, 0x32, 0x0a\n};\nunsigned int a_bin_len = 6;\n',
  ],
  ["C's rules", '/* 12, 34 */\nconst uint8_t rom[6] PROGMEM = { 213, 0100, 0, // 56\n 0x31, 50, 10 };\n'],
  ['marks', '[0D5H, $40, 0, 061Q, 50T, %00001010]'],
  ['Python', 'rom = bytes([0xd5, 0x40, 0x00,\n  0x31, 0x32, 0x0a])\n'],
  ['octal', '325 100 000 061 062 012\n'],
  ['decimal', '213,64,0,49,50,10\n'],
  ['bits', '11010101\n01000000\n00000000\n00110001\n00110010\n00001010\n'],
])('a list with no addresses: %s', (_, text) => {
  expect(read(text)).toEqual({ ...dump(0), addressed: false });
});

test.each([
  [
    '0000000 40d5 3100 0032\n0000005\n',
    SIX.slice(0, 5),
    'x.txt:1: warning: these are 16-bit words, and nothing shows',
  ],
  ['0000000 040325 030400 005062\n0000006\n', SIX, 'the low byte was put first'],
  ['00000000: d580 0001  ....\n', [0xd5, 0x80, 0, 1], 'taken as written'],
  ['0000 31 32\n', [0x31, 0x32], 'could be hexadecimal or octal or decimal; they were read as hexadecimal'],
  ['012 101 102\n', [10, 65, 66], 'could be octal or decimal; they were read as octal'],
  ['213,64,0\n', [213, 64, 0], 'they were read as decimal'],
  [
    '0000000 ff ff ff ff\n*\n0000010\n',
    Array(8).fill(0xff),
    'could be octal or hexadecimal; they were read as octal',
  ],
  ['00 D5 40\n02 00 31\n04 32 0A\n', SIX, 'the first column counts the bytes'],
  ['000 000 325 100 000\n000 003 061 062 012\n', SIX, 'the first column counts the bytes'],
  ['0000: d540 0031  .@.1\n0004: 320a  X.\n', SIX, 'x.txt:2: warning: the characters in this line disagree'],
  [
    '0000 D5 FF 00\n.D1,1\n0001 40\n',
    SIX.slice(0, 3),
    'x.txt:3: warning: this line overlaps an earlier one at 01H',
  ],
  ['D5 40 00\n\x1a31 32 0A\n', SIX.slice(0, 3), 'x.txt:2: warning: a Control-Z ends the text here'],
])('%j is read with a warning', (text, values, warning) => {
  expect(read(text)).toMatchObject({
    segments: [segment(0, ...values)],
    warnings: [expect.stringContaining(warning)],
  });
});

test('a lost line leaves a gap, with a warning', () => {
  expect(read('0000 0A 0B\n0002 0C 0D\n0006 0E 0F\n')).toMatchObject({
    segments: [segment(0, 10, 11, 12, 13), segment(6, 14, 15)],
    warnings: [
      'x.txt:3: warning: the dump jumps from 04H to 06H here; has it lost a line, or a digit of an address?',
    ],
  });
});

test.each([
  ['0000 D5 40 00\n0003 31 3Z 0A\n', 'x.txt:2: error: "3Z" is not a number'],
  ['0000 D5 40 00\nO003 31\n', 'x.txt:2: error: "O003" is not a number'],
  ['0000 D5 40 00\n0003 31 3 0A\n', 'x.txt:2: error: "3" is not a byte of 2 hexadecimal digits'],
  [
    '0000 D5 40 00\n0003 31 0A\n0006 FF FF FF\n',
    'x.txt:2: error: this line has 2 bytes, but the next address calls for 3',
  ],
  ['0000 D5 40 00\n0003 31 32 0A\n0006\n31 32\n', 'x.txt:4: error: "31" is not an address like the others'],
  ['0000 D5 40 00\n*\n', 'x.txt:2: error: no address follows this *'],
  ['0000 D5 40 00\n*\n0007 31\n', 'x.txt:3: error: this address is not a whole number of repeated lines'],
  ['0000000 ffff ffff\n*\n0000100\n', 'x.txt:3: error: the addresses could be hexadecimal or octal'],
  [`2AE7 DD C2 A7 2F\n${'1'.repeat(400)}\n`, 'x.txt:2: error: the address of this line goes beyond'],
  ['about 3100;D5;40\n3102;1F;2A\n', 'x.txt:1: error: "about" is not a number'],
  ['FFFF D5 40\n', 'x.txt:1: error: the line at 0FFFFH goes beyond 0FFFFH'],
  ['00000000 D5 40\n*\n80000000\n', 'goes beyond 0FFFFH'],
  ['0100 3E 05 D3 FF  MVI A,5\n', 'x.txt:1: error: "MVI" is not a number'],
  ['00000000: 8081d5d6  ....\n', 'these are 32-bit words, and nothing shows the order of their bytes'],
  ['40d5 3100 0a32\n', 'these are 16-bit words'],
  ['ff ff ff ff\n*\n0a\n', 'x.txt:2: error: with no addresses, nothing says how many lines'],
  ['12, 34, 56\n', '12 and the other numbers could be hexadecimal or octal or decimal: mark each'],
  ['D5\n4O\n00\n', 'x.txt:2: error: "4O" is not a number'],
  [
    '0x3100,"0xD5\nor so",0x40,0x00\n0x3103,0x31\n',
    'x.txt:1: error: the last cell of this line has no closing',
  ],
  ['0000,D5,,00\n', 'x.txt:1: error: a cell in this line is empty'],
  ['0000 0A 0B\n*\nF000\n'.repeat(5), 'x.txt:13: error: the dump gives far more bytes'],
  ['D5,40,,31,32\n', 'x.txt:1: error: a cell in this line is empty'],
  ['213,68,300,9\n', '"300" is not a byte'],
  ['0xD5, 0x40, 31\n', '"31" is not a byte marked with its radix'],
  ['d540003132\n0a0\n', 'x.txt:2: error: this line has 3 digits'],
  [' DB 12,34,5A\n', 'if this is source, name it .asm'],
  [' DB 10\n DB 1A\n', 'if this is source, name it .asm'],
  ['char a[] = {\n1, 2, 3, 4,\n', "the array's closing brace is missing"],
  ['char a[] = {1, 2, 3, 4};\nchar b[] = {5};\n', 'it has several arrays'],
  ['$A0000,\nD5 40\n$S0116,\n', 'x.txt:3: error: the checksum is 0116, but the bytes call for 0115'],
  ['00 '.repeat(2 ** 20), 'x.txt: error: the file is too long to be a dump'],
])('refusal %#', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test.each([' NOP\n ADD B\n DAA\n HLT\n', 'Dear Sir,\n12 chips are enclosed.\n', '1\0\0', '12'])(
  '%j is no dump',
  (text) => {
    expect(read(text).format).toBe('raw');
  },
);

// A dump has no checksum, so one digit may turn into another. Control-Z, # and ; may cut the last line short.
test('damage never moves a byte in silence', () => {
  const anyBytes = fc.uint8Array({ minLength: 48, maxLength: 48 });
  fc.assert(
    fc.property(anyBytes, anyDamage, fc.boolean(), (values, damage, hasAddresses) => {
      const lines = [0, 16, 32].map((at) =>
        [...(hasAddresses ? [hexWord(at)] : []), ...Array.from(values.subarray(at, at + 16), hexByte)].join(
          ' ',
        ),
      );
      const file = damage(bytes(`${lines.join('\n')}\n`));
      fc.pre(hasAddresses || !file.some((byte) => bytes('#;').includes(byte & 0x7f)));
      const result = unlessRefused(() => read(file));
      if (!result || result.warnings.length > 0 || result.format === 'raw') return;
      const changed = result.segments.flatMap(({ address, bytes }) =>
        [...bytes].filter((byte, offset) => byte !== values[address + offset]),
      );
      expect(changed.length).toBeLessThanOrEqual(1);
    }),
    { ...SEEDED, numRuns: 2_000 },
  );
});

test.each([
  'D5 40 00 AB\n-- 56 12 34\n11 22 33 44\n',
  'D5 40 00 AB\n11 22 33 44\n56 12 34 --\n',
  '3100 D5 40 00 AB\n3104 -- 56 12 34\n3108 D5 40 00 AB\n',
  '3100 D5 40 00 AB\n3104 D5 40 00 AB\n3108 -- -- -- --\n',
  '3100 D5 40 00 AB\n3104 D5 40 00 AB\n3108 D5 40 -- AB\n',
])('a cell that could not be read is no comment: %j', (text) => {
  expect(() => read(text)).toThrow('"--" is not a number');
});

test("an array with the preprocessor's lines is refused", () => {
  expect(() => read('byte rom[] = { 0xD5, 0x40, 0, 1,\n#if 0\n0x22,\n#endif\n0x33 };')).toThrow(
    'preprocessor',
  );
});

test('ASCII-Hex may give an address in the middle of a line', () => {
  expect(read('\x02 $A0000,\nD5 40 00 AB $A0080,\n11 22 \x03\n').segments).toEqual([
    segment(0, 0xd5, 0x40, 0x00, 0xab),
    segment(0x80, 0x11, 0x22),
  ]);
});

test('a million blanks in a line are only blanks', () => {
  expect(read(`0xD5 0x40${' '.repeat(1_000_000)}0x00 0x31\n`).segments).toEqual([
    segment(0, 0xd5, 0x40, 0, 0x31),
  ]);
});

test.each([
  ['#N/A,64,0,1\n49,50,10,200\n', '1: error: "#N/A"'],
  ['213,64,0,1\n49,50,#DIV/0!,200\n', '2: error: "#DIV/0!"'],
  ['0x3100;0xD5;0x40\n0x3102;0x31;"#WERT!"\n', '2: error: "#WERT!"'],
  ['D5,###,00\n1F,2A,3B\n', '1: error: "###"'],
  ['D5\t40\t###\n1F\t2A\t3B\n', '1: error: "###"'],
  ['D5,40,00\n###,2A,3B\n', '2: error: "###"'],
  ['NaN\n0xD5\n0x40\n0x00\n', '1: error: "NaN"'],
])("a spreadsheet's cell with no value is neither a comment nor a title: %j", (text, message) => {
  expect(() => read(text)).toThrow(`x.txt:${message} is not a number`);
});

test("a comment or a column of characters may spell a spreadsheet's error", () => {
  expect(read('; was 1,#N/A\n3100: 2c23 4e2f 41  ,#N/A\n')).toEqual(dump(0x3100, [...bytes(',#N/A')]));
});

describe("a spreadsheet's empty cell", () => {
  test.each([
    ['D5\t\t00\n1F\t2A\t3B\n', 1],
    ['D5\t40\t00\n\t2A\t3B\n', 2],
    ['D5\t40\t\t00\n', 1],
    ['D5;;00\n', 1],
    ['D5,40\n,\n1F,2A\n', 2],
    [',D5\n0001,40\n0002,22\n', 1],
    ['\tD5\n0001\t40\n0002\t22\n', 1],
    ['0000\t\n0001\t40\n0002\t22\n', 1],
    [';40;00\n1F;2A;3B\n', 1],
    ['3100\tD5\t40\t00\n3103\t1F\t\t3B\n', 2],
  ])('before a byte is refused: %j', (text, line) => {
    expect(() => read(text)).toThrow(`x.txt:${line}: error: a cell in this line is empty`);
  });

  test.each([
    ['D5,40,\n1F,2A,3B\n', 1],
    ['D5;40;00\n1F;;\n1F;2A;3B\n', 2],
    ['D5\t40\t\r\n1F\t2A\t3B\r\n', 1],
    ['D5\t40\t00\n\t\t\n1F\t2A\t3B\n', 2],
    ['D5 40 00 AB\n1F 2A 3B\n1F 2A 3B 4C\n1F 2A 3B 4C\n0A\n', 2],
    ['D5;40;00\n;;\n1F;2A;3B\n', 2],
    ['D5\n\n1F\n2A\n', 2],
    ['\nD5\n1F\n2A\n', 1],
    ['Data\n\nD5\n1F\n2A\n', 2],
    ['D5\n###\n1F\n2A\n', 2],
  ])('that may be only layout gets a warning: %j', (text, line) => {
    expect(read(text).warnings).toEqual([expect.stringMatching(`^x.txt:${line}: warning: .* have moved$`)]);
  });

  test.each([
    '\tD5\t40\t00\n\t31\t32\t0A\n',
    'D5\t40\t\t00\t31\n32\t0A\n',
    'D5,40,00,31\n32,0A,,\n',
    '0xD5, 0x40,\n0x00,\n0x31, 0x32, 0x0A,\n',
    'D5 40\n00\n\n31 32 0A\n',
    '; boot\n\nD5\n40\n; more\n00\n31\n32\n0A\n\n',
    'D5\n\n40\n\n00\n\n31\n\n32\n\n0A\n',
    'byte rom[] = {\n0xD5,\n\n0x40,\n0,\n0x31,\n0x32,\n10 };',
  ])('is not seen in %j', (text) => {
    expect(read(text)).toEqual({ ...dump(0), addressed: false });
  });

  test.each([
    ['0000,D5\n0001,40\n0002,\n0003,7F\n', '3: warning: this address has no bytes'],
    ['0000 D5\n0001 40\n0002\n0003 7F\n', '3: warning: this address has no bytes'],
    ['0000\tD5\n0001\t40\n0002\t\n', '3: warning: this address has no bytes'],
    ['0000,D5\n0001,40\n,\n0003,7F\n', '4: warning: the dump jumps'],
  ])('beside an address is told of: %j', (text, message) => {
    expect(read(text).warnings).toEqual([expect.stringContaining(`x.txt:${message}`)]);
  });

  test('never moves a byte in silence, wherever it is', () => {
    for (const separator of ',;\t')
      for (const width of [1, 2, 3, 6])
        for (const empty of ['', '""', '###'])
          for (let hole = 0; hole < 11; hole++) {
            const cells = [...SIX, ...SIX].map((byte, at) => (at === hole ? empty : `0x${hexByte(byte)}`));
            const text = cells.map((cell, at) => cell + ((at + 1) % width ? separator : '\r\n')).join('');
            const result = unlessRefused(() => read(text));
            expect.soft(result?.warnings, JSON.stringify(text)).not.toEqual([]);
          }
  });
});

test('raw bytes that are only blank lines get a warning, and a pattern of blanks does not', () => {
  const warningsOf = (text: string): string[] => {
    const warnings: string[] = [];
    parseImageFile('x.bin', bytes(text), { warn: (line) => warnings.push(line) });
    return warnings;
  };
  for (const text of ['\n', '\r\n'.repeat(128), '\n\n\r\n \n'])
    expect(warningsOf(text)).toEqual([expect.stringContaining('holds only blank lines')]);
  expect(warningsOf(' '.repeat(256))).toEqual([]);
});

describe('a heading that numbers the columns', () => {
  test.each(['00,01,02,03', 'B0;B1;B2;B3', 'D7\tD6\tD5\tD4', '08 09 10 11'])(
    'over a list gets a warning: %j',
    (heading) => {
      const text = `${heading}\n${['D5', '40', '00', '7F'].join(heading[2])}\n`;
      expect(read(text).warnings).toEqual([
        expect.stringContaining('x.txt:1: warning: this line counts as a heading'),
      ]);
    },
  );

  test('or the rows gets a warning too', () => {
    expect(read('0;130;183\n1;208;93\n2;148;160\n3;154;1\n').warnings).toEqual([
      expect.stringContaining('x.txt:1: warning: the first column counts as a heading'),
    ]);
  });

  test('is not seen in a pattern that goes on counting', () => {
    expect(read('0A 0B 0C 0D\n0E 0F 10 11\n').warnings).toEqual([]);
  });

  test.each([...',;\t'])('over addresses may have an empty corner, with %j', (separator) => {
    const text = ' 0 1 2 3 4 5 6 7\n3100 D5 40 00 31 32 0A\n'.replaceAll(' ', separator);
    expect(read(text)).toEqual(dump(0x3100));
  });
});
