import { expect, test } from 'vitest';
import { ArrivedTapes } from '../../../src/main/host/lines/arrived-tapes';
import { newBench } from '../../../src/main/host/new-bench';

test('BNPF that comes down a line to the Intellec 4 is warned of if its last word has no F', () => {
  const bench = newBench();
  bench.perform({ type: 'chooseKit', board: 'mod4' });
  bench.perform({ type: 'plugTeletype', into: 'mod4' });
  const tapes = new ArrivedTapes();
  tapes.add(Buffer.from('BNNPPPNPNF BPPPPNNNN\r\n'));
  expect(tapes.takeWarnings(bench)).toEqual([expect.stringContaining('BPPPPNNNN is not a BNPF word')]);
});
