// Carries out an operator's command on the kit that is on the bench.

import { InputError } from '../../formats/input-error';
import type { Bench } from '../bench/bench';
import type { KitCommand } from '../commands';
import { At4004, BUTTON_ROM_PORT } from '../machines/at4004/board';
import type { Board } from '../mcs4/board';
import { Busicom } from '../machines/busicom/board';
import { KITS } from './catalogue';
import { fitProgram } from './fit-program';
import type { Kits } from './kits';
import { Sim4 } from '../machines/sim4/board';

export function performOnKit(bench: Bench, command: KitCommand): void {
  const { kits } = bench;
  switch (command.type) {
    case 'chooseKit':
      return kits.choose(command.board);
    case 'setKitPower':
      return kits.setPower(command.on);
    case 'resetKit':
      // Keys struck at a program that would not listen must not reach the one that follows it.
      if (kits.teletypeLine) bench.teletype.keyboard.discard('typed');
      return kits.change(kits.board, () => kits.board.reset());
    case 'fitKitProgram':
      return fitProgram(bench, command.name, command.image);
    case 'plugTeletype':
      if (command.into === 'kit') work(kits, Sim4, 'line for a teletype', () => requirePower(kits));
      return kits.plugTeletype(command.into === 'kit');

    case 'setKitTest':
      return work(kits, Sim4, 'TEST switch', (sim4) => (sim4.testSwitch = command.on));
    case 'setKitInput':
      return setInput(kits, command.port, command.value);
    case 'pressKeypad':
      return work(kits, At4004, 'hexadecimal keypad', (at4004) => {
        requirePower(kits);
        for (const key of command.keys) at4004.press(key);
      });
    case 'pressCalculatorKeys':
      return work(kits, Busicom, "calculator's keys", ({ mechanism }) => {
        requirePower(kits);
        mechanism.keys.enter(command.keys);
      });
    case 'setCalculatorSwitches':
      return work(kits, Busicom, "calculator's switches", ({ mechanism }) =>
        mechanism.keys.setSwitches(command),
      );
    case 'tearOffCalculatorPaper':
      return work(kits, Busicom, 'paper', (busicom) => (busicom.paper = []));
    default:
      return command satisfies never;
  }
}

/** Works a part that only one kind of board has. */
function work<Kind extends Board>(
  kits: Kits,
  kind: new (...parameters: never[]) => Kind,
  part: string,
  action: (board: Kind) => unknown,
): void {
  const { board, chosen } = kits;
  if (!(board instanceof kind)) throw new InputError(`the ${KITS[chosen].title} has no ${part}`);
  kits.change(board, () => action(board));
}

function requirePower({ isPowered, chosen }: Kits): void {
  if (!isPowered) throw new InputError(`the ${KITS[chosen].title} is switched off`);
}

function setInput(kits: Kits, port: number, value: number): void {
  const { board, chosen } = kits;
  if (board instanceof Sim4 && port < board.inputs.length)
    kits.change(board, () => (board.inputs[port] = value));
  else if (board instanceof At4004 && port === BUTTON_ROM_PORT)
    kits.change(board, () => (board.buttons = value));
  else throw new InputError(`the ${KITS[chosen].title} has no switches on ROM port ${port}`);
}
