// Operator's Manual, sections 4.2.2, 4.2.8, 4.2.10, 4.2.13 to 4.2.15 and appendix D: B, L, R, E, W and N.
// Examples that the manual puts on top of the I/O status byte are moved up by 100H.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readIntelHex } from '../../../src/main/formats/intel-hex';
import { bytesOf, Operator } from '../operator';
import { BLANK_TAPE, hexBytes, PROMPT, reply } from './monitor-operator';

const RECORD = ':0301010053F8ECC4';
const END = ':00000001FF';

function withTape(tape: string | Uint8Array) {
  const operator = new Operator({ ramKilobytes: 8 });
  operator.mountTape(tape);
  return operator;
}

describe('B', () => {
  test.each([
    ['B101,104', '\r\n  257 BNNPNPNPPF BNNNNNNNNF BPPPPPPPPF \r\n  260 BNPNPNPNPF '],
    ['B3C00101,3CA0102', '\r\n  257 BNNPNPNPPF BNNNNNNNNF '],
    ['B104,100', '\r\n  260 BNPNPNPNPF '],
    ['B2000,2003', `\r\n 8192 ${'BPPPPPPPPF '.repeat(4)}`],
    ['B0,0', '\r\n    0 BPPNNNNPPF '],
    ['B2710,2710', '\r\n10000 BPPPPPPPPF '],
    ['BFFFF,FFFF', '\r\n65535 BPPPPPPPPF '],
  ])('%s', (command, punched) => {
    const operator = new Operator({ ramKilobytes: 8 });
    operator.poke(0x101, hexBytes('2B 00 FF 55'));
    expect(reply(operator, command)).toBe(BLANK_TAPE + punched + BLANK_TAPE);
  });
});

describe('L', () => {
  const TAPE = `${BLANK_TAPE}BNNPPPNPNF * COMMENT * BPPPP\x7fNNNNF`;

  test.each([
    ['L100,101', '', '3A F0 00'],
    ['L10100,AF0101', '', '3A F0 00'],
    ['L100,0', '', '3A 00 00'],
    ['L2000,2001', '', '00 00 00'],
    ['L100,102', '*', '3A F0 00'],
  ])('%s', (command, printed, loaded) => {
    const operator = withTape(TAPE);
    expect(reply(operator, command)).toBe(printed);
    expect(operator.peek(0x100, 3)).toEqual(hexBytes(loaded));
  });

  test.each(['BPPPPPPPF', 'BPPPPPPPPPF', 'BPPPXPPPPF'])('%s is an error, and is not stored', (word) => {
    const operator = withTape(word);
    expect(reply(operator, 'L100,100')).toBe('*');
    expect(operator.peek(0x100)).toEqual([0]);
  });

  test('L0,FF keeps its reader while it overwrites the I/O status byte', () => {
    const operator = withTape('BNNNNPPNNF'.repeat(256));
    expect(reply(operator, 'L0,FF')).toBe('');
    expect(operator.peek(0, 257)).toEqual([...Array(256).fill(0x0c), 0]);
  });
});

describe('W, E and N', () => {
  test.each([
    ['W0101,0103', `\r\n${RECORD}`],
    ['WAB0101,103', `\r\n${RECORD}`],
    ['W101,0', '\r\n:0101010053AA'],
    ['W101,110', `\r\n:1001010053F8EC${'00'.repeat(13)}B7`],
    ['W101,111', `\r\n:1001010053F8EC${'00'.repeat(13)}B7\r\n:0101110000ED`],
    ['WFFFE,FFFF', '\r\n:02FFFE00FFFF03'],
    ['E', `\r\n${END}${BLANK_TAPE}`],
    ['E100', `\r\n:00010001FE${BLANK_TAPE}`],
    ['N', BLANK_TAPE],
  ])('%s', (command, punched) => {
    const operator = new Operator();
    operator.poke(0x101, hexBytes('53 F8 EC'));
    expect(reply(operator, command)).toBe(punched);
  });
});

