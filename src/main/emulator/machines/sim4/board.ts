// The SIM4-01 and SIM4-02 prototyping boards, on which PROMs and TTL latches stand in for 4001s.
// MCS-4 Micro Computer Set Users Manual, section XI.
// Left out: the unsynchronised RESET that can spoil a two-byte instruction at address 0, and TEST's one-shot.

import type { Sim4Model } from '../../../../preload/protocol/machines/sim4';
import { I4004 } from '../../cpus/i4004/i4004';
import type { PortTraffic } from '../../mcs4/board';
import { ProgrammerBoard } from '../../mcs4/programmer-board';
import { RESTING_CARD } from '../../mcs4/programmer-card';
import { CONTROL_RAM_PORT, KEYBOARD_PIN, serialWiring } from '../../mcs4/serial-board';
import { schema, type StateOf } from '../../schema';
import type { LevelPin } from '../../scope/pins';
import { Mp7, mp7State } from './mp7';

/** The SIM4-01 latches only two bits of a port's number, so its four ports answer for all sixteen. */
export const FITTINGS = {
  'sim4-01': { ramChips: 4, romPorts: 4, portMask: 3 },
  'sim4-02': { ramChips: 16, romPorts: 8, portMask: 15 },
} as const;

export const sim4Wiring = schema(({ part, flag, nibbles }, romPorts: number) =>
  part(serialWiring).extend({
    inputs: nibbles(romPorts),
    outputs: nibbles(romPorts),
    testSwitch: flag,
    /** While the card is attached. */
    mp7: part(mp7State).optional(),
  }),
);

export type Sim4Wiring = StateOf<typeof sim4Wiring>;

export class Sim4Board extends ProgrammerBoard<Sim4Wiring> {
  readonly cpu: I4004 = new I4004(this);
  /** The ROM ports. A pin that is left open reads 0. */
  readonly inputs: Uint8Array;
  readonly outputs: Uint8Array;
  testSwitch = false;
  mp7: Mp7 | null = null;

  constructor(readonly model: Sim4Model) {
    super(FITTINGS[model].ramChips);
    this.inputs = new Uint8Array(FITTINGS[model].romPorts);
    this.outputs = new Uint8Array(FITTINGS[model].romPorts);
  }

  newTwin(): Sim4Board {
    return new Sim4Board(this.model);
  }

  attachMp7(on: boolean): void {
    if (on === (this.mp7 !== null)) return;
    this.card.state = RESTING_CARD;
    this.mp7 = on ? new Mp7(this.card, this.outputs) : null;
    this.driveCard();
  }

  driveCard(): void {
    this.mp7?.drive(this.ram[CONTROL_RAM_PORT].port, this.cpu.cycles);
  }

  override reset(): void {
    super.reset();
    this.outputs.fill(0);
  }

  /** The keyboard's line also goes to TEST, so that one JCN can wait for a start bit. */
  test(): boolean {
    return this.readLine() || this.testSwitch;
  }

  override ownPins(traffic: PortTraffic): LevelPin[] {
    const { inputs } = this;
    const space = (): number => Number(this.line.receivesSpace(traffic.cycle));
    return [
      ...this.serialPins(traffic),
      { name: 'TEST', bits: 1, isExternal: true, read: () => space() | Number(this.testSwitch) },
      this.relayPin(),
      ...this.outputPins(),
      ...Array.from(inputs, (_, port) => ({
        name: `ROM ${port} in`,
        bits: 4,
        isExternal: port === KEYBOARD_PIN.port,
        read: () => (this.mp7?.read(port) ?? inputs[port]) | (port === KEYBOARD_PIN.port ? space() : 0),
      })),
    ];
  }

  protected readRomPort(number: number): number {
    const port = number & FITTINGS[this.model].portMask;
    const data = this.mp7?.read(port) ?? this.inputs.at(port) ?? 0;
    return data | Number(port === KEYBOARD_PIN.port && this.readLine());
  }

  protected writeRomPort(number: number, data: number): void {
    const port = number & FITTINGS[this.model].portMask;
    if (port < this.outputs.length) this.setOutput(port, data);
  }

  protected saveWiring(): Sim4Wiring {
    const { inputs, outputs, testSwitch, mp7 } = this;
    const { line, relayMoves } = this.saveLine();
    const wiring = { inputs: inputs.slice(), outputs: outputs.slice(), testSwitch, line, relayMoves };
    return mp7 ? { ...wiring, mp7: mp7.save() } : wiring;
  }

  protected restoreWiring(wiring: Sim4Wiring): void {
    this.inputs.set(wiring.inputs);
    this.outputs.set(wiring.outputs);
    this.testSwitch = wiring.testSwitch;
    this.restoreLine(wiring);
    this.card.state = wiring.mp7?.card ?? RESTING_CARD;
    this.mp7 = wiring.mp7 ? new Mp7(this.card, this.outputs, wiring.mp7.switches) : null;
  }
}
