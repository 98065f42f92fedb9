import { ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { decodeBench, FORMAT_VERSION } from '../../src/main/host/saving/bench-file';
import { FrameMaker } from '../../src/main/host/view/frame';
import { machineViews } from '../../src/main/host/view/view';
import { fileOf, launch } from '../host/saving/benches';
import { anyChanges, anyMutations, mutated } from './mutations';
import { type FuzzTarget, unlessRefused } from './target';

/** The tests keep a saved bench in every format. Both kinds of run start in the project's folder. */
const savedIn = (format: number) =>
  JSON.parse(gunzipSync(readFileSync(`test/host/saving/format-${format}.intellec`)).toString());

export const BENCH_TARGET: FuzzTarget<{ bytes: Uint8Array }> = {
  name: 'bench',
  inputs(mostBytes) {
    const saved = fc.constantFrom(
      ...Array.from({ length: FORMAT_VERSION }, (_, index) => savedIn(index + 1)),
    );
    const mutations = anyMutations(
      mostBytes,
      [...'{}[]', 'null', '1e999', '"__proto__":{},'],
      [
        ['[', ']'],
        ['{"a":', '}'],
      ],
    );
    const zipped = (text: Uint8Array) => gzipSync(text, { level: 1 });
    const text = saved.map((json) => Buffer.from(JSON.stringify(json)));
    return fc
      .oneof(
        {
          weight: 6,
          arbitrary: fc
            .tuple(saved, anyChanges(mostBytes))
            .map(([json, change]) => Buffer.from(JSON.stringify(change(json)))),
        },
        fc.tuple(text, mutations).map(([json, damage]) => zipped(mutated(json, damage, Infinity))),
        fc.tuple(text, mutations).map(([json, damage]) => mutated(zipped(json), damage, Infinity)),
      )
      .map((bytes) => ({ bytes }));
  },
  /** A bench that opens must also run, be shown, and be saved and opened again. */
  async check({ bytes }) {
    const saved = unlessRefused(/^x: error: /, () => decodeBench('x', bytes));
    if (!saved) return 'error';
    const { work, live, run } = launch();
    work.putOnBench(saved);
    run(0.02);
    ok(new FrameMaker(live).next(machineViews(live.control))?.isWhole);
    decodeBench('saved again', await fileOf(work.snapshot().saved));
    return 'result';
  },
};
