// A 4004 board on the bench that has a line for the teletype.

import type { z } from 'zod';
import { serialPortState, type SerialPortState } from '../running/serial-port';
import type { SchemaTools } from '../schema';
import { BitBangedPort } from './bit-banged-port';
import type { BoardState } from './board';
import {
  BoardMachine,
  type BoardMachineSchema,
  type BoardMachineState,
  boardMachineState,
} from './board-machine';
import type { SerialBoard } from './serial-board';

export interface SerialBoardMachineState<Wiring> extends BoardMachineState<Wiring> {
  readonly port: SerialPortState;
}

export function serialBoardMachineState<Wiring>(
  tools: SchemaTools,
  board: z.ZodType<BoardState<Wiring>>,
): z.ZodObject<BoardMachineSchema<Wiring>['shape'] & { port: z.ZodType<SerialPortState> }> {
  return boardMachineState(tools, board).extend({ port: tools.part(serialPortState) });
}

export abstract class SerialBoardMachine<Wiring, Own extends SerialBoard<Wiring>> extends BoardMachine<
  Wiring,
  Own
> {
  override readonly serialPorts = { teletype: new BitBangedPort(this.board, this.runner) };

  override setPower(on: boolean): void {
    super.setPower(on);
    if (!on) this.serialPorts.teletype.dropRelay();
  }

  override save(): SerialBoardMachineState<Wiring> {
    return { ...super.save(), port: this.serialPorts.teletype.save() };
  }

  override restore(state: SerialBoardMachineState<Wiring>): void {
    super.restore(state);
    this.serialPorts.teletype.restore(state.port);
  }
}
