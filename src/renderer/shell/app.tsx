import './app.css';
import { type JSX, useEffect } from 'react';
import { Group, Panel, Separator, useDefaultLayout, usePanelRef } from 'react-resizable-panels';
import { COMPUTER } from '../../preload/protocol';
import { faceOf } from '../machines/index';
import { listenToBench } from '../sound/listen';
import { Teletype } from '../teletype/teletype';
import { HistoryBar } from './history-bar';
import { NoticeBar } from './notice-bar';
import { Pane } from './pane';
import { listenForShortcuts } from './shortcuts';
import { Tray } from './tray';

const MACHINE_SHARE = 0.585;

const SMALLEST_PANEL_PX = 220;

export function App(): JSX.Element {
  const columns = useDefaultLayout({ id: 'columns', storage: localStorage });
  const rows = useDefaultLayout({ id: 'rows', storage: localStorage });
  const panel = usePanelRef();
  const face = faceOf(COMPUTER);
  const legiblePx = face.legibleHeightPx?.(window.innerWidth * MACHINE_SHARE) ?? SMALLEST_PANEL_PX;
  const resize = (): void => {
    const isLarge = (panel.current?.getSize().inPixels ?? 0) > (legiblePx + SMALLEST_PANEL_PX) / 2;
    panel.current?.resize(isLarge ? SMALLEST_PANEL_PX : legiblePx);
  };
  useEffect(listenForShortcuts, []);
  useEffect(listenToBench, []);
  return (
    <main className="app">
      <h1 className="for-screen-readers">Intellec 8/MOD 80</h1>
      <Group {...columns}>
        <Panel id="machine" defaultSize={`${100 * MACHINE_SHARE}%`} minSize={420}>
          <Group orientation="vertical" {...rows}>
            <Panel
              id="panel"
              className="machine"
              panelRef={panel}
              defaultSize={legiblePx}
              minSize={SMALLEST_PANEL_PX}
            >
              <Pane name="The front panel">
                <face.Outside machine={COMPUTER} />
              </Pane>
            </Panel>
            <Separator className="splitter" aria-label="Height of the panel" />
            <Panel id="tray" minSize={120}>
              <Pane name="The tray">
                <Tray onResize={resize} />
              </Pane>
            </Panel>
          </Group>
        </Panel>
        <Separator className="splitter" aria-label="Width of the machine" />
        <Panel id="teletype" minSize={380}>
          <Pane name="The teletype">
            <Teletype />
          </Pane>
        </Panel>
      </Group>
      <Pane name="A message">
        <HistoryBar />
        <NoticeBar />
      </Pane>
    </main>
  );
}
