import fc from 'fast-check';
import { expect, test } from 'vitest';
import assemblerTape from '../../../resources/firmware/assembler/assembler.asm?object';
import { writeIntelHex } from '../../../src/main/formats/intel-hex';
import { assembled } from '../operator';
import { AssemblerOperator, NO_END, PROMPT, imageOn } from './assembler-operator';
import { programs } from './random-programs';

test('both assemblers give generated programs the same bytes', () => {
  const operator = new AssemblerOperator();
  const agree = fc.property(programs, (source) => {
    operator.tearOffTape('fast');
    expect(writeIntelHex(operator.objectOf(source))).toBe(writeIntelHex(assembled(source)));
  });
  fc.assert(agree, { seed: 1974, numRuns: 40 });
});

test('a damaged program always ends at the prompt, and never harms the assembler', () => {
  const operator = new AssemblerOperator();
  const scraps = fc.constantFrom(
    ..."'(),:;$\n\t#\x01",
    '',
    ' MACRO ',
    ' ENDM\n',
    ' IF ',
    '\n OUTER ',
    '\n ENDIF\n',
    'P1',
  );
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(8), scraps), { minLength: 5, maxLength: 40 });
  const code = imageOn(assemblerTape).segments;

  const survives = fc.property(programs, damage, (program, cuts) => {
    const source = cuts.reduce((text, [place, length, scrap]) => {
      const start = place % text.length;
      return text.slice(0, start) + scrap + text.slice(start + length);
    }, program);
    for (const digit of [1, 3]) {
      const printed = operator.pass(digit, source);
      expect((printed.endsWith(NO_END) ? operator.type('N') : printed).slice(-PROMPT.length)).toBe(PROMPT);
    }
    expect(operator.tearOffTape('fast')).toMatch(/\n:00\w{4}01\w\w\r\n\0+$/);
    for (const { address, bytes } of code) expect(operator.peek(address, bytes.length)).toEqual([...bytes]);
  });
  fc.assert(survives, { seed: 1974, numRuns: 25 });
});
