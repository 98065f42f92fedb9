import { Sim4Board } from '../../../src/main/emulator/machines/sim4/board';
import { imageOfSet, promSet } from '../../../src/main/formats/prom-set';
import { ownProgram } from '../../../src/main/host/own-programs';

/** A SIM4 that has just been switched on, reading one of our programs from the chips burned for it. */
export function sim4With(name: string, model = 'sim4-02') {
  const program = new Uint8Array(0x1000);
  const chips = promSet(name, ownProgram(name).image, 'sim4');
  for (const { address, bytes } of imageOfSet(chips, 'sim4').segments) program.set(bytes, address);
  const board = new Sim4Board(model);
  board.load(program);
  board.powerOn();
  return board;
}
