// The program that a kit's chips would hold, had they all been burned in its polarity.

import { factsOf, type PromTarget, socketsOf, targetOf } from '../../../preload/protocol';
import type { Bench } from '../../emulator/bench/bench';
import type { Machine } from '../../emulator/machine';
import { InputError } from '../../formats/input-error';
import { imageOfSet } from '../../formats/prom-set';
import { complementOf } from '../../formats/prom-target';
import type { Program } from '../program-file';
import { requireProms } from './burn-plan';

export function invertedCopyOf({ chips }: Bench, machine: Machine): { program: Program; target: PromTarget } {
  const inverted = machine.invertedSockets ?? [];
  if (inverted.length === 0)
    throw new InputError(`no chip in the ${factsOf(machine.name).title} seems to have the wrong polarity`);
  const target = requireProms(targetOf(machine.name));
  const seated = socketsOf(machine.name).flatMap((place) => {
    const chip = chips.find(place);
    return chip?.cells.some((cell) => cell !== 0) ? { ...chip, page: place.socket } : [];
  });
  const pages = seated.map(({ page, label, cells }) => ({
    page,
    label,
    cells: inverted.includes(page) ? complementOf(cells) : cells,
  }));
  const name = `${(seated[0].set?.name ?? seated[0].label).replaceAll(/[./\\]/g, '-')}-inverted`;
  const reading = `copied from the chips in the ${factsOf(machine.name).title}, with the bytes of socket ${inverted.join(', ')} inverted`;
  return { program: { name, image: imageOfSet(pages, target), reading, files: [] }, target };
}
