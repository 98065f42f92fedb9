// Runs any eight-bit CPU in step with the bench: flat out, by machine cycle, or by leaps through an idle loop.

import type { Clock } from '../bench/clock';
import type { Runner, RunOptions } from '../bench/scheduler';
import { busOn, FETCH, HALT_ACKNOWLEDGE, type MachineCycle, type SystemBus } from '../cpus/bus';
import type { BusCpu, CpuCard } from '../cpus/cpu-card';
import type { WatchedRange } from '../cpus/processor';
import { BusTrial, type TrialWiring } from './bus-trial';
import { type ControlLines, CycleStepper } from './cycle-stepper';
import { skipTurns, type Totals } from './idle-loop';
import { LongWaitFinder } from './long-wait';
import { LoopTrial, type PollingLoop, TotalsOfCpu } from './loop-trial';
import type { Forecast } from './key-wait';
import { LONGEST_WATCHED_BURST_STATES, WatchedBurst } from './watched-burst';

/** V8 takes up newly optimised code only when the instruction loop is called again. */
const LONGEST_BURST_STATES = 2 ** 16;
/** This near to something that is watched, the debugger takes over. */
const SHORTEST_WATCHED_BURST_STATES = 32;
/** A shorter stretch is run sooner than it is searched for a loop. */
const WORTH_SKIPPING_STATES = 1_000;

/** The machine around the CPU. */
export interface CpuWiring extends SystemBus, TrialWiring {
  readonly lines: ControlLines;
  /** What an input instruction would get. */
  peekPort(port: number): number;
  isPowered(): boolean;
  /** Devices count the CPU's clock, so its states go on while it is halted. */
  readonly countsWhileHalted?: boolean;
  /** What holds the CPU, as a clause, or null. */
  whyHeld?(): string | null;
  /** The control lines have to see each cycle. */
  needsEveryCycle?(): boolean;
  /** A device is at work whose end the program will see at a port. */
  inputsWillChange?(): boolean;
  /** The CPU has halted, or its registers have been changed from outside. */
  settle?(): void;
  readonly lamps?: BusLamps;
}

/** Lamps that show the bus. */
export interface BusLamps {
  showStall(states: number): void;
  beforeInstruction(): void;
  /** As if it had run `times` times. */
  showInstruction(stepper: CycleStepper, times: number): void;
}

/** Hears of each OUT, and of each IN that has an effect. `isByHand` says that a panel stepped the CPU through it. */
export type PortWatcher = (
  isByHand: boolean,
  output?: { readonly port: number; readonly data: number },
) => void;

export class CpuRunner<Cpu extends BusCpu = BusCpu> implements Runner {
  readonly cpu: Cpu;
  readonly stepper: CycleStepper;
  /** It misses nothing, since no loop with an effect at a port is skipped. */
  portWatcher: PortWatcher | null = null;
  isKnownToBeOff = false;
  private readonly bus: SystemBus;
  private readonly idleLoops: LoopTrial;
  private readonly longWait: LongWaitFinder;
  private watched: WatchedBurst | null = null;
  private readonly totals: Totals;
  private isSteppedByHand = false;
  private readonly trial: BusTrial;
  /** Status reads since anything else happened at the ports, and the count at which to look for a loop. */
  private polls = 0;
  private pollsBeforeSearch = 0;
  private stoppedForTimer = false;

  constructor(
    readonly card: CpuCard<Cpu>,
    readonly clock: Clock,
    readonly wiring: CpuWiring,
  ) {
    const bus = (this.bus = busOn(wiring, {
      input: (port) => this.input(port),
      output: (port, data) => this.output(port, data),
    }));
    this.cpu = card.create(bus);
    this.stepper = new CycleStepper(card, this.cpu, bus, wiring.lines);
    this.idleLoops = new LoopTrial(card, bus, wiring);
    this.longWait = new LongWaitFinder(this.cpu, card.create(bus), wiring.memory);
    this.totals = new TotalsOfCpu(this.cpu);
    this.trial = new BusTrial(card, wiring);
    clock.scheduler.addRunner(this);
  }

  /** The bench's time at which the next instruction begins. */
  get time(): number {
    return this.clock.timeOfCycle(this.cpu.states);
  }

