// Adds Tiny to a copy of the project, as docs/architecture.md says to: its files, and a line in each list.

import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '..', '..');
const COPIED = ['src', 'scripts', 'resources', 'package.json', 'tsconfig.json', 'electron.vite.config.ts'];

const LINES = {
  'src/preload/protocol/machines/index.ts': ['TINY', './tiny'],
  'src/main/emulator/machines/index.ts': ['tiny', './tiny/definition'],
  'src/renderer/machines/index.ts': ['TINY_FACE', './tiny/tiny'],
};

export function copyWithTiny(folder: string) {
  for (const name of COPIED) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  cpSync(join(import.meta.dirname, 'src'), join(folder, 'src'), { recursive: true });
  for (const [list, [name, from]] of Object.entries(LINES)) {
    const text = readFileSync(join(folder, list), 'utf8');
    writeFileSync(
      join(folder, list),
      `import { ${name} } from '${from}';\n${text.replace(/^};$/m, `  tiny: ${name},\n};`)}`,
    );
  }
}

/** It answers each key with that key plus the switches, and counts the keys on the lamps and in RAM. */
export const ECHO = `
COUNT   EQU  200H
        LXI  SP,300H
        XRA  A
SHOW:   STA  COUNT
        OUT  2
        CALL KEY
        MOV  B,A
        IN   2
        ADD  B
        OUT  0
        LDA  COUNT
        INR  A
        JMP  SHOW
KEY:    IN   1
        RRC
        JNC  KEY
        IN   0
        RET
        END
`;
