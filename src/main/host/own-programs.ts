// The monitors and programs that come with the machines. Each is assembled from resources/ when the product is built.

import { MONITOR_TAPES, PROGRAM_TAPES } from 'virtual:firmware';
import { MACHINE_NAMES, type MachineName } from '../../preload/protocol';
import type { Image } from '../formats/image';
import { InputError } from '../formats/input-error';
import { readIntelHex } from '../formats/intel-hex';
import { encodeText } from '../formats/text';

export interface OwnProgram {
  readonly name: string;
  readonly description: string;
  readonly cpu: string;
  /** Its name in the library, if it is there. */
  readonly tape?: string;
  readonly machines: readonly MachineName[];
  /** In its processor's first dialect. Lines end in CR LF. */
  readonly source: string;
  /** As a hex tape. */
  readonly object: string;
  /** Its true bytes. */
  readonly image: Image;
}

const imageOn = (tape: string): Image => readIntelHex('firmware', encodeText(tape));

export const OWN_PROGRAMS: readonly OwnProgram[] = PROGRAM_TAPES.map(({ machines, ...program }) => ({
  ...program,
  machines: MACHINE_NAMES.filter((machine) => machines.includes(machine)),
  get image(): Image {
    return imageOn(program.object);
  },
}));

export function ownProgram(name: string): OwnProgram | undefined {
  return OWN_PROGRAMS.find((program) => program.name === name);
}

export function requireOwnProgram(name: string): OwnProgram {
  const program = ownProgram(name);
  if (program === undefined) throw new InputError(`there is no kit program named ${name}`);
  return program;
}

/** Undefined for a machine that has no monitor. */
export function ownMonitor(machine: MachineName): Image | undefined {
  const tape = MONITOR_TAPES[machine];
  return tape === undefined ? undefined : imageOn(tape);
}
