// The control console: its switches, its own registers, and the lines by which it stops and starts the CPU.
// Intellec 8/MOD 80 Operator's Manual, sections 3.1 and 3.2.
// Left out: contact bounce, and the C, P, Z and S legends, which only the 8008 model drove.

import { INPUT, isMemoryCycle, STATUS_INTA, STATUS_WO } from '../cpus/bus';
import type { ControlLines } from '../running/cycle-stepper';
import type { Intellec } from './chassis';
import * as lamp from './lamps';
import type { LampLines } from './lamps';

export const LATCHING_SWITCHES = [
  'SENSE',
  'I/O ACCESS',
  'MEM ACCESS',
  'SRCH-WAIT',
  'WAIT',
  'DEP AT HLT',
  'PRGM PROM PWR',
  'POWER',
] as const;
export const SPRING_SWITCHES = [
  'LOAD PASS',
  'DECR',
  'INCR',
  'LOAD',
  'STEP/CONT',
  'DEP',
  'INT',
  'RESET',
] as const;
export type SwitchName = (typeof LATCHING_SWITCHES)[number] | (typeof SPRING_SWITCHES)[number];
export type Switches = Readonly<Record<SwitchName, boolean>>;

type Access = 'memory' | 'port';

interface Registers {
  address: number;
  passCount: number;
  /** Counts down from `passCount` as the address goes by. */
  passesLeft: number;
  searchComplete: boolean;
  interruptRequested: boolean;
  /** DEP acts once each time that it comes to be both down and able to act. */
  depositing: boolean;
}

export interface FrontPanelState {
  readonly switches: Switches;
  readonly dataSwitches: number;
  readonly registers: Registers;
}

const CLEARED: Registers = {
  address: 0,
  passCount: 0,
  passesLeft: 0,
  searchComplete: false,
  interruptRequested: false,
  depositing: false,
};

export class FrontPanel implements ControlLines {
  switches = Object.fromEntries(
    [...LATCHING_SWITCHES, ...SPRING_SWITCHES].map((name) => [name, false]),
  ) as Switches;
  /** Switch 15 to switch 0. */
  dataSwitches = 0;
  private registers = { ...CLEARED };
  /** Raises READY for one cycle. */
  private stepPulse = false;

  constructor(private readonly machine: Intellec) {}

  get interruptRequested(): boolean {
    return this.registers.interruptRequested;
  }

  /** READY is held low. */
  get isWaiting(): boolean {
    return this.switches.WAIT || this.registers.searchComplete;
  }

  /** What the console has taken the bus for. While it has, the CPU is in HOLD. */
  get access(): Access | null {
    const { switches } = this;
    const { halted } = this.machine.cpu;
    if (switches['DEP AT HLT'] && !halted) return null;
    if (switches['MEM ACCESS']) return 'memory';
    return switches['I/O ACCESS'] && (halted || this.isWaiting) ? 'port' : null;
  }

  /** The high switches are both the I/O address and the sense data. */
  get highSwitches(): number {
    return this.dataSwitches >> 8;
  }

  private get lowSwitches(): number {
    return this.dataSwitches & 0xff;
  }

  set(name: SwitchName, on: boolean): void {
    if (this.switches[name] === on) return;
    this.switches = { ...this.switches, [name]: on };
    if (name === 'POWER') {
      this.registers = { ...CLEARED };
      this.machine.powerChanged();
    } else if (on && this.switches.POWER) this.act(name);
    this.settle();
  }

  /** STEP/CONT for as many cycles as finish the instruction in progress. */
  stepInstruction(): void {
    if (!this.switches.POWER) return;
    this.step(this.switches.WAIT ? Infinity : 1);
    this.settle();
  }

  /** Lets the console's logic catch up with a switch that has moved, or with a HLT. */
  settle(): void {
    const { switches, registers, machine } = this;
    if (!switches.POWER) return;
    if (this.isWaiting && this.access === null && machine.stepper.waitingIn === null) machine.step();
    // With no access switch set, DEP still reaches memory while the CPU waits (section 3.1.2, third example).
    const target = this.access ?? (switches.WAIT && !switches['DEP AT HLT'] ? 'memory' : null);
    const depositing = switches.DEP && target !== null;
    if (depositing && !registers.depositing) {
      if (target === 'memory') machine.memory.write(registers.address, this.lowSwitches);
      else machine.io.output(this.highSwitches, this.lowSwitches);
    }
    registers.depositing = depositing;
  }

