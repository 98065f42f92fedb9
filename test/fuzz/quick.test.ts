// The first inputs of `npm run fuzz -- --seed 1 --bytes 1000`, without its caps.

import { expect, test } from 'vitest';
import { inputOf } from './target';
import { FUZZ_TARGETS } from './targets';

/** By the first part of a target's name. There are many assemblers, and some targets make a bench for each input. */
const RUNS = { asm: 6, console: 15, bench: 5, bridge: 6 };
const USUAL_RUNS = 40;
/** It goes on until some input has been taken and some refused, since otherwise little of the parser has been tried. */
const MOST_RUNS = 100;
const MOST_BYTES = 1_000;

test.each(FUZZ_TARGETS)('$name gives a result or a clear error', async ({ name, inputs, check }) => {
  const arbitrary = inputs(MOST_BYTES);
  const outcomes = new Set();
  const expected = name === 'telnet' ? ['result'] : ['error', 'result'];
  const runs = RUNS[name.split('/')[0]] ?? USUAL_RUNS;
  for (let seed = 1; seed <= (outcomes.size < expected.length ? MOST_RUNS : runs); seed++) {
    try {
      outcomes.add(await check(inputOf(name, arbitrary, seed)));
    } catch (cause) {
      throw new Error(`npm run fuzz -- ${name} --seed ${seed} --bytes ${MOST_BYTES} --runs 1`, { cause });
    }
  }
  expect([...outcomes].sort()).toEqual(expected);
});
