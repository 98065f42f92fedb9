// Tries an eight-bit machine's program on a copy of its CPU, to see whether it waits for a key.

import type { ClockRate } from '../bench/clock';
import { busOn, type MemoryMap } from '../cpus/bus';
import type { BusCpu, CpuCard } from '../cpus/cpu-card';
import { LoopTrial, type TrialPorts } from './loop-trial';
import {
  type Forecast,
  forecastOf,
  MOST_STATES_BETWEEN_POLLS,
  POLLS_TO_SETTLE,
  type Trial,
} from './key-wait';

export interface TrialWiring extends MemoryMap, TrialPorts {
  /** A port whose output moves nothing, such as a row of lamps. */
  isPassiveOutput?(port: number): boolean;
}

export class BusTrial implements Trial {
  isBuffered = true;
  /** The trial runs in the machine's own memory, since a second one would slow the instruction loop for good. */
  private readonly memoryBefore: Uint8Array;
  private readonly cpu: BusCpu;
  private readonly loops: LoopTrial;
  private startStates = 0;
  private statusPort = 0;
  private lastPortRead = -1;
  private disturbed = false;

  constructor(
    card: CpuCard,
    private readonly wiring: TrialWiring,
  ) {
    this.memoryBefore = new Uint8Array(wiring.memory.length);
    const copy = busOn(wiring, {
      input: (port) => {
        const data = wiring.tryInput(port);
        this.disturbed ||= data === null;
        this.lastPortRead = port;
        return data ?? 0;
      },
      output: (port) => {
        this.disturbed ||= !wiring.isPassiveOutput?.(port);
      },
    });
    this.cpu = card.create(copy);
    this.loops = new LoopTrial(card, copy, wiring);
  }

  get cycles(): number {
    return this.cpu.states - this.startStates;
  }

  /** For the keyboard whose status is at that port. */
  forecast(cpu: BusCpu, statusPort: number, isBuffered: boolean, rate: ClockRate): Forecast {
    this.isBuffered = isBuffered;
    this.memoryBefore.set(this.wiring.memory);
    this.cpu.copyFrom(cpu);
    this.startStates = cpu.states;
    this.statusPort = statusPort;
    this.disturbed = false;
    try {
      return forecastOf(this, rate);
    } finally {
      this.wiring.memory.set(this.memoryBefore);
    }
  }

  findLoop(polls: number): ReturnType<Trial['findLoop']> {
    const loop = polls === 0 || polls === POLLS_TO_SETTLE ? this.loops.find(this.cpu) : null;
    if (loop === null || loop.counter) return null;
    return loop.portsRead.includes(this.statusPort) ? 'polling' : 'deaf';
  }

  runToPoll(): boolean {
    const { cpu } = this;
    const giveUpAt = cpu.states + MOST_STATES_BETWEEN_POLLS;
    this.lastPortRead = -1;
    while (this.lastPortRead !== this.statusPort) {
      if (cpu.states >= giveUpAt || cpu.halted || this.disturbed) return false;
      cpu.run(giveUpAt - cpu.states);
    }
    return true;
  }
}
