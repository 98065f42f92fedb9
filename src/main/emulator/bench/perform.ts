// Carries out an operator's command on the bench.

import { InputError } from '../../formats/input-error';
import type { Bench } from './bench';
import { I1702A } from '../chips/i1702a';
import type { Command, Station, TerminalName } from '../commands';
import { edit } from '../debug/edit';
import type { SwitchName } from '../chassis/front-panel';
import { MONITOR_ADDRESS } from '../chassis/memory';
import { performOnKit } from '../kits/perform';
import { fitImage, loadImage } from '../place-image';
import { putBack } from './put-back';
import { asciiCodes, teletypeCodes, withReturns } from './teletype/key-codes';

const JMP = 0xc3;

export function perform(bench: Bench, command: Command): void {
  const { intellec, teletype, chips, shelf } = bench;
  const { panel } = intellec;
  switch (command.type) {
    case 'setSwitch':
      return setSwitch(bench, command.name, command.on);
    case 'press':
      return press(bench, command.name);
    case 'setDataSwitches': {
      const mask = command.mask ?? 0xffff;
      panel.dataSwitches = (panel.dataSwitches & ~mask) | (command.value & mask);
      return;
    }
    case 'stepInstruction':
      return panel.stepInstruction();

    case 'fitRam':
      return intellec.memory.fitRam(command.kilobytes);
    case 'fitImage':
      return fitImage(bench, command.name, command.image);
    case 'loadImage':
      requirePower(bench);
      return loadImage(bench, command.name, command.image);
    case 'jump':
      requirePower(bench);
      return intellec.jumpTo(command.address);
    case 'startMonitor':
      return startMonitor(bench);

    case 'type':
      return enter(bench, command.terminal, command.text, 'typed');
    case 'paste':
      return enter(bench, command.terminal, withReturns(command.text), 'pasted');
    case 'break':
      return bench.terminal(command.terminal).keyboard.pressBreak();
    case 'discardKeys':
      return bench.terminal(command.terminal).keyboard.discard();
    case 'tearOffPaper':
      return bench.terminal(command.terminal).paper.tearOff();
    case 'setTeletypeMode':
      return teletype.set({ mode: command.mode });

    case 'setReaderLever':
      return teletype.set({ readerLever: command.lever });
    case 'mountTape':
      return bench.reader(command.reader).mount(command.tape);
    case 'mountShelvedTape':
      return bench.reader(command.reader).mount(shelf.get(command.id));
    case 'windTape':
      return bench.reader(command.reader).windTo(command.position);
    case 'setPunch':
      return teletype.set({ punchOn: command.on });
    case 'backspacePunch':
      return teletype.punch.backspace();
    case 'tearOffTape':
      return tearOffTape(bench, command.punch, command.toReader);
    case 'shelveTape':
      shelf.add(command.frames, command.name);
      return;
    case 'discardTape':
      return shelf.discard(command.id);

    case 'addChip':
      chips.add(new I1702A(command.part, command.cells), command.label, command.place);
      return;
    case 'moveChip':
      return chips.move(command.id, command.place);
    case 'labelChip':
      return chips.relabel(command.id, command.label, command.set);
    case 'finishErasing':
      return chips.eraseThoseDueBy(Infinity);
    case 'discardChip':
      return chips.discard(command.id);
    case 'putBack':
      return putBack(bench, command.lost);

    case 'setRegister':
    case 'setMemory':
    case 'setPort':
      return edit(bench, command);
    default:
      return performOnKit(bench, command);
  }
}

function setSwitch(bench: Bench, name: SwitchName, on: boolean): void {
  bench.intellec.panel.set(name, on);
  // Keys struck at a program that would not listen must not reach the one that follows it.
  if (name !== 'RESET' || !on) return;
  bench.crt.keyboard.discard('typed');
  if (bench.kits.teletypeLine === null) bench.teletype.keyboard.discard('typed');
}

function press(bench: Bench, name: SwitchName): void {
  for (const on of [false, true, false]) setSwitch(bench, name, on);
}

function requirePower(bench: Bench): void {
  if (!bench.intellec.isPowered)
    throw new InputError('the Intellec is switched off: turn the POWER key first');
}

/** What section 3.2.5 of the operator's manual has the operator do, in one go. */
function startMonitor(bench: Bench): void {
  bench.kits.plugTeletype(false);
  setSwitch(bench, 'POWER', true);
  for (const mode of ['SENSE', 'I/O ACCESS', 'MEM ACCESS', 'SRCH-WAIT', 'WAIT'] as const)
    setSwitch(bench, mode, false);
  [JMP, MONITOR_ADDRESS & 0xff, MONITOR_ADDRESS >> 8].forEach((byte, address) =>
    bench.intellec.memory.write(address, byte),
  );
  press(bench, 'RESET');
}

function enter(bench: Bench, terminal: TerminalName, text: string, pace: 'typed' | 'pasted'): void {
  bench
    .terminal(terminal)
    .keyboard.enter(terminal === 'teletype' ? teletypeCodes(text) : asciiCodes(text), pace);
}

function tearOffTape(bench: Bench, punch: Station, toReader: Station | undefined): void {
  if (bench.punch(punch).frames.length === 0) throw new InputError('nothing has been punched');
  const tape = bench.shelf.add(bench.punch(punch).tearOff());
  if (toReader !== undefined) bench.reader(toReader).mount(tape);
}
