// A plain video terminal for the Intellec's CRT port: 80 columns, both cases, no escape sequences.
// Intellec 8/MOD 80 Operator's Manual, section 3.3.1, which names the device and nothing more.

import { frameTicks } from '../../chips/uart';
import { schema, type StateOf } from '../../schema';
import type { Timers } from '../timers';
import { Keyboard, keyboardState, type Line } from './keyboard';
import { Paper, paperState, withGlyph } from './paper';

export const CRT_BAUD = 2400;
export const CRT_COLUMNS = 80;

const BACKSPACE = 0x08;

/** Glass instead of paper: a character replaces the one beneath it, and a full line wraps. */
class Screen extends Paper {
  override print(byte: number): void {
    if ((byte & 0x7f) === BACKSPACE) this.state.column = Math.max(0, this.state.column - 1);
    else super.print(byte);
  }

  protected override strike(code: number): void {
    const { state } = this;
    if (state.column === CRT_COLUMNS) {
      state.column = 0;
      this.feed();
    }
    const last = state.lines.length - 1;
    state.lines[last] = [withGlyph(state.lines[last][0] ?? '', state.column++, String.fromCharCode(code))];
  }
}

export const crtState = schema(({ z, part }) =>
  z.object({ paper: part(paperState, CRT_COLUMNS), keyboard: part(keyboardState) }),
);

export type CrtState = StateOf<typeof crtState>;

export class Crt {
  readonly paper: Paper = new Screen();
  readonly keyboard: Keyboard;

  constructor(timers: Timers, line: Line) {
    const frame = timers.timer('crt.frame', () => this.keyboard.wake());
    this.keyboard = new Keyboard(timers, 'crt.keyboard', {
      holdOff: (pace) => (frame.pending ? Infinity : line.holdOff(pace)),
      frameStarts: (byte) => {
        frame.start(frameTicks(CRT_BAUD));
        line.frameStarts(byte);
      },
    });
  }

  receive(byte: number): void {
    this.paper.print(byte);
  }

  /** Something has changed that may let the keyboard go on. */
  wake(): void {
    this.keyboard.wake();
  }

  save(): CrtState {
    return { paper: this.paper.save(), keyboard: this.keyboard.save() };
  }

  restore(state: CrtState): void {
    this.paper.restore(state.paper);
    this.keyboard.restore(state.keyboard);
  }
}
