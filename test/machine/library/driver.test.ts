import { expect, test } from 'vitest';
import { Operator } from '../operator';
import { LibraryOperator, SIGN_ON, tapeText } from './library-operator';

function installed() {
  const operator = new LibraryOperator('driver');
  expect(operator.type('G100\r')).toBe(`G100\r\r\nINSTALLED. TYPE AL=1${SIGN_ON}`);
  operator.type('AL=1\r');
  return operator;
}

test('a long display comes out whole, in numbered pages of 66 lines', () => {
  const operator = installed();
  const paged = operator.type('D3800,3FFF\r').split(/\r*\n/);
  const tears = paged.flatMap((line, index) => (line.includes('PAGE') ? [[index - 3, line]] : []));
  expect(tears).toEqual([0, 1, 2].map((page) => [66 * page, `- - - - PAGE 0${page + 1}`]));
  operator.type('AL=T\r');
  const plain = operator.type('D3800,3FFF\r').split(/\r*\n/);
  expect(paged.filter((line) => line !== '' && !line.includes('PAGE'))).toEqual(plain);
});

test("it outlives the assembler's loading, and pages its listing", () => {
  const operator = installed();
  operator.load(tapeText('assembler'));
  operator.type('G10\r');
  operator.mountTape(' MVI A,5\r\n END\r\n');
  operator.type('1');
  operator.rewind();
  expect(operator.type('2')).toMatch(/PAGE 01\s+0000 3E05/);
});

test('a machine with no RAM for it says so', () => {
  const operator = new Operator({ ramKilobytes: 12 });
  operator.mountTape(tapeText('driver'));
  expect(operator.type('R\rG100\r')).toContain('NO RAM AT 3700H');
});
