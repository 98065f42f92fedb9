import './workbench.css';

import type { EditorView } from '@codemirror/view';
import { type JSX, useEffect, useRef } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { send } from '../bench';
import { Pane } from '../shell/pane';
import { BurnStrip } from './burn-strip';
import { DebugPane } from './debug-pane';
import { SourcePane } from './source-pane';
import { Toolbar } from './toolbar';

export function WorkbenchPage(): JSX.Element {
  const layout = useDefaultLayout({ id: 'workbench', storage: localStorage });
  const editor = useRef<EditorView>(null);
  useEffect(() => {
    send({ type: 'setWorkbenchOpen', on: true });
    return () => send({ type: 'setWorkbenchOpen', on: false });
  }, []);
  return (
    <div className="workbench">
      <Toolbar editor={editor} />
      <Group className="workbench-panes" {...layout}>
        <Panel id="source" minSize={200}>
          <Pane name="The source">
            <SourcePane editor={editor} />
          </Pane>
        </Panel>
        <Separator className="splitter" aria-label="Width of the source" />
        <Panel id="debugger" defaultSize="35%" minSize={200}>
          <Pane name="The debugger">
            <DebugPane />
          </Pane>
        </Panel>
      </Group>
      <BurnStrip />
    </div>
  );
}
