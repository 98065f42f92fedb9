// Moves with kits and chips, which several lessons make.

import {
  type ControlName,
  factsOf,
  inTheList,
  type MachineName,
  programmerPlaceOf,
} from '../../../preload/protocol';
import { InputError } from '../../formats/input-error';

import type { Move } from './lesson';

export function choosingKit(board: MachineName): Move {
  return {
    cue: () => ({
      text: `Choose the ${factsOf(board).title} at the top of the window.`,
      controls: [inTheList(board)],
    }),
    isDone: ({ bench }) => bench.kit.name === board,
    make: ({ control }) => control.perform({ type: 'chooseKit', board }),
  };
}

export function insertingBlank(machine: MachineName, text: string, page?: ControlName['page']): Move {
  const place = programmerPlaceOf(machine);
  return {
    cue: () => ({ text, controls: [{ name: 'Insert a blank 1702A', machine, page }] }),
    isDone: ({ bench }) => bench.chips.chipAt(place)?.isBlank ?? false,
    make: ({ control }) => control.perform({ type: 'addChip', place }),
  };
}

/** From a programming socket to a kit's first socket. `holds` knows the chip by its cells. */
export function carryingChip(
  from: MachineName,
  to: MachineName,
  holds: (cells: Uint8Array) => boolean,
): Move {
  const [socket, place] = [programmerPlaceOf(from), { in: 'socket', machine: to, socket: 0 } as const];
  return {
    cue: () => ({
      text: `Pick the chip, and on the PROMs page move it to \`${factsOf(to).title}, socket 0\`.`,
      controls: [{ name: 'Move to', page: 'PROMs' }],
    }),
    isDone: ({ bench: { chips } }) => {
      const chip = chips.chipAt(place);
      return chips.chipAt(socket) === null && chip !== null && holds(chip.cells);
    },
    make: ({ bench, control }) => {
      const chip = bench.chips.find(socket) ?? bench.chips.chips.filter(({ cells }) => holds(cells)).at(-1);
      if (chip === undefined)
        throw new InputError('the chip is no longer on the bench: start the lesson again');
      control.perform({ type: 'moveChip', id: chip.id, place });
    },
  };
}
