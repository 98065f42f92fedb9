// The examples of the Operator's Manual, section 5. Where one disagrees with its rule, the rule is tested.

import { describe, expect, test } from 'vitest';
import editorTape from '../../../resources/firmware/editor/editor.asm?object';
import { Operator } from '../operator';
import { BLANK_TAPE, CONTROL_Z, EditorOperator, lines, SIGN_ON, START_PUNCH } from './editor-operator';

const NOW = 'NOW IS THE TIME FOR ALL GOOD MEN TO COME TO THE AID OF THEIR';
const SAMPLE = lines(NOW, 'COUNTRY', 'ABCDEFG', 'HIJKLMNOP', 'QRSTUV', 'WXYZ', '123456') + '7890';

const withSample = (teletypePunch = false) => new EditorOperator({ text: SAMPLE, teletypePunch });

/** Runs each string by itself, and returns all that they print. */
const runEach = (editor: EditorOperator, ...strings: string[]) =>
  strings.map((each) => editor.run(each)).join('');

test('5.1: R loads it, and G0010 signs on, punches a leader and prompts', () => {
  const operator = new Operator({ ramKilobytes: 8 });
  operator.mountTape(editorTape);
  expect(operator.type('R\r')).toBe('R\r\r\n.');
  expect(operator.type('G0010\r')).toBe(`G0010\r\r\n${SIGN_ON}${START_PUNCH}`);
  expect(operator.type('X')).toBe(BLANK_TAPE);
  expect(operator.type('X')).toBe('*');
  expect(operator.type('IA\r\x1bBT\x1b\x1b')).toBe('IA\r\n$BT$$\r\nA\r\n*');
});

test('5.2: deleting a line feed joins two lines', () => {
  const editor = new EditorOperator({ text: lines('ABCDEFGH', 'IJKLMNOP', 'QRSTUVWXYZ') });
  expect(editor.run('L-DBT')).toBe('ABCDEFGH\rIJKLMNOP\r\n');
});

test('5.2: BREAK stops 757T', () => {
  const editor = withSample();
  editor.start('757T');
  editor.runUntilPrinted('TIME');
  editor.pressBreak();
  expect(editor.settle()).toMatch(/^ FO?R?\r\n\*$/);
});

describe('5.2.1: I', () => {
  test('leaves the pointer after the text', () => {
    const editor = new EditorOperator();
    editor.run('INOW IS THE TIME FOR ALL GOOD');
    expect(editor.workspace).toBe('NOW IS THE TIME FOR ALL GOOD|');
  });

  test.each([
    ['IESPECIALLY \r', 'DESIGNED ESPECIALLY \r\n|FOR DEVELOPMENT'],
    ['IESPECIALLY ', 'DESIGNED ESPECIALLY |FOR DEVELOPMENT'],
  ])('%j', (command, result) => {
    const editor = new EditorOperator({ text: 'A COMPUTER\r\nDESIGNED FOR DEVELOPMENT' });
    runEach(editor, 'L9C', command);
    expect(editor.workspace).toBe(`A COMPUTER\r\n${result}`);
  });
});

test.each([
  ['3C', 'ABCDEFGHIJKLMNO|P'],
  ['-4C', 'ABCDEFGH|IJKLMNOP'],
  ['10C', 'ABCDEFGHIJKLMNOP|'],
  ['-20C', '|ABCDEFGHIJKLMNOP'],
  ['0C', 'ABCDEFGHIJKL|MNOP'],
  ['B', '|ABCDEFGHIJKLMNOP'],
  ['Z', 'ABCDEFGHIJKLMNOP|'],
])('5.2.2: %s', (command, result) => {
  const editor = new EditorOperator({ text: 'ABCDEFGHIJKLMNOP' });
  runEach(editor, '12C', command);
  expect(editor.workspace).toBe(result);
});

describe('5.2.3', () => {
  test.each([
    ['T', lines('WXYZ')],
    ['-5T', lines(NOW, 'COUNTRY', 'ABCDEFG', 'HIJKLMNOP', 'QRSTUV')],
    ['-4T', lines('COUNTRY', 'ABCDEFG', 'HIJKLMNOP', 'QRSTUV')],
    ['4T', 'WXYZ\r\n123456\r\n7890'],
    ['3T', 'WXYZ\r\n123456\r\n7890'],
  ])('%s from the sixth line', (command, typed) => {
    expect(runEach(withSample(), '5L', command)).toBe(typed);
  });

  test('4W punches four lines, between two pauses, and deletes them', () => {
    const editor = withSample(true);
    expect(editor.start('4W') + editor.settle()).toBe(START_PUNCH);
    editor.setPunch(true);
    editor.type('X');
    expect(editor.tearOffTape()).toBe(lines(NOW, 'COUNTRY', 'ABCDEFG', 'HIJKLMNOP'));
    editor.setPunch(false);
    expect(editor.type('X')).toBe('*');
    expect(editor.run('4T')).toBe('QRSTUV\r\nWXYZ\r\n123456\r\n7890');
  });

  test('-1W is 1W, and the fast punch needs no pauses', () => {
    const editor = withSample();
    expect(editor.run('-1W')).toBe('');
    expect(editor.tearOffTape('fast')).toBe(lines(NOW));
  });

  test('E punches the workspace and the rest of the tape, and starts afresh', () => {
    const editor = withSample(true);
    editor.mountTape('REST\r\n', 'fast');
    expect(editor.start('E') + editor.settle()).toBe(START_PUNCH);
    expect(editor.type('X')).toBe(`${SAMPLE}REST\r\n${CONTROL_Z}`);
    expect(editor.type('X')).toBe(SIGN_ON + START_PUNCH);
    expect(editor.type('XX')).toBe(`${BLANK_TAPE}*`);
    expect(editor.workspace).toBe('|');
  });

  test('N punches sixty nulls', () => {
    const editor = withSample(true);
    expect(editor.start('N') + editor.settle()).toBe(START_PUNCH);
    expect(editor.type('X')).toBe(BLANK_TAPE);
    expect(editor.type('X')).toBe('*');
  });
});

