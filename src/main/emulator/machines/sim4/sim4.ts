// A SIM4 on the bench, with the port lamps and switches that its MCB4 base board gave it.

import type { Sim4Action, Sim4View } from '../../../../preload/protocol/machines/sim4';
import type { Machine } from '../../machine';
import { BitBangedPort } from '../../mcs4/bit-banged-port';
import { BoardMachine, type BoardMachineState } from '../../mcs4/board-machine';
import type { SerialPortState } from '../../running/serial-port';
import { Sim4Board, type Sim4Wiring } from './board';

export interface Sim4State extends BoardMachineState<Sim4Wiring> {
  readonly port: SerialPortState;
}

export class Sim4
  extends BoardMachine<Sim4Wiring, Sim4Board>
  implements Machine<Sim4State, Sim4Action, Sim4View>
{
  override readonly serialPorts = {
    teletype: new BitBangedPort(this.board, this.runner, () => new Sim4Board(this.board.model)),
  };

  perform(action: Sim4Action): void {
    const { board, runner } = this;
    switch (action.type) {
      case 'setTest':
        return runner.change(() => (board.testSwitch = action.on));
      case 'setInput':
        if (action.port >= board.inputs.length) throw this.noSwitchesOn(action.port);
        return runner.change(() => (board.inputs[action.port] = action.value));
    }
  }

  view(): Sim4View {
    const { inputs, outputs, ram, testSwitch } = this.board;
    return {
      ...this.insideView(),
      romInputs: [...inputs],
      romOutputs: [...outputs],
      ramOutputs: ram.map(({ port }) => port),
      testSwitch,
    };
  }

  override save(): Sim4State {
    return { ...super.save(), port: this.serialPorts.teletype.save() };
  }

  override restore(state: Sim4State): void {
    super.restore(state);
    this.serialPorts.teletype.restore(state.port);
  }
}
