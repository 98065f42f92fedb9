// The whole bench: the machines, the terminals and their cables, and the tapes and chips that lie around.

import {
  allSocketsOf,
  COMPUTER,
  COMPUTER_NAMES,
  FIRST_KIT,
  MACHINE_NAMES,
  type MachineName,
  programmerPlaceOf,
  type SocketPlace,
  type Station,
  takesProms,
  targetOfSocket,
  TERMINAL_NAMES,
  type TerminalName,
} from '../../../preload/protocol';
import { trueBytesOf } from '../../formats/prom-target';
import { definitionOf, type Machines } from '../definitions';
import type { Machine } from '../machine';
import type { Forecast } from '../running/key-wait';
import type { BenchState, SavedMachine } from './bench-state';
import type { Cable } from './cable';
import { ChipBox } from './chip-box';
import { Clock } from './clock';
import type { OutsideLine } from './lines/outside-line';
import type { BenchParts } from './parts';
import { type Command, perform } from './perform';
import { type RunOptions, Scheduler } from './scheduler';
import { TapeShelf } from './tape-shelf';
import type { Crt } from './teletype/crt';
import { TapePunch, TapeTransport } from './teletype/tape';
import type { Teletype } from './teletype/teletype';
import { Terminals } from './terminals';
import { Timers } from './timers';

export class Bench implements BenchParts {
  readonly scheduler = new Scheduler();
  readonly fastReader = new TapeTransport();
  readonly fastPunch = new TapePunch();
  readonly shelf = new TapeShelf();
  readonly machines: Machines;
  readonly allMachines: readonly Machine[];
  readonly teletype: Teletype;
  readonly crt: Crt;
  readonly cables: Readonly<Record<TerminalName, Cable>>;
  readonly line: OutsideLine;
  readonly chips: ChipBox;
  /** The kit that is on the bench. */
  kit: Machine;
  /** The machines that have had the chips that they come with. It is replaced, never changed. */
  unpacked: readonly string[] = [];

  private readonly terminals: Terminals;
  private readonly timers = new Timers(this.scheduler);
  private readonly slots: readonly Slot[];

  /** The machines come first, since of two timers that tie a machine's must fire before a keyboard's. */
  constructor() {
    const { scheduler, fastReader, fastPunch, timers } = this;
    this.slots = MACHINE_NAMES.map((name) => {
      const definition = definitionOf(name);
      const clock = new Clock(scheduler, definition.clockRate);
      const machine = definition.create({ name, clock, fastReader, fastPunch });
      return { clock, machine, sockets: allSocketsOf(name), seated: [] };
    });
    this.allMachines = this.slots.map(({ machine }) => machine);
    this.machines = Object.fromEntries(
      this.allMachines.map((machine) => [machine.name, machine]),
    ) as unknown as Machines;
    this.kit = this.machine(FIRST_KIT);
    this.terminals = new Terminals(timers, this.computer);
    ({ teletype: this.teletype, crt: this.crt, cables: this.cables, line: this.line } = this.terminals);
    this.chips = new ChipBox(timers, () => this.seatChips());
  }

  /** Emulated time, in ticks. */
  get now(): number {
    return this.scheduler.now;
  }

  get computer(): Machine {
    return this.machine(COMPUTER);
  }

  /** The one that has the teletype, unless a kit has. */
  get computerInUse(): Machine {
    const { machine } = this.cables.teletype;
    return COMPUTER_NAMES.includes(machine.name) ? machine : this.computer;
  }

  /** The kit first, as the one that the user has chosen. */
  get machinesOnBench(): Machine[] {
    return [this.kit, ...COMPUTER_NAMES.map((name) => this.machine(name))];
  }

  /** The one that prints what comes down the teletype's cable. */
  get terminalInUse(): TerminalName {
    return this.terminals.inUse;
  }

  /** Of the line that the teletype is on. */
  get baud(): number {
    return this.terminals.baud;
  }

  /** No device is moving, and none has anything left to do. A processor may be at work. */
  get isAtRest(): boolean {
    return !this.scheduler.hasDeviceAtWork && !this.cables.teletype.port.isBusy;
  }

  /** A board that times its own bits is at rest between any two characters or pulses, so a look now and then can miss it all. */
  get lastMovedAt(): number {
    return this.isAtRest ? this.cables.teletype.port.lastUsedAt : this.now;
  }

  /** A monitor has started the teletype's reader, which has nothing to read, and will wait for ever. */
  get awaitsTape(): boolean {
    const { machine, port } = this.cables.teletype;
    return machine.monitor?.hasNoTimeOut === true && port.isRelayClosed && !this.teletype.reader.hasFrame;
  }

