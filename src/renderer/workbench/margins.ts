// What the editor shows in and beside the lines: breakpoints, assembled bytes, and where the machine has stopped.
// Each is tied to a position, so it stays with its line while the text is edited.

import {
  type EditorState,
  type Extension,
  RangeSet,
  StateEffect,
  StateField,
  type Text,
} from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  gutter,
  GutterMarker,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import type { LineNote } from '../../preload/protocol';
import { hex } from '../hex';

class Marker extends GutterMarker {
  constructor(
    private readonly className: string,
    private readonly text = '',
  ) {
    super();
  }

  override eq(other: Marker): boolean {
    return other.text === this.text;
  }

  override toDOM(): Node {
    return Object.assign(document.createElement('span'), {
      className: this.className,
      textContent: this.text,
    });
  }
}

const BREAKPOINT = new Marker('breakpoint');
const STOPPED_HERE = Decoration.line({ class: 'stopped-here', attributes: { 'aria-current': 'step' } });

export const setBreakLines = StateEffect.define<readonly number[]>();
export const setNotes = StateEffect.define<readonly LineNote[]>();
export const setStoppedLine = StateEffect.define<number | null>();

const exists = (doc: Text, line: number): boolean => line >= 1 && line <= doc.lines;

function noteMarker({ address, bytes, cost }: Omit<LineNote, 'line'>): Marker {
  return new Marker('line-note', `${hex(address, 4)} ${bytes.padEnd(7)}${cost.padStart(5)}`);
}

const breakpoints = StateField.define<RangeSet<Marker>>({
  create: () => RangeSet.empty,
  update(markers, { effects, changes, newDoc }) {
    const lines = effects.find((effect) => effect.is(setBreakLines))?.value;
    if (lines === undefined) return markers.map(changes);
    return RangeSet.of(
      lines.filter((line) => exists(newDoc, line)).map((line) => BREAKPOINT.range(newDoc.line(line).from)),
      true,
    );
  },
});

const notes = StateField.define<RangeSet<Marker>>({
  create: () => RangeSet.empty,
  update(markers, { effects, changes, newDoc }) {
    const fresh = effects.find((effect) => effect.is(setNotes))?.value;
    if (fresh === undefined) return markers.map(changes);
    return RangeSet.of(
      fresh
        .filter(({ line }) => exists(newDoc, line))
        .map((note) => noteMarker(note).range(newDoc.line(note.line).from)),
      true,
    );
  },
});

const stoppedLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(shown, { effects, changes, newDoc }) {
    const line = effects.find((effect) => effect.is(setStoppedLine))?.value;
    if (line === undefined) return shown.map(changes);
    return line !== null && exists(newDoc, line)
      ? Decoration.set(STOPPED_HERE.range(newDoc.line(line).from))
      : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function breakLinesOf(state: EditorState): number[] {
  const lines = new Set<number>();
  for (const marker = state.field(breakpoints).iter(); marker.value; marker.next())
    lines.add(state.doc.lineAt(marker.from).number);
  return [...lines];
}

export function toggleBreakpoint(view: EditorView, position = view.state.selection.main.head): boolean {
  const line = view.state.doc.lineAt(position).number;
  const lines = breakLinesOf(view.state);
  view.dispatch({
    effects: setBreakLines.of(
      lines.includes(line) ? lines.filter((other) => other !== line) : [...lines, line],
    ),
  });
  return true;
}

const domEventHandlers = {
  mousedown: (view: EditorView, { from }: { from: number }) => toggleBreakpoint(view, from),
};

export const margins: Extension = [
  breakpoints,
  notes,
  stoppedLine,
  keymap.of([{ key: 'F9', run: (view) => toggleBreakpoint(view) }]),
  lineNumbers({ domEventHandlers }),
  gutter({
    markers: ({ state }) => state.field(notes),
    initialSpacer: () => noteMarker({ address: 0, bytes: '', cost: '' }),
    domEventHandlers,
  }),
  gutter({
    markers: ({ state }) => state.field(breakpoints),
    initialSpacer: () => BREAKPOINT,
    domEventHandlers,
  }),
];
