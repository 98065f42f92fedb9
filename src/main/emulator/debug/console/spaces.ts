// What BYTE, WORD, PORT and CHARACTER reach, on any processor.

import { InputError } from '../../../formats/input-error';
import type { Processor } from '../../cpus/processor';
import { showAddress } from './numbers';

export const SPACE_NAMES = ['BYTE', 'WORD', 'PORT', 'CHARACTER'] as const;
export type SpaceName = (typeof SPACE_NAMES)[number];

export interface Space {
  readonly name: SpaceName;
  readonly size: number;
  readonly bits: number;
  /** How many addresses one value takes. */
  readonly stride: number;
  readonly peek: (processor: Processor, address: number) => number;
}

export function spaceOf(name: SpaceName, processor: Processor): Space {
  const { family, codeSize, hasDataSpace, dataSize, dataBits, portCount } = processor;
  switch (name) {
    case 'BYTE':
      return { name, size: codeSize, bits: 8, stride: 1, peek: (cpu, at) => cpu.peekCode(at) };
    case 'WORD':
      return {
        name,
        size: codeSize,
        bits: 16,
        stride: 2,
        peek: (cpu, at) => cpu.peekCode(at) | (cpu.peekCode(at + 1) << 8),
      };
    case 'PORT':
      return { name, size: portCount, bits: dataBits, stride: 1, peek: (cpu, at) => cpu.peekPort(at) };
    case 'CHARACTER':
      if (!hasDataSpace) throw new InputError(`CHARACTER is for a 4004's RAM; the ${family} has BYTE`);
      return { name, size: dataSize, bits: dataBits, stride: 1, peek: (cpu, at) => cpu.peekData(at) };
  }
}

/** The space that instructions read and write. */
export function dataSpaceOf(processor: Processor): Space {
  return spaceOf(processor.hasDataSpace ? 'CHARACTER' : 'BYTE', processor);
}

export function within({ name, size }: Space, address: number): number {
  if (address < size) return address;
  throw new InputError(`there is no ${name} ${showAddress(address)}: the last is ${showAddress(size - 1)}`);
}
