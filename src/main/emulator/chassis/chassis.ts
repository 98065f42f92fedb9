// The Intellec 8's chassis: the backplane that joins a CPU card to memory, the I/O boards and the front panel.
// Intellec 8/MOD 80 Operator's Manual, section 2.

import type { z } from 'zod';
import {
  type ChassisAction,
  type ChassisView,
  CPU_FAMILIES,
  factsOf,
  type MachineName,
  RAM_KILOBYTES,
  SPRING_SWITCHES,
  SWITCH_NAMES,
  type SwitchName,
  type TerminalName,
  withSwitchesSet,
} from '../../../preload/protocol';
import type { Image } from '../../formats/image';
import { InputError } from '../../formats/input-error';
import type { Programmer } from '../chips/programmer';
import { FETCH } from '../cpus/bus';
import type { BusCpu, CpuCard } from '../cpus/cpu-card';
import type { Processor } from '../cpus/processor';
import type { Machine, MachineContext } from '../machine';
import { requirePower } from '../power';
import { programBytes } from '../program-bytes';
import { busPins } from '../running/bus-pins';
import { BusProcessor } from '../running/bus-processor';
import { CpuRunner } from '../running/cpu-runner';
import { stepperState } from '../running/cycle-stepper';
import { type SerialPort, serialPortState } from '../running/serial-port';
import { UartPort } from '../running/uart-port';
import { type Declared, type FieldsByType, schema, type StateOf } from '../schema';
import type { Pins } from '../scope/pins';
import { FrontPanel, frontPanelState } from './front-panel';
import { CONTROL_PORT, CRT_STATUS_PORT, IoBoards, ioBoardsState, LAMP_PORT } from './io-boards';
import { Memory, type MemoryState, memoryState } from './memory';
import type { ChassisModel } from './model';
import { PanelLamps } from './panel-lamps';

const TURN_THE_KEY = 'turn the POWER key first';

const backplaneState = schema(({ z, part }) =>
  z.object({
    stepper: part(stepperState),
    io: part(ioBoardsState),
    panel: part(frontPanelState),
    teletypePort: part(serialPortState),
    crtPort: part(serialPortState),
  }),
);

export type ChassisState<Cpu extends BusCpu> = StateOf<typeof backplaneState> & {
  cpu: ReturnType<Cpu['save']>;
  memory: MemoryState;
};

export function chassisState<Cpu extends BusCpu>(card: CpuCard<Cpu>): Declared<z.ZodType<ChassisState<Cpu>>> {
  const { addressSpace } = CPU_FAMILIES[card.family];
  return ({ part }) =>
    part(backplaneState).extend({ cpu: part(card.state), memory: part(memoryState, addressSpace) });
}

export const chassisActions = schema(({ z, flag, word }): FieldsByType<ChassisAction> => ({
  setSwitch: { name: z.enum(SWITCH_NAMES), on: flag },
  press: { name: z.enum(SPRING_SWITCHES) },
  setDataSwitches: { value: word, mask: word.optional() },
  stepInstruction: {},
  fitRam: { kilobytes: z.literal(RAM_KILOBYTES) },
}));

export class Chassis<Cpu extends BusCpu> implements Machine<ChassisState<Cpu>, ChassisAction, ChassisView> {
  readonly name: MachineName;
  readonly memory: Memory;
  readonly io: IoBoards;
  readonly panel: FrontPanel;
  readonly lamps: PanelLamps;
  readonly runner: CpuRunner<Cpu>;
  readonly processor: Processor;
  readonly serialPorts: Readonly<Record<TerminalName, SerialPort>>;

  constructor(
    context: MachineContext,
    readonly model: ChassisModel<Cpu>,
  ) {
    const { card } = model;
    const { name, clock } = context;
    this.name = name;
    const memory = (this.memory = new Memory(
      factsOf(name).sockets.firstAddress,
      CPU_FAMILIES[card.family].addressSpace,
    ));
    const io = (this.io = new IoBoards(
      context,
      {
        toTerminal: (terminal, byte) => this.serialPorts[terminal].terminal?.receive(byte),
        setReaderRelay: (closed) => {
          this.serialPorts.teletype.noteUse();
          this.serialPorts.teletype.terminal?.setReaderRelay?.(closed);
        },
        hasProgrammingPower: () => this.isPowered && this.panel.switches['PRGM PROM PWR'],
      },
      { firstOutput: model.firstOutputPort, count: card.ports.count },
    ));
    const panel = (this.panel = new FrontPanel(
      memory,
      io,
      {
        runner: () => this.runner,
        registerLamps: () => model.registerLamps?.(this.cpu) ?? io.lampLatch,
        reset: () => this.resetCards(),
        powerChanged: () => this.powerChanged(),
      },
      model,
    ));
    this.lamps = new PanelLamps(panel);
    this.runner = new CpuRunner(card, clock, {
      memory: memory.visible,
      writablePages: memory.writablePages,
      lines: panel,
      lamps: this.lamps,
      input: (port) => io.input(port),
      output: (port, data) => io.output(port, data),
      peekPort: (port) => panel.peekPort(port),
      tryInput: (port) =>
        panel.switches.SENSE || !IoBoards.inputHasEffect(port) ? panel.peekPort(port) : null,
      isPassiveOutput: (port) => port === LAMP_PORT,
      isPowered: () => panel.switches.POWER,
      whyHeld: () => panel.whyHolding,
      needsEveryCycle: () => panel.switches['SRCH-WAIT'],
      inputsWillChange: () => io.inputsWillChange,
      settle: () => panel.settle(),
    });
    this.runner.noticePower();
    this.processor = new BusProcessor(name, this.runner);
    const isReadable = (): boolean => !panel.switches.SENSE;
    this.serialPorts = {
      teletype: new UartPort(this.runner, {
        isReadable,
        uart: io.teletypeUart,
        statusPort: CONTROL_PORT,
        isRelayClosed: () => io.isRelayClosed,
      }),
      crt: new UartPort(this.runner, { isReadable, uart: io.crtUart, statusPort: CRT_STATUS_PORT }),
    };
  }

