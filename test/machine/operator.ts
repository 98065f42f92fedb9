// An operator at the bench, for whole-machine tests. Everything goes through the bench's commands.

import { assemble } from '../../src/main/assembler/assemble';
import type { Bench } from '../../src/main/emulator/bench/bench';
import { TICKS_PER_SECOND } from '../../src/main/emulator/bench/scheduler';
import type { Image } from '../../src/main/formats/image';
import { readIntelHex } from '../../src/main/formats/intel-hex';
import { newBench } from '../../src/main/host/new-bench';
import {
  PROGRAMMER,
  type RamKilobytes,
  type Station,
  type SwitchName,
  type TerminalName,
} from '../../src/preload/protocol';
import { commandFor } from '../released';

export const bytesOf = (text: string) => Uint8Array.from(Buffer.from(text, 'latin1'));
export const textOf = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');

/** Cross-assembles a test's own program. */
export function assembled(text: string): Image {
  const { image, errors } = assemble({ name: 'test.asm', text });
  if (errors.length > 0) throw new Error(errors.map(({ line, message }) => `${line}: ${message}`).join('\n'));
  return image;
}

const STATUS_LAMPS = ['RUN', 'WAIT', 'HALT', 'HOLD', 'SRCH COMPL', 'ACCESS REQ', 'INT REQ', 'INT DISABLE'];
const CYCLE_LAMPS = ['FETCH', 'MEM', 'I/O', 'DA', 'READ', 'WRITE', 'INT', 'STACK'];

export class Operator {
  readonly bench: Bench = newBench();
  /** Every byte that the teletype's printer has received, NULs too, without bit 7. */
  printed = '';
  /** How long any one wait may take, in emulated seconds, before the test fails. */
  patienceSeconds = 40_000;

  /** Comes up at the monitor's prompt, unless `cold`: then the key is still off. */
  constructor({ ramKilobytes = 16, cold = false }: { ramKilobytes?: RamKilobytes; cold?: boolean } = {}) {
    this.bench.teletype.onPrint = (byte) => (this.printed += String.fromCharCode(byte & 0x7f));
    this.perform({ type: 'fitRam', kilobytes: ramKilobytes });
    if (cold) return;
    this.perform({ type: 'startMonitor' });
    this.settle();
  }

  perform(command: object) {
    this.bench.perform(commandFor(this.bench, command));
  }

  // Time. Each of these returns what the teletype printed meanwhile.

  runFor(seconds: number) {
    return this.printing(() => this.bench.runFor(Math.round(seconds * TICKS_PER_SECOND)));
  }

  runUntil(done: () => boolean) {
    return this.printing(() => {
      const start = this.bench.now;
      while (!done()) {
        const elapsed = this.bench.now - start;
        if (elapsed > this.patienceSeconds * TICKS_PER_SECOND) {
          throw new Error(`gave up waiting; the paper ends ${JSON.stringify(this.printed.slice(-300))}`);
        }
        this.bench.runFor(Math.max(20_000, Math.floor(elapsed / 32)));
      }
    });
  }

  runUntilPrinted(text: string) {
    const from = this.printed.length;
    return this.runUntil(() => {
      if (this.printed.includes(text, from)) return true;
      if (this.bench.isIdle)
        throw new Error(`never printed ${text}: ${JSON.stringify(this.printed.slice(from))}`);
      return false;
    });
  }

  /** Runs until every device is at rest and the program waits for a key, halts, or loops for good. */
  settle() {
    const { bench } = this;
    const ports = Object.values(bench.machines.mod80.serialPorts);
    return this.runUntil(() => bench.isAtRest && ports.some((port) => port.forecast().kind !== 'busy'));
  }

  // The terminals.

  /** Types each key when the program waits for it, then settles. `\r` and `\n` are the two keys. */
  type(keys: string, terminal: TerminalName = 'teletype') {
    return keys
      .split(/(\n)/)
      .map((text) => {
        if (text === '\n') this.perform({ type: 'type', terminal, text });
        else this.startTyping(text, terminal);
        return this.settle();
      })
      .join('');
  }

  /** Queues keys and lets no time pass. A line ending of any kind is RETURN. */
  startTyping(text: string, terminal: TerminalName = 'teletype') {
    this.perform({ type: 'paste', terminal, text });
  }

  pressBreak(terminal: TerminalName = 'teletype') {
    this.perform({ type: 'break', terminal });
  }

  get crtText() {
    return this.bench.crt.paper.text();
  }

  // Tape.

  mountTape(tape: string | Uint8Array, reader: Station = 'teletype') {
    const frames = typeof tape === 'string' ? bytesOf(tape) : tape;
    this.perform({ type: 'mountTape', reader, tape: { name: 'test', frames } });
  }

  rewind(reader: Station = 'teletype') {
    this.perform({ type: 'windTape', reader, position: 0 });
  }

  setPunch(on: boolean) {
    this.perform({ type: 'setPunch', on });
  }

  /** What has been punched, a character for each frame. */
  tearOffTape(punch: Station = 'teletype') {
    const punched = textOf(this.bench.punch(punch).frames);
    if (punched !== '') this.perform({ type: 'tearOffTape', punch });
    return punched;
  }

  // Memory.

  /** Puts an image, or a hex tape, straight into RAM. */
  load(image: Image | string) {
    const loaded = typeof image === 'string' ? readIntelHex('test.hex', bytesOf(image)) : image;
    this.perform({ type: 'loadImage', name: 'test', image: loaded });
  }

  poke(address: number, bytes: ArrayLike<number>) {
    this.load({ segments: [{ address, bytes: Uint8Array.from(bytes) }] });
  }

  peek(address: number, count = 1) {
    return Array.from({ length: count }, (_, offset) =>
      this.bench.machines.mod80.peek((address + offset) & 0xffff),
    );
  }

  // The programming socket.

  insertProm(cells?: ArrayLike<number>) {
    this.perform({ type: 'addChip', place: { in: 'programmer' }, cells: cells && Uint8Array.from(cells) });
  }

  get promCells() {
    return [...(this.bench.chips.chipAt(PROGRAMMER)?.cells ?? [])];
  }

  // The front panel. These let no time pass.

  set(name: SwitchName, on = true) {
    this.perform({ type: 'setSwitch', name, on });
  }

  press(name: SwitchName) {
    this.perform({ type: 'press', name });
  }

  setSwitches(value: number) {
    this.perform({ type: 'setDataSwitches', value });
  }

  /** The lamps that are at least half lit. */
  lamps() {
    const lit = this.bench.machines.mod80.lamps.take().map((share) => share >= 0.5);
    const value = (from: number, to: number) =>
      lit.slice(from, to).reduce((sum, on) => 2 * sum + Number(on), 0);
    return {
      status: STATUS_LAMPS.filter((_, index) => lit[index]),
      cycle: CYCLE_LAMPS.filter((_, index) => lit[8 + index]),
      address: value(16, 32),
      data: value(32, 40),
      register: value(40, 48),
    };
  }

  private printing(action: () => void) {
    const from = this.printed.length;
    action();
    return this.printed.slice(from);
  }
}
