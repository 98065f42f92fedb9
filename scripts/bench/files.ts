// Large files on the command line.

import { writeImageFile } from '../../src/main/formats/image-file';
import { lineEndings } from './line-endings';
import { intellec, peakMegabytes, report, scratchFile, timeInTurn } from './measure';

/** Labels, forward references, expressions and comments. It starts again at 0 before it can outgrow memory. */
function sourceOf(lines: number): string {
  const block = (index: number): string =>
    `${index % 2_000 === 0 ? ' ORG 0' : '; the next block'}\nL${index}: LXI H,L${index + 1}+2 ; a comment\n MVI A,(${index}*3) AND 0FFH\n ADD M\n JNZ L${index}\n`;
  return `${Array.from({ length: lines / 5 }, (_, index) => block(index)).join('')}L${lines / 5}: END\n`;
}

function compare(what: string, argsFor: (scale: number) => string[]): number {
  const [usual, large] = [1, 10].map(argsFor);
  const [small, big] = timeInTurn([intellec(usual), intellec(large)]).map(({ seconds }) => seconds);
  const memory = [usual, large].map((args) => peakMegabytes(args).toFixed(0)).join(' and ');
  report(
    `${what}, and ten times that`,
    `${small.toFixed(2)} and ${big.toFixed(2)} s, ${memory} MB`,
    'at most 12 times',
    big <= 12 * small,
  );
  return small;
}

export function largeFiles(): void {
  const out = scratchFile('out.hex');
  const seconds = compare('10,000 lines of source', (scale) => [
    'asm',
    scratchFile(`${scale}.asm`, sourceOf(10_000 * scale)),
    '-o',
    out,
  ]);
  const [{ seconds: starting }] = timeInTurn([intellec(['asm', scratchFile('one.asm', ' NOP'), '-o', out])]);
  report('Cross assembler, one line, whole process', `${starting.toFixed(2)} s`);
  report(
    'Cross assembler, 10,000 lines, whole process',
    `${seconds.toFixed(2)} s`,
    'under 0.3 s',
    seconds < 0.3,
  );
  for (const format of ['hex', 'bnpf']) {
    compare(`6,500 bytes as .${format}`, (scale) => {
      const bytes = Uint8Array.from({ length: 6_500 * scale }, (_, address) => address * 7);
      const name = `${scale}.${format}`;
      return [
        'prom',
        'convert',
        scratchFile(name, writeImageFile(name, { segments: [{ address: 0, bytes }] })),
        scratchFile('out.bin'),
      ];
    });
  }
  compare('1 MB of text on a reader', (scale) => [
    'run',
    '--tape',
    scratchFile(`${scale}.txt`, '\tMOV\tA,B\t; a line\n'.repeat(55_000 * scale)),
  ]);
  lineEndings();
}