  /** The processor on the teletype's line is off, halted or held. */
  get isStopped(): boolean {
    return this.cables.teletype.machine.processor.whyStopped !== null;
  }

  /** Nothing will change until the operator does something. */
  get isIdle(): boolean {
    return this.scheduler.nextDue === Infinity && this.allMachines.every((machine) => machine.isIdle);
  }

  /** Idle, but that a program may be counting while it waits. There is nothing to gain by running it flat out. */
  get isWaiting(): boolean {
    const { scheduler, allMachines } = this;
    return scheduler.nextDue === Infinity && allMachines.every((each) => each.isInLongWait || each.isIdle);
  }

  machine(name: MachineName): Machine {
    return this.machines[name];
  }

  /** What the program on the teletype's line will do if it is left alone. */
  forecast(): Forecast {
    return this.cables.teletype.port.forecast();
  }

  /** Throws an InputError, and changes nothing, if the command cannot be carried out. */
  perform(command: Command): void {
    // A machine that lags must not find a tape or a chip before it was put there.
    this.catchUp();
    perform(this, command);
    for (const machine of this.allMachines) {
      machine.noticeTapes?.();
      machine.forgetLongWait?.();
    }
    this.terminals.wake();
    this.line.terminal.wake();
    // Nothing is left due, so it makes no difference whether the bench is run before the next command.
    this.scheduler.advanceTo(this.now);
  }

  runFor(ticks: number, options?: RunOptions): void {
    this.scheduler.runUntil(this.now + ticks, options);
  }

  /** A machine that only repeats itself is not run until it is inspected. */
  catchUp(): void {
    for (const machine of this.allMachines) machine.catchUp?.();
  }

  terminal(name: TerminalName): Teletype | Crt {
    return this[name];
  }

  reader(station: Station): TapeTransport {
    return station === 'teletype' ? this.teletype.reader : this.fastReader;
  }

  punch(station: Station): TapePunch {
    return station === 'teletype' ? this.teletype.punch : this.fastPunch;
  }

  save(): BenchState {
    const machines = this.slots.map(({ machine, clock }): [MachineName, SavedMachine] => [
      machine.name,
      { version: definitionOf(machine.name).version, clock: clock.save(), state: machine.save() },
    ]);
    const line = this.line.save();
    return {
      now: this.now,
      timers: this.timers.saveTimers(),
      machines: Object.fromEntries(machines) as BenchState['machines'],
      kit: this.kit.name,
      unpacked: this.unpacked,
      cables: { teletype: this.cables.teletype.machine.name, crt: this.cables.crt.machine.name },
      teletype: this.teletype.save(),
      crt: this.crt.save(),
      ...(line && { line }),
      fast: { reader: this.fastReader.save(), punch: this.fastPunch.save() },
      chips: this.chips.save(),
      shelf: this.shelf.save(),
    };
  }

  restore(state: BenchState): void {
    // First, since seating a chip can run a machine, or start or cancel a timer.
    this.chips.restore(state.chips);
    this.scheduler.now = state.now;
    for (const { machine, clock } of this.slots) {
      machine.restore(state.machines[machine.name].state);
      machine.forgetLongWait?.();
      clock.restore(state.machines[machine.name].clock);
    }
    this.kit = this.machine(state.kit);
    this.unpacked = state.unpacked;
    for (const name of TERMINAL_NAMES) this.cables[name].restore(this.machine(state.cables[name]));
    this.teletype.restore(state.teletype);
    this.crt.restore(state.crt);
    this.line.restore(state.line);
    this.fastReader.restore(state.fast.reader);
    this.fastPunch.restore(state.fast.punch);
    this.shelf.restore(state.shelf);
    this.timers.restoreTimers(state.timers);
  }

  private seatChips(): void {
    const { chips } = this;
    for (const slot of this.slots) {
      const { machine, sockets } = slot;
      machine.programmer?.insert(chips.chipAt(programmerPlaceOf(machine.name)));
      const seated = chips.cellsInSocketsOf(machine.name, sockets.length);
      if (seated.every((cells, socket) => cells === (slot.seated[socket] ?? null))) continue;
      slot.seated = seated;
      machine.fitChips(
        seated.map((cells, socket) => {
          const target = targetOfSocket(sockets[socket]);
          return cells && takesProms(target) ? trueBytesOf(target, cells) : null;
        }),
      );
    }
  }
}

interface Slot {
  readonly machine: Machine;
  readonly clock: Clock;
  readonly sockets: readonly SocketPlace[];
  /** The cells of the chips that it was last given. */
  seated: readonly (Uint8Array | null)[];
}
