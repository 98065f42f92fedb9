// Says why the chips in a board's sockets are not likely to work. The board runs them all the same.
// Complemented code is nonsense to a 4004: NOP and the accumulator group become opcodes that it does not have.

import { PAGE_BYTES, type PromTarget } from '../../../preload/protocol';
import { complementOf, polarityInWords, trueBytesOf } from '../../formats/prom-target';
import { byteCountOf, isDefinedOn4004, mnemonicOf } from '../cpus/i4004/opcodes';
import { PROGRAM_BYTES } from './board';

/** What the board reads from the chip in each socket. */
export type Pages = readonly (Uint8Array | null)[];

const ENDS_OF_PATH: readonly (string | undefined)[] = ['JUN', 'JIN', 'BBL', 'BBS', 'HLT'];

/** What is met on all the paths from address 0. */
interface Walk {
  /** Undefined opcodes, and returns with no call. */
  nonsense: number;
  /** The sockets, among those that the paths lead into, with nothing to run. */
  readonly missing: Set<number>;
  readonly reached: Set<number>;
}

export interface Diagnosis {
  readonly text: string;
  /** Those whose chips would make sense if they were inverted. */
  readonly invertedSockets?: readonly number[];
}

export interface DiagnosisOptions {
  /** Its programs may have a 4040's instructions, if only to find out which CPU they are on. */
  readonly allows4040?: boolean;
  /** With no chip in that socket, the page is RAM. */
  readonly ramPage?: number;
}

/** For bytes that are said to be true: their complement would make more sense to a 4004 than they do. */
export function seemsComplemented(pages: Pages): boolean {
  const complemented = pages.map((page) => page && complementOf(page));
  return walk(complemented, {}).nonsense < walk(pages, {}).nonsense;
}

/** Null if nothing looks wrong. */
export function diagnose(
  sockets: Pages,
  target: PromTarget,
  options: DiagnosisOptions = {},
): Diagnosis | null {
  if (sockets.every((page) => page === null)) return null;
  const [blank] = trueBytesOf(target, Uint8Array.of(0));
  const burned = sockets.flatMap((page, socket) => (page?.some((byte) => byte !== blank) ? [socket] : []));
  const walkWith = (flipped: readonly number[], as = options): Walk =>
    walk(
      sockets.map((page, socket) => {
        if (!page || !burned.includes(socket)) return null;
        return flipped.includes(socket) ? complementOf(page) : page;
      }),
      as,
    );
  const asFitted = walkWith([]);
  // The complement of the accumulator group is the 4040's own, so a 4004's rules are tried as well.
  const cures = (flipped: readonly number[]): boolean =>
    [options, { ...options, allows4040: false }].some((as) => {
      const [before, { nonsense, missing }] = [walkWith([], as), walkWith(flipped, as)];
      return nonsense === 0 && (before.nonsense > 0 || (before.missing.size > 0 && missing.size === 0));
    });

  // A page from the middle of a program, taken for its start, can pass for anything.
  const first = burned.slice(1).find((socket) => {
    const swapped = sockets.map((page, at) =>
      at === 0 ? sockets[socket] : at === socket ? sockets[0] : page,
    );
    const { nonsense, missing, reached } = walk(swapped, options);
    return burned[0] === 0 && nonsense === 0 && missing.size === 0 && reached.has(socket);
  });
  if (first !== undefined && (asFitted.nonsense > 0 || asFitted.missing.size > 0))
    return {
      text: `The chips seem to be in the wrong order: the program begins in the one in socket ${first}.`,
    };

  const wrong = [burned, ...burned.map((socket) => [socket])].find(cures);
  if (wrong) {
    // Nothing is known of a chip that the program does not reach.
    const reached = wrong.filter((socket) => walkWith(wrong).reached.has(socket));
    const chips = reached.length === 1 ? `The chip in socket ${reached[0]} seems` : 'The chips seem';
    const text = `${chips} to be burned in the wrong polarity. On this board ${polarityInWords(target)}: burn for the target ${target}.`;
    return { text, invertedSockets: wrong };
  }
  if (asFitted.nonsense > 0)
    return {
      text: 'The program meets codes that make no sense to a 4004. Are the chips in the right order, and all in the same polarity?',
    };
  if (asFitted.missing.size === 0) return null;
  const page = Math.min(...asFitted.missing);
  if (page >= sockets.length)
    return { text: `The program goes to page ${page}, for which this board has no socket.` };
  return {
    text: `The program goes to socket ${page}, ${sockets[page] ? 'where the chip is blank' : 'which is empty'}.`,
  };
}

/** Where a JIN leads is not known, so some code may be missed; data is seldom taken for code. */
function walk(pages: Pages, { allows4040 = false, ramPage }: DiagnosisOptions): Walk {
  const found: Walk = { nonsense: 0, missing: new Set(), reached: new Set() };
  const byteAt = (address: number): number | undefined => pages.at(address >> 8)?.[address % PAGE_BYTES];
  // A set visits what is added while it is being read. Each address goes in once as called, and once as not.
  const places = new Set([0]);
  for (const place of places) {
    const [address, isCalled] = [place % PROGRAM_BYTES, place >= PROGRAM_BYTES];
    const goTo = (to: number, called = isCalled): unknown => places.add(to + (called ? PROGRAM_BYTES : 0));
    const opcode = byteAt(address);
    if (opcode === undefined) {
      if (address >> 8 !== ramPage) found.missing.add(address >> 8);
      continue;
    }
    found.reached.add(address >> 8);
    const mnemonic = mnemonicOf(opcode);
    const next = (address + byteCountOf(opcode)) % PROGRAM_BYTES;
    const offset = byteAt(address + 1) ?? 0;
    const isDefined = allows4040 ? mnemonic !== undefined : isDefinedOn4004(opcode);
    if (!isDefined || (mnemonic === 'BBL' && !isCalled)) found.nonsense++;
    else if (!ENDS_OF_PATH.includes(mnemonic)) goTo(next);
    if (mnemonic === 'JCN' || mnemonic === 'ISZ') goTo((next & 0xf00) | offset);
    if (mnemonic === 'JUN' || mnemonic === 'JMS')
      goTo(((opcode & 15) << 8) | offset, isCalled || mnemonic === 'JMS');
  }
  return found;
}
