// The tools with which the parts' declarations are made into schemas.

import { z } from 'zod';
import type { SchemaTools } from '../emulator/schema';

const count = z.int().min(0);

/** A file has `{ "base64": … }`. It gets an array of its own, as a Buffer's `slice` would share its bytes. */
function fromFile(value: unknown): unknown {
  const base64 = (value as { base64?: unknown } | null)?.base64;
  return typeof base64 === 'string' ? new Uint8Array(Buffer.from(base64, 'base64')) : value;
}

export const byteArray = z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'expected bytes');

const anyBytes: z.ZodType<Uint8Array> = z.preprocess(fromFile, byteArray);

function bytes(length?: number): z.ZodType<Uint8Array> {
  return length === undefined
    ? anyBytes
    : anyBytes.refine((array) => array.length === length, `expected ${length} bytes`);
}

export const SCHEMA_TOOLS: SchemaTools = {
  z,
  part: (declared, ...size) => declared(SCHEMA_TOOLS, ...size),
  flag: z.boolean(),
  bit: count.max(1),
  nibble: count.max(0xf),
  byte: count.max(0xff),
  word: count.max(0xffff),
  count,
  // Past 2 ** 53, adding 1 changes nothing.
  total: count.max(2 ** 53 - 2 ** 50),
  label: z.string().max(4_096),
  bytes,
  nibbles: (length) =>
    bytes(length).refine((array) => array.every((value) => value <= 0xf), 'expected values of 4 bits'),
};
