// A monitor's PROMs: whether they are there, and putting ours or the user's dump in their sockets.

import { basename } from 'node:path';
import {
  addressOfSocket,
  factsOf,
  type MachineName,
  PAGE_BYTES,
  socketHolderOf,
  type SocketPlace,
  socketsOf,
} from '../../preload/protocol';
import type { Bench } from '../emulator/bench/bench';
import type { Command } from '../emulator/bench/perform';
import { isSourceName } from '../formats/file-name';
import { hexNumber } from '../formats/hex-digits';
import type { Image } from '../formats/image';
import { shifted, spanOf } from '../formats/image-builder';
import { fileError, InputError, type Warn } from '../formats/input-error';
import type { FileChooser } from './file-chooser';
import { newBench } from './new-bench';
import { readPlacedImage } from './placed-image';

/** From the monitor's address to the last socket. Empty for a machine that has no monitor. */
function monitorSockets(machine: MachineName): SocketPlace[] {
  const { monitorAddress = Infinity } = factsOf(machine);
  return socketsOf(machine).filter((place) => addressOfSocket(place) >= monitorAddress);
}

function requireMonitorSockets(machine: MachineName): SocketPlace[] {
  const sockets = monitorSockets(machine);
  if (sockets.length === 0) throw new InputError(`the ${factsOf(machine).title} has no monitor`);
  return sockets;
}

export function lacksMonitor({ chips }: Bench, machine: MachineName): boolean {
  return monitorSockets(machine).some((place) => chips.chipAt(place)?.isBlank ?? true);
}

/** A new chip for each socket that does not have ours. The one that was there goes to the drawer. */
export function ourMonitorFor({ chips }: Bench, machine: MachineName): Command[] {
  const delivered = newBench().chips;
  return requireMonitorSockets(machine)
    .flatMap((place) => delivered.find(place) ?? [])
    .filter(({ place, cells }) => !chips.chipAt(place)?.cells.every((cell, at) => cell === cells[at]))
    .map(({ place, label, cells }) => ({ type: 'addChip', place, label, cells }));
}

/** Undefined if the user cancels. A dump is often addressed from 0, as the chips saw it. */
export async function readMonitorDump(
  path: string,
  machine: MachineName,
  chooser: FileChooser,
  warn?: Warn,
): Promise<Image | undefined> {
  const sockets = requireMonitorSockets(machine);
  const { count, firstAddress } = factsOf(machine).sockets;
  const [first, size] = [addressOfSocket(sockets[0]), sockets.length * PAGE_BYTES];
  const monitorRange = `${hexNumber(first)}-${hexNumber(first + size - 1)}`;

  if (isSourceName(path))
    throw fileError(path, 'this is a source, not a dump: assemble it first, with intellec asm');
  let { image } = readPlacedImage({ path }, warn);
  const { end } = spanOf(image);
  if (end <= size) image = shifted(image, first);
  else if (end === count * PAGE_BYTES) {
    const question = `${basename(path)} has ${end.toLocaleString('en')} bytes, as the whole ${socketHolderOf(machine)} does. The monitor is the upper half of that.`;
    if (!(await chooser.confirm(question, `Place It at ${hexNumber(firstAddress)}`))) return undefined;
    image = shifted(image, firstAddress);
  }

  const addresses = image.segments.flatMap(({ address, bytes }) =>
    Array.from(bytes, (_, at) => address + at),
  );
  const covered = addresses.filter((address) => address >= first && address < first + size);
  const pages = new Set(covered.map((address) => address >> 8));
  if (covered[0] !== first || pages.size < sockets.length) {
    const range = `${hexNumber(addresses[0])}-${hexNumber(addresses[addresses.length - 1])}`;
    throw fileError(
      path,
      `a monitor covers ${monitorRange}, and this has ${addresses.length} bytes at ${range}; for other chips use Fit a file as PROMs… on the PROMs page`,
    );
  }
  const gaps = `${basename(path)} gives ${covered.length} of the ${size} bytes at ${monitorRange}. The rest would be blank.`;
  return covered.length === size || (await chooser.confirm(gaps, 'Fit It Anyway')) ? image : undefined;
}
