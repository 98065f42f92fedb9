// A target's cautions are about the boards that it is named for, and a machine may only borrow its polarity.

import { type BurnTarget, factsOf, type MachineName, TARGET_FACTS } from '../../../preload/protocol';

/** Those that hold for a set that is to run on one of `machines`; all of them, if those are not known. */
export function cautionsThatHold(
  cautions: readonly string[],
  target: BurnTarget,
  machines?: readonly MachineName[],
): readonly string[] {
  if (!machines?.every((machine) => factsOf(machine).borrowsTarget)) return cautions;
  const { twoByteStartCaution, smallerBoard } = TARGET_FACTS[target];
  return cautions.filter((caution) => caution !== twoByteStartCaution && caution !== smallerBoard?.caution);
}
