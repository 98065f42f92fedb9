// A bench as a file. docs/saved-work.md describes the format.

import { gunzipSync } from 'node:zlib';
import { z } from 'zod';
import { factsOf } from '../../../preload/protocol';
import { fileError, InputError } from '../../formats/input-error';
import { liveState } from '../live-state';
import { SCHEMA_TOOLS } from '../schema-tools';
import { factoryMonitorsState } from './factory-monitor-state';
import { gzipJson } from './gzip-json';
import { fromFormat1 } from './migrations/format-1';
import { sortMachines, type UnknownParts, withUnknownParts } from './saved-machines';

const FORMAT = 'intellec-bench';
export const FORMAT_VERSION = 2;
export const BENCH_EXTENSION = 'intellec';
/** Of JSON, and so also of the file. */
export const MAX_BENCH_MEGABYTES = 256;

const MAX_BENCH_BYTES = MAX_BENCH_MEGABYTES * 2 ** 20;
const TOO_LARGE = `the bench is larger than ${MAX_BENCH_MEGABYTES} MB`;

const savedSchema = z.object({
  factoryMonitors: SCHEMA_TOOLS.part(factoryMonitorsState),
  state: SCHEMA_TOOLS.part(liveState),
});

export interface SavedBench extends z.infer<typeof savedSchema> {
  readonly unknown: UnknownParts;
}

/** The bytes are not a valid bench in any version. */
export class DamagedBench extends InputError {}

const headerSchema = z.object({ format: z.literal(FORMAT), version: z.int().positive() });

/** Gives the file in pieces. What could not be read back is refused here, while the user still has it. */
export async function encodeBench(name: string, saved: SavedBench): Promise<readonly Uint8Array[]> {
  const checked = savedSchema.safeParse(saved);
  if (!checked.success)
    throw fileError(name, `the bench cannot be saved as it is (${faultOf(checked.error)})`);
  const { members, textBytes } = await gzipJson({
    format: FORMAT,
    version: FORMAT_VERSION,
    ...checked.data,
    state: { ...checked.data.state, bench: withUnknownParts(checked.data.state.bench, saved.unknown) },
  });
  if (textBytes > MAX_BENCH_BYTES) throw fileError(name, `${TOO_LARGE}: throw some tapes away`);
  return members;
}

export function decodeBench(name: string, bytes: Uint8Array): SavedBench {
  return decodeAnyFormat(name, bytes).saved;
}

/** `format` is the one that the file is in. */
export function decodeAnyFormat(name: string, bytes: Uint8Array): { saved: SavedBench; format: number } {
  const json = jsonOf(name, bytes);
  const header = headerSchema.safeParse(json);
  if (!header.success) throw damaged(name, 'it is not a saved bench');
  const { version } = header.data;
  if (version > FORMAT_VERSION)
    throw fileError(
      name,
      `a newer version saved it, in format ${version}; this one reads up to ${FORMAT_VERSION}`,
    );
  let isFromLater = false;
  try {
    const { known, unknown, newer } = sortMachines(version === 1 ? fromFormat1(json) : json);
    if (newer)
      throw fileError(name, `a newer version saved it, with a later form of the ${factsOf(newer).title}`);
    isFromLater = Object.keys(unknown.machines).length > 0;
    return { saved: { ...savedSchema.parse(known), unknown }, format: version };
  } catch (error) {
    if (!(error instanceof z.ZodError)) throw error;
    // A release with more machines also has more processors and targets, which may be all that is wrong.
    if (isFromLater)
      throw fileError(
        name,
        `a newer version saved it, and this one cannot read all of it (${faultOf(error)})`,
      );
    throw damaged(name, `it is damaged (${faultOf(error)})`);
  }
}

function jsonOf(name: string, bytes: Uint8Array): unknown {
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  try {
    const text = isGzip ? gunzipSync(bytes, { maxOutputLength: MAX_BENCH_BYTES, chunkSize: 1 << 18 }) : bytes;
    // PowerShell turns what is unzipped through it into UTF-16.
    const isUtf16 = text[0] === 0xff && text[1] === 0xfe;
    return JSON.parse(new TextDecoder(isUtf16 ? 'utf-16le' : 'utf-8').decode(text));
  } catch (error) {
    if (error instanceof RangeError) throw fileError(name, TOO_LARGE);
    throw damaged(name, isGzip ? 'it is damaged or cut short' : 'it is not a saved bench');
  }
}

function damaged(name: string, cause: string): DamagedBench {
  return new DamagedBench(fileError(name, cause).message);
}

function faultOf({ issues: [{ path, message }] }: z.ZodError): string {
  const fault = message.endsWith('received undefined') ? ' is missing' : `: ${message}`;
  return `${z.core.toDotPath(path)}${fault}`.slice(0, 200);
}
