// 8080 instructions in Intel's mnemonics. An undocumented twin is shown as the instruction that it acts as.

import { hexNumber } from '../../../formats/hex-digits';
import type { Disassembly, NameOf } from '../processor';

const words = (text: string): string[] => text.split(' ');
const REGISTERS = words('B C D E H L M A');
const PAIRS = words('B D H SP');
const CONDITIONS = words('NZ Z NC C PO PE P M');

/** With # for a byte and @ for a word. */
function patternOf(opcode: number): string {
  const [group, y, z] = [opcode >> 6, (opcode >> 3) & 7, opcode & 7];
  const pair = PAIRS[y >> 1];
  const stacked = pair.replace('SP', 'PSW');
  if (group === 1) return opcode === 0x76 ? 'HLT' : `MOV ${REGISTERS[y]},${REGISTERS[z]}`;
  if (group === 2) return `${words('ADD ADC SUB SBB ANA XRA ORA CMP')[y]} ${REGISTERS[z]}`;
  if (group === 0) {
    return [
      'NOP',
      y & 1 ? `DAD ${pair}` : `LXI ${pair},@`,
      ['STAX B', 'LDAX B', 'STAX D', 'LDAX D', 'SHLD @', 'LHLD @', 'STA @', 'LDA @'][y],
      `${y & 1 ? 'DCX' : 'INX'} ${pair}`,
      `INR ${REGISTERS[y]}`,
      `DCR ${REGISTERS[y]}`,
      `MVI ${REGISTERS[y]},#`,
      words('RLC RRC RAL RAR DAA CMA STC CMC')[y],
    ][z];
  }
  return [
    `R${CONDITIONS[y]}`,
    y & 1 ? words('RET RET PCHL SPHL')[y >> 1] : `POP ${stacked}`,
    `J${CONDITIONS[y]} @`,
    ['JMP @', 'JMP @', 'OUT #', 'IN #', 'XTHL', 'XCHG', 'DI', 'EI'][y],
    `C${CONDITIONS[y]} @`,
    y & 1 ? 'CALL @' : `PUSH ${stacked}`,
    `${words('ADI ACI SUI SBI ANI XRI ORI CPI')[y]} #`,
    `RST ${y}`,
  ][z];
}

const patterns: string[] = [];

function pattern8080(opcode: number): string {
  return (patterns[opcode] ??= patternOf(opcode));
}

export function length8080(opcode: number): number {
  const last = pattern8080(opcode).at(-1);
  return last === '@' ? 3 : last === '#' ? 2 : 1;
}

/** `bytes` may run past the instruction's end. */
export function disassemble8080(address: number, bytes: readonly number[], nameOf?: NameOf): Disassembly {
  const [opcode, low, high] = bytes;
  const word = (high << 8) | low;
  const text = pattern8080(opcode).replace(/[#@]/, (mark) =>
    mark === '#' ? hexNumber(low) : (nameOf?.(word) ?? hexNumber(word)),
  );
  return { address, bytes: bytes.slice(0, length8080(opcode)), text };
}
