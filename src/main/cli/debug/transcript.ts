// Stdout for a script: the console's lines and the teletype's paper, in the order that the script and the program
// gave them.

import { operate } from '../../../preload/protocol';
import { Bench } from '../../emulator/bench/bench';

import { ticksOfMs } from '../../emulator/bench/scheduler';
import { frameTicks } from '../../emulator/chips/uart';
import { definitionOf } from '../../emulator/definitions';
import { withoutFill, writeStdout } from '../teletype/runner';

/** The UART holds one character while it sends another. */
const FRAMES_IN_FLIGHT = 3;
const BIT_BANGED_SLICE_TICKS = ticksOfMs(1);

export class Transcript {
  private text = '';
  private isAtMargin = true;
  /** What is printed up to this moment has been shown. */
  private shownUntil = -1;
  private lastSeenAt = 0;
  private spare: Bench | undefined;

  constructor(private readonly bench: Bench) {}

  /** Only what is printed during `run` is heard, since going back replays what was shown before. */
  listenTo(run: () => void): void {
    this.listen(this.bench, run, true);
    this.lastSeenAt = this.bench.now;
  }

  /** What is on its way to the printer at a moment that was gone back to has been shown already. */
  noticeRewind(): void {
    if (this.bench.now >= this.lastSeenAt) return;
    this.shownUntil = this.lastSeenAt = this.bench.now;
    this.lookAhead(false);
  }

  addLine(line: string): void {
    this.noticeRewind();
    this.lookAhead(true);
    this.text += `${this.isAtMargin ? '' : '\n'}${line}\n`;
    this.isAtMargin = true;
  }

  /** At the very end, since it changes the machine. */
  letPrinterFinish(): void {
    this.listenTo(() => finishPrinting(this.bench));
  }

  async flush(): Promise<void> {
    const { text } = this;
    this.text = '';
    if (text !== '') await writeStdout(text);
  }

  /** No time may pass while the bench is stopped, so a copy of it prints the characters that are on their way. */
  private lookAhead(isShown: boolean): void {
    if (this.bench.isAtRest) return;
    const spare = (this.spare ??= new Bench());
    spare.restore(this.bench.save());
    this.listen(spare, () => finishPrinting(spare), isShown);
  }

  private listen(bench: Bench, run: () => void, isShown: boolean): void {
    const { teletype, scheduler } = bench;
    // A fast line may bring several characters at one moment.
    const { shownUntil } = this;
    teletype.onPrint = (byte) => {
      if (scheduler.now <= shownUntil) return;
      this.shownUntil = scheduler.now;
      const character = isShown ? withoutFill(String.fromCharCode(byte & 0x7f), bench.terminalInUse) : '';
      this.text += character;
      if (character !== '' && character !== '\r') this.isAtMargin = character === '\n';
    };
    run();
    teletype.onPrint = null;
  }
}

function finishPrinting(bench: Bench): void {
  const { machine, port } = bench.cables.teletype;
  const { hold } = definitionOf(machine.name).commandLine;
  if (hold) {
    bench.perform(operate(machine.name, hold));
    return bench.runFor(Math.ceil(FRAMES_IN_FLIGHT * frameTicks(port.baud)));
  }
  // A CPU that sends each bit itself has to run on, but only to the end of the character that it has begun.
  const { teletype } = bench;
  const { onPrint } = teletype;
  let end = bench.now + frameTicks(port.baud);
  teletype.onPrint = (byte) => {
    onPrint?.(byte);
    end = 0;
  };
  while (port.isBusy && bench.now < end) bench.runFor(BIT_BANGED_SLICE_TICKS);
}
