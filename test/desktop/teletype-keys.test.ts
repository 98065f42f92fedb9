import { expect, test } from 'vitest';
import { keyBeside, KEYS, keysThatSend, textOf } from '../../src/renderer/teletype/key-table';

const key = (name) => KEYS.find((candidate) => candidate.name === name);
const typed = (names, ...held) => [...names].map((name) => textOf(key(name), held)).join('');

test('the rows are those of a Model 33', () => {
  const row = (number) => KEYS.filter(({ row }) => row === number).map(({ name }) => name);
  expect([0, 1, 2, 3, 4].map((number) => row(number).join(' '))).toEqual([
    '1 2 3 4 5 6 7 8 9 0 : - HERE IS',
    'ESC Q W E R T Y U I O P LINE FEED RETURN',
    'CTRL A S D F G H J K L ; RUBOUT REPT BREAK',
    'left SHIFT Z X C V B N M , . / right SHIFT',
    'SPACE',
  ]);
});

test('SHIFT gives the bit-paired character, and leaves a key that has none alone', () => {
  expect(typed('123456789:-;,./', 'SHIFT')).toBe('!"#$%&\'()*=+<>?');
  expect(typed('KLMNOP', 'SHIFT')).toBe('[\\]^_@');
  expect(typed('0AZ', 'SHIFT')).toBe('0AZ');
});

test('CTRL gives the control codes', () => {
  expect(typed('AEGQSZ1', 'CTRL')).toBe('\x01\x05\x07\x11\x13\x1a1');
  expect(typed('KLMNOP', 'CTRL', 'SHIFT')).toBe('\x1b\x1c\x1d\x1e\x1f\0');
});

test('a named key sends the same whatever is latched', () => {
  const names = ['ESC', 'LINE FEED', 'RETURN', 'RUBOUT', 'SPACE'];
  expect([typed(names), typed(names, 'CTRL', 'SHIFT')]).toEqual(Array(2).fill('\x1b\n\r\x7f '));
});

test('every code up to 5Fh can be typed, by the fewest keys', () => {
  for (let code = 0; code < 0x60; code++) expect(keysThatSend(String.fromCharCode(code))).not.toEqual([]);
  expect(['a', '*', '\r', '\t', '~'].map(keysThatSend)).toEqual([
    ['A'],
    ['left SHIFT', ':'],
    ['RETURN'],
    ['CTRL', 'I'],
    [],
  ]);
});

test('the arrows lead to the neighbouring keys', () => {
  const arrows = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'End', 'Enter'];
  expect(arrows.map((arrow) => keyBeside(KEYS, key('G'), arrow)?.name)).toEqual([
    'F',
    'H',
    'T',
    'V',
    'SPACE',
    undefined,
  ]);
});
