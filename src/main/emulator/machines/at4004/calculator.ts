// The parts of the Busicom 141-PF that the AT4004 imitates.

export { calculatorPins } from '../busicom/calculator-pins';
export { DIGIT_COLUMNS, glyph, isBlank, sectorSignalAt, TURN_CYCLES } from '../busicom/drum-printer';
export { STARTING_SWITCHES, type Stroke } from '../busicom/key-matrix';
export {
  DRUM_ROM_PORT,
  FEED_KEY,
  LAMP_RAM_PORT,
  Mechanism,
  mechanismState,
  PRINTER_RAM_PORT,
  SHIFTER_ROM_PORT,
} from '../busicom/mechanism';
export type { PrintedLine } from '../../../../preload/protocol/machines/busicom';
