// The Model 33's printer and its roll. Teletype Bulletin 310B, section 574-100-101TC.
// Left out: the optional automatic return at the margin, and the time that the carriage takes to return.

import type { PaperLine } from '../../../../preload/protocol';
import { schema, type StateOf } from '../../schema';

export const PAPER_COLUMNS = 72;
/** The roll keeps at least this many lines; older ones are cut off. */
export const PAPER_LINES = 20_000;
const LINES_CUT_AT_ONCE = 1_000;

const BELL = 0x07;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const RUBOUT = 0x7f;

/** As many as the type wheel has glyphs. */
const MOST_LAYERS = 64;
const MOST_LINES = 2 * PAPER_LINES;

/** A long roll is checked by a plain function, many times faster than by a schema, and its lines stay as they are. */
function rollCheck(columns: number): (lines: unknown) => boolean {
  // The window draws these on a terminal, which would obey a control code.
  const ink = new RegExp(`^[ -~]{0,${columns}}$`);
  // A line never changes, and a long roll is saved again and again.
  const passed = new WeakSet<object>();
  const isLine = (line: unknown): boolean => {
    if (!Array.isArray(line) || line.length > MOST_LAYERS) return false;
    if (passed.has(line)) return true;
    if (!line.every((layer) => typeof layer === 'string' && ink.test(layer))) return false;
    passed.add(line);
    return true;
  };
  return (lines) =>
    Array.isArray(lines) && lines.length >= 1 && lines.length <= MOST_LINES && lines.every(isLine);
}

export const paperState = schema(({ z, count, total }, columns: number) =>
  z.object({
    /** The number of `lines[0]`, counted from the first line ever printed. */
    firstLine: total,
    /** The last one is under the type wheel. */
    lines: z.custom<PaperLine[]>(rollCheck(columns), `expected 1 to ${MOST_LINES} lines of printable text`),
    column: count.max(columns),
    /** Running totals, from which a listener can tell what has happened since it last looked. */
    strikes: total,
    returns: total,
    bells: total,
  }),
);

export type PaperState = StateOf<typeof paperState>;

export class Paper {
  protected state: PaperState = { firstLine: 0, lines: [[]], column: 0, strikes: 0, returns: 0, bells: 0 };

  get roll(): Readonly<PaperState> {
    return this.state;
  }

  /** The printer ignores bit 7, and every control code but three. */
  print(byte: number): void {
    const code = byte & 0x7f;
    if (code === RETURN) {
      this.state.column = 0;
      this.state.returns++;
    } else if (code === LINE_FEED) this.feed();
    else if (code === BELL) this.state.bells++;
    else if (code >= SPACE && code !== RUBOUT) {
      this.strike(code);
      this.state.strikes++;
    }
  }

  /** The first strike in every column, a line of text for each line of paper. */
  text(): string {
    return this.state.lines.map((layers) => layers[0] ?? '').join('\n');
  }

  tearOff(): void {
    this.state.firstLine += this.state.lines.length;
    this.state.lines = [[]];
  }

  /** Puts lines that were torn off back above what has been printed since, which keeps its line numbers. */
  rejoin(torn: readonly PaperLine[]): void {
    const { state } = this;
    const since = state.lines[0].length === 0 ? state.lines.slice(1) : state.lines;
    const lines = [...torn, ...since].slice(-Math.max(PAPER_LINES, state.lines.length));
    state.firstLine = Math.max(0, state.firstLine + state.lines.length - lines.length);
    state.lines = lines;
  }

  save(): PaperState {
    return { ...this.state, lines: this.state.lines.slice() };
  }

  restore(state: PaperState): void {
    this.state = { ...state, lines: state.lines.slice() };
  }

  /** The wheel has no lower case, and at the margin the carriage stops, so characters pile up there. */
  protected strike(code: number): void {
    const { lines, column } = this.state;
    const glyph = String.fromCharCode(code >= 0x60 ? code - 0x20 : code);
    const last = lines.length - 1;
    if (code !== SPACE) lines[last] = inked(lines[last], Math.min(column, PAPER_COLUMNS - 1), glyph);
    this.state.column = Math.min(column + 1, PAPER_COLUMNS);
  }

  protected feed(): void {
    const { state } = this;
    state.lines.push([]);
    if (state.lines.length < PAPER_LINES + LINES_CUT_AT_ONCE) return;
    state.lines.splice(0, LINES_CUT_AT_ONCE);
    state.firstLine += LINES_CUT_AT_ONCE;
  }
}

export function withGlyph(text: string, column: number, glyph: string): string {
  return text.slice(0, column).padEnd(column) + glyph + text.slice(column + 1);
}

/** Striking the same glyph again adds no layer, so a line has at most as many layers as the wheel has glyphs. */
function inked(layers: PaperLine, column: number, glyph: string): PaperLine {
  let layer = 0;
  for (; layer < layers.length && (layers[layer][column] ?? ' ') !== ' '; layer++) {
    if (layers[layer][column] === glyph) return layers;
  }
  const result = layers.slice();
  result[layer] = withGlyph(layers[layer] ?? '', column, glyph);
  return result;
}
