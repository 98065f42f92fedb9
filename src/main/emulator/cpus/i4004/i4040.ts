// The Intel 4040: a 4004 with fourteen more instructions, a deeper stack, a second bank of registers and of ROM,
// and an interrupt. MCS-40 User's Manual, chapter 1. Left out: what the data bus shows while it is stopped.

import { schema, type StateOf } from '../../schema';
import { type I4004Bus, RPM } from './bus';
import { I4004, i4004State } from './i4004';

const INTERRUPT_ADDRESS = 0x003;
const BANKED_REGISTERS = 8;
const ROM_BANK_DELAY_CYCLES = 2;

export const RETURN_ADDRESSES_OF_4040 = 7;

export const i4040State = schema(
  ({ part, flag, bit, byte, count, total, nibbles }, returnAddresses: number) =>
    part(i4004State, returnAddresses).extend({
      registerBank: bit,
      /** Registers 0 to 7 of the bank that is not selected. */
      otherRegisters: nibbles(BANKED_REGISTERS),
      /** The ROM bank of the next cycle in bit 0, and of the one after in bit 1. */
      comingRomBanks: count.max(0b11),
      /** After DB0 or DB1, the cycles in which the CPU cannot be stopped or interrupted. */
      shieldedCycles: count.max(ROM_BANK_DELAY_CYCLES),
      /** The last SRC outside an interrupt routine. */
      srcRegister: byte,
      interruptedRegisterBank: bit,
      interruptsEnabled: flag,
      interruptAcknowledge: flag,
      halted: flag,
      /** The cycle at which the last HLT ended. */
      haltedAt: total.default(0),
      /** The INT and STOP pins. */
      interruptRequested: flag,
      stopRequested: flag,
    }),
);

export type I4040State = StateOf<typeof i4040State>;

export class I4040 extends I4004 implements I4040State {
  registerBank = 0;
  otherRegisters: Uint8Array = new Uint8Array(BANKED_REGISTERS);
  comingRomBanks = 0;
  shieldedCycles = 0;
  srcRegister = 0;
  interruptedRegisterBank = 0;
  interruptsEnabled = false;
  interruptAcknowledge = false;
  halted = false;
  haltedAt = 0;
  interruptRequested = false;
  stopRequested = false;

  constructor(bus: I4004Bus, returnAddresses = RETURN_ADDRESSES_OF_4040) {
    super(bus, returnAddresses);
  }

  override get standstill(): 'halted' | 'stopped' | null {
    if (this.stopRequested && (this.shieldedCycles === 0 || this.halted)) return 'stopped';
    return this.halted && !(this.interruptRequested && this.acceptsInterrupt) ? 'halted' : null;
  }

  override get countedCycles(): number {
    return this.halted ? this.haltedAt : this.cycles;
  }

  override reset(): void {
    super.reset();
    this.otherRegisters = new Uint8Array(BANKED_REGISTERS);
    this.registerBank = this.interruptedRegisterBank = this.srcRegister = 0;
    this.comingRomBanks = this.shieldedCycles = 0;
    this.interruptsEnabled = this.interruptAcknowledge = this.halted = false;
  }

  /** A step may also be the call that an interrupt forces, or one cycle of standing still. */
  override runUntil(cycle: number): void {
    while (this.cycles < cycle) {
      if (this.shieldedCycles > 0 && !this.halted) this.runProgram(this.cycles + 1);
      else if (this.stopRequested) {
        this.halted = false;
        this.cycle(this.pc);
      } else if (this.interruptRequested && this.acceptsInterrupt) this.interrupt();
      else if (this.halted) this.cycle(this.pc);
      else this.runProgram(cycle);
    }
  }

  override save(): I4040State {
    return {
      ...super.save(),
      registerBank: this.registerBank,
      otherRegisters: this.otherRegisters,
      comingRomBanks: this.comingRomBanks,
      shieldedCycles: this.shieldedCycles,
      srcRegister: this.srcRegister,
      interruptedRegisterBank: this.interruptedRegisterBank,
      interruptsEnabled: this.interruptsEnabled,
      interruptAcknowledge: this.interruptAcknowledge,
      halted: this.halted,
      haltedAt: this.haltedAt,
      interruptRequested: this.interruptRequested,
      stopRequested: this.stopRequested,
    };
  }

  protected override cycle(address: number): number {
    const bank = this.comingRomBanks & 1;
    this.comingRomBanks = ((this.command >> 3) << 1) | (this.comingRomBanks >> 1);
    if (this.shieldedCycles > 0) this.shieldedCycles--;
    return super.cycle((bank << 12) | address);
  }

  protected override sendAddress(address: number): void {
    if (!this.interruptAcknowledge) this.srcRegister = address;
    super.sendAddress(address);
  }

  protected override executeExtension(opa: number): void {
    switch (opa) {
      case 0x1: // HLT
        this.halted = true;
        this.haltedAt = this.cycles;
        return;
      case 0x2: // BBS
        this.branchBack();
        this.interruptAcknowledge = false;
        this.sendAddress(this.srcRegister);
        return this.selectRegisterBank(this.interruptedRegisterBank);
      case 0x3: // LCR
        this.accumulator = this.command;
        return;
      case 0x4: // OR4
      case 0x5: // OR5
        this.accumulator |= this.registers[opa];
        return;
      case 0x6: // AN6
      case 0x7: // AN7
        this.accumulator &= this.registers[opa];
        return;
      case 0x8: // DB0
      case 0x9: // DB1
        this.command = ((opa & 1) << 3) | this.ramCode;
        this.shieldedCycles = ROM_BANK_DELAY_CYCLES;
        return;
      case 0xa: // SB0
      case 0xb: // SB1
        return this.selectRegisterBank(opa & 1);
      case 0xc: // EIN
      case 0xd: // DIN
        this.interruptsEnabled = opa === 0xc;
        return;
      case 0xe: // RPM
        this.accumulator = this.bus.read(this.ramCode, RPM);
    }
  }

  private get acceptsInterrupt(): boolean {
    return this.interruptsEnabled && !this.interruptAcknowledge && this.shieldedCycles === 0;
  }

  /** A JMS is forced in, which takes its two cycles and stays in the present ROM bank. */
  private interrupt(): void {
    this.cycle(this.pc);
    this.cycle(this.pc);
    this.call(INTERRUPT_ADDRESS);
    this.halted = false;
    this.interruptAcknowledge = true;
    this.interruptedRegisterBank = this.registerBank;
    this.bus.acknowledgeInterrupt?.();
  }

  /** The hidden registers are replaced, never changed, so a saved state can share them. */
  selectRegisterBank(bank: number): void {
    if (bank === this.registerBank) return;
    const hidden = this.registers.slice(0, BANKED_REGISTERS);
    this.registers.set(this.otherRegisters);
    this.otherRegisters = hidden;
    this.registerBank = bank;
  }
}