  get isHalted(): boolean {
    return this.cpu.halted && this.stepper.waitingIn === null;
  }

  get interruptsEnabled(): boolean {
    return this.cpu.interruptsEnabled && !this.stepper.isInterrupting;
  }

  /** The CPU will not move until the operator does something. */
  get isStopped(): boolean {
    const { wiring } = this;
    if (!wiring.isPowered() || wiring.whyHeld?.()) return true;
    return this.isHalted && !(wiring.lines.interruptRequested && this.cpu.acceptsInterrupt);
  }

  /** Nothing will change until a device or the operator acts. */
  get isIdle(): boolean {
    if (this.isStopped) return true;
    const loop = this.findIdleLoop();
    return loop !== null && !loop.counter;
  }

  /** It counts while it waits, so it has to be run, but only a device or the operator can end the wait. */
  get isInLongWait(): boolean {
    return this.longWait.isFound && !this.stoppedForTimer;
  }

  forgetLongWait(): void {
    this.longWait.forget();
  }

  /** The cycle that the CPU is in, or is about to begin. */
  get currentCycle(): MachineCycle {
    const { halted, pc } = this.cpu;
    return this.stepper.waitingIn ?? { status: halted ? HALT_ACKNOWLEDGE : FETCH, address: pc, data: 0 };
  }

  /** So that a machine costs nothing while it is off, it may call this when it is made, switched and restored. */
  noticePower(): void {
    this.isKnownToBeOff = !this.wiring.isPowered();
    this.clock.standAt(this.isKnownToBeOff ? this.cpu.states : null);
    this.clock.scheduler.noticePower();
  }

  findIdleLoop(): PollingLoop | null {
    return this.isStopped || this.needsEveryCycle ? null : this.idleLoops.find(this.cpu);
  }

  runUntil(time: number, options: RunOptions): void {
    if (this.time >= time) return;
    const { clock, cpu, wiring } = this;
    if (this.stoppedForTimer) this.expectNewLoop();
    else this.polls = this.pollsBeforeSearch = 0;

    for (let states; (states = this.statesBefore(time)) > 0;) {
      if (this.isStopped) {
        if (options.lamps) wiring.lamps?.showStall(states);
        if (wiring.countsWhileHalted && wiring.isPowered()) cpu.states += states;
        else clock.setCycleTime(cpu.states, Math.min(time, clock.scheduler.nextDue));
        break;
      }
      if (this.needsEveryCycle) this.stepShowing(options.lamps ? 1 : 0);
      else this.runFreely(time, options);
      if (cpu.halted) wiring.settle?.();
    }
    this.stoppedForTimer = clock.scheduler.nextDue <= time;
  }

  /** One instruction with its machine cycles kept, ahead of the bench. False if the CPU has to wait in it. */
  runInstruction({ lamps }: RunOptions): boolean {
    const { scheduler } = this.clock;
    const { now } = scheduler;
    const isDone = this.stepShowing(lamps ? 1 : 0);
    if (this.cpu.halted) this.wiring.settle?.();
    scheduler.now = now;
    return isDone;
  }

  /** Ahead of the bench, as far as `time` or a timer. Ever shorter bursts close in on whatever would touch a range. */
  runClearOf(ranges: readonly WatchedRange[], time: number): void {
    const { scheduler } = this.clock;
    const { now } = scheduler;
    const burst = (this.watched ??= new WatchedBurst(this.card, this.cpu, this.bus));
    burst.watch(ranges);
    for (let most = LONGEST_WATCHED_BURST_STATES; most >= SHORTEST_WATCHED_BURST_STATES;) {
      const states = Math.min(most, this.statesBefore(time));
      if (states <= 0 || this.isStopped || this.needsEveryCycle) break;
      if (!burst.run(states)) most = states >> 1;
    }
    scheduler.now = now;
  }

  /** For a panel: to the end of an instruction, or until the CPU has to wait. The bench's time goes with it. */
  step(): void {
    const { scheduler } = this.clock;
    this.isSteppedByHand = true;
    const isDone = this.stepper.step();
    this.isSteppedByHand = false;
    if (isDone) scheduler.advanceTo(Math.max(scheduler.now, this.time));
  }

