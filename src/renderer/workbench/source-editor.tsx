// CodeMirror on the file that the workbench shows. The main process keeps the text; this sends it every change.

import { defaultKeymap, history, historyKeymap, insertTab, selectAll } from '@codemirror/commands';
import { type Diagnostic, lintKeymap, setDiagnostics } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { Compartment, EditorState, type Text } from '@codemirror/state';
import { drawSelection, EditorView, highlightActiveLine, keymap } from '@codemirror/view';
import { type JSX, type RefObject, useEffect, useRef } from 'react';
import type { View } from '../../preload/protocol';
import { send, useView } from '../bench';
import { highlighting } from './highlighting';
import { breakLinesOf, margins, setBreakLines, setNotes, setStoppedLine } from './margins';
import { burnAndRun, runNow } from './start';

const language = new Compartment();

/** Leaving the page, or looking at another file, must not cost the undo history or the cursor. */
const kept = new Map<string, EditorState>();

/** The view's count of replacements when the editor last took its text from there. */
let basedOn = 0;

function newState({ name, text, breakLines }: View['source']['shown']): EditorState {
  const act = (work: () => void) => (): boolean => (work(), true);
  const state = EditorState.create({
    doc: text,
    extensions: [
      keymap.of([
        { key: 'Mod-s', run: act(() => send({ type: 'saveSource', as: false })) },
        { key: 'Mod-Enter', run: act(runNow) },
        { key: 'Mod-Shift-Enter', run: act(burnAndRun) },
        { key: 'Ctrl-Shift-a', run: selectAll },
        { key: 'Tab', run: insertTab },
        ...defaultKeymap,
        ...historyKeymap,
        ...searchKeymap,
        ...lintKeymap.filter(({ key }) => key !== 'F8'),
      ]),
      margins,
      history(),
      search(),
      drawSelection(),
      highlightActiveLine(),
      language.of([]),
      EditorState.tabSize.of(8),
      EditorView.darkTheme.of(true),
      EditorView.contentAttributes.of({
        'aria-label': 'Source. Shift-Tab leaves it, and F9 sets a breakpoint.',
        tabindex: '0',
      }),
      EditorView.updateListener.of(({ docChanged, transactions, state: now }) => {
        if (
          !docChanged &&
          !transactions.some(({ effects }) => effects.some((effect) => effect.is(setBreakLines)))
        )
          return;
        send({
          type: 'editSource',
          file: name,
          text: now.doc.toString(),
          breakLines: breakLinesOf(now),
          basedOn,
        });
      }),
    ],
  });
  return state.update({ effects: setBreakLines.of(breakLines) }).state;
}

/** From the column to the end of the word there. */
function diagnosticOf(
  doc: Text,
  { line, column, message }: View['assembly']['errors'][number],
  severity: 'error' | 'warning',
): Diagnostic {
  const { from: start, text } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  const offset = Math.min(column - 1, text.length);
  const from = start + offset;
  return {
    from,
    to: from + (/^(?:[\w?@$]+|.?)/.exec(text.slice(offset))?.[0].length ?? 0),
    severity,
    message,
  };
}

export function goToLine(view: EditorView, line: number, column = 1): void {
  const { from, to } = view.state.doc.line(Math.max(1, Math.min(line, view.state.doc.lines)));
  const anchor = Math.min(to, from + column - 1);
  view.dispatch({
    selection: { anchor },
    effects: EditorView.scrollIntoView(anchor, { y: 'nearest', yMargin: 40 }),
  });
}

/** It has the focus afterwards. */
export function withEditor(editor: RefObject<EditorView | null>, work: (view: EditorView) => unknown): void {
  if (editor.current === null) return;
  work(editor.current);
  editor.current.focus();
}

/** The editor stays, and so keeps the focus: keys that follow a reload must not go to the teletype. */
function takeText(view: EditorView, { shown, replacements }: View['source']): void {
  const { doc, selection } = view.state;
  basedOn = replacements;
  if (doc.toString() === shown.text && breakLinesOf(view.state).join() === shown.breakLines.join()) return;
  view.setState(newState(shown));
  if (doc.lines === view.state.doc.lines) goToLine(view, doc.lineAt(selection.main.head).number);
}

export function SourceEditor({ viewRef }: { readonly viewRef: RefObject<EditorView | null> }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const name = useView(({ source }) => source.shown.name);
  const replacements = useView(({ source }) => source.replacements);
  const cpu = useView(({ source }) => source.cpu);
  const dialect = useView(({ source }) => source.dialect);
  const assembly = useView((view) => view.assembly);
  const stoppedLine = useView(({ inspection }) =>
    inspection?.place?.file === name ? inspection.place.line : null,
  );

  useEffect(() => {
    const state = kept.get(name) ?? newState(useView.getState().source.shown);
    const view = new EditorView({ state, parent: host.current as HTMLElement });
    viewRef.current = view;
    return () => {
      kept.set(name, view.state);
      view.destroy();
    };
  }, [name, viewRef]);

  useEffect(() => {
    takeText(viewRef.current as EditorView, useView.getState().source);
  }, [name, replacements, viewRef]);

  useEffect(() => {
    viewRef.current?.dispatch({ effects: language.reconfigure(highlighting(cpu, dialect)) });
  }, [name, replacements, viewRef, cpu, dialect]);

  useEffect(() => {
    const view = viewRef.current as EditorView;
    const diagnostics = (['error', 'warning'] as const).flatMap((severity) =>
      assembly[`${severity}s`]
        .filter(({ file }) => file === name)
        .map((message) => diagnosticOf(view.state.doc, message, severity)),
    );
    view.dispatch(setDiagnostics(view.state, diagnostics), { effects: setNotes.of(assembly.notes) });
  }, [name, replacements, viewRef, assembly]);

  useEffect(() => {
    const view = viewRef.current as EditorView;
    view.dispatch({ effects: setStoppedLine.of(stoppedLine) });
    if (stoppedLine !== null) goToLine(view, stoppedLine);
  }, [name, replacements, viewRef, stoppedLine]);

  return <div className="source-editor" ref={host} data-takes-keys />;
}
