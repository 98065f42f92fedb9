// A chip that the user is burning with a machine's own firmware, which nothing else may cut short unnoticed.

import { factsOf, programmerPlaceOf, remedy } from '../../../preload/protocol';
import type { Bench } from '../../emulator/bench/bench';
import type { Machine } from '../../emulator/machine';
import { Refusal } from '../refusal';

export function isBurningByHand(machine: Machine): boolean {
  const isWaitingForKey = (): boolean => {
    const port = machine.serialPorts.teletype;
    return port !== undefined && !port.isRelayClosed && port.forecast().kind !== 'busy';
  };
  return machine.programmer?.isInUse === true && machine.programmer.hasPower() && !isWaitingForKey();
}

export function requireNoBurnByHand({ chips }: Bench, machine: Machine): void {
  const chip = chips.find(programmerPlaceOf(machine.name));
  if (chip && isBurningByHand(machine))
    throw new Refusal(
      `the ${factsOf(machine.name).title} is burning ${chip.label}, which would be left unfinished`,
      remedy('Stop that burn', { type: 'reset', machine: machine.name }),
    );
}
