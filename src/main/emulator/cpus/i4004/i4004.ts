// The Intel 4004. MCS-4 Micro Computer Set Users Manual, sections III and VII.
// Left out: the eight clock periods within a cycle. Opcodes that the manual does not define do nothing.

import { schema, type StateOf } from '../../schema';
import { ADM, type I4004Bus, SBM } from './bus';
import { byteCountOf } from './opcodes';

const ADDRESS_MASK = 0xfff;
const PAGE_MASK = 0xf00;
/** KBP: the position of a lone 1, or 15 if there are several. */
const KEY_POSITIONS = Uint8Array.of(0, 1, 2, 15, 3, 15, 15, 15, 4, 15, 15, 15, 15, 15, 15, 15);
/** As a fifth bit above the accumulator. */
const CARRY = 0x10;
/** DAA, by carry and accumulator. It may set the carry but never clears it. */
const DECIMAL_ADJUSTED = Uint8Array.from({ length: 0x20 }, (_, sum) =>
  sum > 9 ? (sum & CARRY) | ((sum & 15) + 6) : sum,
);
const HAS_OPERAND = Uint8Array.from({ length: 0x100 }, (_, opcode) => byteCountOf(opcode) - 1);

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
    this.runUntil(this.cycles + 1);
  }

  /** To the first instruction boundary at or after that cycle. */
  runUntil(cycle: number): void {
    while (this.cycles < cycle) this.runProgram(cycle);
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

  /** Opcodes 01 to 0F: the room that the 4040 later filled. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the 4040 needs it
  protected executeExtension(_opa: number): void {}

  protected sendAddress(address: number): void {
    this.bus.select(this.ramCode, address);
  }

  protected call(address: number): void {
    this.level = this.level + 1 < this.stack.length ? this.level + 1 : 0;
    this.pc = address;
  }

  protected branchBack(): void {
    this.level = (this.level || this.stack.length) - 1;
  }

  /** It ends early after one of the opcodes that the 4040 added, since those can change how the next is run. */
  protected runProgram(untilCycle: number): void {
    const { registers, bus } = this;
    let pc = this.pc & ADDRESS_MASK;
    // The accumulator, with the carry above it.
    let sum = ((this.carry << 4) | this.accumulator) & 0x1f;
    let instructions = 0;
    let extension = 0;

    while (extension === 0 && this.cycles < untilCycle) {
      const opcode = this.cycle(pc) & 0xff;
      const opa = opcode & 15;
      const carry = sum & CARRY;
      const accumulator = sum & 15;
      pc = (pc + 1) & ADDRESS_MASK;
      instructions = (instructions + 1) | 0;
      let operand = 0;
      let isMet = false;
      if (HAS_OPERAND[opcode] === 1) {
        // JCN samples TEST in its first cycle.
        isMet = opcode < 0x20 && this.meets(opa, sum);
        operand = this.cycle(pc) & 0xff;
        pc = (pc + 1) & ADDRESS_MASK;
      }
      // A jump within a page takes that of the next instruction, so one that ends a page reaches into the following.
      // prettier-ignore
      switch (opcode < 0xf0 ? opcode >> 4 : opcode - 0xe0) {
        case 0x0: extension = opa; break;
        case 0x1: if (isMet) pc = (pc & PAGE_MASK) | operand; break; // JCN
        case 0x2: // SRC, FIM
          if (opa & 1) this.sendAddress((registers[opa - 1] << 4) | registers[opa]);
          else this.setPair(opa, operand);
          break;
        case 0x3: // JIN, FIN
          if (opa & 1) pc = (pc & PAGE_MASK) | this.pair(opa);
          else this.setPair(opa, this.cycle((pc & PAGE_MASK) | this.pair(0)));
          break;
        case 0x4: pc = (opa << 8) | operand; break; // JUN
        case 0x5: // JMS
          this.pc = pc;
          pc = (opa << 8) | operand;
          this.call(pc);
          break;
        case 0x6: registers[opa] = (registers[opa] + 1) & 15; break; // INC
        case 0x7: // ISZ
          if ((registers[opa] = (registers[opa] + 1) & 15) !== 0) pc = (pc & PAGE_MASK) | operand;
          break;
        case 0x8: sum = add(sum, registers[opa]); break; // ADD
        case 0x9: sum = subtract(sum, registers[opa]); break; // SUB
        case 0xa: sum = carry | registers[opa]; break; // LD
        case 0xb: sum = carry | registers[opa]; registers[opa] = accumulator; break; // XCH
        case 0xc: // BBL
          this.pc = pc;
          this.branchBack();
          pc = this.pc & ADDRESS_MASK;
          sum = carry | opa;
          break;
        case 0xd: sum = carry | opa; break; // LDM
        case 0xe: // Input and output
          if (opa < SBM) bus.write(this.command & 7, opa, accumulator);
          else {
            const data = bus.read(this.command & 7, opa) & 15;
            sum = opa === SBM ? subtract(sum, data) : opa === ADM ? add(sum, data) : carry | data;
          }
          break;

        // Opcodes F0 to FF
        case 0x10: sum = 0; break; // CLB
        case 0x11: sum = accumulator; break; // CLC
        case 0x12: sum = accumulator + 1; break; // IAC
        case 0x13: sum ^= CARRY; break; // CMC
        case 0x14: sum ^= 15; break; // CMA
        case 0x15: sum = (accumulator << 1) | (sum >> 4); break; // RAL
        case 0x16: sum = ((sum & 1) << 4) | (sum >> 1); break; // RAR
        case 0x17: sum >>= 4; break; // TCC
        case 0x18: sum = accumulator + 15; break; // DAC
        case 0x19: sum = 9 + (sum >> 4); break; // TCS
        case 0x1a: sum |= CARRY; break; // STC
        case 0x1b: sum = DECIMAL_ADJUSTED[sum]; break; // DAA
        case 0x1c: sum = carry | KEY_POSITIONS[accumulator]; break; // KBP
        case 0x1d: this.command = (this.command & 8) | (accumulator & 7); break; // DCL
      }
    }
    this.pc = pc;
    this.accumulator = sum & 15;
    this.carry = sum >> 4;
    this.instructions += instructions;
    if (extension !== 0) this.executeExtension(extension);
  }

  /** JCN's bits: 8 inverts, 4 asks for a zero accumulator, 2 for carry, and 1 for TEST at 0. */
  private meets(condition: number, sum: number): boolean {
    const isTestZero = (condition & 1) !== 0 && !this.bus.test();
    const facts = ((sum & 15) === 0 ? 4 : 0) | ((sum & CARRY) >> 3) | Number(isTestZero);
    return ((condition & facts) !== 0) !== condition >= 8;
  }
}

function add(sum: number, operand: number): number {
  return (sum & 15) + operand + (sum >> 4);
}

/** Going in, a carry is a borrow; coming out, it means that there was none. */
function subtract(sum: number, operand: number): number {
  return add(sum ^ CARRY, operand ^ 15);
}
