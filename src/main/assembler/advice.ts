// Messages that guess at a cause. Advice is given only where following it cannot make wrong code.

import type { Cpu } from './cpus/cpu';
import type { Token } from './statement';
import type { SymbolTable } from './symbols';

const FOR_A_LINKER = new Set(['EXTRN', 'EXTERN', 'EXT', 'EXTERNAL', 'DSEG', 'COMMON', 'STKLN']);

export function undefinedName(name: string, symbols: SymbolTable): string {
  const message = `${name} is not defined`;
  if (/^[A-F][\dA-F]{0,3}H$/.test(name)) return `${message}; as a number it would be written 0${name}`;
  // BUFFE is BUFFER cut short. BANK_TWO is not BANK_ONE, nor is COUNT the same as COUNT2.
  const sameId = symbols.sameId(name);
  const isCutShort = sameId?.startsWith(name) && /^[A-Z]+$/.test(sameId.slice(name.length));
  return isCutShort
    ? `${message}; with five significant characters (--significant 5) it would be ${sameId}`
    : message;
}

export function unknownOperation(token: Token, cpu: Cpu): string {
  if (token.kind === 'invalid') return token.problem;
  const shown = token.kind === 'string' ? 'a string' : token.text;
  if (FOR_A_LINKER.has(shown)) return `${shown} needs a linker, and this assembler makes absolute code only`;
  return (
    cpu.foreignMnemonics?.get(shown) ?? `${shown} is not an instruction, a directive or a macro defined above`
  );
}
