// A 4004 or 4040 with a 4289: sixteen 4002s, sixteen ports each way, and a terminal on whichever pins the user says.
// With no chip for page F that page is RAM, which WPM writes, low half first. MCS-40 User's Manual, on the 4289.

import { type Eprom, PAGE_BYTES, type SerialPin } from '../../../../preload/protocol';
import {
  HOMEBREW_CPUS,
  HOMEBREW_PORTS,
  type HomebrewCpu,
} from '../../../../preload/protocol/machines/homebrew';
import { largerChipOfSize } from '../../../formats/chip-types';
import { I4289 } from '../../chips/i4289';
import { RPM, WPM } from '../../cpus/i4004/bus';
import { I4004 } from '../../cpus/i4004/i4004';
import { I4040 } from '../../cpus/i4004/i4040';
import { type BoardState, type PortTraffic, PROGRAM_BYTES } from '../../mcs4/board';
import { SerialBoard, serialWiring } from '../../mcs4/serial-board';
import { schema, type StateOf } from '../../schema';
import type { LevelPin } from '../../scope/pins';
import { serialPinSchema, TEST_PIN } from './serial-pins';

export const HOMEBREW_RAM_CHIPS = 16;
export const RAM_PAGE = 15;
const RAM_START = RAM_PAGE * PAGE_BYTES;

export const epromSchema = schema(({ z, label, bytes }) =>
  z.object({
    name: label,
    cells: bytes().refine(({ length }) => largerChipOfSize(length) !== undefined, 'no EPROM has that size'),
  }),
);

export const homebrewWiring = schema(({ z, part, flag, byte, bytes, nibbles }) =>
  part(serialWiring).extend({
    cpu: z.enum(HOMEBREW_CPUS),
    serialIn: serialPinSchema(z, 'input'),
    serialOut: serialPinSchema(z, 'output'),
    eprom: part(epromSchema).nullable(),
    inputs: nibbles(HOMEBREW_PORTS),
    outputs: nibbles(HOMEBREW_PORTS),
    testSwitch: flag,
    programRam: z.object({ bytes: bytes(PAGE_BYTES), address: byte, isFirstHalf: flag }),
  }),
);

export type HomebrewWiring = StateOf<typeof homebrewWiring>;

export class HomebrewBoard extends SerialBoard<HomebrewWiring> {
  cpu: I4004 = new I4004(this);
  override readonly hasRelay = false;
  override readonly isRewirable = true;
  override serialIn = TEST_PIN;
  /** The machine puts its bytes into the program. */
  eprom: Eprom | null = null;
  /** There is no chip for page F. */
  hasProgramRam = true;
  readonly inputs = new Uint8Array(HOMEBREW_PORTS);
  readonly outputs = new Uint8Array(HOMEBREW_PORTS);
  testSwitch = false;

  private readonly programRam = new Uint8Array(PAGE_BYTES);
  private readonly interface = new I4289(this.programRam, 'low');

  constructor() {
    super(HOMEBREW_RAM_CHIPS);
  }

  override get has4040(): boolean {
    return this.cpu instanceof I4040;
  }

  get cpuName(): HomebrewCpu {
    return this.has4040 ? '4040' : '4004';
  }

  newTwin(): HomebrewBoard {
    return new HomebrewBoard();
  }

  override copyOnto(twin: HomebrewBoard): void {
    super.copyOnto(twin);
    twin.hasProgramRam = this.hasProgramRam;
  }

  /** The totals go on. */
  fitCpu(name: HomebrewCpu): void {
    if (name === this.cpuName) return;
    const { cycles, instructions } = this.cpu;
    this.cpu = Object.assign(name === '4040' ? new I4040(this) : new I4004(this), { cycles, instructions });
  }

  wireOutput(pin: SerialPin): void {
    this.serialOut = pin;
    this.line.powerOn();
    this.line.send(this.sendsMark, this.cpu.cycles);
  }

  override reset(): void {
    this.outputs.forEach((_, port) => this.writeRomPort(port, 0));
    this.interface.reset();
    super.reset();
  }

