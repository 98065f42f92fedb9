// Everything that an operator can do at the bench. The window, the command line and the tests all use these.
// The emulator imports only the types, so the schema costs nothing where input is already trusted.

import { z } from 'zod';
import { PROM_TARGETS } from '../formats/prom-target';
import { PROM_BYTES } from './chips/i1702a';
import { LATCHING_SWITCHES, SPRING_SWITCHES } from './chassis/front-panel';
import { CARD_SOCKETS, RAM_KILOBYTES } from './chassis/memory';
import { KEYPAD_KEYS } from './machines/at4004/keypad';
import { CALCULATOR_KEYS, DECIMAL_PLACES, ROUNDINGS } from './machines/busicom/keys';
import { KIT_NAMES } from './kits/catalogue';
import type { PutBackCommand } from './bench/put-back';

export const count = z.int().min(0);
export const word = count.max(0xffff);
export const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);
export const name = z.string().max(255);

export const terminalSchema = z.enum(['teletype', 'crt']);
/** The teletype's reader or punch, or the high-speed one. */
export const stationSchema = z.enum(['teletype', 'fast']);
export const placeSchema = z.discriminatedUnion('in', [
  z.object({ in: z.literal('drawer') }),
  z.object({ in: z.literal('eraser') }),
  z.object({ in: z.literal('programmer') }),
  z.object({ in: z.literal('card'), socket: count.lt(CARD_SOCKETS) }),
  z.object({ in: z.literal('kit'), board: z.enum(KIT_NAMES), socket: count }),
]);
export const setMemberSchema = z.object({
  id: count,
  name,
  target: z.enum(PROM_TARGETS),
  page: count.max(0xff),
});
const image = z.object({ segments: z.array(z.object({ address: word, bytes })).readonly() });

export function command<Type extends string, Shape extends z.ZodRawShape>(
  type: Type,
  shape: Shape,
): z.ZodObject<{ type: z.ZodLiteral<Type> } & Shape> {
  return z.object({ type: z.literal(type), ...shape });
}

const nibble = count.max(15);

/** All but the first act on the kit that is on the bench. */
const kitCommandSchema = z.discriminatedUnion('type', [
  command('chooseKit', { board: z.enum(KIT_NAMES) }),
  command('setKitPower', { on: z.boolean() }),
  command('resetKit', {}),
  // True bytes, as new chips or into the AT4004's memory.
  command('fitKitProgram', { name, image }),
  command('plugTeletype', { into: z.enum(['intellec', 'kit']) }),

  command('setKitTest', { on: z.boolean() }),
  // Switches on a ROM port, with a 1 for each that is closed. The AT4004's buttons are on port 3.
  command('setKitInput', { port: nibble, value: nibble }),
  command('pressKeypad', { keys: z.array(z.enum(KEYPAD_KEYS)).readonly() }),
  command('pressCalculatorKeys', { keys: z.array(z.enum(CALCULATOR_KEYS)).readonly() }),
  command('setCalculatorSwitches', {
    decimals: z.literal(DECIMAL_PLACES).optional(),
    rounding: z.enum(ROUNDINGS).optional(),
  }),
  command('tearOffCalculatorPaper', {}),
]);

export const processorSchema = z.enum(['intellec', 'kit']);

/** The debugger's. Only a 4004 has a `code` space apart from its `data`. */
const editCommandSchema = z.discriminatedUnion('type', [
  command('setRegister', { processor: processorSchema, name, value: word }),
  command('setMemory', {
    processor: processorSchema,
    space: z.enum(['code', 'data']),
    address: word,
    values: bytes,
  }),
  command('setPort', { processor: processorSchema, port: count.max(0xff), value: count.max(0xff) }),
]);

export const commandSchema = z.discriminatedUnion('type', [
  // The front panel. `press` is down and up again.
  command('setSwitch', { name: z.enum([...LATCHING_SWITCHES, ...SPRING_SWITCHES]), on: z.boolean() }),
  command('press', { name: z.enum(SPRING_SWITCHES) }),
  command('setDataSwitches', { value: word, mask: word.optional() }),
  command('stepInstruction', {}),

  // Inside the case, and short cuts past the panel.
  command('fitRam', { kilobytes: z.literal(RAM_KILOBYTES) }),
  command('fitImage', { name, image }),
  command('loadImage', { name, image }),
  command('jump', { address: word }),
  command('startMonitor', {}),

  // The terminals. In pasted text a line ending is RETURN; typed text is sent key for key.
  command('type', { terminal: terminalSchema, text: z.string() }),
  command('paste', { terminal: terminalSchema, text: z.string() }),
  command('break', { terminal: terminalSchema }),
  command('discardKeys', { terminal: terminalSchema }),
  command('tearOffPaper', { terminal: terminalSchema }),
  command('setTeletypeMode', { mode: z.enum(['LINE', 'OFF', 'LOCAL']) }),

  // Tape.
  command('setReaderLever', { lever: z.enum(['START', 'STOP', 'FREE']) }),
  command('mountTape', { reader: stationSchema, tape: z.object({ name, frames: bytes }).nullable() }),
  command('mountShelvedTape', { reader: stationSchema, id: count }),
  command('windTape', { reader: stationSchema, position: count }),
  command('setPunch', { on: z.boolean() }),
  command('backspacePunch', {}),
  command('tearOffTape', { punch: stationSchema, toReader: stationSchema.optional() }),
  command('shelveTape', { name, frames: bytes }),
  command('discardTape', { id: count }),

  // Chips. One with no cells given is blank.
  command('addChip', {
    place: placeSchema,
    label: name.optional(),
    part: z.enum(['1702A', '1602A']).optional(),
    cells: bytes.refine((cells) => cells.length === PROM_BYTES).optional(),
  }),
  command('moveChip', { id: count, place: placeSchema }),
  command('labelChip', { id: count, label: name, set: setMemberSchema.optional() }),
  command('finishErasing', {}),
  command('discardChip', { id: count }),

  ...kitCommandSchema.options,
  ...editCommandSchema.options,
]);

export type Command = z.infer<typeof commandSchema> | PutBackCommand;
export type EditCommand = z.infer<typeof editCommandSchema>;
export type KitCommand = z.infer<typeof kitCommandSchema>;
export type TerminalName = z.infer<typeof terminalSchema>;
export type Station = z.infer<typeof stationSchema>;
