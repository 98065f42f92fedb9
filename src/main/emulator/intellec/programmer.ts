// The imm6-76 PROM programmer and its socket on the front panel.
// Intellec 8/MOD 80 Operator's Manual, sections 3.1.2 and 4.2.17, and appendix G.
// Left out: the pulse for the old 1702, and the true/complement controls, which were not wired.

import type { I1702A } from '../chips/i1702a';
import { type Scheduler, statesOfMs, type Timer } from '../scheduler';

const PULSE_STATES = statesOfMs(3.25);
/** With no chip to drive them, the data pins float high. */
const FLOATING = 0xff;

export interface ProgrammerState {
  /** What is on the chip's pins during the pulse. */
  readonly address: number;
  readonly data: number;
}

export class Programmer {
  private chip: I1702A | null = null;
  private pins: ProgrammerState = { address: 0, data: 0 };
  private readonly pulseTimer: Timer;

  constructor(
    scheduler: Scheduler,
    private readonly hasPower: () => boolean,
  ) {
    this.pulseTimer = scheduler.timer('programmer.pulse', () => {
      if (this.hasPower()) this.chip?.pulse(this.pins.address, this.pins.data);
    });
  }

  get isPulsing(): boolean {
    return this.pulseTimer.pending;
  }

  /** The address of the latest pulse. */
  get address(): number {
    return this.pins.address;
  }

  /** A pulse cut short by changing the chip programs neither. */
  insert(chip: I1702A | null): void {
    if (chip !== this.chip) this.pulseTimer.cancel();
    this.chip = chip;
  }

  read(address: number, enabled: boolean): number {
    return enabled && this.chip !== null ? this.chip.cells[address] : FLOATING;
  }

  /** The pulse comes from a one-shot, which ignores another trigger while it runs. */
  fire(address: number, data: number): void {
    if (this.isPulsing || !this.hasPower()) return;
    this.pins = { address, data };
    this.pulseTimer.start(PULSE_STATES);
  }

  save(): ProgrammerState {
    return this.pins;
  }

  restore(state: ProgrammerState): void {
    this.pins = state;
  }
}
