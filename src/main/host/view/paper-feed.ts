// Tells the window what is new on a roll of paper. It reads the roll itself, so however far the window falls
// behind, nothing is dropped and nothing piles up.

import type { PaperLine, PaperUpdate } from '../../../preload/protocol';
import type { Paper } from '../../emulator/bench/teletype/paper';

const MOST_LINES_AT_ONCE = 2_000;

interface Sent {
  readonly firstLine: number;
  readonly lineNumber: number;
  readonly line: PaperLine;
  /** A finished line never changes, so another in its place means that this is not the same roll. */
  readonly lineBefore: PaperLine | undefined;
  readonly events: string;
}

export class PaperFeed {
  private sent: Sent | null = null;

  constructor(private readonly paper: Paper) {}

  /** Undefined if nothing has happened. */
  next(): PaperUpdate | undefined {
    const { sent } = this;
    const { firstLine, lines, column, strikes, returns, bells } = this.paper.roll;
    const index = sent === null ? -1 : sent.lineNumber - firstLine;
    const isRejoined = sent !== null && firstLine < sent.firstLine;
    const fresh = isRejoined || lines[index] === undefined || lines[index - 1] !== sent?.lineBefore;
    const events = [strikes, returns, bells, column].join();
    if (!fresh && index === lines.length - 1 && lines[index] === sent?.line && events === sent.events)
      return undefined;

    const from = fresh ? 0 : index;
    const last = Math.min(lines.length, from + MOST_LINES_AT_ONCE) - 1;
    this.sent = {
      firstLine,
      lineNumber: firstLine + last,
      line: lines[last],
      lineBefore: lines[last - 1],
      events,
    };
    return { fresh, lines: lines.slice(from, last + 1), column, strikes, returns, bells };
  }
}
