// The Intellec 4's cards: the CPU with four 4002s, the program memory, and what is wired to each port.
// MCS-40 User's Manual, chapter 5. Left out: the optional cards of data RAM and of ports.

import { MOD4_SWITCHES, type Mod4Model, type Mod4Switch } from '../../../../preload/protocol/machines/mod4';
import { RPM, WMP, WPM } from '../../cpus/i4004/bus';
import { cyclesOfStep } from '../../cpus/i4004/bus-cycles';
import { I4004 } from '../../cpus/i4004/i4004';
import { I4040 } from '../../cpus/i4004/i4040';
import type { PortTraffic } from '../../mcs4/board';
import { ProgrammerBoard } from '../../mcs4/programmer-board';
import { BURN_BITS, byteAt, DATA_ROM_PORTS, programmerCardState } from '../../mcs4/programmer-card';
import { CONTROL_RAM_PORT, KEYBOARD_PIN, PRINTER_PIN, serialWiring } from '../../mcs4/serial-board';
import { schema, type StateOf } from '../../schema';
import type { LevelPin } from '../../scope/pins';
import {
  FastReader,
  fastReaderState,
  READER_CONTROL_PORT,
  READER_DATA_PORTS,
  RESTING_READER,
} from './fast-reader';
import { PAGE_PORT, ProgramMemory, programMemoryState, WRITE_ENABLE_PORT } from './program-memory';
import { type BusLamps, Search, searchState } from './search';

export const MOD4_RAM_CHIPS = 4;
const ROM_PORTS = 16;
const UNCONNECTED = 15;
/** 36 microseconds: the next three cycles see it. */
const ONE_SHOT_CYCLES = 4;
const WIRED_INPUTS = [
  0,
  ...DATA_ROM_PORTS,
  READER_CONTROL_PORT,
  ...READER_DATA_PORTS,
  WRITE_ENABLE_PORT,
  PAGE_PORT,
];

export const mod4Wiring = schema(({ z, part, flag, nibble, byte, count, total, nibbles }) =>
  part(serialWiring).extend({
    switches: z.record(z.enum(MOD4_SWITCHES), flag),
    dataSwitches: count.max(0xfff),
    passes: nibble,
    /** ONE SHOT holds TEST at 1 until this cycle. */
    oneShotUntil: total.nullable(),
    /** A reset has left the printer's line at space, and no program has raised it. */
    isLineOpen: flag,
    outputs: nibbles(ROM_PORTS),
    /** The last SRC. */
    pointer: byte,
    search: part(searchState),
    memory: part(programMemoryState),
    reader: part(fastReaderState),
    card: part(programmerCardState),
  }),
);

export type Mod4Wiring = StateOf<typeof mod4Wiring>;

/** With RUN on the lamps run free, and with MODE at SYSTEM a reset clears everything. */
const AS_DELIVERED = Object.fromEntries(
  MOD4_SWITCHES.map((name) => [name, name === 'RUN' || name === 'MODE']),
) as Record<Mod4Switch, boolean>;

export class Mod4Board extends ProgrammerBoard<Mod4Wiring> {
  readonly cpu: I4004;
  /** It is replaced, never changed. */
  switches: Mod4Wiring['switches'] = AS_DELIVERED;
  dataSwitches = 0;
  passes = 0;
  readonly outputs = new Uint8Array(ROM_PORTS);
  readonly search = new Search();
  readonly memory = new ProgramMemory();
  readonly reader = new FastReader();
  private oneShotUntil: number | null = null;
  private isLineOpen = true;
  private pointer = 0;

  constructor(readonly model: Mod4Model) {
    super(MOD4_RAM_CHIPS);
    this.cpu = model === 'mod40' ? new I4040(this) : new I4004(this);
  }

  override get has4040(): boolean {
    return this.cpu instanceof I4040;
  }

  override get isInMotion(): boolean {
    return super.isInMotion || this.reader.isInMotion || this.oneShotUntil !== null;
  }

  /** RUN and CMA ENABLE each call the search off. */
  get isSearchOn(): boolean {
    return !this.switches.RUN && !this.switches['CMA ENABLE'];
  }

  protected override get needsEveryStep(): boolean {
    return this.isSearchOn && this.search.frozen === null;
  }

  newTwin(): Mod4Board {
    return new Mod4Board(this.model);
  }

  override copyOnto(twin: Mod4Board): void {
    twin.memory.proms = this.memory.proms;
    super.copyOnto(twin);
  }

  /** After the bank, or the chips in it, have changed. */
  connectBank(): void {
    this.load(this.memory.selected);
  }

  override isProgramRam(): boolean {
    return this.memory.bank === 'RAM';
  }

  override writeProgramRam(address: number, values: Uint8Array): void {
    this.memory.write(address, values);
  }

  fireOneShot(): void {
    this.oneShotUntil = this.cpu.cycles + ONE_SHOT_CYCLES;
  }

  /** One step of the CPU, as the lamps see it. */
  stepOnLamps(): BusLamps[] {
    const cycles = cyclesOfStep(this.cpu, this);
    const { pointer, search } = this;
    const ramBanks = this.banksOf(this.cpu.ramCode);
    return cycles.map(({ address, byte, execution, isFirst }) => {
      return { address, byte, execution, isFirst, ramBanks, pointer, isPointerValid: search.isPointerValid };
    });
  }

  override step(): void {
    if (!this.needsEveryStep || this.cpu.standstill) return this.cpu.step();
    for (const cycle of this.stepOnLamps()) this.search.see(cycle, this.passes, this.switches['NEXT INST']);
  }

