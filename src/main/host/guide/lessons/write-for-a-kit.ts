import { InputError } from '../../../formats/input-error';
import { choosingKit } from '../chip-moves';
import type { Lesson, Move, Scene } from '../lesson';

const EXAMPLE = 'chaser (4004)';
const BOARD = 'sim4-02';
const PORTS_LINE = /^(PORTS\s+EQU\s+)(\w*)/m;

const textOf = ({ workbench }: Scene): string => workbench.sources.state.files[0].text;
const portsIn = (scene: Scene): string | undefined => PORTS_LINE.exec(textOf(scene))?.[2];

const OPEN_EXAMPLE: Move = {
  cue: () => ({
    text: `On the Workbench page, open File and choose \`${EXAMPLE}\`.`,
    controls: [
      { name: 'File', page: 'Workbench' },
      { name: EXAMPLE, within: 'File' },
    ],
  }),
  isDone: (scene) => scene.workbench.name === 'chaser.asm' && portsIn(scene) === '4',
  make: ({ workbench }) => {
    if (workbench.sources.hasChanges)
      throw new InputError(
        `${workbench.name} has changes that are not saved: save them, or open the example yourself`,
      );
    workbench.startFrom(EXAMPLE);
  },
};

const BURN: Move = {
  cue: () => ({ text: 'Press Burn and run.', controls: [{ name: 'Burn and run', page: 'Workbench' }] }),
  isDone: ({ bench, burnAndRun, workbench }) =>
    bench.machine(BOARD).isPowered &&
    workbench.sources.isAssembled &&
    burnAndRun.pluggedSet(BOARD)?.isBehind === false,
  make: ({ control, burnAndRun }) => {
    control.perform({ type: 'chooseKit', board: BOARD });
    burnAndRun.runSource(BOARD, false);
  },
};

const EDIT: Move = {
  cue: () => ({ text: 'In the line `PORTS EQU 4`, change the 4 to 2.', controls: [] }),
  isDone: (scene) => portsIn(scene) === '2',
  make: (scene) => {
    const { sources } = scene.workbench;
    if (portsIn(scene) === undefined)
      throw new InputError('the example is no longer on the workbench: start the lesson again');
    const [file, ...others] = sources.state.files;
    const edited = { ...file, text: file.text.replace(PORTS_LINE, '$12'), isChanged: true };
    sources.replace({ ...sources.state, files: [edited, ...others] });
  },
};

export const WRITE_FOR_A_KIT: Lesson = {
  title: 'Edit a 4004 program, burn and run',
  summary: 'The quick way round, from the source to a running chip in one click.',
  steps: [
    {
      text: 'The workbench assembles as you type. With a 4004 source on it, a kit takes the stage.',
      moves: [OPEN_EXAMPLE, choosingKit(BOARD)],
    },
    {
      text: "One button has the Intellec burn a chip in this board's polarity, plugs it in, and starts the board.",
      moves: [BURN],
    },
    { text: 'The light runs along four ports. A chip cannot be edited, but its source can.', moves: [EDIT] },
    {
      text: 'The chip still holds the old program, as the line under the source says. A new one will take its place.',
      moves: [BURN],
    },
  ],
  ending: () =>
    'The light now runs along two ports. Save as files gives the bytes for a real 1702A, and the Scope page shows the ports against time.',
};
