import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cautionOnCounting } from '../../src/main/emulator/mcs4/tape-cautions';
import { readBnpf, writeBnpf } from '../../src/main/formats/bnpf';
import { parseImageFile } from '../../src/main/formats/image-file';
import { EDITOR_FORMS, SEEDED, TAPE_FORMS, anyDamage, bytes, segment, unlessRefused } from './samples';

const [X3A, XF0] = ['BNNPPPNPNF', 'BPPPPNNNNF'];
const read = (text: string) => readBnpf('x.bnpf', bytes(text)).image.segments;

test('P is 1, the high bit is first, labels are decimal and gaps are filled', () => {
  expect(writeBnpf({ segments: [segment(16, 0x3a, 0xf0), segment(19, 0x3a, 0xf0)] })).toBe(
    `   16 ${X3A} ${XF0} BNNNNNNNNF ${X3A}\r\n   20 ${XF0}\r\n`,
  );
});

test.each([...EDITOR_FORMS, ...TAPE_FORMS])('a file with %s reads the same', (_, write) => {
  expect(readBnpf('x.bnpf', write(`7 ${X3A}\n8 ${XF0}\n`)).image.segments).toEqual([segment(7, 0x3a, 0xf0)]);
});

test.each([
  ['nothing between words', X3A + XF0],
  ['lower case', `${X3A} ${XF0}`.toLowerCase()],
  ['comments', `BNPF table, by Bob\n1974\n12:30\n1: a note\n${X3A} * page 2 * ${XF0} pinpoint 7\n`],
  ['labels against their words', `0${X3A}1${XF0}`],
  ['a rubout in a word', `BNNP\x7fPPNPNF ${XF0}`],
])('a file with %s reads the same', (_, text) => {
  expect(read(text)).toEqual([segment(0, 0x3a, 0xf0)]);
});

test('a SIM4 assembler tape is placed by its labels', () => {
  const placed = [segment(15, 0x3a, 0xf0), segment(91, 0x3a)];
  expect(read(`0:\n91:\n0:\n15: ${X3A}\n16: ${XF0}\n91:\n${X3A}\n92: F`)).toEqual(placed);
  expect(read(`\x0115 ${X3A} ${XF0} \x0191 ${X3A} F`)).toEqual(placed);
});

test.each([
  ['no words', 'x.bnpf: error: this is not BNPF'],
  [`${X3A}\nBPPPPNNNF`, 'x.bnpf:2: error: BPPPPNNNF is not a BNPF word'],
  [`${X3A} PPPPNNNNF`, 'x.bnpf:1: error: PPPPNNNNF is not a BNPF word'],
  [`${X3A} BXXXXXXXXF`, 'BXXXXXXXXF is not a BNPF word'],
  [`${X3A} B*12F`, 'B*12F is not a BNPF word'],
  [`0 ${X3A}\n4 ${XF0}`, 'x.bnpf:2: error: the label says 4, but by counting this is word 1'],
  [`${X3A} BPPPPNNNN\n`, 'x.bnpf:1: error: BPPPPNNNN is not a BNPF word'],
  [`${X3A} ${'9'.repeat(400)} ${XF0}`, 'x.bnpf:1: error: this label is beyond 65535'],
  [`65535 ${X3A} ${XF0}`, 'x.bnpf:1: error: address 65536 is beyond 65535'],
])('%j is refused', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

// Operator's Manual, section 4.2.8: the ninth character after the B must be an F. The Intellec 4's L does not look.
test('words that have all lost their F are refused in a file of any name, and warned of on a tape', () => {
  const frames = bytes('BNNPPPNPN BPPPPNNNN\r\n');
  expect(() => parseImageFile('x.txt', frames)).toThrow('x.txt:1: error: BNNPPPNPN is not a BNPF word');
  expect(cautionOnCounting({ name: 'x', frames })).toContain('x:1: warning: BNNPPPNPN is not a BNPF word');
});

const anyRun = fc.record({
  address: fc.nat(0xff00),
  bytes: fc.uint8Array({ minLength: 1, maxLength: 40, size: 'max' }),
});

test('any run of bytes reads back the same', () => {
  fc.assert(
    fc.property(anyRun, (run) => void expect(read(writeBnpf({ segments: [run] }))).toEqual([run])),
    SEEDED,
  );
});

// BNPF has no checksum and no end mark. A P may turn into an N, Control-Z cuts a tape short, and a colon or
// Control-A makes a label that moves the words after it.
test('damage never makes a word vanish from the middle of a tape', () => {
  fc.assert(
    fc.property(anyRun, anyDamage, (run, damage) => {
      const file = damage(bytes(writeBnpf({ segments: [run] })));
      fc.pre(!file.some((byte) => bytes('\x1a:\x01').includes(byte & 0x7f)));
      const segments = unlessRefused(() => readBnpf('x.bnpf', file).image.segments) ?? [run];
      const words = segments.flatMap((segment) => [...segment.bytes]);
      expect(words).toHaveLength(run.bytes.length);
      expect(words.filter((word, index) => word !== run.bytes[index]).length).toBeLessThanOrEqual(1);
    }),
    { ...SEEDED, numRuns: 2_000 },
  );
});

test("a line that the SIM4's assembler has flagged is refused, and a flag elsewhere is warned of", () => {
  const read = (text: string, warn?: (warning: string) => void) => readBnpf('t', Buffer.from(text), warn);
  expect(() => read('\x010:\x02BNNNNNNNNF\r\n\x011:\x02?\x07BPPPPPPPPF')).toThrow(
    't:2: error: the assembler flagged this line with ?',
  );
  const warnings: string[] = [];
  read('\x010:\x02A, NOP"\x07\r\n\x010:\x02BNNNNNNNNF WHY?', (warning) => warnings.push(warning));
  expect(warnings).toEqual(['t:1: warning: the tape has the error flag ", with its bell']);
});
