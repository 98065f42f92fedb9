// Finds a wait that is too long a loop to skip: a program that counts while it polls, say to seed a game. It is proved
// to be one when the count has come round, and the CPU and all of memory are as they were. Only pacing depends on it.

import type { BusCpu } from '../cpus/cpu-card';
import { MOST_STATES_BETWEEN_POLLS } from './key-wait';

/** Most polling is over long before this, and then costs no copy of memory. */
const POLLS_BEFORE_FIRST_MARK = 1_024;

export class LongWaitFinder {
  isFound = false;
  private polls = 0;
  private lastPollAt = 0;
  private nextMarkAt = POLLS_BEFORE_FIRST_MARK;
  private markedMemory: Uint8Array | undefined;
  /** A count that is kept in memory will differ in the same place next time. */
  private differedAt = 0;

  /** `markedCpu` is a spare of the same kind. */
  constructor(
    private readonly cpu: BusCpu,
    private readonly markedCpu: BusCpu,
    private readonly memory: Uint8Array,
  ) {}

  /** Something has happened that is no part of waiting. */
  forget(): void {
    this.isFound = false;
    this.polls = 0;
    this.nextMarkAt = POLLS_BEFORE_FIRST_MARK;
  }

  /** Call it after an instruction that read a status. The mark moves on after twice as many each time (Brent's method). */
  notePoll(): void {
    if (this.isFound) return;
    const { cpu, markedCpu, memory } = this;
    if (cpu.states - this.lastPollAt > MOST_STATES_BETWEEN_POLLS) this.forget();
    this.lastPollAt = cpu.states;
    if (this.polls >= POLLS_BEFORE_FIRST_MARK)
      this.isFound = cpu.isSameAs(markedCpu) && this.isMemoryAsMarked();
    if (++this.polls < this.nextMarkAt) return;
    this.nextMarkAt *= 2;
    markedCpu.copyFrom(cpu);
    (this.markedMemory ??= new Uint8Array(memory.length)).set(memory);
  }

  private isMemoryAsMarked(): boolean {
    const { memory, markedMemory, differedAt } = this;
    if (memory[differedAt] !== markedMemory?.[differedAt]) return false;
    for (let address = 0; address < memory.length; address++) {
      if (memory[address] === markedMemory[address]) continue;
      this.differedAt = address;
      return false;
    }
    return true;
  }
}
