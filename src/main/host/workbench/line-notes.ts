// What the editor shows beside each line: its address, its bytes and what it costs.

import type { Assembly } from '../../assembler/assembly';
import { cycleCountOf } from '../../emulator/cpus/i4004/opcodes';
import { BRANCH_TAKEN_STATES, INSTRUCTION_STATES } from '../../emulator/cpus/i8080/timing';
import { hexByte } from '../../formats/hex-digits';

export interface LineNote {
  readonly line: number;
  readonly address: number;
  readonly bytes: string;
  /** States on the 8080 and cycles on the 4004; two figures if a branch that is taken costs more. */
  readonly cost: string;
}

const MOST_BYTES_SHOWN = 3;

function costOf(opcode: number, is8080: boolean): [least: number, most: number] {
  if (!is8080) return [cycleCountOf(opcode), cycleCountOf(opcode)];
  const isConditionalCallOrReturn = (opcode & 0xc3) === 0xc0;
  const states = INSTRUCTION_STATES[opcode];
  return [states, states + (isConditionalCallOrReturn ? BRANCH_TAKEN_STATES : 0)];
}

/** All that a macro makes is added up on the line that calls it. */
export function lineNotes({ lines }: Assembly, file: string, is8080: boolean): LineNote[] {
  const totals = new Map<number, { address: number; bytes: number[]; least: number; most: number }>();
  for (const { file: name, line, address, bytes, isCode } of lines) {
    if (name !== file || bytes.length === 0) continue;
    const total = totals.get(line) ?? { address, bytes: [], least: 0, most: 0 };
    totals.set(line, total);
    if (total.bytes.length <= MOST_BYTES_SHOWN) total.bytes.push(...bytes.slice(0, MOST_BYTES_SHOWN + 1));
    const [least, most] = isCode ? costOf(bytes[0], is8080) : [0, 0];
    total.least += least;
    total.most += most;
  }
  return Array.from(totals, ([line, { address, bytes, least, most }]) => ({
    line,
    address,
    bytes:
      bytes.slice(0, MOST_BYTES_SHOWN).map(hexByte).join('') + (bytes.length > MOST_BYTES_SHOWN ? '…' : ''),
    cost: most === 0 ? '' : least === most ? `${most}` : `${least}/${most}`,
  }));
}
