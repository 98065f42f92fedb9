// An operator at BASIC's prompt.

import type { BenchState } from '../../../src/main/emulator/bench/bench-state';
import { LibraryOperator } from './library-operator';

let started: BenchState | undefined;

export class BasicOperator extends LibraryOperator {
  /** BASIC counts until its first key, which is slow to wait out, so the tests share one start. */
  constructor() {
    super('basic');
    if (started) this.bench.restore(started);
    else {
      this.type('AR=P\rG100\r\r');
      started = this.bench.save();
    }
  }

  /** Loads a tape from the fast reader. Returns any complaint. */
  loadTape(tape: string | Uint8Array) {
    this.mountTape(tape, 'fast');
    return this.ask('LOAD');
  }

  /** Loads these lines, numbered 10, 20 and so on. */
  enter(...lines: string[]) {
    const complaint = this.loadTape(lines.map((line, index) => `${10 * index + 10} ${line}\r\n`).join(''));
    if (complaint !== '') throw new Error(complaint);
    return this;
  }

  run(...lines: string[]) {
    return this.enter(...lines).ask('RUN');
  }
}
