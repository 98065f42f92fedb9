// Puts the files that `intellec kit` is given into the board, and starts it.

import { basename } from 'node:path';
import { CPU_FAMILIES, factsOf, type MachineName } from '../../../preload/protocol';
import type { Bench } from '../../emulator/bench/bench';
import { readChipFile } from '../../formats/chip-file';
import { hexNumber } from '../../formats/hex-digits';
import type { Image } from '../../formats/image';
import { fileError } from '../../formats/input-error';
import { readInputFile } from '../../host/files';
import { programFor } from '../../host/machine-program-file';
import { sourceOptions } from '../assembler-options';
import { applyMachineOptions } from '../machine-options';
import type { PlacedFile } from '../option-values';
import type { KitOptions } from './options';

export function startKit(bench: Bench, machine: MachineName, options: KitOptions): void {
  const { title, sockets } = factsOf(machine);
  for (const [socket, path] of (options.prom ?? []).entries()) {
    if (socket >= sockets.count) throw fileError(path, `the ${title} has only ${sockets.count} sockets`);
    const cells = readChipFile(path, readInputFile(path), console.error);
    bench.perform({
      type: 'addChip',
      place: { in: 'socket', machine, socket },
      label: basename(path),
      cells,
    });
  }
  let last: Image = { segments: [] };
  for (const file of options.rom ?? []) {
    last = imageOf(file, machine, options);
    bench.perform({ type: 'loadImage', machine, name: file.path, image: last });
  }

  const kit = bench.machine(machine);
  if (kit.diagnosis) console.error(`warning: ${kit.diagnosis}`);
  bench.perform({ type: 'setPower', machine, on: true });
  const { family, codeSize } = kit.processor;
  const start = options.go ?? startOf(last, CPU_FAMILIES[family].padding);
  if (start >= codeSize)
    throw fileError(
      '--go',
      `${hexNumber(start)} is beyond the ${family}'s last address, ${hexNumber(codeSize - 1)}`,
    );
  for (const command of kit.commandsToStart?.(start, last) ?? []) bench.perform(command);
  applyMachineOptions(bench, machine, options);
}

function imageOf(file: PlacedFile, board: MachineName, options: KitOptions): Image {
  const { dialect, go, rom } = options;
  const { image, addressed, warnings = [] } = programFor(file, board, { dialect, ...sourceOptions(options) });
  for (const warning of warnings) console.error(warning);
  const [{ bytes }] = image.segments;
  // `intellec asm` writes a raw image from its lowest address, and one that ends before --go cannot be meant for 0.
  if (addressed !== false || go === undefined || go < bytes.length || rom?.length !== 1) return image;
  console.error(`warning: ${file.path} does not reach ${hexNumber(go)} from 0, so it is loaded there`);
  return { segments: [{ address: go, bytes }] };
}

function startOf({ start, segments }: Image, padding: number | null): number {
  const used = segments.find(({ bytes }) => bytes.some((byte) => byte !== padding));
  return start ?? (used ? used.address + used.bytes.findIndex((byte) => byte !== padding) : 0);
}
