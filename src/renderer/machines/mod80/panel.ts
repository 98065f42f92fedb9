// How the panel's controls reach their machine.

import { type ChassisAction, type ChassisView, operate } from '../../../preload/protocol';
import { send, useMachine } from '../../bench';

export function usePanel<Part>(select: (view: ChassisView) => Part): Part {
  return useMachine('mod80', select);
}

export function operatePanel(action: ChassisAction): void {
  send(operate('mod80', action));
}
