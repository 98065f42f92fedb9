// A SIM4 on the bench, with the port lamps and switches that its MCB4 base board gave it, and the programmer card.

import type { Mp7Switch, Sim4Action, Sim4View } from '../../../../preload/protocol/machines/sim4';
import { InputError } from '../../../formats/input-error';
import { Programmer, type ProgrammerState } from '../../chips/programmer';
import type { Machine, MachineContext } from '../../machine';
import { connectProgrammer } from '../../mcs4/programmer-card';
import { SerialBoardMachine, type SerialBoardMachineState } from '../../mcs4/serial-board-machine';
import type { Sim4Board, Sim4Wiring } from './board';

export interface Sim4State extends SerialBoardMachineState<Sim4Wiring> {
  readonly programmer: ProgrammerState;
}

export class Sim4
  extends SerialBoardMachine<Sim4Wiring, Sim4Board>
  implements Machine<Sim4State, Sim4Action, Sim4View>
{
  readonly programmer: Programmer;

  constructor(context: MachineContext, board: Sim4Board) {
    super(context, board);
    const hasPower = (): boolean => this.isPowered && (board.mp7?.switches['PRGM AC'] ?? false);
    this.programmer = new Programmer(context.clock, hasPower, 'PRGM AC');
    connectProgrammer(board, this.programmer, this.runner);
  }

  get lacksProgrammerCard(): boolean {
    return this.board.mp7 === null;
  }

  perform(action: Sim4Action): void {
    const { board, runner } = this;
    switch (action.type) {
      case 'setTest':
        return runner.change(() => (board.testSwitch = action.on));
      case 'setInput':
        if (action.port >= board.inputs.length) throw this.noSwitchesOn(action.port);
        return runner.change(() => (board.inputs[action.port] = action.value));
      case 'attachMp7':
        return runner.change(() => board.attachMp7(action.on));
      case 'setMp7Switch':
        return this.setMp7Switch(action.name, action.on);
    }
  }

  actionsToPowerProgrammer(on: boolean): Sim4Action[] {
    return [
      { type: 'attachMp7', on: true },
      { type: 'setMp7Switch', name: 'PRGM AC', on },
    ];
  }

  view(): Sim4View {
    const { inputs, outputs, ram, testSwitch, mp7 } = this.board;
    return {
      ...this.insideView(),
      romInputs: [...inputs],
      romOutputs: [...outputs],
      ramOutputs: ram.map(({ port }) => port),
      testSwitch,
      mp7: mp7 && mp7.view,
    };
  }

  override save(): Sim4State {
    return { ...super.save(), programmer: this.programmer.save() };
  }

  override restore(state: Sim4State): void {
    super.restore(state);
    this.programmer.restore(state.programmer);
  }

  private setMp7Switch(name: Mp7Switch, on: boolean): void {
    const { board } = this;
    const { mp7 } = board;
    if (mp7 === null) throw new InputError('the MP7-03 is not attached');
    this.runner.change(() => {
      mp7.switches = { ...mp7.switches, [name]: on };
      board.driveCard();
      board.card.pulseAgain(board.cpu.cycles);
    });
  }
}
