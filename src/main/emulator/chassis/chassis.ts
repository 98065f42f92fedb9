// The Intellec 8/MOD 80: the backplane that joins CPU, memory, I/O boards and console, and its 2 MHz clock.
// Intellec 8/MOD 80 Operator's Manual, section 2.

import { blankState, I8080, type I8080State } from '../cpus/i8080/i8080';
import { FETCH, HALT_ACKNOWLEDGE, type MachineCycle, STATUS_INTA, type SystemBus } from '../cpus/bus';
import { I8080Stepper, type StepperState } from '../running/cycle-stepper';
import type { Scheduler } from '../bench/scheduler';
import { FrontPanel, type FrontPanelState } from './front-panel';
import { type IdleLoop, IdleLoopFinder, skipTurns, type TrialPorts } from '../running/idle-loop';
import { type Cables, CONTROL_PORT, CRT_STATUS_PORT, IoBoards, type IoBoardsState } from './io-boards';
import { type Forecast, KeyWaitForecaster } from '../running/key-wait';
import { cycleLamps, LampExposure, RUN, WAIT } from './lamps';
import { Memory, type MemoryState } from './memory';
import { TerminalLine, type TerminalLineState } from '../running/serial-port';

const LONGEST_BURST_STATES = 2 ** 29;
/** A shorter stretch is run sooner than it is searched for a loop. */
const WORTH_SKIPPING_TICKS = 1_000;

export interface RunOptions {
  /** Expose the lamps to every machine cycle, which is some ten times slower. */
  readonly lamps?: boolean;
  /** Run idle loops turn by turn. The outcome is the same; tests show that. */
  readonly plain?: boolean;
}

export interface IntellecState {
  readonly cpu: I8080State;
  readonly stepper: StepperState;
  readonly stalledStates: number;
  readonly memory: MemoryState;
  readonly io: IoBoardsState;
  readonly panel: FrontPanelState;
  readonly teletypeLine: TerminalLineState;
  readonly crtLine: TerminalLineState;
}

export class Intellec implements TrialPorts {
  readonly memory = new Memory();
  readonly panel = new FrontPanel(this);
  readonly io: IoBoards;
  readonly cpu: I8080;
  readonly stepper: I8080Stepper;
  readonly teletypeLine: TerminalLine;
  readonly crtLine: TerminalLine;

  private readonly exposure = new LampExposure();
  private readonly idleLoops: IdleLoopFinder;
  private readonly keyWait: KeyWaitForecaster;
  /** Time that has passed with the CPU off, halted, waiting or held. */
  private stalledStates = 0;
  /** Status reads since anything else happened at the ports, and the count at which to look for a loop. */
  private polls = 0;
  private pollsBeforeSearch = 0;

  constructor(
    private readonly scheduler: Scheduler,
    cables: Omit<Cables, 'hasProgrammingPower'>,
  ) {
    this.io = new IoBoards(scheduler, {
      ...cables,
      setReaderRelay: (closed) => {
        this.teletypeLine.noteUse();
        cables.setReaderRelay(closed);
      },
      hasProgrammingPower: () => this.isPowered && this.panel.switches['PRGM PROM PWR'],
    });
    const bus: SystemBus = {
      memory: this.memory.visible,
      writablePages: this.memory.writablePages,
      input: (port) => this.input(port),
      output: (port, data) => this.output(port, data),
    };
    this.cpu = new I8080(bus);
    this.stepper = new I8080Stepper(this.cpu, bus, this.panel);
    this.idleLoops = new IdleLoopFinder(bus, this);
    this.keyWait = new KeyWaitForecaster(bus, this);
    this.teletypeLine = new TerminalLine(this, scheduler, this.io.teletypeUart, CONTROL_PORT);
    this.crtLine = new TerminalLine(this, scheduler, this.io.crtUart, CRT_STATUS_PORT);
  }

  get now(): number {
    return this.cpu.states + this.stalledStates;
  }

  get isPowered(): boolean {
    return this.panel.switches.POWER;
  }

  /** The registers change only when an instruction ends, but the pins show an interrupt as soon as it begins. */
  get isHalted(): boolean {
    return this.cpu.halted && this.stepper.waitingIn === null;
  }

