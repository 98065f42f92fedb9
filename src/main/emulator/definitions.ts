// Looks machines up in the list.

import { type KeyedTarget, type MachineName, machinesOfTarget } from '../../preload/protocol';
import type { Image } from '../formats/image';
import { boardsOf } from '../formats/prom-target';
import type { KeyIn, MachineDefinition } from './machine';
import { MACHINES } from './machines/index';

export type Machines = { readonly [Name in MachineName]: ReturnType<(typeof MACHINES)[Name]['create']> };

export function definitionOf(machine: MachineName): MachineDefinition {
  return MACHINES[machine];
}

/** The image and the listing for a target that takes no PROMs. */
export function keyInFor(target: KeyedTarget, fileName: string, image: Image, fill?: number): KeyIn {
  const definition = definitionOf(machinesOfTarget(target)[0]);
  if (!definition.keyIn) throw new Error(`${boardsOf(target)} has neither sockets nor keys`);
  return definition.keyIn(fileName, image, fill);
}
