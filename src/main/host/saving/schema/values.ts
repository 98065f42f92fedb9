// What the schemas of saved state are made from.

import { z } from 'zod';
import { count } from '../../../emulator/commands';

/** A schema for every field of a State, optional ones too, so that a new one does not compile until it is here. */
export type Fields<State> = { readonly [Field in keyof State]-?: z.ZodType<State[Field]> };

export function stateOf<State>(fields: NoInfer<Fields<State>>): z.ZodType<State> {
  return z.object(fields as z.ZodRawShape) as z.ZodType<State>;
}

export const flag = z.boolean();
export const bit = count.max(1);
export const nibble = count.max(0xf);
export const byte = count.max(0xff);
export { count, word } from '../../../emulator/commands';

/** It leaves room to go on counting: past 2 ** 53, adding a state changes nothing. */
export const total = count.max(2 ** 53 - 2 ** 50);
/** A name that the user gave, with whatever the bench has added to it. */
export const label = z.string().max(4_096);

/** The file has `{ "base64": … }`. It gets an array of its own, as a Buffer's `slice` would share its bytes. */
function fromFile(value: unknown): unknown {
  const base64 = (value as { base64?: unknown } | null)?.base64;
  return typeof base64 === 'string' ? new Uint8Array(Buffer.from(base64, 'base64')) : value;
}

export const anyBytes: z.ZodType<Uint8Array> = z.preprocess(
  fromFile,
  z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'expected bytes'),
);

export function bytes(length: number): z.ZodType<Uint8Array> {
  return anyBytes.refine((array) => array.length === length, `expected ${length} bytes`);
}

export function nibbles(length: number): z.ZodType<Uint8Array> {
  return bytes(length).refine((array) => array.every((value) => value <= 0xf), 'expected values of 4 bits');
}

/** Checks a long list by a plain function, many times faster than a schema, and keeps its items as they are. */
export function longList<Item>(
  isItem: (item: unknown) => item is Item,
  { least = 0, most, of }: { least?: number; most: number; of: string },
): z.ZodType<Item[]> {
  return z.custom<Item[]>(
    (list) => Array.isArray(list) && list.length >= least && list.length <= most && list.every(isItem),
    `expected ${least} to ${most} ${of}`,
  );
}

export function areDistinct(values: readonly unknown[]): boolean {
  return new Set(values).size === values.length;
}
