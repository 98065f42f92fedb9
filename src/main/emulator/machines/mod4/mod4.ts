// An Intellec 4 on the bench: its cards, its panel, the programming socket and the fast reader.

import {
  factsOf,
  type Hint,
  type MachineCommand,
  operate,
  PAGE_BYTES,
  withSwitchesSet,
} from '../../../../preload/protocol';
import {
  MOD4_SPRING_SWITCHES,
  type Mod4Action,
  type Mod4Switch,
  type Mod4View,
  OWN_SWITCHES,
} from '../../../../preload/protocol/machines/mod4';
import { hexNumber } from '../../../formats/hex-digits';
import type { Image } from '../../../formats/image';
import { fileError, InputError } from '../../../formats/input-error';
import { ticksOfMs } from '../../bench/scheduler';
import type { TapeTransport } from '../../bench/teletype/tape';
import { Programmer, type ProgrammerState } from '../../chips/programmer';
import { disassemble4004 } from '../../cpus/i4004/disassemble';
import { I4040 } from '../../cpus/i4004/i4040';
import type { Machine, MachineContext, Monitor } from '../../machine';
import { PROGRAM_BYTES } from '../../mcs4/board';
import { programIn } from '../../mcs4/board-machine';
import type { Pages } from '../../mcs4/diagnosis';
import { connectProgrammer } from '../../mcs4/programmer-card';
import { SerialBoardMachine, type SerialBoardMachineState } from '../../mcs4/serial-board-machine';
import { cautionOnCounting, cautionOnRecordTypes } from '../../mcs4/tape-cautions';
import { requirePower } from '../../power';
import { programBytes } from '../../program-bytes';
import type { Mod4Board, Mod4Wiring } from './board';
import { hintFor } from './hints';
import { DARK, PanelLamps } from './lamps';
import { workSwitch } from './panel';
import type { BusLamps } from './search';

const RESET_TICKS = ticksOfMs(1);
const TURN_THE_KEY = 'turn the POWER key first';

export interface Mod4State extends SerialBoardMachineState<Mod4Wiring> {
  readonly programmer: ProgrammerState;
}

