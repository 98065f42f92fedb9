// The operator when stdin is a terminal: keys and actions take effect as they are typed.

import { ticksOfMs } from '../../emulator/bench/scheduler';
import { InputError } from '../../formats/input-error';
import { parseAction } from './actions';
import type { Runner } from './runner';

const FLAT_OUT_SLICE_TICKS = ticksOfMs(1_000);
const CONTROL_C = '\x03';
/** Arrow and function keys, which a period program would take for ESC and commands. */
// eslint-disable-next-line no-control-regex
const ESCAPE_SEQUENCES = /\x1b(?:\[[\d;]*[A-Za-z~]|O[A-DFHP-S])/g;

export class TerminalOperator {
  /** The action being typed, after its ~. */
  private action: string | null = null;
  private lastKey = '';

  constructor(
    private readonly runner: Runner,
    private readonly subcommand = 'run',
  ) {}

  async work(): Promise<void> {
    const { runner } = this;
    console.error(
      `~quit or Control-C twice leaves. \`intellec ${this.subcommand} --help\` lists the other ~ actions.`,
    );
    process.stdin.setRawMode(true).setEncoding('utf8');
    process.stdin.on('data', (keys: string) => this.receive(keys.replace(ESCAPE_SEQUENCES, '')));
    process.stdin.on('end', () => (runner.leaving = true));
    try {
      for (;;) {
        const isPaced = !runner.isFlatOut || runner.bench.isWaiting;
        await (isPaced ? runner.keepTime() : runner.run(FLAT_OUT_SLICE_TICKS));
      }
    } finally {
      process.stdin.setRawMode(false);
      process.stderr.write('\n');
    }
  }

  /** Many keys at once are a paste. */
  private receive(keys: string): void {
    this.runner.wake();
    const isPaste = keys.length > 2;
    for (const key of isPaste ? keys.replace(/\r?\n/g, '\r') : keys) {
      try {
        if (key === CONTROL_C && this.lastKey === CONTROL_C) this.runner.leaving = true;
        else if (this.action !== null) this.editAction(this.action, key);
        else if (key === '~') this.beginAction();
        else
          this.runner.bench.perform({
            type: isPaste ? 'paste' : 'type',
            terminal: this.runner.bench.terminalInUse,
            text: key,
          });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        console.error(error.message);
      }
      this.lastKey = key;
    }
  }

  private beginAction(): void {
    this.action = '';
    process.stderr.write('~');
  }

  private editAction(action: string, key: string): void {
    if (key === '\r' || key === '\n' || key === CONTROL_C) {
      this.action = null;
      process.stderr.write('\n');
      if (key === CONTROL_C) return;
      const { perform } = parseAction(action, this.runner.bench);
      if (perform === null) this.runner.leaving = true;
      else perform(this.runner.bench, this.runner.media);
    } else if (key === '\x7f' || key === '\b') {
      this.action = action === '' ? null : action.slice(0, -1);
      process.stderr.write('\b \b');
    } else if (key >= ' ') {
      this.action = action + key;
      process.stderr.write(key);
    }
  }
}
