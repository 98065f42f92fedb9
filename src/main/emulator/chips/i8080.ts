// The Intel 8080: registers and instructions. MCS-80/85 Family User's Manual, chapters 4 and 5.
// Stopping between machine cycles and accepting interrupts are in i8080-stepper.ts.
// Left out: what happens within a machine cycle, state by state.

import * as pins from './i8080-bus';
import type { CycleTap, SystemBus } from './i8080-bus';
import * as timing from './i8080-timing';

// Local copies, which the compiler can fold into the instruction loop however the modules are linked.
const { FETCH, MEMORY_READ, MEMORY_WRITE, STACK_READ, STACK_WRITE, INPUT, OUTPUT, HALT_ACKNOWLEDGE } = pins;
const { INSTRUCTION_STATES, BRANCH_TAKEN_STATES } = timing;

// Registers go by the number that an opcode gives them; 6 is M, the byte that HL points at.
const D = 2;
const H = 4;
const L = 5;
const A = 7;
export const REGISTER = { B: 0, C: 1, D, E: 3, H, L, A } as const;

// The flag byte is S Z 0 AC 0 P 1 CY.
const CARRY = 0x01;
const ALWAYS_SET = 0x02;
const PARITY = 0x04;
const AUX_CARRY = 0x10;
const ZERO = 0x40;
const SIGN = 0x80;
const FLAG_BITS = SIGN | ZERO | AUX_CARRY | PARITY | CARRY;

/** Every flag but AC, by nine-bit result. */
const RESULT_FLAGS = Uint8Array.from({ length: 0x200 }, (_, result) => {
  const byte = result & 0xff;
  const ones = byte.toString(2).replaceAll('0', '').length;
  return (byte & SIGN) | (byte === 0 ? ZERO : 0) | (ones % 2 === 0 ? PARITY : 0) | ALWAYS_SET | (result >> 8);
});

/** The flag that NZ/Z, NC/C, PO/PE and P/M test. */
const CONDITION_FLAG = Uint8Array.of(ZERO, CARRY, PARITY, SIGN);

export interface I8080State {
  readonly registers: Uint8Array;
  flags: number;
  pc: number;
  sp: number;
  interruptsEnabled: boolean;
  halted: boolean;
  /** Clock states spent on instructions; waiting and halting do not count. */
  states: number;
  instructions: number;
  /** The value of `instructions` just after the last EI, which acts only after one more. */
  instructionsAtEnable: number;
}

export class I8080 implements I8080State {
  readonly registers = new Uint8Array(8);
  flags = ALWAYS_SET;
  pc = 0;
  sp = 0;
  interruptsEnabled = false;
  halted = false;
  states = 0;
  instructions = 0;
  instructionsAtEnable = -1;

  private readonly bus: SystemBus;
  private readonly memory: Uint8Array;
  private readonly writablePages: Uint8Array;
  private tap: CycleTap | null = null;

  constructor(bus: SystemBus) {
    this.bus = bus;
    this.memory = bus.memory;
    this.writablePages = bus.writablePages;
  }

  get acceptsInterrupt(): boolean {
    return this.interruptsEnabled && this.instructions !== this.instructionsAtEnable;
  }

  /** The RESET pin. Registers, flags and SP survive it. */
  reset(): void {
    this.pc = 0;
    this.interruptsEnabled = false;
    this.halted = false;
  }

  save(): I8080State {
    const state = blankState();
    copyState(this, state);
    return state;
  }

  restore(state: I8080State): void {
    copyState(state, this);
  }

