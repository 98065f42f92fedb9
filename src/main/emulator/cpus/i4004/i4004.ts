// The Intel 4004. MCS-4 Micro Computer Set Users Manual, sections III and VII.
// Left out: the eight clock periods within a cycle. Opcodes that the manual does not define do nothing.

import { schema, type StateOf } from '../../schema';
import { ADM, type I4004Bus, SBM } from './bus';

const ADDRESS_MASK = 0xfff;
const PAGE_MASK = 0xf00;
/** KBP: the position of a lone 1, or 15 if there are several. */
const KEY_POSITIONS = [0, 1, 2, 15, 3, 15, 15, 15, 4, 15, 15, 15, 15, 15, 15, 15];

export const RETURN_ADDRESSES_OF_4004 = 3;

export const i4004State = schema(({ z, bit, nibble, count, total, nibbles }, returnAddresses: number) =>
  z.object({
    accumulator: nibble,
    carry: bit,
    registers: nibbles(16),
    /** A ring, of which the entry at `level` is the program counter. A call too many overwrites the oldest. */
    stack: z.array(count.max(ADDRESS_MASK)).length(returnAddresses + 1),
    level: count.max(returnAddresses),
    /** DCL's three bits, and on a 4040 the ROM bank above them. */
    command: nibble,
    cycles: total,
    instructions: total,
  }),
);

export type I4004State = StateOf<typeof i4004State>;

export class I4004 implements I4004State {
  accumulator = 0;
  carry = 0;
  readonly registers = new Uint8Array(16);
  stack: number[];
  level = 0;
  command = 0;
  cycles = 0;
  instructions = 0;

  constructor(
    protected readonly bus: I4004Bus,
    returnAddresses = RETURN_ADDRESSES_OF_4004,
  ) {
    this.stack = new Array<number>(returnAddresses + 1).fill(0);
  }

  get pc(): number {
    return this.stack[this.level];
  }

  set pc(address: number) {
    this.stack[this.level] = address & ADDRESS_MASK;
  }

  get ramCode(): number {
    return this.command & 7;
  }

  /** Why it stands still, if it does. A 4004 never does. */
  get standstill(): 'halted' | 'stopped' | null {
    return null;
  }

  /** Those of a halt that has not ended are left out. */
  get countedCycles(): number {
    return this.cycles;
  }

  /** Takes either register of the pair. The even one is the high half. */
  pair(register: number): number {
    return (this.registers[register & 14] << 4) | this.registers[register | 1];
  }

  setPair(register: number, byte: number): void {
    this.registers[register & 14] = byte >> 4;
    this.registers[register | 1] = byte & 15;
  }

  /** Held for long enough to clear every register. */
  reset(): void {
    this.accumulator = this.carry = this.level = this.command = 0;
    this.registers.fill(0);
    this.stack.fill(0);
  }

  /** One instruction. */
  step(): void {
    const { registers } = this;
    const opcode = this.nextByte();
    const opa = opcode & 15;
    this.instructions++;
    switch (opcode >> 4) {
      case 0x0:
        return this.executeExtension(opa);
      case 0x1: // JCN
        return this.branchIf(this.meets(opa));
      case 0x2: // SRC, FIM
        return opa & 1 ? this.sendAddress(this.pair(opa)) : this.setPair(opa, this.nextByte());
      case 0x3: // JIN, FIN
        if (opa & 1) this.pc = this.inPage(this.pair(opa));
        else this.setPair(opa, this.cycle(this.inPage(this.pair(0))));
        return;
      case 0x4: // JUN
        this.pc = (opa << 8) | this.nextByte();
        return;
      case 0x5: // JMS
        return this.call((opa << 8) | this.nextByte());
      case 0x6: // INC
        registers[opa] = (registers[opa] + 1) & 15;
        return;
      case 0x7: // ISZ
        registers[opa] = (registers[opa] + 1) & 15;
        return this.branchIf(registers[opa] !== 0);
      case 0x8: // ADD
        return this.add(registers[opa]);
      case 0x9: // SUB
        return this.subtract(registers[opa]);
      case 0xa: // LD
        this.accumulator = registers[opa];
        return;
      case 0xb: // XCH
        return this.exchange(opa);
      case 0xc: // BBL
        this.accumulator = opa;
        return this.branchBack();
      case 0xd: // LDM
        this.accumulator = opa;
        return;
      case 0xe:
        return this.executeInputOutput(opa);
      default:
        return this.executeOnAccumulator(opa);
    }
  }