  override powerOn(): void {
    super.powerOn();
    this.programRam.fill(0);
    this.wireOutput(this.serialOut);
  }

  override fetch(address: number): number {
    return this.isProgramRam(address) ? this.programRam[address & 0xff] : super.fetch(address);
  }

  override isProgramRam(address: number): boolean {
    return (address & 0xf00) === RAM_START && this.hasProgramRam;
  }

  override writeProgramRam(address: number, values: Uint8Array): void {
    this.programRam.set(values, (address % PROGRAM_BYTES) - RAM_START);
  }

  /** If the line is wired to TEST, the switch turns it over. */
  test(): boolean {
    this.log.isTestRead = true;
    return this.serialIn.chip === 'test' ? this.readLine() !== this.testSwitch : this.testSwitch;
  }

  override select(ramCode: number, address: number): void {
    super.select(ramCode, address);
    this.interface.address = address;
  }

  override read(ramCode: number, operation: number): number {
    if (operation !== RPM) return super.read(ramCode, operation);
    // RPM reads whatever answers for page F, so a chip there is put where the RAM would be.
    if (!this.hasProgramRam)
      this.programRam[this.interface.address] = super.fetch(RAM_START + this.interface.address);
    return this.interface.read();
  }

  /** Its 4002s are the later kind, which ignore WPM. */
  override write(ramCode: number, operation: number, data: number): void {
    if (operation === WPM) this.interface.write(data);
    else super.write(ramCode, operation, data);
  }

  override restore(state: BoardState<HomebrewWiring>): void {
    this.fitCpu(state.wiring.cpu);
    super.restore(state);
  }

  override ownPins(traffic: PortTraffic): LevelPin[] {
    const { outputs } = this;
    const level = (): boolean => this.line.receivesSpace(traffic.cycle) !== this.serialIn.isInverted;
    const test = (): boolean => (this.serialIn.chip === 'test' && level()) !== this.testSwitch;
    return [
      ...this.serialPins(traffic),
      { name: 'TEST', bits: 1, isExternal: true, read: () => Number(test()) },
      ...this.outputPins(),
      ...Array.from(outputs, (_, port) => ({
        name: `ROM ${port} in`,
        bits: 4,
        isExternal: true,
        read: () => this.inputAt(port, level),
      })),
    ];
  }

  protected readRomPort(port: number): number {
    this.log.romPortsRead |= 1 << port;
    return this.inputAt(port, () => this.readLine());
  }

  protected writeRomPort(port: number, data: number): void {
    const before = this.outputs[port];
    this.outputs[port] = data;
    if (data !== before) this.portChanged('rom', port, data, before);
  }

  protected saveWiring(): HomebrewWiring {
    const { cpuName: cpu, serialIn, serialOut, eprom, testSwitch } = this;
    const { address, isFirst: isFirstHalf } = this.interface;
    return {
      ...this.saveLine(),
      cpu,
      serialIn,
      serialOut,
      eprom,
      inputs: this.inputs.slice(),
      outputs: this.outputs.slice(),
      testSwitch,
      programRam: { bytes: this.programRam.slice(), address, isFirstHalf },
    };
  }

  protected restoreWiring(wiring: HomebrewWiring): void {
    const { serialIn, serialOut, eprom, testSwitch, programRam } = wiring;
    Object.assign(this, { serialIn, serialOut, eprom, testSwitch });
    this.restoreLine(wiring);
    this.inputs.set(wiring.inputs);
    this.outputs.set(wiring.outputs);
    this.programRam.set(programRam.bytes);
    this.interface.address = programRam.address;
    this.interface.isFirst = programRam.isFirstHalf;
  }

  /** The line takes the place of the switch on its bit. */
  private inputAt(port: number, lineLevel: () => boolean): number {
    const { serialIn: pin, inputs } = this;
    if (pin.chip !== 'rom' || pin.port !== port) return inputs[port];
    return (inputs[port] & ~(1 << pin.bit)) | (Number(lineLevel()) << pin.bit);
  }
}
