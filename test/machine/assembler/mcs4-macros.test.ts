// The encodings are worked out from the bit patterns in the MCS-4 Users Manual.

import { describe, expect, test } from 'vitest';
import library from '../../../resources/tapes/mcs4-macros.asm?source';
import { assembled } from '../operator';
import { AssemblerOperator, hexOf, tapeOf } from './assembler-operator';

const operator = new AssemblerOperator({ ramKilobytes: 8 });

/** Lines are separated by `|`, and indented unless they have a label. */
const programOf = (lines: string) =>
  tapeOf(...`${lines}|END`.split('|').map((line) => (line.includes(':') ? line : ` ${line}`)));

describe('in 8K, and on the cross assembler', () => {
  test.each([
    [
      'two bytes',
      'JCN AN,12H|FIM P5,0ABH|JUN 0FEDH|JMS 123H|ISZ R14,34H|FIM P0,-1',
      '1C122AAB4FED51237E3420FF',
    ],
    ['pairs', 'SRC P0|SRC P7|FIN P1|JIN P2|SRC 6|FIN P4|JIN P6|SRC P3', '212F323527383D27'],
    ['registers and data', 'NOP|INC R1|ADD R2|SUB R15|LD R10|XCH 0|BBL 7|LDM 15', '0061829FAAB0C7DF'],
    [
      'input, output and RAM',
      'WRM|WMP|WRR|WPM|WR0|WR1|WR2|WR3|SBM|RDM|RDR|ADM|RD0|RD1|RD2|RD3',
      'E0E1E2E3E4E5E6E7E8E9EAEBECEDEEEF',
    ],
    [
      'the accumulator',
      'CLB|CLC|IAC|CMC|CMA|RAL|RAR|TCC|DAC|TCS|STC|DAA|KBP|DCL',
      'F0F1F2F3F4F5F6F7F8F9FAFBFCFD',
    ],
    ['conditions', 'JCN TZ,0|JCN C1,0|JCN AZ,0|JCN TN,0|JCN C0,0|JCN AZ OR C1,0', '11001200140019001A001600'],
    [
      'labels, earlier and later',
      'ORG 310H|BACK: JCN AZ,ON+1|ISZ R0,$|ON: JMS SUB|JUN BACK|SUB: BBL 0',
      '1415701253184310C0',
    ],
    ['a jump that ends just before the edge of its page', 'ORG 1FDH|JCN TZ,100H', '1100'],
    [
      'jumps that end at the edge, and reach the next page',
      'ORG 1FEH|ISZ R0,205H|ORG 2FFH|JCN TZ,3FFH',
      '7005 11FF',
    ],
    ['a jump from the last page to the first', 'ORG 0FFEH|JCN TZ,5', '1105'],
  ])('%s', (_, lines, hex) => {
    expect(hexOf(operator.objectOf(library, programOf(lines)))).toBe(hex);
    expect(hexOf(assembled(library + programOf(lines)))).toBe(hex);
  });

  test.each([
    ['JCN AZ,100H', 'JUMP LEAVES ITS PAGE'],
    ['ISZ R0,FAR|ORG 100H|FAR: NOP', 'JUMP LEAVES ITS PAGE'],
    ['ORG 0FEH|HERE: JCN AZ,HERE', 'JUMP LEAVES ITS PAGE'],
    ['LDM 16', 'OPERAND OUT OF RANGE'],
    ['ADD -1', 'OPERAND OUT OF RANGE'],
    ['SRC R1', 'OPERAND OUT OF RANGE'],
    ['JUN 1000H', 'OPERAND OUT OF RANGE'],
  ])('%s is refused', (lines, message) => {
    expect(operator.assemble(library, programOf(lines)).errors).toEqual([`E ERROR '${message}'`]);
    expect(() => assembled(library + programOf(lines))).toThrow(message);
  });

  test('there is room for 60 labels', () => {
    const program = programOf(
      Array.from({ length: 60 }, (_, index) => `L${index}: JUN L${59 - index}`).join('|'),
    );
    expect(operator.objectOf(library, program)).toEqual(assembled(library + program));
  });
});
