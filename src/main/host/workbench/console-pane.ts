// The command console in the window: what it has printed, and the command that is running.

import { dirname, resolve } from 'node:path';
import type { ConsoleView } from '../../../preload/protocol';
import { Console, type ConsoleHost, type Work } from '../../emulator/debug/console/console';
import { InputError } from '../../formats/input-error';
import { includedPath, readSource } from '../assemble-file';
import type { BenchControl } from '../bench-control';
import { readProgramToLoad } from '../console-files';
import { allowedPath, type Picked } from './allowed-paths';
import type { Sources } from './sources';

const LINES_KEPT = 500;
const TURN_MS = 3;

export class ConsolePane {
  private readonly console: Console;
  private lines: readonly string[] = ['HELP lists the commands.'];
  private work: Work | null = null;
  /** The script last picked in a dialog, whose folder the console may then read from. */
  private script: Picked | null = null;

  constructor(
    private readonly control: BenchControl,
    private readonly sources: Pick<Sources, 'state'>,
  ) {
    const host: ConsoleHost = {
      print: (line) => this.print(line),
      readScript: (name, from) => readSource(this.pathOf(name, from)),
      readProgram: (name, from, machine, address) =>
        readProgramToLoad(
          this.pathOf(name, from),
          machine,
          address,
          (included) => void this.pathOf(included, from),
        ),
    };
    this.console = new Console(control.debug, host);
    control.onInterrupt(() => this.abandon());
  }

  get isBusy(): boolean {
    return this.work !== null;
  }

  get view(): ConsoleView {
    return { lines: this.lines, prompt: this.console.prompt };
  }

  enter(text: string): void {
    this.control.interruptDebugging();
    this.print(this.console.prompt + text);
    this.work = this.console.enter(text);
    this.update();
  }

  runScript(path: string): void {
    const script = readSource(path);
    this.control.interruptDebugging();
    this.script = { path, named: [] };
    this.work = this.console.runScript(script);
  }

  abandon(): void {
    if (this.work === null) return;
    this.work.return();
    this.work = null;
    this.print('Interrupted.');
  }

  /** The way out of a block other than END, which would run it. */
  cancelBlock(): void {
    if (!this.console.isBlockOpen) return;
    this.console.cancelBlock();
    this.print('The open block is dropped.');
  }

  /** Works until the bench has to run, or its turn is up. */
  update(): void {
    if (this.work === null) return;
    const endMs = performance.now() + TURN_MS;
    try {
      do if (this.work.next().done) this.work = null;
      while (this.work !== null && this.control.debug.stop !== null && performance.now() < endMs);
    } catch (error) {
      this.work = null;
      if (!(error instanceof InputError)) throw error;
      this.print(error.message);
    }
  }

  private print(line: string): void {
    this.lines = [...this.lines.slice(1 - LINES_KEPT), line];
  }

  /** A typed name is looked for beside the source on the workbench, and a script's beside that script. */
  private pathOf(name: string, from: string | null): string {
    const { picked } = this.sources.state;
    const isOfScript =
      this.script !== null && (picked === null || from?.startsWith(dirname(this.script.path)) === true);
    return allowedPath(
      isOfScript ? this.script : picked,
      from === null ? name : resolve(includedPath(name, from)),
    );
  }
}
