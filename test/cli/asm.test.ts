import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { asmCommand } from '../../src/main/cli/asm';
import { InputError } from '../../src/main/formats/input-error';
import { scratchFolder } from '../host/scratch-folder';

const FILES = {
  'a.asm': ' ORG 10H\nGO: INCLUDE lib\\b.asm\n END GO\n',
  'lib/b.asm': ' HLT\n',
  'bad.asm': ' JMP NONE\n MOV A\n',
  'lib/empty.asm': '\n',
  'old.hex': 'old',
};

function asm(...words: string[]): void {
  asmCommand()
    .exitOverride()
    .configureOutput({ writeErr: () => undefined })
    .parse(words, { from: 'user' });
}

test.each([
  ['a.hex', ':010010007679\r\n:00001001EF\r\n'],
  ['a.bin', '\x76'],
  ['a.bnpf', '   16 BNPPPNPPNF\r\n'],
])('the extension of %s picks the format', (name, contents) => {
  const path = scratchFolder(FILES);
  asm(path('a.asm'), '-o', path(name), '--listing', path('a.lst'), '--cpu', '8080', '--dialect', 'intel');
  expect(readFileSync(path(name), 'latin1')).toBe(contents);
  expect(readFileSync(path('a.lst'), 'utf8')).toContain('0010 GO');
});

test('--significant 5 reads names as in 1974', () => {
  const path = scratchFolder({ 'a.asm': 'LENGTH EQU 7\n DB LENGT' });
  asm(path('a.asm'), '-o', path('a.bin'), '--significant', '5');
  expect([...readFileSync(path('a.bin'))]).toEqual([7]);
});

test.each([
  [
    'bad.asm',
    'old.hex',
    'a.lst',
    /bad.asm:1:6: error: NONE is not defined\n.*bad.asm:2:2: error: MOV needs two/,
  ],
  ['lib/empty.asm', 'old.hex', 'a.lst', /empty.asm: error: the file is empty/],
  ['none.asm', 'old.hex', 'a.lst', /none.asm: error: cannot read it/],
  ['a.asm', 'old.hex', 'none/a.lst', /a.lst: error: cannot write it/],
  ['a.asm', 'none/a.hex', 'a.lst', /a.hex: error: cannot write it/],
  ['a.asm', 'old.hex', 'lib/b.asm', /b.asm: error: writing it would replace another file/],
])('%s -o %s --listing %s fails and changes nothing', (source, output, listing, message) => {
  const path = scratchFolder(FILES);
  const run = () => asm(path(source), '-o', path(output), '--listing', path(listing));
  expect(run).toThrow(InputError);
  expect(run).toThrow(message);
  expect(readdirSync(path('.')).sort()).toEqual(['a.asm', 'bad.asm', 'lib', 'old.hex']);
  for (const [name, text] of Object.entries(FILES)) expect(readFileSync(path(name), 'utf8')).toBe(text);
});

test.each(['', '-o a.obj', '-o a.hex --cpu z80', '-o a.hex --dialect zilog', '-o a.hex --significant 2'])(
  'a.asm %s is bad usage',
  (options) => {
    const usageError = expect.objectContaining({ code: expect.stringMatching(/^commander\./) });
    expect(() => asm('a.asm', ...options.split(' ').filter(Boolean))).toThrow(usageError);
  },
);
