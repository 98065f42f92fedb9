// The AT4004, a kit of 2021 on which an ATmega8 plays a 4004 wired as a printing calculator, with a display for paper.
// AT4004 manual, chapters 2 to 5. Left out: the connector, and the time that the display takes.

import { CHIPS_PER_BANK } from '../../../../preload/protocol';
import { BUTTON_ROM_PORT, type KeypadKey, type LcdRow } from '../../../../preload/protocol/machines/at4004';
import { RDR, WPM } from '../../cpus/i4004/bus';
import { I4040, i4040State } from '../../cpus/i4004/i4040';
import { Board, boardState, type PortTraffic, PROGRAM_BYTES } from '../../mcs4/board';
import { schema, type StateOf } from '../../schema';
import type { LevelPin } from '../../scope/pins';
import {
  calculatorPins,
  DRUM_ROM_PORT,
  FEED_KEY,
  isBlank,
  LAMP_RAM_PORT,
  Mechanism,
  mechanismState,
  PRINTER_RAM_PORT,
  sectorSignalAt,
  SHIFTER_ROM_PORT,
  STARTING_SWITCHES,
  TURN_CYCLES,
} from './calculator';
import { Editor, editorState, ERASED } from './editor';
import { AS_CALCULATOR } from './keypad';
import { Lcd, lcdState } from './lcd';

const RAM_BANKS = 5;
const RETURN_ADDRESSES = 8;
/** Of the 4040's own instructions it has LCR, OR4, OR5, AN6, AN7, SB0 and SB1. */
const EXTENSIONS = new Set([0x3, 0x4, 0x5, 0x6, 0x7, 0xa, 0xb]);

const LCD_ROW_ROM_PORT = 4;
const LCD_COLUMN_ROM_PORT = 5;
const LCD_CHARACTER_ROM_PORT = 6;

class At4004Cpu extends I4040 {
  protected override executeExtension(opa: number): void {
    if (EXTENSIONS.has(opa)) super.executeExtension(opa);
  }
}

const wiringState = schema(({ z, part, flag, nibble, bytes }) =>
  z.object({
    program: bytes(PROGRAM_BYTES),
    isEditing: flag,
    isSecond: flag,
    buttons: nibble,
    editor: part(editorState),
    lcd: part(lcdState),
    mechanism: part(mechanismState),
  }),
);

export type At4004Wiring = StateOf<typeof wiringState>;

export const at4004BoardState = schema((tools) =>
  boardState(tools, {
    cpu: tools.part(i4040State, RETURN_ADDRESSES),
    ramChips: RAM_BANKS * CHIPS_PER_BANK,
    wiring: tools.part(wiringState),
  }),
);

export class At4004Board extends Board<At4004Wiring> {
  readonly cpu: I4040 = new At4004Cpu(this, RETURN_ADDRESSES);
  override readonly inputPeriodCycles = TURN_CYCLES;
  /** 2ND has been pressed. */
  isSecond = false;
  /** IN0 to IN3, with a 1 for each that is held down. IN3 is also the paper's key. */
  buttons = 0;
  private isEditing = true;
  private readonly editor = new Editor(this);
  private readonly lcd = new Lcd();
  // With only two rows to show them on, blank lines are dropped unless they were asked for.
  readonly mechanism = new Mechanism((line) => {
    if (isBlank(line) && !(this.buttons & FEED_KEY)) return;
    this.lcd.scrollIn(line);
    this.visibleChanges++;
  });

  constructor() {
    super(RAM_BANKS * CHIPS_PER_BANK);
    this.load(new Uint8Array(PROGRAM_BYTES).fill(ERASED));
  }

  override get isRunning(): boolean {
    return !this.isEditing;
  }

  get display(): readonly LcdRow[] {
    return this.isEditing ? this.editor.rows : this.lcd.rows;
  }

  /** OUT0 to OUT3. */
  get lamps(): number {
    return this.ram[LAMP_RAM_PORT].port;
  }

