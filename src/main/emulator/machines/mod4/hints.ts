// Why an Intellec 4 does not respond: the first cause that the user would have to put right.

import { factsOf, type Hint, operate, remedy } from '../../../../preload/protocol';
import type { Mod4Action } from '../../../../preload/protocol/machines/mod4';
import { hexNumber } from '../../../formats/hex-digits';
import type { Mod4Board } from './board';

export interface Troubles {
  readonly lacksMonitor: boolean;
  /** What seems wrong with the chips of the bank that is running. */
  readonly diagnosis: string | null;
}

export function hintFor(
  { model: machine, switches, memory, cpu, reader }: Mod4Board,
  troubles: Troubles,
): Hint | null {
  const toMonitor = remedy('Start the monitor', { type: 'startMonitor', machine });
  const byPanel = (text: string, label: string, action: Mod4Action): Hint => ({
    text,
    remedy: remedy(label, operate(machine, action)),
  });
  const { bank } = memory;

  if (!switches.POWER)
    return { text: `The ${factsOf(machine).title} is switched off. Turn the key.`, remedy: toMonitor };
  if (bank === null)
    return { text: 'Two banks were pressed together, so none is selected. Press one.', remedy: toMonitor };
  if (bank === 'MON' && troubles.lacksMonitor)
    return {
      text: 'A PROM of the monitor is missing or blank.',
      remedy: remedy('Restore the monitor', { type: 'restoreMonitor', machine }),
    };
  if (memory.selected.every((byte) => byte === 0)) {
    const empty = bank === 'RAM' ? 'The program RAM is empty' : 'The PROM card has no program';
    return {
      text: `${empty}, so the processor runs through NOPs. MON goes back to the monitor.`,
      remedy: toMonitor,
    };
  }
  if (troubles.diagnosis) return { text: troubles.diagnosis, remedy: toMonitor };
  if (switches.STOP)
    return byPanel('STOP is on. SINGLE STEP runs one instruction.', 'Switch it off', {
      type: 'setSwitch',
      name: 'STOP',
      on: false,
    });
  if (cpu.standstill)
    return byPanel(
      `The processor has halted at ${hexNumber((cpu.pc - 1) & 0xfff)}. SINGLE STEP goes on.`,
      'Go on',
      {
        type: 'press',
        name: 'SINGLE STEP',
      },
    );
  if (reader.state.phase !== 'waiting') return null;
  return byPanel('The fast reader has no tape. Put one in, or press RESET.', 'Press RESET', {
    type: 'press',
    name: 'RESET',
  });
}
