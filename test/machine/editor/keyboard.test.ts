// Typing command strings, their messages, and BREAK.

import { describe, expect, test } from 'vitest';
import { BLANK_TAPE, EditorOperator, keysOf, lines, numberedLines, RUBOUT, SIGN_ON } from './editor-operator';

describe('typing', () => {
  test.each([
    ['RUBOUT echoes what it erases', `IABC${RUBOUT}${RUBOUT}D$$`, 'IABCCBD$$', 'AD'],
    ['RUBOUT stops at the start of the string', `X${RUBOUT}${RUBOUT}IA$$`, 'XXIA$$', 'A'],
    ['RUBOUT erases ESC', `IA$${RUBOUT}B$$`, 'IA$$B$$', 'AB'],
    ['RETURN is two characters', `IA\r${RUBOUT}B$$`, 'IA\r\n\nB$$', 'A\rB'],
    ['LINE FEED is one', 'IA\nB$$', 'IA\nB$$', 'A\nB'],
    ['ALT MODE is ESC', 'IA}~', 'IA$$', 'A'],
    ['a tab counts the prompt', 'I\tA$$', 'I      A$$', '\tA'],
    ['an empty string does nothing', '$$', '$$', ''],
  ])('%s', (_, keys, echo, text) => {
    const editor = new EditorOperator();
    expect(editor.type(keysOf(keys))).toBe(`${echo}\r\n*`);
    expect(editor.finish()).toBe(text);
  });

  test('a CRT may type commands in lower case, and its text keeps its case', () => {
    const editor = new EditorOperator();
    editor.press('RESET');
    editor.type('AP=P\rAC=C\r');
    editor.type(keysOf('g13\r2<ia>{}~$>bsa$B$w$$'), 'crt');
    expect(editor.tearOffTape('fast')).toBe('B>{}~a>{}~');
  });

  test('keys struck while it is busy are kept, in order', () => {
    const text = lines(...numberedLines(10));
    const editor = new EditorOperator({ text });
    editor.start('10T');
    editor.perform({ type: 'type', terminal: 'teletype', text: keysOf('IAHEAD$0T$$') });
    editor.runUntil(() => editor.bench.teletype.keyboard.keysWaiting === 0);
    expect(editor.printed).not.toContain('LINE 9');
    editor.settle();
    expect(editor.printed.split('10T$$\r\n')[1]).toBe(`${text}*IAHEAD$0T$$\r\nAHEAD*`);
  });

  test('a full queue keeps its 127 keys, and drops the later ones', () => {
    const editor = new EditorOperator({ text: lines(...numberedLines(50)) });
    editor.start('50T');
    editor.perform({ type: 'type', terminal: 'teletype', text: `I${'A'.repeat(126)}BBB` });
    expect(editor.settle().split('*')[1]).toBe(`I${'A'.repeat(126)}`);
  });
});