  /**
   * Runs whole instructions until `budgetStates` (1 to 2^30) are used. It returns early after IN, OUT, EI and
   * HLT, so that the machine can react. With a tap, every machine cycle goes to the tap instead of the bus.
   */
  run(budgetStates: number, tap: CycleTap | null = null): void {
    const r = this.registers;
    this.tap = tap;
    let used = 0;
    let instructions = 0;
    let budget = budgetStates;

    while (used < budget) {
      const opcode = this.read(this.pc, FETCH);
      this.pc = (this.pc + 1) & 0xffff;
      used += INSTRUCTION_STATES[opcode];
      instructions++;

      // prettier-ignore
      switch (opcode) {
        // Moves
        default: // MOV r,r
          r[(opcode >> 3) & 7] = r[opcode & 7];
          break;
        case 0x46: case 0x4e: case 0x56: case 0x5e: case 0x66: case 0x6e: case 0x7e: // MOV r,M
          r[(opcode >> 3) & 7] = this.readM();
          break;
        case 0x70: case 0x71: case 0x72: case 0x73: case 0x74: case 0x75: case 0x77: // MOV M,r
          this.writeM(r[opcode & 7]);
          break;
        case 0x06: case 0x0e: case 0x16: case 0x1e: case 0x26: case 0x2e: case 0x3e: // MVI r
          r[opcode >> 3] = this.nextByte();
          break;
        case 0x36: // MVI M
          this.writeM(this.nextByte());
          break;
        case 0x01: case 0x11: case 0x21: // LXI
          this.setPair(opcode >> 3, this.nextWord());
          break;
        case 0x31: // LXI SP
          this.sp = this.nextWord();
          break;
        case 0x0a: case 0x1a: // LDAX
          r[A] = this.read(this.pair((opcode >> 3) & 6), MEMORY_READ);
          break;
        case 0x02: case 0x12: // STAX
          this.write(this.pair(opcode >> 3), r[A], MEMORY_WRITE);
          break;
        case 0x3a: // LDA
          r[A] = this.read(this.nextWord(), MEMORY_READ);
          break;
        case 0x32: // STA
          this.write(this.nextWord(), r[A], MEMORY_WRITE);
          break;
        case 0x2a: { // LHLD
          const address = this.nextWord();
          r[L] = this.read(address, MEMORY_READ);
          r[H] = this.read((address + 1) & 0xffff, MEMORY_READ);
          break;
        }
        case 0x22: { // SHLD
          const address = this.nextWord();
          this.write(address, r[L], MEMORY_WRITE);
          this.write((address + 1) & 0xffff, r[H], MEMORY_WRITE);
          break;
        }
        case 0xeb: { // XCHG
          const de = this.pair(D);
          this.setPair(D, this.pair(H));
          this.setPair(H, de);
          break;
        }

        // Arithmetic and logic: with a register, with M, with an immediate byte
        case 0x80: case 0x81: case 0x82: case 0x83: case 0x84: case 0x85: case 0x87: // ADD
          this.add(r[opcode & 7], 0); break;
        case 0x86: this.add(this.readM(), 0); break;
        case 0xc6: this.add(this.nextByte(), 0); break;
        case 0x88: case 0x89: case 0x8a: case 0x8b: case 0x8c: case 0x8d: case 0x8f: // ADC
          this.add(r[opcode & 7], this.flags & CARRY); break;
        case 0x8e: this.add(this.readM(), this.flags & CARRY); break;
        case 0xce: this.add(this.nextByte(), this.flags & CARRY); break;
        case 0x90: case 0x91: case 0x92: case 0x93: case 0x94: case 0x95: case 0x97: // SUB
          r[A] = this.difference(r[opcode & 7], 0); break;
        case 0x96: r[A] = this.difference(this.readM(), 0); break;
        case 0xd6: r[A] = this.difference(this.nextByte(), 0); break;
        case 0x98: case 0x99: case 0x9a: case 0x9b: case 0x9c: case 0x9d: case 0x9f: // SBB
          r[A] = this.difference(r[opcode & 7], this.flags & CARRY); break;
        case 0x9e: r[A] = this.difference(this.readM(), this.flags & CARRY); break;
        case 0xde: r[A] = this.difference(this.nextByte(), this.flags & CARRY); break;
        case 0xa0: case 0xa1: case 0xa2: case 0xa3: case 0xa4: case 0xa5: case 0xa7: // ANA
          this.and(r[opcode & 7]); break;
        case 0xa6: this.and(this.readM()); break;
        case 0xe6: this.and(this.nextByte()); break;
        case 0xa8: case 0xa9: case 0xaa: case 0xab: case 0xac: case 0xad: case 0xaf: // XRA
          this.logicResult(r[A] ^ r[opcode & 7]); break;
        case 0xae: this.logicResult(r[A] ^ this.readM()); break;
        case 0xee: this.logicResult(r[A] ^ this.nextByte()); break;
        case 0xb0: case 0xb1: case 0xb2: case 0xb3: case 0xb4: case 0xb5: case 0xb7: // ORA
          this.logicResult(r[A] | r[opcode & 7]); break;
        case 0xb6: this.logicResult(r[A] | this.readM()); break;
        case 0xf6: this.logicResult(r[A] | this.nextByte()); break;
        case 0xb8: case 0xb9: case 0xba: case 0xbb: case 0xbc: case 0xbd: case 0xbf: // CMP
          this.difference(r[opcode & 7], 0); break;
        case 0xbe: this.difference(this.readM(), 0); break;
        case 0xfe: this.difference(this.nextByte(), 0); break;

        case 0x04: case 0x0c: case 0x14: case 0x1c: case 0x24: case 0x2c: case 0x3c: // INR
          r[opcode >> 3] = this.count(r[opcode >> 3], 0x01); break;
        case 0x34: this.writeM(this.count(this.readM(), 0x01)); break;
        case 0x05: case 0x0d: case 0x15: case 0x1d: case 0x25: case 0x2d: case 0x3d: // DCR
          r[opcode >> 3] = this.count(r[opcode >> 3], 0xff); break;
        case 0x35: this.writeM(this.count(this.readM(), 0xff)); break;
        case 0x03: case 0x13: case 0x23: // INX
          this.setPair(opcode >> 3, this.pair(opcode >> 3) + 1); break;
        case 0x33: this.sp = (this.sp + 1) & 0xffff; break;
        case 0x0b: case 0x1b: case 0x2b: // DCX
          this.setPair((opcode >> 3) & 6, this.pair((opcode >> 3) & 6) - 1); break;
        case 0x3b: this.sp = (this.sp - 1) & 0xffff; break;
        case 0x09: case 0x19: case 0x29: // DAD
          this.addToHl(this.pair((opcode >> 3) & 6)); break;
        case 0x39: this.addToHl(this.sp); break;

        case 0x07: this.rotate((r[A] << 1) | (r[A] >> 7), r[A] >> 7); break; // RLC
        case 0x0f: this.rotate((r[A] >> 1) | (r[A] << 7), r[A] & 1); break; // RRC
        case 0x17: this.rotate((r[A] << 1) | (this.flags & CARRY), r[A] >> 7); break; // RAL
        case 0x1f: this.rotate((r[A] >> 1) | ((this.flags & CARRY) << 7), r[A] & 1); break; // RAR
        case 0x27: this.decimalAdjust(); break; // DAA
        case 0x2f: r[A] = ~r[A]; break; // CMA
        case 0x37: this.flags |= CARRY; break; // STC
        case 0x3f: this.flags ^= CARRY; break; // CMC

        // Branches. A conditional one reads its address whether it is taken or not.
        case 0xc3: case 0xcb: // JMP, and its undocumented twin
          this.pc = this.nextWord();
          break;
        case 0xc2: case 0xca: case 0xd2: case 0xda: case 0xe2: case 0xea: case 0xf2: case 0xfa: { // Jcc
          const target = this.nextWord();
          if (this.conditionHolds(opcode)) this.pc = target;
          break;
        }
        case 0xcd: case 0xdd: case 0xed: case 0xfd: // CALL, and three twins
          this.call(this.nextWord());
          break;
        case 0xc4: case 0xcc: case 0xd4: case 0xdc: case 0xe4: case 0xec: case 0xf4: case 0xfc: { // Ccc
          const target = this.nextWord();
          if (this.conditionHolds(opcode)) {
            this.call(target);
            used += BRANCH_TAKEN_STATES;
          }
          break;
        }
        case 0xc9: case 0xd9: // RET, and its twin
          this.pc = this.pop();
          break;
        case 0xc0: case 0xc8: case 0xd0: case 0xd8: case 0xe0: case 0xe8: case 0xf0: case 0xf8: // Rcc
          if (this.conditionHolds(opcode)) {
            this.pc = this.pop();
            used += BRANCH_TAKEN_STATES;
          }
          break;
        case 0xc7: case 0xcf: case 0xd7: case 0xdf: case 0xe7: case 0xef: case 0xf7: case 0xff: // RST
          this.call(opcode & 0x38);
          break;
        case 0xe9: // PCHL
          this.pc = this.pair(H);
          break;

        // The stack
        case 0xc5: case 0xd5: case 0xe5: // PUSH
          this.push(this.pair((opcode >> 3) & 6));
          break;
        case 0xf5: // PUSH PSW
          this.push((r[A] << 8) | this.flags);
          break;
        case 0xc1: case 0xd1: case 0xe1: // POP
          this.setPair((opcode >> 3) & 6, this.pop());
          break;
        case 0xf1: { // POP PSW
          const word = this.pop();
          r[A] = word >> 8;
          this.flags = (word & FLAG_BITS) | ALWAYS_SET;
          break;
        }
        case 0xe3: { // XTHL
          const top = this.pop();
          this.push(this.pair(H));
          this.setPair(H, top);
          break;
        }
        case 0xf9: // SPHL
          this.sp = this.pair(H);
          break;

        // Input, output and control. Devices see the clock as it is at the end of the instruction.
        case 0xdb: { // IN
          const port = this.nextByte();
          this.states += used;
          used = budget = 0;
          r[A] = tap ? tap.read(port * 0x101, INPUT) : this.bus.input(port);
          break;
        }
        case 0xd3: { // OUT
          const port = this.nextByte();
          this.states += used;
          used = budget = 0;
          if (tap) tap.write(port * 0x101, r[A], OUTPUT);
          else this.bus.output(port, r[A]);
          break;
        }
        case 0xfb: // EI
          this.interruptsEnabled = true;
          this.instructionsAtEnable = this.instructions + instructions;
          budget = 0;
          break;
        case 0xf3: // DI
          this.interruptsEnabled = false;
          break;
        case 0x76: // HLT
          tap?.read(this.pc, HALT_ACKNOWLEDGE);
          this.halted = true;
          budget = 0;
          break;
        case 0x00: case 0x08: case 0x10: case 0x18: case 0x20: case 0x28: case 0x30: case 0x38: // NOP
          break;
      }
    }
    this.states += used;
    this.instructions += instructions;
  }

