// Recognises a loop whose next turns can be skipped with no trace, in any program, by trying it out.

import { copyState, I8080, type I8080State } from '../cpus/i8080/i8080';
import { INPUT, isMemoryCycle, STATUS_WO, type SystemBus } from '../cpus/bus';
import { FREE_RUNNING, I8080Stepper } from './cycle-stepper';

const MOST_INSTRUCTIONS = 48;

/** The register, or the pair named by its high register, that a loop counts down to zero. */
export interface Counter {
  readonly register: number;
  readonly isPair: boolean;
}

export interface IdleLoop {
  readonly states: number;
  readonly instructions: number;
  readonly portsRead: readonly number[];
  /** Null if a turn changes nothing at all, so that only a device or the operator can end the loop. */
  readonly counter: Counter | null;
}

/** Ports as a trial may use them. */
export interface TrialPorts {
  /** Null if reading the port would change something. */
  tryInput(port: number): number | null;
}

// A countdown, as opcodes in hex: any number of IN / ANI / branch, then DCR r or DCX / MOV A / ORA, then a
// branch on zero. Nothing in it but the last branch depends on the counter.
const POLLS = '(?:db e6 [cdef][028a] )*';
const COUNT = '(05|0d|15|1d|25|2d|0b 78 b1|0b 79 b0|1b 7a b3|1b 7b b2|2b 7c b5|2b 7d b4)';
const COUNTDOWN = new RegExp(`^${POLLS}${COUNT} (?:c2|ca c3|c8 c3) $`);
const OPCODE_TEXT = Array.from({ length: 256 }, (_, opcode) => `${opcode.toString(16).padStart(2, '0')} `);

export class IdleLoopFinder {
  private readonly cpu: I8080;
  private readonly stepper: I8080Stepper;
  private disturbed = false;
  // One turn of the loop being tried.
  private readonly addresses = new Uint16Array(MOST_INSTRUCTIONS);
  private readonly opcodes = new Uint8Array(MOST_INSTRUCTIONS);
  // The trial writes to the real memory, and these take that back: two turns of two writes an instruction.
  private readonly writtenAddresses = new Uint16Array(4 * MOST_INSTRUCTIONS);
  private readonly overwrittenData = new Uint8Array(4 * MOST_INSTRUCTIONS);
  private writes = 0;
  private readonly lastRead: { opcodes: number[]; counter: Counter | null } = { opcodes: [], counter: null };

  constructor(
    private readonly bus: Pick<SystemBus, 'memory' | 'writablePages'>,
    ports: TrialPorts,
  ) {
    const trialBus: SystemBus = {
      memory: bus.memory,
      writablePages: bus.writablePages,
      input: (port) => {
        const data = ports.tryInput(port);
        this.disturbed ||= data === null;
        return data ?? 0;
      },
      output: () => {
        this.disturbed = true;
      },
    };
    this.cpu = new I8080(trialBus);
    this.stepper = new I8080Stepper(this.cpu, trialBus, FREE_RUNNING);
  }

  /** The idle loop that a CPU in this state is in, if the ports stay as they are. Changes nothing. */
  find(start: I8080State): IdleLoop | null {
    copyState(start, this.cpu);
    this.disturbed = false;
    const loop = this.tryLoop(start);
    while (this.writes > 0) {
      this.writes--;
      this.bus.memory[this.writtenAddresses[this.writes]] = this.overwrittenData[this.writes];
    }
    return loop;
  }

  private tryLoop(start: I8080State): IdleLoop | null {
    const { cpu, stepper, addresses, opcodes } = this;
    const portsRead: number[] = [];
    for (let instructions = 1; instructions <= MOST_INSTRUCTIONS; instructions++) {
      addresses[instructions - 1] = cpu.pc;
      if (!this.step()) return null;
      opcodes[instructions - 1] = stepper.data[0];
      if (stepper.cycleCount === 3 && stepper.status[2] === INPUT) portsRead.push(stepper.data[1]);
      if (cpu.pc !== start.pc) continue;

      const states = cpu.states - start.states;
      if (this.isUnchangedFrom(start)) return { states, instructions, portsRead, counter: null };
      const counter = this.counterOf(instructions);
      // The first turn may have begun with a stale status in A; a second shows the path that they all take.
      if (counter !== null)
        return this.repeats(instructions) ? { states, instructions, portsRead, counter } : null;
    }
    return null;
  }

