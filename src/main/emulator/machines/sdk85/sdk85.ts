// The SDK-85 on the bench: its keys, its straps, its display, and how a program gets into it.

import {
  CHIP_TYPES,
  type Hint,
  type MachineCommand,
  type MachineName,
  operate,
  PAGE_BYTES,
  remedy,
} from '../../../../preload/protocol';
import {
  SCANNED_KEYS,
  type Sdk85Action,
  type Sdk85Key,
  type Sdk85View,
} from '../../../../preload/protocol/machines/sdk85';
import { hexNumber, hexWord } from '../../../formats/hex-digits';
import type { Image } from '../../../formats/image';
import { fileError } from '../../../formats/input-error';
import { BLOCK_BYTES, store } from '../../cpus/bus';
import { RST_6_5, RST_7_5 } from '../../cpus/i8085/i8085';
import type { Processor } from '../../cpus/processor';
import type { Machine, MachineContext, Monitor } from '../../machine';
import { requirePower } from '../../power';
import { programBytes } from '../../program-bytes';
import { BusProcessor } from '../../running/bus-processor';
import type { SerialPort } from '../../running/serial-port';
import { schema, type StateOf } from '../../schema';
import type { Pins } from '../../scope/pins';
import { boardState, Sdk85Board } from './board';
import { DIGITS, segmentsAt, textOf } from './display';
import { KeyQueue, keyQueueState } from './key-queue';
import { RAM_BLOCKS } from './memory';
import { pinsOf } from './pins';

const BLANK = CHIP_TYPES['8755A'].blank;

export const sdk85State = schema(({ z, part }) =>
  z.object({ board: part(boardState), keys: part(keyQueueState) }),
);

type Sdk85State = StateOf<typeof sdk85State>;

export class Sdk85 implements Machine<Sdk85State, Sdk85Action, Sdk85View> {
  readonly name: MachineName;
  readonly board: Sdk85Board;
  readonly processor: Processor;
  readonly serialPorts: { readonly teletype: SerialPort };
  readonly monitor: Monitor;
  private readonly keys: KeyQueue;

  constructor({ name, clock }: MachineContext) {
    const board = (this.board = new Sdk85Board(clock));
    this.name = name;
    this.processor = new BusProcessor(name, board.runner);
    this.serialPorts = { teletype: board.port };
    this.keys = new KeyQueue(clock, { isAtRest: () => this.isIdle, press: (key) => this.press(key) });
    this.monitor = {
      start: () => (board.isPowered ? board.reset() : board.setPower(true)),
      get isAboutToStartCold(): boolean {
        return board.cpu.pc === 0;
      },
    };
  }

  get isPowered(): boolean {
    return this.board.isPowered;
  }

  get isIdle(): boolean {
    return this.board.runner.isIdle;
  }

  get isInLongWait(): boolean {
    return this.board.runner.isInLongWait;
  }

  forgetLongWait(): void {
    this.board.runner.forgetLongWait();
  }

  get diagnosis(): string | null {
    const { memory } = this.board.memory;
    const isUsed = memory[0] === BLANK && memory.subarray(0, BLOCK_BYTES).some((byte) => byte !== BLANK);
    return isUsed
      ? "The chip in the monitor's socket has nothing at address 0, so a reset finds no program."
      : null;
  }

  setPower(on: boolean): void {
    this.keys.clear();
    this.board.setPower(on);
  }

  reset(): void {
    this.press('RESET');
  }

  perform(action: Sdk85Action): void {
    const { board } = this;
    switch (action.type) {
      case 'press':
        return this.press(action.key);
      case 'keyIn':
        return this.keys.add(action.keys);
      case 'setConsole':
        board.usesTeletype = action.console === 'teletype';
        return this.reset();
      case 'fitExpansionRam':
        return board.fitExpansionRam(action.on);
      case 'setInput':
        board.switches[action.port] = action.value;
        return;
      case 'setRst65':
        return board.cpu.setPin(RST_6_5, action.on);
    }
  }

  fitChips(roms: readonly (Uint8Array | null)[]): void {
    this.board.fitRoms(roms);
  }

  /** All of a program, or none of it. One that ran on into a chip's repeats would write over its own start. */
  loadImage(name: string, image: Image): void {
    requirePower(this);
    const bytes = programBytes(this.name, name, image);
    const blocks = RAM_BLOCKS.filter((block) => this.processor.isWritable(block));
    const outside = bytes.find(([address]) => blocks.every((block) => address >> 8 !== block >> 8));
    if (outside) {
      const ranges = blocks.map((block) => `${hexNumber(block)} to ${hexNumber(block + PAGE_BYTES - 1)}`);
      throw fileError(
        name,
        `it has a byte for ${hexNumber(outside[0])}, but the SDK-85 has RAM only at ${ranges.join(' and ')}`,
      );
    }
    for (const [address, byte] of bytes) store(this.board.memory, address, byte);
  }

  jump(address: number): void {
    requirePower(this);
    this.board.cpu.startAt(address);
  }

  /** One that takes the monitor's place begins at a reset. */
  commandsToStart(address: number): MachineCommand[] {
    const { name: machine } = this;
    return [address === 0 ? { type: 'reset', machine } : { type: 'jump', machine, address }];
  }

  hint(lacksMonitor: boolean): Hint | null {
    const { name: machine, board } = this;
    if (lacksMonitor || this.diagnosis)
      return {
        text:
          this.diagnosis ??
          `The socket for 0000H to ${hexWord(BLOCK_BYTES - 1)}H is empty or blank, so a reset finds no program.`,
        remedy: remedy('Restore the monitor', { type: 'restoreMonitor', machine }),
      };
    if (board.runner.isHalted && !board.cpu.interruptsEnabled)
      return {
        text: `The processor has halted at ${hexWord((board.cpu.pc - 1) & 0xffff)}H. RESET starts what is at address 0.`,
        remedy: remedy('Press RESET', { type: 'reset', machine }),
      };
    if (board.usesTeletype || !board.port.hasHadInput) return null;
    return {
      text: 'The SDK-85 is strapped for its keypad, so it does not hear the teletype.',
      remedy: remedy('Use the teletype', operate(machine, { type: 'setConsole', console: 'teletype' })),
    };
  }

  pins(): Pins {
    return pinsOf(this.board);
  }

  view(): Sdk85View {
    const { keypad, usesTeletype, hasExpansionRam, ports, cpu, port } = this.board;
    const segments = Array.from({ length: DIGITS }, (_, digit) => segmentsAt(keypad, digit));
    return {
      segments,
      text: textOf(segments),
      console: usesTeletype ? 'teletype' : 'keypad',
      hasExpansionRam,
      ports,
      rst65: (cpu.pins & RST_6_5) !== 0,
      baud: port.baud,
    };
  }

  save(): Sdk85State {
    return { board: this.board.save(), keys: this.keys.state };
  }

  restore({ board, keys }: Sdk85State): void {
    this.board.restore(board);
    this.keys.state = keys;
  }

  private press(key: Sdk85Key): void {
    const { board } = this;
    if (!board.isPowered) return;
    if (key === 'RESET') board.reset();
    else if (key === 'VECT') for (const isHigh of [true, false]) board.cpu.setPin(RST_7_5, isHigh);
    else board.pressKey(SCANNED_KEYS.indexOf(key));
  }
}
