// A bench as a file. docs/saved-work.md describes the format.

import { gunzipSync } from 'node:zlib';
import { z } from 'zod';
import { fileError, InputError } from '../../formats/input-error';
import type { LiveState } from '../live-bench';
import { gzipJson } from './gzip-json';
import { liveState } from './schema/live';
import { label, stateOf } from './schema/values';

const FORMAT = 'intellec-bench';
export const FORMAT_VERSION = 1;
export const BENCH_EXTENSION = 'intellec';
/** Of JSON, and so also of the file. */
export const MAX_BENCH_MEGABYTES = 256;

const MAX_BENCH_BYTES = MAX_BENCH_MEGABYTES * 2 ** 20;
const TOO_LARGE = `the bench is larger than ${MAX_BENCH_MEGABYTES} MB`;

export interface SavedBench {
  /** Tells whether the monitor's chips are still as they were delivered. */
  readonly factoryMonitor: string;
  readonly state: LiveState;
}

/** The bytes are not a sound bench, and no other version would make them out. */
export class DamagedBench extends InputError {}

const headerSchema = z.object({ format: z.literal(FORMAT), version: z.int().positive() });
const savedSchema = stateOf<SavedBench>({ factoryMonitor: label, state: liveState });

/** Gives the file in pieces. What could not be read back is refused here, while the user still has it. */
export async function encodeBench(name: string, saved: SavedBench): Promise<readonly Uint8Array[]> {
  const checked = savedSchema.safeParse(saved);
  if (!checked.success)
    throw fileError(name, `the bench cannot be saved as it is (${faultOf(checked.error)})`);
  const { members, textBytes } = await gzipJson({ format: FORMAT, version: FORMAT_VERSION, ...checked.data });
  if (textBytes > MAX_BENCH_BYTES) throw fileError(name, `${TOO_LARGE}: throw some tapes away`);
  return members;
}

export function decodeBench(name: string, bytes: Uint8Array): SavedBench {
  const json = jsonOf(name, bytes);
  const header = headerSchema.safeParse(json);
  if (!header.success) throw damaged(name, 'it is not a saved bench');
  const { version } = header.data;
  if (version > FORMAT_VERSION)
    throw fileError(
      name,
      `a newer version saved it, in format ${version}; this one reads up to ${FORMAT_VERSION}`,
    );
  const saved = savedSchema.safeParse(json);
  if (!saved.success) throw damaged(name, `it is damaged (${faultOf(saved.error)})`);
  return saved.data;
}

function jsonOf(name: string, bytes: Uint8Array): unknown {
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  try {
    const text = isGzip ? gunzipSync(bytes, { maxOutputLength: MAX_BENCH_BYTES, chunkSize: 1 << 18 }) : bytes;
    return JSON.parse(new TextDecoder().decode(text));
  } catch (error) {
    if (error instanceof RangeError) throw fileError(name, TOO_LARGE);
    throw damaged(name, isGzip ? 'it is damaged or cut short' : 'it is not a saved bench');
  }
}

function damaged(name: string, cause: string): DamagedBench {
  return new DamagedBench(fileError(name, cause).message);
}

function faultOf({ issues: [{ path, message }] }: z.ZodError): string {
  return `${z.core.toDotPath(path)}: ${message}`.slice(0, 200);
}