  /** BC, DE or HL, by the number of its high register. */
  pair(high: number): number {
    return (this.registers[high] << 8) | this.registers[high + 1];
  }

  setPair(high: number, word: number): void {
    this.registers[high] = word >> 8;
    this.registers[high + 1] = word;
  }

  private read(address: number, status: number): number {
    return this.tap === null ? this.memory[address] : this.tap.read(address, status);
  }

  private write(address: number, data: number, status: number): void {
    if (this.tap !== null) this.tap.write(address, data, status);
    else if (this.writablePages[address >> 8] !== 0) this.memory[address] = data;
  }

  private readM(): number {
    return this.read(this.pair(H), MEMORY_READ);
  }

  private writeM(data: number): void {
    this.write(this.pair(H), data, MEMORY_WRITE);
  }

  private nextByte(): number {
    const address = this.pc;
    this.pc = (address + 1) & 0xffff;
    return this.read(address, MEMORY_READ);
  }

  private nextWord(): number {
    return this.nextByte() | (this.nextByte() << 8);
  }

  private push(word: number): void {
    this.write((this.sp - 1) & 0xffff, word >> 8, STACK_WRITE);
    this.sp = (this.sp - 2) & 0xffff;
    this.write(this.sp, word & 0xff, STACK_WRITE);
  }