describe('R', () => {
  test.each([
    ['R', 0x101],
    ['R200', 0x301],
    ['RFF50', 0x51],
    ['R00FF50', 0x51],
  ])('%s loads at %d', (command, address) => {
    const operator = withTape(`${BLANK_TAPE}\r\n${RECORD}\r\n${END}`);
    expect(reply(operator, command)).toBe('');
    expect(operator.peek(address - 1, 5)).toEqual(hexBytes('00 53 F8 EC 00'));
  });

  test.each([
    ['parity bits', bytesOf(RECORD + END).map((frame) => frame | 0x80)],
    ['rubouts', `:03\x7f\xff01010053F8ECC4${END}`],
    ['lower case', (RECORD + END).toLowerCase()],
    ['a symbol table', `1 START 00101H\r\n$\r\n${RECORD}${END}`],
    ['an end record of type 0', `${RECORD}:0000000000`],
    ['a record that is not data', `:020000040000FA${RECORD}${END}`],
  ])('accepts %s', (_, tape) => {
    const operator = withTape(tape);
    expect(reply(operator, 'R')).toBe('');
    expect(operator.peek(0x101, 3)).toEqual(hexBytes('53 F8 EC'));
    expect(operator.peek(0, 3)).toEqual(hexBytes('C3 00 38'));
  });

  test.each([
    ['no tape', ''],
    ['a bad checksum', `:0301010053F8ECC5${END}`],
    ['a bad digit', `:0301010053G8ECC4${END}`],
    ['no end record', RECORD],
    ['a damaged start address', ':00020001FE'],
    ["a byte for the monitor's storage", `:011FC00055CB${END}`],
  ])('%s is an error', (_, tape) => {
    expect(reply(withTape(tape), 'R')).toBe('*');
  });

  test('loads up to the address that MEMCK gives', () => {
    const operator = withTape(`:011FBF0055CC${END}`);
    expect(reply(operator, 'R')).toBe('');
    expect(operator.peek(0x1fbf)).toEqual([0x55]);
  });

  test('stops at the error, and another R carries on from the next colon', () => {
    const operator = withTape(`:0102000011ED${RECORD}${END}`);
    expect(reply(operator, 'R')).toBe('*');
    expect(operator.peek(0x101)).toEqual([0]);
    expect(reply(operator, 'R')).toBe('');
    expect(operator.peek(0x101)).toEqual([0x53]);
  });

  test('reads a record of 255 bytes', () => {
    const operator = withTape(`:FF010000${'01'.repeat(255)}01${END}`);
    expect(reply(operator, 'R')).toBe('');
    expect(operator.peek(0x100, 256)).toEqual([...Array(255).fill(1), 0]);
  });

  test("starts the program at the end record's address", () => {
    expect(withTape(':01010000CF2F:00010001FE').type('R\r')).toBe(`R\r*0101${PROMPT}`);
  });

  test('keeps its reader while it overwrites the I/O status byte', () => {
    const operator = withTape(`:0300010053F8ECC5${END}`);
    expect(reply(operator, 'R')).toBe('');
    expect(operator.peek(1, 3)).toEqual(hexBytes('53 F8 EC'));
  });
});

test('whatever W and B punch, R and L read back', () => {
  const block = fc.uint8Array({ minLength: 1, maxLength: 70, size: 'max' });
  const property = fc.property(fc.integer({ min: 0x10, max: 0xf00 }), block, (address, bytes) => {
    const range = (low: number) => `${low.toString(16)},${(low + bytes.length - 1).toString(16)}`;
    const operator = new Operator();
    operator.poke(address, bytes);
    operator.type(`AP=P\rAR=P\rW${range(address)}\rE\r`);
    const hexTape = operator.tearOffTape('fast');
    expect(readIntelHex('punched', bytesOf(hexTape)).segments).toEqual([{ address, bytes }]);
    operator.mountTape(hexTape, 'fast');
    operator.type(`R1000\rB${range(address + 0x1000)}\r`);
    operator.mountTape(operator.tearOffTape('fast'), 'fast');
    operator.type(`L${range(0x2000)}\r`);
    expect(operator.peek(0x2000, bytes.length + 1)).toEqual([...bytes, 0]);
  });
  fc.assert(property, { seed: 1974, numRuns: 12 });
});
