import './app.css';
import { type JSX, useEffect } from 'react';
import { Tips } from '../controls/tip';
import { listenToBench } from '../sound/listen';
import { Columns } from './columns';
import { HistoryBar } from './history-bar';
import { NoticeBar } from './notice-bar';
import { Pane } from './pane';
import { listenForShortcuts } from './shortcuts';
import { TopBar } from './top-bar';

export function App(): JSX.Element {
  useEffect(listenForShortcuts, []);
  useEffect(listenToBench, []);
  return (
    <Tips>
      <main className="app">
        <h1 className="for-screen-readers">Intellec 8/MOD 80</h1>
        <Pane name="The list of machines">
          <TopBar />
        </Pane>
        <Columns />
        <Pane name="A message">
          <HistoryBar />
          <NoticeBar />
        </Pane>
      </main>
    </Tips>
  );
}
