// Section 5.2 of the Operator's Manual as operations on a string, to compare the 8080 program with.

export type Command =
  | { letter: 'A' | 'B' | 'Z' | 'N' | 'G' }
  | { letter: 'C' | 'D' | 'K' | 'L' | 'T' | 'W'; count: string }
  | { letter: 'F' | 'I'; text: string }
  | { letter: 'S'; text: string; replacement: string }
  | { letter: '<'; count: string; body: Command[] };

/** The string as it is typed, with `$` for ESC. */
export function typed(commands: Command[]): string {
  return commands
    .map((command) => {
      if (command.letter === '<') return `${command.count}<${typed(command.body)}>`;
      if (command.letter === 'S') return `S${command.text}$${command.replacement}$`;
      if ('text' in command) return `${command.letter}${command.text}$`;
      return 'count' in command ? command.count + command.letter : command.letter;
    })
    .join('');
}

const withLineFeeds = (keys: string) => keys.replaceAll('\r', '\r\n');
const valueOf = (count: string) => Number(/\d/.test(count) ? count : `${count}1`) % 256;

/** Where each line of the text starts; the end of the text counts if it follows a line feed. */
const lineStarts = (text: string) => [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];

export class EditorModel {
  text = '';
  pointer = 0;
  punched = '';
  private printed = '';

  constructor(public tape: string) {}

  /** Returns what the string prints. */
  run(commands: Command[]) {
    this.printed = '';
    commands.every((command) => this.obey(command));
    return this.printed;
  }

  /** False if the string is abandoned. */
  private obey(command: Command): boolean {
    const { text, pointer } = this;
    switch (command.letter) {
      case 'A': {
        const end = lineStarts(this.tape)[50] ?? this.tape.length;
        this.text += this.tape.slice(0, end);
        this.tape = this.tape.slice(end);
        return true;
      }
      case 'B':
      case 'Z':
        this.pointer = command.letter === 'B' ? 0 : text.length;
        return true;
      case 'C':
      case 'L':
        this.pointer = this.reach(command);
        return true;
      case 'D':
      case 'K':
        this.replace(...this.span(command), '');
        return true;
      case 'T':
        this.printed += text.slice(...this.span(command));
        return true;
      case 'I':
        this.replace(pointer, pointer, withLineFeeds(command.text));
        return true;
      case 'F':
      case 'S': {
        const sought = withLineFeeds(command.text).slice(0, command.letter === 'S' ? 16 : undefined);
        const at = sought.length > 16 ? -1 : text.indexOf(sought, pointer);
        if (at < 0) return this.abandon(`CANNOT FIND "${sought}"`);
        this.replace(
          at,
          at + sought.length,
          command.letter === 'S' ? withLineFeeds(command.replacement) : sought,
        );
        return true;
      }
      case 'W': {
        const end = lineStarts(text)[Math.abs(valueOf(command.count))] ?? text.length;
        this.punched += text.slice(0, end);
        this.text = text.slice(end);
        this.pointer = Math.max(0, pointer - end);
        return true;
      }
      case 'N':
        this.punched += '\0'.repeat(60);
        return true;
      case 'G':
        return this.abandon('"G" ILLEGAL IN THIS CONTEXT');
      case '<':
        return Array.from({ length: Math.abs(valueOf(command.count)) }).every(() =>
          command.body.every((inner) => this.obey(inner)),
        );
    }
  }

  private reach({ letter, count }: { letter: string; count: string }) {
    const { text, pointer } = this;
    if (letter === 'C' || letter === 'D') return Math.min(text.length, Math.max(0, pointer + valueOf(count)));
    const starts = lineStarts(text);
    const line = starts.filter((start) => start <= pointer).length - 1 + valueOf(count);
    return starts[Math.max(0, line)] ?? text.length;
  }

  private span(command: { letter: string; count: string }): [number, number] {
    const place = this.reach(command);
    return [Math.min(place, this.pointer), Math.max(place, this.pointer)];
  }

  private replace(start: number, end: number, text: string) {
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    this.pointer = start + text.length;
  }

  private abandon(message: string) {
    this.printed += `${message}\r\n`;
    return false;
  }
}