  private pop(): number {
    const address = this.sp;
    this.sp = (address + 2) & 0xffff;
    return this.read(address, STACK_READ) | (this.read((address + 1) & 0xffff, STACK_READ) << 8);
  }

  private call(target: number): void {
    this.push(this.pc);
    this.pc = target;
  }

  /** Bits 5 and 4 of the opcode pick the flag; bit 3 says whether it must be set. */
  private conditionHolds(opcode: number): boolean {
    return ((this.flags & CONDITION_FLAG[(opcode >> 4) & 3]) !== 0) === ((opcode & 0x08) !== 0);
  }

  /** The carry into bit 4 is what makes that bit of the sum differ from the operands' exclusive or. */
  private add(operand: number, carry: number): void {
    const a = this.registers[A];
    const sum = a + operand + carry;
    this.flags = RESULT_FLAGS[sum] | ((a ^ operand ^ sum) & AUX_CARRY);
    this.registers[A] = sum;
  }

  /** The ALU adds the complement. CY is then inverted to mean borrow, but AC is not. */
  private difference(operand: number, borrow: number): number {
    const a = this.registers[A];
    const result = (a - operand - borrow) & 0x1ff;
    this.flags = RESULT_FLAGS[result] | (~(a ^ operand ^ result) & AUX_CARRY);
    return result;
  }

