import './scope.css';

import { type JSX, useEffect, useState } from 'react';
import type { MachineName, ScopeCursor, ScopeView } from '../../preload/protocol';
import { send, useView } from '../bench';
import type { Selection } from './keys';
import { Readout } from './readout';
import { Screen } from './screen';
import { Toolbar } from './toolbar';

/** Until the screen has been measured. */
const FIRST_COLUMNS = 600;

function OpenScope({ view }: { readonly view: ScopeView }): JSX.Element {
  const [chosen, chooseSignal] = useState<number>();
  const [cursor, chooseCursor] = useState<ScopeCursor>('A');
  const { rows } = view.picture;
  const signal = (rows.find((row) => row.signal === chosen) ?? rows.at(0))?.signal;
  const selection: Selection = { signal, cursor, chooseSignal, chooseCursor };
  return (
    <>
      <Toolbar view={view} selection={selection} />
      <Screen view={view} selection={selection} />
      <Readout view={view} selection={selection} />
    </>
  );
}

export function ScopePage({ machine }: { readonly machine: MachineName }): JSX.Element {
  const view = useView(({ scope }) => scope);
  useEffect(() => {
    send({ type: 'openScope', machine, columns: FIRST_COLUMNS });
    return () => send({ type: 'closeScope' });
  }, [machine]);
  return <div className="scope">{view?.machine === machine && <OpenScope key={machine} view={view} />}</div>;
}
