// An operator with a library program in memory.

import { libraryTape } from '../../../src/main/host/library';
import { Operator, textOf } from '../operator';

export const SIGN_ON = '\r\nINTELLEC 8 RECREATION MONITOR\r\n.';

export function tapeText(name: string) {
  const tape = libraryTape(name);
  if (!tape) throw new Error(`the library has no ${name}`);
  return textOf(tape.frames);
}

export class LibraryOperator extends Operator {
  constructor(name: string, options?: ConstructorParameters<typeof Operator>[0]) {
    super(options);
    this.patienceSeconds = 2_000;
    this.load(tapeText(name));
  }

  /** Types a line at a `>` prompt. Returns what is printed between its echo and the next prompt. */
  ask(line: string) {
    const printed = this.type(`${line}\r`);
    const echo = line.toUpperCase().replace(/^(.{71})(.)/, '$1\r\n$2');
    if (!printed.startsWith(`${echo}\r\n`) || !printed.endsWith('\n>')) {
      throw new Error(`no echo and prompt in ${JSON.stringify(printed)}`);
    }
    return printed.slice(echo.length + 2, -3).replaceAll('\r\n', '\n');
  }
}
