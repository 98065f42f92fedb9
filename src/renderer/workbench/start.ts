// The two ways to start the workbench's program. Each brings the machine that will run it onto the stage.

import type { MachineName } from '../../preload/protocol';
import { send } from '../bench';
import { usePreferences } from '../shell/preferences';
import { machineForSource, putOnStage } from '../shell/stage-choice';

function stageMachine(): MachineName {
  const machine = machineForSource();
  putOnStage(machine);
  return machine;
}

export function runNow(stopAtStart = false): void {
  send({ type: 'runSource', stopAtStart, machine: stageMachine() });
}

export function burnAndRun(): void {
  send({ type: 'burnAndRun', machine: stageMachine(), watch: usePreferences.getState().watchesBurning });
}