describe('counts and strings', () => {
  const TEXT = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

  test.each([
    ['258C', 'AB|CDEFGHIJKLMNOPQRSTUVWXYZ'],
    ['Z-65538C', 'ABCDEFGHIJKLMNOPQRSTUVWX|YZ'],
    ['+3C-C', 'AB|CDEFGHIJKLMNOPQRSTUVWXYZ'],
    ['256<D>C', 'A|BCDEFGHIJKLMNOPQRSTUVWXYZ'],
    ['C C\rC', 'ABC|DEFGHIJKLMNOPQRSTUVWXYZ'],
    ['FABCDEFGHIJKLMNOP', 'ABCDEFGHIJKLMNOP|QRSTUVWXYZ'],
    ['SABCDEFGHIJKLMNOP??$12345678901234567', '12345678901234567|QRSTUVWXYZ'],
    ['SBCD', 'A|EFGHIJKLMNOPQRSTUVWXYZ'],
    ['FXYZ', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ|'],
  ])('%j', (commands, result) => {
    const editor = new EditorOperator({ text: TEXT });
    expect(editor.run(commands)).toBe('');
    expect(editor.workspace).toBe(result);
  });

  test.each([
    ['FZZ$D', 'CANNOT FIND "ZZ"'],
    ['SAB$X$D', 'CANNOT FIND "AB"'],
    ['FBCDEFGHIJKLMNOPQR', 'CANNOT FIND "BCDEFGHIJKLMNOPQR"'],
    ['GD', '"G" ILLEGAL IN THIS CONTEXT'],
    ['2-D', '"-" ILLEGAL IN THIS CONTEXT'],
    ['2', '"$" ILLEGAL IN THIS CONTEXT'],
    ['>D', '">" ILLEGAL IN THIS CONTEXT'],
    ['2<DIX>', '"<" ILLEGAL IN THIS CONTEXT'],
    ['<D<<<<<<<<>>>>>>>>>', 'ITERATION STACK FAULT'],
  ])('%s says %s, and the rest of the string is dropped', (commands, message) => {
    const editor = new EditorOperator({ text: TEXT });
    expect(editor.run(`C${commands}`)).toBe(lines(message));
    expect(editor.workspace).toBe('A|BCDEFGHIJKLMNOPQRSTUVWXYZ');
  });
});

describe('BREAK', () => {
  const TEXT = lines(...numberedLines(40));

  function breakAfter(editor: EditorOperator, commands: string, seconds: number) {
    editor.start(commands);
    editor.runFor(seconds);
    editor.pressBreak();
    return editor.settle();
  }

  test('cancels a string that is being typed', () => {
    const editor = new EditorOperator();
    editor.type('IABC');
    editor.pressBreak();
    expect(editor.settle()).toBe('\r\n*');
    expect(editor.workspace).toBe('|');
  });

  test('stops an iteration that prints nothing', () => {
    expect(breakAfter(new EditorOperator(), '255<255<255<255<B>>>>', 1)).toBe('\r\n*');
  });

  test('cancels the keys typed ahead of it', () => {
    const editor = new EditorOperator({ text: TEXT });
    editor.start('40T');
    editor.perform({ type: 'type', terminal: 'teletype', text: keysOf('40K$$') });
    editor.runFor(5);
    editor.pressBreak();
    editor.settle();
    expect(editor.finish()).toBe(TEXT);
  });

  test.each(['A', 'A40W', 'AE', 'E'])('stops %s, and no character is lost or repeated', (commands) => {
    const editor = new EditorOperator();
    editor.mountTape(TEXT, 'fast');
    expect(breakAfter(editor, commands, commands.length === 1 ? 2 : 7)).toBe('\r\n*');
    const sofar = editor.tearOffTape('fast');
    const stoppedAt = commands === 'A' ? editor.run('255T').length : sofar.length;
    expect(stoppedAt).toBeGreaterThan(0);
    expect(stoppedAt).toBeLessThan(TEXT.length);
    expect(sofar + editor.finish()).toBe(TEXT);
  });

  test.each(['A', 'E'])("stops %s on the teletype's reader at the end of a line", (command) => {
    const editor = new EditorOperator();
    editor.press('RESET');
    editor.type('AP=P\rG13\r');
    editor.mountTape(TEXT);
    expect(breakAfter(editor, command, 3)).toBe('\r\n*');
    const punched = editor.tearOffTape('fast');
    expect(punched + editor.run('9T')).toBe(lines(...numberedLines(2)));
    expect(punched + editor.finish()).toBe(TEXT);
  });

  test("waits for the teletype's punch to be turned off before it prints", () => {
    const editor = new EditorOperator({ text: TEXT, teletypePunch: true });
    editor.type(keysOf('40W$$'));
    editor.setPunch(true);
    editor.startTyping('X');
    editor.runUntilPrinted('LINE 2');
    editor.pressBreak();
    editor.settle();
    const punched = editor.tearOffTape();
    expect(punched.length).toBeLessThan(TEXT.length);
    expect(editor.type('X')).toBe('\r\n*');
    expect(punched + editor.run('40T')).toBe(TEXT);
  });

  test('at START PUNCH cancels the command', () => {
    const editor = new EditorOperator({ text: 'A', teletypePunch: true });
    expect(breakAfter(editor, 'W', 5)).toBe('\r\n*');
    expect(editor.workspace).toBe('|A');
  });
});

describe('after RESET', () => {
  test.each([
    ['G0013 keeps the text', 'G0013', '', 'A|B'],
    ['G0010 starts afresh', 'G0010', `${SIGN_ON}START PUNCH, TYPE CHAR\r\n${BLANK_TAPE}`, '|'],
  ])('%s', (_, command, greeting, workspace) => {
    const editor = new EditorOperator({ text: 'AB' });
    editor.run('C');
    editor.press('RESET');
    expect(editor.settle()).toContain('MONITOR');
    expect(editor.type(`${command}\r${greeting && 'XX'}`)).toBe(`${command}\r\r\n${greeting}*`);
    expect(editor.workspace).toBe(workspace);
  });
});
