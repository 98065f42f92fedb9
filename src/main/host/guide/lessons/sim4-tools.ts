import { COMPUTER, operate, programmerPlaceOf } from '../../../../preload/protocol';
import { MP7_AS_DELIVERED, MP7_SWITCHES, type Mp7Switch } from '../../../../preload/protocol/machines/sim4';
import { InputError } from '../../../formats/input-error';
import { complementOf } from '../../../formats/prom-target';
import { decodeAscii } from '../../../formats/text';
import { restart, runOwnProgram } from '../../start-program';
import { carryingChip, choosingKit, insertingBlank } from '../chip-moves';
import type { Lesson, Move, Scene } from '../lesson';
import { AT_THE_KEYS, punch, PUNCH_TO_READER, REWIND } from '../teletype-moves';

const BOARD = 'sim4-02';
const SOURCE = ' NOP\n FIM 0P 16\n SRC 0P\n LDM 9\n WRR\nEND, JUN END\n$';
/** What the source makes, by which the lesson knows the chip. */
const CELLS = complementOf(Uint8Array.of(0x00, 0x20, 0x10, 0x21, 0xd9, 0xe2, 0x40, 0x06));
const isTheChip = (cells: Uint8Array): boolean => CELLS.every((cell, address) => cells[address] === cell);

const SWITCH_OFF_INTELLEC: Move = {
  isAtPanel: true,
  cue: () => ({ text: "Turn the Intellec's key off.", controls: [{ name: 'POWER', machine: COMPUTER }] }),
  isDone: ({ bench }) => !bench.computer.isPowered,
  make: ({ control }) => control.perform({ type: 'setPower', machine: COMPUTER, on: false }),
};

function isFitted({ bench }: Scene, tool: string): boolean {
  const first = bench.chips.find({ in: 'socket', machine: BOARD, socket: 0 });
  return first?.label === `${tool} page 0` && bench.machine(BOARD).isPowered;
}

function fitting(tool: string): Move {
  return {
    isAtPanel: true,
    cue: () => ({
      text: `Under the SIM4-02, press Try ${tool}.`,
      controls: [{ name: `Try ${tool}`, machine: BOARD }],
    }),
    isDone: (scene) => isFitted(scene, tool) && scene.bench.isIdle,
    make: ({ control }) => runOwnProgram(control, BOARD, tool),
  };
}

/** Unlike the Intellec's moves it leaves the reader's lever alone, since these programs take tape for keys. */
function typing(tool: string, text: string, keys: string, answer: RegExp): Move {
  return {
    isAtPanel: true,
    cue: () => ({ text, controls: AT_THE_KEYS }),
    isDone: ({ bench, printed }) => answer.test(printed) && bench.isIdle,
    make: (scene) => {
      if (!isFitted(scene, tool))
        throw new InputError(`the ${tool} is no longer in the board: start the lesson again`);
      scene.control.perform({ type: 'paste', terminal: 'teletype', text: keys });
    },
  };
}

// eslint-disable-next-line no-control-regex -- an address lies between SOH and STX
const PUNCHED_ADDRESS = /\x01[^\x02]*\x02/g;

/** What is in the punch, without the addresses that the assembler has put before its lines. */
function punchedSource({ bench }: Scene): string {
  return decodeAscii(bench.teletype.punch.frames).replace(PUNCHED_ADDRESS, '').trim().replace(/\s*\n/g, '\n');
}

/** The later steps know the program by its bytes, so a slip is caught here. */
const TYPE_SOURCE: Move = {
  isAtPanel: true,
  cue: (scene) => ({
    text:
      scene.printed.includes('$') || /B[PN]{8}F/.test(scene.printed)
        ? "That tape is not quite the lesson's. Press Reset the kit, and REL. on the punch, and type these lines again."
        : 'Type these lines, with Enter between them.',
    controls: AT_THE_KEYS,
    listing: SOURCE,
  }),
  isDone: (scene) =>
    punchedSource(scene) === SOURCE.trim() && /8:\$\s*0:$/.test(scene.printed) && scene.bench.isIdle,
  make: ({ control, bench }) => {
    runOwnProgram(control, BOARD, 'assembler');
    if (bench.teletype.punch.frames.length > 0) control.perform({ type: 'tearOffTape', punch: 'teletype' });
    control.perform({ type: 'setPunch', on: true });
    control.perform({ type: 'paste', terminal: 'teletype', text: SOURCE });
  },
};

function lever(position: 'START' | 'STOP'): Move {
  return {
    isAtPanel: true,
    cue: () => ({
      text: `Move the reader's lever to ${position}.`,
      controls: [{ name: position, within: 'Reader' }],
    }),
    isDone: ({ bench }) => bench.teletype.controls.readerLever === position,
    make: ({ control }) => control.perform({ type: 'setReaderLever', lever: position }),
  };
}

