// The AT4004 on the bench. It keeps its program in memory of its own, and starts in its editor.

import { type MachineCommand, operate } from '../../../../preload/protocol';
import {
  type At4004Action,
  type At4004View,
  BUTTON_ROM_PORT,
  type KeypadKey,
} from '../../../../preload/protocol/machines/at4004';
import { hexNumber, hexWord } from '../../../formats/hex-digits';
import type { Image } from '../../../formats/image';
import { fileError } from '../../../formats/input-error';
import type { Machine } from '../../machine';
import { PROGRAM_BYTES } from '../../mcs4/board';
import { BoardMachine, type BoardMachineState } from '../../mcs4/board-machine';
import { requirePower } from '../../power';
import { programBytes } from '../../program-bytes';
import type { At4004Board, At4004Wiring } from './board';

export class At4004
  extends BoardMachine<At4004Wiring, At4004Board>
  implements Machine<BoardMachineState<At4004Wiring>, At4004Action, At4004View>
{
  perform(action: At4004Action): void {
    const { board, runner } = this;
    switch (action.type) {
      case 'pressKeypad':
        requirePower(this);
        return runner.change(() => action.keys.forEach((key) => board.press(key)));
      case 'setInput':
        if (action.port !== BUTTON_ROM_PORT) throw this.noSwitchesOn(action.port);
        return runner.change(() => (board.buttons = action.value));
    }
  }

  /** Only the pages that the image has are changed. */
  loadImage(name: string, image: Image): void {
    const program = this.board.program.slice();
    for (const [address, byte] of programBytes(this.name, name, image)) {
      if (address >= PROGRAM_BYTES)
        throw fileError(
          name,
          `it has a byte for ${hexNumber(address)}, but the AT4004 holds 00H to ${hexNumber(PROGRAM_BYTES - 1)}`,
        );
      program[address] = byte;
    }
    this.runner.change(() => this.board.load(program));
  }

  commandsToStart(address: number): MachineCommand[] {
    const digits = [...hexWord(address).slice(1)] as KeypadKey[];
    return [operate('at4004', { type: 'pressKeypad', keys: ['GTO', ...digits, '2ND', 'GTO'] })];
  }

  view(): At4004View {
    const { lamps, buttons, isRunning, isSecond, display } = this.board;
    const shown = this.isPowered ? display : display.map((row) => row.map(() => ' '));
    return { ...this.insideView(), display: shown, lamps, buttons, isRunning, isSecond };
  }
}