  get cpu(): Cpu {
    return this.runner.cpu;
  }

  get programmer(): Programmer {
    return this.io.programmer;
  }

  get isPowered(): boolean {
    return this.panel.switches.POWER;
  }

  get isIdle(): boolean {
    return this.runner.isIdle;
  }

  get isInLongWait(): boolean {
    return this.runner.isInLongWait;
  }

  forgetLongWait(): void {
    this.runner.forgetLongWait();
  }

  get fittings(): Machine<unknown, ChassisAction>['fittings'] {
    return this.model.ramKilobytes.map((kilobytes) => ({
      label: `${kilobytes}K of RAM`,
      isChosen: kilobytes === this.memory.ramKilobytes,
      action: { type: 'fitRam', kilobytes },
    }));
  }

  peek(address: number): number {
    return this.memory.visible[address];
  }

  setPower(on: boolean): void {
    this.setSwitch('POWER', on);
  }

  reset(): void {
    this.perform({ type: 'press', name: 'RESET' });
  }

  perform(action: ChassisAction): void {
    const { panel } = this;
    switch (action.type) {
      case 'setSwitch':
        return this.setSwitch(action.name, action.on);
      case 'press':
        return [false, true, false].forEach((on) => this.setSwitch(action.name, on));
      case 'setDataSwitches':
        panel.dataSwitches = withSwitchesSet(panel.dataSwitches, action);
        return;
      case 'stepInstruction':
        return panel.stepInstruction();
      case 'fitRam':
        if (!this.model.ramKilobytes.includes(action.kilobytes))
          throw new InputError(`the ${this.processor.family} cannot address ${action.kilobytes}K`);
        return this.memory.fitRam(action.kilobytes);
    }
  }

  fitChips(pages: readonly (Uint8Array | null)[]): void {
    this.memory.fitProms(pages);
  }

  loadImage(name: string, image: Image): void {
    requirePower(this, TURN_THE_KEY);
    this.memory.load(name, programBytes(this.name, name, image));
  }

  jump(address: number): void {
    requirePower(this, TURN_THE_KEY);
    this.processor.setRegister('PC', address);
    this.panel.cancelReset();
    this.cpu.startAt(address);
    this.runner.restartInstruction();
  }

  /** DEP alone can be left down on purpose. */
  actionsToRelease(): ChassisAction[] {
    const held = SPRING_SWITCHES.filter((name) => name !== 'DEP' && this.panel.switches[name]);
    return held.map((name) => ({ type: 'setSwitch', name, on: false }));
  }

  actionsToPowerProgrammer(on: boolean): ChassisAction[] {
    return [{ type: 'setSwitch', name: 'PRGM PROM PWR', on }];
  }

  pins(): Pins {
    return busPins(this.runner, this.io.wiredPorts);
  }

  view(isFrozen: boolean): ChassisView {
    const { switches, dataSwitches } = this.panel;
    return {
      switches,
      dataSwitches,
      lamps: this.lamps.takeSteady(isFrozen),
      ramKilobytes: this.memory.ramKilobytes,
      instruction: isFrozen || this.runner.isStopped ? this.instructionOnLamps() : null,
    };
  }

  save(): ChassisState<Cpu> {
    return {
      cpu: this.cpu.save() as ReturnType<Cpu['save']>,
      stepper: this.runner.stepper.save(),
      memory: this.memory.save(),
      io: this.io.save(),
      panel: this.panel.save(),
      teletypePort: this.serialPorts.teletype.save(),
      crtPort: this.serialPorts.crt.save(),
    };
  }

  restore(state: ChassisState<Cpu>): void {
    this.cpu.restore(state.cpu);
    this.runner.stepper.restore(state.stepper);
    this.memory.restore(state.memory);
    this.io.restore(state.io);
    this.panel.restore(state.panel);
    this.serialPorts.teletype.restore(state.teletypePort);
    this.serialPorts.crt.restore(state.crtPort);
    this.runner.noticePower();
  }

  private setSwitch(name: SwitchName, on: boolean): void {
    this.panel.set(name, on);
    if (name === 'RESET' && on) for (const port of Object.values(this.serialPorts)) port.discardTypedKeys();
  }

  /** A RESET that is an interrupt waits for the end of the instruction, and for the panel to let the CPU go. */
  private resetCards(): void {
    const { runner, panel } = this;
    this.io.reset();
    this.cpu.reset();
    if (!panel.interruptRequested) return runner.stepper.abandon();
    while (panel.interruptRequested && panel.whyHolding === null) runner.step();
  }

  /** RAM and registers do not outlast the power, and the machine comes up halted (section 3.2.1). */
  private powerChanged(): void {
    this.cpu.powerUp();
    this.runner.noticePower();
    this.runner.stepper.abandon();
    this.memory.clearRam();
    this.io.powerDown();
  }

  /** What the panel shows of memory may be data, but it is read as an instruction all the same. */
  private instructionOnLamps(): string | null {
    const { access } = this.panel;
    const showsOpcode = access === null ? this.runner.currentCycle.status === FETCH : access === 'memory';
    return this.isPowered && showsOpcode
      ? this.processor.disassemble(this.panel.lampLines().address).text
      : null;
  }
}
