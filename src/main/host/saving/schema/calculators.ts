// The saved state of what the Busicom and the AT4004 have besides their processors.

import { z } from 'zod';
import { ALL_STAGES, type I4003State } from '../../../emulator/chips/i4003';
import type { At4004Wiring } from '../../../emulator/machines/at4004/board';
import type { EditorState } from '../../../emulator/machines/at4004/editor';
import { LCD_COLUMNS, type LcdState } from '../../../emulator/machines/at4004/lcd';
import { PROGRAM_BYTES } from '../../../emulator/mcs4/board';
import { type BusicomWiring, ROLL_LINES } from '../../../emulator/machines/busicom/board';
import { BLANK_LINE, type PrintedLine } from '../../../emulator/machines/busicom/drum-printer';
import type { KeyMatrixState } from '../../../emulator/machines/busicom/key-matrix';
import {
  CALCULATOR_KEYS,
  DECIMAL_PLACES,
  ROUNDINGS,
  type Switches,
} from '../../../emulator/machines/busicom/keys';
import type { MechanismState } from '../../../emulator/machines/busicom/mechanism';
import { byte, bytes, count, flag, nibble, stateOf } from './values';

/** The widest piece of type is III. */
const glyph = z.string().max(3);
const key = z.enum(CALCULATOR_KEYS);
const decimals = z.literal(DECIMAL_PLACES);
const rounding = z.enum(ROUNDINGS);

const printedLine = stateOf<PrintedLine>({
  columns: z.array(glyph).length(BLANK_LINE.columns.length),
  isRed: flag,
});

const mechanism = stateOf<MechanismState>({
  shifters: z.array(stateOf<I4003State>({ outputs: count.max(ALL_STAGES), clock: flag })).length(3),
  keys: stateOf<KeyMatrixState>({
    switches: stateOf<Switches>({ decimals, rounding }),
    queue: z.array(
      z.union([
        key,
        stateOf<Partial<Switches>>({ decimals: decimals.optional(), rounding: rounding.optional() }),
      ]),
    ),
    down: key.nullable(),
    sectorsLeft: byte,
    lastSectorCounted: z.int().min(-1),
  }),
  line: printedLine,
});

export const busicomWiring = stateOf<BusicomWiring>({
  romOutputs: z.array(nibble).length(5),
  mechanism,
  paper: z.array(printedLine).max(ROLL_LINES),
});

const editor = stateOf<EditorState>({
  address: count.lt(PROGRAM_BYTES),
  entering: z.enum(['byte', 'address']),
  digits: z.string().regex(/^[0-9A-F]{0,2}$/),
}).refine(({ entering, digits }) => entering === 'address' || digits.length < 2, 'a byte has two digits');

export const at4004Wiring = stateOf<At4004Wiring>({
  program: bytes(PROGRAM_BYTES),
  isEditing: flag,
  isSecond: flag,
  buttons: nibble,
  editor,
  lcd: stateOf<LcdState>({
    rows: z.array(z.array(glyph).length(LCD_COLUMNS)).length(2),
    row: count.max(1),
    column: byte,
    highHalf: nibble.nullable(),
  }),
  mechanism,
});
