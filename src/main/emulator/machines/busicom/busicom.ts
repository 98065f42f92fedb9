// The Busicom 141-PF on the bench.

import type { BusicomAction, BusicomView, PrintedLine } from '../../../../preload/protocol/machines/busicom';
import type { Machine } from '../../machine';
import { BoardMachine, type BoardMachineState } from '../../mcs4/board-machine';
import { requirePower } from '../../power';
import { type BusicomBoard, type BusicomWiring, ROLL_LINES } from './board';

export class Busicom
  extends BoardMachine<BusicomWiring, BusicomBoard>
  implements Machine<BoardMachineState<BusicomWiring>, BusicomAction, BusicomView>
{
  perform(action: BusicomAction): void {
    const { board, runner } = this;
    switch (action.type) {
      case 'pressKeys':
        requirePower(this);
        return runner.change(() => board.mechanism.keys.enter(action.keys));
      case 'setSwitches':
        return runner.change(() => board.mechanism.keys.setSwitches(action));
      case 'tearOffPaper':
        return runner.change(() => (board.paper = []));
    }
  }

  lossFrom({ type }: BusicomAction): { name: string; lost: PrintedLine[] } | undefined {
    if (type !== 'tearOffPaper') return undefined;
    this.catchUp();
    return { name: "the calculator's paper", lost: this.board.paper };
  }

  putBack(lines: readonly PrintedLine[]): void {
    const { board } = this;
    this.runner.change(() => (board.paper = [...lines, ...board.paper].slice(-ROLL_LINES)));
  }

  view(): BusicomView {
    const { lamps, mechanism, paper } = this.board;
    return { ...this.insideView(), lamps, switches: mechanism.keys.switches, paper };
  }
}