const EMPTY_THE_READER: Move = {
  cue: () => ({
    text: 'Take the tape out of the reader.',
    controls: [{ name: 'Take out', within: 'Reader' }],
  }),
  isDone: ({ bench }) => !bench.teletype.reader.hasFrame,
  make: ({ control }) => control.perform({ type: 'mountTape', reader: 'teletype', tape: null }),
};

const SECOND_PASS: Move = {
  ...PUNCH_TO_READER,
  isDone: ({ bench, printed }) => /B[PN]{8}F\s+\d+:F/.test(printed) && bench.isIdle,
};

const FOR_BURNING = { ...MP7_AS_DELIVERED, 'PRGM AC': true };

function wrongSwitches({ bench }: Scene): Mp7Switch[] {
  const { mp7 } = bench.machines[BOARD].board;
  return MP7_SWITCHES.filter((name) => mp7?.switches[name] !== FOR_BURNING[name]);
}

const SET_THE_CARD: Move = {
  cue: (scene) => ({
    text: 'On the card, switch PRGM AC on. DATA IN and DATA OUT stay at NORMAL, and DATA OUT ENABLE on.',
    controls: wrongSwitches(scene).map((name) => ({ name, machine: BOARD })),
  }),
  isDone: (scene) => wrongSwitches(scene).length === 0,
  make: ({ control }) => {
    control.perform(operate(BOARD, { type: 'attachMp7', on: true }));
    for (const name of MP7_SWITCHES)
      control.perform(operate(BOARD, { type: 'setMp7Switch', name, on: FOR_BURNING[name] }));
  },
};

const FEED_THE_PROGRAMMER: Move = {
  ...lever('START'),
  isDone: ({ bench }: Scene) => {
    const chip = bench.chips.chipAt(programmerPlaceOf(BOARD));
    return chip !== null && isTheChip(chip.cells) && bench.isIdle;
  },
};

const RESET: Move = {
  cue: () => ({
    text: 'Under the board, press Reset the kit.',
    controls: [{ name: 'Reset the kit', machine: BOARD }],
  }),
  isDone: ({ bench }) => bench.machines[BOARD].board.outputs[1] === 9 && bench.machines[BOARD].isParked,
  make: ({ control }) => restart(control, BOARD),
};

export const SIM4_TOOLS: Lesson = {
  title: 'A 4004 programs itself',
  summary: 'Before the Intellec: assemble, simulate and burn on a SIM4, with no 8080 at all.',
  steps: [
    {
      text: 'Intel sold the SIM4 its tools as sets of PROMs. The assembler is four of them, and asks for a source with `0:`.',
      moves: [SWITCH_OFF_INTELLEC, EMPTY_THE_READER, choosingKit(BOARD), fitting('assembler')],
    },
    {
      text: 'It has to read the source twice, so punch it as you type. A line with no label begins with a blank. The program lights two lamps of ROM port 1.',
      isHurried: true,
      moves: [punch('ON'), TYPE_SOURCE],
    },
    {
      text: 'In the second pass it punches each byte as a word of P and N, in which N is a 1.',
      isHurried: true,
      moves: [SECOND_PASS, punch('OFF'), EMPTY_THE_READER],
    },
    {
      text: "The simulator's nine PROMs keep a program in the board's RAM. Q says where, and I reads the tape.",
      isHurried: true,
      moves: [
        fitting('simulator'),
        typing('simulator', 'Type `Q0,0,7` and press Enter.', 'Q0,0,7\r', /Q0,0,7\s+\*$/),
        PUNCH_TO_READER,
        typing('simulator', 'Type `I`.', 'I', /B[PN]{8}F\s+8:F\s*\*$/),
        lever('STOP'),
      ],
    },
    {
      text: 'Z clears the simulated 4004, B sets a breakpoint, and T traces it. An output prints as the port and its four bits.',
      moves: [typing('simulator', 'Type `ZB6`, press Enter, and type `T`.', 'ZB6\rT', /R +1 1001[^]*#/)],
    },
    {
      text: 'The program is right. The programmer is three PROMs and a card, the MP7-03. P takes the first and the last address, in three digits each.',
      isHurried: true,
      moves: [
        fitting('programmer'),
        insertingBlank(BOARD, 'On the card, insert a blank 1702A.'),
        SET_THE_CARD,
        REWIND,
        typing('programmer', 'Type `P000007`.', 'P000007', /007/),
        FEED_THE_PROGRAMMER,
      ],
    },
    {
      text: 'The chip goes where the tools were, for the 4004 starts at the first byte of socket 0.',
      moves: [carryingChip(BOARD, BOARD, isTheChip), RESET],
    },
  ],
  ending: () =>
    'ROM port 1 shows 1001, from a chip that a 4004 assembled, tried and burned. The Intellec has been off throughout.',
};
