// A 4004 board whose ports can drive a programmer card.

import { ProgrammerCard, RESTING_CARD } from './programmer-card';
import { CONTROL_RAM_PORT, SerialBoard } from './serial-board';

export abstract class ProgrammerBoard<Wiring> extends SerialBoard<Wiring> {
  readonly card = new ProgrammerCard();

  override get isInMotion(): boolean {
    return super.isInMotion || this.card.isInMotion;
  }

  /** After a change to anything that the card sees. */
  abstract driveCard(): void;

  override copyOnto(twin: ProgrammerBoard<Wiring>): void {
    super.copyOnto(twin);
    twin.card.cells = this.card.cells;
  }

  override runUntil(cycle: number): void {
    super.runUntil(cycle);
    this.card.advanceTo(this.cpu.cycles);
  }

  override powerOn(): void {
    super.powerOn();
    this.card.state = RESTING_CARD;
  }

  protected setOutput(port: number, data: number): void {
    if (this.outputs[port] === data) return;
    this.outputs[port] = data;
    this.visibleChanges++;
    this.driveCard();
  }

  protected override ramPortChanged(chip: number, data: number, before: number): void {
    super.ramPortChanged(chip, data, before);
    if (chip === CONTROL_RAM_PORT) this.driveCard();
  }
}
