// 8080 instructions in Intel's mnemonics. An undocumented twin is shown as the instruction that it acts as.

import type { Disassembly } from '../../../../preload/protocol';
import { hexNumber } from '../../../formats/hex-digits';
import type { NameOf } from '../processor';
import { DATA_OF_8080, FIELDS_OF_8080, OPCODES_OF_8080, type OperandOf8080, TWINS_OF_8080 } from './opcodes';

interface Decoded {
  readonly mnemonic: string;
  /** The names of the operands that are part of the opcode. */
  readonly fields: readonly string[];
  readonly dataBytes: number;
}

function decodeAll(): Decoded[] {
  const all = new Array<Decoded>(256);
  const expand = (opcode: number, [operand, ...rest]: readonly OperandOf8080[], decoded: Decoded): void => {
    if (operand === undefined) all[opcode] = decoded;
    else if (isData(operand)) expand(opcode, rest, { ...decoded, dataBytes: DATA_OF_8080[operand] });
    else {
      const { shift, values } = FIELDS_OF_8080[operand];
      for (const [name, value] of Object.entries(values))
        expand(opcode | (value << shift), rest, { ...decoded, fields: [...decoded.fields, name] });
    }
  };
  for (const [mnemonic, [opcode, ...operands]] of Object.entries(OPCODES_OF_8080))
    for (const code of [opcode, ...(TWINS_OF_8080[mnemonic] ?? [])])
      expand(code, operands, { mnemonic, fields: [], dataBytes: 0 });
  return all;
}

function isData(operand: OperandOf8080): operand is keyof typeof DATA_OF_8080 {
  return operand in DATA_OF_8080;
}

let byOpcode: readonly Decoded[] | undefined;

function decode(opcode: number): Decoded {
  return (byOpcode ??= decodeAll())[opcode];
}

export function length8080(opcode: number): number {
  return 1 + decode(opcode).dataBytes;
}

/** `bytes` may run past the instruction's end. */
export function disassemble8080(address: number, bytes: readonly number[], nameOf?: NameOf): Disassembly {
  const [opcode, low, high] = bytes;
  const { mnemonic, fields, dataBytes } = decode(opcode);
  const word = (high << 8) | low;
  const data =
    dataBytes === 0 ? [] : [dataBytes === 1 ? hexNumber(low) : (nameOf?.(word) ?? hexNumber(word))];
  const text = `${mnemonic} ${[...fields, ...data].join(',')}`.trimEnd();
  return { address, bytes: bytes.slice(0, 1 + dataBytes), text };
}
