// The SIM4-01 and SIM4-02 prototyping boards, on which PROMs and TTL latches stand in for 4001s.
// MCS-4 Micro Computer Set Users Manual, section XI.
// Left out: the unsynchronised RESET that can spoil a two-byte instruction at address 0, and TEST's one-shot.

import type { Sim4Model } from '../../../../preload/protocol/machines/sim4';
import { TELETYPE_BAUD } from '../../bench/teletype/teletype';
import { I4004 } from '../../cpus/i4004/i4004';
import type { SerialBoard } from '../../mcs4/bit-banged-port';
import { Board, type PortTraffic } from '../../mcs4/board';
import { SerialLine, serialLineState } from '../../mcs4/serial-line';
import { schema, type StateOf } from '../../schema';
import type { LevelPin } from '../../scope/pins';

/** The SIM4-01 latches only two bits of a port's number, so its four ports answer for all sixteen. */
export const FITTINGS = {
  'sim4-01': { ramChips: 4, romPorts: 4, portMask: 3 },
  'sim4-02': { ramChips: 16, romPorts: 8, portMask: 15 },
} as const;

// The teletype is on bit 0 of these ports.
const KEYBOARD_ROM_PORT = 0;
const PRINTER_RAM_PORT = 0;
const READER_RAM_PORT = 1;

export const sim4Wiring = schema(({ z, part, flag, nibbles }, romPorts: number) =>
  z.object({
    inputs: nibbles(romPorts),
    outputs: nibbles(romPorts),
    testSwitch: flag,
    line: part(serialLineState),
    relayMoves: z.array(flag),
  }),
);

export type Sim4Wiring = StateOf<typeof sim4Wiring>;

export class Sim4Board extends Board<Sim4Wiring> implements SerialBoard {
  readonly cpu: I4004 = new I4004(this);
  readonly line = new SerialLine();
  /** The ROM ports. A pin that is left open reads 0. */
  readonly inputs: Uint8Array;
  readonly outputs: Uint8Array;
  testSwitch = false;
  /** By TEST or by the port. */
  lineReads = 0;

  private relayMoves: boolean[] = [];

  constructor(readonly model: Sim4Model) {
    super(FITTINGS[model].ramChips);
    this.inputs = new Uint8Array(FITTINGS[model].romPorts);
    this.outputs = new Uint8Array(FITTINGS[model].romPorts);
  }

  override get isInMotion(): boolean {
    return this.line.isBusy || this.relayMoves.length > 0;
  }

  get isRelayClosed(): boolean {
    return (this.ram[READER_RAM_PORT].port & 1) === 1;
  }

  takeRelayMoves(): readonly boolean[] {
    return this.relayMoves.splice(0);
  }

  override runUntil(cycle: number): void {
    super.runUntil(cycle);
    this.line.advanceTo(this.cpu.cycles);
  }

  override reset(): void {
    super.reset();
    this.outputs.fill(0);
  }

  override powerOn(): void {
    super.powerOn();
    this.line.powerOn();
    this.relayMoves = [];
  }

  /** The keyboard's line also goes to TEST, so that one JCN can wait for a start bit. */
  test(): boolean {
    return this.readLine() || this.testSwitch;
  }

  override ownPins(traffic: PortTraffic): LevelPin[] {
    const { inputs, outputs, ram } = this;
    const space = (): number => Number(this.line.receivesSpace(traffic.cycle));
    const line = { bits: 1, baud: TELETYPE_BAUD };
    return [
      {
        ...line,
        name: 'Serial out',
        note: `RAM ${PRINTER_RAM_PORT} bit 0`,
        read: () => ram[PRINTER_RAM_PORT].port & 1,
      },
      { ...line, name: 'Serial in', note: 'keyboard and reader', isExternal: true, read: () => space() ^ 1 },
      { name: 'TEST', bits: 1, isExternal: true, read: () => space() | Number(this.testSwitch) },
      {
        name: 'Reader relay',
        note: `RAM ${READER_RAM_PORT} bit 0`,
        bits: 1,
        read: () => Number(this.isRelayClosed),
      },
      ...Array.from(outputs, (_, port) => ({ name: `ROM ${port} out`, bits: 4, read: () => outputs[port] })),
      ...Array.from(inputs, (_, port) => ({
        name: `ROM ${port} in`,
        bits: 4,
        isExternal: port === KEYBOARD_ROM_PORT,
        read: () => inputs[port] | (port === KEYBOARD_ROM_PORT ? space() : 0),
      })),
    ];
  }

  protected readRomPort(number: number): number {
    const port = number & FITTINGS[this.model].portMask;
    return (this.inputs.at(port) ?? 0) | Number(port === KEYBOARD_ROM_PORT && this.readLine());
  }

  protected writeRomPort(number: number, data: number): void {
    const port = number & FITTINGS[this.model].portMask;
    if (port >= this.outputs.length || this.outputs[port] === data) return;
    this.outputs[port] = data;
    this.visibleChanges++;
  }

  protected ramPortChanged(chip: number, data: number, before: number): void {
    this.visibleChanges++;
    if (((data ^ before) & 1) === 0) return;
    if (chip === PRINTER_RAM_PORT) this.line.send((data & 1) === 1, this.cpu.cycles);
    if (chip === READER_RAM_PORT) this.relayMoves.push(this.isRelayClosed);
  }

  protected saveWiring(): Sim4Wiring {
    const { inputs, outputs, testSwitch, line, relayMoves } = this;
    return {
      inputs: inputs.slice(),
      outputs: outputs.slice(),
      testSwitch,
      line: line.save(),
      relayMoves: relayMoves.slice(),
    };
  }

  protected restoreWiring({ inputs, outputs, testSwitch, line, relayMoves }: Sim4Wiring): void {
    this.inputs.set(inputs);
    this.outputs.set(outputs);
    this.testSwitch = testSwitch;
    this.line.restore(line);
    this.relayMoves = relayMoves.slice();
  }

  /** The line is inverted on its way in: a space is a 1. */
  private readLine(): boolean {
    this.lineReads++;
    return this.line.receivesSpace(this.cpu.cycles);
  }
}
