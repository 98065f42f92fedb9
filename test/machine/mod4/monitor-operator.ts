// An operator at an Intellec 4 that runs its monitor.

import { newBench } from '../../../src/main/host/new-bench';
import { operate, programmerPlaceOf } from '../../../src/preload/protocol';
import type { Mod4Action, Mod4Model } from '../../../src/preload/protocol/machines/mod4';
import { Operator } from '../operator';

export const MODELS = ['mod4', 'mod40'] as const;
export const PROMPT = '\r\n.';
export const ERROR = `*${PROMPT}`;
export const BLANK_TAPE = '\0'.repeat(60);

/** Every value once in 256, and no two neighbours alike. */
export const pattern = (length: number) => Array.from({ length }, (_, index) => (index * 37 + 11) & 0xff);

export class MonitorOperator extends Operator {
  override readonly bench;
  override patienceSeconds = 600;

  constructor(readonly model: Mod4Model = 'mod4') {
    super({ cold: true });
    this.bench = newBench(model);
    this.bench.teletype.onPrint = (byte) => (this.printed += String.fromCharCode(byte & 0x7f));
    this.perform({ type: 'startMonitor', machine: model });
    this.settle();
  }

  get board() {
    return this.bench.machines[this.model].board;
  }

  override settle() {
    return this.runUntil(() => this.bench.isAtRest && this.bench.forecast().kind !== 'busy');
  }

  /** Types a command and RETURN. Returns what came between their echo, with its line feed, and the next prompt. */
  command(text: string) {
    const paper = this.type(`${text}\r`);
    const echo = `${text}\r\n`;
    if (!paper.startsWith(echo) || !paper.endsWith(PROMPT)) throw new Error(JSON.stringify(paper));
    return paper.slice(echo.length, -PROMPT.length);
  }

  /** The tape that those commands leave, with the punch on throughout. */
  punch(...commands: string[]) {
    this.setPunch(true);
    for (const text of commands) this.command(text);
    this.setPunch(false);
    return this.tearOffTape();
  }

  act(action: Mod4Action) {
    this.perform(operate(this.model, action));
  }

  /** Returns what is printed afterwards. */
  reset(mode: 'SYSTEM' | 'CPU' = 'SYSTEM') {
    this.act({ type: 'setSwitch', name: 'MODE', on: mode === 'SYSTEM' });
    this.act({ type: 'press', name: 'RESET' });
    return this.runFor(0.01) + this.settle();
  }

  override poke(address: number, bytes: ArrayLike<number>) {
    const image = { segments: [{ address, bytes: Uint8Array.from(bytes) }] };
    this.perform({ type: 'loadImage', machine: this.model, name: 'test', image });
  }

  override peek(address: number, count = 1) {
    return Array.from({ length: count }, (_, offset) => this.board.memory.peek((address + offset) & 0xfff));
  }

  override insertProm(cells?: ArrayLike<number>) {
    const place = programmerPlaceOf(this.model);
    this.perform({ type: 'addChip', place, cells: cells && Uint8Array.from(cells) });
  }

  override get promCells() {
    return [...(this.bench.chips.chipAt(programmerPlaceOf(this.model))?.cells ?? [])];
  }

  powerProgrammer() {
    this.act({ type: 'setSwitch', name: 'PRGM PROM PWR', on: true });
  }
}