  save(): I4004State {
    const { accumulator, carry, level, command, cycles, instructions } = this;
    const [registers, stack] = [this.registers.slice(), this.stack.slice()];
    return { accumulator, carry, registers, stack, level, command, cycles, instructions };
  }

  restore({ registers, stack, ...rest }: I4004State): void {
    Object.assign(this, rest);
    this.registers.set(registers);
    this.stack = stack.slice();
  }

  /** Every cycle reads one byte of the program, so counting the reads is counting the cycles. */
  protected cycle(address: number): number {
    this.cycles++;
    return this.bus.fetch(address);
  }

  /** Opcodes 00 to 0F: NOP, and the room that the 4040 later filled. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the 4040 needs it
  protected executeExtension(_opa: number): void {}

  protected sendAddress(address: number): void {
    this.bus.select(this.ramCode, address);
  }

  protected call(address: number): void {
    this.level = (this.level + 1) % this.stack.length;
    this.pc = address;
  }

  protected branchBack(): void {
    this.level = (this.level || this.stack.length) - 1;
  }

  private nextByte(): number {
    const { stack, level } = this;
    const address = stack[level];
    stack[level] = (address + 1) & ADDRESS_MASK;
    return this.cycle(address);
  }

  private exchange(register: number): void {
    const value = this.registers[register];
    this.registers[register] = this.accumulator;
    this.accumulator = value;
  }

  /** The page is that of the next instruction, so one that ends a page reaches into the following page. */
  private inPage(offset: number): number {
    return (this.pc & PAGE_MASK) | offset;
  }

  private branchIf(taken: boolean): void {
    const offset = this.nextByte();
    if (taken) this.pc = this.inPage(offset);
  }

  /** JCN's bits: 8 inverts, 4 asks for a zero accumulator, 2 for carry, and 1 for TEST at 0. */
  private meets(condition: number): boolean {
    const isTestZero = (condition & 1) !== 0 && !this.bus.test();
    const facts = (this.accumulator === 0 ? 4 : 0) | (this.carry << 1) | Number(isTestZero);
    return ((condition & facts) !== 0) !== condition >= 8;
  }

  /** Five bits: the carry and the accumulator. */
  private setResult(value: number): void {
    this.accumulator = value & 15;
    this.carry = value >> 4;
  }

  private add(operand: number): void {
    this.setResult(this.accumulator + operand + this.carry);
  }

  /** Going in, a carry is a borrow; coming out, it means that there was none. */
  private subtract(operand: number): void {
    this.setResult(this.accumulator + (operand ^ 15) + (this.carry ^ 1));
  }

  private executeInputOutput(opa: number): void {
    if (opa < SBM) return this.bus.write(this.ramCode, opa, this.accumulator);
    const data = this.bus.read(this.ramCode, opa);
    if (opa === SBM) this.subtract(data);
    else if (opa === ADM) this.add(data);
    else this.accumulator = data;
  }

  private executeOnAccumulator(opa: number): void {
    const { accumulator, carry } = this;
    const keptCarry = carry << 4;
    switch (opa) {
      case 0x0: // CLB
        return this.setResult(0);
      case 0x1: // CLC
        return this.setResult(accumulator);
      case 0x2: // IAC
        return this.setResult(accumulator + 1);
      case 0x3: // CMC
        return this.setResult((keptCarry ^ 16) | accumulator);
      case 0x4: // CMA
        return this.setResult(keptCarry | (accumulator ^ 15));
      case 0x5: // RAL
        return this.setResult((accumulator << 1) | carry);
      case 0x6: // RAR
        return this.setResult(((accumulator & 1) << 4) | (carry << 3) | (accumulator >> 1));
      case 0x7: // TCC
        return this.setResult(carry);
      case 0x8: // DAC
        return this.setResult(accumulator + 15);
      case 0x9: // TCS
        return this.setResult(9 + carry);
      case 0xa: // STC
        return this.setResult(16 | accumulator);
      case 0xb: // DAA, which may set the carry but never clears it
        return this.setResult(keptCarry | (accumulator > 9 || carry ? accumulator + 6 : accumulator));
      case 0xc: // KBP
        return this.setResult(keptCarry | KEY_POSITIONS[accumulator]);
      case 0xd: // DCL
        this.command = (this.command & 8) | (accumulator & 7);
    }
  }
}
