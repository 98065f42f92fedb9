// A 1702A programmer and its socket, as on the imm6-76 card.
// Intellec 8/MOD 80 Operator's Manual, sections 3.1.2 and 4.2.17, and appendix G.
// Left out: the pulse for the old 1702, and the true/complement controls, which were not wired.

import { ticksOfMs, type Timer } from '../bench/scheduler';
import type { Timers } from '../bench/timers';
import { schema, type StateOf } from '../schema';
import { type Prom, PROM_BYTES } from './prom';

const PULSE_TICKS = ticksOfMs(3.25);
/** A byte's burning, and the reading of the next from tape. */
const LONGEST_PAUSE_TICKS = ticksOfMs(3_000);
const MISSED_FOR_TICKS = ticksOfMs(30_000);
/** With no chip to drive them, the data pins float high. */
export const FLOATING = 0xff;

/** What was on the chip's pins during its latest pulse. */
export const programmerState = schema(({ z, byte }) => z.object({ address: byte, data: byte }).nullable());

export type ProgrammerState = StateOf<typeof programmerState>;

export class Programmer {
  /** Told of every pulse that a program asks for, whether or not it comes. */
  onTrigger: ((address: number, data: number) => void) | null = null;
  /** Told when the chip in the socket, or any of its cells, has changed. */
  onChange: (() => void) | null = null;
  private chip: Prom | null = null;
  private pins: ProgrammerState = null;
  /** It is no part of the state, for nothing that a program sees depends on it. */
  private pulsedAt = -Infinity;
  private firedEmptyAt = -Infinity;
  private readonly pulseTimer: Timer;

  constructor(
    private readonly timers: Timers,
    readonly hasPower: () => boolean,
    /** The legend of the switch that gives it that. */
    readonly powerSwitch: string,
  ) {
    this.pulseTimer = timers.timer('programmer.pulse', () => {
      const { cells } = this;
      if (this.hasPower() && this.pins) this.chip?.pulse(this.pins.address, this.pins.data);
      if (this.cells !== cells) this.onChange?.();
    });
  }

  get cells(): Uint8Array | null {
    return this.chip?.cells ?? null;
  }

  get isPulsing(): boolean {
    return this.pulseTimer.pending;
  }

  /** It has had a pulse so lately that another may follow. */
  get isInUse(): boolean {
    return this.pins !== null && this.isRecent(this.pulsedAt, LONGEST_PAUSE_TICKS);
  }

  /** A program has lately tried to burn the empty socket. */
  get missesChip(): boolean {
    return this.isRecent(this.firedEmptyAt, MISSED_FOR_TICKS);
  }

  get pulsingAddress(): number | undefined {
    return this.isPulsing ? this.pins?.address : undefined;
  }

  /** How far through the chip in the socket the latest pulse was, or null if it has had none. */
  get share(): number | null {
    return this.pins && (this.pins.address + 1) / PROM_BYTES;
  }

  /** A pulse cut short by changing the chip programs neither. */
  insert(chip: Prom | null): void {
    if (chip === this.chip) return;
    this.pulseTimer.cancel();
    this.pins = null;
    this.firedEmptyAt = -Infinity;
    this.chip = chip;
    this.onChange?.();
  }

  read(address: number, enabled: boolean): number {
    return enabled && this.chip !== null ? this.chip.cells[address] : FLOATING;
  }

  /** The pulse comes from a one-shot, which ignores another trigger while it runs. */
  fire(address: number, data: number): void {
    this.onTrigger?.(address, data);
    if (this.chip === null) this.firedEmptyAt = this.timers.now;
    if (this.isPulsing || !this.hasPower()) return;
    this.pins = { address, data };
    this.pulsedAt = this.timers.now;
    this.pulseTimer.start(PULSE_TICKS);
  }

  save(): ProgrammerState {
    return this.pins;
  }

  restore(state: ProgrammerState): void {
    this.pins = state;
  }

  /** On a bench that has been wound back, the moment may lie ahead. */
  private isRecent(at: number, withinTicks: number): boolean {
    const sinceTicks = this.timers.now - at;
    return sinceTicks >= 0 && sinceTicks < withinTicks;
  }
}