  /** A pass is counted when its cycle goes through, however long the CPU has waited in it. */
  ready(status: number, address: number): boolean {
    const { registers, stepPulse } = this;
    const isSought = this.switches['SRCH-WAIT'] && address === registers.address && isMemoryCycle(status);
    if (isSought && registers.passesLeft === 0) registers.searchComplete = true;
    if (this.isWaiting && !stepPulse) return false;
    this.stepPulse = false;
    if (registers.searchComplete) this.rearmSearch();
    else if (isSought) registers.passesLeft--;
    return true;
  }

  acknowledgeInterrupt(): number {
    this.registers.interruptRequested = false;
    return this.lowSwitches;
  }

  /** The STATUS row, but for the lamps that say whether the CPU runs, waits, halts or holds. */
  requestLamps(): number {
    const { switches, registers } = this;
    const accessWaits = (switches['MEM ACCESS'] || switches['I/O ACCESS']) && this.access === null;
    return (
      (registers.searchComplete ? lamp.SEARCH_COMPLETE : 0) |
      (accessWaits ? lamp.ACCESS_REQUEST : 0) |
      (registers.interruptRequested ? lamp.INTERRUPT_REQUEST : 0) |
      (this.machine.interruptsEnabled ? 0 : lamp.INTERRUPT_DISABLE)
    );
  }

  /** The lamps at this instant. */
  lampLines(): LampLines {
    if (!this.switches.POWER) return lamp.DARK;
    const { access, isWaiting, machine } = this;
    const { isHalted } = machine;
    const state = (isWaiting ? lamp.WAIT : 0) | (isHalted ? lamp.HALT : 0) | (access ? lamp.HOLD : 0);
    return {
      status: (state || lamp.RUN) | this.requestLamps(),
      register: machine.io.lampLatch,
      ...(access ? this.consoleCycle(access) : this.cpuCycle()),
    };
  }

  save(): FrontPanelState {
    return { switches: this.switches, dataSwitches: this.dataSwitches, registers: { ...this.registers } };
  }

  restore(state: FrontPanelState): void {
    this.switches = state.switches;
    this.dataSwitches = state.dataSwitches;
    this.registers = { ...state.registers };
  }

  private act(name: SwitchName): void {
    const { registers } = this;
    switch (name) {
      case 'LOAD':
        registers.address = this.dataSwitches;
        break;
      case 'INCR':
        registers.address = (registers.address + 1) & 0xffff;
        break;
      case 'DECR':
        registers.address = (registers.address - 1) & 0xffff;
        break;
      case 'LOAD PASS':
        registers.passesLeft = registers.passCount = this.lowSwitches;
        break;
      case 'STEP/CONT':
        this.step(1);
        break;
      case 'INT':
        registers.interruptRequested = true;
        break;
      case 'RESET':
        this.rearmSearch();
        registers.interruptRequested = false;
        this.machine.reset();
        break;
    }
  }

  private rearmSearch(): void {
    this.registers.searchComplete = false;
    this.registers.passesLeft = this.registers.passCount;
  }

  /** Lets the cycle in which the CPU waits go through, and up to `cycles` in all, within one instruction. */
  private step(cycles: number): void {
    const { machine } = this;
    if (this.access !== null || !this.isWaiting) return;
    for (let cycle = 0; cycle < cycles && machine.stepper.waitingIn !== null; cycle++) {
      this.stepPulse = true;
      machine.step();
    }
  }

  private consoleCycle(access: Access): Pick<LampLines, 'cycle' | 'address' | 'data'> {
    const { machine, registers } = this;
    const direction = lamp.DIRECT_ACCESS | (registers.depositing ? lamp.WRITE : lamp.READ);
    if (access === 'memory') {
      return {
        cycle: lamp.MEMORY | direction,
        address: registers.address,
        data: machine.peek(registers.address),
      };
    }
    const data = registers.depositing ? this.lowSwitches : machine.io.peek(this.highSwitches);
    return { cycle: lamp.IO | direction, address: this.highSwitches * 0x101, data };
  }

  /** A waiting CPU has put out its address and status, and whatever it addresses is already driving the data. */
  private cpuCycle(): Pick<LampLines, 'cycle' | 'address' | 'data'> {
    const { machine } = this;
    const cycle = machine.currentCycle();
    const { status, address } = cycle;
    let { data } = cycle;
    if (status & STATUS_INTA) data = this.lowSwitches;
    else if (status === INPUT) data = machine.peekPort(address & 0xff);
    else if (status & STATUS_WO && isMemoryCycle(status)) data = machine.peek(address);
    return { cycle: lamp.cycleLamps(status), address, data };
  }
}
