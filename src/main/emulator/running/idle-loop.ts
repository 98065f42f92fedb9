// Recognises a short loop whose next turns can be skipped with no trace, in any program for any CPU, by trying it out.

import { INPUT, isMemoryCycle, STATUS_WO, type SystemBus } from '../cpus/bus';
import type { BusCpu, CpuCard, LoopCounter } from '../cpus/cpu-card';
import { CycleStepper, FREE_RUNNING, MOST_CYCLES } from './cycle-stepper';
import type { Repeat } from './repeat-finder';

const MOST_INSTRUCTIONS = 48;
/** Two turns, in which every cycle but the fetch may be a write. */
const MOST_WRITES = 2 * MOST_INSTRUCTIONS * (MOST_CYCLES - 1);

export interface IdleLoop extends Repeat {
  readonly portsRead: readonly number[];
  /** Null if a turn changes nothing at all, so that only a device or the operator can end the loop. */
  readonly counter: LoopCounter<BusCpu> | null;
}

/** Ports as a trial may use them. */
export interface TrialPorts {
  /** Null if reading the port would change something. */
  tryInput(port: number): number | null;
}

export class IdleLoopFinder {
  private readonly cpu: BusCpu;
  private readonly stepper: CycleStepper;
  private disturbed = false;

  // One turn of the loop being tried.
  private readonly addresses = new Uint16Array(MOST_INSTRUCTIONS);
  private readonly opcodes = new Uint8Array(MOST_INSTRUCTIONS);

  // The trial writes to the real memory, and these take that back.
  private readonly writtenAddresses = new Uint16Array(MOST_WRITES);
  private readonly overwrittenData = new Uint8Array(MOST_WRITES);
  private writes = 0;

  private readonly lastRead: { opcodes: number[]; counter: IdleLoop['counter'] } = {
    opcodes: [],
    counter: null,
  };

  constructor(
    private readonly card: CpuCard,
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
    this.cpu = card.create(trialBus);
    this.stepper = new CycleStepper(card, this.cpu, trialBus, FREE_RUNNING);
  }

  /** The idle loop that this CPU is in, if the ports stay as they are. Changes nothing. */
  find(start: BusCpu): IdleLoop | null {
    this.cpu.copyFrom(start);
    this.disturbed = false;
    const loop = this.tryLoop(start);
    while (this.writes > 0) {
      this.writes--;
      this.bus.memory[this.writtenAddresses[this.writes]] = this.overwrittenData[this.writes];
    }
    return loop;
  }

  private tryLoop(start: BusCpu): IdleLoop | null {
    const { cpu, stepper, addresses, opcodes } = this;
    const portsRead: number[] = [];
    for (let instructions = 1; instructions <= MOST_INSTRUCTIONS; instructions++) {
      addresses[instructions - 1] = cpu.pc;
      if (!this.step()) return null;
      opcodes[instructions - 1] = stepper.data[0];
      const last = stepper.cycleCount - 1;
      if (stepper.status[last] === INPUT) portsRead.push(stepper.address[last] & 0xff);
      if (cpu.pc !== start.pc) continue;

      const cycles = cpu.states - start.states;
      if (cpu.isSameAs(start) && this.isMemoryUnchanged())
        return { cycles, instructions, portsRead, counter: null };
      const counter = this.counterOf(instructions);
      // The first turn may have begun with a stale status in a register; a second shows the path that they all take.
      if (counter !== null)
        return this.repeats(instructions) ? { cycles, instructions, portsRead, counter } : null;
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

  private isMemoryUnchanged(): boolean {
    const { writtenAddresses, overwrittenData } = this;
    for (let write = 0; write < this.writes; write++) {
      const address = writtenAddresses[write];
      if (this.bus.memory[address] !== overwrittenData[writtenAddresses.indexOf(address)]) return false;
    }
    return true;
  }

  /** Reads one turn from its lowest address, since the trial may have begun anywhere in it. */
  private counterOf(instructions: number): IdleLoop['counter'] {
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
      lastRead.counter = this.card.counterIn(lastRead.opcodes);
    }
    return lastRead.counter;
  }
}

/** The last turns of a countdown are left to run, and the first of them brings the other registers up to date. */
export function turnsLeft(cpu: BusCpu, { counter }: IdleLoop): number {
  return counter === null ? Infinity : Math.max(0, counter.turnsToZero(cpu) - 3);
}

/** Moves the CPU on by up to `mostTurns` turns of the loop that it is in, and says by how many. */
export function skipTurns(cpu: BusCpu, loop: IdleLoop, mostTurns: number): number {
  const turns = Math.min(mostTurns, turnsLeft(cpu, loop));
  loop.counter?.countDown(cpu, turns);
  cpu.states += turns * loop.cycles;
  cpu.instructions += turns * loop.instructions;
  return turns;
}
