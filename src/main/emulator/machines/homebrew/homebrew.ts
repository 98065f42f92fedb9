// The 4289 board on the bench: its lamps and switches, its wiring, and the choice of 1702As or one larger EPROM.

import { type Eprom, PAGE_BYTES, type SerialPin } from '../../../../preload/protocol';
import type {
  HomebrewAction,
  HomebrewCpu,
  HomebrewView,
} from '../../../../preload/protocol/machines/homebrew';
import { largerChipOfSize } from '../../../formats/chip-types';
import { fileError } from '../../../formats/input-error';
import type { Machine } from '../../machine';
import { PROGRAM_BYTES } from '../../mcs4/board';
import { programIn } from '../../mcs4/board-machine';
import type { Pages } from '../../mcs4/diagnosis';
import { SerialBoardMachine, type SerialBoardMachineState } from '../../mcs4/serial-board-machine';
import { type HomebrewBoard, type HomebrewWiring, RAM_PAGE } from './board';

const ERASED = 0xff;

export class Homebrew
  extends SerialBoardMachine<HomebrewWiring, HomebrewBoard>
  implements Machine<SerialBoardMachineState<HomebrewWiring>, HomebrewAction, HomebrewView>
{
  protected override readonly diagnosisOptions = { allows4040: true, ramPage: RAM_PAGE };
  private sockets: Pages = [];

  get cpuName(): HomebrewCpu {
    return this.board.cpuName;
  }

  get hasEprom(): boolean {
    return this.board.eprom !== null;
  }

  perform(action: HomebrewAction): void {
    const { board, runner, serialPorts } = this;
    serialPorts.teletype.forgetAdvice();
    switch (action.type) {
      case 'fitCpu':
        runner.change(() => board.fitCpu(action.cpu));
        return this.reset();
      case 'setSerialIn':
        return runner.change(() => (board.serialIn = action.pin));
      case 'setSerialOut':
        return runner.change(() => board.wireOutput(action.pin));
      case 'setTest':
        return runner.change(() => (board.testSwitch = action.on));
      case 'setInput':
        return runner.change(() => (board.inputs[action.port] = action.value));
    }
  }

  /** A 1702A that is put in takes the larger chip's place. */
  override fitChips(pages: Pages): void {
    const isAdded = pages.some((page, socket) => page !== null && !this.sockets[socket]);
    this.sockets = pages;
    if (isAdded) this.runner.change(() => (this.board.eprom = null));
    this.runner.change(() => this.connectMemory());
  }

  fitEprom(eprom: Eprom | null): void {
    if (eprom && !largerChipOfSize(eprom.cells.length))
      throw fileError(eprom.name, `no larger EPROM has ${eprom.cells.length} bytes`);
    this.runner.change(() => {
      this.board.eprom = eprom;
      this.connectMemory();
    });
  }

  actionsToRewire(pin: SerialPin): HomebrewAction[] {
    return [{ type: 'setSerialOut', pin }];
  }

  view(): HomebrewView {
    const { cpuName, serialIn, serialOut, line, eprom, inputs, outputs, ram, testSwitch } = this.board;
    const part = eprom && largerChipOfSize(eprom.cells.length);
    return {
      ...this.insideView(),
      cpu: cpuName,
      serialIn,
      serialOut,
      baud: line.baud,
      eprom: part ? { name: eprom.name, part } : null,
      romInputs: [...inputs],
      romOutputs: [...outputs],
      ramOutputs: ram.map(({ port }) => port),
      testSwitch,
    };
  }

  override restore(state: SerialBoardMachineState<HomebrewWiring>): void {
    const { eprom } = this.board;
    super.restore(state);
    if (this.board.eprom !== eprom) this.connectMemory();
  }

  private connectMemory(): void {
    const { board } = this;
    const pages = board.eprom ? pagesOf(board.eprom.cells) : this.sockets;
    this.noteChips(pages);
    board.hasProgramRam = !pages[RAM_PAGE];
    board.load(programIn(pages, ERASED));
  }
}

/** Of its first 4K. A page that is still erased holds nothing. */
function pagesOf(cells: Uint8Array): Pages {
  return Array.from({ length: PROGRAM_BYTES / PAGE_BYTES }, (_, page) => {
    const bytes = cells.subarray(page * PAGE_BYTES, (page + 1) * PAGE_BYTES);
    return bytes.some((byte) => byte !== ERASED) ? bytes : null;
  });
}