  override runUntil(cycle: number): void {
    super.runUntil(cycle);
    const { cycles } = this.cpu;
    this.reader.advanceTo(cycles);
    if (this.oneShotUntil !== null && cycles >= this.oneShotUntil) this.oneShotUntil = null;
  }

  /** With MODE at CPU, the 4002s and the ports keep what they have. */
  override reset(): void {
    const { cpu, outputs } = this;
    if (this.switches.MODE || !this.switches.POWER) {
      super.reset();
      outputs.fill(0);
      this.isLineOpen = true;
    }
    cpu.reset();
    if (cpu instanceof I4040) cpu.interruptRequested = false;
    this.romPort = this.pointer = outputs[WRITE_ENABLE_PORT] = outputs[PAGE_PORT] = 0;
    this.reader.state = RESTING_READER;
    this.memory.reset();
    this.search.arm();
    this.log.clear();
  }

  override powerOn(): void {
    super.powerOn();
    this.oneShotUntil = null;
  }

  /** Only the panel drives it: it is not wired to the teletype. */
  test(): boolean {
    return this.isTestHighAt(this.cpu.cycles);
  }

  /** The back panel's request is a latch, which the acknowledge clears. */
  acknowledgeInterrupt(): void {
    if (this.cpu instanceof I4040) this.cpu.interruptRequested = false;
  }

  override select(ramCode: number, address: number): void {
    super.select(ramCode, address);
    this.pointer = address;
    this.search.isPointerValid = true;
  }

  /** RPM gives the low half, whichever is due. */
  override read(ramCode: number, operation: number): number {
    if (operation !== RPM) return super.read(ramCode, operation);
    this.memory.access(this.programAddress, null);
    return this.memory.latch & 15;
  }

  /** The 4002s take WPM as well, for WRM. */
  override write(ramCode: number, operation: number, data: number): void {
    if (operation === WPM)
      this.memory.access(this.programAddress, this.outputs[WRITE_ENABLE_PORT] & 1 ? data : null);
    super.write(ramCode, operation, data);
    if (operation === WMP && this.isLineOpen && this.selectedRam(ramCode).includes(PRINTER_PIN.port))
      this.writeOnOpenLine(data);
  }

  override ownPins(traffic: PortTraffic): LevelPin[] {
    return [
      ...this.serialPins(traffic),
      { name: 'TEST', bits: 1, isExternal: true, read: () => Number(this.isTestHighAt(traffic.cycle)) },
      this.relayPin(),
      ...this.outputPins(),
      ...WIRED_INPUTS.map((port) => ({
        name: `ROM ${port} in`,
        note: 'as last read',
        bits: 4,
        read: () => traffic.read[port],
      })),
    ];
  }

  protected readRomPort(port: number): number {
    const { reader, memory } = this;
    if (port === KEYBOARD_PIN.port) return 0b1110 | Number(this.readLine());
    if (port === WRITE_ENABLE_PORT) return memory.latch >> 4;
    if (port === PAGE_PORT) return memory.latch & 15;
    if (port === READER_CONTROL_PORT) return reader.readStatus(this.cpu.cycles);
    if (READER_DATA_PORTS.includes(port)) return reader.readData(port);
    if (!DATA_ROM_PORTS.includes(port)) return UNCONNECTED;
    return (~this.card.read(byteAt(this.outputs, 0)) >> (4 * DATA_ROM_PORTS.indexOf(port))) & 15;
  }

  protected writeRomPort(port: number, data: number): void {
    if (port === READER_CONTROL_PORT) this.reader.writeControl(data, this.cpu.cycles);
    this.setOutput(port, data);
  }

  protected saveWiring(): Mod4Wiring {
    const { switches, dataSwitches, passes, oneShotUntil, isLineOpen, pointer } = this;
    return {
      ...this.saveLine(),
      switches,
      dataSwitches,
      passes,
      oneShotUntil,
      isLineOpen,
      outputs: this.outputs.slice(),
      pointer,
      search: this.search.save(),
      memory: this.memory.save(),
      reader: this.reader.state,
      card: this.card.state,
    };
  }

  protected restoreWiring(wiring: Mod4Wiring): void {
    const { switches, dataSwitches, passes, oneShotUntil, isLineOpen, pointer } = wiring;
    Object.assign(this, { switches, dataSwitches, passes, oneShotUntil, isLineOpen, pointer });
    this.restoreLine(wiring);
    this.outputs.set(wiring.outputs);
    this.search.restore(wiring.search);
    this.memory.restore(wiring.memory);
    this.reader.state = wiring.reader;
    this.card.state = wiring.card;
    this.connectBank();
  }

  private get programAddress(): number {
    return (this.outputs[PAGE_PORT] << 8) | this.pointer;
  }

  /** A monitor may begin its prompt without having raised the line. */
  private writeOnOpenLine(data: number): void {
    if (data & 1) this.isLineOpen = false;
    else if (this.memory.bank === 'MON') this.line.sendSpaceOnOpenLine(this.cpu.cycles);
  }

  private isTestHighAt(cycle: number): boolean {
    return this.switches.HOLD || cycle < (this.oneShotUntil ?? 0);
  }

  /** The card's data is inverted, and its address is not. */
  driveCard(): void {
    const { outputs } = this;
    const isBurning = (this.ram[CONTROL_RAM_PORT].port & BURN_BITS) !== 0;
    const pins = isBurning
      ? { address: byteAt(outputs, 0), data: byteAt(outputs, DATA_ROM_PORTS[0]) ^ 0xff }
      : null;
    this.card.drive(pins, this.cpu.cycles);
  }
}
