// Every PROM that the user has, and where each one is. A chip is in exactly one place.

import { InputError } from '../../formats/input-error';
import type { PromTarget } from '../../formats/prom-target';
import { I1702A, type PromPart } from '../chips/i1702a';
import { type KitName, KITS } from '../kits/catalogue';
import { type Scheduler, TICKS_PER_SECOND, type Timer } from './scheduler';

/** MCS-4 Micro Computer Set Users Manual: ten to twenty minutes, an inch from the lamp. */
const ERASING_TICKS = 15 * 60 * TICKS_PER_SECOND;

/** The drawer and the eraser take any number of chips. */
export type Place =
  | { readonly in: 'drawer' }
  | { readonly in: 'eraser' }
  | { readonly in: 'programmer' }
  | { readonly in: 'card'; readonly socket: number }
  | { readonly in: 'kit'; readonly board: KitName; readonly socket: number };

export const DRAWER: Place = { in: 'drawer' };

/** What a chip was burned as: one page of a program, in the polarity of a target. */
export interface SetMember {
  /** Tells apart two burnings of the same program. */
  readonly id: number;
  readonly name: string;
  readonly target: PromTarget;
  readonly page: number;
}

interface Tag {
  readonly id: number;
  label: string;
  place: Place;
  set: SetMember | null;
  /** When the eraser will have done, while the chip is in it. Taken out sooner, it is unchanged. */
  erasedAt: number | null;
}

export interface LabelledChip extends Readonly<Tag> {
  readonly part: PromPart;
  readonly cells: Uint8Array;
}

/** Without an `id` it comes back as a new chip. */
export type ReturningChip = Omit<LabelledChip, 'id' | 'erasedAt'> & { readonly id?: number };

export interface ChipBoxState {
  readonly chips: readonly LabelledChip[];
  readonly nextId: number;
}

interface Entry extends Tag {
  readonly chip: I1702A;
}

function samePlace(a: Place, b: Place): boolean {
  if (a.in === 'kit' && b.in === 'kit' && a.board !== b.board) return false;
  return a.in === b.in && ('socket' in a && a.socket) === ('socket' in b && b.socket);
}

export class ChipBox {
  private entries: Entry[] = [];
  private nextId = 1;
  private readonly eraser: Timer;

  /** `onMove` lets the sockets find out what is now in them. */
  constructor(
    private readonly scheduler: Scheduler,
    private readonly onMove: () => void,
  ) {
    this.eraser = scheduler.timer('eraser', () => this.eraseThoseDueBy(scheduler.now));
  }

  get chips(): LabelledChip[] {
    return this.entries.map(described);
  }

  get isErasing(): boolean {
    return this.eraser.pending;
  }

  get(id: number): LabelledChip {
    return described(this.entry(id));
  }

  find(place: Place): LabelledChip | undefined {
    const entry = this.entryAt(place);
    return entry && described(entry);
  }

  chipAt(place: Place): I1702A | null {
    return this.entryAt(place)?.chip ?? null;
  }

  add(chip: I1702A, label: string | undefined, place: Place): number {
    requireFit(chip, place);
    const id = this.nextId++;
    this.entries.push({ id, chip, label: label ?? `Chip ${id}`, place: DRAWER, set: null, erasedAt: null });
    this.move(id, place);
    return id;
  }

  /** A chip that is already in that socket goes to the drawer. */
  move(id: number, place: Place): void {
    const moved = this.entry(id);
    requireFit(moved.chip, place);
    if (samePlace(moved.place, place)) return;
    const displaced = place.in === 'eraser' ? undefined : this.entryAt(place);
    if (displaced) displaced.place = DRAWER;
    moved.place = place;
    moved.erasedAt = place.in === 'eraser' ? this.scheduler.now + ERASING_TICKS : null;
    this.setEraser();
    this.onMove();
  }

  relabel(id: number, label: string, set?: SetMember): void {
    const entry = this.entry(id);
    entry.label = label;
    entry.set = set ?? entry.set;
  }

  discard(id: number): void {
    const discarded = this.entry(id);
    this.entries = this.entries.filter((entry) => entry !== discarded);
    this.setEraser();
    this.onMove();
  }

  /** It takes its old place if that is free. A chip that has been burned again since stays, and this is a copy. */
  putBack({ id, label, place, set, part, cells }: ReturningChip): void {
    const namesake = this.entries.find((entry) => entry.id === id);
    const isReplaced = namesake !== undefined && (namesake.chip.isBlank || namesake.chip.cells === cells);
    if (isReplaced) this.discard(namesake.id);
    const ownId = id !== undefined && (namesake === undefined || isReplaced) ? id : this.nextId++;
    const isFree = place.in !== 'eraser' && this.entryAt(place) === undefined;
    const chip = new I1702A(part, cells);
    this.entries.push({ id: ownId, chip, label, place: isFree ? place : DRAWER, set, erasedAt: null });
    this.entries.sort((a, b) => a.id - b.id);
    this.onMove();
  }

  eraseThoseDueBy(time: number): void {
    for (const entry of this.entries) {
      if (entry.erasedAt === null || entry.erasedAt > time) continue;
      entry.chip.erase();
      entry.erasedAt = entry.set = null;
    }
    this.setEraser();
  }

  save(): ChipBoxState {
    return { chips: this.chips, nextId: this.nextId };
  }

  restore({ chips, nextId }: ChipBoxState): void {
    this.entries = chips.map(({ part, cells, ...tag }) => ({ ...tag, chip: new I1702A(part, cells) }));
    this.nextId = nextId;
    this.onMove();
  }

  private setEraser(): void {
    const soonest = this.entries.reduce(
      (time, { erasedAt }) => Math.min(time, erasedAt ?? Infinity),
      Infinity,
    );
    this.eraser.start(soonest - this.scheduler.now);
  }

  private entryAt(place: Place): Entry | undefined {
    return this.entries.find((entry) => samePlace(entry.place, place));
  }

  private entry(id: number): Entry {
    const entry = this.entries.find((candidate) => candidate.id === id);
    if (entry === undefined) throw new InputError('that chip is no longer on the bench');
    return entry;
  }
}

function requireFit({ part }: I1702A, place: Place): void {
  if (place.in === 'kit' && place.socket >= KITS[place.board].sockets)
    throw new InputError(`the ${KITS[place.board].title} has no socket ${place.socket}`);
  if (place.in === 'eraser' && part === '1602A')
    throw new InputError('a 1602A has no window, so it cannot be erased');
}

function described({ id, label, place, set, erasedAt, chip }: Entry): LabelledChip {
  return { id, label, place, set, erasedAt, part: chip.part, cells: chip.cells };
}
