import './teletype.css';

import type { JSX } from 'react';
import { send } from '../bench';
import { PaperView } from './paper-view';
import type { Look } from './roll';
import { WaitingKeys } from './waiting-keys';

const PHOSPHOR: Look = {
  columns: 80,
  isPaper: false,
  theme: {
    background: '#00000000',
    foreground: '#8cf0a8',
    cursor: '#8cf0a8',
    selectionBackground: '#8cf0a844',
  },
};

export function CrtPage(): JSX.Element {
  return (
    <div className="crt-page">
      <section className="crt" aria-label="CRT">
        <PaperView terminal="crt" look={PHOSPHOR} />
        <WaitingKeys terminal="crt" />
      </section>
      <div className="stack quiet">
        <p>
          A second terminal, on ports 4 and 5. At the monitor, <code>AC=C</code> moves the console here,{' '}
          <code>AC=T</code> moves it back, and <code>AL=C</code> sends listings here.
        </p>
        <div className="row">
          <button onClick={() => send({ type: 'tearOffPaper', terminal: 'crt' })}>Clear</button>
          <button onClick={() => send({ type: 'savePaper', terminal: 'crt' })}>Save text…</button>
        </div>
      </div>
    </div>
  );
}
