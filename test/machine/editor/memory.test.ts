// Reading tapes, and what happens when memory runs out.

import { describe, expect, test } from 'vitest';
import { bytesOf, Operator } from '../operator';
import editorTape from '../../../resources/firmware/editor/editor.asm?object';
import {
  BLANK_TAPE,
  CONTROL_Z,
  EditorOperator,
  keysOf,
  lines,
  numberedLines,
  RUBOUT,
} from './editor-operator';

const FULL = lines('WORKSPACE FULL');
const BELL = '\x07';

describe('A', () => {
  test('reads fifty lines to the end of the workspace, and leaves the pointer', () => {
    const tape = numberedLines(60, 8);
    const editor = new EditorOperator({ text: 'AB' });
    editor.mountTape(lines(...tape), 'fast');
    editor.run('CA');
    expect(editor.workspace).toBe(`A|B${lines(...tape.slice(0, 50))}`);
    editor.run('A');
    expect(editor.workspace).toBe(`A|B${lines(...tape)}`);
  });

  test('drops blank tape, rubouts and parity bits, and stops at Control-Z', () => {
    const editor = new EditorOperator();
    const tape = bytesOf(`${BLANK_TAPE}Ab${RUBOUT}\r\0\n${CONTROL_Z}NEXT`);
    editor.mountTape(
      tape.map((frame, index) => frame | (index % 2 === 0 ? 0x80 : 0)),
      'fast',
    );
    editor.run('A');
    expect(editor.workspace).toBe('|Ab\r\n');
  });

  test('with no tape only prompts again', () => {
    const editor = new EditorOperator();
    expect(editor.run('A')).toBe('');
    expect(editor.workspace).toBe('|');
  });
});

test('with nothing but the teletype, a tape is copied and corrected', () => {
  const text = lines(...numberedLines(60, 9));
  const operator = new Operator({ ramKilobytes: 8 });
  const punching = (commands: string) => {
    operator.type(keysOf(`${commands}$$`));
    operator.setPunch(true);
    operator.type(' ');
    operator.setPunch(false);
    operator.type(' ');
  };
  operator.load(editorTape);
  operator.type('G10\r  ');
  operator.mountTape(BLANK_TAPE + text + CONTROL_Z + BLANK_TAPE);
  punching('ASLINE 7$SEVEN$20W');
  punching('E');
  expect(operator.tearOffTape()).toBe(text.replace('LINE 7', 'SEVEN') + CONTROL_Z);
});

describe('with 8K', () => {
  const FILLER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456'.repeat(300);

  /** Appends one long line until the workspace is full, and unloads the reader. */
  function full() {
    const editor = new EditorOperator({ ramKilobytes: 8 });
    expect(editor.append(FILLER)).toBe(FULL);
    const capacity = editor.bench.reader('fast').save().position;
    editor.mountTape('', 'fast');
    return { editor, text: FILLER.slice(0, capacity) };
  }

  test('the workspace holds about 6,000 characters', () => {
    const { editor, text } = full();
    expect(text.length).toBeGreaterThan(5950);
    expect(editor.finish()).toBe(text);
  });

  test('a tape of six times the workspace is edited by A and W in turn', () => {
    const tape = numberedLines(600, 60);
    const editor = new EditorOperator({ ramKilobytes: 8 });
    editor.mountTape(lines(...tape), 'fast');
    expect(editor.run('11<ABSLINE$ROW$50W>')).toBe('');
    const edited = tape.map((line, index) =>
      index % 50 === 0 && index < 550 ? line.replace('LINE', 'ROW') : line,
    );
    expect(editor.finish()).toBe(lines(...edited));
  });

  test('nothing is lost when each A fills the workspace in the middle of a line', () => {
    const text = lines(...numberedLines(100, 200));
    const editor = new EditorOperator({ ramKilobytes: 8 });
    editor.mountTape(text, 'fast');
    for (const command of ['A', '20WA', '255WA']) expect(editor.run(command)).toBe(FULL);
    expect(editor.finish()).toBe(text);
  });

  test('a full workspace refuses to grow, and still takes other commands', () => {
    const { editor, text } = full();
    for (const commands of ['IX', 'SABC$WXYZ', 'A']) expect(editor.run(commands)).toBe(FULL);
    expect(editor.run('SABC$XYZ$SDEF$-$I12')).toBe('');
    expect(editor.finish()).toBe(text.replace('ABCDEF', 'XYZ-12'));
  });

  test('a full workspace takes a string of 100 characters', () => {
    const { editor, text } = full();
    expect(editor.type('C'.repeat(101))).toBe('C'.repeat(100) + BELL);
    expect(editor.run(`${RUBOUT}K`)).toBe('');
    expect(editor.finish()).toBe(text.slice(0, 99));
  });

  test('an iteration fills the workspace without overwriting itself', () => {
    const { editor, text } = full();
    editor.run('Z-250D');
    expect(editor.run(`255<F$I12345$${' '.repeat(180)}>`)).toBe(FULL);
    const result = editor.finish();
    expect(result.slice(0, text.length - 250)).toBe(text.slice(0, -250));
    expect(result.slice(text.length - 250)).toMatch(/^(12345){30,}$/);
  });

  describe('an insertion that fills the workspace', () => {
    const TYPED = 'THE QUICK BROWN FOX '.repeat(30);

    function untilTheBell() {
      const { editor, text } = full();
      editor.run('250D250D9C');
      const accepted = TYPED.slice(0, 499);
      expect(editor.type(`I${TYPED}`)).toBe(`I${accepted}${BELL.repeat(101)}`);
      return {
        editor,
        accepted,
        around: (middle: string) => text.slice(500, 509) + middle + text.slice(509),
      };
    }

    test('rings the bell, and what was echoed goes in', () => {
      const { editor, accepted, around } = untilTheBell();
      expect(editor.run('')).toBe(FULL);
      expect(editor.finish()).toBe(around(accepted));
    });

    test('can be erased back to a good place', () => {
      const { editor, accepted, around } = untilTheBell();
      expect(editor.run(`${RUBOUT.repeat(3)}!`)).toBe('');
      expect(editor.finish()).toBe(around(`${accepted.slice(0, -3)}!`));
    });
  });
});

test('16K adds the memory that MEMCK reports', () => {
  const capacity = (ramKilobytes: 8 | 16) => {
    const editor = new EditorOperator({ ramKilobytes });
    expect(editor.append('X'.repeat(14_000))).toBe(FULL);
    return editor.bench.reader('fast').save().position;
  };
  expect(capacity(16) - capacity(8)).toBe(0x3700 - 0x2000);
});