  press(key: KeypadKey): void {
    const { isSecond } = this;
    this.isSecond = key === '2ND' && !isSecond;
    if (key === '2ND') return;
    if (this.isEditing) this.editor.press(key, isSecond);
    else this.mechanism.keys.enter([AS_CALCULATOR[key][Number(isSecond)]]);
  }

  runFrom(address: number): void {
    this.reset();
    this.mechanism.keys.setSwitches(STARTING_SWITCHES);
    this.cpu.pc = address;
    this.isEditing = false;
  }

  /** The only way back to the editor. */
  override reset(): void {
    super.reset();
    this.mechanism.reset('full');
    this.lcd.clear();
    this.editor.moveTo(0);
    this.isEditing = true;
    this.isSecond = false;
  }

  test(): boolean {
    return sectorSignalAt(this.cpu.cycles);
  }

  /** Unlike real chips, all the banks share one address. */
  override select(_ramCode: number, address: number): void {
    for (let bank = 0; bank < RAM_BANKS; bank++) super.select(bank, address);
  }

  override read(ramCode: number, operation: number): number {
    return ramCode < RAM_BANKS || operation === RDR ? super.read(ramCode, operation) : 0xf;
  }

  override write(ramCode: number, operation: number, data: number): void {
    if (operation !== WPM) super.write(ramCode, operation, data);
  }

  override ownPins(traffic: PortTraffic): LevelPin[] {
    const { written } = traffic;
    const toLcd = {
      'LCD row': LCD_ROW_ROM_PORT,
      'LCD column': LCD_COLUMN_ROM_PORT,
      'LCD character': LCD_CHARACTER_ROM_PORT,
    };
    return [
      ...calculatorPins(traffic, () => written[SHIFTER_ROM_PORT]),
      {
        name: `ROM ${BUTTON_ROM_PORT} in`,
        note: 'IN0 to IN3',
        bits: 4,
        read: () => this.readRomPort(BUTTON_ROM_PORT),
      },
      ...Object.entries(toLcd).map(([note, port]) => ({
        name: `ROM ${port} out`,
        note,
        bits: 4,
        read: () => written[port],
      })),
    ];
  }

  /** As if through a decoder: DCL's code is the bank's number. */
  protected override banksOf(ramCode: number): number {
    return 1 << ramCode;
  }

  protected readRomPort(port: number): number {
    if (port === BUTTON_ROM_PORT) return this.buttons ^ 0xf;
    return (
      this.mechanism.read(port, this.cpu.cycles) | (port === DRUM_ROM_PORT ? this.buttons & FEED_KEY : 0)
    );
  }

  protected writeRomPort(port: number, data: number): void {
    const { lcd } = this;
    const { rows } = lcd;
    if (port === SHIFTER_ROM_PORT) this.mechanism.driveShifters(data);
    else if (port === LCD_ROW_ROM_PORT) lcd.setRow(data & 1);
    else if (port === LCD_COLUMN_ROM_PORT) lcd.setColumn(data);
    else if (port === LCD_CHARACTER_ROM_PORT) lcd.writeHalf(data);
    if (lcd.rows !== rows) this.visibleChanges++;
  }

  protected ramPortChanged(chip: number, data: number, before: number): void {
    if (chip === PRINTER_RAM_PORT) this.mechanism.drivePrinter(data & ~before, this.cpu.cycles);
    else if (chip === LAMP_RAM_PORT) this.visibleChanges++;
  }

  protected saveWiring(): At4004Wiring {
    const { program, isEditing, isSecond, buttons } = this;
    const parts = { editor: this.editor.save(), lcd: this.lcd.save(), mechanism: this.mechanism.save() };
    return { program, isEditing, isSecond, buttons, ...parts };
  }

  protected restoreWiring(wiring: At4004Wiring): void {
    this.load(wiring.program);
    this.isEditing = wiring.isEditing;
    this.isSecond = wiring.isSecond;
    this.buttons = wiring.buttons;
    this.editor.restore(wiring.editor);
    this.lcd.restore(wiring.lcd);
    this.mechanism.restore(wiring.mechanism);
  }
}