  get interruptsEnabled(): boolean {
    const { waitingIn, cycleCount, status } = this.stepper;
    const firstStatus = waitingIn === null ? 0 : cycleCount > 0 ? status[0] : waitingIn.status;
    return this.cpu.interruptsEnabled && !(firstStatus & STATUS_INTA);
  }

  /** The CPU will not move until the operator does something. */
  get isStopped(): boolean {
    const { panel } = this;
    if (!this.isPowered || panel.isWaiting || panel.access !== null) return true;
    return this.isHalted && !(panel.interruptRequested && this.cpu.acceptsInterrupt);
  }

  /** Nothing will change until a device or the operator acts. */
  get isIdle(): boolean {
    return this.isStopped || this.findIdleLoop()?.counter === null;
  }

  findIdleLoop(): IdleLoop | null {
    return this.isStopped || this.needsEveryCycle ? null : this.idleLoops.find(this.cpu);
  }

  /** Runs to the first instruction boundary at or after `time`, firing the scheduler's timers on the way. */
  runUntil(time: number, { lamps = false, plain = false }: RunOptions = {}): void {
    const { scheduler } = this;
    this.polls = this.pollsBeforeSearch = 0;
    scheduler.advanceTo(this.now);
    while (this.now < time) {
      const states = Math.min(time, scheduler.nextDue) - this.now;
      if (this.isStopped) this.stall(states, lamps);
      else {
        if (this.needsEveryCycle) this.stepExposing(lamps ? 1 : 0);
        else if (plain || !this.skipIdleTurns(states, lamps)) {
          if (lamps) this.stepExposing(1);
          else this.cpu.run(Math.min(states, LONGEST_BURST_STATES));
        }
        if (this.cpu.halted) this.panel.settle();
      }
      if (scheduler.nextDue <= this.now) this.expectNewLoop();
      scheduler.advanceTo(this.now);
    }
  }

  /** Runs to the end of an instruction, or until the console makes the CPU wait. The stepper then has its cycles. */
  step(lamps = false): void {
    this.stepExposing(Number(lamps));
    this.scheduler.advanceTo(this.now);
  }

  /** As `runUntil` would run it, for a debugger. */
  runInstruction({ lamps }: RunOptions = {}): void {
    this.step(lamps);
    if (this.cpu.halted) this.panel.settle();
  }

  /** The registers have been changed from outside, so the cycles done with the old ones no longer stand. */
  restartInstruction(): void {
    this.stepper.abandon();
    this.panel.settle();
  }

  /** Starts the CPU at an address, with the stack where the monitor's G command would put it. */
  jumpTo(address: number): void {
    this.cpu.halted = false;
    this.cpu.pc = address;
    this.cpu.sp = 0x100;
    this.restartInstruction();
  }

  reset(): void {
    this.cpu.reset();
    this.stepper.abandon();
    this.io.reset();
  }

  /** RAM and registers do not outlast the power, and the machine comes up halted (section 3.2.1). */
  powerChanged(): void {
    const { states, instructions } = this.cpu;
    this.cpu.restore({ ...blankState(), halted: true, states, instructions });
    this.stepper.abandon();
    this.memory.clearRam();
    this.io.powerDown();
  }

  peek(address: number): number {
    return this.memory.visible[address];
  }

  /** What an IN instruction would get. */
  peekPort(port: number): number {
    return this.panel.switches.SENSE ? this.panel.highSwitches : this.io.peek(port);
  }

  tryInput(port: number): number | null {
    return this.panel.switches.SENSE || !IoBoards.inputHasEffect(port) ? this.peekPort(port) : null;
  }

  /** The cycle that the CPU is in, or is about to begin. */
  currentCycle(): MachineCycle {
    const { halted, pc } = this.cpu;
    return this.stepper.waitingIn ?? { status: halted ? HALT_ACKNOWLEDGE : FETCH, address: pc, data: 0 };
  }

