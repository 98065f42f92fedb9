// Burns a chip in the machine's own programmer, with its own firmware.

import { TICKS_PER_SECOND } from '../../../src/main/emulator/bench/scheduler';
import { definitionOf } from '../../../src/main/emulator/definitions';
import { writeBnpf } from '../../../src/main/formats/bnpf';
import { encodeText } from '../../../src/main/formats/text';
import { factsOf, operate, programmerPlaceOf } from '../../../src/preload/protocol';
import { hurryUntil, specimenOf, switchOn } from './machine-use';
import { areSame, demand, type Operator, patternOf, type Work } from './work';

const LABEL = 'Being burned';
const CELLS = patternOf(1702);
/** Several cells' worth, for the slowest programmer. */
const RUN_ON_TICKS = 5 * TICKS_PER_SECOND;

/** Gets the bytes to where the firmware takes them from, and gives the keys that burn them. */
async function loadBytes(operator: Operator): Promise<string> {
  const { machine } = operator;
  const { monitor } = specimenOf(machine);
  const address = monitor?.burning?.bufferAddress ?? 0;
  const image = { segments: [{ address, bytes: CELLS }] };
  if (monitor) {
    await operator.send({ type: 'loadImage', machine, name: LABEL, image });
    return `${monitor.burning?.keys.burning ?? 'P0,FF,0'}\r`;
  }
  demand(
    definitionOf(machine).programs?.some(({ name }) => name === 'programmer') === true,
    `the soak knows no way to burn with the ${factsOf(machine).title}`,
  );
  await operator.send(
    { type: 'runOwnProgram', machine, name: 'programmer' },
    { type: 'mountTape', reader: 'teletype', tape: { name: LABEL, frames: encodeText(writeBnpf(image)) } },
  );
  return 'P000255';
}

export const burn: Work = {
  suits: (machine) => factsOf(machine).hasProgrammer === true,

  async setUp(operator) {
    const { machine } = operator;
    await switchOn(operator);
    const text = await loadBytes(operator);
    const power = specimenOf(machine).actionsToPowerProgrammer?.(true) ?? [];
    await operator.send(
      ...power.map((action) => operate(machine, action as never)),
      { type: 'addChip', place: programmerPlaceOf(machine), label: LABEL },
      { type: 'paste', terminal: 'teletype', text },
    );
    await hurryUntil(operator, ({ keysWaiting }) => keysWaiting.teletype < text.length);
    await operator.until(({ chipBox }) =>
      chipBox.some(({ label, cells }) => label === LABEL && cells[0] > 0),
    );
  },

  check({ bench, machine }) {
    const cellsBurned = (when: string): number => {
      const cells = bench.chips.find(programmerPlaceOf(machine))?.cells;
      const burned = cells?.filter((cell) => cell !== 0).length ?? 0;
      demand(areSame(cells, CELLS.slice().fill(0, burned)), `${when}, the chip is missing or wrong`);
      return burned;
    };
    const before = cellsBurned('as it was saved');
    bench.runFor(RUN_ON_TICKS);
    demand(
      cellsBurned('when the burn goes on') > Math.min(before, CELLS.length - 1),
      'the burn does not go on',
    );
  },
};
