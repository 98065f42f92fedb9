// A 4004 reaches its RAM and ports through DCL and SRC. The debugger numbers them instead:
//
//   data 000H-3FFH  main characters: the bank, then the byte that SRC sends
//   data 400H-4FFH  status characters, four to a register, in the same order
//   ports 00H-0FH   ROM ports
//   ports 10H-1FH   RAM ports, one to a chip

import { MAIN_CHARACTERS, RAM_REGISTERS, REGISTER_CHARACTERS } from '../../../preload/protocol';

const FIRST_STATUS = 0x400;
export const MCS4_DATA_SIZE = 0x500;
export const FIRST_RAM_PORT = 0x10;

/** For the chip with that index on the board, and the address that SRC left in it. */
export function dataAddress(chip: number, selected: number, statusCharacter: number | null): number {
  const register = chip * RAM_REGISTERS + ((selected >> 4) & 3);
  return statusCharacter === null
    ? register * MAIN_CHARACTERS + (selected & 15)
    : FIRST_STATUS + 4 * register + statusCharacter;
}

export function characterAt(address: number): { readonly chip: number; readonly index: number } {
  const isStatus = address >= FIRST_STATUS;
  const register = isStatus ? (address - FIRST_STATUS) >> 2 : address >> 4;
  const character = isStatus ? MAIN_CHARACTERS + (address & 3) : address & 15;
  return { chip: register >> 2, index: (register & 3) * REGISTER_CHARACTERS + character };
}
