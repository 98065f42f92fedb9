// The CRT's screen.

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

export function CrtScreen(): JSX.Element {
  return (
    <section className="crt" aria-label="CRT">
      <PaperView terminal="crt" look={PHOSPHOR} />
      <WaitingKeys terminal="crt" />
    </section>
  );
}

export function CrtButtons(): JSX.Element {
  return (
    <>
      <button onClick={() => send({ type: 'tearOffPaper', terminal: 'crt' })}>Clear</button>
      <button onClick={() => send({ type: 'savePaper', terminal: 'crt' })}>Save text…</button>
    </>
  );
}
