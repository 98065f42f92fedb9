// Draws a roll of paper with xterm, which gives it scrolling and selection.
// xterm is sent printable characters and our own cursor moves only, so nothing that a program prints can drive it.

import '@xterm/xterm/css/xterm.css';

import { type ITheme, Terminal } from '@xterm/xterm';
import type { PaperUpdate } from '../../preload/protocol';
import { LINES_KEPT, type PaperCopy } from './paper-copy';

export interface Look {
  readonly columns: number;
  readonly theme: ITheme;
  /** Paper comes up from the platen, and its type wheel has arrows for ^ and _. Glass has neither. */
  readonly isPaper: boolean;
}

const FONT = "'Courier Prime', 'DejaVu Sans Mono', Menlo, Consolas, monospace";
const CELL_WIDTH_EM = 0.6;
/** Enough blank paper to fill any window above the first line. */
const LEADER_LINES = 120;
const FULL_RESET = '\x1bc';
const CLEAR_LINE = '\r\x1b[K';

export class Roll {
  readonly xterm: Terminal;
  private readonly overstrikes = document.createElement('div');
  private readonly unsubscribe: () => void;

  constructor(
    private readonly host: HTMLElement,
    private readonly paper: PaperCopy,
    private readonly look: Look,
  ) {
    this.xterm = new Terminal({
      cols: look.columns,
      fontFamily: FONT,
      lineHeight: look.isPaper ? 1.22 : 1,
      theme: look.theme,
      allowTransparency: true,
      scrollback: LINES_KEPT + LEADER_LINES,
      cursorStyle: look.isPaper ? 'underline' : 'block',
      cursorInactiveStyle: look.isPaper ? 'none' : 'outline',
    });
    this.xterm.open(host);
    this.overstrikes.className = 'overstrikes';
    this.overstrikes.ariaHidden = 'true';
    this.screen.append(this.overstrikes);
    this.xterm.onRender(() => this.drawOverstrikes());
    host.addEventListener('copy', (event) => this.copy(event));
    void this.write(paper.whole);
    this.unsubscribe = paper.subscribe((update) => this.write(update));
  }

  /** The columns never change, so the type is sized to fill the width. */
  fit(widthPx: number, heightPx: number): void {
    const { xterm, look } = this;
    xterm.options.fontSize = Math.max(6, Math.floor((4 * widthPx) / (look.columns * CELL_WIDTH_EM)) / 4);
    xterm.resize(look.columns, Math.max(2, Math.floor(heightPx / (this.screen.offsetHeight / xterm.rows))));
    const style = this.host.closest('section')?.style;
    style?.setProperty('--cell-width', `${this.screen.offsetWidth / look.columns}px`);
    style?.setProperty('--line-height', `${this.screen.offsetHeight / xterm.rows}px`);
  }

  dispose(): void {
    this.unsubscribe();
    this.xterm.dispose();
  }

  private get screen(): HTMLElement {
    return this.host.querySelector('.xterm-screen') as HTMLElement;
  }

  private glyphs(text: string): string {
    return this.look.isPaper ? text.replaceAll('^', '↑').replaceAll('_', '←') : text;
  }

  private write({ fresh, lines, column }: PaperUpdate): Promise<void> {
    const start = fresh ? FULL_RESET + '\n'.repeat(this.look.isPaper ? LEADER_LINES : 0) : CLEAR_LINE;
    const text = lines.map((layers) => this.glyphs(layers[0] ?? '')).join('\r\n');
    return new Promise((resolve) => this.xterm.write(`${start}${text}\x1b[${column + 1}G`, resolve));
  }

  /** A cell of xterm's holds one character, so second and later strikes are laid over it. */
  private drawOverstrikes(): void {
    const { rows, cols, buffer, options } = this.xterm;
    const { lines } = this.paper.whole;
    const { baseY, cursorY, viewportY } = buffer.active;
    const topLine = lines.length - 1 - (baseY + cursorY - viewportY);
    const strikes: HTMLElement[] = [];
    for (let row = 0; row < rows; row++) {
      for (const layer of lines[topLine + row]?.slice(1) ?? []) {
        for (const { 0: glyph, index: column } of this.glyphs(layer).matchAll(/\S/g)) {
          const strike = document.createElement('span');
          strike.dataset.glyph = glyph;
          strike.style.cssText = `left:${(100 * column) / cols}%;top:${(100 * row) / rows}%`;
          strikes.push(strike);
        }
      }
    }
    if (strikes.length === 0 && !this.overstrikes.hasChildNodes()) return;
    this.overstrikes.style.font = `${options.fontSize}px/${this.screen.offsetHeight / rows}px ${FONT}`;
    this.overstrikes.replaceChildren(...strikes);
  }

  /** The arrows are copied as the ASCII that they are, and the blank leader is left out. */
  private copy(event: ClipboardEvent): void {
    if (!this.xterm.hasSelection()) return;
    event.clipboardData?.setData(
      'text/plain',
      this.xterm
        .getSelection()
        .replace(/^[\r\n]+/, '')
        .replaceAll('↑', '^')
        .replaceAll('←', '_'),
    );
    event.preventDefault();
  }
}