  /** The registers have been changed from outside, so the cycles done with the old ones no longer stand. */
  restartInstruction(): void {
    this.stepper.abandon();
    this.wiring.settle?.();
  }

  /** Whether the program waits for a key from the terminal whose status is at this port. */
  forecast(statusPort: number, { isBuffered = true } = {}): Forecast {
    const { clock, cpu, wiring } = this;
    if (this.isStopped) return { kind: 'stuck' };
    if (wiring.inputsWillChange?.())
      return { kind: 'busy', forTicks: Math.max(1, clock.scheduler.nextDue - this.time) };
    if (this.isInMidInstruction) return { kind: 'busy', forTicks: 1 };
    return this.trial.forecast(cpu, statusPort, isBuffered, clock.rate);
  }

  /** Or about to take an interrupt. */
  private get isInMidInstruction(): boolean {
    return (
      this.stepper.waitingIn !== null || (this.wiring.lines.interruptRequested && this.cpu.interruptsEnabled)
    );
  }

  private get needsEveryCycle(): boolean {
    return this.isInMidInstruction || (this.wiring.needsEveryCycle?.() ?? false);
  }

  /** And before the next timer. */
  private statesBefore(time: number): number {
    const { clock } = this;
    return clock.cyclesBefore(Math.min(time, clock.scheduler.nextDue)) - this.cpu.states;
  }

  /** While nothing holds the CPU, only a halt or an interrupt can change that, so nothing else is asked. */
  private runFreely(time: number, { lamps = false, plain = false }: RunOptions): void {
    const { cpu } = this;
    const { device, lines } = this.wiring;
    const { interruptRequested } = lines;
    for (let states; (states = this.statesBefore(time)) > 0;) {
      if (plain || !this.skipIdleTurns(states, lamps)) {
        const { polls } = this;
        if (lamps && this.wiring.lamps) this.stepShowing(1);
        else if (device?.readsHaveEffect) this.stepper.step();
        else cpu.run(Math.min(states, LONGEST_BURST_STATES));
        if (this.polls > polls) this.longWait.notePoll();
      }
      if (cpu.halted || (interruptRequested && cpu.interruptsEnabled)) return;
    }
  }

  /** One instruction, shown to the lamps as if it had run `times` times. */
  private stepShowing(times: number): boolean {
    const lamps = times > 0 ? this.wiring.lamps : undefined;
    lamps?.beforeInstruction();
    const isDone = this.stepper.step();
    if (isDone) lamps?.showInstruction(this.stepper, times);
    return isDone;
  }

  /** If the CPU is in an idle loop, passes most of `states` at once. One real turn stands for them all. */
  private skipIdleTurns(states: number, lamps: boolean): boolean {
    if (this.polls < this.pollsBeforeSearch || states < WORTH_SKIPPING_STATES) return false;
    // A program that polls while it works is searched less and less often.
    this.pollsBeforeSearch = 2 * this.polls + 2;
    const loop = this.idleLoops.find(this.cpu);
    if (loop === null) return false;

    const turns = skipTurns(this.cpu, this.totals, loop, states - loop.cycles);
    for (let count = 0; count < loop.instructions; count++) {
      if (lamps) this.stepShowing(turns + 1);
      else this.cpu.run(1);
    }
    return true;
  }

  private expectNewLoop(): void {
    this.polls = 0;
    this.pollsBeforeSearch = 2;
    this.longWait.forget();
  }

  private input(port: number): number {
    if (this.watched?.touched) return 0;
    const data = this.wiring.tryInput(port);
    if (data !== null) {
      this.polls++;
      return data;
    }
    this.expectNewLoop();
    const taken = this.wiring.input(port);
    this.portWatcher?.(this.isSteppedByHand);
    return taken;
  }

  /** A device books its timer from the end of the instruction. */
  private output(port: number, data: number): void {
    if (this.watched?.touched) return;
    this.expectNewLoop();
    this.clock.scheduler.now = this.time;
    this.wiring.output(port, data);
    this.portWatcher?.(this.isSteppedByHand, { port, data });
  }
}
