// Clock states of the 8080's instructions. MCS-80/85 Family User's Manual, chapter 5, the "(8080)" figures.

/** By opcode. Conditional calls and returns are listed as not taken. */
// prettier-ignore
export const INSTRUCTION_STATES = Uint8Array.of(
  4, 10,  7,  5,  5,  5,  7,  4,  4, 10,  7,  5,  5,  5,  7,  4,
  4, 10,  7,  5,  5,  5,  7,  4,  4, 10,  7,  5,  5,  5,  7,  4,
  4, 10, 16,  5,  5,  5,  7,  4,  4, 10, 16,  5,  5,  5,  7,  4,
  4, 10, 13,  5, 10, 10, 10,  4,  4, 10, 13,  5,  5,  5,  7,  4,
  5,  5,  5,  5,  5,  5,  7,  5,  5,  5,  5,  5,  5,  5,  7,  5,
  5,  5,  5,  5,  5,  5,  7,  5,  5,  5,  5,  5,  5,  5,  7,  5,
  5,  5,  5,  5,  5,  5,  7,  5,  5,  5,  5,  5,  5,  5,  7,  5,
  7,  7,  7,  7,  7,  7,  7,  7,  5,  5,  5,  5,  5,  5,  7,  5,
  4,  4,  4,  4,  4,  4,  7,  4,  4,  4,  4,  4,  4,  4,  7,  4,
  4,  4,  4,  4,  4,  4,  7,  4,  4,  4,  4,  4,  4,  4,  7,  4,
  4,  4,  4,  4,  4,  4,  7,  4,  4,  4,  4,  4,  4,  4,  7,  4,
  4,  4,  4,  4,  4,  4,  7,  4,  4,  4,  4,  4,  4,  4,  7,  4,
  5, 10, 10, 10, 11, 11,  7, 11,  5, 10, 10, 10, 11, 17,  7, 11,
  5, 10, 10, 10, 11, 11,  7, 11,  5, 10, 10, 10, 11, 17,  7, 11,
  5, 10, 10, 18, 11, 11,  7, 11,  5,  5, 10,  4, 11, 17,  7, 11,
  5, 10, 10,  4, 11, 11,  7, 11,  5,  5, 10,  4, 11, 17,  7, 11,
);

/** The two stack cycles that a conditional call or return adds when it is taken. */
export const BRANCH_TAKEN_STATES = 6;

const XTHL = 0xe3;

/**
 * How long the bus shows one cycle of an instruction. Every cycle after the fetch takes three states, so the
 * fetch has the rest; that includes DAD's two internal cycles, which have no SYNC. XTHL ends with five.
 */
export function cycleStates(opcode: number, index: number, cycleCount: number, totalStates: number): number {
  const lastCycleExtra = opcode === XTHL ? 2 : 0;
  if (index === 0) return totalStates - 3 * (cycleCount - 1) - lastCycleExtra;
  return index === cycleCount - 1 ? 3 + lastCycleExtra : 3;
}

export function statesOf8080(opcode: number): [least: number, most: number] {
  const isConditionalCallOrReturn = (opcode & 0xc3) === 0xc0;
  const states = INSTRUCTION_STATES[opcode];
  return [states, states + (isConditionalCallOrReturn ? BRANCH_TAKEN_STATES : 0)];
}
