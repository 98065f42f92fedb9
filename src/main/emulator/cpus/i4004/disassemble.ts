// 4004 and 4040 instructions, in the cross assembler's `modern` dialect.

import { hexNumber } from '../../../formats/hex-digits';
import { byteCountOf, mnemonicOf, operandOf } from './opcodes';
import type { Disassembly, NameOf } from '../processor';

/** `bytes` may run past the instruction's end. */
export function disassemble4004(address: number, bytes: readonly number[], nameOf?: NameOf): Disassembly {
  const [opcode, second] = bytes;
  const mnemonic = mnemonicOf(opcode);
  const field = operandOf(opcode);
  const place = (target: number): string => nameOf?.(target) ?? hexNumber(target);
  // A short jump stays in the page of the instruction that follows it.
  const near = (): string => place(((address + 2) & 0xf00) | second);

  const operands = (value: number): string => {
    switch (mnemonic) {
      case 'JCN':
        return `${value},${near()}`;
      case 'ISZ':
        return `R${value},${near()}`;
      case 'JUN':
      case 'JMS':
        return place((value << 8) | second);
      case 'FIM':
        return `P${value / 2},${hexNumber(second)}`;
      case 'SRC':
      case 'FIN':
      case 'JIN':
        return `P${value / 2}`;
      case 'BBL':
      case 'LDM':
        return `${value}`;
      default:
        return `R${value}`;
    }
  };
  const text =
    mnemonic === undefined
      ? `DB ${hexNumber(opcode)}`
      : field === undefined
        ? mnemonic
        : `${mnemonic} ${operands(field)}`;
  return { address, bytes: bytes.slice(0, byteCountOf(opcode)), text };
}
