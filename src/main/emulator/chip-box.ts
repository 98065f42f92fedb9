// Every PROM that the user has, and where each one is. A chip is in exactly one place.

import { InputError } from '../formats/input-error';
import { I1702A, type PromPart } from './chips/i1702a';
import { type KitName, KITS } from './kits/catalogue';

export type Place =
  | { readonly in: 'drawer' }
  | { readonly in: 'programmer' }
  | { readonly in: 'card'; readonly socket: number }
  | { readonly in: 'kit'; readonly board: KitName; readonly socket: number };

export const DRAWER: Place = { in: 'drawer' };

export interface LabelledChip {
  readonly id: number;
  readonly label: string;
  readonly part: PromPart;
  readonly cells: Uint8Array;
  readonly place: Place;
}

export interface ChipBoxState {
  readonly chips: readonly LabelledChip[];
  readonly nextId: number;
}

interface Entry {
  readonly id: number;
  readonly chip: I1702A;
  label: string;
  place: Place;
}

export function samePlace(a: Place, b: Place): boolean {
  if (a.in === 'kit' && b.in === 'kit' && a.board !== b.board) return false;
  return a.in === b.in && ('socket' in a && a.socket) === ('socket' in b && b.socket);
}

export class ChipBox {
  private entries: Entry[] = [];
  private nextId = 1;

  /** `onMove` lets the sockets find out what is now in them. */
  constructor(private readonly onMove: () => void) {}

  get chips(): LabelledChip[] {
    return this.entries.map(described);
  }

  get(id: number): LabelledChip {
    return described(this.entry(id));
  }

  chipAt(place: Place): I1702A | null {
    return this.entries.find((entry) => samePlace(entry.place, place))?.chip ?? null;
  }

  add(chip: I1702A, label: string | undefined, place: Place): number {
    requireSocket(place);
    const id = this.nextId++;
    this.entries.push({ id, chip, label: label ?? `Chip ${id}`, place: DRAWER });
    this.move(id, place);
    return id;
  }

  /** A chip that is already in that socket goes to the drawer. */
  move(id: number, place: Place): void {
    requireSocket(place);
    const moved = this.entry(id);
    for (const entry of this.entries) if (samePlace(entry.place, place)) entry.place = DRAWER;
    moved.place = place;
    this.onMove();
  }

  relabel(id: number, label: string): void {
    this.entry(id).label = label;
  }

  discard(id: number): void {
    const discarded = this.entry(id);
    this.entries = this.entries.filter((entry) => entry !== discarded);
    this.onMove();
  }

  save(): ChipBoxState {
    return { chips: this.chips, nextId: this.nextId };
  }

  restore({ chips, nextId }: ChipBoxState): void {
    this.entries = chips.map(({ id, label, place, part, cells }) => ({
      id,
      label,
      place,
      chip: new I1702A(part, cells),
    }));
    this.nextId = nextId;
    this.onMove();
  }

  private entry(id: number): Entry {
    const entry = this.entries.find((candidate) => candidate.id === id);
    if (entry === undefined) throw new InputError('that chip is no longer on the bench');
    return entry;
  }
}

function requireSocket(place: Place): void {
  if (place.in === 'kit' && place.socket >= KITS[place.board].sockets)
    throw new InputError(`the ${KITS[place.board].title} has no socket ${place.socket}`);
}

function described({ id, label, place, chip }: Entry): LabelledChip {
  return { id, label, place, part: chip.part, cells: chip.cells };
}
