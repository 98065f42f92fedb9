import { factsOf, type MachineName } from '../../preload/protocol';
import { InputError } from '../formats/input-error';

export function switchedOff(machine: MachineName): string {
  return `the ${factsOf(machine).title} is switched off`;
}

export function requirePower(
  { name, isPowered }: { name: MachineName; isPowered: boolean },
  advice?: string,
): void {
  if (!isPowered) throw new InputError(switchedOff(name) + (advice ? `: ${advice}` : ''));
}
