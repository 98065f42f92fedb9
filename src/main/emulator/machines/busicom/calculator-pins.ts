// The calculator's pins, for the scope.

import type { PortTraffic } from '../../mcs4/board';
import type { LevelPin } from '../../scope/pins';
import { rowAt, sectorSignalAt } from './drum-printer';
import { DRUM_ROM_PORT, KEYBOARD_ROM_PORT, SHIFTER_ROM_PORT } from './mechanism';

export function calculatorPins(traffic: PortTraffic, shifterPort: () => number): LevelPin[] {
  const input = (name: string, note: string, bits: number, read: () => number): LevelPin => ({
    name,
    note,
    bits,
    read,
    isExternal: true,
  });
  return [
    input('TEST', 'drum sector', 1, () => Number(traffic.isRunning() && sectorSignalAt(traffic.cycle))),
    input('Drum index', `ROM ${DRUM_ROM_PORT} bit 0`, 1, () =>
      Number(traffic.isRunning() && rowAt(traffic.cycle) === 0),
    ),
    { name: `ROM ${SHIFTER_ROM_PORT} out`, note: 'shifters', bits: 4, read: shifterPort },
    input(`ROM ${KEYBOARD_ROM_PORT} in`, 'keys, as last read', 4, () => traffic.read[KEYBOARD_ROM_PORT]),
    input(
      `ROM ${DRUM_ROM_PORT} in`,
      'index and feed key, as last read',
      4,
      () => traffic.read[DRUM_ROM_PORT],
    ),
  ];
}
