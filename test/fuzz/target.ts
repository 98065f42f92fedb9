// What the fuzzer needs to know of a parser, and what it takes for a clear error.

import { ok } from 'node:assert';
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { InputError } from '../../src/main/formats/input-error';

export type Outcome = 'result' | 'error';

export interface FuzzTarget<Input = unknown> {
  readonly name: string;
  /** Valid, damaged and blown up, to about that many bytes at the most. */
  inputs(mostBytes: number): fc.Arbitrary<Input>;
  /** Throws if the parser crashes, if a message is not clear, or if a result is wrong. */
  check(input: Input): Outcome | Promise<Outcome>;
}

/** A seed stands for one input of a target. With the name mixed in, similar targets get different ones. */
export function inputOf<Input>(name: string, inputs: fc.Arbitrary<Input>, seed: number): Input {
  const mixed = createHash('sha1').update(`${name} ${seed}`).digest().readInt32LE();
  return fc.sample(inputs, { seed: mixed, numRuns: 1, unbiased: true })[0];
}

/** What JavaScript prints for a value that a message should never have been given. */
const LEAK = /undefined|NaN|Infinity|\[object |call stack/;
/** How Zod says that a field is missing, or is no ordinary number. */
const ZOD_ON_A_FIELD = /received (undefined|NaN|Infinity)/g;

export function checkMessage(message: string) {
  ok(/\p{L}{2}/u.test(message.replace(/^.*?: (error|warning): /, '')), `a message has no cause: ${message}`);
  ok(!LEAK.test(message.replace(ZOD_ON_A_FIELD, '')), `a message is not clear: ${message.slice(0, 300)}`);
}

/** Undefined if the input is refused with a clear error that has this form. Any other failure is thrown. */
export function unlessRefused<Result>(form: RegExp, read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    ok(form.test(error.message), `a message does not say where: ${error.message.slice(0, 300)}`);
    checkMessage(error.message);
    return undefined;
  }
}
