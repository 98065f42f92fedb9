// The monitor's eight PROMs: whether they are there, and putting ours or the user's dump in their sockets.

import { basename } from 'node:path';
import type { Bench } from '../emulator/bench/bench';
import type { Place } from '../emulator/bench/chip-box';
import type { Command } from '../emulator/commands';
import { PROM_BYTES } from '../emulator/chips/i1702a';
import { CARD_ADDRESS, CARD_SOCKETS, MONITOR_ADDRESS } from '../emulator/chassis/memory';
import { isSourceName } from '../formats/file-name';
import { hexNumber } from '../formats/hex-digits';
import type { Image } from '../formats/image';
import { shifted, spanOf } from '../formats/image-builder';
import { fileError, type Warn } from '../formats/input-error';
import type { FileChooser } from './file-chooser';
import { newBench } from './new-bench';
import { readPlacedImage } from './placed-image';

const CARD_END = CARD_ADDRESS + CARD_SOCKETS * PROM_BYTES;
const MONITOR_BYTES = CARD_END - MONITOR_ADDRESS;
const MONITOR_RANGE = `${hexNumber(MONITOR_ADDRESS)}-${hexNumber(CARD_END - 1)}`;
const MONITOR_SOCKETS = Array.from({ length: MONITOR_BYTES / PROM_BYTES }, (_, index): Place => ({
  in: 'card',
  socket: (MONITOR_ADDRESS - CARD_ADDRESS) / PROM_BYTES + index,
}));

export function lacksMonitor({ chips }: Bench): boolean {
  return MONITOR_SOCKETS.some((place) => chips.chipAt(place)?.isBlank ?? true);
}

/** A new chip for each socket that does not have ours. The one that was there goes to the drawer. */
export function ourMonitorFor({ chips }: Bench): Command[] {
  return newBench()
    .chips.chips.filter(
      ({ place, cells }) => !chips.chipAt(place)?.cells.every((cell, at) => cell === cells[at]),
    )
    .map(({ place, label, cells }) => ({ type: 'addChip', place, label, cells }));
}

/** Undefined if the user thinks better of it. A dump is often addressed from 0, as the chips saw it. */
export async function readMonitorDump(
  path: string,
  chooser: FileChooser,
  warn?: Warn,
): Promise<Image | undefined> {
  if (isSourceName(path))
    throw fileError(path, 'this is a source, not a dump: assemble it first, with intellec asm');
  let { image } = readPlacedImage({ path }, warn);
  const { end } = spanOf(image);
  if (end === CARD_END - CARD_ADDRESS) {
    const question = `${basename(path)} has 4,096 bytes, as the whole PROM card does. The monitor is the upper half of that.`;
    if (!(await chooser.confirm(question, `Place It at ${hexNumber(CARD_ADDRESS)}`))) return undefined;
    image = shifted(image, CARD_ADDRESS);
  } else if (end <= MONITOR_BYTES) image = shifted(image, MONITOR_ADDRESS);

  const addresses = image.segments.flatMap(({ address, bytes }) =>
    Array.from(bytes, (_, at) => address + at),
  );
  const covered = addresses.filter((address) => address >= MONITOR_ADDRESS && address < CARD_END);
  const pages = new Set(covered.map((address) => address >> 8));
  if (covered[0] !== MONITOR_ADDRESS || pages.size < MONITOR_SOCKETS.length) {
    const range = `${hexNumber(addresses[0])}-${hexNumber(addresses[addresses.length - 1])}`;
    throw fileError(
      path,
      `a monitor covers ${MONITOR_RANGE}, and this has ${addresses.length} bytes at ${range}; for other chips use Fit a file as PROMs… on the PROMs page`,
    );
  }
  const gaps = `${basename(path)} gives ${covered.length} of the ${MONITOR_BYTES} bytes at ${MONITOR_RANGE}. The rest would be blank.`;
  return covered.length === MONITOR_BYTES || (await chooser.confirm(gaps, 'Fit It Anyway'))
    ? image
    : undefined;
}
