// The Intel 8080: registers and instructions. MCS-80/85 Family User's Manual, chapters 4 and 5.
// The 8085 runs in the same loop, which marks where they differ. What it adds is in ../i8085.
// Stopping between machine cycles and accepting interrupts are in running/cycle-stepper.ts.
// Left out: what happens within a machine cycle, state by state.

import * as pins from '../bus';
import * as flagBits from './flags';
import * as timing from './timing';
import { schema, type StateOf } from '../../schema';
import type { CycleTap, MemoryMap, SystemBus } from '../bus';
import type { BusCpu } from '../cpu-card';

// Local copies, which the compiler can fold into the instruction loop however the modules are linked.
const { FETCH, MEMORY_READ, MEMORY_WRITE, STACK_READ, STACK_WRITE, INPUT, OUTPUT, HALT_ACKNOWLEDGE } = pins;
const { RAM_PAGE, store } = pins;
const { INSTRUCTION_STATES, FIRST_OF_8085, STACK_CYCLES_STATES, CYCLE_STATES } = timing;
const { CARRY, PARITY, AUX_CARRY, ZERO, SIGN, OVERFLOW, SIGNED_LESS, RESULT_FLAGS, withOverflow } = flagBits;

// Registers go by the number that an opcode gives them.
const D = 2;
const E = 3;
const H = 4;
const L = 5;
const M = 6;
const A = 7;
const PSW = 6;
export const REGISTER = { B: 0, C: 1, D, E, H, L, A } as const;

/** From this opcode on, arithmetic takes the next byte in place of M. */
const IMMEDIATE = 0xc0;

/** In place of an address: push a word, the high byte first. */
const ON_STACK = -1;

/** By flag byte, a bit for each of NZ, Z, NC, C, PO, PE, P and M: the order in which opcodes number them. */
const CONDITIONS_MET = Uint8Array.from({ length: 0x100 }, (_, flags) =>
  [ZERO, CARRY, PARITY, SIGN].reduce((met, flag, index) => met | ((flags & flag ? 2 : 1) << (2 * index)), 0),
);

/** What DAA adds, by A with the carry in bit 8 and AC in bit 9. */
const DECIMAL_CORRECTIONS = Uint8Array.from({ length: 0x400 }, (_, index) => {
  const low = (index & 0x0f) > 9 || index & 0x200 ? 0x06 : 0;
  return low | ((index & 0x1ff) > 0x99 ? 0x60 : 0);
});

/** V8 takes a field that has never changed for a constant, so until an 8085 runs, its branches cost the 8080 nothing. */
export const SO_FAR = { hasRun8085: false };

/**
 * The registers of whichever CPU is running. V8 compiles a constant array to a bare address, with none of the checks
 * that a field needs, which is worth a tenth of the speed.
 */
const r = new Uint8Array(8);
const RUNNING_WORDS = new Int32Array(r.buffer);

/**
 * Likewise its memory, until a second one has to be read without a tap. That is worth another eighth.
 * The fields have no first value, since V8 would count the next as a change.
 */
const RUNNING_MAP = new (class implements MemoryMap {
  declare memory: Uint8Array;
  declare writablePages: Uint8Array;

  offer({ memory, writablePages }: MemoryMap, isNeeded: boolean): void {
    if (!isNeeded && this.memory !== undefined) return;
    if (this.memory !== memory) this.memory = memory;
    if (this.writablePages !== writablePages) this.writablePages = writablePages;
  }
})();

/** Where the monitor's G command puts the stack. */
const FIRST_STACK = 0x100;

export const i8080State = schema(({ z, flag, byte, word, total, bytes }) =>
  z.object({
    registers: bytes(8),
    flags: byte,
    pc: word,
    sp: word,
    interruptsEnabled: flag,
    halted: flag,
    states: total,
    instructions: total,
    /** The value of `instructions` just after the last EI, or an 8085's DI. No interrupt is taken until one more. */
    instructionsAtEnable: z.int().min(-1),
  }),
);