  private repeats(instructions: number): boolean {
    for (let index = 0; index < instructions; index++)
      if (this.cpu.pc !== this.addresses[index] || !this.step()) return false;
    return this.cpu.pc === this.addresses[0];
  }

  private step(): boolean {
    const { stepper } = this;
    stepper.step();
    for (let index = 1; index < stepper.cycleCount; index++) {
      const status = stepper.status[index];
      if (status & STATUS_WO || !isMemoryCycle(status)) continue;
      this.writtenAddresses[this.writes] = stepper.address[index];
      this.overwrittenData[this.writes++] = stepper.overwritten[index];
    }
    return !this.disturbed && !this.cpu.halted;
  }

  private isUnchangedFrom(start: I8080State): boolean {
    const { cpu, writtenAddresses, overwrittenData } = this;
    for (let index = 0; index < 8; index++) if (cpu.registers[index] !== start.registers[index]) return false;
    for (let write = 0; write < this.writes; write++) {
      const address = writtenAddresses[write];
      if (this.bus.memory[address] !== overwrittenData[writtenAddresses.indexOf(address)]) return false;
    }
    return (
      cpu.flags === start.flags &&
      cpu.sp === start.sp &&
      cpu.interruptsEnabled === start.interruptsEnabled &&
      cpu.instructionsAtEnable === start.instructionsAtEnable
    );
  }

  /** Reads one turn from its lowest address, since the trial may have begun anywhere in it. */
  private counterOf(instructions: number): Counter | null {
    const { addresses, opcodes, lastRead } = this;
    let top = 0;
    for (let index = 1; index < instructions; index++) if (addresses[index] < addresses[top]) top = index;
    const opcodeAt = (index: number): number => opcodes[(top + index) % instructions];
    // A tape is read by the same loop over and over.
    if (
      lastRead.opcodes.length !== instructions ||
      lastRead.opcodes.some((opcode, index) => opcode !== opcodeAt(index))
    ) {
      lastRead.opcodes = Array.from({ length: instructions }, (_, index) => opcodeAt(index));
      lastRead.counter = counterIn(lastRead.opcodes);
    }
    return lastRead.counter;
  }
}

function counterIn(opcodes: readonly number[]): Counter | null {
  const count = COUNTDOWN.exec(opcodes.map((opcode) => OPCODE_TEXT[opcode]).join(''))?.[1];
  if (count === undefined) return null;
  const register = parseInt(count.slice(0, 2), 16) >> 3;
  const isPair = count.length > 2;
  return { register: isPair ? register & 6 : register, isPair };
}

function countIn(cpu: I8080, { register, isPair }: Counter): number {
  return isPair ? cpu.pair(register) || 0x10000 : cpu.registers[register] || 0x100;
}

/** The last turns of a countdown are left to run, and the first of them brings A and the flags up to date. */
export function turnsLeft(cpu: I8080, { counter }: IdleLoop): number {
  return counter === null ? Infinity : Math.max(0, countIn(cpu, counter) - 3);
}

/** Moves the CPU on by up to `mostTurns` turns of the loop that it is in, and says by how many. */
export function skipTurns(cpu: I8080, loop: IdleLoop, mostTurns: number): number {
  const { counter } = loop;
  const turns = Math.min(mostTurns, turnsLeft(cpu, loop));
  if (counter?.isPair) cpu.setPair(counter.register, countIn(cpu, counter) - turns);
  else if (counter) cpu.registers[counter.register] -= turns;
  cpu.states += turns * loop.states;
  cpu.instructions += turns * loop.instructions;
  return turns;
}
