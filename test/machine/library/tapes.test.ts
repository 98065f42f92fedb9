import { describe, expect, test } from 'vitest';
import { LIBRARY, libraryTape } from '../../../src/main/host/library';
import { AssemblerOperator, imageOn } from '../assembler/assembler-operator';
import { OWN_PROGRAMS } from '../../../src/main/host/own-programs';
import { assembled4004 } from '../kits/programs';
import { Operator } from '../operator';
import { SIGN_ON, tapeText } from './library-operator';

const names = LIBRARY.map(({ name }) => name);
const objects = LIBRARY.filter(({ kind }) => kind === 'object').map(({ name }) => name);
// The editor and the assembler are rebuilt by the assembler's own tests.
const forThe8080 = LIBRARY.filter(({ cpu }) => cpu === undefined).map(({ name }) => name);
const programs = objects.filter(
  (name) => forThe8080.includes(name) && name !== 'editor' && name !== 'assembler',
);

test('the tools come first and the source tapes last, each under a name of its own', () => {
  expect(names.slice(0, 3)).toEqual(['hello', 'editor', 'assembler']);
  expect(names.slice(0, objects.length)).toEqual(objects);
  expect(new Set(names).size).toBe(names.length);
  expect(libraryTape('nothing')).toBeUndefined();
});

test.each(LIBRARY.filter(({ cpu, kind }) => cpu && kind === 'source'))(
  'the cross assembler rebuilds a program of ours from $name',
  ({ name, cpu }) => {
    const { image } = OWN_PROGRAMS.find(({ tape }) => `${tape}-source` === name)!;
    expect(assembled4004(tapeText(name), cpu).segments).toEqual(image.segments);
  },
);

test("every 8080 tape is ASCII, in lines that end CR LF and fit the teletype's 72 columns", () => {
  const lines = forThe8080.flatMap((name) => tapeText(name).split('\r\n'));
  expect(lines.filter((line) => !/^[ -~]{0,72}$/.test(line))).toEqual([]);
});

test('hello is read with R, greets, and returns to the monitor', () => {
  const operator = new Operator();
  operator.mountTape(tapeText('hello'));
  operator.type('R\r');
  expect(operator.type('G100\r')).toBe(`G100\r\r\nHELLO FROM 1974\r\n${SIGN_ON}`);
});

describe('the resident assembler rebuilds', () => {
  test.each(programs)('%s', (name) => {
    const image = imageOn(tapeText(name));
    expect(new AssemblerOperator().objectOf(tapeText(`${name}-source`))).toEqual(image);
    expect(image.segments[0].address).toBe(0x100);
  });
});