export type I8080State = StateOf<typeof i8080State>;

export class I8080 implements I8080State, BusCpu<I8080State> {
  readonly registers = new Uint8Array(8);
  flags = 0;
  pc = 0;
  sp = 0;
  interruptsEnabled = false;
  halted = false;
  // These start as doubles, so V8 does not deoptimise `run` when they outgrow 31 bits.
  states = NaN;
  instructions = NaN;
  instructionsAtEnable = NaN;
  private readonly registerWords = new Int32Array(this.registers.buffer);

  constructor(
    protected readonly bus: SystemBus,
    private readonly is8085 = false,
  ) {
    copyState(blankState(), this);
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

  powerUp(): void {
    const { states, instructions } = this;
    copyState({ ...blankState(), flags: this.flagsFrom(0), halted: true, states, instructions }, this);
  }

  startAt(address: number): void {
    this.halted = false;
    this.pc = address;
    this.sp = FIRST_STACK;
  }

  beginInterrupt(): void {
    this.interruptsEnabled = this.halted = false;
    // An acknowledge shows PC but does not advance it; the fetch that it stands in for would.
    this.pc = (this.pc - 1) & 0xffff;
  }

  copyFrom(other: I8080): void {
    copyState(other, this);
  }

  isSameAs(other: I8080): boolean {
    for (let index = 0; index < 8; index++)
      if (this.registers[index] !== other.registers[index]) return false;
    return (
      this.pc === other.pc &&
      this.sp === other.sp &&
      this.flags === other.flags &&
      this.interruptsEnabled === other.interruptsEnabled &&
      this.instructionsAtEnable === other.instructionsAtEnable
    );
  }

  save(): I8080State {
    const state = blankState();
    copyState(this, state);
    return state;
  }

  restore(state: I8080State): void {
    copyState(state, this);
  }

  run(budgetStates: number, tap: CycleTap | null = null): void {
    this.runShared(budgetStates, tap);
  }

  /** The flag byte that POP PSW makes of this one. */
  flagsFrom(byte: number): number {
    const both = byte & (SIGN | ZERO | AUX_CARRY | PARITY | CARRY);
    return both | (this.is8085 ? byte & (OVERFLOW | SIGNED_LESS) : flagBits.ALWAYS_SET);
  }

  /** An 8085 stops after fetching and counting an opcode that is its own, and gives that. Otherwise it gives 0. */
  protected runShared(budgetStates: number, tap: CycleTap | null): number {
    // This loop is the emulator's speed. It keeps PC, SP and the flags in variables and calls almost nothing,
    // because a JavaScript compiler inlines only a little into a function of this size.
    const { registerWords, bus } = this;
    // A device may try a program out on another CPU while this one is in mid-instruction.
    const outerLow = RUNNING_WORDS[0];
    const outerHigh = RUNNING_WORDS[1];
    copyRegisters(registerWords, RUNNING_WORDS);
    const opcodeTap = tap?.ignoresOpcodes ? null : tap;
    const operandTap = tap?.ignoresOperands ? null : tap;
    const dataTap = tap?.ignoresData ? null : tap;
    RUNNING_MAP.offer(bus, opcodeTap === null || operandTap === null || dataTap === null);
    const { memory, writablePages } = RUNNING_MAP;
    // As a number it picks the states too.
    const is8085 = SO_FAR.hasRun8085 && this.is8085 ? FIRST_OF_8085 : 0;
    let ownOpcode = 0;
    let pc = this.pc & 0xffff;
    let sp = this.sp & 0xffff;
    let flags = this.flags & 0xff;
    let budget = budgetStates | 0;
    let used = 0;
    let instructions = 0;

    while (used < budget) {
      const opcode = read(opcodeTap, memory, pc & 0xffff, FETCH);
      pc = (pc + 1) & 0xffff;
      used = (used + INSTRUCTION_STATES[is8085 | opcode]) | 0;
      instructions = (instructions + 1) | 0;

      // An operand from memory goes to r[M], and the instruction then treats it as any other register.
      // Reading one may leave PC at 10000H, which the next fetch wraps.
      // A word that goes into PC is masked, so that V8 keeps PC a plain integer.
      // An instruction that writes memory sets these and breaks out to do it; every other continues.
      let address = ON_STACK;
      let data: number;
      // prettier-ignore
      switch (opcode) {
        // Moves
        case 0x46: case 0x4e: case 0x56: case 0x5e: case 0x66: case 0x6e: case 0x7e: // MOV r,M
          r[(opcode >> 3) & 7] = read(dataTap, memory, (r[H] << 8) | r[L], MEMORY_READ);
          continue;
        case 0x06: case 0x0e: case 0x16: case 0x1e: case 0x26: case 0x2e: case 0x3e: // MVI r
          r[opcode >> 3] = read(operandTap, memory, pc++, MEMORY_READ);
          continue;
        case 0x36: // MVI M
          r[M] = read(operandTap, memory, pc++, MEMORY_READ);
          // falls through
        case 0x70: case 0x71: case 0x72: case 0x73: case 0x74: case 0x75: case 0x77: // MOV M,r
          address = (r[H] << 8) | r[L]; data = r[opcode & 7];
          break;
        default: // MOV r,r
          r[(opcode >> 3) & 7] = r[opcode & 7];
          continue;
        case 0x01: case 0x11: case 0x21: case 0x31: { // LXI
          const word = readWord(operandTap, memory, pc, MEMORY_READ);
          pc += 2;
          if (opcode === 0x31) sp = word;
          else { r[opcode >> 3] = word >> 8; r[(opcode >> 3) + 1] = word; }
          continue;
        }
        case 0x0a: case 0x1a: // LDAX
          r[A] = read(dataTap, memory, (r[(opcode >> 3) - 1] << 8) | r[opcode >> 3], MEMORY_READ);
          continue;
        case 0x02: case 0x12: // STAX
          address = (r[opcode >> 3] << 8) | r[(opcode >> 3) + 1]; data = r[A];
          break;
        case 0x3a: // LDA
          r[A] = read(dataTap, memory, readWord(operandTap, memory, pc, MEMORY_READ), MEMORY_READ);
          pc += 2;
          continue;
        case 0x32: // STA
          address = readWord(operandTap, memory, pc, MEMORY_READ); data = r[A];
          pc += 2;
          break;
        case 0x2a: { // LHLD
          const word = readWord(dataTap, memory, readWord(operandTap, memory, pc, MEMORY_READ), MEMORY_READ);
          pc += 2;
          r[H] = word >> 8; r[L] = word;
          continue;
        }
        case 0x22: // SHLD
          address = readWord(operandTap, memory, pc, MEMORY_READ);
          pc += 2;
          write(tap, bus, memory, writablePages, address, r[L], MEMORY_WRITE);
          address = (address + 1) & 0xffff; data = r[H];
          break;
        case 0xeb: { // XCHG
          const d = r[D], e = r[E];
          r[D] = r[H]; r[E] = r[L];
          r[H] = d; r[L] = e;
          continue;
        }

        // Arithmetic and logic: first with M or an immediate byte, then with a register
        case 0x86: case 0x8e: case 0xc6: case 0xce:
          r[M] = read(dataTap, memory, opcode < IMMEDIATE ? (r[H] << 8) | r[L] : pc++, MEMORY_READ);
          // falls through
        case 0x80: case 0x81: case 0x82: case 0x83: case 0x84: case 0x85: case 0x87: // ADD
        case 0x88: case 0x89: case 0x8a: case 0x8b: case 0x8c: case 0x8d: case 0x8f: { // ADC
          // Bit 3 of the opcode lets the carry in. A carry into bit 4 makes that bit differ from a plain XOR.
          const a = r[A], operand = r[opcode & 7];
          const sum = a + operand + (flags & (opcode >> 3) & CARRY);
          flags = RESULT_FLAGS[sum] | ((a ^ operand ^ sum) & AUX_CARRY);
          if (is8085) flags = withOverflow(flags, (a ^ sum) & (operand ^ sum));
          r[A] = sum;
          continue;
        }
        case 0x96: case 0x9e: case 0xbe: case 0xd6: case 0xde: case 0xfe:
          r[M] = read(dataTap, memory, opcode < IMMEDIATE ? (r[H] << 8) | r[L] : pc++, MEMORY_READ);
          // falls through
        case 0x90: case 0x91: case 0x92: case 0x93: case 0x94: case 0x95: case 0x97: // SUB
        case 0x98: case 0x99: case 0x9a: case 0x9b: case 0x9c: case 0x9d: case 0x9f: // SBB
        case 0xb8: case 0xb9: case 0xba: case 0xbb: case 0xbc: case 0xbd: case 0xbf: { // CMP
          // The ALU adds the complement. CY is then inverted to mean borrow, but AC is not.
          const a = r[A], operand = r[opcode & 7], isCompare = (opcode & 0x20) !== 0;
          const difference = (a - operand - (isCompare ? 0 : flags & (opcode >> 3) & CARRY)) & 0x1ff;
          flags = RESULT_FLAGS[difference] | (~(a ^ operand ^ difference) & AUX_CARRY);
          if (is8085) flags = withOverflow(flags, (a ^ operand) & (a ^ difference));
          if (!isCompare) r[A] = difference;
          continue;
        }
        case 0xa6: case 0xe6:
          r[M] = read(dataTap, memory, opcode < IMMEDIATE ? (r[H] << 8) | r[L] : pc++, MEMORY_READ);
          // falls through
        case 0xa0: case 0xa1: case 0xa2: case 0xa3: case 0xa4: case 0xa5: case 0xa7: { // ANA
          // AC is the OR of the operands' bit 3. The 8085 always sets it.
          const a = r[A], operand = r[opcode & 7];
          flags = RESULT_FLAGS[(r[A] = a & operand)] | (((a | operand) << 1) & AUX_CARRY);
          if (is8085) flags = withOverflow(flags | AUX_CARRY, 0);
          continue;
        }
        case 0xae: case 0xee:
          r[M] = read(dataTap, memory, opcode < IMMEDIATE ? (r[H] << 8) | r[L] : pc++, MEMORY_READ);
          // falls through
        case 0xa8: case 0xa9: case 0xaa: case 0xab: case 0xac: case 0xad: case 0xaf: // XRA
          flags = RESULT_FLAGS[(r[A] ^= r[opcode & 7])];
          if (is8085) flags = withOverflow(flags, 0);
          continue;
        case 0xb6: case 0xf6:
          r[M] = read(dataTap, memory, opcode < IMMEDIATE ? (r[H] << 8) | r[L] : pc++, MEMORY_READ);
          // falls through
        case 0xb0: case 0xb1: case 0xb2: case 0xb3: case 0xb4: case 0xb5: case 0xb7: // ORA
          flags = RESULT_FLAGS[(r[A] |= r[opcode & 7])];
          if (is8085) flags = withOverflow(flags, 0);
          continue;
        case 0x34: case 0x35:
          r[M] = read(dataTap, memory, (r[H] << 8) | r[L], MEMORY_READ);
          // falls through
        case 0x04: case 0x0c: case 0x14: case 0x1c: case 0x24: case 0x2c: case 0x3c: // INR
        case 0x05: case 0x0d: case 0x15: case 0x1d: case 0x25: case 0x2d: case 0x3d: { // DCR
          // They add 1 or -1, and leave CY alone.
          const target = opcode >> 3, value = r[target], addend = 1 - ((opcode & 1) << 1);
          const sum = (value + addend) & 0xff;
          flags = RESULT_FLAGS[sum] | ((value ^ addend ^ sum) & AUX_CARRY) | (flags & CARRY);
          if (is8085) flags = withOverflow(flags, (value ^ sum) & (addend ^ sum));
          r[target] = sum;
          if (target !== M) continue;
          address = (r[H] << 8) | r[L]; data = sum;
          break;
        }
        case 0x27: { // DAA may set CY but never clears it
          const a = r[A], correction = DECIMAL_CORRECTIONS[a | ((flags & CARRY) << 8) | ((flags & AUX_CARRY) << 5)];
          const sum = a + correction;
          flags = RESULT_FLAGS[sum] | ((a ^ correction ^ sum) & AUX_CARRY) | (flags & CARRY);
          if (is8085) flags = withOverflow(flags, ~a & sum);
          r[A] = sum;
          continue;
        }
        case 0x07: case 0x17: { // RLC, RAL
          const out = r[A] >> 7;
          r[A] = (r[A] << 1) | (opcode === 0x07 ? out : flags & CARRY);
          if (is8085) flags = (flags & ~OVERFLOW) | ((out ^ (r[A] >> 7)) << 1);
          flags = (flags & ~CARRY) | out;
          continue;
        }
        case 0x0f: case 0x1f: { // RRC, RAR
          const out = r[A] & 1;
          r[A] = (r[A] >> 1) | ((opcode === 0x0f ? out : flags & CARRY) << 7);
          if (is8085) flags &= ~OVERFLOW;
          flags = (flags & ~CARRY) | out;
          continue;
        }
        case 0x2f: r[A] = ~r[A]; continue; // CMA
        case 0x37: flags |= CARRY; continue; // STC
        case 0x3f: flags ^= CARRY; continue; // CMC

        // Pairs. The 8085 sets K when INX or DCX wraps round.
        case 0x03: case 0x13: case 0x23: { // INX
          const wraps = ++r[(opcode >> 3) + 1] === 0x100 && ++r[opcode >> 3] === 0x100;
          if (is8085) flags = wraps ? flags | SIGNED_LESS : flags & ~SIGNED_LESS;
          continue;
        }
        case 0x0b: case 0x1b: case 0x2b: { // DCX
          const wraps = --r[opcode >> 3] === -1 && --r[(opcode >> 3) - 1] === -1;
          if (is8085) flags = wraps ? flags | SIGNED_LESS : flags & ~SIGNED_LESS;
          continue;
        }
        case 0x33: case 0x3b: // INX SP, DCX SP
          sp += opcode === 0x33 ? 1 : -1;
          if (is8085) flags = (flags & ~SIGNED_LESS) | ((sp >> 11) & SIGNED_LESS);
          sp &= 0xffff;
          continue;
        case 0x09: case 0x19: case 0x29: case 0x39: { // DAD
          const addend = opcode === 0x39 ? sp : (r[(opcode >> 3) - 1] << 8) | r[opcode >> 3];
          const hl = (r[H] << 8) | r[L], sum = hl + addend;
          if (is8085) flags = (flags & ~OVERFLOW) | ((((hl ^ sum) & (addend ^ sum)) >> 14) & OVERFLOW);
          r[H] = sum >> 8; r[L] = sum;
          flags = (flags & ~CARRY) | (sum >> 16);
          continue;
        }

        // Branches. Where the 8080 has an undocumented twin, the 8085 has an instruction of its own.
        case 0xcb:
          if (is8085) { ownOpcode = opcode; budget = 0; continue; }
          // falls through
        case 0xc3: // JMP
          pc = readWord(operandTap, memory, pc, MEMORY_READ) & 0xffff;
          continue;
        case 0xc2: case 0xca: case 0xd2: case 0xda: case 0xe2: case 0xea: case 0xf2: case 0xfa: // Jcc
          if (CONDITIONS_MET[flags] & (1 << ((opcode >> 3) & 7))) {
            pc = readWord(operandTap, memory, pc, MEMORY_READ) & 0xffff;
            if (is8085) used += CYCLE_STATES;
            continue;
          }
          if (operandTap !== null) this.passAddress(operandTap, pc);
          pc += 2;
          continue;
        case 0xc4: case 0xcc: case 0xd4: case 0xdc: case 0xe4: case 0xec: case 0xf4: case 0xfc: // Ccc
          if (CONDITIONS_MET[flags] & (1 << ((opcode >> 3) & 7))) {
            used += STACK_CYCLES_STATES + (is8085 ? CYCLE_STATES : 0);
            data = (pc + 2) & 0xffff;
            pc = readWord(operandTap, memory, pc, MEMORY_READ) & 0xffff;
            break;
          }
          if (operandTap !== null) this.passAddress(operandTap, pc);
          pc += 2;
          continue;
        case 0xdd: case 0xed: case 0xfd:
          if (is8085) { ownOpcode = opcode; budget = 0; continue; }
          // falls through
        case 0xcd: // CALL
          data = (pc + 2) & 0xffff;
          pc = readWord(operandTap, memory, pc, MEMORY_READ) & 0xffff;
          break;
        case 0xc0: case 0xc8: case 0xd0: case 0xd8: case 0xe0: case 0xe8: case 0xf0: case 0xf8: // Rcc
          if (!(CONDITIONS_MET[flags] & (1 << ((opcode >> 3) & 7)))) continue;
          used += STACK_CYCLES_STATES;
          // falls through
        case 0xc9: case 0xd9: // RET
          if (opcode === 0xd9 && is8085) { ownOpcode = opcode; budget = 0; continue; }
          pc = readWord(dataTap, memory, sp, STACK_READ) & 0xffff;
          sp = (sp + 2) & 0xffff;
          continue;
        case 0xc7: case 0xcf: case 0xd7: case 0xdf: case 0xe7: case 0xef: case 0xf7: case 0xff: // RST
          data = pc;
          pc = opcode & 0x38;
          break;
        case 0xe9: // PCHL
          pc = (r[H] << 8) | r[L];
          continue;

        // The stack
        case 0xc5: case 0xd5: case 0xe5: case 0xf5: { // PUSH
          const high = (opcode >> 3) & 6;
          data = high === PSW ? (r[A] << 8) | flags : (r[high] << 8) | r[high + 1];
          break;
        }
        case 0xc1: case 0xd1: case 0xe1: case 0xf1: { // POP
          const high = (opcode >> 3) & 6, word = readWord(dataTap, memory, sp, STACK_READ);
          sp = (sp + 2) & 0xffff;
          if (high === PSW) { r[A] = word >> 8; flags = this.flagsFrom(word) & 0xff; }
          else { r[high] = word >> 8; r[high + 1] = word; }
          continue;
        }
        case 0xe3: { // XTHL
          const word = readWord(dataTap, memory, sp, STACK_READ);
          sp += 2;
          data = (r[H] << 8) | r[L];
          r[H] = word >> 8; r[L] = word;
          break;
        }
        case 0xf9: // SPHL
          sp = (r[H] << 8) | r[L];
          continue;

        // Input, output and control. Devices see the registers, and the clock as it is at the end of the instruction.
        case 0xdb: case 0xd3: { // IN, OUT
          const port = read(operandTap, memory, pc++, MEMORY_READ);
          this.states += used;
          used = budget = 0;
          copyRegisters(RUNNING_WORDS, registerWords);
          if (opcode === 0xdb) r[A] = tap ? tap.read(port * 0x101, INPUT) : bus.input(port);
          else if (tap) tap.write(port * 0x101, r[A], OUTPUT);
          else bus.output(port, r[A]);
          continue;
        }
        case 0xfb: // EI
          this.interruptsEnabled = true;
          this.instructionsAtEnable = this.instructions + instructions;
          budget = 0;
          continue;
        case 0xf3: // DI
          this.interruptsEnabled = false;
          if (is8085) this.instructionsAtEnable = this.instructions + instructions;
          continue;
        case 0x76: // HLT
          tap?.read(pc, HALT_ACKNOWLEDGE);
          this.halted = true;
          budget = 0;
          continue;
        case 0x08: case 0x10: case 0x18: case 0x20: case 0x28: case 0x30: case 0x38:
          if (is8085) { ownOpcode = opcode; budget = 0; }
          continue;
        case 0x00: // NOP
          continue;
      }

      let status = MEMORY_WRITE;
      if (address === ON_STACK) {
        status = STACK_WRITE;
        write(tap, bus, memory, writablePages, (sp - 1) & 0xffff, data >> 8, status);
        address = sp = (sp - 2) & 0xffff;
      }
      if (tap !== null) tap.write(address, data & 0xff, status);
      else if (writablePages[address >> 8] === RAM_PAGE) memory[address] = data;
      else if (bus.device?.answersAt(address)) {
        // It is an output like any other.
        this.states += used;
        used = budget = 0;
        copyRegisters(RUNNING_WORDS, registerWords);
        bus.output(address, data & 0xff);
      } else store(bus, address, data);
    }
    r[M] = 0;
    copyRegisters(RUNNING_WORDS, registerWords);
    RUNNING_WORDS[0] = outerLow;
    RUNNING_WORDS[1] = outerHigh;
    this.pc = pc & 0xffff;
    this.sp = sp;
    this.flags = flags;
    this.states += used;
    this.instructions += instructions;
    return ownOpcode;
  }

  /** A branch that is not taken still reads its address; on the 8085, only the first byte. */
  protected passAddress(tap: CycleTap, pc: number): void {
    tap.read(pc, MEMORY_READ);
    if (!this.is8085) tap.read((pc + 1) & 0xffff, MEMORY_READ);
  }

  /** BC, DE or HL, by the number of its high register. */
  pair(high: number): number {
    return (this.registers[high] << 8) | this.registers[high + 1];
  }

  setPair(high: number, word: number): void {
    this.registers[high] = word >> 8;
    this.registers[high + 1] = word;
  }
}

function copyRegisters(from: Int32Array, to: Int32Array): void {
  to[0] = from[0];
  to[1] = from[1];
}

/** The `| 0` tells the compiler that a tap gives an integer too, which is worth a quarter of the speed. */
function read(tap: CycleTap | null, memory: Uint8Array, address: number, status: number): number {
  return tap === null ? memory[address] : tap.read(address, status) | 0;
}

function write(
  tap: CycleTap | null,
  bus: SystemBus,
  memory: Uint8Array,
  writablePages: Uint8Array,
  address: number,
  data: number,
  status: number,
): void {
  if (tap !== null) tap.write(address, data, status);
  else if (writablePages[address >> 8] === RAM_PAGE) memory[address] = data;
  else pins.writeOn(bus, address, data);
}

/** The low byte comes first. The tap's half is apart, so that this is short enough to be inlined everywhere. */
function readWord(tap: CycleTap | null, memory: Uint8Array, address: number, status: number): number {
  return tap === null
    ? memory[address] | (memory[(address + 1) & 0xffff] << 8)
    : tappedWord(tap, address, status) | 0;
}

function tappedWord(tap: CycleTap, address: number, status: number): number {
  return tap.read(address, status) | (tap.read((address + 1) & 0xffff, status) << 8);
}

export function blankState(): I8080State {
  return {
    registers: new Uint8Array(8),
    flags: flagBits.ALWAYS_SET,
    pc: 0,
    sp: 0,
    interruptsEnabled: false,
    halted: false,
    states: 0,
    instructions: 0,
    instructionsAtEnable: -1,
  };
}

function copyState(from: I8080State, to: I8080State): void {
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
