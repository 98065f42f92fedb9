// The Busicom 141-PF, the printing calculator for which the 4004 was made: five 4001s and two 4002s.
// Its ROM is not here; PROMs in five sockets stand in for it.

import { PAGE_BYTES } from '../../../../preload/protocol';
import type { PrintedLine } from '../../../../preload/protocol/machines/busicom';
import { I4001 } from '../../chips/i4001';
import { I4004 } from '../../cpus/i4004/i4004';
import { Board, type PortTraffic } from '../../mcs4/board';
import { schema, type StateOf } from '../../schema';
import type { LevelPin } from '../../scope/pins';
import { calculatorPins } from './calculator-pins';
import { printedLine, sectorSignalAt, TURN_CYCLES } from './drum-printer';
import { LAMP_RAM_PORT, Mechanism, mechanismState, PRINTER_RAM_PORT, SHIFTER_ROM_PORT } from './mechanism';

export const BUSICOM_RAM_CHIPS = 2;
/** Only the first ROM's pins are outputs. */
const OUTPUT_PINS = [0b1111, 0, 0, 0, 0];
/** Older lines are cut off. */
export const ROLL_LINES = 1_000;

export const busicomWiring = schema(({ z, part, nibble }) =>
  z.object({
    romOutputs: z.array(nibble).length(OUTPUT_PINS.length),
    mechanism: part(mechanismState),
    paper: z.array(part(printedLine)).max(ROLL_LINES),
  }),
);

export type BusicomWiring = StateOf<typeof busicomWiring>;

export class BusicomBoard extends Board<BusicomWiring> {
  readonly cpu: I4004 = new I4004(this);
  override readonly inputPeriodCycles = TURN_CYCLES;
  /** The array is replaced, never changed, so it can be shared. */
  paper: PrintedLine[] = [];
  readonly mechanism = new Mechanism((line) => {
    this.paper = [...this.paper.slice(1 - ROLL_LINES), line];
    this.visibleChanges++;
  });
  private readonly roms = OUTPUT_PINS.map((outputPins) => new I4001({ outputPins }));

  constructor() {
    super(BUSICOM_RAM_CHIPS);
  }

  /** Memory, overflow and minus, from bit 0 up. */
  get lamps(): number {
    return this.ram[LAMP_RAM_PORT].port & 0b111;
  }

  override load(program: Uint8Array): void {
    super.load(program);
    this.roms.forEach(
      (rom, page) => (rom.bytes = program.subarray(page * PAGE_BYTES, (page + 1) * PAGE_BYTES)),
    );
  }

  override reset(): void {
    super.reset();
    for (const rom of this.roms) rom.reset();
    this.mechanism.reset('empty');
  }

  /** Where no ROM answers, the bus stays at 0. */
  override fetch(address: number): number {
    return this.roms.at(address >> 8)?.bytes[address % PAGE_BYTES] ?? 0;
  }

  test(): boolean {
    return sectorSignalAt(this.cpu.cycles);
  }

  override ownPins(traffic: PortTraffic): LevelPin[] {
    return calculatorPins(traffic, () => this.roms[SHIFTER_ROM_PORT].outputs);
  }

  protected readRomPort(port: number): number {
    return this.roms.at(port)?.read(this.mechanism.read(port, this.cpu.cycles)) ?? 0;
  }

  protected writeRomPort(port: number, data: number): void {
    this.roms.at(port)?.write(data);
    this.mechanism.driveShifters(this.roms[SHIFTER_ROM_PORT].outputs);
  }

  protected ramPortChanged(chip: number, data: number, before: number): void {
    if (chip === PRINTER_RAM_PORT) this.mechanism.drivePrinter(data & ~before, this.cpu.cycles);
    else this.visibleChanges++;
  }

  protected saveWiring(): BusicomWiring {
    return {
      romOutputs: this.roms.map((rom) => rom.outputs),
      mechanism: this.mechanism.save(),
      paper: this.paper,
    };
  }

  protected restoreWiring({ romOutputs, mechanism, paper }: BusicomWiring): void {
    this.roms.forEach((rom, index) => rom.write(romOutputs[index]));
    this.mechanism.restore(mechanism);
    this.paper = paper;
  }
}
