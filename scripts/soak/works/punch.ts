// Punches tape on the teletype: a monitor's dump of memory, or what a program of the soak's sends.

import { TICKS_PER_SECOND } from '../../../src/main/emulator/bench/scheduler';
import { factsOf } from '../../../src/preload/protocol';
import { entriesOf, hexOf, PROMISED_MS } from '../journal';
import { hurryUntil, runProgram, specimenOf, switchOn } from './machine-use';
import { demand, type Work } from './work';

const DUMP = 'D0,FFF\r';
/** More than a kill may lose. */
const RUN_ON_TICKS = (TICKS_PER_SECOND * 2 * PROMISED_MS) / 1_000;

/** Sends 0, 1, 2 and so on for ever, at 110 baud on bit 0 of RAM port 0. */
const COUNT_ON_THE_LINE = `
        ORG     0
        NOP
        SRC     P0
        FIM     P1,0FFH
        LDM     1               ; a frame of marks rests the line
SEND:   WMP
        LDM     -11
        XCH     R4
BIT:    FIM     P3,38H
WAIT:   NOP
        NOP
        ISZ     R7,WAIT
        ISZ     R6,WAIT
        STC
        LD      R2
        RAR
        XCH     R2
        LD      R3
        RAR
        XCH     R3
        TCC
        WMP
        ISZ     R4,BIT
        LD      R8
        XCH     R2
        LD      R9
        XCH     R3
        LDM     0               ; the start bit
        ISZ     R9,SEND
        INC     R8
        JUN     SEND
`;

export const punch: Work = {
  suits: (machine) => factsOf(machine).terminals.includes('teletype'),

  async setUp(operator) {
    const { monitor, processor } = specimenOf(operator.machine);
    await switchOn(operator);
    if (monitor) {
      await operator.send({ type: 'paste', terminal: 'teletype', text: DUMP });
      await hurryUntil(operator, ({ keysWaiting }) => keysWaiting.teletype < DUMP.length);
    } else {
      const { title } = factsOf(operator.machine);
      demand(processor.family === '4004', `the soak knows no way to punch with the ${title}`);
      await runProgram(operator, COUNT_ON_THE_LINE);
    }
    await operator.send({ type: 'setPunch', on: true });
    await operator.until(({ punches }) => punches.teletype.length > 0);
  },

  /** Left to run, the saved machine must punch again just the frames that the kill lost, and then more. */
  check({ bench, journal }) {
    const { punch } = bench.teletype;
    const saved = punch.frames.length;
    bench.runFor(RUN_ON_TICKS);
    demand(punch.frames.length > saved, 'the punching does not go on');
    const tape = hexOf(punch.frames);
    for (const { start, frames } of entriesOf(journal, 'punched'))
      demand(
        tape.startsWith(frames, 2 * start),
        `when the punching goes on, frame ${start} is not as it was`,
      );
  },
};
