// The schemas of the fields that many requests have.

import { z } from 'zod';
import { MACHINE_NAMES, type MachineName, STATIONS, TERMINAL_NAMES } from '../../../preload/protocol';
import { placeSchema } from '../../emulator/bench/chip-box';
import { definitionOf } from '../../emulator/definitions';
import { SCHEMA_TOOLS } from '../schema-tools';

export const flag = SCHEMA_TOOLS.flag;
export const byte = SCHEMA_TOOLS.byte;
export const word = SCHEMA_TOOLS.word;
export const count = SCHEMA_TOOLS.count;
export const name = z.string().max(255);
export const machine = z.enum(MACHINE_NAMES);
export const terminal = z.enum(TERMINAL_NAMES);
export const station = z.enum(STATIONS);
export const place = SCHEMA_TOOLS.part(placeSchema);

/** For each machine, the fields of each of its actions. */
export const ACTION_FIELDS = Object.fromEntries(
  MACHINE_NAMES.map((each) => [each, SCHEMA_TOOLS.part(definitionOf(each).actions)]),
) as Readonly<Record<MachineName, Readonly<Record<string, z.ZodRawShape>>>>;

export function messageSchema(type: string, fields: z.ZodRawShape): z.ZodObject {
  return z.object({ type: z.literal(type), ...fields });
}

/** Zod wants to be shown that there is at least one. */
export function oneOf(
  field: string,
  options: readonly (z.ZodObject | z.ZodDiscriminatedUnion)[],
): z.ZodDiscriminatedUnion {
  return z.discriminatedUnion(field, [options[0], ...options.slice(1)]);
}
