import type { EditorView } from '@codemirror/view';
import type { JSX, RefObject } from 'react';
import { send, useView } from '../bench';
import { Tip } from '../controls/tip';
import { goToLine, SourceEditor, withEditor } from './source-editor';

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
    <Tip text={text}>
      <button
        className={`fill one-line first-error ${errors.length > 0 ? '' : 'first-warning'}`}

        onClick={() => (file === shown.name ? onPick(line, column) : send({ type: 'showSource', file }))}
      >
        {text}
      </button>
    </Tip>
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
    <Tip text={reading}>
      <select
        aria-label="Processor and dialect"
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
    </Tip>
  );
}

export function SourcePane({ editor }: { readonly editor: RefObject<EditorView | null> }): JSX.Element {
  return (
    <div className="source-pane">
      <SourceEditor viewRef={editor} />
      <div className="bar" role="group" aria-label="Assembly">
        <Problems onPick={(line, column) => withEditor(editor, (view) => goToLine(view, line, column))} />
        <Target />
      </div>
    </div>
  );
}