  /** Whether the program waits for a key from the terminal whose status is at this port. */
  forecast(statusPort: number = CONTROL_PORT): Forecast {
    if (this.isStopped) return { kind: 'stuck' };
    if (this.io.inputsWillChange)
      return { kind: 'busy', forTicks: Math.max(1, this.scheduler.nextDue - this.now) };
    if (this.stepper.waitingIn !== null || (this.panel.interruptRequested && this.cpu.interruptsEnabled)) {
      return { kind: 'busy', forTicks: 1 };
    }
    const forecast = this.keyWait.forecast(this.cpu, statusPort);
    const uart = statusPort === CONTROL_PORT ? this.io.teletypeUart : this.io.crtUart;
    const cannotHearKeys = uart.pins.dataAvailable || this.panel.switches.SENSE;
    return forecast.kind === 'waitsForKey' && cannotHearKeys ? { kind: 'stuck' } : forecast;
  }

  /** Each lamp's brightness over the runs with `lamps` since the last call; if there were none, as it is now. */
  takeLamps(): number[] {
    if (this.exposure.isEmpty) this.exposure.add(this.panel.lampLines(), 1);
    return this.exposure.takeBrightness();
  }

  /** With time stopped, the lamps show what is next as WAIT would. */
  takeFrozenLamps(): number[] {
    const lines = this.panel.lampLines();
    this.exposure.takeBrightness();
    this.exposure.add(
      { ...lines, status: lines.status & RUN ? (lines.status ^ RUN) | WAIT : lines.status },
      1,
    );
    return this.exposure.takeBrightness();
  }

  save(): IntellecState {
    return {
      cpu: this.cpu.save(),
      stepper: this.stepper.save(),
      stalledStates: this.stalledStates,
      memory: this.memory.save(),
      io: this.io.save(),
      panel: this.panel.save(),
      teletypeLine: this.teletypeLine.save(),
      crtLine: this.crtLine.save(),
    };
  }

  restore(state: IntellecState): void {
    this.cpu.restore(state.cpu);
    this.stepper.restore(state.stepper);
    this.stalledStates = state.stalledStates;
    this.memory.restore(state.memory);
    this.io.restore(state.io);
    this.panel.restore(state.panel);
    this.teletypeLine.restore(state.teletypeLine);
    this.crtLine.restore(state.crtLine);
  }

  private get needsEveryCycle(): boolean {
    const { panel } = this;
    return (
      panel.switches['SRCH-WAIT'] ||
      this.stepper.waitingIn !== null ||
      (panel.interruptRequested && this.cpu.interruptsEnabled)
    );
  }

  private stall(states: number, lamps: boolean): void {
    if (lamps) this.exposure.add(this.panel.lampLines(), states);
    this.stalledStates += states;
  }

  /** One instruction, shown to the lamps as if it had run `times` times. */
  private stepExposing(times: number): void {
    const { stepper } = this;
    const status = RUN | this.panel.requestLamps();
    const register = this.io.lampLatch;
    if (!stepper.step() || times === 0) return;
    for (let index = 0; index < stepper.cycleCount; index++) {
      const cycle = cycleLamps(stepper.status[index]);
      const lines = { status, cycle, address: stepper.address[index], data: stepper.data[index], register };
      this.exposure.add(lines, times * stepper.statesOfCycle(index));
    }
  }

  /** If the CPU is in an idle loop, passes most of `states` at once. One real turn stands for them all. */
  private skipIdleTurns(states: number, lamps: boolean): boolean {
    if (this.polls < this.pollsBeforeSearch || states < WORTH_SKIPPING_TICKS) return false;
    // A program that polls while it works is searched less and less often.
    this.pollsBeforeSearch = 2 * this.polls + 2;
    const loop = this.idleLoops.find(this.cpu);
    if (loop === null) return false;
    const turns = skipTurns(this.cpu, loop, Math.max(0, Math.floor(states / loop.states) - 1));
    for (let count = 0; count < loop.instructions; count++) {
      if (lamps) this.stepExposing(turns + 1);
      else this.cpu.run(1);
    }
    return true;
  }

  private expectNewLoop(): void {
    this.polls = 0;
    this.pollsBeforeSearch = 2;
  }

  private input(port: number): number {
    const data = this.tryInput(port);
    if (data !== null) {
      this.polls++;
      return data;
    }
    this.expectNewLoop();
    return this.io.input(port);
  }

  private output(port: number, data: number): void {
    this.expectNewLoop();
    this.scheduler.now = this.now;
    this.io.output(port, data);
  }
}
