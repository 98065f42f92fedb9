// The files that a page's commands suppose the reader to have.

import { blocksOf, blockWith, commandsOf } from './blocks';
import type { Shell } from './shell';

const BLINK = ' NOP\nLOOP: WRR\n CMA\n JUN LOOP\n';

/** Sends its text at 9600 baud on RAM port 3, which is 9.645 cycles to the bit. */
function firmwareThatSays(text: string) {
  const bits = [...Buffer.from(text)].flatMap((code) => [
    0,
    ...[0, 1, 2, 3, 4, 5, 6, 7].map((bit) => (code >> bit) & 1),
    1,
    1,
  ]);
  const cyclesOf = (index: number) => Math.round((index + 1) * 9.645) - Math.round(index * 9.645);
  const sent = [1, 1, ...bits].map(
    (bit, index) => ` LDM ${bit}\n WMP\n${' NOP\n'.repeat(cyclesOf(index) - 2)}`,
  );
  return ` FIM P0,0C0H\n SRC P0\n${sent.join('')} JUN $\n`;
}

/** As the SIM4's assembler punches it, from that page's source and by that page's command. */
function punchCount(shell: Shell) {
  const page = 'docs/sim4-assembler.md';
  shell.write('count.src', blockWith(page, '/ COUNT ON'));
  shell.run(blocksOf(page).flatMap((block) => commandsOf(block) ?? [])[0].line);
}

export const READERS_FILES: Record<string, (shell: Shell) => void> = {
  'docs/4004-assembler.md': (shell) => shell.write('blink.asm', BLINK),
  'docs/4289-board.md': (shell) => shell.write('firmware.asm', firmwareThatSays('Ready')),
  'docs/8008-assembler.md': (shell) => {
    shell.write('hello.asm', 'GO: MVI A,12Q\n JMP GO\n');
    shell.write('scelbal.asm', 'GO: LAI 012\n JMP GO\n DATA "HI"\n');
  },
  'docs/console.md': (shell) => {
    shell.write('firmware.asm', ' ORG 100H\nDOUBLE: ADD A\nDONE: JMP DONE\n');
    shell.write('checks.ice', blockWith('docs/console.md', 'DEFINE MACRO DOUBLES'));
  },
  'docs/cross-assembler.md': (shell) => shell.write('hello.asm', ' HLT\n'),
  'docs/real-boards.md': (shell) => {
    shell.write('blink.asm', BLINK);
    shell.run('npx intellec prom build calculator --target sim4 -o burned');
    shell.write('read-back.bin', Buffer.from(shell.read('burned/calculator-0.bin'), 'latin1'));
  },
  'docs/sdk-85.md': (shell) => shell.write('blink.asm', ' ORG 800H\nLOOP: OUT 21H\n CMA\n JMP LOOP\n'),
  'docs/sim4-assembler.md': (shell) =>
    shell.write('count.src', blockWith('docs/sim4-assembler.md', '/ COUNT ON')),
  'docs/sim4-programmer.md': punchCount,
  'docs/sim4-simulator.md': (shell) => shell.write('old.tap', '\x010:\x02 BPPPPPPPPF BNNNNPPNPF\r\nF'),
};
