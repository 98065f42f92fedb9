// Tells whether the chip in the programming socket has taken what it was given. It sees only the programmer's
// pins and the chip, so it holds for any monitor, and for a program that burns by itself.

import { factsOf, programmerPlaceOf } from '../../preload/protocol';
import type { Bench } from '../emulator/bench/bench';
import type { Programmer } from '../emulator/chips/programmer';
import type { Machine } from '../emulator/machine';
import { hexNumber } from '../formats/hex-digits';
import { InputError } from '../formats/input-error';

interface Pulse {
  readonly data: number;
  /** When that address was first given that data. */
  readonly since: number;
}

export function programmerOf({ name, programmer }: Machine): Programmer {
  if (!programmer) throw new InputError(`the ${factsOf(name).title} has no programming socket`);
  return programmer;
}

export class BurnCheck {
  /** The latest for each address of the chip. */
  private readonly pulses = new Map<number, Pulse>();

  private readonly programmer: Programmer;

  constructor(
    private readonly bench: Bench,
    private readonly machine: Machine = bench.computer,
  ) {
    this.programmer = programmerOf(machine);
    this.programmer.onTrigger = (address, data) => {
      if (this.pulses.get(address)?.data !== data) this.pulses.set(address, { data, since: bench.now });
    };
  }

  /** Call it after the bench has been wound back. */
  forgetFuture(): void {
    const time = Math.max(this.bench.now, this.machine.processor.time);
    for (const [address, { since }] of this.pulses) if (since > time) this.pulses.delete(address);
  }

  /** Why the burn failed, if it did. What follows is taken to be for another chip. */
  conclude(): string | undefined {
    this.forgetFuture();
    const { programmer } = this;
    const wrong = [...this.pulses]
      .map(([address, { data }]) => ({ address, data, cell: programmer.read(address, true) }))
      .filter(({ address, data, cell }) => cell !== data && address !== programmer.pulsingAddress);
    this.pulses.clear();
    if (wrong.length === 0) return undefined;
    if (this.bench.chips.find(programmerPlaceOf(this.machine.name)) === undefined)
      return 'there is no chip in the socket';

    const [{ address, data, cell }] = wrong;
    const others = wrong.length > 1 ? ` (${wrong.length} bytes are wrong in all)` : '';
    const cause =
      cell & ~data ? 'a pulse cannot clear a bit, so start from a blank chip' : 'the pulse did not take';
    return `byte ${hexNumber(address)} holds ${hexNumber(cell)}, not ${hexNumber(data)}${others}: ${cause}`;
  }
}
