const [LF, CR] = [0x0a, 0x0d];

/** Gives the lines of a text one at a time, since an array of millions of them takes a gigabyte. */
export class LineReader {
  /** Of the line that was given last, counting from 1. */
  number = 0;
  private position = 0;

  constructor(private readonly text: string) {}

  /** Whether a line ending follows the line that was given last. */
  get hasEnding(): boolean {
    return this.position <= this.text.length;
  }

  /** Without its ending. Given a global pattern, it passes over the lines in which no match begins. */
  next(wanted?: RegExp): string | undefined {
    const { text } = this;
    if (this.position > text.length) return undefined;
    let found = this.position;
    if (wanted) {
      wanted.lastIndex = this.position;
      found = wanted.exec(text)?.index ?? -1;
      if (found < 0) return undefined;
    }
    for (let start = this.position, at = start; ; at++) {
      const code = at < text.length ? text.charCodeAt(at) : LF;
      if (code !== LF && code !== CR) continue;
      const end = at;
      if (code === CR && text.charCodeAt(at + 1) === LF) at++;
      this.number++;
      if (at >= found) {
        this.position = at + 1;
        return text.slice(start, end);
      }
      start = at + 1;
    }
  }
}
