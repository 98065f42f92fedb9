// The command console in the window: what it has printed, and the work that it has in hand.

import { dirname, resolve } from 'node:path';
import { Console, type ConsoleHost, type Work } from '../../emulator/debug/console/console';
import { InputError } from '../../formats/input-error';
import { includedPath, readSource } from '../assemble-file';
import { readProgramToLoad } from '../console-files';
import type { LiveBench } from '../live-bench';
import { type Picked, allowedPath } from './allowed-paths';
import type { Workbench } from './workbench';

const LINES_KEPT = 500;
const TURN_MS = 3;

export interface ConsoleView {
  readonly lines: readonly string[];
  readonly prompt: string;
}

export class ConsolePane {
  private readonly console: Console;
  private lines: readonly string[] = ['HELP lists the commands.'];
  private work: Work | null = null;
  /** The script last picked in a dialog, whose folder the console may then read from. */
  private script: Picked | null = null;

  constructor(
    private readonly live: LiveBench,
    private readonly workbench: Workbench,
  ) {
    const host: ConsoleHost = {
      print: (line) => this.print(line),
      readScript: (name, from) => readSource(this.pathOf(name, from)),
      readProgram: (name, from, kit, address) =>
        readProgramToLoad(
          this.pathOf(name, from),
          kit,
          address,
          (included) => void this.pathOf(included, from),
        ),
    };
    this.console = new Console(live.debug, host);
  }

  get isBusy(): boolean {
    return this.work !== null;
  }

  get view(): ConsoleView {
    return { lines: this.lines, prompt: this.console.prompt };
  }

  enter(text: string): void {
    this.workbench.debugPane.interrupt();
    this.print(this.console.prompt + text);
    this.work = this.console.enter(text);
    this.update();
  }

  runScript(path: string): void {
    const script = readSource(path);
    this.workbench.debugPane.interrupt();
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
      while (this.work !== null && this.live.debug.stop !== null && performance.now() < endMs);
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
    const { picked } = this.workbench.sources.state;
    const isOfScript =
      this.script !== null && (picked === null || from?.startsWith(dirname(this.script.path)) === true);
    return allowedPath(
      isOfScript ? this.script : picked,
      from === null ? name : resolve(includedPath(name, from)),
    );
  }
}
