import { expect, test } from 'vitest';
import { writeVcd } from '../../src/main/formats/vcd';

const textOf = (signals) =>
  new TextDecoder().decode(writeVcd({ module: '4004 kit', timescale: '100 ns', from: 5, to: 40, signals }));

test('changes are merged in the order of time, after the first values', () => {
  const text = textOf([
    {
      name: 'TEST',
      bits: 1,
      changes: [
        [5, 0],
        [20, 1],
        [30, 0],
      ],
    },
    {
      name: 'ROM 0 out',
      bits: 4,
      changes: [
        [5, -1],
        [10, 5],
        [20, 12],
      ],
    },
  ]);
  expect(text.split('\n').slice(1).join('|')).toBe(
    '$timescale 100 ns $end|$scope module _4004_kit $end|$var wire 1 ! TEST $end|$var wire 4 " ROM_0_out [3:0] $end|' +
      '$upscope $end|$enddefinitions $end|#5|$dumpvars|0!|bxxxx "|$end|#10|b0101 "|#20|1!|b1100 "|#30|0!|#40|',
  );
});

test('more signals than there are printable characters each have a code of their own', () => {
  const text = textOf(
    Array.from({ length: 300 }, (_, at) => ({ name: `s${at}`, bits: 1, changes: [[5, 0]] })),
  );
  expect(new Set(text.match(/(?<=wire 1 )[!-~]+/g)).size).toBe(300);
});