describe('5.2.4', () => {
  test.each([
    ['4D', 'COMPUTER PROGRA|'],
    ['-6D', 'COMPUTER |MMER'],
  ])('%s', (command, result) => {
    const editor = new EditorOperator({ text: 'COMPUTER PROGRAMMER' });
    runEach(editor, '15C', command);
    expect(editor.workspace).toBe(result);
  });

  test.each([
    ['3L 4C -2D B 4T', lines(NOW, 'COUNTRY', 'ABCDEFG', 'HILMNOP')],
    ['2L 3C 3D B 3T', lines(NOW, 'COUNTRY', 'ABCG')],
    ['2K 3T 1L 2K B 3T', lines('ABCDEFG', 'HIJKLMNOP', 'QRSTUV', 'ABCDEFG', 'WXYZ', '123456')],
    ['4L -2K B 3T', lines(NOW, 'COUNTRY', 'QRSTUV')],
    ['SCOUNTRY$PARTY -1T', `${NOW}\r\nPARTY`],
  ])('%s', (strings, typed) => {
    expect(runEach(withSample(), ...strings.split(' '))).toBe(typed);
  });

  test('F searches from the pointer, and leaves it after the match', () => {
    const editor = new EditorOperator({ text: SAMPLE.replace('COUNTRY', 'PARTY') });
    expect(runEach(editor, '3L', 'FPARTY')).toBe(lines('CANNOT FIND "PARTY"'));
    expect(runEach(editor, 'B', 'FPARTY', 'IAS WELL AS THEIR COUNTRY.', 'B', '2T')).toBe(
      lines(NOW, 'PARTYAS WELL AS THEIR COUNTRY.'),
    );
    expect(runEach(editor, 'FPARTY', 'I ', 'B', '2T')).toBe(lines(NOW, 'PARTY AS WELL AS THEIR COUNTRY.'));
    expect(runEach(editor, 'FPARTY', '10D', 'B', '2T')).toBe(lines(NOW, 'PARTYS THEIR COUNTRY.'));
  });
});

describe('5.2.5', () => {
  test.each([
    ['B3L1K4DICORRECTION$0LT', 'CORRECTIONUV\r\n'],
    ['IINSERT3L4D$0T', 'INSERT3L4D'],
    ['IINSERT$3L$4D$B4T', lines(`INSERT${NOW}`, 'COUNTRY', 'ABCDEFG', 'LMNOP')],
    ['B3T', lines(NOW, 'COUNTRY', 'ABCDEFG')],
  ])('%s', (commands, typed) => {
    expect(withSample().run(commands)).toBe(typed);
  });

  test.each([[['B4L-2CIMNOP', 'B3L3T']], [['B4L-2CIMNOP$B3L3T']]])('example 2, ending with %j', (strings) => {
    const editor = withSample();
    expect(runEach(editor, '4L', '-2C', '-4D', '-2T')).toBe('COUNTRY\r\nABCDEFG\r\nHIJKL');
    expect(editor.run('B3L3T')).toBe(lines('HIJKL', 'QRSTUV', 'WXYZ'));
    expect(runEach(editor, ...strings)).toBe(lines('HIJKLMNOP', 'QRSTUV', 'WXYZ'));
  });
});

test('5.2.6: a tab prints as blanks up to every eighth column, and is punched as a tab', () => {
  const editor = new EditorOperator();
  expect(editor.run('ILABEL:\tMOV\tA,B\t; COMMENT\r\tJMP\tHOME\r12345678\t9$B3T')).toBe(
    'LABEL:  MOV     A,B     ; COMMENT\r\n        JMP     HOME\r\n12345678        9',
  );
  expect(editor.finish()).toBe('LABEL:\tMOV\tA,B\t; COMMENT\r\n\tJMP\tHOME\r\n12345678\t9');
});

describe('5.2.7', () => {
  test.each([
    ['4<IHELLO\r$>$B4T', lines('HELLO').repeat(4)],
    ['2<IA$2<IB$>>0LT', 'ABBABB'],
  ])('%j', (commands, typed) => {
    expect(new EditorOperator().run(commands)).toBe(typed);
  });

  test('nine levels are a fault, and eight are not', () => {
    const editor = new EditorOperator();
    const nested = (texts: string[]) =>
      texts.map((text) => `2<I${text}$`).join('') + '>'.repeat(texts.length);
    expect(editor.run(nested([...'ABCDEFGHI']))).toBe(lines('ITERATION STACK FAULT'));
    const eight = [...'ABCDEFG', 'HII'];
    expect(runEach(editor, nested(eight), '0L$T')).toBe(
      eight.reduceRight((inner, text) => (text + inner).repeat(2), ''),
    );
  });
});