export class Mod4
  extends SerialBoardMachine<Mod4Wiring, Mod4Board>
  implements Machine<Mod4State, Mod4Action, Mod4View>
{
  readonly programmer: Programmer;
  readonly monitor: Monitor;
  protected override readonly diagnosisOptions = { allows4040: this.board.has4040 };
  private readonly lamps = new PanelLamps(this.board);
  private readonly fastReader: TapeTransport;
  /** A machine that is off looks the same until it is touched. */
  private viewWhileOff: Mod4View | null = null;

  constructor(context: MachineContext, board: Mod4Board) {
    super(context, board);
    const { memory, reader } = board;
    const hasPower = (): boolean => this.isPowered && board.switches['PRGM PROM PWR'];
    this.programmer = new Programmer(context.clock, hasPower, 'PRGM PROM PWR');
    // With the power off, only the monitor can mean to burn: to another program the port is just a port.
    connectProgrammer(board, this.programmer, this.runner, () => hasPower() || memory.bank === 'MON');
    this.fastReader = context.fastReader;
    this.runner.syncListeners.push(() => {
      if (reader.state.phase === 'wanted') reader.feed(this.fastReader.nextFrame());
    });
    this.monitor = {
      start: () => {
        this.setPower(true);
        if (board.switches.STOP) this.setSwitch('STOP', false);
        for (const action of this.actionsToRelease()) this.perform(action);
        this.perform({ type: 'press', name: 'MON' });
      },
      cautionOn: (tape) =>
        memory.bank === 'MON' ? (cautionOnRecordTypes(tape) ?? cautionOnCounting(tape)) : undefined,
      get hasNoTimeOut(): boolean {
        return memory.bank === 'MON';
      },
      get isAboutToStartCold(): boolean {
        return memory.bank !== 'MON' || board.cpu.pc === 0;
      },
    };
  }

  override setPower(on: boolean): void {
    const { board } = this;
    this.viewWhileOff = null;
    if (on === this.isPowered) return;
    this.runner.catchUp();
    board.switches = { ...board.switches, POWER: on };
    super.setPower(on);
    board.memory.powerDown();
    board.connectBank();
    if (board.cpu instanceof I4040) board.cpu.stopRequested = board.switches.STOP;
  }

  override reset(): void {
    this.perform({ type: 'press', name: 'RESET' });
  }

  perform(action: Mod4Action): void {
    const { board, runner } = this;
    this.viewWhileOff = null;
    switch (action.type) {
      case 'setSwitch':
        return this.setSwitch(action.name, action.on);
      case 'press':
        return [false, true, false].forEach((on) => this.setSwitch(action.name, on));
      case 'setDataSwitches':
        return runner.change(() => (board.dataSwitches = withSwitchesSet(board.dataSwitches, action, 0xfff)));
      case 'setPasses':
        return runner.change(() => (board.passes = withSwitchesSet(board.passes, action, 0xfff)));
      case 'interrupt': {
        const { cpu } = board;
        if (!(cpu instanceof I4040)) throw new InputError("the MOD 4's 4004 has no interrupt");
        requirePower(this, TURN_THE_KEY);
        return runner.change(() => (cpu.interruptRequested = true));
      }
    }
  }

  /** The PROM card's sockets come first, and then the monitor's. */
  override fitChips(pages: Pages): void {
    const { board } = this;
    const onCard = pages.slice(0, PROGRAM_BYTES / PAGE_BYTES);
    this.noteChips(onCard);
    this.runner.change(() => {
      board.memory.proms = { PROM: programIn(onCard), MON: programIn(pages.slice(onCard.length)) };
      board.connectBank();
    });
  }

  /** Into the program RAM, whichever bank is running. */
  loadImage(name: string, image: Image): void {
    requirePower(this, TURN_THE_KEY);
    const bytes = programBytes(this.name, name, image);
    const [beyond] = bytes.find(([address]) => address >= PROGRAM_BYTES) ?? [];
    if (beyond !== undefined)
      throw fileError(name, `it has a byte for ${hexNumber(beyond)}, but the program RAM ends at 0FFFH`);
    this.runner.change(() => bytes.forEach(([address, byte]) => this.board.memory.write(address, [byte])));
  }

  /** The monitor has no command that starts a program: a rocker does. */
  commandsToStart(address: number, _image: Image, from: 'memory' | 'sockets'): MachineCommand[] {
    const { model: machine } = this.board;
    if (from === 'sockets') return [operate(machine, { type: 'press', name: 'PROM' })];
    return [operate(machine, { type: 'press', name: 'RAM' }), { type: 'jump', machine, address }];
  }

  actionsToPowerProgrammer(on: boolean): Mod4Action[] {
    return [{ type: 'setSwitch', name: 'PRGM PROM PWR', on }];
  }

  actionsToRelease(): Mod4Action[] {
    const held = MOD4_SPRING_SWITCHES.filter((name) => this.board.switches[name]);
    return held.map((name) => ({ type: 'setSwitch', name, on: false }));
  }

  noticeTapes(): void {
    const { reader, cpu } = this.board;
    if (reader.state.phase === 'waiting' && this.fastReader.hasFrame)
      this.runner.change(() => reader.retry(cpu.cycles));
  }

  hint(lacksMonitor: boolean): Hint | null {
    const diagnosis = this.isPowered && this.board.memory.bank === 'PROM' ? this.diagnosis : null;
    return hintFor(this.board, { lacksMonitor, diagnosis });
  }

  view(isFrozen: boolean): Mod4View {
    if (this.viewWhileOff) return this.viewWhileOff;
    const { switches, dataSwitches, passes, search, memory, outputs, ram, cpu } = this.board;
    if (isFrozen) this.catchUp();
    const { lamps, still } = this.isPowered ? this.lamps.take(isFrozen) : { lamps: DARK, still: null };
    const view = {
      ...this.insideView(),
      switches,
      dataSwitches,
      passes,
      searchAddress: search.address,
      lamps,
      bank: memory.bank,
      instruction: still?.isFirst ? this.instructionAt(still) : null,
      romOutputs: [...outputs],
      ramOutputs: ram.map(({ port }) => port),
      isInterruptRequested: cpu instanceof I4040 && cpu.interruptRequested,
    };
    if (!this.isPowered) this.viewWhileOff = view;
    return view;
  }

  override save(): Mod4State {
    return { ...super.save(), programmer: this.programmer.save() };
  }

  override restore(state: Mod4State): void {
    super.restore(state);
    this.programmer.restore(state.programmer);
    this.viewWhileOff = null;
  }

  private setSwitch(name: Mod4Switch, on: boolean): void {
    const { board, runner } = this;
    const otherModel = board.model === 'mod4' ? 'mod40' : 'mod4';
    if (OWN_SWITCHES[otherModel].includes(name))
      throw new InputError(`the ${factsOf(this.name).title} has no ${name} switch`);
    if (name === 'POWER') return this.setPower(on);
    if (on === board.switches[name]) return;
    runner.change(() => {
      board.switches = { ...board.switches, [name]: on };
      if (!this.isPowered || !workSwitch(board, name, on)) return;
      super.reset();
      runner.holdFor(RESET_TICKS);
    });
  }

  private instructionAt({ address, byte }: BusLamps): string {
    const { board } = this;
    const next = (address + 1) % PROGRAM_BYTES;
    const second = board.switches['CMA ENABLE'] ? board.memory.peek(next) : board.fetch(next);
    return disassemble4004(address, [byte, second]).text;
  }
}
