// What the window's helpers work the bench with: commands, the debugger, the speed, and notices for the user.

import { COMPUTER, type Notice, type Remedy } from '../../preload/protocol';
import type { Bench } from '../emulator/bench/bench';
import type { Command } from '../emulator/bench/perform';
import { ticksOfMs } from '../emulator/bench/scheduler';
import { Debugger } from '../emulator/debug/debugger';

import { unpackingFor } from './delivered-chips';

const SIGN_ON_TICKS = ticksOfMs(4_000);

export class BenchControl {
  readonly debug: Debugger;
  fullSpeed = false;
  notice: Notice | null = null;
  afterCommand: (() => void) | null = null;
  private readonly interruptListeners: (() => void)[] = [];

  /** `markActive` says that the user has done something, so the next frames must be prompt. */
  constructor(
    readonly bench: Bench,
    readonly markActive: () => void,
  ) {
    this.debug = new Debugger(bench);
  }

  /** Every command goes this way, so that history has it. */
  perform(command: Command): void {
    this.markActive();
    const unpacking = unpackingFor(this.bench, command);
    if (unpacking) this.debug.timeline.perform(unpacking);
    this.debug.timeline.perform(command);
    this.afterCommand?.();
  }

  notify(kind: Notice['kind'], text: string, more: Pick<Notice, 'canUndo'> = {}): void {
    this.markActive();
    this.notice = { id: (this.notice?.id ?? 0) + 1, kind, text, ...more };
  }

  /** Gives the last notice a button. */
  offer(remedy: Remedy): void {
    if (this.notice) this.notice = { ...this.notice, remedy };
  }

  /** The sign-on takes over three seconds to print, which a first launch need not wait for. */
  startAtPrompt(): void {
    this.perform({ type: 'startMonitor', machine: COMPUTER });
    this.debug.runFor(SIGN_ON_TICKS);
  }

  /** Gives up any search or console command that is under way. */
  interruptDebugging(): void {
    for (const listener of this.interruptListeners) listener();
  }

  onInterrupt(listener: () => void): void {
    this.interruptListeners.push(listener);
  }
}
