import { type Cue, operate, type SetMember } from '../../../../preload/protocol';
import type { Bench } from '../../../emulator/bench/bench';
import { InputError } from '../../../formats/input-error';
import { ownProgramToBurn } from '../../burning/burn-plan';
import { plugSet } from '../../burning/plug-set';
import type { Lesson, Move, Scene } from '../lesson';

const PROGRAM = 'chaser';
const BOARD = 'sim4-02';

function newestSet({ chips }: Bench): SetMember | undefined {
  const sets = chips.chips.flatMap(({ set }) => (set?.name === PROGRAM && set.target === 'sim4' ? set : []));
  return sets.sort((a, b) => a.id - b.id).at(-1);
}

const isBurning = ({ burner }: Scene): boolean => burner.isBurning;

const CHOOSE_PROGRAM: Move = {
  cue: () => ({
    text: `On the Burn page, open Ours and choose \`${PROGRAM}\`.`,
    controls: [
      { name: 'Ours', page: 'Burn' },
      { name: PROGRAM, within: 'Ours' },
    ],
  }),
  isDone: ({ burner }) => burner.view.name === PROGRAM,
  make: ({ burner }) => burner.take(ownProgramToBurn(PROGRAM)),
};

const CHOOSE_BOARD: Move = {
  cue: () => ({ text: 'Burn it for the SIM4.', controls: [{ name: 'SIM4-01 or SIM4-02', page: 'Burn' }] }),
  isDone: ({ burner }) => burner.view.target === 'sim4',
  make: ({ burner }) => burner.choose({ target: 'sim4', dialect: null, from: null }),
};

const BURN_CUE: Cue = { text: 'Press Burn 1 chip.', controls: [{ name: 'Burn 1 chip', page: 'Burn' }] };

const START_BURNING: Move = {
  cue: () => BURN_CUE,
  isDone: isBurning,
  make: (scene) => {
    if (isBurning(scene)) return;
    CHOOSE_PROGRAM.make(scene);
    CHOOSE_BOARD.make(scene);
    scene.burner.start();
  },
};

const FINISH_BURNING: Move = {
  ...START_BURNING,
  cue: (scene) => (isBurning(scene) ? { text: 'Watch the paper.', controls: [] } : BURN_CUE),
  isDone: (scene) => !isBurning(scene) && newestSet(scene.bench) !== undefined,
};

const PLUG_IN: Move = {
  cue: () => ({
    text: 'On the Burn page, open Plug into and choose the SIM4-02.',
    controls: [
      { name: 'Plug into', within: `${PROGRAM} set`, page: 'Burn' },
      { name: 'SIM4-02', within: 'Plug into' },
    ],
  }),
  isDone: ({ bench }) => {
    const set = bench.chips.find({ in: 'socket', machine: BOARD, socket: 0 })?.set;
    return bench.kit.name === BOARD && Boolean(set) && set?.id === newestSet(bench)?.id;
  },
  make: ({ control, burner, bench }) => {
    const set = newestSet(bench);
    if (set === undefined) throw new InputError('the chip is no longer on the bench: start the lesson again');
    plugSet(control, burner.isBurning, set.id, BOARD);
  },
};

const SWITCH_ON: Move = {
  cue: () => ({ text: 'On the Kits page, switch the kit on.', controls: [{ name: 'Kit on', page: 'Kits' }] }),
  isDone: ({ bench: { machines } }) =>
    machines[BOARD].isPowered && machines[BOARD].board.outputs.some((port) => port !== 0),
  make: ({ control }) => {
    control.perform({ type: 'setPower', machine: BOARD, on: true });
    control.perform(operate(BOARD, { type: 'setTest', on: false }));
  },
};

function testPin(on: boolean): Move {
  return {
    cue: () => ({
      text: `On the Kits page, switch TEST pin ${on ? 'on' : 'off again'}.`,
      controls: [{ name: 'TEST pin', page: 'Kits' }],
    }),
    isDone: ({ bench }) => bench.machines[BOARD].board.testSwitch === on,
    make: ({ control }) => control.perform(operate(BOARD, { type: 'setTest', on })),
  };
}

export const BURN_AND_RUN: Lesson = {
  title: 'Burn a PROM and run it on a 4004',
  summary: 'What the machine was sold for: making the chips of another computer.',
  steps: [
    {
      text: 'A 4004 board runs its program from PROMs, and the Intellec burns them. The chaser fits one 1702A, of 256 bytes.',
      moves: [CHOOSE_PROGRAM],
    },
    {
      text: 'Boards disagree on whether a high pin is a 1. A SIM4 says that it is not, so every byte must be burned inverted.',
      moves: [CHOOSE_BOARD],
    },
    {
      text: 'The monitor does the work. R reads the tape, P burns the chip in the green socket, and C checks it.',
      isHurried: true,
      moves: [START_BURNING, FINISH_BURNING],
    },
    { text: 'The chip now keeps the program without power. Carry it over to the kit.', moves: [PLUG_IN] },
    { text: 'The 4004 starts at the first byte of socket 0.', moves: [SWITCH_ON] },
    {
      text: 'The running light is your chip at work. The program also watches the TEST pin, and holds the light while that is on.',
      moves: [testPin(true)],
    },
    {
      text: 'The light stands still, while the 4004 goes round a loop that tests the pin.',
      moves: [testPin(false)],
    },
  ],
  ending: () =>
    'A 4004 is running from a chip that you burned. The kit has the teletype until you switch it off. Save as files, on the Burn page, gives the bytes for a real 1702A.',
};
