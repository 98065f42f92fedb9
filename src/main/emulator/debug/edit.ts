// Carries out the debugger's changes to a machine. They are commands like any other, so that history has them.

import { hexNumber } from '../../formats/hex-digits';
import { InputError } from '../../formats/input-error';
import type { Bench } from '../bench/bench';
import type { EditCommand } from '../commands';
import { PROGRAM_BYTES } from '../mcs4/board';
import { KITS } from '../kits/catalogue';
import { characterAt, KIT_DATA_SIZE } from '../mcs4/addresses';
import { registersOf4004, registersOf8080, setRegister } from '../cpus/registers';

export function edit(bench: Bench, command: EditCommand): void {
  if (command.processor === 'intellec') editIntellec(bench, command);
  else editKit(bench, command);
}

function editIntellec({ intellec }: Bench, command: EditCommand): void {
  if (!intellec.isPowered) throw new InputError('the Intellec is switched off');
  if (command.type === 'setPort') return intellec.io.output(command.port, command.value);
  if (command.type === 'setRegister') {
    setRegister(registersOf8080(intellec.cpu), command.name, command.value);
    return intellec.restartInstruction();
  }
  const { memory } = intellec;
  for (let address = command.address; address < command.address + command.values.length; address++) {
    if (!memory.writablePages[address >> 8]) throw new InputError(`there is no RAM at ${hexNumber(address)}`);
  }
  memory.visible.set(command.values, command.address);
}

function editKit({ kits }: Bench, command: EditCommand): void {
  const { board, chosen } = kits;
  const { title, sockets } = KITS[chosen];
  if (!kits.isPowered) throw new InputError(`the ${title} is switched off`);
  if (command.type === 'setPort') throw new InputError(`only the ${title}'s own program can set its ports`);
  if (command.type === 'setRegister') {
    // Tried on a copy first, since even a refused change would wake the board.
    setRegister(
      registersOf4004(board.cpu).map((register) => ({ ...register, set: () => {} })),
      command.name,
      command.value,
    );
    return kits.change(board, () => setRegister(registersOf4004(board.cpu), command.name, command.value));
  }

  const { address, values } = command;
  if (command.space === 'code') {
    if (sockets > 0) throw new InputError(`the ${title}'s program is in PROMs`);
    if (address + values.length > PROGRAM_BYTES)
      throw new InputError(`the program ends at ${hexNumber(PROGRAM_BYTES - 1)}`);
    const program = board.program.slice();
    program.set(values, address);
    return kits.change(board, () => board.load(program));
  }
  const characters = Array.from(values, (value, offset) => {
    const { chip, index } = characterAt(address + offset);
    if (address + offset >= KIT_DATA_SIZE || chip >= board.ram.length)
      throw new InputError(`there is no RAM at ${hexNumber(address + offset)}`);
    if (value > 15) throw new InputError(`a character of RAM holds 4 bits, too few for ${value}`);
    return { chip, index, value };
  });
  kits.change(board, () =>
    characters.forEach(({ chip, index, value }) => (board.ram[chip].characters[index] = value)),
  );
}
