import type { EditorView } from '@codemirror/view';
import { type JSX, useRef } from 'react';
import type { Request } from '../../preload/protocol';
import { send, useView } from '../bench';
import { type MenuItem, ActionMenu } from '../controls/action-menu';
import { showPage } from '../shell/preferences';
import { toggleBreakpoint } from './margins';
import { goToLine, SourceEditor } from './source-editor';

function action(label: string, request: Request, group?: string): MenuItem {
  return { label, group, run: () => send(request) };
}

function FileMenu(): JSX.Element {
  const recent = useView(({ source }) => source.recent);
  const examples = useView(({ source }) => source.examples);
  return (
    <ActionMenu
      label="File"
      actions={[
        action('New', { type: 'newSource' }),
        action('Open…', { type: 'openSource' }),
        action('Save', { type: 'saveSource', as: false }),
        action('Save as…', { type: 'saveSource', as: true }),
        ...recent.map((name, index) =>
          action(name, { type: 'openRecentSource', index }, index === 0 ? 'Recent' : undefined),
        ),
        ...examples.map((example, index) =>
          action(example, { type: 'newSource', example }, index === 0 ? 'Examples' : undefined),
        ),
      ]}
    />
  );
}

function Problems({ onPick }: { readonly onPick: (line: number, column: number) => void }): JSX.Element {
  const { errors, warnings, byteCount } = useView((view) => view.assembly);
  const { shown, conflicts, isLoaded } = useView((view) => view.source);
  const problems = errors.length > 0 ? errors : warnings;
  const first = problems.at(0);
  if (conflicts.length > 0) {
    return (
      <span className="fill one-line caution">
        <button onClick={() => send({ type: 'reloadSource', file: conflicts[0] })}>Take that instead</button>{' '}
        {conflicts[0]} has changed on disk too.
      </span>
    );
  }
  if (first === undefined)
    return (
      <span className="fill one-line quiet">{`${byteCount} bytes${isLoaded ? ', in the machine' : ''}`}</span>
    );
  const { file, line, column, message } = first;
  const text = `${file === shown.name ? 'Line ' : `${file}:`}${line}: ${errors.length > 0 ? '' : 'warning: '}${message}${problems.length > 1 ? ` (and ${problems.length - 1} more)` : ''}`;
  return (
    <button
      className={`fill one-line first-error ${errors.length > 0 ? '' : 'first-warning'}`}
      title={text}
      onClick={() => (file === shown.name ? onPick(line, column) : send({ type: 'showSource', file }))}
    >
      {text}
    </button>
  );
}

const AUTOMATIC = -1;

function Target(): JSX.Element {
  const { cpu, dialect, followsFile, targets } = useView((view) => view.source);
  const reading = useView(({ assembly }) => assembly.reading);
  const choose = (index: number): void =>
    send(
      index === AUTOMATIC
        ? { type: 'letSourceChooseTarget' }
        : { type: 'setSourceTarget', ...targets[index] },
    );
  return (
    <select
      aria-label="Processor and dialect"
      title={reading ?? undefined}
      value={
        followsFile
          ? AUTOMATIC
          : targets.findIndex((target) => target.cpu === cpu && target.dialect === dialect)
      }
      onChange={(event) => choose(Number(event.target.value))}
    >
      <option value={AUTOMATIC}>{followsFile ? `${cpu} ${dialect} (auto)` : 'automatic'}</option>
      {targets.map((target, index) => (
        <option key={index} value={index}>
          {target.cpu} {target.dialect}
        </option>
      ))}
    </select>
  );
}

export function SourcePane(): JSX.Element {
  const { files, shown } = useView((view) => view.source);
  const editor = useRef<EditorView>(null);
  const withEditor = (work: (view: EditorView) => unknown): void => {
    if (editor.current === null) return;
    work(editor.current);
    editor.current.focus();
  };
  const runToCursor = ({ state }: EditorView): void =>
    send({ type: 'runToLine', file: shown.name, line: state.doc.lineAt(state.selection.main.head).number });
  return (
    <div className="source-pane">
      <div className="bar">
        <FileMenu />
        <select
          className="fill"
          aria-label="File shown"
          value={shown.name}
          onChange={(event) => send({ type: 'showSource', file: event.target.value })}
        >
          {files.map(({ name, isChanged }) => (
            <option key={name} value={name}>
              {isChanged ? `${name} (not saved)` : name}
            </option>
          ))}
        </select>
        <button title="Ctrl+S" onClick={() => send({ type: 'saveSource', as: false })}>
          Save
        </button>
        <button
          className="primary"
          title="Ctrl+Enter"
          onClick={() => send({ type: 'runSource', stopAtStart: false })}
        >
          Run now
        </button>
        <ActionMenu
          label="Debug"
          actions={[
            action('Start, and stop at the first line', { type: 'runSource', stopAtStart: true }),
            { label: "Run to the cursor's line", run: () => withEditor(runToCursor) },
            { label: "Breakpoint on the cursor's line (F9)", run: () => withEditor(toggleBreakpoint) },
          ]}
        />
        <ActionMenu
          label="Punch"
          actions={[
            action('Source tape', { type: 'punchSource', form: 'source' }),
            action('Object tape', { type: 'punchSource', form: 'object' }),
          ]}
        />
        <button
          onClick={() =>
            void window.intellec.send({ type: 'burnSource' }).then(({ ok }) => ok && showPage('Burn'))
          }
        >
          Burn…
        </button>
      </div>
      <SourceEditor viewRef={editor} />
      <div className="bar" role="group" aria-label="Assembly">
        <Problems onPick={(line, column) => withEditor((view) => goToLine(view, line, column))} />
        <Target />
      </div>
    </div>
  );
}
