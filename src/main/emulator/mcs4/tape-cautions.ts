// What our 4004 firmware, like Intel's, makes of certain tapes without a word. Each gives a whole message, or undefined.

import type { Tape } from '../../../preload/protocol';
import { readBnpf } from '../../formats/bnpf';
import { fileWarning, InputError } from '../../formats/input-error';
import { lineOfAddressRecord } from '../../formats/intel-hex';
import { LineReader } from '../../formats/line-reader';
import { formatOfTape } from '../../formats/tape-warnings';
import { decodeAscii } from '../../formats/text';

/** Sixteen 4002s hold no more. */
const MOST_SIMULATED_BYTES = 512;

function unlessDamaged(caution: () => string | undefined, ifDamaged?: string): string | undefined {
  try {
    return caution();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return ifDamaged && `${error.message.replace(': error: ', ': warning: ')}; ${ifDamaged}`;
  }
}

/** For a loader that ignores a hex record's type. */
export function cautionOnRecordTypes({ name, frames }: Tape): string | undefined {
  if (formatOfTape(frames) !== 'hex') return undefined;
  const cause =
    "this monitor's R ignores a record's type, and so writes this one's address over the program; intellec prom convert writes a .hex without it";
  return unlessDamaged(() => {
    const line = lineOfAddressRecord(name, frames);
    return line === undefined ? undefined : fileWarning(name, cause, line);
  });
}

/** For a loader that places BNPF words by counting. */
export function cautionOnCounting({ name, frames }: Tape): string | undefined {
  if (formatOfTape(frames) !== 'bnpf') return undefined;
  const cause =
    'its addresses have a gap, and words are placed here by counting; intellec prom build makes a tape with none';
  return unlessDamaged(
    () => (readBnpf(name, frames).image.segments.length > 1 ? fileWarning(name, cause) : undefined),
    'what is made from this tape may be wrong',
  );
}

export function cautionOnLength({ name, frames }: Tape): string | undefined {
  const words = decodeAscii(frames).match(/B[PN]{8}F/g)?.length ?? 0;
  const cause = `it has ${words} bytes, and beyond ${MOST_SIMULATED_BYTES} the simulator writes over the first ones`;
  return words > MOST_SIMULATED_BYTES ? fileWarning(name, cause) : undefined;
}

/** For an assembler that does not hear lower case. A comment may have it. */
export function cautionOnLowerCase({ name, frames }: Tape): string | undefined {
  const lines = new LineReader(decodeAscii(frames));
  const found = lines.next(/(?<![^\n])(?=[\sA-Za-z])[^/\n]*[a-z]/g);
  const cause =
    'this assembler passes over lower case as if it were not there, so write the source in capitals';
  return found === undefined ? undefined : fileWarning(name, cause, lines.number);
}
