// An operator at the editor. In its command strings, `$` stands for the ESC key, as it does on the paper.

import { expect } from 'vitest';
import editorTape from '../../../resources/firmware/editor/editor.asm?object';
import type { RamKilobytes } from '../../../src/preload/protocol';
import { Operator } from '../operator';

export const SIGN_ON = '\r\nINTELLEC 8 TEXT EDITOR, VERSION 1.0 (RECREATION)\r\n';
export const START_PUNCH = 'START PUNCH, TYPE CHAR\r\n';
export const BLANK_TAPE = '\0'.repeat(60);
export const CONTROL_Z = '\x1a';
export const RUBOUT = '\x7f';

export const lines = (...texts: string[]) => texts.map((text) => `${text}\r\n`).join('');
export const keysOf = (commands: string) => commands.replaceAll('$', '\x1b');

export const numberedLines = (count: number, width = 20) =>
  Array.from({ length: count }, (_, index) => `LINE ${index} `.padEnd(width, '.'));

interface Setting {
  /** What the workspace holds, with the pointer at its beginning. */
  text?: string;
  ramKilobytes?: RamKilobytes;
  /** The punch is the teletype's, not the fast one. */
  teletypePunch?: boolean;
}

/** Comes up at the editor's prompt, with the fast reader assigned. */
export class EditorOperator extends Operator {
  constructor({ text = '', ramKilobytes = 16, teletypePunch = false }: Setting = {}) {
    super({ ramKilobytes });
    this.load(editorTape);
    this.type(teletypePunch ? 'AR=P\rG10\r  ' : 'AR=P\rAP=P\rG10\r');
    this.tearOffTape('fast');
    if (text !== '') this.append(text);
  }

  append(text: string) {
    this.mountTape(text, 'fast');
    return this.run(`${Math.ceil(text.split('\n').length / 50)}<A>`);
  }

  /** Types a command string and two ESCs, and returns what is printed between their echo and the prompt. */
  run(commands: string) {
    const printed = this.start(commands) + this.settle();
    expect(printed.at(-1)).toBe('*');
    return printed.slice(0, -1);
  }

  /** Lets the string run only until its echo is complete, and returns what has been printed after that. */
  start(commands: string) {
    this.type(keysOf(`${commands}$`));
    this.startTyping(keysOf('$'));
    const printed = this.runUntilPrinted('$\r\n');
    return printed.slice('$\r\n'.length);
  }

  /** The whole text, as T types it, with `|` at the pointer. It must have fewer than 255 lines. */
  get workspace() {
    return `${this.run('-255T')}|${this.run('255T')}`;
  }

  /** Ends the edit with E, and returns the text of the tape from the fast punch. */
  finish() {
    expect(this.run('E')).toBe(SIGN_ON);
    const tape = this.tearOffTape('fast');
    expect(tape.slice(-61)).toBe(CONTROL_Z + BLANK_TAPE);
    return tape.slice(0, -61);
  }
}
