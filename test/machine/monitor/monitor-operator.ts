// What the monitor's tests add to the operator.

import { expect } from 'vitest';
import { assembled, type Operator } from '../operator';

export const PROMPT = '\r\n.';
export const BLANK_TAPE = '\0'.repeat(60);

export const hexBytes = (digits: string) => [...Buffer.from(digits.replaceAll(' ', ''), 'hex')];

/** Types a command and RETURN, and returns what is printed between their echo and the next prompt. */
export function reply(operator: Operator, command: string) {
  const printed = operator.type(`${command}\r`);
  expect(printed.slice(0, command.length + 1)).toBe(`${command}\r`);
  expect(printed.slice(-PROMPT.length)).toBe(PROMPT);
  return printed.slice(command.length + 1, -PROMPT.length);
}

/** Assembles instructions, one a string, straight into memory. */
export function loadCode(operator: Operator, address: number, ...lines: string[]) {
  operator.load(assembled([`ORG ${address}`, ...lines, 'END'].map((line) => ` ${line}\n`).join('')));
}

/** The saved registers, by their letters, as X prints them. */
export function savedRegisters(operator: Operator) {
  const pairs = [...reply(operator, 'X').matchAll(/(\w)=(\w+)/g)];
  return Object.fromEntries(pairs.map(([, letter, digits]) => [letter, parseInt(digits, 16)]));
}

export function interruptWithRst1(operator: Operator) {
  operator.setSwitches(0xcf);
  operator.press('INT');
  return operator.runFor(0.01) + operator.settle();
}
