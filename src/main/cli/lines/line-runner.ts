// Runs the bench for the command line with a line open.

import { framingOf, type LineChoice } from '../../../preload/protocol';
import type { Bench } from '../../emulator/bench/bench';
import { Line, LINE_SLICE_TICKS } from '../../host/lines/line';
import { SYSTEM_LINKS } from '../../host/lines/system-links';
import type { MediaFiles } from '../teletype/media-files';
import { RunEnded, Runner } from '../teletype/runner';

/** Nobody reads the roll here, and a flood of overstruck lines would make it large. */
const MOST_PAPER_LINES = 100;

export class LineRunner extends Runner {
  private opened: Line | undefined;

  constructor(
    bench: Bench,
    media: MediaFiles,
    readonly choice: LineChoice,
    { isFlatOut = false, limitTicks = Infinity } = {},
  ) {
    super(bench, media, isFlatOut, limitTicks);
    bench.line.onSend = (code) => this.line.send(code);
  }

  get line(): Line {
    if (this.opened === undefined) throw new Error('the line has not been opened');
    return this.opened;
  }

  async open(): Promise<void> {
    const { bench, choice } = this;
    this.opened = await Line.open(SYSTEM_LINKS, choice, {
      bench,
      perform: (command) => bench.perform(command),
      wake: () => this.wake(),
      tell: (_kind, message) => console.error(message),
    });
    const { name } = this.line;
    const news = {
      serial: `Opened ${name} at ${framingOf(choice.settings)}.`,
      listen: `Listening on ${name}.`,
      connect: `Connected to ${name}.`,
    };
    console.error(news[choice.place.kind]);
    this.line.update();
  }

  /** One turn of the line, and of the bench unless that has to wait for it. */
  override async keepTime(): Promise<void> {
    const { bench, line } = this;
    if (this.leaving) throw new RunEnded('left');
    line.update();
    this.trimPaper();
    if (line.holdsBench) await this.standStill();
    else if (bench.isWaiting && !line.hasWork) await super.keepTime();
    else await this.run(LINE_SLICE_TICKS, bench.isWaiting);
  }

  /** What has been printed still goes out, unless the user has interrupted. */
  async close(): Promise<void> {
    const { line } = this;
    for (line.idle(); line.isDraining && !this.leaving;) await this.standStill();
    await line.close();
  }

  private trimPaper(): void {
    const { bench } = this;
    const terminal = bench.terminalInUse;
    if (bench.terminal(terminal).paper.roll.lines.length > MOST_PAPER_LINES)
      bench.perform({ type: 'tearOffPaper', terminal });
  }
}