  /** AND sets AC to the OR of the operands' bit 3. */
  private and(operand: number): void {
    const a = this.registers[A];
    this.flags = RESULT_FLAGS[a & operand] | (((a | operand) << 1) & AUX_CARRY);
    this.registers[A] = a & operand;
  }

  private logicResult(result: number): void {
    this.flags = RESULT_FLAGS[result];
    this.registers[A] = result;
  }

  /** INR adds 01H and DCR adds FFH; both leave CY alone. */
  private count(value: number, addend: number): number {
    const result = (value + addend) & 0xff;
    this.flags = RESULT_FLAGS[result] | ((value ^ addend ^ result) & AUX_CARRY) | (this.flags & CARRY);
    return result;
  }

  private addToHl(word: number): void {
    const sum = this.pair(H) + word;
    this.setPair(H, sum);
    this.flags = (this.flags & ~CARRY) | (sum >> 16);
  }

  private rotate(result: number, carry: number): void {
    this.registers[A] = result;
    this.flags = (this.flags & ~CARRY) | carry;
  }

  /** DAA may set CY but never clears it. */
  private decimalAdjust(): void {
    const a = this.registers[A];
    const carry = a > 0x99 ? CARRY : this.flags & CARRY;
    const lowDigit = (a & 0x0f) > 9 || this.flags & AUX_CARRY ? 0x06 : 0;
    this.add(lowDigit | (carry ? 0x60 : 0), 0);
    this.flags |= carry;
  }
}

export function blankState(): I8080State {
  return {
    registers: new Uint8Array(8),
    flags: ALWAYS_SET,
    pc: 0,
    sp: 0,
    interruptsEnabled: false,
    halted: false,
    states: 0,
    instructions: 0,
    instructionsAtEnable: -1,
  };
}

export function copyState(from: I8080State, to: I8080State): void {
  for (let index = 0; index < 8; index++) to.registers[index] = from.registers[index];
  to.flags = from.flags;
  to.pc = from.pc;
  to.sp = from.sp;
  to.interruptsEnabled = from.interruptsEnabled;
  to.halted = from.halted;
  to.states = from.states;
  to.instructions = from.instructions;
  to.instructionsAtEnable = from.instructionsAtEnable;
}
